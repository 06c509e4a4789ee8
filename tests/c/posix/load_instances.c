// Instanced draws of great size: their queued work is bounded, and their arrays may span more than 4 GiB.
#include "../programs.h"
#include "process.h"

static void use_points(void) {
	GLuint program = linked("attribute vec2 at; void main() { gl_Position = vec4(at + gl_Vertex.xy, 0, 1); }",
	                        "void main() { gl_FragColor = vec4(1); }");
	static const GLfloat origin[] = {1. / WINDOW_SIZE, 1. / WINDOW_SIZE};
	glBindAttribLocation(program, 1, "at");
	glLinkProgram(program);
	glUseProgram(program);
	glVertexPointer(2, GL_FLOAT, 0, origin);
	glEnableClientState(GL_VERTEX_ARRAY);
}

TEST(more_instances_take_no_more_memory) {
	enum { FEW = 200000, ALLOWED_KIB = 32 << 10 }; // The vertices of 20 times as many take over 128 MiB.
	use_points();
	glDrawArraysInstancedARB(GL_POINTS, 0, 1, FEW);
	glFinish();
	long before = status_number("VmHWM:");
	glDrawArraysInstancedARB(GL_POINTS, 0, 1, 20 * FEW);
	EXPECT_EQ(count_pixels((Color){WHITE}), 1);
	EXPECT_NEAR(status_number("VmHWM:"), before, ALLOWED_KIB + 4096 * sysconf(_SC_NPROCESSORS_ONLN));
}

TEST(an_instance_may_lie_beyond_4_gib) {
	enum { STRIDE = 1 << 30, INSTANCES = 5 };
	use_points();
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, (GLintptr)4 * STRIDE + 8, NULL, GL_STATIC_DRAW);
	GLenum error = glGetError();
	if (error != GL_NO_ERROR && EXPECT_EQ(error, GL_OUT_OF_MEMORY)) {
		printf("skipped: the system gives no buffer of 4 GiB\n");
		return;
	}
	for (int i = 0; i < INSTANCES; i++)
		glBufferSubData(GL_ARRAY_BUFFER, (GLintptr)i * STRIDE, 8, VEC(i / 8., 0));
	glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, STRIDE, NULL);
	glVertexAttribDivisorARB(1, 1);
	glEnableVertexAttribArray(1);
	glDrawArraysInstancedARB(GL_POINTS, 0, 1, INSTANCES);
	EXPECT_EQ(count_pixels((Color){WHITE}), INSTANCES);
}
