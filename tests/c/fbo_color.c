// The range and the colour space of what is drawn (ARB_color_buffer_float and ARB_framebuffer_sRGB).
#include "framebuffers.h"

#define WILD 2, -3, .5, 4
#define TAMED 1, 0, .5, 1

// encoded is a linear value in the sRGB colour space.
static double encoded(double linear) { return 1.055 * pow(linear, 1 / 2.4) - .055; }

TEST(each_clamp_applies_as_its_mode_says) {
	static const GLenum targets[] = {GL_CLAMP_VERTEX_COLOR, GL_CLAMP_FRAGMENT_COLOR, GL_CLAMP_READ_COLOR};
	EXPECT_EQ(get_integer(GL_CLAMP_VERTEX_COLOR), GL_TRUE);
	EXPECT_EQ(get_integer(GL_CLAMP_FRAGMENT_COLOR), GL_FIXED_ONLY);
	color_framebuffer(GL_RGBA32F, 0);
	EXPECT(get_integer(GL_RGBA_FLOAT_MODE_ARB));
	glClampColorARB(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
	glColor4f(WILD);
	for (int i = 0; i < COUNT(targets); i++) {
		describe_case("target %#x", targets[i]);
		glPushAttrib(GL_ENABLE_BIT);
		glClampColorARB(targets[i], GL_FIXED_ONLY);
		EXPECT_COLOR(filled(), WILD);
		glClampColorARB(targets[i], GL_TRUE);
		EXPECT_COLOR(filled(), TAMED);
		glPopAttrib();
		EXPECT_COLOR(filled(), WILD);
	}
	EXPECT_ERROR(glClampColorARB(GL_CLAMP_READ_COLOR, GL_FLOAT), GL_INVALID_ENUM);
	EXPECT_ERROR(glClampColorARB(GL_CLAMP, GL_TRUE), GL_INVALID_ENUM);
}

TEST(fixed_only_follows_the_framebuffer) {
	GLuint floats = color_framebuffer(GL_RGBA16F, 0);
	clear_to(WILD);
	EXPECT_COLOR(pixel_at(0, 0), WILD);
	EXPECT_STATE(GL_COLOR_CLEAR_VALUE, WILD);
	use_texel(GL_RGBA32F, 4, 4, 4, 4);
	GLfloat border[4];
	glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, VEC(WILD));
	glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border);
	EXPECT_FLOATS(border, WILD);
	glColor4f(.125, .125, .125, .125);
	for (int round = 0; round < 2; round++) {
		glBindFramebuffer(GL_FRAMEBUFFER, floats);
		EXPECT_COLOR(filled(), .5, .5, .5, .5);
		glBindFramebuffer(GL_FRAMEBUFFER, 0);
		EXPECT_STATE(GL_COLOR_CLEAR_VALUE, TAMED);
		EXPECT_COLOR(filled(), .125, .125, .125, .125);
	}
}

TEST(a_float_buffer_blends_with_an_unclamped_constant) {
	color_framebuffer(GL_RGBA32F, 0);
	glClampColorARB(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
	glEnable(GL_BLEND);
	glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO);
	glBlendColor(WILD);
	EXPECT_COLOR(filled(), WILD);
}

TEST(a_combiner_takes_a_float_texel_as_it_is) {
	use_texel(GL_RGBA32F, 4, 2, -1, 8);
	glColor4f(.125, .125, .125, .125);
	glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
	EXPECT_COLOR(filled(), .5, .25, 0, 1);
}

TEST(srgb_buffers_are_encoded_and_blended_linearly_only_when_enabled) {
	EXPECT(!get_integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT));
	color_framebuffer(GL_SRGB8_ALPHA8, 0);
	EXPECT(get_integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT));
	EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING), GL_SRGB);
	glColor4f(.25, .25, .25, .25);
	EXPECT_COLOR(filled(), .25, .25, .25, .25);
	glEnable(GL_FRAMEBUFFER_SRGB);
	clear_to(.5, .25, 0, .5);
	EXPECT_COLOR(pixel_at(0, 0), encoded(.5), encoded(.25), 0, .5);
	glEnable(GL_BLEND);
	glBlendFunc(GL_ONE, GL_ONE);
	EXPECT_COLOR(filled(), encoded(.75), encoded(.5), encoded(.25), .75);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	EXPECT_COLOR(filled(), .25, .25, .25, .25);
}

TEST(blits_and_resolves_know_colour_spaces_only_when_enabled) {
	GLuint plain = color_framebuffer(GL_SRGB8_ALPHA8, 0), samples = color_framebuffer(GL_SRGB8_ALPHA8, 4);
	glEnable(GL_SAMPLE_COVERAGE);
	glSampleCoverage(.5, GL_FALSE);
	fill_window(0);
	blit_all(samples, plain, GL_COLOR_BUFFER_BIT);
	EXPECT_NEAR(pixel_at(0, 0).r, .5, COLOR_TOLERANCE);
	glEnable(GL_FRAMEBUFFER_SRGB);
	blit_all(samples, plain, GL_COLOR_BUFFER_BIT);
	EXPECT_NEAR(pixel_at(0, 0).r, encoded(.5), COLOR_TOLERANCE);
	blit_all(plain, 0, GL_COLOR_BUFFER_BIT);
	EXPECT_NEAR(pixel_at(0, 0).r, .5, COLOR_TOLERANCE);
	glDisable(GL_FRAMEBUFFER_SRGB);
	blit_all(plain, 0, GL_COLOR_BUFFER_BIT);
	EXPECT_NEAR(pixel_at(0, 0).r, encoded(.5), COLOR_TOLERANCE);
}
