// Textures from the framebuffer (GL 2.1, 3.8.2).
#include "textures.h"

static void paint_row(void) {
	paint(4, 7, 1, 1, (Color){1, 0, 0, .2});
	paint(5, 7, 2, 1, (Color){0, 1, 0, .4});
	paint(7, 7, 1, 1, (Color){0, 0, 1, .6});
}

TEST(the_row_is_width_pixels_long_with_its_border_and_runs_left_to_right) {
	paint_row();
	glCopyTexImage1D(GL_TEXTURE_1D, 1, GL_RGBA8, 4, 7, 4, 1);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 1, GL_TEXTURE_WIDTH), 4);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 1, GL_TEXTURE_HEIGHT), 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 1, 0), 1, 0, 0, .2);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 1, 3), 0, 0, 1, .6);
}

TEST(a_red_row_copied_as_luminance_samples_as_white) {
	clear_to(1, 0, 0, 1);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 0, 0, 4, 0);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	EXPECT_COLOR(sample_1d(0), 1, 1, 1, 1);
}

TEST(each_base_format_takes_its_components) {
	static const struct {
		GLenum internal;
		Color want;
	} rows[] = {
		{GL_ALPHA12, {0, 0, 0, .8}}, {GL_LUMINANCE4, {.2, 0, 0, 1}}, {GL_LUMINANCE6_ALPHA2, {.2, 0, 0, .8}},
		{GL_INTENSITY16, {.2, 0, 0, 1}}, {GL_R3_G3_B2, {.2, .4, .6, 1}}, {GL_RGBA12, {.2, .4, .6, .8}}, {GL_SRGB8, {.2, .4, .6, 1}},
	};
	clear_to(.2, .4, .6, .8);
	for (int i = 0; i < COUNT(rows); i++) {
		describe_case("internal format %#x", rows[i].internal);
		glCopyTexImage1D(GL_TEXTURE_1D, 0, rows[i].internal, 0, 0, 1, 0);
		EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), rows[i].want.r, rows[i].want.g, rows[i].want.b, rows[i].want.a);
	}
}

TEST(transfer_modes_apply_and_store_modes_and_zoom_do_not) {
	paint_row();
	glPixelTransferf(GL_RED_SCALE, 3);
	glPixelTransferf(GL_BLUE_BIAS, .4);
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
	glPixelZoom(2, 2);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 7, 2, 0);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), 1, 0, .4, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 1), 0, 1, .4, 1);
}

TEST(pixels_outside_the_window_are_zero) {
	clear_to(1, 1, 1, 1);
	glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, -1, WINDOW_SIZE - 1, 2, 2, 0);
	for (int i = 0; i < 4; i++)
		EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, i), i == 1, i == 1, i == 1, i == 1);
	glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, INT32_MAX, INT32_MIN, 2, 2);
	EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 1), 0, 0, 0, 0);
}

TEST(a_copy_of_zero_width_is_the_null_texture) {
	solid_image(GL_TEXTURE_1D, 0, 1, 1, RED);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 0, 0);
	EXPECT_COLOR(sample_1d(0), 1, 1, 1, 1);
}

TEST(a_copy_sees_the_draws_before_it_and_none_after) {
	glColor3f(0, 1, 0);
	fill_window(0);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 1, 0);
	clear_to(1, 0, 0, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), 0, 1, 0, 1);
}

TEST(a_depth_format_copies_the_depth_buffer) {
	GLfloat depth;
	glClearDepth(.25);
	glClear(GL_DEPTH_BUFFER_BIT);
	glPixelTransferf(GL_DEPTH_BIAS, .5);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_DEPTH_COMPONENT16, 0, 0, 1, 0);
	glGetTexImage(GL_TEXTURE_1D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
	EXPECT_NEAR(depth, .75, 1e-5);
}

TEST(sub_copies_reach_rows_faces_and_slices) {
	paint_row();
	solid_image(GL_TEXTURE_1D, 0, 4, 1, RED);
	glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 3, 7, 7, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 2), 1, 0, 0, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 3), 0, 0, 1, .6);
	solid_image(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, 2, 2, RED);
	glCopyTexSubImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, 0, 1, 6, 7, 2, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, 2), 0, 1, 0, .4);
	glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 2, 2, 0, GL_RGBA, GL_FLOAT, NULL);
	glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 1, 0, 1, 4, 7, 1, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_3D, 0, 5), 1, 0, 0, .2);
	EXPECT_ERROR(glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 3, 0, 0, 2), GL_INVALID_VALUE);
	EXPECT_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
}
