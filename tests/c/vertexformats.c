// Attributes in BGRA order and in packed words (ARB_vertex_array_bgra, ARB_vertex_type_2_10_10_10_rev).
#include "programs.h"

#define SIGNED GL_INT_2_10_10_10_REV
#define UNSIGNED GL_UNSIGNED_INT_2_10_10_10_REV
#define PACK(x, y, z, w) (((x) & 1023u) | ((y) & 1023u) << 10 | ((z) & 1023u) << 20 | ((w) & 3u) << 30)

static void use_point(void) {
	static const GLfloat position[] = {0, 0};
	glPointSize(4);
	glVertexPointer(2, GL_FLOAT, 0, position);
	glEnableClientState(GL_VERTEX_ARRAY);
}

// point_color draws element 0 by glDrawArrays or by glArrayElement.
static Color point_color(bool immediate) {
	clear_to(BLACK);
	if (immediate) {
		glBegin(GL_POINTS);
		glArrayElement(0);
		glEnd();
	} else {
		glDrawArrays(GL_POINTS, 0, 1);
	}
	return pixel_at(WINDOW_SIZE / 2, WINDOW_SIZE / 2);
}

TEST(each_format_gives_its_numbers) {
	static const struct {
		GLint size;
		GLenum type;
		bool normalized;
		GLuint word;
		Color want;
	} cases[] = {
		{GL_BGRA, GL_UNSIGNED_BYTE, true, 0x33ff0066, {1, 0, .4, .2}},
		{4, UNSIGNED, false, PACK(1, 512, 1023, 3), {1, 512, 1023, 3}},
		{4, UNSIGNED, true, PACK(0, 341, 1023, 2), {0, 1. / 3, 1, 2. / 3}},
		{4, SIGNED, false, PACK(-1, -512, 511, -2), {-1, -512, 511, -2}},
		{4, SIGNED, true, PACK(-512, 73, 511, 1), {-1, 1. / 7, 1, 1}},
		{GL_BGRA, UNSIGNED, true, PACK(0, 341, 1023, 1), {1, 1. / 3, 0, 1. / 3}},
		{GL_BGRA, SIGNED, true, PACK(-512, 0, 511, -2), {1, 0, -1, -1}},
	};
	draw_to_floats();
	GLuint program = use_glsl("attribute vec4 a; varying vec4 v; void main() { gl_Position = gl_Vertex; v = a; }",
	                          "varying vec4 v; void main() { gl_FragColor = v; }");
	GLint a = glGetAttribLocation(program, "a"), size;
	use_point();
	glEnableVertexAttribArray(a);
	for (int i = 0; i < 2 * COUNT(cases); i++) {
		describe_case("case %d, immediate %d", i / 2, i % 2);
		Color want = cases[i / 2].want;
		glVertexAttribPointer(a, cases[i / 2].size, cases[i / 2].type, cases[i / 2].normalized, 0, &cases[i / 2].word);
		EXPECT_COLOR_WITHIN(1e-5, point_color(i % 2), want.r, want.g, want.b, want.a);
		glGetVertexAttribiv(a, GL_VERTEX_ATTRIB_ARRAY_SIZE, &size);
		EXPECT_EQ(size, cases[i / 2].size);
	}
}

TEST(both_colours_may_be_in_bgra_order) {
	static const GLubyte primary[] = {0, 0, 255, 51}, secondary[] = {102, 0, 0, 255};
	use_point();
	glColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, 0, primary);
	glSecondaryColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, 0, secondary);
	glEnableClientState(GL_COLOR_ARRAY);
	glEnableClientState(GL_SECONDARY_COLOR_ARRAY);
	glEnable(GL_COLOR_SUM);
	EXPECT_COLOR(point_color(false), 1, 0, .4, .2);
	EXPECT_COLOR(point_color(true), 1, 0, .4, .2);
	EXPECT_EQ(get_integer(GL_COLOR_ARRAY_SIZE), GL_BGRA);
}

TEST(a_size_must_suit_its_type) {
	EXPECT_ERROR(glVertexPointer(GL_BGRA, UNSIGNED, 0, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glColorPointer(GL_BGRA, GL_FLOAT, 0, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, GL_FALSE, 0, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexCoordPointer(3, SIGNED, 0, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glFogCoordPointer(SIGNED, 0, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glNormalPointer(SIGNED, 0, NULL), GL_NO_ERROR);
	EXPECT_ERROR(glColorP4ui(GL_UNSIGNED_INT, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glVertexAttribP1ui(get_integer(GL_MAX_VERTEX_ATTRIBS), SIGNED, GL_TRUE, 0), GL_INVALID_VALUE);
	EXPECT_STATE(GL_CURRENT_COLOR, WHITE);
}

TEST(a_packed_command_takes_its_first_components) {
	GLuint word = PACK(-511, 73, 511, -1);
	GLfloat got[4];
	glNormalP3uiv(SIGNED, &word);
	EXPECT_STATE(GL_CURRENT_NORMAL, -1, 1. / 7, 1);
	glTexCoordP2ui(SIGNED, word);
	EXPECT_STATE(GL_CURRENT_TEXTURE_COORDS, -511, 73, 0, 1);
	glVertexAttribP4uiv(2, UNSIGNED, GL_FALSE, &word);
	glGetVertexAttribfv(2, GL_CURRENT_VERTEX_ATTRIB, got);
	EXPECT_FLOATS(got, 513, 73, 511, 3);

	use_window_coordinates();
	glNewList(1, GL_COMPILE);
	glBegin(GL_QUADS);
	glColorP3ui(UNSIGNED, PACK(0, 1023, 0, 0));
	for (int i = 0; i < 4; i++)
		glVertexP2ui(UNSIGNED, PACK(i == 1 || i == 2 ? 5 : 0, i / 2 * 3, 9, 0));
	glEnd();
	glEndList();
	glCallList(1);
	EXPECT_EQ(count_pixels((Color){GREEN}), 15);
}
