// Texture objects, their parameters and their completeness (GL 2.1, 3.8.4 and 3.8.10 to 3.8.12).
#include "textures.h"

static void bind_solid(GLuint name, const GLubyte color[4]) {
	glBindTexture(GL_TEXTURE_2D, name);
	solid_image(GL_TEXTURE_2D, 0, 1, 1, color);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
}

TEST(texture_zero_can_be_specified_and_drawn) {
	bind_solid(0, GREEN);
	bind_solid(1, RED);
	glBindTexture(GL_TEXTURE_2D, 0);
	EXPECT_COLOR(sample_2d(0, 0), 0, 1, 0, 1);
	EXPECT(!glIsTexture(0));
}

TEST(binding_a_name_that_was_never_generated_creates_it) {
	bind_solid(0xfffffff0, BLUE);
	EXPECT(glIsTexture(0xfffffff0));
	EXPECT_COLOR(sample_2d(0, 0), 0, 0, 1, 1);
}

TEST(generated_names_are_unused_and_become_textures_when_bound) {
	GLuint names[2];
	glBindTexture(GL_TEXTURE_1D, 1);
	glGenTextures(2, names);
	EXPECT(names[0] > 1 && names[1] > 1 && names[0] != names[1]);
	EXPECT(!glIsTexture(names[0]));
	glBindTexture(GL_TEXTURE_2D, names[0]);
	EXPECT(glIsTexture(names[0]));
	EXPECT_ERROR(glGenTextures(-1, names), GL_INVALID_VALUE);
	EXPECT_ERROR(glDeleteTextures(-1, names), GL_INVALID_VALUE);
}

TEST(a_texture_keeps_its_first_target) {
	glBindTexture(GL_TEXTURE_1D, 7);
	EXPECT_ERROR(glBindTexture(GL_TEXTURE_2D, 7), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBindTexture(GL_PROXY_TEXTURE_1D, 7), GL_INVALID_ENUM);
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_1D), 7);
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
}

TEST(deleting_binds_zero_and_spares_what_was_drawn) {
	bind_solid(0, GREEN);
	bind_solid(3, RED);
	fill_window(0);
	glDeleteTextures(3, (GLuint[]){0, 3, 99});
	bind_solid(4, BLUE);
	glDeleteTextures(1, (GLuint[]){4});
	EXPECT_COLOR(pixel_at(0, 0), 1, 0, 0, 1);
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
	EXPECT_COLOR(sample_2d(0, 0), 0, 1, 0, 1);
}

TEST(respecifying_between_two_draws_changes_only_the_second) {
	bind_solid(1, BLUE);
	for (int size = 1; size <= 1024; size *= 1024) {
		solid_image(GL_TEXTURE_2D, 0, size, size, RED);
		glRectf(-1, -1, 0, 1);
		solid_image(GL_TEXTURE_2D, 0, size, size, GREEN);
		glRectf(0, -1, 1, 1);
		solid_image(GL_TEXTURE_2D, 0, size, size, BLUE);
		EXPECT_COLOR(pixel_at(0, 0), 1, 0, 0, 1);
		EXPECT_COLOR(pixel_at(WINDOW_SIZE - 1, 0), 0, 1, 0, 1);
		clear_to(0, 0, 0, 0);
	}
}

TEST(priorities_clamp_and_every_texture_is_resident) {
	GLboolean residences[] = {7};
	GLfloat priority;
	glBindTexture(GL_TEXTURE_2D, 1);
	glPrioritizeTextures(2, (GLuint[]){1, 2}, (GLfloat[]){-3, .5});
	glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, &priority);
	EXPECT_NEAR(priority, 0, 0);
	EXPECT(glAreTexturesResident(1, (GLuint[]){1}, residences));
	EXPECT_EQ(residences[0], 7);
	EXPECT_EQ(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_RESIDENT), GL_TRUE);
	EXPECT_ERROR(glAreTexturesResident(1, (GLuint[]){0}, residences), GL_INVALID_VALUE);
}

TEST(parameters_start_as_specified_and_refuse_bad_values) {
	static const struct {
		GLenum name;
		GLint initial, good, bad;
		GLenum error;
	} rows[] = {
		{GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR, GL_REPEAT, GL_INVALID_ENUM},
		{GL_TEXTURE_MAG_FILTER, GL_LINEAR, GL_NEAREST, GL_LINEAR_MIPMAP_LINEAR, GL_INVALID_ENUM},
		{GL_TEXTURE_WRAP_S, GL_REPEAT, GL_CLAMP, GL_LINEAR, GL_INVALID_ENUM},
		{GL_TEXTURE_WRAP_T, GL_REPEAT, GL_MIRRORED_REPEAT, 0, GL_INVALID_ENUM},
		{GL_TEXTURE_WRAP_R, GL_REPEAT, GL_CLAMP_TO_BORDER, -1, GL_INVALID_ENUM},
		{GL_TEXTURE_BASE_LEVEL, 0, 3, -1, GL_INVALID_VALUE},
		{GL_TEXTURE_MAX_LEVEL, 1000, 0, -1, GL_INVALID_VALUE},
		{GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, GL_ALPHA, GL_RGB, GL_INVALID_ENUM},
		{GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE, GL_LESS, GL_INVALID_ENUM},
		{GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_NEVER, GL_NONE, GL_INVALID_ENUM},
		{GL_TEXTURE_SWIZZLE_G, GL_GREEN, GL_ONE, GL_RGB, GL_INVALID_ENUM},
		{GL_TEXTURE_MAX_ANISOTROPY_EXT, 1, 4, 0, GL_INVALID_VALUE},
	};
	for (int i = 0; i < COUNT(rows); i++) {
		describe_case("parameter %#x", rows[i].name);
		EXPECT_EQ(texture_parameter(GL_TEXTURE_2D, rows[i].name), rows[i].initial);
		glTexParameterf(GL_TEXTURE_2D, rows[i].name, rows[i].good);
		EXPECT_ERROR(glTexParameteri(GL_TEXTURE_2D, rows[i].name, rows[i].bad), rows[i].error);
		EXPECT_EQ(texture_parameter(GL_TEXTURE_2D, rows[i].name), rows[i].good);
	}
	EXPECT_ERROR(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_RESIDENT, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(texture_parameter(GL_PROXY_TEXTURE_2D, GL_TEXTURE_WRAP_S), GL_INVALID_ENUM);
}

// An incomplete texture is as if texturing were disabled, which leaves the current colour: white.
TEST(a_mipmap_needs_every_level_alike) {
	use_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_REPEAT);
	solid_image(GL_TEXTURE_2D, 0, 4, 2, RED);
	solid_image(GL_TEXTURE_2D, 1, 2, 1, RED);
	EXPECT_COLOR(sample_2d(0, 0), 1, 1, 1, 1);
	solid_image(GL_TEXTURE_2D, 2, 1, 1, RED);
	EXPECT_COLOR(sample_2d(0, 0), 1, 0, 0, 1);
	solid_image(GL_TEXTURE_2D, 2, 2, 1, RED);
	EXPECT_COLOR(sample_2d(0, 0), 1, 1, 1, 1);
	glTexImage2D(GL_TEXTURE_2D, 2, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RED);
	EXPECT_COLOR(sample_2d(0, 0), 1, 1, 1, 1);
	glTexImage2D(GL_TEXTURE_2D, 2, GL_RGBA, 3, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	EXPECT_COLOR(sample_2d(0, 0), 1, 1, 1, 1);
	glTexImage2D(GL_TEXTURE_2D, 2, 4, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RED);
	EXPECT_COLOR(sample_2d(0, 0), 1, 0, 0, 1);
}

TEST(an_incomplete_2d_texture_still_hides_the_1d_one) {
	solid_image(GL_TEXTURE_1D, 0, 1, 1, RED);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	glEnable(GL_TEXTURE_2D);
	EXPECT_COLOR(sample_1d(0), 1, 1, 1, 1);
	glDisable(GL_TEXTURE_2D);
	EXPECT_COLOR(sample_1d(0), 1, 0, 0, 1);
}

TEST(the_attribute_stack_restores_a_unit_that_is_first_used_after_the_push) {
	const GLenum last = GL_TEXTURE0 + get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
	glPushAttrib(GL_TEXTURE_BIT);
	glActiveTexture(last);
	glBindTexture(GL_TEXTURE_2D, 1);
	glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 2);
	glPopAttrib();
	glActiveTexture(last);
	GLfloat bias;
	glGetTexEnvfv(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, &bias);
	EXPECT_EQ(bias, 0);
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
}

TEST(the_attribute_stack_restores_bindings_and_parameters) {
	bind_solid(1, RED);
	glPushAttrib(GL_TEXTURE_BIT);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
	bind_solid(2, GREEN);
	glDisable(GL_TEXTURE_2D);
	glPopAttrib();
	EXPECT_EQ(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S), GL_REPEAT);
	EXPECT_COLOR(sample_2d(0, 0), 1, 0, 0, 1);

	glPushAttrib(GL_TEXTURE_BIT);
	glDeleteTextures(1, (GLuint[]){1});
	glPopAttrib();
	EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
}
