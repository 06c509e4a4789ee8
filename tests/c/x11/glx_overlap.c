// A frame that starts with a full clear may be drawn while the server still reads the last one. No program
// may be able to tell. Whether the server is done by then is a race, so each test draws many frames.
#include "glx.h"

enum { WIDTH = 640, HEIGHT = 480, FRAMES = 20 };

#define MULTISAMPLED ATTRIBUTES(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, 1)
#define WITH_DEPTH ATTRIBUTES(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1)

// open_slow_view covers every other column in the middle of a window with a child. The server must then
// copy each frame in thin strips, and is likely to be still at it when the next frame begins.
static View open_slow_view(int *attributes, int width) {
	View v = open_view(USUAL_SERVER, attributes, width, HEIGHT);
	for (int x = 2; x < WIDTH - 2 * FRAMES; x += 2)
		XCreateSimpleWindow(v.display, v.window, x, 0, 1, HEIGHT, 0, 0, 0);
	XMapSubwindows(v.display, v.window);
	return v;
}

// red_of gives each frame a colour that none of the frames near it has.
static float red_of(int frame) { return (frame % 5 + 1) / 5.f; }

static void show_frame(View v, int frame) {
	clear_to(red_of(frame), 0, 0);
	glXSwapBuffers(v.display, v.window);
}

// Each of these starts a frame, and leaves the red of the top right pixel as it was.

static void clear_with_scissor(void) {
	glEnable(GL_SCISSOR_TEST);
	glScissor(0, 0, WIDTH - 1, HEIGHT);
	clear_to(0, 1, 0);
	glDisable(GL_SCISSOR_TEST);
}

static void clear_with_mask(void) {
	glColorMask(GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);
	clear_to(0, 0, 0);
	glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

static void clear_depth(void) { glClear(GL_DEPTH_BUFFER_BIT); }

static void clear_front(void) {
	glDrawBuffer(GL_FRONT);
	clear_to(0, 1, 0);
	glDrawBuffer(GL_BACK);
}

static void clear_in_selection(void) {
	static GLuint hits[4];
	glSelectBuffer(COUNT(hits), hits);
	glRenderMode(GL_SELECT);
	clear_to(0, 1, 0);
	glRenderMode(GL_RENDER);
}

static void clear_framebuffer_object(void) {
	glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
	glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
	clear_to(0, 1, 0);
	glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
}

static void clear_in_error(void) { EXPECT_ERROR(glClear(GL_COLOR_BUFFER_BIT | 1), GL_INVALID_VALUE); }
static void draw_without_clear(void) { glRectf(-1, -1, 0, 0); }

static void (*const partial_starts[])(void) = {
	clear_with_scissor, clear_with_mask,          clear_depth,    clear_front,
	clear_in_selection, clear_framebuffer_object, clear_in_error, draw_without_clear,
};

static void expect_contents_kept(int *attributes, int frames) {
	for (int i = 0; i < COUNT(partial_starts); i++) {
		describe_case("start %d", i);
		View v = open_slow_view(attributes, WIDTH);
		for (int frame = 0; frame < frames; frame += 2) {
			show_frame(v, frame);
			show_frame(v, frame + 1);
			partial_starts[i]();
			EXPECT_COLOR(pixel_at(WIDTH - 1, HEIGHT - 1), red_of(frame + 1), 0, 0, 1);
			glXSwapBuffers(v.display, v.window);
			EXPECT_COLOR(shown_at(v.display, v.window, WIDTH - 1, 0), red_of(frame + 1), 0, 0, 1);
		}
		close_view(v);
	}
}

BARE_TEST(a_frame_without_a_full_clear_finds_the_last_one) { expect_contents_kept(WITH_DEPTH, FRAMES); }

BARE_TEST(a_multisampled_frame_without_a_full_clear_finds_the_last_one) { expect_contents_kept(MULTISAMPLED, 4); }

BARE_TEST(the_window_and_the_front_buffer_hold_the_last_frame_while_the_next_is_drawn) {
	int *const attributes[] = {DOUBLE_BUFFERED, MULTISAMPLED};
	for (int i = 0; i < COUNT(attributes); i++) {
		View v = open_slow_view(attributes[i], WIDTH);
		for (int frame = 0; frame < FRAMES; frame++) {
			describe_case("config %d, frame %d", i, frame);
			show_frame(v, frame);
			clear_to(0, 1, 0);
			EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);
			EXPECT_COLOR(shown_at(v.display, v.window, 0, HEIGHT - 1), red_of(frame), 0, 0, 1);
			if (frame < FRAMES / 2) // The front buffer has an image of its own only once it has been read.
				continue;
			glReadBuffer(GL_FRONT);
			EXPECT_COLOR(pixel_at(0, 0), red_of(frame), 0, 0, 1);
			glReadBuffer(GL_BACK);
		}
		close_view(v);
	}
}

BARE_TEST(another_connection_sees_the_frame_after_a_finish) {
	View v = open_slow_view(DOUBLE_BUFFERED, WIDTH);
	Display *other = open_display(USUAL_SERVER);
	for (int frame = 0; frame < FRAMES; frame++) {
		show_frame(v, frame);
		clear_to(0, 1, 0);
		glFinish();
		EXPECT_COLOR(shown_at(other, v.window, 0, HEIGHT - 1), red_of(frame), 0, 0, 1);
	}
	XCloseDisplay(other);
	close_view(v);
}

BARE_TEST(the_frame_after_a_swap_has_the_new_size) {
	View v = open_slow_view(DOUBLE_BUFFERED, WIDTH - FRAMES);
	for (int frame = 0; frame < FRAMES; frame += 2) {
		int width = WIDTH - FRAMES + frame + 2;
		clear_to(0, 1, 0);
		XResizeWindow(v.display, v.window, width, HEIGHT);
		glXSwapBuffers(v.display, v.window);
		show_frame(v, frame);
		EXPECT_COLOR(shown_at(v.display, v.window, width - 1, 0), red_of(frame), 0, 0, 1);
		show_frame(v, frame + 1);
	}
	close_view(v);
}

BARE_TEST(two_contexts_take_turns_on_one_back_buffer) {
	View v = open_slow_view(DOUBLE_BUFFERED, WIDTH);
	GLXContext contexts[] = {glXCreateContext(v.display, v.visual, NULL, True), v.context};
	for (int frame = 0; frame < FRAMES; frame++) {
		show_frame(v, frame + 1);
		clear_to(red_of(frame), 0, 0);
		REQUIRE(glXMakeCurrent(v.display, v.window, contexts[frame % 2]));
		draw_without_clear();
		glXSwapBuffers(v.display, v.window);
		EXPECT_COLOR(shown_at(v.display, v.window, WIDTH - 1, 0), red_of(frame), 0, 0, 1);
		EXPECT_COLOR(shown_at(v.display, v.window, 0, HEIGHT - 1), 1, 1, 1, 1);
	}
	close_view(v);
}

BARE_TEST(only_full_clears_cost_a_second_image) {
	View v = open_slow_view(DOUBLE_BUFFERED, WIDTH);
	for (int frame = 0; frame < FRAMES; frame++) {
		clear_with_scissor();
		glXSwapBuffers(v.display, v.window);
	}
	EXPECT_EQ(shared_segments(), 1);
	for (int frame = 0; frame < FRAMES; frame++)
		show_frame(v, frame);
	EXPECT(shared_segments() <= 2);
	close_view(v);
	EXPECT_EQ(shared_segments(), 0);
}
