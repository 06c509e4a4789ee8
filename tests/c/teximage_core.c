// glTexImage1D, glTexImage2D and glCopyTexImage1D in a core profile, as the OpenGL 4 reference page of the
// first has them. The property tests have every format and type, under random store modes.
#include "lookups.h"

static const GLenum TARGETS[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D};

enum { REAL_TARGETS = 2 };

// row_image defines an image of one row, with the command for the target's dimensions.
static void row_image(GLenum target, int level, GLint internal, int width, int border, GLenum format, GLenum type, const void *data) {
	describe_case("target %#x, internal format %#x, format %#x, type %#x", target, internal, format, type);
	if (target == GL_TEXTURE_1D || target == GL_PROXY_TEXTURE_1D)
		glTexImage1D(target, level, internal, width, border, format, type, data);
	else
		glTexImage2D(target, level, internal, width, 1 + 2 * border, border, format, type, data);
}

static void define(GLenum target, GLint internal, GLenum format, GLenum type) { row_image(target, 0, internal, 4, 0, format, type, NULL); }

// A Row is one of the page's tables of internal formats, with the least bits of red, green, blue and alpha.
typedef struct {
	GLenum name, type;
	int bits[4];
} Row;

#define UNORM GL_UNSIGNED_NORMALIZED
#define SNORM GL_SIGNED_NORMALIZED
#define FOUR(suffix, type, n) \
	{GL_R##suffix, type, {n}}, {GL_RG##suffix, type, {n, n}}, {GL_RGB##suffix, type, {n, n, n}}, {GL_RGBA##suffix, type, {n, n, n, n}}

static const Row COLOR_FORMATS[] = {
	{GL_RED, UNORM, {8}}, {GL_RG, UNORM, {8, 8}}, {GL_RGB, UNORM, {8, 8, 8}}, {GL_RGBA, UNORM, {8, 8, 8, 8}},
	FOUR(8, UNORM, 8), FOUR(16, UNORM, 16), FOUR(8_SNORM, SNORM, 8), FOUR(16_SNORM, SNORM, 16), FOUR(16F, GL_FLOAT, 16), FOUR(32F, GL_FLOAT, 32),
	FOUR(8I, GL_INT, 8), FOUR(16I, GL_INT, 16), FOUR(32I, GL_INT, 32),
	FOUR(8UI, GL_UNSIGNED_INT, 8), FOUR(16UI, GL_UNSIGNED_INT, 16), FOUR(32UI, GL_UNSIGNED_INT, 32),
	{GL_R3_G3_B2, UNORM, {3, 3, 2}}, {GL_RGB4, UNORM, {4, 4, 4}}, {GL_RGB5, UNORM, {5, 5, 5}}, {GL_RGB10, UNORM, {10, 10, 10}},
	{GL_RGB12, UNORM, {12, 12, 12}}, {GL_RGBA2, UNORM, {2, 2, 2, 2}}, {GL_RGBA4, UNORM, {4, 4, 4, 4}}, {GL_RGB5_A1, UNORM, {5, 5, 5, 1}},
	{GL_RGB10_A2, UNORM, {10, 10, 10, 2}}, {GL_RGB10_A2UI, GL_UNSIGNED_INT, {10, 10, 10, 2}}, {GL_RGBA12, UNORM, {12, 12, 12, 12}},
	{GL_SRGB8, UNORM, {8, 8, 8}}, {GL_SRGB8_ALPHA8, UNORM, {8, 8, 8, 8}}, {GL_R11F_G11F_B10F, GL_FLOAT, {11, 11, 10}}, {GL_RGB9_E5, GL_FLOAT, {9, 9, 9}},
};

static bool is_integer(const Row *f) { return f->type == GL_INT || f->type == GL_UNSIGNED_INT; }

static void expect_format(GLenum target, const Row *f) {
	EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_INTERNAL_FORMAT), f->name);
	EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_WIDTH), 4);
	EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_HEIGHT), 1);
	for (int c = 0; c < 4; c++) {
		int size = level_parameter(target, 0, GL_TEXTURE_RED_SIZE + c);
		EXPECT(f->bits[c] ? size >= f->bits[c] : size == 0);
		EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_RED_TYPE + c), f->bits[c] ? f->type : GL_NONE);
	}
}

CORE_TEST(each_base_and_sized_format_has_its_components) {
	for (const Row *f = COLOR_FORMATS; f < COLOR_FORMATS + COUNT(COLOR_FORMATS); f++) {
		for (int i = 0; i < COUNT(TARGETS); i++) {
			define(TARGETS[i], f->name, is_integer(f) ? GL_RGBA_INTEGER : GL_RGBA, GL_UNSIGNED_BYTE);
			expect_format(TARGETS[i], f);
		}
		define(GL_TEXTURE_1D, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_FLOAT);
		color_framebuffer(is_integer(f) ? GL_RGBA8I : GL_RGBA8, 0);
		glCopyTexImage1D(GL_TEXTURE_1D, 0, f->name, 0, 0, 4, 0);
		expect_format(GL_TEXTURE_1D, f);
	}
}

CORE_TEST(a_generic_compressed_format_becomes_its_base_format) {
	static const GLenum formats[][2] = {
		{GL_COMPRESSED_RED, GL_RED}, {GL_COMPRESSED_RG, GL_RG}, {GL_COMPRESSED_RGB, GL_RGB}, {GL_COMPRESSED_RGBA, GL_RGBA},
		{GL_COMPRESSED_SRGB, GL_RGB}, {GL_COMPRESSED_SRGB_ALPHA, GL_RGBA},
	};
	for (int i = 0; i < COUNT(formats) * COUNT(TARGETS); i++) {
		GLenum target = TARGETS[i % COUNT(TARGETS)];
		define(target, formats[i / COUNT(TARGETS)][0], GL_RGBA, GL_FLOAT);
		EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_INTERNAL_FORMAT), formats[i / COUNT(TARGETS)][1]);
		EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_COMPRESSED), GL_FALSE);
	}
}

CORE_TEST(a_specific_compressed_format_needs_two_dimensions) {
	static const GLenum formats[] = {
		GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_SIGNED_RED_RGTC1, GL_COMPRESSED_RG_RGTC2, GL_COMPRESSED_SIGNED_RG_RGTC2,
		GL_COMPRESSED_RGBA_BPTC_UNORM, GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM, GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT,
	};
	for (int i = 0; i < COUNT(formats); i++) {
		EXPECT_ERROR(define(GL_TEXTURE_1D, formats[i], GL_RGBA, GL_FLOAT), GL_INVALID_ENUM);
		EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, formats[i], 0, 0, 4, 0), GL_INVALID_ENUM);
		row_image(GL_TEXTURE_2D, 0, formats[i], 1, 0, GL_RED, GL_FLOAT, (const GLfloat[]){1});
		EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), formats[i]);
		EXPECT_COLOR_WITHIN(.02, texel_at(GL_TEXTURE_2D, 0, 0), 1, 0, 0, 1);
	}
	EXPECT_ERROR(glCompressedTexImage3D(GL_TEXTURE_3D, 0, formats[0], 4, 4, 1, 0, 8, NULL), GL_INVALID_OPERATION);
}

CORE_TEST(each_format_assembles_an_element_and_is_clamped) {
	static const struct {
		GLenum format;
		Color want;
	} cases[] = {
		{GL_RED, {.2, 0, 0, 1}}, {GL_RG, {.2, 1, 0, 1}}, {GL_RGB, {.2, 1, 0, 1}}, {GL_BGR, {0, 1, .2, 1}},
		{GL_RGBA, {.2, 1, 0, .6}}, {GL_BGRA, {0, 1, .2, .6}},
	};
	for (int i = 0; i < COUNT(cases) * REAL_TARGETS; i++) {
		Color want = cases[i / 2].want;
		row_image(TARGETS[i % 2], 0, GL_RGBA, 1, 0, cases[i / 2].format, GL_FLOAT, (const GLfloat[]){.2, 3, -1, .6});
		EXPECT_COLOR(texel_at(TARGETS[i % 2], 0, 0), want.r, want.g, want.b, want.a);
	}
}

CORE_TEST(elements_run_from_left_to_right_and_each_level_has_its_own) {
	row_image(GL_TEXTURE_1D, 0, GL_R8, 3, 0, GL_RED, GL_FLOAT, (const GLfloat[]){.2, .4, .6});
	row_image(GL_TEXTURE_1D, 1, GL_R8, 1, 0, GL_RED, GL_FLOAT, (const GLfloat[]){.8});
	set_filters(GL_TEXTURE_1D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
	EXPECT_COLOR(evaluate("sampler1D", "vec4(texture(s, .1).r, texture(s, .5).r, texture(s, .9).r, textureLod(s, 0., 1.).r)").color, .2, .4, .6, .8);
}

CORE_TEST(a_copy_runs_from_left_to_right_and_keeps_the_components_of_its_format) {
	glEnable(GL_SCISSOR_TEST);
	glScissor(5, 7, 1, 1);
	clear_to(.2, .4, .6, .8);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RG, 3, 7, 3, 0);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 1), 0, 0, 0, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 2), .2, .4, 0, 1);
}

CORE_TEST(srgb_colours_are_decoded_and_alpha_is_not) {
	static const GLenum formats[] = {GL_SRGB, GL_SRGB8, GL_SRGB_ALPHA, GL_SRGB8_ALPHA8};
	for (int i = 0; i < COUNT(formats); i++) {
		row_image(GL_TEXTURE_1D, 0, formats[i], 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (const GLubyte[]){10, 128, 255, 128});
		EXPECT_COLOR_WITHIN(1e-4, evaluate("sampler1D", "texture(s, .5)").color,
			10 / 255. / 12.92, pow((128 / 255. + .055) / 1.055, 2.4), 1, i < 2 ? 1 : 128 / 255.);
	}
}

CORE_TEST(depths_are_clamped_read_as_red_and_compared_with_r) {
	static const GLenum formats[] = {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT32F};
	set_filters(GL_TEXTURE_1D, GL_NEAREST, GL_NEAREST);
	for (int i = 0; i < COUNT(formats); i++) {
		row_image(GL_TEXTURE_1D, 0, formats[i], 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (const GLfloat[]){.4, 7});
		glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_MODE, GL_NONE);
		EXPECT_COLOR(evaluate("sampler1D", "texture(s, .9)").color, 1, 0, 0, 1);
		glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
		EXPECT_COLOR(evaluate("sampler1DShadow", "vec4(texture(s, vec3(0, 0, .3)), texture(s, vec3(0, 0, .5)), 0, 0)").color, 1, 0, 0, 0);
	}
}

CORE_TEST(a_proxy_reads_no_data_and_is_all_zeros_if_too_large) {
	GLint most = get_integer(GL_MAX_TEXTURE_SIZE);
	EXPECT(most >= 1024);
	for (int i = REAL_TARGETS; i < COUNT(TARGETS); i++) {
		row_image(TARGETS[i], 1, GL_RGBA8, most / 2, 0, GL_RGBA, GL_FLOAT, (const void *)1);
		EXPECT_EQ(level_parameter(TARGETS[i], 1, GL_TEXTURE_WIDTH), most / 2);
		EXPECT_ERROR(row_image(TARGETS[i], 1, GL_RGBA8, most, 0, GL_RGBA, GL_FLOAT, NULL), GL_NO_ERROR);
		static const GLenum state[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_INTERNAL_FORMAT, GL_TEXTURE_RED_SIZE, GL_TEXTURE_RED_TYPE};
		for (int j = 0; j < COUNT(state); j++)
			EXPECT_EQ(level_parameter(TARGETS[i], 1, state[j]), 0);
		EXPECT_EQ(level_parameter(TARGETS[i - REAL_TARGETS], 1, GL_TEXTURE_WIDTH), 0);
	}
}

CORE_TEST(null_data_makes_room_for_sub_images_on_the_active_unit) {
	glActiveTexture(GL_TEXTURE3);
	new_texture(GL_TEXTURE_1D);
	define(GL_TEXTURE_1D, GL_RGBA8, GL_RGBA, GL_FLOAT);
	glTexSubImage1D(GL_TEXTURE_1D, 0, 3, 1, GL_RGBA, GL_FLOAT, (const GLfloat[]){GREEN});
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 2), 0, 0, 0, 0);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 3), 0, 1, 0, 1);
	glActiveTexture(GL_TEXTURE0);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 0);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA);
}

CORE_TEST(data_is_an_offset_into_an_unpack_buffer) {
	GLuint buffer;
	glGenBuffers(1, &buffer);
	glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
	glBufferData(GL_PIXEL_UNPACK_BUFFER, 12, (const GLfloat[]){.2, .4, .6}, GL_STATIC_DRAW);
	EXPECT_EQ(get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING), buffer);
	for (int i = 0; i < REAL_TARGETS; i++) {
		row_image(TARGETS[i], 0, GL_RED, 2, 0, GL_RED, GL_FLOAT, (const void *)4);
		EXPECT_ERROR(row_image(TARGETS[i], 0, GL_RED, 2, 0, GL_RED, GL_FLOAT, (const void *)8), GL_INVALID_OPERATION);
		EXPECT_ERROR(row_image(TARGETS[i], 0, GL_RED, 1, 0, GL_RED, GL_FLOAT, (const void *)2), GL_INVALID_OPERATION);
		glMapBuffer(GL_PIXEL_UNPACK_BUFFER, GL_READ_ONLY);
		EXPECT_ERROR(row_image(TARGETS[i], 0, GL_RED, 1, 0, GL_RED, GL_FLOAT, NULL), GL_INVALID_OPERATION);
		glUnmapBuffer(GL_PIXEL_UNPACK_BUFFER);
		EXPECT_COLOR(texel_at(TARGETS[i], 0, 1), .6, 0, 0, 1);
	}
}

CORE_TEST(bad_arguments_get_their_errors_and_change_nothing) {
	GLint most = get_integer(GL_MAX_TEXTURE_SIZE), last = log2(most);
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_ENUM);
	for (int i = 0; i < COUNT(TARGETS); i++) {
		GLenum t = TARGETS[i];
		row_image(t, 0, GL_RG8, 5, 0, GL_RG, GL_FLOAT, NULL);
		EXPECT_ERROR(define(t, GL_RGBA, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE), GL_INVALID_ENUM);
		EXPECT_ERROR(define(t, GL_RGBA, GL_RGBA8, GL_UNSIGNED_BYTE), GL_INVALID_ENUM);
		EXPECT_ERROR(define(t, GL_RGBA, GL_RGBA, GL_DOUBLE), GL_INVALID_ENUM);
		EXPECT_ERROR(define(t, GL_BGRA, GL_RGBA, GL_FLOAT), GL_INVALID_VALUE);
		EXPECT_ERROR(row_image(t, -1, GL_RGBA, 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
		EXPECT_ERROR(row_image(t, last + 1, GL_RGBA, 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
		EXPECT_ERROR(row_image(t, 0, GL_RGBA, -1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
		EXPECT_ERROR(row_image(t, 0, GL_RGBA, 4, 1, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
		if (i < REAL_TARGETS)
			EXPECT_ERROR(row_image(t, 0, GL_RGBA, most + 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
		EXPECT_ERROR(define(t, GL_RGBA, GL_DEPTH_COMPONENT, GL_FLOAT), GL_INVALID_OPERATION);
		EXPECT_ERROR(define(t, GL_DEPTH_COMPONENT24, GL_RED, GL_FLOAT), GL_INVALID_OPERATION);
		EXPECT_EQ(level_parameter(t, 0, GL_TEXTURE_WIDTH), 5);
	}
}

CORE_TEST(a_packed_type_needs_a_format_with_as_many_components) {
	static const GLenum types[] = {
		GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV, // three fields
		GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_SHORT_1_5_5_5_REV,
		GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV,
	};
	static const GLenum formats[] = {GL_RED, GL_RG, GL_RGB, GL_BGR, GL_RGBA, GL_BGRA};
	for (int t = 0; t < COUNT(types); t++)
		for (int i = 0; i < COUNT(formats) * COUNT(TARGETS); i++) {
			GLenum format = formats[i % COUNT(formats)];
			bool fits = t < 4 ? format == GL_RGB : format == GL_RGBA || format == GL_BGRA;
			EXPECT_ERROR(define(TARGETS[i / COUNT(formats)], GL_RGBA, format, types[t]), fits ? GL_NO_ERROR : GL_INVALID_OPERATION);
		}
}

CORE_TEST(copy_errors) {
	static const GLenum refused[] = {1, 4, GL_ALPHA, GL_LUMINANCE8, GL_INTENSITY, GL_BGRA};
	for (int i = 0; i < COUNT(refused); i++)
		EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, refused[i], 0, 0, 4, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glCopyTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 0, 0, 4, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, -1, GL_RGBA, 0, 0, 4, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, 4, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, get_integer(GL_MAX_TEXTURE_SIZE) + 1, 0), GL_INVALID_VALUE);
}

CORE_TEST(what_the_profile_removed_is_refused) {
	static const GLenum parameters[] = {GL_TEXTURE_PRIORITY, GL_GENERATE_MIPMAP, GL_DEPTH_TEXTURE_MODE, GL_TEXTURE_RESIDENT};
	static const GLenum of_levels[] = {GL_TEXTURE_BORDER, GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_TYPE};
	GLuint sampler;
	for (int i = 0; i < COUNT(parameters); i++) {
		EXPECT_ERROR(glTexParameteri(GL_TEXTURE_1D, parameters[i], GL_RED), GL_INVALID_ENUM);
		EXPECT_ERROR(texture_parameter(GL_TEXTURE_1D, parameters[i]), GL_INVALID_ENUM);
	}
	for (int i = 0; i < COUNT(of_levels); i++)
		EXPECT_ERROR(level_parameter(GL_TEXTURE_1D, 0, of_levels[i]), GL_INVALID_ENUM);
	glGenSamplers(1, &sampler);
	EXPECT_ERROR(glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP), GL_INVALID_ENUM);
	EXPECT_ERROR(define(GL_TEXTURE_1D, GL_RGBA, GL_RED, GL_BITMAP), GL_INVALID_ENUM);
	EXPECT_ERROR(glEnable(GL_TEXTURE_1D), GL_INVALID_ENUM);
	EXPECT_ERROR(glPixelTransferf(GL_RED_SCALE, 2), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindTexture(GL_TEXTURE_1D, 77), GL_INVALID_OPERATION);
}

CORE_TEST(a_border_colour_is_returned_as_it_was_given) {
	const GLfloat color[] = {-1, 2, .5, 1e6};
	GLfloat got[4];
	glTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, color);
	glGetTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, got);
	EXPECT_BYTES(got, color, sizeof got);
}
