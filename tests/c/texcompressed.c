// S3TC and RGTC images (GL 2.1, 3.8.3, and the two extensions).
#include "textures.h"

#define DXT1 GL_COMPRESSED_RGB_S3TC_DXT1_EXT
#define DXT5 GL_COMPRESSED_RGBA_S3TC_DXT5_EXT

// In each part, texel n of the first row has code n, and the ramps go on with codes 4 to 7.
#define RED_TO_BLUE 0x00, 0xf8, 0x1f, 0x00, 0xe4, 0, 0, 0
#define BLUE_TO_RED 0x1f, 0x00, 0x00, 0xf8, 0xe4, 0, 0, 0
#define RAMP(first, second) (GLubyte)(first), (GLubyte)(second), 0x88, 0xc6, 0xfa, 0, 0, 0

TEST(blocks_decode_as_their_extensions_say) {
	static const struct {
		GLenum format;
		int size, texel;
		GLubyte block[16];
		Color want;
	} rows[] = {
		{DXT1, 8, 2, {RED_TO_BLUE}, {2 / 3., 0, 1 / 3., 1}},
		{DXT1, 8, 2, {BLUE_TO_RED}, {.5, 0, .5, 1}},
		{DXT1, 8, 3, {BLUE_TO_RED}, {0, 0, 0, 1}},
		{GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, 3, {BLUE_TO_RED}, {0, 0, 0, 0}},
		{GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 16, 3, {0, 0x60, 0, 0, 0, 0, 0, 0, BLUE_TO_RED}, {2 / 3., 0, 1 / 3., .4}},
		{DXT5, 16, 2, {RAMP(255, 0), RED_TO_BLUE}, {2 / 3., 0, 1 / 3., 6 / 7.}},
		{DXT5, 16, 7, {RAMP(0, 100), RED_TO_BLUE}, {1, 0, 0, 1}},
		{GL_COMPRESSED_RED_RGTC1, 8, 5, {RAMP(0, 255)}, {.8, 0, 0, 1}},
		{GL_COMPRESSED_RG_RGTC2, 16, 6, {RAMP(51, 255), RAMP(255, 0)}, {0, 2 / 7., 0, 1}},
		{GL_COMPRESSED_SIGNED_RED_RGTC1, 8, 3, {RAMP(127, -128)}, {3 / 7., 0, 0, 1}},
		{GL_COMPRESSED_SIGNED_RG_RGTC2, 16, 6, {RAMP(-5, 5), RAMP(0, -127)}, {-1, -5 / 7., 0, 1}},
	};
	for (int i = 0; i < COUNT(rows); i++) {
		GLubyte back[16];
		Color want = rows[i].want;
		describe_case("row %d", i);
		glCompressedTexImage2D(GL_TEXTURE_2D, 0, rows[i].format, 4, 3, 0, rows[i].size, rows[i].block);
		EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, rows[i].texel), want.r, want.g, want.b, want.a);
		EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), rows[i].size);
		glGetCompressedTexImage(GL_TEXTURE_2D, 0, back);
		EXPECT_BYTES(back, rows[i].block, rows[i].size);
	}
}

TEST(what_the_gl_compresses_is_close_and_loads_again_to_the_same_texels) {
	static const GLenum formats[] = {
		DXT1, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, DXT5, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT,
		GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_SIGNED_RG_RGTC2,
	};
	enum { SIDE = 22 };
	Color image[SIDE * SIDE], first[SIDE * SIDE], second[SIDE * SIDE];
	GLubyte blocks[6 * 6 * 16];
	for (int i = 0; i < COUNT(image); i++)
		image[i] = (Color){i % SIDE / 21., 1 - i % SIDE / 21., i / SIDE / 99., 1};
	for (int f = 0; f < COUNT(formats); f++) {
		describe_case("format %#x", formats[f]);
		glTexImage2D(GL_TEXTURE_2D, 0, formats[f], SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, image);
		glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, first);
		for (int i = 0; i < COUNT(image); i++)
			EXPECT_NEAR(first[i].r, image[i].r, 1 / 31.);
		glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks);
		glCompressedTexImage2D(GL_TEXTURE_2D, 1, formats[f], SIDE, SIDE, 0, level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), blocks);
		glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_FLOAT, second);
		EXPECT_BYTES(second, first, sizeof first);
	}
}

TEST(sub_images_replace_whole_blocks) {
	const GLubyte block[] = {RED_TO_BLUE};
	glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 6, 5, 0, GL_RGBA, GL_FLOAT, NULL);
	glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, GREEN);
	glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 2, 1, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, block);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
	EXPECT_COLOR(sample_2d(0, 0), 0, 1, 0, 1);
	EXPECT_COLOR(sample_2d(.3, 0), 0, 0, 0, 0);
	EXPECT_COLOR(sample_2d(.9, .9), 0, 0, 1, 1);
	EXPECT_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RED), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 4, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8, block), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, DXT1, 8, block), GL_INVALID_OPERATION);
}

TEST(generated_levels_are_compressed_too) {
	glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
	glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 2, 1, 0, 8, (GLubyte[]){RAMP(204, 0)});
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_COMPRESSED), GL_TRUE);
	EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 1, 0), .4, 0, 0, 1);
}

TEST(compressed_errors) {
	GLubyte data[64] = {0};
	EXPECT_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, DXT1, 4, 0, GL_RED, GL_BYTE, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_COMPRESSED_RED_RGTC1, 0, 0, 4, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glCompressedTexImage1D(GL_TEXTURE_1D, 0, DXT1, 4, 0, 8, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glCompressedTexImage3D(GL_TEXTURE_3D, 0, DXT1, 4, 4, 1, 0, 8, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glCompressedTexImage2D(GL_TEXTURE_RECTANGLE, 0, DXT1, 4, 4, 0, 8, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 6, 6, 1, 32, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT5, 4, 4, 0, 8, data), GL_INVALID_VALUE);
	glTexImage2D(GL_TEXTURE_2D, 0, DXT1, 6, 6, 1, GL_RED, GL_BYTE, data);
	EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGB);
	EXPECT_ERROR(glGetCompressedTexImage(GL_TEXTURE_2D, 0, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), GL_INVALID_OPERATION);
}
