// Filtering across the edges of a cube map's faces (ARB_seamless_cube_map).
#include "textures.h"

// use_cube makes a cube map whose texels hold the direction of their own centres, with [-1, 1] mapped onto [0, 1].
static void use_cube(GLenum format, int size) {
	for (int face = 0; face < 6; face++) {
		float texels[16][3];
		for (int i = 0; i < size * size; i++) {
			const float sc = (2 * (i % size) + 1.f) / size - 1, tc = (2 * (i / size) + 1.f) / size - 1;
			const float directions[6][3] = {{1, -tc, -sc}, {-1, -tc, sc}, {sc, 1, tc}, {sc, -1, -tc}, {sc, -tc, 1}, {-sc, -tc, -1}};
			for (int c = 0; c < 3; c++)
				texels[i][c] = directions[face][c] / 2 + .5;
		}
		glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, size, size, 0, GL_RGB, GL_FLOAT, texels);
	}
	use_texture(GL_TEXTURE_CUBE_MAP, GL_LINEAR, GL_REPEAT);
	glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
}

TEST(every_edge_blends_the_texels_on_its_two_sides) {
	static const GLenum formats[] = {GL_RGB8, GL_RGB32F};
	for (int i = 0; i < COUNT(formats) * 12; i++) {
		if (i % 12 == 0)
			use_cube(formats[i / 12], 4);
		// The two texels lie at 1 and 3/4, and at 3/4 and 1, on the axes that the edge does not run along.
		const int along = i / 4 % 3;
		float at[3], want[3];
		at[along] = want[along] = .25;
		for (int j = 0; j < 2; j++) {
			at[(along + 1 + j) % 3] = i >> j & 1 ? 1 : -1;
			want[(along + 1 + j) % 3] = i >> j & 1 ? .875 : -.875;
		}
		describe_case("case %d", i);
		EXPECT_COLOR(sample_3d(at[0], at[1], at[2]), want[0] / 2 + .5, want[1] / 2 + .5, want[2] / 2 + .5, 1);
	}
}

TEST(every_corner_is_the_mean_of_three_faces) {
	use_cube(GL_RGB8, 1);
	for (int i = 0; i < 8; i++) {
		const float x = i & 1 ? 1 : -1, y = i & 2 ? 1 : -1, z = i & 4 ? 1 : -1;
		EXPECT_COLOR(sample_3d(x, y, z), x / 6 + .5, y / 6 + .5, z / 6 + .5, 1);
	}
}

TEST(a_neighbour_counts_by_its_distance_and_only_while_enabled) {
	EXPECT(!glIsEnabled(GL_TEXTURE_CUBE_MAP_SEAMLESS));
	use_cube(GL_RGB8, 1);
	EXPECT_COLOR(sample_3d(1, .5, 0), .875, .625, .5, 1); // a quarter of a texel towards +y
	glDisable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
	EXPECT_COLOR(sample_3d(1, .5, 0), 1, .5, .5, 1);
}

TEST(each_level_of_a_mipmap_has_its_own_neighbours) {
	use_cube(GL_RGB8, 2);
	glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
	glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
	glTexParameterf(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_LOD, .5);
	EXPECT_COLOR(sample_3d(1, 1, 0), (.875 + .75) / 2, (.875 + .75) / 2, .5, 1);
}
