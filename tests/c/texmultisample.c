// Multisample textures (GL 3.3, 3.8.6).
#include "lookups.h"

#define PLAIN GL_TEXTURE_2D_MULTISAMPLE
#define ARRAY GL_TEXTURE_2D_MULTISAMPLE_ARRAY

// number_samples gives each sample of the bound framebuffer a number, from the first on.
static void number_samples(int first) {
	use_expression(GL_FRAGMENT_SHADER, "sampler1D", "zero");
	glEnable(GL_SAMPLE_MASK);
	glPointSize(16);
	glViewport(0, 0, 3, 2);
	for (int sample = 0; sample < 4; sample++) {
		glUniform1i(uniform("zero"), first + sample);
		glSampleMaski(0, 1 << sample);
		glDrawArrays(GL_POINTS, 0, 1);
	}
	glDisable(GL_SAMPLE_MASK);
	glPointSize(1);
}

CORE_TEST(a_fetch_gives_one_sample_of_one_layer) {
	GLuint texture = new_texture(ARRAY);
	glTexImage3DMultisample(ARRAY, 4, GL_R16I, 3, 2, 3, GL_TRUE);
	draw_to_integers();
	for (int layer = 0; layer < 3; layer++) {
		glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
		number_samples(10 * (layer + 1));
	}
	EXPECT_INTS(evaluate("isampler2DMSArray", "texelFetch(s, ivec3(2, 1, 2), 3)"), 33, 0, 0, 1);
	EXPECT_INTS(evaluate("isampler2DMSArray", "texelFetch(s, ivec3(0, 0, 1), zero + 1)"), 21, 0, 0, 1);
	EXPECT_INTS(evaluate("isampler2DMSArray", "texelFetch(s, ivec3(0), 4)"), 0, 0, 0, 1);
	EXPECT_INTS(evaluate("isampler2DMSArray", "texelFetch(s, ivec3(0, 0, 3), 0)"), 0, 0, 0, 1);
	EXPECT_INTS(evaluate("isampler2DMSArray", "textureSize(s)"), 3, 2, 3);
}

CORE_TEST(a_sampler_object_makes_no_difference) {
	GLuint texture = new_texture(PLAIN), sampler;
	glTexImage2DMultisample(PLAIN, 2, GL_R32I, 3, 2, GL_FALSE);
	draw_to_integers();
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, PLAIN, texture, 0);
	number_samples(5);
	glGenSamplers(1, &sampler); // which filters linearly, and needs a mipmap
	glBindSampler(0, sampler);
	EXPECT_INTS(evaluate("isampler2DMS", "texelFetch(s, ivec2(1), 1)"), 6, 0, 0, 1);
}

CORE_TEST(textures_and_proxies_report_their_samples) {
	static const GLenum targets[] = {PLAIN, GL_PROXY_TEXTURE_2D_MULTISAMPLE};
	for (int i = 0; i < COUNT(targets); i++) {
		EXPECT_EQ(level_parameter(targets[i], 0, GL_TEXTURE_SAMPLES), 0);
		EXPECT_EQ(level_parameter(targets[i], 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS), GL_TRUE);
		glTexImage2DMultisample(targets[i], 3, GL_DEPTH24_STENCIL8, 5, 6, GL_FALSE);
		EXPECT_EQ(level_parameter(targets[i], 0, GL_TEXTURE_SAMPLES), 4);
		EXPECT_EQ(level_parameter(targets[i], 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS), GL_FALSE);
		EXPECT_EQ(level_parameter(targets[i], 0, GL_TEXTURE_HEIGHT), 6);
		EXPECT_EQ(level_parameter(targets[i], 0, GL_TEXTURE_DEPTH), 1);
	}
	glTexImage2DMultisample(targets[1], get_integer(GL_MAX_COLOR_TEXTURE_SAMPLES) + 1, GL_RGBA8, 5, 6, GL_TRUE);
	EXPECT_EQ(level_parameter(targets[1], 0, GL_TEXTURE_WIDTH), 0);
}

TEST(a_display_list_takes_a_texture_but_no_proxy) {
	glNewList(1, GL_COMPILE);
	glTexImage2DMultisample(PLAIN, 4, GL_RGBA8, 2, 2, GL_TRUE);
	glTexImage3DMultisample(GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, 4, GL_RGBA8, 2, 2, 2, GL_TRUE);
	glEndList();
	EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, 0, GL_TEXTURE_WIDTH), 2);
	EXPECT_EQ(level_parameter(PLAIN, 0, GL_TEXTURE_WIDTH), 0);
	glCallList(1);
	EXPECT_EQ(level_parameter(PLAIN, 0, GL_TEXTURE_WIDTH), 2);
}

TEST(errors) {
	EXPECT_ERROR(glTexImage2DMultisample(ARRAY, 4, GL_RGBA8, 1, 1, GL_TRUE), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexImage2DMultisample(PLAIN, 4, GL_RGB9_E5, 1, 1, GL_TRUE), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexImage2DMultisample(PLAIN, 0, GL_RGBA8, 1, 1, GL_TRUE), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2DMultisample(PLAIN, get_integer(GL_MAX_INTEGER_SAMPLES) + 1, GL_R8I, 1, 1, GL_TRUE), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage2DMultisample(PLAIN, 4, GL_RGBA8, get_integer(GL_MAX_TEXTURE_SIZE) + 1, 1, GL_TRUE), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage3DMultisample(ARRAY, 4, GL_RGBA8, 1, 1, -1, GL_TRUE), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2D(PLAIN, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetTexImage(PLAIN, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(PLAIN, GL_TEXTURE_MIN_FILTER, GL_NEAREST), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(PLAIN, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGenerateMipmap(PLAIN), GL_INVALID_ENUM);
	EXPECT_ERROR(glEnable(PLAIN), GL_INVALID_ENUM);
}

CORE_TEST(immutable_storage_has_samples_and_cannot_be_respecified) {
	const GLenum target = GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
	EXPECT_ERROR(glTexStorage3DMultisample(target, 4, GL_RGBA8, 4, 4, 2, GL_TRUE), GL_INVALID_OPERATION); // texture 0
	GLuint texture;
	glGenTextures(1, &texture);
	glBindTexture(target, texture);
	EXPECT_ERROR(glTexStorage3DMultisample(target, 4, GL_RGBA, 4, 4, 2, GL_TRUE), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexStorage3DMultisample(target, 4, GL_RGBA8, 0, 4, 2, GL_TRUE), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexStorage2DMultisample(target, 4, GL_RGBA8, 4, 4, GL_TRUE), GL_INVALID_ENUM);
	glTexStorage3DMultisample(target, 2, GL_RGBA8, 4, 4, 2, GL_FALSE);
	EXPECT_ERROR(glTexImage3DMultisample(target, 4, GL_RGBA8, 8, 8, 8, GL_TRUE), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexStorage3DMultisample(target, 4, GL_RGBA8, 8, 8, 8, GL_TRUE), GL_INVALID_OPERATION);
	GLint immutable = 0, layers = 0, samples = 0, fixed = 1;
	glGetTexParameteriv(target, GL_TEXTURE_IMMUTABLE_FORMAT, &immutable);
	glGetTexLevelParameteriv(target, 0, GL_TEXTURE_DEPTH, &layers);
	glGetTexLevelParameteriv(target, 0, GL_TEXTURE_SAMPLES, &samples);
	glGetTexLevelParameteriv(target, 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, &fixed);
	EXPECT(immutable && layers == 2 && samples >= 2 && !fixed);
}
