// Each error of glTexImage1D, glTexImage2D and glCopyTexImage1D, with its exact code. None changes the texture.
#include "textures.h"

enum { MAX_SIZE = 16384, MAX_LEVEL = 14 };

typedef struct {
	GLint level, internal, size, border;
	GLenum format, type, error;
} Call;

#define BYTES GL_RGBA, GL_UNSIGNED_BYTE

static const Call BAD_CALLS[] = {
	{0, GL_RGBA, 2, 0, 0x1234, GL_UNSIGNED_BYTE, GL_INVALID_ENUM},
	{0, GL_RGBA, 2, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, GL_INVALID_ENUM},
	{0, GL_RGBA, 2, 0, GL_STENCIL_INDEX, GL_BITMAP, GL_INVALID_ENUM},
	{0, GL_INTENSITY, 2, 0, GL_INTENSITY, GL_UNSIGNED_BYTE, GL_INVALID_ENUM},
	{0, GL_RGBA, 2, 0, GL_RGBA8, GL_UNSIGNED_BYTE, GL_INVALID_ENUM},
	{0, GL_RGBA, 2, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, GL_INVALID_ENUM},
	{0, GL_RGBA, 2, 0, GL_RGBA, GL_DOUBLE, GL_INVALID_ENUM},
	{0, GL_RGBA, 2, 0, GL_RGBA, GL_BITMAP, GL_INVALID_ENUM},
	{0, GL_DEPTH_COMPONENT, 2, 0, GL_DEPTH_COMPONENT, GL_BITMAP, GL_INVALID_ENUM},
	{-1, GL_RGBA, 2, 0, BYTES, GL_INVALID_VALUE},
	{MAX_LEVEL + 1, GL_RGBA, 1, 0, BYTES, GL_INVALID_VALUE},
	{INT32_MAX, GL_RGBA, 1, 0, BYTES, GL_INVALID_VALUE},
	{0, 0, 2, 0, BYTES, GL_INVALID_VALUE},
	{0, 5, 2, 0, BYTES, GL_INVALID_VALUE},
	{0, -1, 2, 0, BYTES, GL_INVALID_VALUE},
	{0, GL_BGRA, 2, 0, BYTES, GL_INVALID_VALUE},
	{0, GL_RGBA8UI, 2, 0, BYTES, GL_INVALID_VALUE},
	{0, GL_COMPRESSED_RGBA_BPTC_UNORM, 4, 0, BYTES, GL_INVALID_VALUE},
	{0, GL_RGBA, -1, 0, BYTES, GL_INVALID_VALUE},
	{0, GL_RGBA, INT32_MIN, 1, BYTES, GL_INVALID_VALUE},
	{0, GL_RGBA, 1, 1, BYTES, GL_INVALID_VALUE},
	{0, GL_RGBA, 6, 2, BYTES, GL_INVALID_VALUE},
	{0, GL_RGBA, 2, -1, BYTES, GL_INVALID_VALUE},
	{0, GL_RGBA, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, GL_INVALID_OPERATION},
	{0, GL_DEPTH_COMPONENT, 2, 0, GL_LUMINANCE, GL_FLOAT, GL_INVALID_OPERATION},
	{0, GL_DEPTH_COMPONENT16, 2, 0, BYTES, GL_INVALID_OPERATION},
	{0, GL_DEPTH_COMPONENT24, 2, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION},
	{0, GL_DEPTH_COMPONENT24, 2, 0, GL_STENCIL_INDEX, GL_INT, GL_INVALID_OPERATION},
	{0, GL_DEPTH_COMPONENT32, 2, 0, GL_RED, GL_FLOAT, GL_INVALID_OPERATION},
	{0, GL_RGBA, 2, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION},
	{0, GL_DEPTH24_STENCIL8, 2, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION},
};

static const GLubyte DATA[1024];

static void define(GLenum target, Call c) {
	if (target == GL_TEXTURE_1D || target == GL_PROXY_TEXTURE_1D)
		glTexImage1D(target, c.level, c.internal, c.size, c.border, c.format, c.type, DATA);
	else
		glTexImage2D(target, c.level, c.internal, c.size, c.size, c.border, c.format, c.type, DATA);
}

static void use_green(GLenum target) {
	solid_image(target, 0, 1, 1, GREEN);
	use_texture(target, GL_NEAREST, GL_REPEAT);
}

static const GLenum TARGETS[][2] = {{GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D}, {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D}};

TEST(bad_arguments_fail_for_textures_and_proxies_alike) {
	use_gl_version("2.1");
	for (int t = 0; t < COUNT(TARGETS); t++) {
		use_green(TARGETS[t][0]);
		for (int i = 0; i < COUNT(BAD_CALLS); i++) {
			describe_case("target %#x, call %d", TARGETS[t][0], i);
			EXPECT_ERROR(define(TARGETS[t][0], BAD_CALLS[i]), BAD_CALLS[i].error);
			EXPECT_ERROR(define(TARGETS[t][1], BAD_CALLS[i]), BAD_CALLS[i].error);
			EXPECT_COLOR(sample_2d(0, 0), 0, 1, 0, 1);
		}
	}
}

TEST(each_command_takes_only_its_own_targets) {
	static const GLenum not_1d[] = {0, GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP_POSITIVE_X};
	static const GLenum not_2d[] = {0, GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};
	for (int i = 0; i < COUNT(not_1d); i++) {
		describe_case("target %d", i);
		EXPECT_ERROR(glTexImage1D(not_1d[i], 0, GL_RGBA, 1, 0, BYTES, DATA), GL_INVALID_ENUM);
		EXPECT_ERROR(glCopyTexImage1D(not_1d[i], 0, GL_RGBA, 0, 0, 1, 0), GL_INVALID_ENUM);
		EXPECT_ERROR(glTexImage2D(not_2d[i], 0, GL_RGBA, 1, 1, 0, BYTES, DATA), GL_INVALID_ENUM);
	}
	EXPECT_ERROR(glCopyTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 0, 0, 1, 0), GL_INVALID_ENUM);
}

TEST(the_size_limit_leaves_room_for_a_border_and_halves_with_each_level) {
	EXPECT_EQ(get_integer(GL_MAX_TEXTURE_SIZE), MAX_SIZE);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, MAX_SIZE + 2, 1, BYTES, NULL), GL_NO_ERROR);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, MAX_SIZE + 3, 1, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, MAX_SIZE + 1, 0, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, MAX_LEVEL, GL_RGBA, 1, 0, BYTES, NULL), GL_NO_ERROR);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, MAX_LEVEL, GL_RGBA, 2, 0, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, MAX_SIZE + 3, 0, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, -1, 0, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, INT32_MAX, INT32_MAX, 0, BYTES, DATA), GL_INVALID_VALUE);
}

TEST(a_packed_type_needs_a_format_with_as_many_components) {
	static const GLenum formats[] = {GL_RGB, GL_RGBA, GL_BGRA, GL_BGR, GL_RED, GL_LUMINANCE_ALPHA, GL_COLOR_INDEX};
	static const GLenum types[] = {
		GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV,
		GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_SHORT_1_5_5_5_REV,
		GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV,
	};
	for (int t = 0; t < COUNT(types); t++)
		for (int f = 0; f < COUNT(formats); f++) {
			bool matches = t < 4 ? formats[f] == GL_RGB : formats[f] == GL_RGBA || formats[f] == GL_BGRA;
			describe_case("format %#x, type %#x", formats[f], types[t]);
			EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 2, 0, formats[f], types[t], DATA), matches ? GL_NO_ERROR : GL_INVALID_OPERATION);
		}
}

TEST(copy_errors) {
	static const GLint bad[][4] = { // level, internal format, width, border
		{-1, GL_RGB, 2, 0}, {MAX_LEVEL + 1, GL_RGB, 1, 0}, {0, 1, 2, 0}, {0, 2, 2, 0}, {0, 3, 2, 0}, {0, 4, 2, 0},
		{0, GL_BGR, 2, 0}, {0, GL_RGB, -1, 0}, {0, GL_RGB, MAX_SIZE + 3, 1}, {0, GL_RGB, 6, 2}, {0, GL_RGB, 2, -1},
	};
	use_green(GL_TEXTURE_1D);
	for (int i = 0; i < COUNT(bad); i++) {
		describe_case("call %d", i);
		EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, bad[i][0], bad[i][1], 0, 0, bad[i][2], bad[i][3]), GL_INVALID_VALUE);
		EXPECT_COLOR(sample_1d(0), 0, 1, 0, 1);
	}
}

TEST(none_works_between_begin_and_end) {
	use_green(GL_TEXTURE_1D);
	Call good = {0, GL_RGBA, 1, 0, BYTES, GL_NO_ERROR};
	EXPECT_ERROR((glBegin(GL_POINTS), define(GL_TEXTURE_1D, good), glEnd()), GL_INVALID_OPERATION);
	EXPECT_ERROR((glBegin(GL_POINTS), define(GL_TEXTURE_2D, good), glEnd()), GL_INVALID_OPERATION);
	EXPECT_ERROR((glBegin(GL_POINTS), glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 1, 0), glEnd()), GL_INVALID_OPERATION);
	EXPECT_COLOR(sample_1d(0), 0, 1, 0, 1);
}
