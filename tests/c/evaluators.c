// Evaluators (GL 2.1, 5.1).
#include "harness.h"

// window_patch is a flat patch that fills the window, with u along x.
static void window_patch(void) {
	const GLfloat corners[2][2][3] = {{{-1, -1, 0}, {-1, 1, 0}}, {{1, -1, 0}, {1, 1, 0}}};
	glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, **corners);
	glEnable(GL_MAP2_VERTEX_3);
}

// color_at fills the window with one evaluated vertex's colour, as the provoking vertex of a flat triangle.
static Color color_at(int dims, float u, float v) {
	glShadeModel(GL_FLAT);
	glClear(GL_COLOR_BUFFER_BIT);
	glBegin(GL_POLYGON);
	if (dims == 1)
		glEvalCoord1f(u);
	else
		glEvalCoord2d(u, v);
	glVertex2f(9, -9);
	glVertex2f(9, 9);
	glEnd();
	return pixel_at(WINDOW_SIZE - 1, WINDOW_SIZE / 2);
}

TEST(a_curve_is_a_bernstein_polynomial_over_its_domain) {
	const GLdouble colors[4][5] = {{1, 0, 0, 0, 99}, {0, 1, 0, 0, 99}, {0, 0, 1, 0, 99}, {0, 0, 0, 1, 99}};
	glMap1d(GL_MAP1_COLOR_4, 2, 6, 5, 4, *colors);
	glEnable(GL_MAP1_COLOR_4);
	glEnable(GL_MAP1_VERTEX_4); // initially the origin everywhere
	EXPECT_COLOR(color_at(1, 3, 0), 27 / 64., 27 / 64., 9 / 64., 1 / 64.);
	Color current;
	glGetFloatv(GL_CURRENT_COLOR, &current.r);
	EXPECT_COLOR(current, 1, 1, 1, 1);
}

TEST(the_map_with_most_coordinates_wins) {
	glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 4, 0, GL_LUMINANCE, GL_FLOAT, (GLfloat[]){.2, .4, .6, .8});
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	window_patch();
	glMap2f(GL_MAP2_TEXTURE_COORD_1, 0, 1, 1, 1, 0, 1, 1, 1, (GLfloat[]){.1});
	glMap2f(GL_MAP2_TEXTURE_COORD_4, 0, 1, 4, 1, 0, 1, 4, 1, (GLfloat[]){1.2, 0, 0, 2});
	glEnable(GL_MAP2_TEXTURE_COORD_4);
	glEnable(GL_MAP2_TEXTURE_COORD_1);
	glEvalMesh2(GL_FILL, 0, 1, 0, 1);
	EXPECT_COLOR(pixel_at(9, 9), .6, .6, .6, 1);
}

// The plane z = x has the normal (-1, 0, 1)/sqrt(2), whatever weights its corners have.
TEST(automatic_normals_of_a_rational_patch) {
	const GLfloat corners[2][2][4] = {{{-.5, -.5, -.5, 1}, {-1, 1, -1, 2}}, {{1.5, -1.5, 1.5, 3}, {.5, .5, .5, 1}}};
	glMap2f(GL_MAP2_VERTEX_4, 0, 2, 8, 2, 0, 5, 4, 2, **corners);
	glEnable(GL_MAP2_VERTEX_4);
	glEnable(GL_LIGHTING);
	glEnable(GL_LIGHT0);
	glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-.6, 0, .8, 0});
	const float automatic = .04 + .8 * 1.4 / sqrt(2), current = .04 + .8 * .8;
	EXPECT_COLOR(color_at(2, .7, 2), current, current, current, 1);
	glEnable(GL_AUTO_NORMAL);
	EXPECT_COLOR(color_at(2, .7, 2), automatic, automatic, automatic, 1);
}

static int mesh_pixels(GLenum mode, int i1, int i2, int j1, int j2) {
	glClear(GL_COLOR_BUFFER_BIT);
	glEvalMesh2(mode, i1, i2, j1, j2);
	return count_pixels((Color){1, 1, 1, 1});
}

TEST(meshes_cover_part_of_the_grid) {
	window_patch();
	glMapGrid2f(8, 0, 1, 4, 0, 1);
	EXPECT_EQ(mesh_pixels(GL_FILL, 1, 4, 2, 3), 24 * 16);
	EXPECT_COLOR(pixel_at(8, 32), 1, 1, 1, 1);
	EXPECT_EQ(mesh_pixels(GL_FILL, 4, 1, 0, 4), 0);
	glTranslatef(1. / WINDOW_SIZE, 1. / WINDOW_SIZE, 0); // onto the centres of pixels
	EXPECT_EQ(mesh_pixels(GL_POINT, 1, 4, 1, 3), 4 * 3);
	EXPECT_NEAR(mesh_pixels(GL_LINE, 1, 2, 1, 2), 2 * (8 + 16), 1);
	glDisable(GL_MAP2_VERTEX_3);
	EXPECT_EQ(mesh_pixels(GL_FILL, 0, 8, 0, 4), 0);
}

TEST(queries_and_a_display_list) {
	GLdouble points[] = {1, 2, 3, 0, 4, 5, 6}, got[6] = {0};
	GLint order[2], domain[4];
	glGetMapdv(GL_MAP2_NORMAL, GL_COEFF, got);
	EXPECT_BYTES(got, ((GLdouble[]){0, 0, 1, 0}), 4 * sizeof *got);
	glNewList(1, GL_COMPILE);
	glMap2d(GL_MAP2_NORMAL, 1, 2, 9, 1, 3, 4, 4, 2, points);
	glEndList();
	memset(points, 0, sizeof points);
	glCallList(1);
	glGetMapdv(GL_MAP2_NORMAL, GL_COEFF, got);
	glGetMapiv(GL_MAP2_NORMAL, GL_ORDER, order);
	glGetMapiv(GL_MAP2_NORMAL, GL_DOMAIN, domain);
	EXPECT_BYTES(got, ((GLdouble[]){1, 2, 3, 4, 5, 6}), sizeof got);
	EXPECT_BYTES(order, ((GLint[]){1, 2}), sizeof order);
	EXPECT_BYTES(domain, ((GLint[]){1, 2, 3, 4}), sizeof domain);
}

TEST(eval_bit_saves_grids_and_enables) {
	glPushAttrib(GL_EVAL_BIT);
	glMapGrid1d(5, 2, 3);
	glEnable(GL_MAP1_INDEX);
	EXPECT_EQ(get_integer(GL_MAP1_GRID_SEGMENTS), 5);
	glPopAttrib();
	EXPECT_EQ(get_integer(GL_MAP1_GRID_SEGMENTS), 1);
	EXPECT(!glIsEnabled(GL_MAP1_INDEX));
}

TEST(errors) {
	GLfloat points[8] = {0};
	EXPECT_ERROR(glMap1f(GL_MAP2_NORMAL, 0, 1, 3, 1, points), GL_INVALID_ENUM);
	EXPECT_ERROR(glMap1f(GL_MAP1_NORMAL, 1, 1, 3, 1, points), GL_INVALID_VALUE);
	EXPECT_ERROR(glMap1f(GL_MAP1_NORMAL, 0, 1, 2, 1, points), GL_INVALID_VALUE);
	EXPECT_ERROR(glMap1f(GL_MAP1_NORMAL, 0, 1, 3, 0, points), GL_INVALID_VALUE);
	EXPECT_ERROR(glMap2f(GL_MAP2_INDEX, 0, 1, 1, 1, 0, 1, 1, get_integer(GL_MAX_EVAL_ORDER) + 1, points), GL_INVALID_VALUE);
	EXPECT_ERROR(glMapGrid2f(1, 0, 1, 0, 0, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glEvalMesh1(GL_FILL, 0, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glEvalMesh2(GL_POINTS, 0, 1, 0, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetMapfv(GL_MAP1_NORMAL, GL_RED, points), GL_INVALID_ENUM);
	EXPECT_ERROR(glGetMapfv(GL_RED, GL_ORDER, points), GL_INVALID_ENUM);
	glActiveTexture(GL_TEXTURE1);
	EXPECT_ERROR(glMap1f(GL_MAP1_NORMAL, 0, 1, 3, 1, points), GL_INVALID_OPERATION);
}
