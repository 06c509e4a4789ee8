// Drawing goes on behind the program's calls, and each call still sees what the calls before it did (GL 2.1, 5.5).
#include "process.h"

#include <pthread.h>
#include <semaphore.h>
#include <unistd.h>

enum { SIZE = 256, LAYERS = 40 };

static Canvas *start(const char *threads, OSMesaContext share) {
	setenv("GLINT_THREADS", threads, 1);
	return open_canvas(share);
}

static void draw_to_new_texture(GLuint name) {
	glBindTexture(GL_TEXTURE_2D, name);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	glBindFramebufferEXT(GL_FRAMEBUFFER, name);
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
	glClear(GL_COLOR_BUFFER_BIT);
}

// draw_slowly adds LAYERS to the red of every pixel, one at a time.
static void draw_slowly(void) {
	glEnable(GL_BLEND);
	glBlendFunc(GL_ONE, GL_ONE);
	glColor4ub(1, 0, 0, 0);
	for (int i = 0; i < LAYERS; i++)
		fill_window(0);
	glDisable(GL_BLEND);
}

static void show_texture(GLuint name) {
	glBindTexture(GL_TEXTURE_2D, name);
	glEnable(GL_TEXTURE_2D);
	glColor4f(1, 1, 1, 1);
	glTexCoord2f(.99, .99);
	fill_window(0);
	glDisable(GL_TEXTURE_2D);
}

static int last_red_of(GLuint name, int level) {
	static GLubyte reds[SIZE * SIZE];
	glBindTexture(GL_TEXTURE_2D, name);
	glGetTexImage(GL_TEXTURE_2D, level, GL_RED, GL_UNSIGNED_BYTE, reds);
	return reds[(SIZE >> level) * (SIZE >> level) - 1];
}

static void expect_progress_without_help(const char *threads) {
	start(threads, NULL);
	draw_to_new_texture(1);
	glBeginQuery(GL_SAMPLES_PASSED, 1);
	draw_slowly();
	glEndQuery(GL_SAMPLES_PASSED);
	GLuint value = GL_FALSE;
	for (int polls = 0; polls < 50 && !value; polls++) { // too few for this thread to be put to work
		glGetQueryObjectuiv(1, GL_QUERY_RESULT_AVAILABLE, &value);
		usleep(value ? 0 : 400 * polls * polls);
	}
	EXPECT_EQ(value, GL_TRUE);
	glGetQueryObjectuiv(1, GL_QUERY_RESULT, &value);
	EXPECT_EQ(value, LAYERS * SIZE * SIZE);

	draw_slowly();
	GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	GLenum outcome;
	while ((outcome = glClientWaitSync(sync, 0, 1000)) == GL_TIMEOUT_EXPIRED)
		continue;
	EXPECT(outcome == GL_ALREADY_SIGNALED || outcome == GL_CONDITION_SATISFIED);
	EXPECT_EQ(glClientWaitSync(sync, 0, 0), GL_ALREADY_SIGNALED);
	EXPECT_EQ(last_red_of(1, 0), 2 * LAYERS);
}

PROCESS_TEST(queries_and_fences_come_to_be_done) { expect_progress_without_help("2"); }

PROCESS_TEST(they_do_with_one_thread_too) { expect_progress_without_help("1"); }

PROCESS_TEST(each_use_of_a_texture_follows_the_drawing_to_it) {
	start("3", NULL);
	for (GLuint name = 1; name <= 5; name++) {
		draw_to_new_texture(name);
		draw_slowly();
		glFlush();
	}
	draw_to_new_texture(6);
	show_texture(5);
	glBindFramebufferEXT(GL_FRAMEBUFFER, 5);
	glClear(GL_COLOR_BUFFER_BIT); // which the draw that sampled it must not see
	glBindFramebufferEXT(GL_FRAMEBUFFER, 0);

	glBindTexture(GL_TEXTURE_2D, 4);
	glTexSubImage2D(GL_TEXTURE_2D, 0, SIZE - 1, SIZE - 1, 1, 1, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){7});
	glBindTexture(GL_TEXTURE_2D, 3);
	glGenerateMipmap(GL_TEXTURE_2D);
	glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 2);
	glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE / 2, SIZE / 2, GL_COLOR_BUFFER_BIT, GL_LINEAR);
	glBindFramebufferEXT(GL_FRAMEBUFFER, 2);
	glClear(GL_COLOR_BUFFER_BIT);
	glBindFramebufferEXT(GL_FRAMEBUFFER, 0);

	EXPECT_COLOR(pixel_at(100, 100), LAYERS / 255., 0, 0, 0);
	const int reds[] = {LAYERS, 0, LAYERS, 7, 0, LAYERS};
	for (int i = 0; i < COUNT(reds); i++) {
		describe_case("texture %d", i + 1);
		EXPECT_EQ(last_red_of(i + 1, i + 1 == 3), reds[i]);
	}
}

PROCESS_TEST(a_buffer_is_not_changed_under_a_flushed_draw) {
	start("3", NULL);
	static const GLfloat all[] = {-1, -1, 3, -1, -1, 3}, nothing[4] = {0};
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, sizeof all, all, GL_STATIC_DRAW);
	glVertexPointer(2, GL_FLOAT, 0, NULL);
	glEnableClientState(GL_VERTEX_ARRAY);
	for (GLuint name = 1; name <= 20; name++) {
		draw_to_new_texture(name);
		glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof nothing, all);
		glDrawArrays(GL_TRIANGLES, 0, 3);
		glFlush();
		glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof nothing, nothing);
	}
	for (GLuint name = 1; name <= 20; name++)
		EXPECT_EQ(last_red_of(name, 0), 255);
}

static struct {
	sem_t drawn, checked;
	GLsync sync;
} other;

// The thread keeps its context current, since releasing it would finish the drawing.
static void *draw_and_stay(void *share) {
	open_canvas(share);
	draw_to_new_texture(1);
	draw_slowly();
	other.sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	sem_post(&other.drawn);
	sem_wait(&other.checked);
	return NULL;
}

PROCESS_TEST(another_context_sees_what_was_flushed) {
	Canvas *canvas = start("2", NULL);
	sem_init(&other.drawn, 0, 0);
	sem_init(&other.checked, 0, 0);
	pthread_t thread;
	REQUIRE(pthread_create(&thread, NULL, draw_and_stay, canvas->context) == 0);
	sem_wait(&other.drawn);
	glWaitSync(other.sync, 0, GL_TIMEOUT_IGNORED);
	show_texture(1);
	EXPECT_COLOR(pixel_at(100, 100), LAYERS / 255., 0, 0, 0);
	EXPECT(glClientWaitSync(other.sync, 0, GL_TIMEOUT_IGNORED) != GL_TIMEOUT_EXPIRED);
	sem_post(&other.checked);
	pthread_join(thread, NULL);
}
