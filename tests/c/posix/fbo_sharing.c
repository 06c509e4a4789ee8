// A texture that one context draws to and others use.
#include "../framebuffers.h"

#include <GL/osmesa.h>
#include <pthread.h>

typedef struct {
	OSMesaContext context;
	GLuint texture;
	Color seen;
} Visit;

// visit samples the texture, and then changes its first texel.
static void *visit(void *argument) {
	Visit *v = argument;
	static GLuint pixels[ALL_PIXELS];
	OSMesaMakeCurrent(v->context, pixels, GL_UNSIGNED_BYTE, WINDOW_SIZE, WINDOW_SIZE);
	glBindTexture(GL_TEXTURE_2D, v->texture);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	v->seen = sample_2d(0, 0);
	glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_FLOAT, VEC(BLUE));
	glFlush();
	return NULL;
}

TEST(a_flush_shows_each_context_the_others_changes) {
	GLuint framebuffer = new_framebuffer();
	Visit v = {OSMesaCreateContext(OSMESA_RGBA, OSMesaGetCurrentContext()), attach_texture(GL_RGBA8), {BLACK}};
	for (int round = 1; round <= 3; round++) {
		clear_to(round / 3., 0, 0, 1);
		glFlush();
		pthread_t thread;
		REQUIRE(pthread_create(&thread, NULL, visit, &v) == 0);
		pthread_join(thread, NULL);
		EXPECT_COLOR(v.seen, round / 3., 0, 0, 1);
		glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
		EXPECT_COLOR(pixel_at(0, 0), BLUE);
		EXPECT_COLOR(pixel_at(1, 0), round / 3., 0, 0, 1);
	}
	OSMesaDestroyContext(v.context);
}
