// Integer attributes, gl_VertexID, and the core profile's rules for vertex arrays (GL 3.3, 2.7 to 2.10).
#include "feedback.h"

#define INTEGER_ATTRIBUTE "layout(location = 1) in ivec4 x; out ivec4 y; void main() { y = x; }"

CORE_TEST(integer_arrays_are_extended_by_their_sign_and_padded_with_integers) {
	static const struct {
		GLenum type;
		GLint x, y;
	} cases[] = {
		{GL_BYTE, -2, -1},
		{GL_UNSIGNED_BYTE, 0xfe, 0xff},
		{GL_SHORT, -2, 0x7f80},
		{GL_UNSIGNED_SHORT, 0xfffe, 0x7f80},
		{GL_INT, 0x7f80fffe, INT32_MIN},
		{GL_UNSIGNED_INT, 0x7f80fffe, INT32_MIN},
	};
	bind_new_vertex_array();
	use_330(.vertex = INTEGER_ATTRIBUTE, .recorded = {"y"});
	bind_new_buffer(GL_ARRAY_BUFFER, 8, (GLuint[]){0x7f80fffe, 0x80000000}); // as floats, a signalling NaN and -0
	GLuint buffer = feedback_buffer(0, 4);
	glEnableVertexAttribArray(1);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("type %#x", cases[i].type);
		glVertexAttribIPointer(1, 2, cases[i].type, 0, NULL);
		RECORD(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1));
		EXPECT_WORDS(buffer, cases[i].x, cases[i].y, 0, 1);
	}
	GLint integer = 0;
	glGetVertexAttribiv(1, GL_VERTEX_ATTRIB_ARRAY_INTEGER, &integer);
	EXPECT_EQ(integer, GL_TRUE);
	EXPECT_ERROR(glVertexAttribIPointer(1, 2, GL_FLOAT, 0, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertexAttribIPointer(1, 4, GL_INT_2_10_10_10_REV, 0, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertexAttribIPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, 0, NULL), GL_INVALID_VALUE);
}

TEST(current_integers_keep_their_bits_also_in_a_list) {
	use_330(.vertex = INTEGER_ATTRIBUTE, .recorded = {"y"});
	GLuint buffer = feedback_buffer(0, 8);
	glVertexAttribI2ui(1, 0x7f800001, 0xffffffff);
	GLuint current[4];
	glGetVertexAttribIuiv(1, GL_CURRENT_VERTEX_ATTRIB, current);
	EXPECT_BYTES(current, ((GLuint[]){0x7f800001, 0xffffffff, 0, 1}), sizeof current);
	RECORD(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1));
	EXPECT_WORDS(buffer, 0x7f800001, -1, 0, 1);

	glEnableVertexAttribArray(0);
	glEnableVertexAttribArray(1);
	glVertexAttribPointer(0, 1, GL_BYTE, GL_FALSE, 0, "ab");
	glVertexAttribIPointer(1, 1, GL_SHORT, 0, (GLshort[]){-7, 9});
	glNewList(1, GL_COMPILE);
	glDrawArrays(GL_POINTS, 0, 2);
	glEndList();
	RECORD(GL_POINTS, glCallList(1));
	EXPECT_WORDS(buffer, -7, 0, 0, 1, 9, 0, 0, 1);
}

TEST(the_vertex_id_is_the_index_with_the_base_even_in_a_sparse_client_array) {
	static GLint values[100000];
	use_330(.vertex = "layout(location = 0) in int x; out ivec2 y; void main() { y = ivec2(x, gl_VertexID); }", .recorded = {"y"});
	GLuint buffer = feedback_buffer(0, 8);
	values[5] = 1, values[6] = 2, values[99992] = 3;
	glEnableVertexAttribArray(0);
	glVertexAttribIPointer(0, 1, GL_INT, 0, values);
	RECORD(GL_POINTS, glDrawArrays(GL_POINTS, 5, 2));
	EXPECT_WORDS(buffer, 1, 5, 2, 6);
	RECORD(GL_POINTS, glDrawElementsInstancedBaseVertex(GL_POINTS, 2, GL_UNSIGNED_INT, (GLuint[]){99990, 3}, 2, 2));
	EXPECT_WORDS(buffer, 3, 99992, 1, 5, 3, 99992, 1, 5);
}

CORE_TEST(an_array_that_the_shader_does_not_read_does_not_limit_a_draw) {
	bind_new_vertex_array();
	use_330(.vertex = VERTEX_ID, .recorded = {"id"});
	bind_new_buffer(GL_ARRAY_BUFFER, 16, NULL);
	glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
	glEnableVertexAttribArray(0);
	GLuint buffer = feedback_buffer(0, 20000);
	RECORD(GL_POINTS, glDrawArrays(GL_POINTS, 0, 20000));
	EXPECT_EQ(words_of(buffer)[19999], 19999);
}

CORE_TEST(a_core_context_has_no_default_vertex_array_and_no_ungenerated_names) {
	use_330(.vertex = VERTEX_ID);
	bind_new_buffer(GL_ARRAY_BUFFER, 16, NULL);
	EXPECT_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindBuffer(GL_ARRAY_BUFFER, 77), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindBufferBase(GL_UNIFORM_BUFFER, 0, 77), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 77), GL_INVALID_OPERATION);
	bind_new_vertex_array();
	EXPECT_ERROR(glDrawArrays(GL_QUADS, 0, 4), GL_INVALID_ENUM);
	glBindBuffer(GL_ARRAY_BUFFER, 0);
	EXPECT_ERROR(glVertexAttribPointer(0, 1, GL_BYTE, GL_FALSE, 0, "a"), GL_INVALID_OPERATION);

	GLfloat current[4];
	glVertexAttrib2f(0, 3, 4);
	glGetVertexAttribfv(0, GL_CURRENT_VERTEX_ATTRIB, current);
	EXPECT_BYTES(current, ((GLfloat[]){3, 4, 0, 1}), sizeof current);
}

CORE_TEST(every_point_of_a_core_context_is_a_sprite) {
	bind_new_vertex_array();
	use_330(.vertex = VERTEX_ID, .fragment = "out vec4 color; void main() { color = vec4(gl_PointCoord, 0, 1); }");
	glPointSize(4);
	glDrawArrays(GL_POINTS, 0, 1);
	EXPECT_COLOR(pixel_at(30, 30), .125, .875, 0, 1);
}
