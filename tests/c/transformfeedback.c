// Transform feedback, its objects, the queries of primitives and rasteriser discard (GL 3.3, 2.19, 2.20 and 3.1, and
// ARB_transform_feedback2).
#include "feedback.h"

static GLuint record_ids(int words) {
	bind_new_vertex_array();
	use_330(.vertex = VERTEX_ID, .recorded = {"id"});
	return feedback_buffer(0, words);
}

TEST(strips_fans_and_loops_are_recorded_as_separate_primitives) {
	static const struct {
		GLenum mode, recorded_as;
		int count;
		GLint want[10];
	} cases[] = {
		{GL_POINTS, GL_POINTS, 3, {0, 1, 2, -1}},
		{GL_LINES, GL_LINES, 5, {0, 1, 2, 3, -1}},
		{GL_LINE_STRIP, GL_LINES, 3, {0, 1, 1, 2, -1}},
		{GL_LINE_LOOP, GL_LINES, 3, {0, 1, 1, 2, 2, 0, -1}},
		{GL_TRIANGLES, GL_TRIANGLES, 5, {0, 1, 2, -1}},
		{GL_TRIANGLE_STRIP, GL_TRIANGLES, 5, {0, 1, 2, 2, 1, 3, 2, 3, 4, -1}},
		{GL_TRIANGLE_FAN, GL_TRIANGLES, 4, {0, 1, 2, 0, 2, 3, -1}},
	};
	record_ids(1);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("mode %d", cases[i].mode);
		GLuint buffer = feedback_buffer(0, 10);
		RECORD(cases[i].recorded_as, glDrawArrays(cases[i].mode, 0, cases[i].count));
		int words = 1;
		while (cases[i].want[words - 1] != -1)
			words++;
		EXPECT_BYTES(words_of(buffer), cases[i].want, 4 * words);
	}
}

TEST(each_triangle_of_a_quad_or_polygon_keeps_its_provoking_vertex) {
	GLuint buffer = record_ids(6);
	RECORD(GL_TRIANGLES, glDrawArrays(GL_QUADS, 0, 4));
	EXPECT_WORDS(buffer, 0, 1, 3, 1, 2, 3);
	RECORD(GL_TRIANGLES, glDrawArrays(GL_POLYGON, 0, 4));
	EXPECT_WORDS(buffer, 1, 2, 0, 2, 3, 0);
	glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
	RECORD(GL_TRIANGLES, glDrawArrays(GL_TRIANGLE_STRIP, 0, 4));
	EXPECT_WORDS(buffer, 0, 1, 2, 1, 3, 2);
	RECORD(GL_TRIANGLES, glDrawArrays(GL_POLYGON, 0, 4));
	EXPECT_WORDS(buffer, 0, 1, 2, 0, 2, 3);
}

CORE_TEST(many_batches_and_instances_are_recorded_in_order) {
	enum { VERTICES = 20001, INSTANCES = 3, TRIANGLES = VERTICES - 2 };
	bind_new_vertex_array();
	use_330(.vertex = "out int id; void main() { id = gl_VertexID + 100000 * gl_InstanceID; }", .recorded = {"id"});
	GLuint buffer = feedback_buffer(0, 3 * TRIANGLES * INSTANCES);
	glEnable(GL_RASTERIZER_DISCARD);
	RECORD(GL_TRIANGLES, glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, VERTICES, INSTANCES));
	const GLint *got = words_of(buffer);
	int wrong = 0;
	for (int instance = 0; instance < INSTANCES; instance++)
		for (int i = 0; i < TRIANGLES; i++, got += 3) {
			int first = 100000 * instance + i;
			wrong += got[0] != first + i % 2 || got[1] != first + 1 - i % 2 || got[2] != first + 2;
		}
	EXPECT_EQ(wrong, 0);
}

CORE_TEST(a_primitive_that_does_not_fit_in_every_buffer_goes_to_none) {
	bind_new_vertex_array();
	use_330(.vertex = "out int a; out ivec2 b; void main() { a = gl_VertexID; b = ivec2(10 + a, 20 + a); }",
		.recorded = {"a", "b"}, .separate = true);
	GLuint first = feedback_buffer(0, 12), second = feedback_buffer(1, 16);
	glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 1, second, 4, 4 * 11); // room for five vertices
	GLuint generated = begin_query(GL_PRIMITIVES_GENERATED), written = begin_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
	glBeginTransformFeedback(GL_LINES);
	glDrawArrays(GL_LINES, 0, 2);
	glDrawArrays(GL_LINES, 4, 6);
	glEndTransformFeedback();
	glDrawArrays(GL_TRIANGLES, 0, 3);
	EXPECT_EQ(end_query(GL_PRIMITIVES_GENERATED, generated), 5);
	EXPECT_EQ(end_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, written), 2);
	EXPECT_WORDS(first, 0, 1, 4, 5, -1);
	EXPECT_WORDS(second, -1, 10, 20, 11, 21, 14, 24, 15, 25, -1, -1);
}

CORE_TEST(a_draw_that_reaches_no_pixel_is_still_recorded) {
	GLuint buffer = record_ids(3);
	glEnable(GL_SCISSOR_TEST);
	glScissor(0, 0, 0, 0);
	RECORD(GL_POINTS, glDrawArrays(GL_POINTS, 7, 2));
	EXPECT_WORDS(buffer, 7, 8, -1);
}

TEST(colours_are_recorded_after_clamping) {
	GLuint program = glCreateProgram();
	glAttachShader(program, compiled(GL_VERTEX_SHADER, "varying vec4 v; void main() { gl_Position = v = gl_FrontColor = gl_Vertex; }"));
	glTransformFeedbackVaryings(program, 2, (const char *[]){"gl_FrontColor", "v"}, GL_INTERLEAVED_ATTRIBS);
	glLinkProgram(program);
	glUseProgram(program);
	GLuint buffer = feedback_buffer(0, 8);
	RECORD(GL_POINTS, (glBegin(GL_POINTS), glVertex4f(2, -1, .5, 1), glEnd()));
	EXPECT_BYTES(words_of(buffer), ((GLfloat[]){1, 0, .5, 1, 2, -1, .5, 1}), 32);
}

TEST(rasterizer_discard_stops_draws_clears_and_pictures) {
	glEnable(GL_RASTERIZER_DISCARD);
	GLuint generated = begin_query(GL_PRIMITIVES_GENERATED), samples = begin_query(GL_SAMPLES_PASSED);
	glClearColor(1, 0, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	fill_window(0);
	EXPECT_EQ(end_query(GL_PRIMITIVES_GENERATED, generated), 2);
	glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "\xff\xff\xff\xff");
	glBitmap(1, 1, 0, 0, 0, 0, (const GLubyte *)"\xff\xff\xff\xff");
	EXPECT_EQ(end_query(GL_SAMPLES_PASSED, samples), 0);
	EXPECT_EQ(count_pixels((Color){0, 0, 0, 0}), WINDOW_SIZE * WINDOW_SIZE);
	glDisable(GL_RASTERIZER_DISCARD);
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){1, 1, 1, 1}), WINDOW_SIZE * WINDOW_SIZE);
}

CORE_TEST(two_buffers_can_take_turns_as_source_and_destination) {
	bind_new_vertex_array();
	use_330(.vertex = "layout(location = 0) in int x; out int y; void main() { y = 2 * x + 1; }", .recorded = {"y"});
	GLuint buffers[] = {bind_new_buffer(GL_ARRAY_BUFFER, 8, (GLint[]){0, 1}), feedback_buffer(0, 2)};
	glEnableVertexAttribArray(0);
	for (int step = 0; step < 4; step++) {
		glBindBuffer(GL_ARRAY_BUFFER, buffers[step % 2]);
		glVertexAttribIPointer(0, 1, GL_INT, 0, NULL);
		glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1 - step % 2]);
		RECORD(GL_POINTS, glDrawArrays(GL_POINTS, 0, 2));
	}
	EXPECT_WORDS(buffers[0], 15, 31);
}

CORE_TEST(a_paused_object_goes_on_where_it_stopped_and_can_be_drawn) {
	GLuint objects[2];
	glGenTransformFeedbacks(2, objects);
	EXPECT(!glIsTransformFeedback(objects[0]));
	glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[0]);
	EXPECT(glIsTransformFeedback(objects[0]));
	GLuint first = record_ids(8);
	glBeginTransformFeedback(GL_POINTS);
	glDrawArrays(GL_POINTS, 5, 2);
	glPauseTransformFeedback();
	EXPECT(get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_ACTIVE) && get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_PAUSED));
	glDrawArrays(GL_LINES, 0, 2);
	EXPECT_ERROR(glDrawTransformFeedback(GL_POINTS, objects[0]), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDeleteTransformFeedbacks(2, objects), GL_INVALID_OPERATION);

	glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[1]);
	GLuint second = feedback_buffer(0, 8);
	EXPECT_ERROR(glLinkProgram(get_integer(GL_CURRENT_PROGRAM)), GL_INVALID_OPERATION);
	glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[0]);
	glResumeTransformFeedback();
	glDrawArrays(GL_POINTS, 9, 1);
	glEndTransformFeedback();
	EXPECT_WORDS(first, 5, 6, 9, -1);

	glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[1]);
	RECORD(GL_POINTS, glDrawTransformFeedback(GL_POINTS, objects[0]));
	EXPECT_WORDS(second, 0, 1, 2, -1);
	glDeleteTransformFeedbacks(2, objects);
	EXPECT_EQ(get_integer(GL_TRANSFORM_FEEDBACK_BINDING), 0);
	EXPECT_ERROR(glDrawTransformFeedback(GL_POINTS, objects[0]), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[0]), GL_INVALID_OPERATION);
}

CORE_TEST(what_is_being_recorded_cannot_change) {
	bind_new_vertex_array();
	EXPECT_ERROR(glBeginTransformFeedback(GL_POINTS), GL_INVALID_OPERATION); // no program
	GLuint plain = use_330(.vertex = VERTEX_ID), program = use_330(.vertex = VERTEX_ID, .recorded = {"id"});
	EXPECT_ERROR(glBeginTransformFeedback(GL_POINTS), GL_INVALID_OPERATION); // no buffer
	GLuint buffer = feedback_buffer(0, 4);
	EXPECT_ERROR(glBeginTransformFeedback(GL_LINE_STRIP), GL_INVALID_ENUM);
	EXPECT_ERROR(glEndTransformFeedback(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glPauseTransformFeedback(), GL_INVALID_OPERATION);

	glBeginTransformFeedback(GL_POINTS);
	EXPECT_ERROR(glBeginTransformFeedback(GL_POINTS), GL_INVALID_OPERATION);
	EXPECT_ERROR(glResumeTransformFeedback(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawArrays(GL_LINES, 0, 2), GL_INVALID_OPERATION);
	EXPECT_ERROR(glUseProgram(plain), GL_INVALID_OPERATION);
	EXPECT_ERROR(glLinkProgram(program), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0), GL_INVALID_OPERATION);
	glPauseTransformFeedback();
	glUseProgram(plain);
	EXPECT_ERROR(glResumeTransformFeedback(), GL_INVALID_OPERATION);
	glEndTransformFeedback();
	glUseProgram(program);
	EXPECT_ERROR(RECORD(GL_LINES, glDrawArrays(GL_LINES_ADJACENCY, 0, 4)), GL_INVALID_OPERATION);
	EXPECT_WORDS(buffer, -1);
}

CORE_TEST(a_buffer_can_be_deleted_or_shrunk_while_it_is_recorded_to) {
	GLuint buffer = record_ids(50000), written = begin_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
	glBeginTransformFeedback(GL_POINTS);
	glDrawArrays(GL_POINTS, 0, 20000);
	glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 4, NULL, GL_STREAM_COPY);
	glDrawArrays(GL_POINTS, 0, 10000);
	glDeleteBuffers(1, &buffer);
	glDrawArrays(GL_POINTS, 0, 10000);
	glEndTransformFeedback();
	EXPECT(end_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, written) >= 20000);
}
