// The queries that take the size of their destination (ARB_robustness).
#include "programs.h"

static GLubyte buffer[256];
static GLuint program;

static void read_pixels(GLsizei size) { glReadnPixelsARB(0, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, size, buffer); }
static void tex_image(GLsizei size) { glGetnTexImageARB(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, size, buffer); }
static void compressed_image(GLsizei size) { glGetnCompressedTexImageARB(GL_TEXTURE_2D, 0, size, buffer); }
static void float_map(GLsizei size) { glGetnMapfvARB(GL_MAP2_VERTEX_3, GL_DOMAIN, size, (GLfloat *)buffer); }
static void double_map(GLsizei size) { glGetnMapdvARB(GL_MAP1_VERTEX_3, GL_COEFF, size, (GLdouble *)buffer); }
static void short_pixel_map(GLsizei size) { glGetnPixelMapusvARB(GL_PIXEL_MAP_R_TO_R, size, (GLushort *)buffer); }
static void stipple(GLsizei size) { glGetnPolygonStippleARB(size, buffer); }
static void color_table(GLsizei size) { glGetnColorTableARB(GL_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_BYTE, size, buffer); }
static void filter(GLsizei size) { glGetnConvolutionFilterARB(GL_CONVOLUTION_1D, GL_RGBA, GL_UNSIGNED_BYTE, size, buffer); }
static void histogram(GLsizei size) { glGetnHistogramARB(GL_HISTOGRAM, GL_FALSE, GL_RGBA, GL_UNSIGNED_BYTE, size, buffer); }
static void minmax(GLsizei size) { glGetnMinmaxARB(GL_MINMAX, GL_FALSE, GL_RGBA, GL_UNSIGNED_BYTE, size, buffer); }
static void float_uniform(GLsizei size) { glGetnUniformfvARB(program, glGetUniformLocation(program, "u"), size, (GLfloat *)buffer); }
static void double_uniform(GLsizei size) { glGetnUniformdvARB(program, glGetUniformLocation(program, "u"), size, (GLdouble *)buffer); }

static void filter_row(GLsizei size) {
	GLubyte column[12];
	glGetnSeparableFilterARB(GL_SEPARABLE_2D, GL_RGBA, GL_UNSIGNED_BYTE, size, buffer, sizeof column, column, NULL);
}

static void filter_column(GLsizei size) {
	GLubyte row[8];
	glGetnSeparableFilterARB(GL_SEPARABLE_2D, GL_RGBA, GL_UNSIGNED_BYTE, sizeof row, row, size, buffer, NULL);
}

TEST(an_answer_is_written_only_if_it_fits) {
	const GLubyte zeros[64] = {0};
	glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 0, GL_RED, GL_UNSIGNED_BYTE, zeros);
	glColorTable(GL_COLOR_TABLE, GL_RGBA, 4, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
	glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, 3, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
	glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGBA, 2, 3, GL_RGBA, GL_UNSIGNED_BYTE, zeros, zeros);
	glHistogram(GL_HISTOGRAM, 4, GL_RGBA, GL_FALSE);
	program = use_glsl(NULL, "uniform vec3 u; void main() { gl_FragColor = u.xyzz; }");
	const struct {
		void (*query)(GLsizei);
		int size;
	} cases[] = {
		{read_pixels, 12 + 9}, // The last row has no padding.
		{tex_image, 64}, {compressed_image, 8}, {float_map, 16}, {double_map, 24}, {short_pixel_map, 2}, {stipple, 128},
		{color_table, 16}, {filter, 12}, {filter_row, 8}, {filter_column, 12}, {histogram, 16}, {minmax, 8},
		{float_uniform, 12}, {double_uniform, 24},
	};
	GLubyte untouched[sizeof buffer];
	memset(untouched, 0x5A, sizeof untouched);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("query %d", i);
		int size = cases[i].size;
		memcpy(buffer, untouched, sizeof buffer);
		EXPECT_ERROR(cases[i].query(size - 1), GL_INVALID_OPERATION);
		EXPECT_ERROR(cases[i].query(-1), GL_INVALID_OPERATION);
		EXPECT_BYTES(buffer, untouched, sizeof buffer);
		EXPECT_ERROR(cases[i].query(size), GL_NO_ERROR);
		EXPECT(buffer[size - 1] != 0x5A && buffer[size] == 0x5A);
	}
}

CORE_TEST(a_pack_buffer_is_bounded_by_its_own_size) {
	GLuint pack;
	glGenBuffers(1, &pack);
	glBindBuffer(GL_PIXEL_PACK_BUFFER, pack);
	glBufferData(GL_PIXEL_PACK_BUFFER, 16, NULL, GL_STREAM_READ);
	EXPECT_ERROR(glReadnPixelsARB(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, 0, NULL), GL_NO_ERROR);
	EXPECT_ERROR(glReadnPixelsARB(0, 0, 2, 3, GL_RGBA, GL_UNSIGNED_BYTE, 100, NULL), GL_INVALID_OPERATION);
}

CORE_TEST(a_context_is_never_reset) {
	EXPECT_EQ(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
	EXPECT_EQ(get_integer(GL_RESET_NOTIFICATION_STRATEGY_ARB), GL_NO_RESET_NOTIFICATION_ARB);
}
