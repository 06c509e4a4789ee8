// The BC7 and BC6H formats (ARB_texture_compression_bptc).
#include "textures.h"

#define BC7 GL_COMPRESSED_RGBA_BPTC_UNORM
#define BC6 GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT
#define SIGNED_BC6 GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT

// A Field is some equal values of a number of bits each.
typedef struct {
	int value, bits, count;
} Field;

// load_block makes the 2D texture one block, from its fields in order. Any bits after them are zero.
static void load_block(GLenum format, const Field *fields) {
	GLubyte block[16] = {0};
	for (int at = 0; fields->bits; fields++)
		for (int i = 0; i < fields->bits * fields->count; i++, at++)
			block[at / 8] |= (fields->value >> i % fields->bits & 1) << at % 8;
	glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, sizeof block, block);
}

#define LOAD_BLOCK(format, ...) load_block(format, (Field[]){__VA_ARGS__, {0, 0, 0}})
#define EXPECT_TEXEL(i, r, g, b, a) EXPECT_COLOR_WITHIN(1e-4, texel_at(GL_TEXTURE_2D, 0, i), (r) / 255., (g) / 255., (b) / 255., (a) / 255.)

static int half_at(int texel, int component) {
	GLushort halves[16][4];
	glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_HALF_FLOAT, halves);
	return halves[texel][component];
}

TEST(bc7_gives_each_subset_its_endpoints) {
	// Mode 1, and partition 13, whose last two rows are subset 1 with the anchor 15. Red runs from 0 to 63 in
	// subset 0, whose shared bit is 0. Blue does so in subset 1, whose shared bit is 1.
	LOAD_BLOCK(BC7, {2, 2, 1}, {13, 6, 1}, {0, 6, 1}, {63, 6, 1}, {0, 6, 9}, {63, 6, 1}, {2, 2, 1}, {0, 2, 1}, {7, 3, 14}, {3, 2, 1});
	EXPECT_TEXEL(0, 0, 0, 0, 255);
	EXPECT_TEXEL(7, 253, 0, 0, 255);
	EXPECT_TEXEL(8, 2, 2, 255, 255);
	EXPECT_TEXEL(15, 2, 2, (37 * 2 + 27 * 255 + 32) >> 6, 255);
}

TEST(bc7_swaps_indices_and_rotates_components) {
	// Mode 4, with alpha and red exchanged. Colour takes the three-bit indices, and alpha the two-bit ones.
	LOAD_BLOCK(BC7, {16, 5, 1}, {1, 2, 1}, {1, 1, 1}, {31, 5, 2}, {0, 5, 1}, {31, 5, 1}, {0, 5, 2}, {0, 6, 1}, {63, 6, 1},
	           {0, 1, 1}, {1, 2, 15}, {0, 2, 1}, {6, 3, 15});
	EXPECT_TEXEL(5, (21 * 255 + 32) >> 6, (55 * 255 + 32) >> 6, 0, 255);
	LOAD_BLOCK(BC7, {0, 8, 1}, {255, 8, 15});
	EXPECT_TEXEL(5, 0, 0, 0, 0);
}

TEST(bc6_interpolates_the_bits_of_half_floats) {
	// Mode 3, from 0 to the largest value in red, with the weight 34 for all texels but the first.
	LOAD_BLOCK(BC6, {3, 5, 1}, {0, 10, 3}, {1023, 10, 1}, {0, 10, 2}, {0, 3, 1}, {8, 4, 15});
	EXPECT_EQ(half_at(0, 0), 0);
	EXPECT_EQ(half_at(14, 0), ((34 * 0xffff + 32) >> 6) * 31 / 64);
	EXPECT_EQ(half_at(14, 3), 0x3c00);
	// Mode 15 stores the top six bits of red backwards: red is 0xc000, or -16384, and its other endpoint is 1 less.
	LOAD_BLOCK(SIGNED_BC6, {15, 5, 1}, {0, 10, 3}, {15, 4, 1}, {3, 6, 1}, {0, 10, 2}, {0, 3, 1}, {15, 4, 15});
	EXPECT_EQ(half_at(3, 0), 0x8000 | 16385 * 31 / 32);
	LOAD_BLOCK(BC6, {19, 5, 1}, {7, 3, 41});
	EXPECT_TEXEL(9, 0, 0, 0, 255);
}

TEST(blocks_of_two_colours_survive_encoding_in_every_slice) {
	static const struct {
		GLenum format;
		float tolerance;
		Color colors[2];
	} cases[] = {
		{BC7, 1.01 / 255, {{1, .2, 0, 1}, {0, .6, .4, .2}}},
		{GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM, 1.01 / 255, {{0, 0, 0, 1}, {1, 1, 1, 0}}},
		{BC6, .07, {{4, .5, 0, 1}, {0, 1, 2, 1}}},   // Ten bits make steps of at most 3%,
		{SIGNED_BC6, .13, {{-4, .5, 0, 1}, {0, -1, 2, 1}}}, // or 6% with a sign.
		{SIGNED_BC6, 0, {{-4, .5, 0, 1}, {-4, .5, 0, 1}}},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		Color texels[37 * 6 * 2];
		for (int j = 0; j < COUNT(texels); j++)
			texels[j] = cases[i].colors[random_bits() >> 8 & 1];
		describe_case("case %d", i);
		glTexImage3D(GL_TEXTURE_3D, 0, cases[i].format, 37, 6, 2, 0, GL_RGBA, GL_FLOAT, texels);
		EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 10 * 2 * 2 * 16);
		for (int j = 0; j < COUNT(texels); j++)
			REQUIRE(EXPECT_COLOR_WITHIN(cases[i].tolerance, texel_at(GL_TEXTURE_3D, 0, j), texels[j].r, texels[j].g, texels[j].b, texels[j].a));
	}
}

TEST(unsigned_floats_are_clamped_and_filtered) {
	glTexImage2D(GL_TEXTURE_2D, 0, BC6, 1, 1, 0, GL_RGB, GL_FLOAT, (float[]){-1, INFINITY, .5});
	EXPECT_EQ(half_at(0, 0), 0);
	EXPECT_EQ(half_at(0, 1), 0x7bff);
	use_texture(GL_TEXTURE_2D, GL_LINEAR, GL_REPEAT);
	EXPECT_COLOR(sample_2d(.3, .3), 0, 1, .5, 1);
}

TEST(bptc_needs_two_dimensions_no_border_and_whole_blocks) {
	static const GLubyte data[64];
	EXPECT_ERROR(glCompressedTexImage1D(GL_TEXTURE_1D, 0, BC7, 4, 0, 16, data), GL_INVALID_ENUM);
	EXPECT_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, BC7, 6, 6, 1, 64, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, BC6, 8, 8, 0, 64, data), GL_NO_ERROR);
	EXPECT_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 4, 4, BC6, 16, data), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 4, 4, BC6, 16, data), GL_NO_ERROR);
}
