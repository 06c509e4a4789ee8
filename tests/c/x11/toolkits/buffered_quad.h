// Drawing that goes through the function pointers of a loader library.
#ifndef BUFFERED_QUAD_H
#define BUFFERED_QUAD_H

#include "../glx.h"

static inline void expect_buffer_objects_to_draw(View v) {
	const GLfloat corners[] = {-.5, -.5, .5, -.5, .5, .5, -.5, .5};
	draw_pattern();
	glBindBufferARB(GL_ARRAY_BUFFER, 1);
	glBufferDataARB(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
	glVertexPointer(2, GL_FLOAT, 0, NULL);
	glEnableClientState(GL_VERTEX_ARRAY);
	glColor3f(1, 0, 0);
	glDrawArrays(GL_QUADS, 0, 4);
	glXSwapBuffers(v.display, v.window);
	expect_pattern(v.display, v.window, 40, 40);
	EXPECT_COLOR(shown_at(v.display, v.window, 20, 20), 1, 0, 0, 1);
}

#endif
