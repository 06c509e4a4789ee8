// Many threads at once, each with a context.
#include "process.h"

#include <pthread.h>
#include <stdatomic.h>

enum { THREADS = 16, ROUNDS = 40 };

static atomic_int failures, finished;

static void start_threads(pthread_t threads[THREADS], void *(*run)(void *), void *argument) {
	failures = finished = 0;
	for (int i = 0; i < THREADS; i++)
		REQUIRE(pthread_create(&threads[i], NULL, run, argument) == 0);
}

static void join_threads(pthread_t threads[THREADS]) {
	for (int i = 0; i < THREADS; i++)
		pthread_join(threads[i], NULL);
	EXPECT_EQ(failures, 0);
}

static void *draw_alone(void *unused) {
	static atomic_int next_shade;
	Canvas *canvas = open_canvas(NULL);
	for (int round = 0; round < ROUNDS; round++)
		failures += !draws_red(canvas, next_shade++) || glGetError();
	close_canvas(canvas);
	return unused;
}

PROCESS_TEST(sixteen_threads_race_to_first_use_and_draw) {
	pthread_t threads[THREADS];
	start_threads(threads, draw_alone, NULL);
	join_threads(threads);
}

static const GLfloat square[] = {-1, -1, 1, -1, 1, 1, -1, 1};

// An object is complete before any other thread learns its name.
static atomic_uint published;

static void make_objects(GLuint name) {
	static const GLubyte white[] = {255, 255, 255, 255};
	glBindTexture(GL_TEXTURE_2D, name);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, white);
	glBindBuffer(GL_ARRAY_BUFFER, name);
	glBufferData(GL_ARRAY_BUFFER, sizeof square, square, GL_STATIC_DRAW);
	glNewList(name, GL_COMPILE);
	fill_window(0);
	glEndList();
	glFinish();
	published = name;
}

// Whether an object is whole or gone, the picture is the same.
static void *draw_shared(void *share) {
	Canvas *canvas = open_canvas(share);
	glEnable(GL_TEXTURE_2D);
	glEnableClientState(GL_VERTEX_ARRAY);
	for (int round = 0; round < ROUNDS; round++) {
		GLuint name = published;
		glColor3ub(round, 0, 0);
		glBindTexture(GL_TEXTURE_2D, name);
		glBindBuffer(GL_ARRAY_BUFFER, name);
		glVertexPointer(2, GL_FLOAT, 0, NULL);
		glRectf(-1, -1, 1, 1);
		glDrawArrays(GL_QUADS, 0, 4);
		glCallList(name);
		glFinish();
		failures += canvas->pixels[0][0] != round || glGetError();
	}
	close_canvas(canvas);
	finished++;
	return NULL;
}

BARE_TEST(contexts_draw_with_objects_that_another_deletes) {
	pthread_t threads[THREADS];
	Canvas *owner = open_canvas(NULL);
	make_objects(1);
	start_threads(threads, draw_shared, owner->context);
	for (GLuint name = 1; finished < THREADS; name++) {
		glDeleteTextures(1, &name);
		glDeleteBuffers(1, &name);
		glDeleteLists(name, 1);
		make_objects(name + 1);
	}
	join_threads(threads);
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	close_canvas(owner);
}
