// Vertex arrays (GL 2.1, 2.8).
#include "programs.h"

static const GLfloat square[] = {-1, -1, 1, -1, 1, 1, -1, 1};

static void use_square(void) {
	glVertexPointer(2, GL_FLOAT, 0, square);
	glEnableClientState(GL_VERTEX_ARRAY);
}

// expect_square draws four vertices in each of the ways that read arrays.
static void expect_square(Color want) {
	for (int way = 0; way < 3; way++) {
		clear_to(BLACK);
		if (way == 0) {
			glDrawArrays(GL_QUADS, 0, 4);
		} else if (way == 1) {
			glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 2, 2, 3, 0});
		} else {
			glBegin(GL_QUADS);
			for (int i = 0; i < 4; i++)
				glArrayElement(i);
			glEnd();
		}
		EXPECT_EQ(count_pixels(want), ALL_PIXELS);
	}
}

#define FOUR(type, ...) (const type[]){__VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__}

TEST(colours_of_every_type_are_normalised) {
	const struct {
		GLenum type;
		const void *data;
	} cases[] = {
		{GL_BYTE, FOUR(GLbyte, 127, 51, -128)},         {GL_UNSIGNED_BYTE, FOUR(GLubyte, 255, 102, 0)},
		{GL_SHORT, FOUR(GLshort, 32767, 13107, -5)},    {GL_UNSIGNED_SHORT, FOUR(GLushort, 65535, 26214, 0)},
		{GL_INT, FOUR(GLint, INT32_MAX, 858993459, 0)}, {GL_UNSIGNED_INT, FOUR(GLuint, UINT32_MAX, 1717986918, 0)},
		{GL_FLOAT, FOUR(GLfloat, 7, .4, -1)},           {GL_DOUBLE, FOUR(GLdouble, 1, .4, 0)},
	};
	use_square();
	glEnableClientState(GL_COLOR_ARRAY);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("type %#x", cases[i].type);
		glColorPointer(3, cases[i].type, 0, cases[i].data);
		expect_square((Color){1, .4, 0, 1});
	}
}

// This is the rule of GL 4.2, 2.1.2, on which programs rely in every version.
TEST(a_signed_zero_is_exactly_zero_and_the_two_least_values_are_minus_one) {
	const struct {
		GLenum type;
		const void *data;
	} cases[] = {
		{GL_BYTE, FOUR(GLbyte, 0, INT8_MIN, -INT8_MAX, INT8_MAX)},
		{GL_SHORT, FOUR(GLshort, 0, INT16_MIN, -INT16_MAX, INT16_MAX)},
		{GL_INT, FOUR(GLint, 0, INT32_MIN, -INT32_MAX, INT32_MAX)},
	};
	use_square();
	GLuint program = use_glsl("attribute vec4 a; void main() {"
	                          "gl_Position = gl_Vertex; gl_FrontColor = vec4(a.x == 0., lessThan(abs(a.yzw - vec3(-1, -1, 1)), vec3(1e-6))); }", NULL);
	GLint index = glGetAttribLocation(program, "a");
	glEnableVertexAttribArray(index);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("type %#x", cases[i].type);
		glVertexAttribPointer(index, 4, cases[i].type, GL_TRUE, 0, cases[i].data);
		expect_square((Color){WHITE});
	}
}

TEST(positions_of_every_type_are_not_normalised) {
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_SHORT, 0, (GLshort[]){-1, -1, 1, -1, 1, 1, -1, 1});
	glDrawArrays(GL_QUADS, 0, 4);
	EXPECT_EQ(count_pixels((Color){WHITE}), ALL_PIXELS);
	const GLint ints[] = {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0};
	glVertexPointer(3, GL_INT, 0, ints);
	expect_square((Color){WHITE});
	const GLdouble doubles[] = {-3, -3, 0, 3, 2, -2, 0, 2, .5, .5, 0, .5, -1, 1, 0, 1};
	glVertexPointer(4, GL_DOUBLE, 0, doubles);
	expect_square((Color){WHITE});
}

TEST(a_disabled_array_gives_the_current_value) {
	use_square();
	glColorPointer(4, GL_FLOAT, 0, FOUR(GLfloat, RED));
	glColor4f(BLUE);
	expect_square((Color){BLUE});
}

TEST(arrays_are_read_before_the_draw_returns) {
	GLfloat colors[] = {GREEN, GREEN, GREEN, GREEN};
	GLushort indices[] = {0, 1, 2, 3};
	use_square();
	glColorPointer(4, GL_FLOAT, 0, colors);
	glEnableClientState(GL_COLOR_ARRAY);
	glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, indices);
	memset(colors, 0, sizeof colors);
	memset(indices, 0, sizeof indices);
	EXPECT_EQ(count_pixels((Color){GREEN}), ALL_PIXELS);
}

TEST(interleaved_arrays_share_one_stride) {
	struct {
		GLfloat s, t;
		GLubyte color[4];
		GLfloat x, y, z;
	} vertices[4];
	for (int i = 0; i < 4; i++)
		vertices[i] = (__typeof__(*vertices)){.5, .25, {255, 255, 255, 102}, square[2 * i], square[2 * i + 1], 0};
	use_coordinate_texture();
	glEnableClientState(GL_NORMAL_ARRAY);
	glInterleavedArrays(GL_T2F_C4UB_V3F, 0, vertices);
	expect_square((Color){.5, .25, 0, .4});
	EXPECT(!glIsEnabled(GL_NORMAL_ARRAY));
	EXPECT_EQ(get_integer(GL_COLOR_ARRAY_STRIDE), sizeof *vertices);
	void *pointer;
	glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
	EXPECT(pointer == &vertices[0].x);
}

TEST(bad_arguments_change_nothing) {
	use_square();
	EXPECT_ERROR(glVertexPointer(1, GL_FLOAT, 0, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glVertexPointer(2, GL_UNSIGNED_BYTE, 0, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertexPointer(2, GL_FLOAT, -1, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glInterleavedArrays(GL_FLOAT, 0, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glDisableClientState(GL_BLEND), GL_INVALID_ENUM);
	EXPECT_ERROR(glDrawArrays(GL_QUADS, 0, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glDrawArrays(GL_TRIANGLE_STRIP_ADJACENCY + 1, 0, 4), GL_INVALID_ENUM);
	EXPECT_ERROR(glDrawElements(GL_QUADS, 4, GL_FLOAT, square), GL_INVALID_ENUM);
	expect_square((Color){WHITE});
}
