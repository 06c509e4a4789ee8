// Sampler objects (ARB_sampler_objects), and the choice of decoding sRGB (EXT_texture_sRGB_decode).
#include "programs.h"

static GLuint new_sampler(GLenum filter, GLenum wrap) {
	GLuint sampler;
	glGenSamplers(1, &sampler);
	glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, filter);
	glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, filter);
	glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrap);
	glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrap);
	return sampler;
}

static GLint sampler_parameter(GLuint sampler, GLenum name) {
	GLint value = INT32_MIN;
	glGetSamplerParameteriv(sampler, name, &value);
	return value;
}

static GLint texture_parameter(GLenum name) {
	GLint value = INT32_MIN;
	glGetTexParameteriv(GL_TEXTURE_2D, name, &value);
	return value;
}

// use_ramp makes the 2D texture a black texel and a white one, with no filtering, and repeats it.
static void use_ramp(GLenum format) {
	glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255});
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
}

TEST(a_sampler_has_its_initial_state_from_its_name_on) {
	static const GLint initial[][2] = {
		{GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR}, {GL_TEXTURE_MAG_FILTER, GL_LINEAR}, {GL_TEXTURE_WRAP_S, GL_REPEAT},
		{GL_TEXTURE_WRAP_T, GL_REPEAT}, {GL_TEXTURE_WRAP_R, GL_REPEAT}, {GL_TEXTURE_MIN_LOD, -1000}, {GL_TEXTURE_MAX_LOD, 1000},
		{GL_TEXTURE_LOD_BIAS, 0}, {GL_TEXTURE_COMPARE_MODE, GL_NONE}, {GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL},
		{GL_TEXTURE_MAX_ANISOTROPY, 1}, {GL_TEXTURE_SRGB_DECODE_EXT, GL_DECODE_EXT},
	};
	GLuint sampler;
	glGenSamplers(1, &sampler);
	EXPECT(glIsSampler(sampler) && !glIsSampler(0) && !glIsSampler(sampler + 1));
	for (int i = 0; i < COUNT(initial); i++)
		EXPECT_EQ(sampler_parameter(sampler, initial[i][0]), initial[i][1]);
	char label[8] = "";
	glObjectLabel(GL_SAMPLER, sampler, -1, "sharp");
	glGetObjectLabel(GL_SAMPLER, sampler, sizeof label, NULL, label);
	EXPECT_STRING(label, "sharp");
}

TEST(bad_arguments_change_no_sampler) {
	GLuint sampler = new_sampler(GL_NEAREST, GL_REPEAT);
	EXPECT_ERROR(glGenSamplers(-1, &sampler), GL_INVALID_VALUE);
	EXPECT_ERROR(glBindSampler(0, sampler + 1), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindSampler(get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS), sampler), GL_INVALID_VALUE);
	EXPECT_ERROR(glSamplerParameteri(0, GL_TEXTURE_MIN_FILTER, GL_LINEAR), GL_INVALID_OPERATION);
	EXPECT_ERROR(sampler_parameter(sampler + 1, GL_TEXTURE_MIN_FILTER), GL_INVALID_OPERATION);
	EXPECT_ERROR(glSamplerParameteri(sampler, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(sampler_parameter(sampler, GL_DEPTH_TEXTURE_MODE), GL_INVALID_ENUM);
	EXPECT_ERROR(glSamplerParameterf(sampler, GL_TEXTURE_BORDER_COLOR, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glSamplerParameterf(sampler, GL_TEXTURE_MAX_ANISOTROPY, .5), GL_INVALID_VALUE);
	EXPECT_ERROR(glSamplerParameteri(sampler, GL_TEXTURE_SRGB_DECODE_EXT, GL_TRUE), GL_INVALID_ENUM);
	EXPECT_ERROR(glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
	EXPECT_EQ(sampler_parameter(sampler, GL_TEXTURE_MAG_FILTER), GL_NEAREST);
	EXPECT_EQ(get_integer(GL_SAMPLER_BINDING), 0);
}

TEST(a_border_colour_keeps_its_type) {
	GLuint sampler = new_sampler(GL_NEAREST, GL_CLAMP_TO_BORDER), unsigned_color[] = {0, 1, 1u << 31, UINT32_MAX}, got[4];
	GLint color[] = {INT32_MIN, -1, 7, INT32_MAX};
	glSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, color);
	glGetSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, (GLint *)got);
	EXPECT_BYTES(got, color, sizeof got);
	glSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR, unsigned_color);
	glGetSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR, got);
	EXPECT_BYTES(got, unsigned_color, sizeof got);
	glSamplerParameterIuiv(sampler, GL_TEXTURE_MAX_LOD, (GLuint[]){3});
	EXPECT_EQ(sampler_parameter(sampler, GL_TEXTURE_MAX_LOD), 3);
	glSamplerParameteriv(sampler, GL_TEXTURE_BORDER_COLOR, (GLint[]){INT32_MAX, 1 << 30, 0, INT32_MAX});
	use_ramp(GL_RGB);
	glBindSampler(0, sampler);
	EXPECT_COLOR(sample_2d(2, .5), 1, .5, 0, 1);
}

TEST(a_bound_sampler_replaces_the_textures_state) {
	GLuint sampler = new_sampler(GL_LINEAR, GL_CLAMP_TO_EDGE);
	use_ramp(GL_RGB);
	glBindSampler(0, sampler);
	EXPECT_COLOR(sample_2d(.375, .5), .25, .25, .25, 1);
	EXPECT_EQ(texture_parameter(GL_TEXTURE_MAG_FILTER), GL_NEAREST);
	glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_REPEAT);
	EXPECT_COLOR(sample_2d(1, .5), .5, .5, .5, 1);
	glDeleteSamplers(1, &sampler);
	EXPECT_EQ(get_integer(GL_SAMPLER_BINDING), 0);
	EXPECT_COLOR(sample_2d(.375, .5), 0, 0, 0, 1);
}

TEST(one_texture_is_complete_on_one_unit_and_not_on_another) {
	GLuint mipmapping;
	glGenSamplers(1, &mipmapping);
	use_ramp(GL_RGB);
	glBindSampler(1, new_sampler(GL_LINEAR, GL_REPEAT));
	glBindSampler(2, mipmapping);
	use_glsl(NULL, "uniform sampler2D a, b, c; const vec2 p = vec2(.625);"
	               "void main() { gl_FragColor = vec4(texture2D(a, p).r, texture2D(b, p).r, texture2D(c, p).r, 1); }");
	glUniform1i(uniform("b"), 1);
	glUniform1i(uniform("c"), 2);
	EXPECT_COLOR(sample_2d(0, 0), 1, .75, 0, 1);
}

TEST(a_sampler_that_repeats_makes_a_rectangle_incomplete) {
	glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGB, 1, 1, 0, GL_GREEN, GL_UNSIGNED_BYTE, (GLubyte[]){255});
	glEnable(GL_TEXTURE_RECTANGLE);
	glBindSampler(0, new_sampler(GL_LINEAR, GL_REPEAT));
	EXPECT_COLOR(sample_2d(.5, .5), 1, 1, 1, 1);
	glBindSampler(0, new_sampler(GL_LINEAR, GL_CLAMP_TO_EDGE));
	EXPECT_COLOR(sample_2d(.5, .5), 0, 1, 0, 1);
}

TEST(samplers_go_into_lists_but_not_onto_the_attribute_stack) {
	GLuint sampler = new_sampler(GL_LINEAR, GL_REPEAT);
	glNewList(1, GL_COMPILE);
	glBindSampler(0, sampler);
	glSamplerParameterfv(sampler, GL_TEXTURE_MIN_LOD, (GLfloat[]){2});
	glEndList();
	EXPECT_EQ(get_integer(GL_SAMPLER_BINDING), 0);
	glPushAttrib(GL_ALL_ATTRIB_BITS);
	glCallList(1);
	glPopAttrib();
	EXPECT_EQ(get_integer(GL_SAMPLER_BINDING), sampler);
	EXPECT_EQ(sampler_parameter(sampler, GL_TEXTURE_MIN_LOD), 2);
}

TEST(decoding_srgb_can_be_skipped) {
	const float stored = 128 / 255., decoded = pow((stored + .055) / 1.055, 2.4);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, (GLubyte[]){128});
	use_texture(GL_TEXTURE_2D, GL_LINEAR, GL_REPEAT);
	glPushAttrib(GL_TEXTURE_BIT);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
	EXPECT_COLOR(sample_2d(.5, .5), stored, stored, stored, 1);
	glBindSampler(0, new_sampler(GL_LINEAR, GL_REPEAT));
	EXPECT_COLOR(sample_2d(.5, .5), decoded, decoded, decoded, 1);
	glPopAttrib();
	EXPECT_EQ(texture_parameter(GL_TEXTURE_SRGB_DECODE_EXT), GL_DECODE_EXT);
}

TEST(a_mipmap_that_skips_decoding_averages_the_stored_values) {
	use_ramp(GL_SRGB8);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
	glGenerateMipmap(GL_TEXTURE_2D);
	Color mean;
	glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_FLOAT, &mean);
	EXPECT_COLOR(mean, .5, .5, .5, 1);
}
