// The formats and errors of textures in OpenGL ES (ES 3.0, 3.8).
#include "es.h"

static void upload(GLenum internal, GLenum format, GLenum type, const void *texel) {
	glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, format, type, texel);
}

ES_TEST(formats_and_types_go_together_only_as_the_tables_say) {
	static const struct {
		GLenum internal, format, type, error;
	} cases[] = {
		{GL_RGBA, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, GL_NO_ERROR},
		{GL_RGB5_A1, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, GL_NO_ERROR},
		{GL_RGB9_E5, GL_RGB, GL_HALF_FLOAT, GL_NO_ERROR},
		{GL_RG16UI, GL_RG_INTEGER, GL_UNSIGNED_SHORT, GL_NO_ERROR},
		{GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, GL_NO_ERROR},
		{GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGBA, GL_FLOAT, GL_NO_ERROR},
		{GL_COMPRESSED_SIGNED_RED_RGTC1, GL_RED, GL_BYTE, GL_NO_ERROR},
		{GL_COMPRESSED_RED_RGTC1, GL_RED, GL_BYTE, GL_INVALID_OPERATION},
		{GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION},
		{GL_RGBA8, GL_RGBA, GL_FLOAT, GL_INVALID_OPERATION},
		{GL_RGBA32F, GL_RGBA, GL_HALF_FLOAT, GL_INVALID_OPERATION},
		{GL_RG16UI, GL_RG_INTEGER, GL_SHORT, GL_INVALID_OPERATION},
		{GL_R32I, GL_RED_INTEGER, GL_FLOAT, GL_INVALID_OPERATION},
		{GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT, GL_INVALID_OPERATION},
		{GL_RGBA, GL_BGRA, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION},
		{GL_RGB, GL_BGR, GL_UNSIGNED_BYTE, GL_INVALID_ENUM},
		{GL_RGBA, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_ENUM},
		{4, GL_RGBA, GL_UNSIGNED_BYTE, GL_INVALID_VALUE},
		{GL_COMPRESSED_RGB8_ETC2, GL_RGB, GL_UNSIGNED_BYTE, GL_INVALID_VALUE},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("case %d", i);
		EXPECT_ERROR(upload(cases[i].internal, cases[i].format, cases[i].type, NULL), cases[i].error);
	}
}

ES2_TEST(the_type_picks_the_format_of_an_unsized_texture) {
	upload(GL_BGRA, GL_BGRA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 51, 102});
	EXPECT_COLOR(first_texel(), .2, 0, 1, .4);
	upload(GL_SRGB_ALPHA, GL_SRGB_ALPHA, GL_UNSIGNED_BYTE, (GLubyte[]){188, 0, 255, 51});
	EXPECT_COLOR(first_texel(), .503, 0, 1, .2);
	upload(GL_RG, GL_RG, GL_UNSIGNED_BYTE, (GLubyte[]){51, 102});
	EXPECT_COLOR(first_texel(), .2, .4, 0, 1);
	upload(GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, (GLushort[]){0x8000});
	EXPECT_COLOR(first_texel(), .5, .5, .5, 1);
	upload(GL_LUMINANCE, GL_LUMINANCE, GL_FLOAT, (GLfloat[]){4});
	EXPECT_COLOR(shaded("texture2D(flat_map, at) / 8.0"), .5, .5, .5, .125);
	upload(GL_ALPHA, GL_ALPHA, HALF_FLOAT_OES, (GLushort[]){0x4000});
	EXPECT_COLOR(shaded("texture2D(flat_map, at) / 8.0"), 0, 0, 0, .25);
	EXPECT_ERROR(upload(GL_RGBA8UI, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
}

ES_TEST(a_sized_depth_is_red_and_a_signed_byte_is_exact) {
	upload(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, (GLushort[]){0x8000});
	EXPECT_COLOR(first_texel(), .5, 0, 0, 1);
	upload(GL_RG8_SNORM, GL_RG, GL_BYTE, (GLbyte[]){0, -127});
	EXPECT_COLOR(shaded("vec4(equal(texture2D(flat_map, at), vec4(0, -1, 0, 1)))"), 1, 1, 1, 1);
}

ES_TEST(a_sub_image_must_suit_the_internal_format) {
	static const GLfloat texel[4];
	upload(GL_RGBA16F, GL_RGBA, GL_HALF_FLOAT, NULL);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_FLOAT, texel), GL_NO_ERROR);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_FLOAT, texel), GL_INVALID_OPERATION);
}

ES_TEST(a_copy_adds_no_component_and_keeps_the_kind_and_sizes) {
	static const struct {
		GLenum from, to, error;
	} cases[] = {
		{GL_RGBA8, GL_LUMINANCE_ALPHA, GL_NO_ERROR}, {GL_RGBA8, GL_RG8, GL_NO_ERROR}, {GL_RGB565, GL_RGB, GL_NO_ERROR},
		{GL_RGBA8I, GL_R8I, GL_NO_ERROR}, {GL_RGBA16F, GL_R16F, GL_NO_ERROR}, {GL_SRGB8_ALPHA8, GL_SRGB8, GL_NO_ERROR},
		{GL_RGB8, GL_ALPHA, GL_INVALID_OPERATION}, {GL_R8, GL_RG8, GL_INVALID_OPERATION}, {GL_RGBA8, GL_RGB565, GL_INVALID_OPERATION},
		{GL_RGB10_A2, GL_RGBA, GL_INVALID_OPERATION}, {GL_RGBA8I, GL_RGBA8UI, GL_INVALID_OPERATION},
		{GL_RGBA8, GL_SRGB8_ALPHA8, GL_INVALID_OPERATION}, {GL_RGBA8, GL_DEPTH_COMPONENT16, GL_INVALID_OPERATION},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("case %d", i);
		use_color_buffer(1, cases[i].from, 0);
		EXPECT_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, cases[i].to, 0, 0, 2, 2, 0), cases[i].error);
	}
}

ES_TEST(a_mipmap_needs_a_format_that_is_unsized_or_can_be_filtered_and_drawn_to) {
	upload(GL_LUMINANCE, GL_LUMINANCE, GL_UNSIGNED_BYTE, NULL);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_2D), GL_NO_ERROR);
	upload(GL_R8_SNORM, GL_RED, GL_BYTE, NULL);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_2D), GL_INVALID_OPERATION);
	upload(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, NULL);
	EXPECT_ERROR(glGenerateMipmap(GL_TEXTURE_2D), GL_INVALID_OPERATION);
}

ES_TEST(storage_takes_sized_formats_and_counts_its_levels) {
	GLint levels = -1;
	glBindTexture(GL_TEXTURE_2D, 1);
	EXPECT_ERROR(glTexStorage2D(GL_TEXTURE_2D, 3, GL_RGBA, 4, 4), GL_INVALID_ENUM);
	glTexStorage2D(GL_TEXTURE_2D, 3, BGRA8_EXT, 4, 4);
	glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_LEVELS, &levels);
	EXPECT_EQ(levels, 3);
}

// The individual mode, with the colour (14, 3, 8) · 17 and the modifier 2 (ES 3.0, C.1.1).
static const GLubyte etc_block[8] = {0xEE, 0x33, 0x88};

ES_TEST(etc_blocks_are_sampled_but_not_in_three_dimensions) {
	glCompressedTexImage2D(GL_TEXTURE_2D, 0, ETC1_RGB8_OES, 4, 4, 0, 8, etc_block);
	EXPECT_COLOR(first_texel(), 240 / 255., 53 / 255., 138 / 255., 1);
	EXPECT_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, ETC1_RGB8_OES, 8, etc_block), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_COMPRESSED_RGB8_ETC2, 4, 4, 1, 0, 8, etc_block), GL_NO_ERROR);
	EXPECT_ERROR(glCompressedTexImage3D(GL_TEXTURE_3D, 0, GL_COMPRESSED_RGB8_ETC2, 4, 4, 1, 0, 8, etc_block), GL_INVALID_OPERATION);
}

TEST(opengl_has_etc2_too) {
	glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 4, 4, 0, 8, etc_block);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	EXPECT_COLOR(sample_2d(.5, .5), 240 / 255., 53 / 255., 138 / 255., 1);
	EXPECT_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, ETC1_RGB8_OES, 4, 4, 0, 8, etc_block), GL_INVALID_ENUM);
}

// at_cube_edge returns the red that is filtered just inside the edge of the only red face.
static float at_cube_edge(void) {
	for (int face = 0; face < 6; face++)
		glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[3]){face ? 0 : 255});
	return shaded("textureCube(cube_map, vec3(1, 0.999, 0))").r;
}

ES_TEST(cube_maps_are_seamless_in_es_3) { EXPECT_NEAR(at_cube_edge(), .5, .01); }
ES2_TEST(cube_maps_have_seams_in_es_2) { EXPECT_NEAR(at_cube_edge(), 1, .01); }
