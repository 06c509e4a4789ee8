// An OSMesa buffer is the program's own memory. It is written only during a call that promises the picture.
#include "process.h"

#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

enum { SIZE = 256, BYTES = 4 * SIZE * SIZE, UNTOUCHED = 0x5a };
static const GLuint untouched = 0x5a5a5a5a, red = 0xff0000ff, green = 0xff00ff00;

static GLuint *new_buffer(void) {
	GLuint *pixels = mmap(NULL, BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	REQUIRE(pixels != MAP_FAILED);
	return memset(pixels, UNTOUCHED, BYTES);
}

static OSMesaContext start(GLuint *pixels, int width) {
	setenv("GLINT_THREADS", "3", 1);
	OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
	REQUIRE(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, SIZE));
	return context;
}

static int count(const GLuint *pixels, GLuint value) {
	int n = 0;
	for (int i = 0; i < SIZE * SIZE; i++)
		n += pixels[i] == value;
	return n;
}

// draw_much paints the lower half red, with more primitives than can wait for the end of the frame.
static void draw_much(void) {
	glColor3f(1, 0, 0);
	glBegin(GL_POINTS);
	for (int i = 0; i < 200000; i++)
		glVertex2f(random_between(-.9, .9), random_between(-.9, -.1));
	glEnd();
	glRectf(-1, -1, 1, 0);
}

static void visit_a_framebuffer_object(void) {
	glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8, 8);
	glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
}

PROCESS_TEST(nothing_is_written_until_the_flush) {
	for (int i = 0; i < 4; i++) {
		int width = i & 1 ? SIZE : SIZE - 3, clears = i >> 1;
		describe_case("width %d, clears %d", width, clears);
		GLuint *pixels = new_buffer();
		start(pixels, width);
		glClearColor(0, 1, 0, 1);
		glClear(clears ? GL_COLOR_BUFFER_BIT : 0);
		draw_much();
		EXPECT_COLOR(pixel_at(5, 5), 1, 0, 0, 1);
		visit_a_framebuffer_object();
		draw_much();
		OSMesaColorClamp(GL_TRUE);
		EXPECT_EQ(glGetError(), GL_NO_ERROR);
		usleep(20000);
		EXPECT_EQ(count(pixels, untouched), SIZE * SIZE);
		glFlush();
		EXPECT_EQ(count(pixels, red), width * SIZE / 2);
		EXPECT_EQ(count(pixels, green), clears * width * SIZE / 2);
	}
}

PROCESS_TEST(what_the_program_writes_between_frames_is_drawn_over) {
	for (int i = 0; i < 4; i++) {
		int width = i & 1 ? SIZE : SIZE - 3, much = i >> 1;
		describe_case("width %d, much %d", width, much);
		GLuint *pixels = new_buffer(), *top = pixels + (SIZE - 1) * width;
		start(pixels, width);
		fill_window(0);
		glFinish();
		EXPECT_COLOR(pixel_at(0, SIZE - 1), 1, 1, 1, 1);
		top[0] = green;
		glFinish();
		EXPECT_EQ(top[0], green);
		glEnable(GL_COLOR_LOGIC_OP);
		glLogicOp(GL_OR);
		if (much)
			draw_much();
		glColor3f(1, 0, 0);
		fill_window(0);
		glFinish();
		EXPECT_EQ(top[0], red | green);
	}
}

PROCESS_TEST(a_buffer_may_be_freed_before_another_is_bound) {
	for (int i = 0; i < 4; i++) {
		int width = i & 1 ? SIZE : SIZE / 2, clears = i >> 1;
		describe_case("new width %d, clears %d", width, clears);
		GLuint *old = new_buffer(), *new = new_buffer();
		OSMesaContext context = start(old, SIZE);
		glClear(clears ? GL_COLOR_BUFFER_BIT : 0);
		glRectf(0, 0, 1, 1);
		REQUIRE(mprotect(old, BYTES, PROT_NONE) == 0);
		draw_much();
		REQUIRE(OSMesaMakeCurrent(context, new, GL_UNSIGNED_BYTE, width, SIZE));
		glColor3f(0, 1, 0);
		fill_window(0);
		glFinish();
		EXPECT_EQ(glGetError(), GL_NO_ERROR);
		EXPECT_EQ(count(new, green), width * SIZE);
	}
}

PROCESS_TEST(a_context_that_is_released_delivers_its_picture) {
	GLuint *first = new_buffer();
	start(first, SIZE);
	draw_much();
	start(new_buffer(), SIZE);
	EXPECT_EQ(count(first, red), SIZE * SIZE / 2);
}

static OSMesaContext roaming;

static void *draw_and_exit(void *pixels) {
	OSMesaMakeCurrent(roaming, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE);
	glColor3f(1, 0, 0);
	fill_window(0);
	return NULL;
}

PROCESS_TEST(the_end_of_a_thread_writes_nothing_and_loses_nothing) {
	GLuint *pixels = new_buffer();
	roaming = OSMesaCreateContext(OSMESA_RGBA, NULL);
	pthread_t thread;
	REQUIRE(pthread_create(&thread, NULL, draw_and_exit, pixels) == 0 && pthread_join(thread, NULL) == 0);
	EXPECT_EQ(count(pixels, untouched), SIZE * SIZE);
	REQUIRE(OSMesaMakeCurrent(roaming, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE));
	glFinish();
	EXPECT_EQ(count(pixels, red), SIZE * SIZE);
}
