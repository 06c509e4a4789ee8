// Drawing to framebuffer objects, and using what was drawn (ARB_framebuffer_object, 4.4.6).
#include "framebuffers.h"

TEST(each_base_format_keeps_its_own_components) {
	static const struct {
		GLenum formats[7];
		Color read;
	} rows[] = {
		{{GL_RGBA8, GL_RGBA16, GL_RGBA16F, GL_RGBA32F, GL_RGBA8_SNORM, GL_SRGB8_ALPHA8}, {.25, .5, .75, .125}},
		{{GL_RGB8, GL_RGB16, GL_RGB16F, GL_RGB32F, GL_R11F_G11F_B10F, GL_RGB16_SNORM}, {.25, .5, .75, 1}},
		{{GL_RGB10_A2}, {.25, .5, .75, 0}},
		{{GL_RG8, GL_RG16, GL_RG32F, GL_RG8_SNORM}, {.25, .5, 0, 1}},
		{{GL_R8, GL_R16F, GL_LUMINANCE8, GL_LUMINANCE32F_ARB, GL_INTENSITY8, GL_INTENSITY16}, {.25, 0, 0, 1}},
		{{GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA16F_ARB}, {.25, 0, 0, .125}},
		{{GL_ALPHA8, GL_ALPHA32F_ARB}, {0, 0, 0, .125}},
	};
	glColor4f(.25, .5, .75, .125);
	for (int i = 0; i < COUNT(rows); i++) {
		for (const GLenum *format = rows[i].formats; *format; format++) {
			for (int samples = 0; samples <= 4; samples += 4) {
				describe_case("format %#x, %d samples", *format, samples);
				GLuint plain = color_framebuffer(*format, 0), drawn = color_framebuffer(*format, samples);
				fill_window(0);
				blit_all(drawn, plain, GL_COLOR_BUFFER_BIT);
				Color want = rows[i].read;
				EXPECT_COLOR(pixel_at(63, 63), want.r, want.g, want.b, want.a);
			}
		}
	}
}

TEST(window_coordinates_start_at_the_border) {
	new_framebuffer();
	GLuint line = new_texture(GL_TEXTURE_1D);
	glTexImage1D(GL_TEXTURE_1D, 1, GL_RGBA8, 6, 1, GL_RGBA, GL_FLOAT, NULL);
	glFramebufferTexture1D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_1D, line, 1);
	clear_to(RED);
	use_window_coordinates();
	glRectf(0, 0, 1, 1);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_1D, 1, 0), WHITE);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_1D, 1, 1), RED);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_1D, 1, 5), RED);
}

TEST(drawing_to_a_layer_or_a_face_leaves_the_others_alone) {
	new_framebuffer();
	GLuint volume = new_texture(GL_TEXTURE_3D), cube = new_texture(GL_TEXTURE_CUBE_MAP);
	glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 3, 3, 3, 0, GL_RGBA, GL_FLOAT, NULL);
	glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, 0, 3);
	EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
	glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 0, 1);
	fill_window(0);
	for (int i = 0; i < 27; i++)
		EXPECT_EQ(stored_texel(GL_TEXTURE_3D, 0, i).r, i / 9 == 1);
	for (int face = 0; face < 6; face++) {
		glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_FLOAT, NULL);
		glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, cube, 0);
		clear_to(face / 5., 0, 0, 1);
	}
	glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
	for (int face = 0; face < 6; face++)
		EXPECT_COLOR(stored_texel(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 1, 0), face / 5., 0, 0, 1);
}

TEST(a_cube_map_holds_depths_only_under_the_rules_of_2_1) {
	const GLenum face = GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
	new_framebuffer();
	GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
	glTexImage2D(face, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, face, cube, 0);
	glClearDepth(.25);
	glClear(GL_DEPTH_BUFFER_BIT);
	GLfloat depth = 0;
	glGetTexImage(face, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
	EXPECT_NEAR(depth, .25, 1e-6);
	use_setting("GLINT_GL_VERSION", "2.0");
	EXPECT_ERROR(glTexImage2D(face, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL), GL_INVALID_OPERATION);
}

TEST(a_fragment_goes_to_every_draw_buffer_where_all_attachments_reach) {
	color_framebuffer(GL_RGBA8, 0);
	attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
	attach_renderbuffer(GL_COLOR_ATTACHMENT7, GL_RGBA32F, 0);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, new_renderbuffer(GL_DEPTH_COMPONENT16, 0, 9, 5));
	glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT7, GL_NONE, GL_COLOR_ATTACHMENT0});
	fill_window(0);
	for (int i = 0; i < 3; i++) {
		glReadBuffer((GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT7}[i]);
		EXPECT_EQ(count_pixels((Color){WHITE}), i == 1 ? 0 : 9 * 5);
	}
}

TEST(depth_and_stencil_work_together_or_apart) {
	static const GLenum formats[][2] = {
		{GL_DEPTH24_STENCIL8}, {GL_DEPTH32F_STENCIL8}, {GL_DEPTH_COMPONENT16, GL_STENCIL_INDEX8},
		{GL_DEPTH_COMPONENT32, GL_DEPTH24_STENCIL8}, {GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8},
	};
	glEnable(GL_DEPTH_TEST);
	glEnable(GL_STENCIL_TEST);
	glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
	for (int i = 0; i < COUNT(formats); i++) {
		describe_case("row %d", i);
		color_framebuffer(GL_RGBA8, 0);
		attach_renderbuffer(formats[i][1] ? GL_DEPTH_ATTACHMENT : GL_DEPTH_STENCIL_ATTACHMENT, formats[i][0], 0);
		if (formats[i][1])
			attach_renderbuffer(GL_STENCIL_ATTACHMENT, formats[i][1], 0);
		glClear(GL_DEPTH_BUFFER_BIT);
		fill_window(.5);
		fill_window(-.5);
		fill_window(0);
		GLuint packed = 0;
		glReadPixels(7, 9, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &packed);
		EXPECT_NEAR((packed >> 8) / (double)0xffffff, .25, 1e-4);
		EXPECT_EQ(packed & 0xff, 2);
	}
}

TEST(stencil_pixels_are_drawn_through_the_write_mask_with_the_test_off) {
	new_framebuffer();
	attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0);
	glStencilMask(0x3c);
	glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){0xf0});
	EXPECT_EQ(stencil_at(0, 0), 0x30);
}

TEST(a_texture_is_sampled_as_it_was_drawn_when_each_draw_was_made) {
	GLuint framebuffer = new_framebuffer();
	attach_texture(GL_RGBA8);
	use_window_coordinates();
	for (int x = 0; x < 4; x++) {
		glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
		clear_to(x / 3., 1, 0, 1);
		glBindFramebuffer(GL_FRAMEBUFFER, 0);
		use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
		glRectf(x, 0, x + 1, 1);
	}
	for (int x = 0; x < 4; x++)
		EXPECT_COLOR(pixel_at(x, 0), x / 3., 1, 0, 1);
}

TEST(uploads_and_draws_to_an_attached_texture_keep_their_order) {
	new_framebuffer();
	attach_texture(GL_RGBA8);
	use_window_coordinates();
	clear_to(RED);
	glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 2, 1, GL_RGBA, GL_FLOAT, VEC(BLUE, BLUE));
	glRectf(2, 0, 3, 1);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D, 0, 0), RED);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D, 0, 1), BLUE);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D, 0, 2), WHITE);
	clear_to(RED);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 2, 1, 0, GL_RGBA, GL_FLOAT, VEC(GREEN, GREEN));
	glRectf(1, 0, 2, 1);
	EXPECT_COLOR(pixel_at(0, 0), GREEN);
	EXPECT_COLOR(pixel_at(1, 0), WHITE);
}

TEST(an_upload_that_takes_new_storage_is_what_the_framebuffer_then_uses) {
	GLuint framebuffer = new_framebuffer();
	attach_texture(GL_RGBA8);
	clear_to(RED);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	fill_window(0); // which is still queued, and reads the first texel
	glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_FLOAT, VEC(BLUE));
	EXPECT_COLOR(pixel_at(0, 0), BLUE);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	clear_to(GREEN);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D, 0, 0), GREEN);
	glBindFramebuffer(GL_FRAMEBUFFER, 0);
	EXPECT_EQ(count_pixels((Color){RED}), ALL_PIXELS);
}

TEST(a_texture_may_be_copied_to_itself) {
	new_framebuffer();
	attach_texture(GL_RGBA8);
	use_window_coordinates();
	glRectf(0, 0, 1, 1);
	glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 0, 0, 2, 1);
	EXPECT_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, 4, 0, 0, 1, 1, 0), GL_INVALID_ENUM);
	glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, 1, 0, 2, 1, 0);
	EXPECT_COLOR(pixel_at(0, 0), WHITE);
	EXPECT_COLOR(pixel_at(1, 0), BLACK);
}

TEST(a_compressed_mipmap_keeps_the_mean_of_its_base) {
	static const Color quarters[] = {{RED}, {GREEN}, {BLUE}, {WHITE}};
	Color texels[64];
	for (int i = 0; i < COUNT(texels); i++)
		texels[i] = quarters[i / 32 * 2 + i % 8 / 4]; // one colour in a block, but four in the next level's
	glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, 8, 0, GL_RGBA, GL_FLOAT, texels);
	glGenerateMipmap(GL_TEXTURE_2D);
	EXPECT_COLOR_WITHIN(1. / 31, stored_texel(GL_TEXTURE_2D, 3, 0), .5, .5, .5, 1);
}

TEST(a_mipmap_is_generated_from_what_was_drawn_up_to_the_maximum_level) {
	new_framebuffer();
	attach_texture(GL_RGBA8);
	glRectf(-1, -1, 0, 1);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 5);
	glGenerateMipmap(GL_TEXTURE_2D);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D, 5, 0), WHITE);
	GLint width = -1;
	glGetTexLevelParameteriv(GL_TEXTURE_2D, 6, GL_TEXTURE_WIDTH, &width);
	EXPECT_EQ(width, 0);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1000);
	glGenerateMipmap(GL_TEXTURE_2D);
	EXPECT_COLOR(stored_texel(GL_TEXTURE_2D, 6, 0), .5, .5, .5, .5);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_1D), GL_NO_ERROR);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_CUBE_MAP), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_RECTANGLE), GL_INVALID_ENUM);
}

TEST(the_unit_of_polygon_offset_follows_the_exponent_of_a_float_depth) {
	color_framebuffer(GL_RGBA8, 0);
	attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 0);
	glEnable(GL_DEPTH_TEST);
	glDepthFunc(GL_ALWAYS);
	glEnable(GL_POLYGON_OFFSET_FILL);
	glPolygonOffset(0, 1 << 21);
	fill_window(-.75); // At depth 2^-3 the unit is 2^-26 (GL 3.3, 3.6.4).
	EXPECT_NEAR(depth_at(5, 5), .125 + 1. / 32, 1e-7);
}
