// A scene of small render-to-texture passes, as thumbnails, impostors and shadow maps are.
#include "measure.h"

enum { PASSES = 8, SIZE = 128, TORUS_STEPS = 32 };

static GLuint textures[PASSES], framebuffers[PASSES];
static int index_count;

static void set_up_pass(int pass) {
	glBindTexture(GL_TEXTURE_2D, textures[pass]);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	set_filter(GL_TEXTURE_2D, GL_LINEAR);
	GLuint depth;
	glGenRenderbuffers(1, &depth);
	glBindRenderbuffer(GL_RENDERBUFFER, depth);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, SIZE, SIZE);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[pass]);
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, textures[pass], 0);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
}

void set_up_passes(void) {
	glGenTextures(PASSES, textures);
	glGenFramebuffers(PASSES, framebuffers);
	for (int pass = 0; pass < PASSES; pass++)
		set_up_pass(pass);
	light_torus();
	index_count = bind_torus(TORUS_STEPS);
}

// begin_view starts a projection for the caller to complete, on a viewport of the size.
static void begin_view(int width, int height) {
	glViewport(0, 0, width, height);
	glLoadIdentity();
	glMatrixMode(GL_PROJECTION);
	glLoadIdentity();
}

static void draw_thumbnails(int frame, GLsync fences[PASSES]) {
	begin_view(SIZE, SIZE);
	glFrustum(-.5, .5, -.5, .5, 1, 100);
	glMatrixMode(GL_MODELVIEW);
	glEnable(GL_DEPTH_TEST);
	glEnable(GL_LIGHTING);
	glDisable(GL_TEXTURE_2D);
	for (int pass = 0; pass < PASSES; pass++) {
		glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[pass]);
		glClearColor(.1, .05 * pass, .4, 1);
		begin_torus_frame(frame + 8 * pass);
		glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
		fences[pass] = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	}
}

static void show_thumbnails(void) {
	enum { PITCH = WIDTH / PASSES };
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	begin_view(WIDTH, HEIGHT);
	use_pixel_coordinates();
	glDisable(GL_DEPTH_TEST);
	glDisable(GL_LIGHTING);
	glEnable(GL_TEXTURE_2D);
	glClearColor(0, 0, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	for (int pass = 0; pass < PASSES; pass++) {
		glBindTexture(GL_TEXTURE_2D, textures[pass]);
		draw_quad(pass * PITCH + (PITCH - SIZE) / 2, (HEIGHT - SIZE) / 2, SIZE, SIZE);
	}
}

void draw_passes(int frame) {
	const GLuint64 minute = 60e9;
	GLsync fences[PASSES];
	draw_thumbnails(frame, fences);
	GLenum outcome = glClientWaitSync(fences[PASSES - 1], GL_SYNC_FLUSH_COMMANDS_BIT, minute);
	if (outcome != GL_ALREADY_SIGNALED && outcome != GL_CONDITION_SATISFIED)
		fail("passes: the last fence was not signalled");
	show_thumbnails();
	for (int pass = 0; pass < PASSES; pass++)
		glDeleteSync(fences[pass]);
}
