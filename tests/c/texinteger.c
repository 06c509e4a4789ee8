// Integer textures (GL 3.3, 3.8, EXT_texture_integer and ARB_texture_rgb10_a2ui). pixel_property_integer.c
// has their uploads and downloads.
#include "lookups.h"

static void one_texel(GLenum internal, GLint r, GLint g, GLint b, GLint a) {
	glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, GL_RGBA_INTEGER, GL_INT, (const GLint[]){r, g, b, a});
	set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
}

static Value sampled(void) { return evaluate("isampler2D", "texture(s, vec2(.5))"); }

TEST(each_base_format_fills_in_zeros_and_the_integer_one) {
	static const struct {
		GLenum internal;
		GLint want[4];
	} cases[] = {
		{GL_R8I, {-2, 0, 0, 1}}, {GL_RG16I, {-2, 3, 0, 1}}, {GL_RGB32I, {-2, 3, 4, 1}}, {GL_RGBA8I, {-2, 3, 4, 5}},
		{GL_ALPHA16I_EXT, {0, 0, 0, 5}}, {GL_LUMINANCE8I_EXT, {-2, -2, -2, 1}}, {GL_LUMINANCE_ALPHA32I_EXT, {-2, -2, -2, 5}},
		{GL_INTENSITY16I_EXT, {-2, -2, -2, -2}},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("format %#x", cases[i].internal);
		one_texel(cases[i].internal, -2, 3, 4, 5);
		expect_ints(HERE(the texel), sampled(), cases[i].want);
	}
}

CORE_TEST(all_bits_of_a_texel_reach_the_shader) {
	one_texel(GL_RGBA32I, 0x7f800001, INT32_MIN, -1, 1); // as floats, a signalling NaN, -0, a NaN and a subnormal
	glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
	set_filters(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
	EXPECT_INTS(sampled(), 0x7f800001, INT32_MIN, -1, 1);
	one_texel(GL_RGB10_A2UI, 1023, 2000, 5, 7);
	EXPECT_INTS(evaluate("usampler2D", "texture(s, vec2(.5))"), 1023, 1023, 5, 3);
}

CORE_TEST(a_swizzle_gives_the_integer_one) {
	one_texel(GL_RG8I, 7, 8, 0, 0);
	glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (const GLint[]){GL_ONE, GL_ALPHA, GL_ZERO, GL_GREEN});
	EXPECT_INTS(sampled(), 1, 1, 0, 8);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_ONE);
	EXPECT_INTS(sampled(), 1, 1, 0, 1);
}

CORE_TEST(a_filter_that_mixes_texels_makes_the_texture_incomplete) {
	static const GLenum filters[][2] = {{GL_NEAREST, GL_LINEAR}, {GL_LINEAR, GL_NEAREST}, {GL_NEAREST_MIPMAP_LINEAR, GL_NEAREST}};
	one_texel(GL_RGBA8I, 7, 7, 7, 7);
	for (int i = 0; i < COUNT(filters); i++) {
		set_filters(GL_TEXTURE_2D, filters[i][0], filters[i][1]);
		EXPECT_INTS(sampled(), 0, 0, 0, 1);
	}
}

CORE_TEST(a_border_colour_stays_integers_and_is_clamped_when_it_is_used) {
	const GLint color[] = {-200, INT32_MAX, 9, 9};
	GLint got[4];
	GLuint sampler;
	one_texel(GL_RG8I, 0, 0, 0, 0);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
	glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, color);
	glGetTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, got);
	EXPECT_BYTES(got, color, sizeof got);
	EXPECT_INTS(evaluate("isampler2D", "texture(s, vec2(2))"), -128, 127, 0, 1);

	one_texel(GL_RGBA16UI, 0, 0, 0, 0);
	glGenSamplers(1, &sampler);
	glBindSampler(0, sampler);
	glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
	glSamplerParameterIuiv(sampler, GL_TEXTURE_MAG_FILTER, (const GLuint[]){GL_NEAREST});
	glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
	glSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR, (const GLuint[]){UINT32_MAX, 1, 2, 3});
	EXPECT_INTS(evaluate("usampler2D", "texture(s, vec2(2))"), 65535, 1, 2, 3);
}

CORE_TEST(a_level_reports_its_types_and_sizes) {
	one_texel(GL_RGB16I, 0, 0, 0, 0);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_BLUE_TYPE), GL_INT);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_BLUE_SIZE), 16);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_TYPE), GL_NONE);
	one_texel(GL_RGB10_A2UI, 0, 0, 0, 0);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_TYPE), GL_UNSIGNED_INT);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_SIZE), 2);
}

TEST(copies_and_reads_clamp_to_their_destination) {
	GLint got[2][4];
	color_framebuffer(GL_RG32I, 0);
	glClearBufferiv(GL_COLOR, 0, (const GLint[]){-300, 300, 0, 0});
	glPixelTransferf(GL_GREEN_SCALE, 0);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8UI, -1, 0, 2, 0);
	glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA_INTEGER, GL_INT, got);
	EXPECT_BYTES(got, ((const GLint[]){0, 0, 0, 0, 0, 255, 0, 1}), sizeof got);
	glReadPixels(0, 0, 1, 1, GL_BGRA_INTEGER, GL_BYTE, got);
	EXPECT_BYTES(got, ((const GLbyte[]){0, 127, -128, 1}), 4);
}

TEST(luminance_is_read_as_a_sum_that_does_not_overflow) {
	static const GLint cases[][4] = {{1, 2, -7, -4}, {INT32_MAX, 1, -1, INT32_MAX}, {INT32_MAX, 1, 0, INT32_MAX}, {INT32_MIN, INT32_MIN, 5, INT32_MIN}};
	GLint got;
	color_framebuffer(GL_RGBA32I, 0);
	for (int i = 0; i < COUNT(cases); i++) {
		glClearBufferiv(GL_COLOR, 0, cases[i]);
		glReadPixels(0, 0, 1, 1, GL_LUMINANCE_INTEGER_EXT, GL_INT, &got);
		EXPECT_EQ(got, cases[i][3]);
	}
}

TEST(integers_and_other_colours_never_meet) {
	GLint data[4] = {0};
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA_INTEGER, GL_INT, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8I, 1, 1, 0, GL_RGBA, GL_INT, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8I, 1, 1, 0, GL_COLOR_INDEX, GL_INT, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8I, 0, 0, 1, 1, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glDrawPixels(1, 1, GL_RGBA_INTEGER, GL_INT, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGBA8I, 1, GL_RGBA, GL_INT, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGBA8, 1, GL_RGBA_INTEGER, GL_INT, data), GL_INVALID_ENUM);
	one_texel(GL_RGBA8I, 0, 0, 0, 0);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_INT, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_INT, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_2D), GL_INVALID_OPERATION);
	color_framebuffer(GL_RGBA8UI, 0);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_INT, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1, 1, 0), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCopyPixels(0, 0, 1, 1, GL_COLOR), GL_INVALID_OPERATION);
}

TEST(version_2_1_has_no_integer_formats) {
	use_gl_version("2.1");
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_R8I, 1, 0, GL_RED, GL_INT, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, GL_RG8, 1, 0, GL_RG_INTEGER, GL_INT, NULL), GL_INVALID_ENUM);
}
