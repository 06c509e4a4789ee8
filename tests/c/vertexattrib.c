// Generic vertex attributes (GL 2.1, 2.7, 2.8 and 6.1.14).
#include "programs.h"

static const GLfloat corners[] = {-1, -1, 1, -1, 1, 1, -1, 1};
static const GLubyte greens[] = {0, 255, 0, 255, 0, 255, 0, 255};

#define COLOR_FROM_7 "MOV result.position, vertex.attrib[0]; MOV result.color, vertex.attrib[7];"

static Floats attribute(GLuint index, GLenum name) {
	Floats got = {{0}};
	glGetVertexAttribfv(index, name, got.values);
	return got;
}

TEST(current_values_are_filled_up_and_normalised_by_the_command) {
	EXPECT_FLOATS(attribute(15, GL_CURRENT_VERTEX_ATTRIB).values, 0, 0, 0, 1);
	glVertexAttrib2s(3, 5, -6);
	EXPECT_FLOATS(attribute(3, GL_CURRENT_VERTEX_ATTRIB).values, 5, -6, 0, 1);
	glVertexAttrib4ubv(3, greens);
	EXPECT_FLOATS(attribute(3, GL_CURRENT_VERTEX_ATTRIB).values, 0, 255, 0, 255);
	glPushAttrib(GL_CURRENT_BIT);
	glVertexAttrib4Nubv(3, greens);
	EXPECT_FLOATS(attribute(3, GL_CURRENT_VERTEX_ATTRIB).values, 0, 1, 0, 1);
	glPopAttrib();
	EXPECT_FLOATS(attribute(3, GL_CURRENT_VERTEX_ATTRIB).values, 0, 255, 0, 255);
	EXPECT_STATE(GL_CURRENT_COLOR, WHITE);
	EXPECT_ERROR(attribute(0, GL_CURRENT_VERTEX_ATTRIB), GL_INVALID_OPERATION);
	EXPECT_ERROR(glVertexAttrib1f(get_integer(GL_MAX_VERTEX_ATTRIBS), 0), GL_INVALID_VALUE);
}

TEST(arrays_keep_their_description) {
	EXPECT_FLOATS(attribute(2, GL_VERTEX_ATTRIB_ARRAY_SIZE).values, 4);
	EXPECT_FLOATS(attribute(2, GL_VERTEX_ATTRIB_ARRAY_TYPE).values, GL_FLOAT);
	glBindBuffer(GL_ARRAY_BUFFER, 9);
	glVertexAttribPointer(2, 3, GL_SHORT, GL_TRUE, 20, (void *)8);
	glEnableVertexAttribArray(2);
	EXPECT_ERROR(glVertexAttribPointer(2, 5, GL_FLOAT, GL_FALSE, 0, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glVertexAttribPointer(2, 4, GL_RGBA, GL_FALSE, 0, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glEnableVertexAttribArray(16), GL_INVALID_VALUE);
	const GLenum state[][2] = {
		{GL_VERTEX_ATTRIB_ARRAY_ENABLED, 1}, {GL_VERTEX_ATTRIB_ARRAY_SIZE, 3}, {GL_VERTEX_ATTRIB_ARRAY_TYPE, GL_SHORT},
		{GL_VERTEX_ATTRIB_ARRAY_NORMALIZED, 1}, {GL_VERTEX_ATTRIB_ARRAY_STRIDE, 20}, {GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING, 9},
	};
	for (int i = 0; i < COUNT(state); i++)
		EXPECT_EQ(attribute(2, state[i][0]).values[0], state[i][1]);
	void *pointer;
	glGetVertexAttribPointerv(2, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
	EXPECT(pointer == (void *)8);
}

TEST(attribute_0_is_the_position) {
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++)
		glVertexAttrib2fv(0, &corners[2 * i]);
	glEnd();
	EXPECT_EQ(count_pixels((Color){WHITE}), ALL_PIXELS);
	glVertexPointer(2, GL_FLOAT, 0, (const GLfloat[8]){0});
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
	glEnableVertexAttribArray(0);
	glColor4f(GREEN);
	glDrawArrays(GL_QUADS, 0, 4);
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS);
}

TEST(a_program_reads_the_array_or_else_the_current_value) {
	use_arb_vertex("MOV result.position, vertex.attrib[6]; MUL result.color, vertex.attrib[7], vertex.attrib[0];");
	glVertexAttrib4f(0, 1, .5, 1, 1);
	glVertexAttribPointer(6, 2, GL_FLOAT, GL_FALSE, 0, corners);
	glEnableVertexAttribArray(6);
	glVertexAttribPointer(7, 2, GL_UNSIGNED_BYTE, GL_TRUE, 0, greens);
	glVertexAttrib3f(7, 0, 0, 1);
	glDrawArrays(GL_QUADS, 0, 4);
	EXPECT_COLOR(pixel_at(1, 1), BLUE);
	glEnableVertexAttribArray(7);
	glDrawArrays(GL_QUADS, 0, 4);
	EXPECT_COLOR(pixel_at(1, 1), 0, .5, 0, 1);
	glVertexAttribPointer(7, 2, GL_UNSIGNED_BYTE, GL_FALSE, 0, greens);
	glDrawArrays(GL_QUADS, 0, 4);
	EXPECT_COLOR(pixel_at(1, 1), GREEN);
}

TEST(display_lists_of_any_length_keep_generic_attributes) {
	use_arb_vertex(COLOR_FROM_7);
	glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
	glVertexAttribPointer(7, 2, GL_UNSIGNED_BYTE, GL_TRUE, 0, greens);
	for (int quads = 1; quads <= 100; quads *= 100) {
		glEnableVertexAttribArray(0);
		glEnableVertexAttribArray(7);
		glNewList(1, GL_COMPILE);
		for (int i = 0; i < quads; i++)
			glDrawArrays(GL_QUADS, 0, 4);
		glEndList();
		glDisableVertexAttribArray(0);
		glDisableVertexAttribArray(7);
		glVertexAttrib1f(7, 1);
		clear_to(BLACK);
		glCallList(1);
		EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS);
	}
}

TEST(attribute_variables_go_where_they_are_bound) {
	GLuint program = linked("attribute mat2 m; attribute float unused;"
	                        "void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(m[0], m[1]); }", NULL);
	glBindAttribLocation(program, 9, "m");
	EXPECT_ERROR(glBindAttribLocation(program, 1, "gl_Color"), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindAttribLocation(program, 16, "m"), GL_INVALID_VALUE);
	EXPECT(glGetAttribLocation(program, "m") != 9);
	glLinkProgram(program);
	EXPECT_EQ(glGetAttribLocation(program, "m"), 9);
	EXPECT_EQ(glGetAttribLocation(program, "unused"), -1);
	EXPECT_EQ(glGetAttribLocation(program, "gl_Vertex"), -1);
	EXPECT_EQ(program_parameter(program, GL_ACTIVE_ATTRIBUTES), 2);
	EXPECT_EQ(program_parameter(program, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH), sizeof "gl_Vertex");
	glUseProgram(program);
	glVertexAttrib2f(9, .2, .4);
	glVertexAttrib2f(10, .6, .8);
	EXPECT_COLOR(filled(), .2, .4, .6, .8);
}
