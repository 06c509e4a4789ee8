// How textures are sampled (GL 2.1, 3.8.6 to 3.8.9, 3.8.14 and 3.8.15), and how mipmaps are generated.
#include "textures.h"

#define EXPECT_GREY(got, x) EXPECT_COLOR(got, x, x, x, 1)

static void grey_row(GLenum internal, int level, int width, int border, const GLfloat *texels) {
	glTexImage1D(GL_TEXTURE_1D, level, internal, width, border, GL_LUMINANCE, GL_FLOAT, texels);
}

enum { MAX_SIDE = 7 };

// A Subject is a texture of random texels, with the state that the reference needs.
typedef struct {
	int dims, size[3], border;
	GLenum wrap[3], filter;
	Color texels[MAX_SIDE * MAX_SIDE * MAX_SIDE], border_color;
} Subject;

static double clamp(double x, double low, double high) { return fmax(low, fmin(x, high)); }

// wrapped returns the texel coordinate u for a texture coordinate (3.8.7).
static double wrapped(GLenum wrap, double s, int size) {
	double edge = .5 / size, fraction = s - floor(s);
	switch (wrap) {
	case GL_REPEAT: return size * fraction;
	case GL_CLAMP: return size * clamp(s, 0, 1);
	case GL_CLAMP_TO_EDGE: return size * clamp(s, edge, 1 - edge);
	case GL_CLAMP_TO_BORDER: return size * clamp(s, -edge, 1 + edge);
	default: return size * clamp((int)floor(s) & 1 ? 1 - fraction : fraction, edge, 1 - edge);
	}
}

// reference filters one component along the axes from axis on (3.8.8). A negative place is outside.
static double reference(const Subject *t, const float *coord, int component, int axis, int place, int stride) {
	if (axis == t->dims)
		return ((const float *)(place < 0 ? &t->border_color : &t->texels[place]))[component];
	int size = t->size[axis], stored = size + 2 * t->border;
	double u = wrapped(t->wrap[axis], coord[axis], size), sum = 0;
	double first = t->filter == GL_LINEAR ? u - .5 : floor(u) - (t->wrap[axis] == GL_CLAMP && u == size);
	for (int k = 0; k < 2; k++) {
		int i = floor(first) + k;
		i = (t->wrap[axis] == GL_REPEAT ? (i + size) % size : i) + t->border;
		int next = place < 0 || i < 0 || i >= stored ? -1 : place + i * stride;
		sum += (1 - fabs(first - floor(first) - k)) * reference(t, coord, component, axis + 1, next, stride * stored);
	}
	return sum;
}

static Color random_color(void) {
	return (Color){random_bits() % 256 / 255., random_bits() % 256 / 255., random_bits() % 256 / 255., random_bits() % 256 / 255.};
}

static void choose_subject(Subject *t, GLenum target, GLenum internal) {
	static const GLenum wraps[] = {GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT};
	static const GLenum wrap_names[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
	int stored[3];
	t->border = random_bits() % 2;
	t->filter = random_bits() % 2 ? GL_LINEAR : GL_NEAREST;
	t->border_color = random_color();
	use_texture(target, t->filter, GL_REPEAT);
	glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, &t->border_color.r);
	for (int i = 0; i < 3; i++) {
		t->size[i] = 1 + random_bits() % (MAX_SIDE - 2);
		stored[i] = t->size[i] + 2 * t->border;
		glTexParameteri(target, wrap_names[i], t->wrap[i] = wraps[random_bits() % COUNT(wraps)]);
	}
	for (int i = 0; i < COUNT(t->texels); i++)
		t->texels[i] = random_color();
	if (t->dims == 1)
		glTexImage1D(target, 0, internal, stored[0], t->border, GL_RGBA, GL_FLOAT, t->texels);
	else if (t->dims == 2)
		glTexImage2D(target, 0, internal, stored[0], stored[1], t->border, GL_RGBA, GL_FLOAT, t->texels);
	else
		glTexImage3D(target, 0, internal, stored[0], stored[1], stored[2], t->border, GL_RGBA, GL_FLOAT, t->texels);
}

TEST(wrap_modes_filters_and_borders_follow_the_formulas) {
	static const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D}, formats[] = {GL_RGBA8, GL_RGBA16, GL_RGBA32F};
	static Subject t;
	glViewport(0, 0, 2, 2);
	for (int round = 0; round < 300; round++) {
		t.dims = 1 + round / 100;
		choose_subject(&t, targets[t.dims - 1], formats[round % 3]);
		describe_case("round %d: border %d, filter %#x, wraps %#x %#x %#x", round, t.border, t.filter, t.wrap[0], t.wrap[1], t.wrap[2]);
		for (int k = 0; k < 12; k++) {
			float s[3], want[4];
			for (int i = 0; i < 3; i++) // clear of the edges of texels, where the nearest one is a matter of rounding
				s[i] = (floor(random_between(-1.5, 2.5) * t.size[i]) + random_between(.02, .98)) / t.size[i];
			for (int c = 0; c < 4; c++)
				want[c] = reference(&t, s, c, 0, 0, 1);
			EXPECT_COLOR(sample_3d(s[0], s[1], s[2]), want[0], want[1], want[2], want[3]);
		}
	}
}

// use_grey_levels makes a 1D mipmap of six levels, in which level n is n/5.
static void use_grey_levels(GLenum filter) {
	for (int level = 0; level <= 5; level++)
		solid_image(GL_TEXTURE_1D, level, 32 >> level, 1, (GLubyte[]){51 * level, 51 * level, 51 * level, 255});
	use_texture(GL_TEXTURE_1D, filter, GL_REPEAT);
}

// draw_stretched fills the window so that s and t span the given lengths.
static Color draw_stretched(float s, float t) {
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++) {
		int x = i == 1 || i == 2, y = i >= 2;
		glTexCoord2f(x * s, y * t);
		glVertex2i(2 * x - 1, 2 * y - 1);
	}
	glEnd();
	return pixel_at(10, 10);
}

static Color sample_at_detail(float lod) { return draw_stretched(exp2(lod) * WINDOW_SIZE / 32, 0); }

TEST(the_level_of_detail_chooses_and_blends_levels) {
	use_grey_levels(GL_LINEAR_MIPMAP_LINEAR);
	EXPECT_GREY(sample_at_detail(-2), 0);
	EXPECT_GREY(sample_at_detail(2.25), .45);
	EXPECT_GREY(sample_at_detail(9), 1);
	use_grey_levels(GL_NEAREST_MIPMAP_NEAREST);
	EXPECT_GREY(sample_at_detail(1.4), .2);
	EXPECT_GREY(sample_at_detail(1.6), .4);
	use_grey_levels(GL_LINEAR);
	EXPECT_GREY(sample_at_detail(3), 0);
}

TEST(up_to_3_0_linear_magnification_lasts_until_a_level_of_detail_of_one_half) { // GL 2.1, 3.8.9
	for (int old = 0; old < 2; old++) {
		use_gl_version(old ? "3.0" : "3.1");
		use_grey_levels(GL_NEAREST_MIPMAP_LINEAR);
		glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
		EXPECT_GREY(sample_at_detail(.4), old ? 0 : .08);
	}
}

TEST(biases_add_up_and_then_the_clamps_apply) {
	use_grey_levels(GL_NEAREST_MIPMAP_LINEAR);
	glTexParameterf(GL_TEXTURE_1D, GL_TEXTURE_LOD_BIAS, 2);
	glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, -.5);
	EXPECT_GREY(sample_at_detail(1), .5);
	glTexParameterf(GL_TEXTURE_1D, GL_TEXTURE_MIN_LOD, 1);
	glTexParameterf(GL_TEXTURE_1D, GL_TEXTURE_MAX_LOD, 3.5);
	EXPECT_GREY(sample_at_detail(-4), .2);
	EXPECT_GREY(sample_at_detail(3), .7);
}

TEST(only_the_levels_from_base_to_max_count) {
	use_grey_levels(GL_NEAREST_MIPMAP_NEAREST);
	solid_image(GL_TEXTURE_1D, 0, 3, 1, RED);
	solid_image(GL_TEXTURE_1D, 4, 3, 1, RED);
	glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_BASE_LEVEL, 1);
	glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAX_LEVEL, 3);
	EXPECT_GREY(sample_at_detail(-1), .2);
	EXPECT_GREY(sample_at_detail(2), .4);
	EXPECT_GREY(sample_at_detail(8), .6);
	glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAX_LEVEL, 0);
	EXPECT_GREY(sample_at_detail(0), 1); // incomplete
}

TEST(anisotropy_keeps_a_finer_level_for_a_long_footprint) {
	for (int level = 0; level <= 6; level++)
		solid_image(GL_TEXTURE_2D, level, 64 >> level, 64 >> level, level == 0 ? GREEN : RED);
	use_texture(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_NEAREST, GL_REPEAT);
	EXPECT_COLOR(draw_stretched(8, 1), 1, 0, 0, 1);
	glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
	EXPECT_COLOR(draw_stretched(8, 1), 0, 1, 0, 1);
}

TEST(a_direction_selects_a_face_and_a_place_on_it) {
	// Each lies in the face's texel (1, 0), by table 3.19.
	static const float directions[6][3] = {{2, 1, -1}, {-2, 1, 1}, {1, 2, -1}, {1, -2, 1}, {1, 1, 2}, {-1, 1, -2}};
	use_texture(GL_TEXTURE_CUBE_MAP, GL_NEAREST, GL_CLAMP_TO_EDGE);
	for (int face = 0; face < 6; face++) {
		EXPECT_GREY(sample_3d(2, 1, -1), 1); // not yet cube complete
		glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_LUMINANCE, 2, 2, 0, GL_RED, GL_FLOAT, (GLfloat[]){1, face / 8., 1, 1});
	}
	for (int face = 0; face < 6; face++)
		EXPECT_GREY(sample_3d(directions[face][0], directions[face][1], directions[face][2]), face / 8.);
}

TEST(a_rectangle_texture_counts_in_texels) {
	glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_LUMINANCE, 3, 1, 0, GL_RED, GL_FLOAT, (GLfloat[]){0, .4, .8});
	glEnable(GL_TEXTURE_RECTANGLE);
	EXPECT_GREY(sample_2d(2, .5), .6);
	EXPECT_GREY(sample_2d(9, 9), .8);
}

TEST(srgb_texels_are_decoded_before_filtering_and_alpha_is_left_alone) {
	static const GLenum formats[] = {GL_SRGB8_ALPHA8, GL_SLUMINANCE_ALPHA, GL_COMPRESSED_SRGB_ALPHA};
	const float linear = pow((.6 + .055) / 1.055, 2.4);
	use_texture(GL_TEXTURE_1D, GL_LINEAR, GL_CLAMP_TO_EDGE);
	for (int i = 0; i < COUNT(formats); i++) {
		glTexImage1D(GL_TEXTURE_1D, 0, formats[i], 2, 0, GL_LUMINANCE_ALPHA, GL_FLOAT, (GLfloat[]){.6, .6, 0, 0});
		EXPECT_COLOR(sample_1d(.25), linear, linear, linear, .6);
		EXPECT_COLOR(sample_1d(.5), linear / 2, linear / 2, linear / 2, .3);
	}
}

TEST(depth_modes_and_comparison_in_one_dimension) {
	glTexImage1D(GL_TEXTURE_1D, 0, GL_DEPTH_COMPONENT, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){.2, .6});
	use_texture(GL_TEXTURE_1D, GL_LINEAR, GL_CLAMP_TO_EDGE);
	EXPECT_GREY(sample_1d(.5), .4);
	glTexParameteri(GL_TEXTURE_1D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
	EXPECT_COLOR(sample_1d(0), 1, 1, 1, .2);
	glTexParameteri(GL_TEXTURE_1D, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
	glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
	EXPECT_COLOR(sample_3d(0, .9, .1), 1, 1, 1, 1);
	EXPECT_COLOR(sample_3d(0, 0, .3), 0, 0, 0, 0);
	EXPECT_COLOR(sample_3d(.5, 0, .3), .5, .5, .5, .5);
	glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_FUNC, GL_GREATER);
	EXPECT_COLOR(sample_3d(0, 0, .3), 1, 1, 1, 1);
}

TEST(a_swizzle_rearranges_the_components) {
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, GL_RGBA, GL_FLOAT, (GLfloat[]){.2, .4, .6, .8});
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	glTexParameteriv(GL_TEXTURE_1D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_ALPHA, GL_ONE, GL_ZERO, GL_GREEN});
	EXPECT_COLOR(sample_1d(0), .8, 1, 0, .4);
}

TEST(float_texels_are_filtered_before_they_are_clamped) {
	grey_row(GL_LUMINANCE16F_ARB, 0, 2, 0, (GLfloat[]){-3, 4});
	use_texture(GL_TEXTURE_1D, GL_LINEAR, GL_CLAMP_TO_EDGE);
	EXPECT_GREY(sample_1d(.5), .5);
}

static float generated(GLenum target, int level, int index) { return texel_at(target, level, index).r; }

TEST(a_generated_mipmap_is_box_filtered_and_keeps_the_border) {
	glTexParameteri(GL_TEXTURE_1D, GL_GENERATE_MIPMAP, GL_TRUE);
	grey_row(GL_R32F, 0, 6, 1, (GLfloat[]){-9, 1, 2, 4, 8, 9});
	EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 2, GL_TEXTURE_WIDTH), 3);
	EXPECT(generated(GL_TEXTURE_1D, 1, 0) == -9 && generated(GL_TEXTURE_1D, 1, 2) == 6 && generated(GL_TEXTURE_1D, 2, 2) == 9);
	EXPECT_NEAR(generated(GL_TEXTURE_1D, 2, 1), 3.75, 0);
	glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 1, GL_RED, GL_FLOAT, (GLfloat[]){2});
	EXPECT_NEAR(generated(GL_TEXTURE_1D, 2, 1), 4, 0);
	grey_row(GL_R32F, 1, 4, 1, NULL); // only the base level sets it off
	EXPECT_NEAR(generated(GL_TEXTURE_1D, 2, 1), 4, 0);
}

TEST(the_last_generated_level_is_the_mean_in_linear_light) {
	static GLfloat texels[4 * 128 * 32];
	double mean = 0;
	for (int i = 0; i < COUNT(texels); i++)
		mean += (texels[i] = random_between(0, 1)) / COUNT(texels);
	glTexParameteri(GL_TEXTURE_3D, GL_GENERATE_MIPMAP, GL_TRUE);
	glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB16, 32, 128, 4, 0, GL_RED, GL_FLOAT, texels);
	EXPECT_NEAR(generated(GL_TEXTURE_3D, 7, 0), mean, 1e-4);

	glTexParameteri(GL_TEXTURE_1D, GL_GENERATE_MIPMAP, GL_TRUE);
	grey_row(GL_SRGB8, 0, 2, 0, (GLfloat[]){0, 1});
	EXPECT_NEAR(generated(GL_TEXTURE_1D, 1, 0), 1.055 * pow(.5, 1 / 2.4) - .055, 1 / 255.);
}
