// Instanced draws (ARB_draw_instanced, ARB_instanced_arrays).
#include "programs.h"

enum { VALUE = 3 };
static const GLfloat pixel_quad[] = {0, 0, 1, 0, 1, 1, 0, 1};

// use_grid makes instance i draw to pixel i, modulo the window's. Red is i, and green the attribute VALUE.
static void use_grid(void) {
	GLuint program = linked("#extension GL_ARB_draw_instanced : require\n"
	                        "attribute float value; varying vec4 v; void main() {"
	                        "  float i = float(gl_InstanceIDARB); vec2 at = mod(vec2(i, floor(i / 64.)), 64.);"
	                        "  gl_Position = vec4((gl_Vertex.xy + at) / 32. - 1., 0, 1); v = vec4(i, value, 0, 1); }",
	                        "varying vec4 v; void main() { gl_FragColor = v; }");
	glBindAttribLocation(program, VALUE, "value");
	glLinkProgram(program);
	glUseProgram(program);
	EXPECT_EQ(program_parameter(program, GL_ACTIVE_ATTRIBUTES), 3); // gl_InstanceID counts (GL 3.3, 2.11.3).
	draw_to_floats();
	glVertexPointer(2, GL_FLOAT, 0, pixel_quad);
	glEnableClientState(GL_VERTEX_ARRAY);
}

// wrong_pixels counts those that do not show the last of some instances, with a value of its number / divisor.
static int wrong_pixels(int instances, GLuint divisor) {
	static Color got[ALL_PIXELS];
	int wrong = 0;
	glReadPixels(0, 0, WINDOW_SIZE, WINDOW_SIZE, GL_RGBA, GL_FLOAT, got);
	for (int p = 0; p < ALL_PIXELS; p++) {
		int i = p + (instances - 1 - p) / ALL_PIXELS * ALL_PIXELS;
		wrong += p >= instances ? got[p].a != 0 : got[p].r != i || got[p].g != i / divisor;
	}
	return wrong;
}

TEST(instances_are_drawn_in_order_with_their_elements) {
	enum { MANY = 10001 };
	static const GLuint divisors[] = {1, 3, 5000, ~0u};
	static const GLubyte indices[] = {1, 2, 3, 1, 3, 4};
	static GLfloat values[MANY][2];
	for (int i = 0; i < MANY; i++)
		values[i][0] = i;
	use_grid();
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, sizeof values, values, GL_STATIC_DRAW);
	glEnableVertexAttribArray(VALUE);
	for (int i = 0; i < 4 * COUNT(divisors); i++) {
		bool buffered = i & 1, indexed = i & 2;
		describe_case("divisor %u, buffered %d, indexed %d", divisors[i / 4], buffered, indexed);
		clear_to(BLACK);
		glBindBuffer(GL_ARRAY_BUFFER, buffered);
		glVertexAttribPointer(VALUE, 1, GL_FLOAT, GL_FALSE, sizeof *values, buffered ? NULL : values);
		glVertexAttribDivisorARB(VALUE, divisors[i / 4]);
		if (indexed)
			glDrawElementsInstancedBaseVertex(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, indices, MANY, -1);
		else
			glDrawArraysInstancedARB(GL_TRIANGLE_FAN, 0, 4, MANY);
		EXPECT_EQ(wrong_pixels(MANY, divisors[i / 4]), 0);
	}
}

TEST(each_instance_of_a_large_mesh_is_drawn_whole) {
	enum { QUADS = 2500, INSTANCES = 5 };
	static GLushort indices[4 * QUADS];
	GLuint samples;
	for (int i = 0; i < COUNT(indices); i++)
		indices[i] = i % 4;
	use_grid();
	glVertexAttribPointer(VALUE, 1, GL_FLOAT, GL_FALSE, 0, VEC(0, 1, 2));
	glEnableVertexAttribArray(VALUE);
	glVertexAttribDivisorARB(VALUE, 2);
	clear_to(BLACK);
	glBeginQuery(GL_SAMPLES_PASSED, 1);
	glDrawElementsInstancedEXT(GL_QUADS, COUNT(indices), GL_UNSIGNED_SHORT, indices, INSTANCES);
	glEndQuery(GL_SAMPLES_PASSED);
	glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
	EXPECT_EQ(samples, QUADS * INSTANCES);
	EXPECT_EQ(wrong_pixels(INSTANCES, 2), 0);
}

TEST(other_draws_are_instance_0_and_elements_end_with_their_buffer) {
	use_grid();
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, 2 * sizeof(GLfloat), VEC(7, 8), GL_STATIC_DRAW);
	glVertexAttribPointer(VALUE, 1, GL_FLOAT, GL_FALSE, 0, NULL);
	glEnableVertexAttribArray(VALUE);
	glVertexAttribDivisorARB(VALUE, 1);
	glDrawArraysInstancedARB(GL_QUADS, 0, 4, 60);
	EXPECT_COLOR(pixel_at(59, 0), 59, 8, 0, 1);
	clear_to(BLACK);
	glDrawArraysInstancedARB(GL_QUADS, 0, 4, 0);
	EXPECT_COLOR(pixel_at(0, 0), BLACK);
	glDrawArrays(GL_QUADS, 0, 4);
	EXPECT_COLOR(pixel_at(0, 0), 0, 7, 0, 1);
	clear_to(BLACK);
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++)
		glArrayElement(i);
	glEnd();
	EXPECT_COLOR(pixel_at(0, 0), 0, 7, 0, 1);
}

TEST(feedback_reports_every_instance) {
	GLfloat got[16];
	use_grid();
	glFeedbackBuffer(COUNT(got), GL_2D, got);
	glRenderMode(GL_FEEDBACK);
	glDrawArraysInstancedARB(GL_POINTS, 2, 1, 2);
	EXPECT_EQ(glRenderMode(GL_RENDER), 6);
	EXPECT_FLOATS(got, GL_POINT_TOKEN, 1, 1, GL_POINT_TOKEN, 2, 1);
}

TEST(a_divisor_is_client_state_and_no_list_takes_an_instanced_draw) {
	GLint divisor = -1;
	EXPECT_ERROR(glDrawArraysInstancedARB(GL_POINTS, 0, 1, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glDrawElementsInstancedARB(GL_POINTS, 1, GL_FLOAT, &divisor, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertexAttribDivisorARB(get_integer(GL_MAX_VERTEX_ATTRIBS), 1), GL_INVALID_VALUE);
	glNewList(1, GL_COMPILE);
	EXPECT_ERROR(glDrawArraysInstancedARB(GL_POINTS, 0, 1, 1), GL_INVALID_OPERATION);
	glVertexAttribDivisorARB(1, 5);
	glEndList();
	glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
	glVertexAttribDivisorARB(1, 6);
	glPopClientAttrib();
	glGetVertexAttribiv(1, GL_VERTEX_ATTRIB_ARRAY_DIVISOR_ARB, &divisor);
	EXPECT_EQ(divisor, 5);
}
