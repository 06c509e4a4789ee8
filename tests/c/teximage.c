// What glTexImage and glTexSubImage store, and what queries tell of it (GL 2.1, 3.8.1, 3.8.2, 3.8.11 and 6.1).
#include "textures.h"

#define BYTES GL_RGBA, GL_UNSIGNED_BYTE

static const GLenum SIZE_NAMES[] = {
	GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE,
	GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_STENCIL_SIZE,
};

TEST(a_level_starts_null_with_internal_format_1) {
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_RED_SIZE), 0);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_COMPONENTS), 1);
	EXPECT_ERROR(level_parameter(GL_TEXTURE_2D, -1, GL_TEXTURE_WIDTH), GL_INVALID_VALUE);
	EXPECT_ERROR(level_parameter(GL_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH), GL_INVALID_ENUM);
	EXPECT_ERROR(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WRAP_S), GL_INVALID_ENUM);
}

TEST(textures_and_proxies_report_their_resolution) {
	static const struct {
		GLenum internal, reported;
		int sizes[8];
	} rows[] = {
		{1, 1, {0, 0, 0, 0, 8}},
		{2, 2, {0, 0, 0, 8, 8}},
		{3, 3, {8, 8, 8}},
		{4, 4, {8, 8, 8, 8}},
		{GL_ALPHA16, GL_ALPHA16, {0, 0, 0, 16}},
		{GL_INTENSITY12, GL_INTENSITY12, {0, 0, 0, 0, 0, 16}},
		{GL_RGB10_A2, GL_RGB10_A2, {10, 10, 10, 2}},
		{GL_RG32F, GL_RG32F, {32, 32}},
		{GL_R11F_G11F_B10F, GL_R11F_G11F_B10F, {11, 11, 10}},
		{GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT32, {0, 0, 0, 0, 0, 0, 32}},
		{GL_DEPTH24_STENCIL8, GL_DEPTH24_STENCIL8, {0, 0, 0, 0, 0, 0, 24, 8}},
		{GL_COMPRESSED_INTENSITY, GL_INTENSITY, {0, 0, 0, 0, 0, 8}},
		{GL_COMPRESSED_RGB, GL_RGB, {8, 8, 8}},
		{GL_COMPRESSED_SRGB_ALPHA, GL_RGBA, {8, 8, 8, 8}},
	};
	for (int i = 0; i < 2 * COUNT(rows); i++) {
		GLenum target = i % 2 ? GL_PROXY_TEXTURE_1D : GL_TEXTURE_1D;
		const int *sizes = rows[i / 2].sizes;
		describe_case("target %#x, internal format %#x", target, rows[i / 2].internal);
		glTexImage1D(target, 2, rows[i / 2].internal, 7, 1, sizes[6] ? GL_DEPTH_COMPONENT : GL_RGB, GL_FLOAT, NULL);
		EXPECT_EQ(level_parameter(target, 2, GL_TEXTURE_INTERNAL_FORMAT), rows[i / 2].reported);
		EXPECT_EQ(level_parameter(target, 2, GL_TEXTURE_WIDTH), 7);
		EXPECT_EQ(level_parameter(target, 2, GL_TEXTURE_HEIGHT), 1);
		EXPECT_EQ(level_parameter(target, 2, GL_TEXTURE_BORDER), 1);
		EXPECT_EQ(level_parameter(target, 2, GL_TEXTURE_COMPRESSED), GL_FALSE);
		for (int c = 0; c < COUNT(SIZE_NAMES); c++)
			EXPECT_EQ(level_parameter(target, 2, SIZE_NAMES[c]), sizes[c]);
	}
}

static void expect_refused(GLenum proxy, int level) {
	static const GLenum names[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH, GL_TEXTURE_BORDER, GL_TEXTURE_INTERNAL_FORMAT, GL_TEXTURE_RED_SIZE};
	for (int i = 0; i < COUNT(names); i++)
		EXPECT_EQ(level_parameter(proxy, level, names[i]), 0);
}

TEST(a_proxy_that_is_too_large_reads_back_zeros_and_never_touches_its_data) {
	const void *stray = (const void *)1;
	solid_image(GL_TEXTURE_1D, 0, 2, 1, RED);
	glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 16386, 1, BYTES, stray);
	EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 16386);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 2);
	glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 32770, 1, BYTES, stray);
	expect_refused(GL_PROXY_TEXTURE_1D, 0);
	glTexImage2D(GL_PROXY_TEXTURE_2D, 1, GL_RGBA, 16384, 1, 0, BYTES, stray); // its level 0 would be too large
	expect_refused(GL_PROXY_TEXTURE_2D, 1);
	glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2049, 0, BYTES, stray);
	expect_refused(GL_PROXY_TEXTURE_3D, 0);
	glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, BYTES, stray);
	expect_refused(GL_PROXY_TEXTURE_3D, 0);
	EXPECT_ERROR(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, BYTES, NULL), GL_OUT_OF_MEMORY);
	EXPECT_ERROR(glGetTexImage(GL_PROXY_TEXTURE_1D, 0, BYTES, NULL), GL_INVALID_ENUM);
}

TEST(null_data_gives_zeros_that_sub_images_fill) {
	solid_image(GL_TEXTURE_1D, 0, 4, 1, RED);
	solid_image(GL_TEXTURE_1D, 0, 1, 1, RED); // so that the old storage can be used again
	glPixelTransferf(GL_GREEN_BIAS, 1);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, BYTES, NULL);
	glTexSubImage1D(GL_TEXTURE_1D, 0, 2, 1, BYTES, BLUE);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 1), 0, 0, 0, 0);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 2), 0, 1, 1, 1);
}

TEST(zero_width_is_the_null_texture) {
	glColor3f(0, 0, 1);
	solid_image(GL_TEXTURE_1D, 0, 1, 1, RED);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, BYTES, RED);
	EXPECT_COLOR(sample_1d(0), 0, 0, 1, 1);
	EXPECT(glIsEnabled(GL_TEXTURE_1D));
}

TEST(elements_run_from_the_lower_left_to_the_upper_right) {
	const GLubyte texels[] = {51, 102, 0, 0, 153, 204};
	glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	EXPECT_COLOR(sample_2d(.25, .25), .2, .2, .2, 1);
	EXPECT_COLOR(sample_2d(.75, .25), .4, .4, .4, 1);
	EXPECT_COLOR(sample_2d(.75, .75), .8, .8, .8, 1);
}

TEST(component_counts_take_red_then_alpha_then_all_colours) {
	const Color want[] = {{.2, .2, .2, 1}, {.2, .2, .2, .8}, {.2, .4, .6, 1}, {.2, .4, .6, .8}};
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	for (int i = 0; i < COUNT(want); i++) {
		glTexImage1D(GL_TEXTURE_1D, 0, i + 1, 1, 0, GL_RGBA, GL_FLOAT, &want[3]);
		EXPECT_COLOR(sample_1d(0), want[i].r, want[i].g, want[i].b, want[i].a);
	}
}

TEST(each_of_eight_units_has_its_own_binding) {
	EXPECT_EQ(get_integer(GL_MAX_TEXTURE_UNITS), 8);
	glActiveTexture(GL_TEXTURE7);
	glBindTexture(GL_TEXTURE_1D, 1);
	solid_image(GL_TEXTURE_1D, 0, 4, 1, GREEN);
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	glActiveTexture(GL_TEXTURE0);
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 0);
	EXPECT(!glIsEnabled(GL_TEXTURE_1D));
	EXPECT_COLOR(sample_1d(0), 0, 1, 0, 1);
}

TEST(a_sub_image_takes_its_stride_from_the_client_format) {
	const GLushort rows[] = {0xf800, 0x07e0, 0x001f, 0, 0x001f, 0xf800, 0x07e0}; // three pixels, padded to 8 bytes
	solid_image(GL_TEXTURE_2D, 0, 4, 4, (GLubyte[4]){0});
	glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 3, 2, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, rows);
	EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 2 * 4 + 1), 1, 0, 0, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 3 * 4 + 0), 0, 0, 0, 0);
	EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 3 * 4 + 1), 0, 0, 1, 1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 3 * 4 + 3), 0, 1, 0, 1);
}

TEST(sub_images_reach_the_border_and_no_further) {
	glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 4, 4, 4, 1, BYTES, NULL);
	glTexSubImage3D(GL_TEXTURE_3D, 0, -1, 0, 2, 1, 1, 1, BYTES, RED);
	EXPECT_COLOR(texel_at(GL_TEXTURE_3D, 0, 3 * 16 + 4), 1, 0, 0, 1);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, -2, 0, 0, 1, 1, 1, BYTES, RED), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 3, 1, 1, 1, BYTES, RED), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, 0, INT32_MAX, 0, 1, 2, 1, BYTES, RED), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, -1, 1, 1, BYTES, RED), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 0, 1, 1, BYTES, RED), GL_NO_ERROR);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 1, 0, 0, 0, 1, 1, 1, BYTES, RED), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 1, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, RED), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexSubImage3D(GL_PROXY_TEXTURE_3D, 0, 0, 0, 0, 1, 1, 1, BYTES, RED), GL_INVALID_ENUM);
}

TEST(a_sub_image_between_two_draws_changes_only_the_second) {
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	for (int size = 2; size <= 1024; size *= 512) {
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size, size, 0, BYTES, NULL);
		glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, BYTES, RED);
		glTexSubImage2D(GL_TEXTURE_2D, 0, size - 1, 0, 1, 1, BYTES, BLUE);
		glTexCoord2f(0, 0);
		glRectf(-1, -1, 0, 1);
		glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, BYTES, GREEN);
		glRectf(0, -1, 1, 1);
		EXPECT_COLOR(pixel_at(0, 0), 1, 0, 0, 1);
		EXPECT_COLOR(pixel_at(WINDOW_SIZE - 1, 0), 0, 1, 0, 1);
		EXPECT_COLOR(sample_2d(1 - .5 / size, 0), 0, 0, 1, 1);
	}
}

TEST(depths_leave_the_stencil_indices_of_a_texture_alone) {
	GLuint texel = 0x12345678;
	glTexImage1D(GL_TEXTURE_1D, 0, GL_DEPTH24_STENCIL8, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &texel);
	glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){1});
	glGetTexImage(GL_TEXTURE_1D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &texel);
	EXPECT_EQ(texel, 0xffffff78);
	EXPECT_ERROR(glGetTexImage(GL_TEXTURE_1D, 0, BYTES, &texel), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGetTexImage(GL_TEXTURE_1D, 0, GL_STENCIL_INDEX, GL_INT, &texel), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetTexImage(GL_TEXTURE_1D, 0, GL_COLOR_INDEX, GL_INT, &texel), GL_INVALID_ENUM);
}

TEST(other_targets_have_rules_of_their_own) {
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, GL_RGBA, 2, 1, 0, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage3D(GL_TEXTURE_3D, 0, GL_DEPTH_COMPONENT, 1, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_RECTANGLE, 1, GL_RGBA, 1, 1, 0, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 3, 3, 1, BYTES, NULL), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_REPEAT), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_OPERATION);
}

TEST(a_display_list_keeps_the_image_under_the_store_modes_of_its_time) {
	GLubyte texels[] = {0, 255};
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
	glNewList(1, GL_COMPILE);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
	glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, 8, 0, BYTES, NULL);
	glEndList();
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 0);
	EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 8);
	texels[1] = 0;
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
	glPixelTransferf(GL_RED_SCALE, .2); // transfer modes are those of the time it runs
	glCallList(1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), .2, 1, 1, 1);
}

TEST(storage_fixes_the_shapes_of_all_levels) {
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4), GL_INVALID_OPERATION);
	glBindTexture(GL_TEXTURE_2D, 1);
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA, 4, 4), GL_INVALID_ENUM);
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4), GL_INVALID_VALUE);
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 7, 4), GL_INVALID_OPERATION);
	solid_image(GL_TEXTURE_2D, 2, 1, 1, RED);
	glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGBA8, 7, 4);
	EXPECT_EQ(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT), GL_TRUE);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 3);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 2, GL_TEXTURE_WIDTH), 0);
	EXPECT_ERROR(solid_image(GL_TEXTURE_2D, 0, 7, 4, RED), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGBA8, 7, 4), GL_INVALID_OPERATION);

	glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, BYTES, GREEN);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 9); // which stops at the last level
	EXPECT_EQ(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL), 1);
	use_texture(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_REPEAT);
	EXPECT_COLOR(sample_2d(0, 0), 0, 1, 0, 1);
}
