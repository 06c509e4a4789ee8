// Texture environments (GL 2.1, 3.8.13).
#include "geometry.h"

TEST(each_function_follows_its_table_for_each_base_format) {
	// The fragment is (.8, .6, .4, .5), the texel (.2, .4, 1, .6) and the constant (0, 1, .5, 1).
	static const struct {
		GLenum mode, format;
		Color want;
	} cases[] = {
		{GL_REPLACE, GL_ALPHA, {.8, .6, .4, .6}},
		{GL_REPLACE, GL_LUMINANCE, {.2, .2, .2, .5}},
		{GL_REPLACE, GL_LUMINANCE_ALPHA, {.2, .2, .2, .6}},
		{GL_REPLACE, GL_INTENSITY, {.2, .2, .2, .2}},
		{GL_REPLACE, GL_RGB, {.2, .4, 1, .5}},
		{GL_REPLACE, GL_RGBA, {.2, .4, 1, .6}},
		{GL_MODULATE, GL_ALPHA, {.8, .6, .4, .3}},
		{GL_MODULATE, GL_LUMINANCE, {.16, .12, .08, .5}},
		{GL_MODULATE, GL_LUMINANCE_ALPHA, {.16, .12, .08, .3}},
		{GL_MODULATE, GL_INTENSITY, {.16, .12, .08, .1}},
		{GL_MODULATE, GL_RGB, {.16, .24, .4, .5}},
		{GL_MODULATE, GL_RGBA, {.16, .24, .4, .3}},
		{GL_DECAL, GL_RGB, {.2, .4, 1, .5}},
		{GL_DECAL, GL_RGBA, {.44, .48, .76, .5}},
		{GL_BLEND, GL_ALPHA, {.8, .6, .4, .3}},
		{GL_BLEND, GL_LUMINANCE, {.64, .68, .42, .5}},
		{GL_BLEND, GL_LUMINANCE_ALPHA, {.64, .68, .42, .3}},
		{GL_BLEND, GL_INTENSITY, {.64, .68, .42, .6}},
		{GL_BLEND, GL_RGB, {.64, .76, .5, .5}},
		{GL_BLEND, GL_RGBA, {.64, .76, .5, .3}},
		{GL_ADD, GL_ALPHA, {.8, .6, .4, .3}},
		{GL_ADD, GL_LUMINANCE, {1, .8, .6, .5}},
		{GL_ADD, GL_LUMINANCE_ALPHA, {1, .8, .6, .3}},
		{GL_ADD, GL_INTENSITY, {1, .8, .6, .7}},
		{GL_ADD, GL_RGB, {1, 1, 1, .5}},
		{GL_ADD, GL_RGBA, {1, 1, 1, .3}},
	};
	glColor4f(.8, .6, .4, .5);
	glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, VEC(0, 1, .5, 1));
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("mode %#x, format %#x", cases[i].mode, cases[i].format);
		Color want = cases[i].want;
		use_texel(cases[i].format, .2, .4, 1, .6);
		glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, cases[i].mode);
		EXPECT_COLOR(filled(), want.r, want.g, want.b, want.a);
	}
}

TEST(the_constant_colour_is_clamped) {
	GLfloat got[4];
	glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, VEC(-1, 2, .5, 1));
	glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, got);
	EXPECT_FLOATS(got, 0, 1, .5, 1);
}

TEST(bad_parameters_are_errors) {
	EXPECT_ERROR(glTexEnvi(GL_TEXTURE_2D, GL_TEXTURE_ENV_MODE, GL_ADD), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_SUBTRACT), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, 1), GL_INVALID_ENUM);
}

static void env(GLenum pname, GLint value) { glTexEnvi(GL_TEXTURE_ENV, pname, value); }

// use_combiner makes the three arguments (.2, .4, 1, .6), (.8, .6, .4, .5) and (0, 1, .5, .25).
static void use_combiner(void) {
	use_texel(GL_RGBA8, .2, .4, 1, .6);
	glColor4f(.8, .6, .4, .5);
	glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, VEC(0, 1, .5, .25));
	env(GL_TEXTURE_ENV_MODE, GL_COMBINE);
	env(GL_OPERAND2_RGB, GL_SRC_COLOR);
}

TEST(each_combiner_function_follows_its_table) {
	static const struct {
		GLenum function;
		Color want;
	} cases[] = {
		{GL_REPLACE, {.2, .4, 1, .6}},    {GL_MODULATE, {.16, .24, .4, .3}}, {GL_ADD, {1, 1, 1, 1}},
		{GL_ADD_SIGNED, {.5, .5, .9, .6}}, {GL_SUBTRACT, {0, 0, .6, .1}},     {GL_INTERPOLATE, {.8, .4, .7, .525}},
	};
	use_combiner();
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("function %#x", cases[i].function);
		Color want = cases[i].want;
		env(GL_COMBINE_RGB, cases[i].function);
		env(GL_COMBINE_ALPHA, cases[i].function);
		EXPECT_COLOR(filled(), want.r, want.g, want.b, want.a);
	}
}

TEST(operands_and_scales_are_separate_for_colour_and_alpha) {
	use_combiner();
	env(GL_OPERAND0_RGB, GL_ONE_MINUS_SRC_ALPHA);
	env(GL_OPERAND1_RGB, GL_ONE_MINUS_SRC_COLOR);
	env(GL_RGB_SCALE, 4);
	env(GL_SRC0_ALPHA, GL_CONSTANT);
	env(GL_OPERAND0_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
	env(GL_ALPHA_SCALE, 2);
	EXPECT_COLOR(filled(), .32, .64, .96, .75);
	EXPECT_ERROR(env(GL_RGB_SCALE, 3), GL_INVALID_VALUE);
	EXPECT_ERROR(env(GL_OPERAND0_ALPHA, GL_SRC_COLOR), GL_INVALID_ENUM);
	EXPECT_ERROR(env(GL_COMBINE_ALPHA, GL_DOT3_RGBA), GL_INVALID_ENUM);
}

// random_combiner sets the colour or the alpha half at random, and works out its components of the result.
static void random_combiner(bool alpha, float *want) {
	static const GLenum sources[] = {GL_TEXTURE, GL_PRIMARY_COLOR, GL_CONSTANT};
	static const float colors[3][4] = {{.2, .4, 1, .6}, {.8, .6, .4, .5}, {0, 1, .5, .25}};
	float args[4][3];
	for (int n = 0; n < 3; n++) {
		int source = random_bits() % 3;
		bool from_alpha = alpha || random_bits() % 2, complement = random_bits() % 2;
		env((alpha ? GL_SRC0_ALPHA : GL_SRC0_RGB) + n, sources[source]);
		env((alpha ? GL_OPERAND0_ALPHA : GL_OPERAND0_RGB) + n, (from_alpha ? GL_SRC_ALPHA : GL_SRC_COLOR) + complement);
		for (int i = 0; i < 4; i++)
			args[i][n] = fabsf(complement - colors[source][from_alpha ? 3 : i]);
	}
	static const GLenum functions[] = {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_SUBTRACT, GL_INTERPOLATE};
	int function = random_bits() % COUNT(functions), scale = 1 << random_bits() % 3;
	env(alpha ? GL_COMBINE_ALPHA : GL_COMBINE_RGB, functions[function]);
	env(alpha ? GL_ALPHA_SCALE : GL_RGB_SCALE, scale);
	for (int i = alpha ? 3 : 0; i < (alpha ? 4 : 3); i++) {
		float a = args[i][0], b = args[i][1], t = args[i][2];
		float results[] = {a, a * b, a + b, a + b - .5f, a - b, a * t + b * (1 - t)};
		want[i] = fminf(1, fmaxf(0, scale * results[function]));
	}
}

TEST(random_combiners_follow_the_tables) {
	use_combiner();
	for (int i = 0; i < 300; i++) {
		describe_case("combiner %d", i);
		float want[4];
		random_combiner(false, want);
		random_combiner(true, want);
		EXPECT_COLOR(filled(), want[0], want[1], want[2], want[3]);
	}
}

TEST(dot3_takes_colours_as_signed_vectors) {
	use_combiner();
	glColor4f(.4, .4, .6, .5);
	env(GL_COMBINE_RGB, GL_DOT3_RGB);
	EXPECT_COLOR(filled(), .36, .36, .36, .3);
	env(GL_COMBINE_RGB, GL_DOT3_RGBA);
	EXPECT_COLOR(filled(), .36, .36, .36, .36);
}

TEST(dot3_scales_colour_and_alpha_apart) {
	use_combiner();
	glColor4f(.4, .4, .6, .5);
	for (int rgb = 1; rgb <= 4; rgb *= 2) {
		for (int alpha = 1; alpha <= 4; alpha *= 2) {
			describe_case("scales %d and %d", rgb, alpha);
			env(GL_RGB_SCALE, rgb);
			env(GL_ALPHA_SCALE, alpha);
			float dot = fmin(.36 * rgb, 1), modulated = fmin(.3 * alpha, 1);
			env(GL_COMBINE_RGB, GL_DOT3_RGB);
			EXPECT_COLOR(filled(), dot, dot, dot, modulated);
			env(GL_COMBINE_RGB, GL_DOT3_RGBA);
			EXPECT_COLOR(filled(), dot, dot, dot, fmin(.36 * alpha, 1));
			env(GL_COMBINE_RGB, GL_DOT3_RGB_EXT); // EXT_texture_env_dot3 never scales the product
			EXPECT_COLOR(filled(), .36, .36, .36, modulated);
			env(GL_COMBINE_RGB, GL_DOT3_RGBA_EXT);
			EXPECT_COLOR(filled(), .36, .36, .36, .36);
		}
	}
}

TEST(a_combiner_may_read_another_units_texture) {
	use_combiner();
	env(GL_SRC1_RGB, GL_TEXTURE5);
	EXPECT_COLOR(filled(), .8, .6, .4, .5);
	glActiveTexture(GL_TEXTURE5);
	use_texel(GL_RGB8, 1, .5, .2, 1);
	env(GL_TEXTURE_ENV_MODE, GL_COMBINE);
	env(GL_COMBINE_RGB, GL_REPLACE);
	env(GL_SRC0_RGB, GL_PREVIOUS);
	EXPECT_COLOR(filled(), .2, .2, .2, .3);
}

TEST(all_units_apply_in_order_with_their_own_coordinates) {
	int units = get_integer(GL_MAX_TEXTURE_UNITS);
	EXPECT_EQ(units, 8);
	use_coordinate_texture();
	for (int i = 0; i < units; i++) {
		glActiveTexture(GL_TEXTURE0 + i);
		glEnable(GL_TEXTURE_2D);
		env(GL_TEXTURE_ENV_MODE, i == 0 ? GL_REPLACE : GL_ADD);
		glMultiTexCoord2f(GL_TEXTURE0 + i, (4 * i + .5) / 256, 16.5 / 256);
	}
	EXPECT_COLOR(filled(), 112. / 255, 128. / 255, 0, 1);
}

TEST(a_units_bias_chooses_a_coarser_level) {
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 2, 0, GL_RGBA, GL_FLOAT, VEC(RED, RED));
	glTexImage1D(GL_TEXTURE_1D, 1, GL_RGBA8, 1, 0, GL_RGBA, GL_FLOAT, VEC(BLUE));
	use_texture(GL_TEXTURE_1D, GL_NEAREST_MIPMAP_NEAREST, GL_REPEAT);
	glTexGenfv(GL_S, GL_EYE_PLANE, VEC(WINDOW_SIZE / 4, 0, 0, 0)); // a texel for each pixel
	glEnable(GL_TEXTURE_GEN_S);
	EXPECT_COLOR(filled(), RED);
	glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1);
	EXPECT_COLOR(filled(), BLUE);
}
