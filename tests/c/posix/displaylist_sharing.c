// Display lists in a share group whose contexts are on different threads.
#include "harness.h"

#include <GL/osmesa.h>
#include <pthread.h>
#include <stdatomic.h>

static atomic_bool finished;

// Each version of list 1 moves away and back by its own distance, so a mix of two would show.
static void *redefine(void *context) {
	GLuint pixel;
	OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1);
	for (int version = 1; version <= 3000; version++) {
		if (version % 7 == 0)
			glDeleteLists(1, 1);
		glNewList(1, GL_COMPILE);
		for (int i = 0; i < 100; i++)
			glTranslatef(i < 50 ? version : -version, 0, 0);
		glListBase(version);
		glEndList();
	}
	OSMesaDestroyContext(context);
	finished = true;
	return NULL;
}

TEST(a_list_may_be_replaced_while_another_thread_runs_it) {
	pthread_t thread;
	REQUIRE(pthread_create(&thread, NULL, redefine, OSMesaCreateContext(OSMESA_RGBA, OSMesaGetCurrentContext())) == 0);
	while (!finished)
		glCallList(1);
	pthread_join(thread, NULL);
	glCallList(1);
	GLfloat m[16];
	glGetFloatv(GL_MODELVIEW_MATRIX, m);
	EXPECT_EQ(m[12], 0);
	EXPECT_EQ(get_integer(GL_LIST_BASE), 3000);
}
