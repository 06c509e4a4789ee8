// Vertex arrays, points, restarts and queries in OpenGL ES (ES 3.0, 2).
#include "es.h"

ES2_TEST(a_point_is_a_sprite_of_the_shaders_size) {
	use_es_program("vec4(step(0.5, gl_PointCoord), 1, 1)");
	glVertexAttrib2f(0, 0, 0);
	glDrawArrays(GL_POINTS, 0, 1);
	EXPECT_EQ(count_pixels((Color){0, 0, 0, 0}), WINDOW_SIZE * WINDOW_SIZE - 16);
	EXPECT_COLOR(pixel_at(WINDOW_SIZE / 2 + 1, WINDOW_SIZE / 2 + 1), 1, 0, 1, 1);
}

ES_TEST(the_viewport_cuts_wide_points_and_lines_wherever_their_centres_are) {
	use_es_program("vec4(1)");
	glViewport(8, 8, 16, 16);
	glVertexAttrib2f(0, -1.125, 0); // one pixel beyond the left edge
	glDrawArrays(GL_POINTS, 0, 1);
	EXPECT_EQ(count_pixels((Color){WHITE}), 1 * 4);
	glClear(GL_COLOR_BUFFER_BIT);
	glLineWidth(4);
	glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, (GLfloat[]){-1e6, 1.125, 1e6, 1.125});
	glEnableVertexAttribArray(0);
	glDrawArrays(GL_LINES, 0, 2);
	EXPECT_EQ(count_pixels((Color){WHITE}), 16 * 1);
}

ES2_TEST(es_2_has_its_own_types_of_array) {
	enum { ONE = 0x3C00, MINUS_ONE = 0xBC00 };
	static const GLushort corners[] = {MINUS_ONE, MINUS_ONE, ONE, MINUS_ONE, MINUS_ONE, ONE, ONE, ONE};
	use_es_program("vec4(1)");
	glVertexAttribPointer(0, 2, HALF_FLOAT_OES, GL_FALSE, 0, corners);
	glEnableVertexAttribArray(0);
	glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
	EXPECT_EQ(count_pixels((Color){WHITE}), WINDOW_SIZE * WINDOW_SIZE);
	EXPECT_ERROR(glVertexAttribPointer(0, 2, GL_INT, GL_FALSE, 0, corners), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertexAttribPointer(0, 2, GL_DOUBLE, GL_FALSE, 0, corners), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertexAttribPointer(0, GL_BGRA, GL_UNSIGNED_BYTE, GL_TRUE, 0, corners), GL_INVALID_VALUE);
}

ES2_TEST(es_2_buffers_are_only_drawn_from_and_written) {
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	EXPECT_ERROR(glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_READ), GL_INVALID_ENUM);
	glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW);
	EXPECT_ERROR(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), GL_INVALID_ENUM);
	EXPECT(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY) != NULL);
}

// The first run is too short for a triangle, and the second is the upper right half of the window.
static void expect_fixed_restart(void) {
	static const GLubyte bytes[] = {0, 1, 0xff, 1, 2, 3};
	static const GLushort shorts[] = {0, 1, 0xffff, 1, 2, 3};
	static const GLuint ints[] = {0, 1, 0xffffffff, 1, 2, 3};
	const void *lists[] = {bytes, shorts, ints};
	use_es_program("vec4(1)");
	use_corners();
	glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
	for (int i = 0; i < COUNT(lists); i++) {
		glClear(GL_COLOR_BUFFER_BIT);
		glDrawElements(GL_TRIANGLE_FAN, COUNT(bytes), GL_UNSIGNED_BYTE + 2 * i, lists[i]);
		EXPECT_NEAR(count_pixels((Color){WHITE}), WINDOW_SIZE * WINDOW_SIZE / 2, WINDOW_SIZE / 2);
		EXPECT_COLOR(pixel_at(WINDOW_SIZE - 2, WINDOW_SIZE / 2), WHITE);
		EXPECT_COLOR(pixel_at(1, WINDOW_SIZE / 2), 0, 0, 0, 0);
	}
}

ES_TEST(the_greatest_index_of_each_type_restarts) { expect_fixed_restart(); }
TEST(opengl_has_the_fixed_index_too) { expect_fixed_restart(); }

ES_TEST(transform_feedback_takes_only_what_it_can_record_in_full) {
	GLuint program = use_es_program("at.xyxy");
	EXPECT_ERROR(glTransformFeedbackVaryings(program, 1 << 24, (const char *[]){"at"}, GL_SEPARATE_ATTRIBS), GL_INVALID_VALUE);
	glTransformFeedbackVaryings(program, 1, (const char *[]){"gl_Position"}, GL_INTERLEAVED_ATTRIBS);
	glLinkProgram(program);
	use_corners();
	glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 1);
	glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 6 * sizeof(GLfloat[4]), NULL, GL_STREAM_READ);
	glBeginTransformFeedback(GL_TRIANGLES);
	EXPECT_ERROR(glDrawArrays(GL_LINES, 0, 2), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 2), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, ((GLubyte[]){0, 1, 2})), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawArraysInstanced(GL_TRIANGLES, 0, 3, 3), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawArraysInstanced(GL_TRIANGLES, 0, 4, 2), GL_NO_ERROR);
	EXPECT_ERROR(glDrawArrays(GL_TRIANGLES, 0, 3), GL_INVALID_OPERATION);
	glPauseTransformFeedback();
	EXPECT_ERROR(glDrawArrays(GL_TRIANGLE_STRIP, 0, 4), GL_NO_ERROR);
	glEndTransformFeedback();
}

ES_TEST(a_query_needs_a_generated_name_and_counts_no_samples) {
	GLuint name;
	EXPECT_ERROR(glBeginQuery(GL_ANY_SAMPLES_PASSED, 5), GL_INVALID_OPERATION);
	glGenQueries(1, &name);
	EXPECT_ERROR(glBeginQuery(GL_SAMPLES_PASSED, name), GL_INVALID_ENUM);
}

ES_TEST(one_unit_of_polygon_offset_changes_every_depth_of_16_bits) {
	glBindFramebuffer(GL_FRAMEBUFFER, 1);
	attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, WINDOW_SIZE, 0);
	attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, WINDOW_SIZE, 0);
	use_es_program("vec4(1)");
	glEnable(GL_DEPTH_TEST);
	glEnable(GL_POLYGON_OFFSET_FILL);
	glEnableVertexAttribArray(0);
	for (int i = 0; i < 20; i++) {
		GLfloat triangle[][3] = {{-1, -1, random_between(-.9, .9)}, {3, -1, random_between(-.9, .9)}, {-1, 3, random_between(-.9, .9)}};
		glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, triangle);
		glDepthFunc(GL_ALWAYS);
		glPolygonOffset(0, 0);
		glDrawArrays(GL_TRIANGLES, 0, 3);
		glClear(GL_COLOR_BUFFER_BIT);
		glDepthFunc(GL_EQUAL);
		glPolygonOffset(0, i % 2 ? 1 : -1);
		glDrawArrays(GL_TRIANGLES, 0, 3);
		EXPECT_EQ(count_pixels((Color){WHITE}), 0);
	}
}

ES_TEST(recorded_strips_can_be_read_as_a_uniform_buffer) {
	const char *fragment = "#version 300 es\nprecision highp float; flat in int n; out vec4 c; void main() { c = vec4(n) / 255.0; }";
	GLuint writer = linked("#version 300 es\nuniform int u; in vec4 p; flat out int n; void main() { n = u; gl_Position = p; }",
		"#version 300 es\nout lowp vec4 c; void main() { c = vec4(0); }");
	GLuint reader = linked("#version 300 es\nlayout(std140) uniform B { ivec4 v[96]; }; in vec4 p; flat out int n;"
		"void main() { n = 0; for (int i = 0; i < v.length(); i++) if (v[i] == v[0]) n++; n += v[0].x; gl_Position = p; }", fragment);
	glTransformFeedbackVaryings(writer, 1, (const char *[]){"n"}, GL_INTERLEAVED_ATTRIBS);
	glLinkProgram(writer);
	use_corners();
	glBindBufferBase(GL_UNIFORM_BUFFER, 0, 1);
	glBufferData(GL_UNIFORM_BUFFER, sizeof(GLint[96][4]), NULL, GL_STREAM_COPY);
	for (int round = 1; round < 4; round++) {
		glUseProgram(writer);
		glUniform1i(uniform("u"), 20 * round);
		glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 1);
		glBeginTransformFeedback(GL_TRIANGLES);
		for (int i = 0; i < 96 * 4 / 6; i++)
			glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
		glEndTransformFeedback();
		glUseProgram(reader);
		glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
		EXPECT_NEAR(pixel_at(0, 0).r * 255, 96 + 20 * round, .5);
	}
}

ES_TEST(attributes_may_not_share_a_location_even_if_they_are_not_active) {
	GLuint program = linked("#version 300 es\nin float a; in float b; void main() { gl_Position = vec4(0); }", "#version 300 es\nvoid main() {}");
	glBindAttribLocation(program, 3, "a");
	glBindAttribLocation(program, 3, "b");
	glLinkProgram(program);
	EXPECT_EQ(program_parameter(program, GL_LINK_STATUS), GL_FALSE);
}
