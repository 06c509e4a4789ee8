// The texture lookups of GLSL 1.30 to 3.30 (GLSL 3.30, 8.7, and GL 3.3, 2.11.8 and 3.8.11).
#include "lookups.h"

// numbered_levels gives a target a whole mipmap of RGBA32I or RGBA32F, whose texels are (x, y, z, level).
static void numbered_levels(GLenum target, bool integer, int width, int height, int depth) {
	static Value texels[1024];
	GLenum internal = integer ? GL_RGBA32I : GL_RGBA32F, format = integer ? GL_RGBA_INTEGER : GL_RGBA, type = integer ? GL_INT : GL_FLOAT;
	for (int level = 0; width > 0 && (level == 0 || target != GL_TEXTURE_RECTANGLE); level++) {
		for (int i = 0; i < width * height * depth; i++) {
			int x = i % width, y = i / width % height, z = i / width / height;
			texels[i] = integer ? (Value){.ints = {x, y, z, level}} : (Value){.color = {x, y, z, level}};
		}
		if (target == GL_TEXTURE_1D)
			glTexImage1D(target, level, internal, width, 0, format, type, texels);
		else if (target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY)
			glTexImage3D(target, level, internal, width, height, depth, 0, format, type, texels);
		else
			glTexImage2D(target, level, internal, width, height, 0, format, type, texels);
		width /= 2;
		height = target == GL_TEXTURE_1D_ARRAY || height == 1 ? height : height / 2;
		depth = target == GL_TEXTURE_2D_ARRAY || depth == 1 ? depth : depth / 2;
	}
	set_filters(target, target == GL_TEXTURE_RECTANGLE ? GL_NEAREST : GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
}

static void numbered_textures(void) {
	numbered_levels(GL_TEXTURE_1D, true, 12, 1, 1);
	numbered_levels(GL_TEXTURE_2D, true, 12, 6, 1);
	numbered_levels(GL_TEXTURE_RECTANGLE, true, 12, 6, 1);
	numbered_levels(GL_TEXTURE_1D_ARRAY, true, 12, 6, 1);
	numbered_levels(GL_TEXTURE_2D_ARRAY, true, 12, 6, 5);
	numbered_levels(GL_TEXTURE_3D, true, 12, 6, 5);
}

typedef struct {
	const char *sampler, *expression;
	GLint want[4];
} Case;

static void check_cases(const Case *cases, int count) {
	numbered_textures();
	for (const Case *c = cases; c < cases + count; c++) {
		describe_case("%s: %s", c->sampler, c->expression);
		expect_ints(HERE(the lookup), evaluate(c->sampler, c->expression), c->want);
	}
}

CORE_TEST(a_fetch_gives_the_texel_that_it_names) {
	static const Case cases[] = {
		{"isampler1D", "texelFetch(s, 11, 0)", {11, 0, 0, 0}},
		{"isampler1D", "texelFetchOffset(s, 4, 1, -3)", {1, 0, 0, 1}},
		{"isampler2D", "texelFetch(s, ivec2(5, 2), zero + 1)", {5, 2, 0, 1}},
		{"isampler2D", "texelFetchOffset(s, ivec2(-2, 7), 0, ivec2(7, -4))", {5, 3, 0, 0}},
		{"isampler2DRect", "texelFetchOffset(s, ivec2(3, 4), ivec2(1, 1))", {4, 5, 0, 0}},
		{"isampler1DArray", "texelFetchOffset(s, ivec2(1, 5), 2, 1)", {2, 5, 0, 2}},
		{"isampler2DArray", "texelFetchOffset(s, ivec3(1, 1, 4), 1, ivec2(2, 1))", {3, 2, 4, 1}},
		{"isampler3D", "texelFetchOffset(s, ivec3(1, 1, 4), 1, ivec3(2, 1, -3))", {3, 2, 1, 1}},
	};
	check_cases(cases, COUNT(cases));
}

CORE_TEST(a_fetch_out_of_range_gives_zeros) {
	static const Case cases[] = {
		{"isampler2D", "texelFetch(s, ivec2(12, 1), 0)", {0}},
		{"isampler2D", "texelFetch(s, ivec2(1, -1), 0)", {0}},
		{"isampler2D", "texelFetch(s, ivec2(6, 1), 1)", {0}},
		{"isampler2D", "texelFetch(s, ivec2(0), 4)", {0}},
		{"isampler2D", "texelFetch(s, ivec2(0), zero - 1)", {0}},
		{"isampler2DArray", "texelFetch(s, ivec3(1, 1, 5), 0)", {0}},
		{"isampler3D", "texelFetch(s, ivec3(0x7fffffff, 0x80000000, 0x40000001), zero)", {0}},
	};
	check_cases(cases, COUNT(cases));
}

CORE_TEST(sizes_halve_with_each_level_but_layers_do_not) {
	static const Case cases[] = {
		{"isampler1D", "textureSize(s, 2)", {3}},
		{"isampler2D", "textureSize(s, zero + 3)", {1, 1}},
		{"isampler2DRect", "textureSize(s)", {12, 6}},
		{"isampler1DArray", "textureSize(s, 1)", {6, 6}},
		{"isampler2DArray", "textureSize(s, 2)", {3, 1, 5}},
		{"isampler3D", "textureSize(s, 1)", {6, 3, 2}},
	};
	check_cases(cases, COUNT(cases));
}

CORE_TEST(an_offset_counts_texels_of_the_sampled_level_before_they_wrap) {
	static const Case cases[] = {
		{"isampler1D", "textureLodOffset(s, .5 / 12, 0., -1)", {11, 0, 0, 0}},
		{"isampler1D", "textureLodOffset(s, .5 / 6, 1., 7)", {1, 0, 0, 1}},
		{"isampler2D", "textureProjLodOffset(s, vec3(1. / 6, 1. / 3, 2), 1., ivec2(2, -8))", {2, 1, 0, 1}},
		{"isampler2D", "textureGradOffset(s, vec2(.1), vec2(1. / 3, 0), vec2(0), ivec2(2, 0))", {2, 0, 0, 2}},
		{"isampler2DRect", "textureOffset(s, vec2(3.5, 1.5), ivec2(2, -8))", {5, 0, 0, 0}},
		{"isampler2DArray", "textureOffset(s, vec3(.01, .01, 3), ivec2(2, 1))", {2, 1, 3, 0}},
		{"isampler3D", "textureProjGradOffset(s, vec4(.1, .1, .1, 4), vec3(0), vec3(0), ivec3(1, 2, -1))", {1, 2, 4, 0}},
	};
	check_cases(cases, COUNT(cases));
}

CORE_TEST(a_linear_filter_takes_an_offset_under_each_wrap_mode) {
	static const struct {
		GLenum wrap;
		float want; // between texels -3 and -2 of eight
	} cases[] = {{GL_REPEAT, 5.25}, {GL_MIRRORED_REPEAT, 1.75}, {GL_CLAMP_TO_EDGE, 0}, {GL_CLAMP_TO_BORDER, 9}};
	numbered_levels(GL_TEXTURE_1D, false, 8, 1, 1);
	set_filters(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR);
	glTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, (const GLfloat[4]){9});
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("wrap mode %#x", cases[i].wrap);
		glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, cases[i].wrap);
		EXPECT_NEAR(evaluate("sampler1D", "textureOffset(s, 1.75 / 8, -4)").color.r, cases[i].want, 1e-3);
		EXPECT_NEAR(evaluate("sampler1D", "textureOffset(s, -1.25 / 8, 4)").color.r, 2.25, 1e-3);
	}
}

CORE_TEST(levels_count_from_the_base_level) {
	numbered_textures();
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
	EXPECT_INTS(evaluate("isampler2D", "texelFetch(s, ivec2(2, 0), 1)"), 2, 0, 0, 2);
	EXPECT_INTS(evaluate("isampler2D", "textureSize(s, 0)"), 6, 3);
}

CORE_TEST(a_fetch_reaches_the_levels_that_follow_from_the_base_whatever_the_filter) {
	numbered_textures();
	set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
	EXPECT_INTS(evaluate("isampler2D", "texelFetch(s, ivec2(0), 3)"), 0, 0, 0, 3);
	EXPECT_INTS(evaluate("isampler2D", "textureLod(s, vec2(0), 3.)"), 0, 0, 0, 0);
	glTexImage2D(GL_TEXTURE_2D, 2, GL_RGBA32I, 1, 1, 0, GL_RGBA_INTEGER, GL_INT, (const GLint[]){7, 7, 7, 7});
	EXPECT_INTS(evaluate("isampler2D", "texelFetch(s, ivec2(5, 2), 1)"), 5, 2, 0, 1);
	EXPECT_INTS(evaluate("isampler2D", "texelFetch(s, ivec2(0), 2)"), 0);
}

CORE_TEST(neighbouring_fragments_can_fetch_from_different_levels) {
	numbered_textures();
	draw_to_integers();
	use_glsl("#version 330\nvoid main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }",
		"#version 330\nuniform isampler2D s; out ivec4 result; void main() { result = texelFetch(s, ivec2(1, 0), int(gl_FragCoord.x)); }");
	glDrawArrays(GL_TRIANGLES, 0, 3);
	for (int level = 0; level < 6; level++)
		EXPECT_INTS(value_at(level), level < 3, 0, 0, level < 3 ? level : 0);
}

TEST(a_fetch_reaches_the_border_and_a_size_leaves_it_out) {
	glTexImage1D(GL_TEXTURE_1D, 0, GL_R8I, 4, 1, GL_RED_INTEGER, GL_BYTE, (const GLbyte[]){-5, 6, 7, 8});
	set_filters(GL_TEXTURE_1D, GL_NEAREST, GL_NEAREST);
	EXPECT_INTS(evaluate("isampler1D", "texelFetch(s, -1, 0)"), -5, 0, 0, 1);
	EXPECT_INTS(evaluate("isampler1D", "texelFetch(s, 2, 0)"), 8, 0, 0, 1);
	EXPECT_INTS(evaluate("isampler1D", "texelFetch(s, 3, 0)"), 0, 0, 0, 1);
	EXPECT_INTS(evaluate("isampler1D", "textureSize(s, 0)"), 2);
}

CORE_TEST(an_incomplete_texture_is_opaque_black_of_the_samplers_kind) {
	EXPECT_COLOR(evaluate("sampler2D", "texelFetch(s, ivec2(0), 0)").color, 0, 0, 0, 1);
	EXPECT_INTS(evaluate("usampler3D", "texture(s, vec3(0))"), 0, 0, 0, 1);
}

static void depth_image(GLenum target, GLenum internal, float depth) {
	glTexImage2D(target, 0, internal, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
}

static void compare_depths(GLenum target, GLenum function) {
	glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
	glTexParameteri(target, GL_TEXTURE_COMPARE_FUNC, function);
}

CORE_TEST(a_cube_map_compares_with_the_fourth_coordinate) {
	for (int face = 0; face < 6; face++)
		depth_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, GL_DEPTH_COMPONENT24, face / 8.);
	compare_depths(GL_TEXTURE_CUBE_MAP, GL_LEQUAL);
	EXPECT_NEAR(evaluate("samplerCubeShadow", "texture(s, vec4(0, 0, 1, .49))").color.r, 1, 0);
	EXPECT_NEAR(evaluate("samplerCubeShadow", "textureGrad(s, vec4(0, 1, 0, .26), vec3(0), vec3(0))").color.r, 0, 0);
}

CORE_TEST(only_fixed_point_depths_clamp_the_reference) {
	compare_depths(GL_TEXTURE_2D, GL_LEQUAL);
	depth_image(GL_TEXTURE_2D, GL_DEPTH_COMPONENT16, 1);
	EXPECT_NEAR(evaluate("sampler2DShadow", "texture(s, vec3(0, 0, 2))").color.r, 1, 0);
	depth_image(GL_TEXTURE_2D, GL_DEPTH_COMPONENT32F, 1);
	EXPECT_NEAR(evaluate("sampler2DShadow", "texture(s, vec3(0, 0, 2))").color.r, 0, 0);
}

CORE_TEST(a_depth_is_red_and_a_fetch_never_compares) {
	depth_image(GL_TEXTURE_2D, GL_DEPTH_COMPONENT24, .25);
	EXPECT_COLOR(evaluate("sampler2D", "texture(s, vec2(0))").color, .25, 0, 0, 1);
	compare_depths(GL_TEXTURE_2D, GL_ALWAYS);
	EXPECT_COLOR(evaluate("sampler2D", "texelFetch(s, ivec2(0), 0)").color, .25, 0, 0, 1);
}

TEST(a_comparison_that_returns_a_float_does_so_in_every_depth_mode) {
	depth_image(GL_TEXTURE_2D, GL_DEPTH_COMPONENT24, .5);
	compare_depths(GL_TEXTURE_2D, GL_LESS);
	glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
	EXPECT_NEAR(evaluate("sampler2DShadow", "texture(s, vec3(0, 0, .4))").color.r, 1, 0);
	EXPECT_NEAR(evaluate("sampler2DShadow", "texture(s, vec3(0, 0, .6))").color.r, 0, 0);
	EXPECT_COLOR(evaluate("sampler2DShadow", "shadow2D(s, vec3(0, 0, .4))").color, 0, 0, 0, 1);
}

TEST(each_dialect_has_its_own_lookups) {
	static const char shader4[] = "120\n#extension GL_EXT_gpu_shader4 : require";
	static const struct {
		const char *version, *sampler, *call;
		bool compiles;
	} cases[] = {
		{"130", "sampler2D", "textureOffset(s, vec2(0), ivec2(1), 1.)", true},
		{"130", "sampler2D", "textureOffset(s, vec2(0), ivec2(gl_FragCoord))", false},
		{"130", "samplerCube", "textureOffset(s, vec3(0), ivec2(1))", false},
		{"130", "samplerCubeShadow", "textureLod(s, vec4(0), 0.)", false},
		{"130", "sampler2DShadow", "texelFetch(s, ivec2(0), 0)", false},
		{"130", "isampler2D", "texture2D(s, vec2(0))", false},
		{"130", "samplerBuffer", "texelFetch(s, 0)", false},
		{"140", "samplerBuffer", "texelFetch(s, 0)", true},
		{"140", "sampler2DMS", "textureSize(s)", false},
		{"140\n#extension GL_ARB_texture_multisample : require", "sampler2DMS", "textureSize(s)", true},
		{"150", "sampler2DMS", "texture(s, vec2(0))", false},
		{"120", "sampler2D", "texture2DOffset(s, vec2(0), ivec2(1))", false},
		{shader4, "usampler2D", "texture2DProjLodOffset(s, vec3(0), 0., ivec2(1))", true},
		{shader4, "isamplerBuffer", "texelFetchBuffer(s, textureSizeBuffer(s))", true},
		{shader4, "samplerCubeShadow", "shadowCubeGrad(s, vec4(0), vec3(0), vec3(0))", true},
		{shader4, "sampler2D", "texelFetch(s, ivec2(0), 0)", false},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		char text[256];
		snprintf(text, sizeof text, "#version %s\nuniform %s s; void main() { %s; }", cases[i].version, cases[i].sampler, cases[i].call);
		describe_case("%s", text);
		GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
		glShaderSource(shader, 1, (const char *[]){text}, NULL);
		glCompileShader(shader);
		EXPECT_EQ(shader_parameter(shader, GL_COMPILE_STATUS), cases[i].compiles);
	}
}

CORE_TEST(each_fixed_point_depth_equals_itself) {
	static const GLenum formats[] = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24};
	compare_depths(GL_TEXTURE_2D, GL_EQUAL);
	for (int i = 0; i < COUNT(formats); i++) {
		depth_image(GL_TEXTURE_2D, formats[i], .3);
		EXPECT_COLOR(evaluate("sampler2DShadow", "vec4(texture(s, vec3(0, 0, .3)), texture(s, vec3(0, 0, .3001)), 0, 0)").color, 1, 0, 0, 0);
	}
}

CORE_TEST(a_texel_of_no_weight_does_not_count_even_if_it_is_infinite) {
	static const GLenum formats[] = {GL_R16F, GL_R32F, GL_RGBA16F, GL_RGBA32F};
	for (int i = 0; i < COUNT(formats); i++) {
		glTexImage2D(GL_TEXTURE_2D, 0, formats[i], 2, 2, 0, GL_RED, GL_FLOAT, (const GLfloat[]){3, INFINITY, NAN, -INFINITY});
		set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
		EXPECT_NEAR(evaluate("sampler2D", "texture(s, vec2(.25))").color.r, 3, 0);
	}
}

CORE_TEST(every_srgb_value_is_decoded_closely) {
	GLubyte texels[256][3];
	for (int i = 0; i < 256; i++)
		memset(texels[i], i, 3);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_SRGB8, 256, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
	set_filters(GL_TEXTURE_1D, GL_NEAREST, GL_NEAREST);
	draw_to_integers();
	use_expression(GL_FRAGMENT_SHADER, "sampler1D", "texelFetch(s, zero, 0)");
	for (int i = 0; i < 256; i++) {
		double c = i / 255.;
		glUniform1i(uniform("zero"), i);
		draw_value(0);
		EXPECT_NEAR(value_at(0).color.g, c <= .04045 ? c / 12.92 : pow((c + .055) / 1.055, 2.4), i % 255 ? 5e-6 : 0);
	}
}
