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
