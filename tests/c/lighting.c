// Lighting and materials (GL 2.1, 2.14).
#include "geometry.h"

// use_light leaves light 0 as the only source, on a material with only the given white property.
static void use_light(GLenum property) {
	glEnable(GL_LIGHTING);
	glEnable(GL_LIGHT0);
	glLightModelfv(GL_LIGHT_MODEL_AMBIENT, VEC(BLACK));
	glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, VEC(0, 0, 0, 1));
	glMaterialfv(GL_FRONT_AND_BACK, property, VEC(WHITE));
}

// lit_at returns the colour of a vertex at (x, y, z).
static Color lit_at(float x, float y, float z) {
	glMatrixMode(GL_PROJECTION);
	glLoadIdentity();
	glTranslatef(-x, -y, -z);
	glMatrixMode(GL_MODELVIEW);
	glShadeModel(GL_FLAT);
	glBegin(GL_POLYGON);
	glVertex3f(x, y, z), glVertex3f(x + 1, y, z), glVertex3f(x, y + 1, z);
	glEnd();
	return pixel_at(34, 34);
}

#define GRAY(x) x, x, x, 1

TEST(the_initial_state_gives_ambient_and_diffuse_light) {
	glEnable(GL_LIGHTING);
	EXPECT_COLOR(filled(), GRAY(.04));
	glEnable(GL_LIGHT0);
	glNormal3f(0, .6, .8);
	EXPECT_COLOR(filled(), GRAY(.04 + .8 * .8));
}

TEST(all_lights_and_terms_add_up) {
	use_light(GL_AMBIENT_AND_DIFFUSE);
	glMaterialfv(GL_FRONT, GL_EMISSION, VEC(0, 0, .3, 0));
	for (int i = 0; i < get_integer(GL_MAX_LIGHTS); i++) {
		glEnable(GL_LIGHT0 + i);
		glLightfv(GL_LIGHT0 + i, GL_AMBIENT, VEC(.1, 0, 0, 0));
		glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, VEC(0, .01 * i, 0, 0));
	}
	EXPECT_COLOR(filled(), .8, .28, .3, 1);
}

TEST(a_positional_light_is_attenuated) {
	use_light(GL_DIFFUSE);
	glLightfv(GL_LIGHT0, GL_POSITION, VEC(0, 6, 8, 2));
	EXPECT_COLOR(lit_at(0, 0, 0), GRAY(.8));
	glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, .1);
	glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, .02);
	EXPECT_COLOR(lit_at(0, 0, 0), GRAY(.8 / 2));
}

TEST(a_spotlight_has_an_exponent_and_a_cone) {
	use_light(GL_DIFFUSE);
	glLightfv(GL_LIGHT0, GL_POSITION, VEC(0, 3, 4, 1));
	glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
	glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 38);
	EXPECT_COLOR(lit_at(0, 0, 0), GRAY(.8 * .64));
	glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 36);
	EXPECT_COLOR(lit_at(0, 0, 0), GRAY(0));
}

TEST(highlights_depend_on_the_viewer) {
	use_light(GL_SPECULAR);
	glMaterialf(GL_FRONT, GL_SHININESS, 4);
	EXPECT_COLOR(lit_at(3, 0, -4), GRAY(1));
	glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
	EXPECT_COLOR(lit_at(3, 0, -4), GRAY(.81)); // the half vector is (-1, 0, 3)/√10
	glLightfv(GL_LIGHT0, GL_POSITION, VEC(1, 0, -.1, 0));
	EXPECT_COLOR(lit_at(3, 0, -4), GRAY(0));
}

TEST(a_separate_highlight_is_added_after_texturing) {
	use_light(GL_SPECULAR);
	use_texel(GL_RGB8, RED);
	EXPECT_COLOR(filled(), RED);
	glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
	EXPECT_COLOR(filled(), WHITE);
}

TEST(two_sided_lighting_reverses_the_normal_of_back_faces) {
	use_light(GL_DIFFUSE);
	glMaterialfv(GL_BACK, GL_DIFFUSE, VEC(GREEN));
	glFrontFace(GL_CW);
	glNormal3f(0, 0, -1);
	EXPECT_COLOR(filled(), GRAY(0));
	glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
	EXPECT_COLOR(filled(), GREEN);
}

TEST(normals_go_through_the_inverse_transpose) {
	use_light(GL_DIFFUSE);
	glScalef(2, 2, 4);
	EXPECT_COLOR(filled(), GRAY(.25));
	glEnable(GL_NORMALIZE);
	glNormal3f(0, 3, 8);
	EXPECT_COLOR(filled(), GRAY(.8));
}

TEST(lights_are_placed_by_the_modelview_matrix_of_the_moment) {
	GLfloat got[4];
	glTranslatef(1, 2, 3);
	glRotatef(90, 0, 0, 1);
	glLightfv(GL_LIGHT3, GL_POSITION, VEC(1, 0, 0, 1));
	glLightfv(GL_LIGHT3, GL_SPOT_DIRECTION, VEC(1, 0, 0));
	glLoadIdentity();
	glGetLightfv(GL_LIGHT3, GL_POSITION, got);
	EXPECT_FLOATS(got, 1, 3, 3, 1);
	glGetLightfv(GL_LIGHT3, GL_SPOT_DIRECTION, got);
	EXPECT_FLOATS(got, 0, 1, 0);
}

TEST(a_material_follows_the_colour_and_keeps_the_last) {
	GLfloat got[4];
	use_light(GL_DIFFUSE);
	glEnable(GL_COLOR_MATERIAL);
	glColor4f(0, 1, 0, .4);
	glMaterialfv(GL_FRONT, GL_DIFFUSE, VEC(RED));
	EXPECT_COLOR(filled(), 0, 1, 0, .4);
	glColor4f(BLUE);
	glDisable(GL_COLOR_MATERIAL);
	glColor4f(RED);
	EXPECT_COLOR(filled(), BLUE);
	glGetMaterialfv(GL_BACK, GL_AMBIENT, got);
	EXPECT_FLOATS(got, BLUE);
}

TEST(a_material_may_change_at_any_vertex) {
	use_light(GL_DIFFUSE);
	glMaterialfv(GL_FRONT, GL_DIFFUSE, VEC(GREEN));
	glRectf(-1, 0, 1, 1);
	glBegin(GL_QUADS);
	glMaterialfv(GL_FRONT, GL_DIFFUSE, VEC(RED));
	glVertex2f(-1, 0), glVertex2f(-1, -1);
	glMaterialfv(GL_FRONT, GL_DIFFUSE, VEC(0, 0, 0, 1));
	glMaterialfv(GL_FRONT, GL_SPECULAR, VEC(BLUE));
	glVertex2f(1, -1), glVertex2f(1, 0);
	glMaterialfv(GL_FRONT, GL_SPECULAR, VEC(BLACK));
	glEnd();
	EXPECT_COLOR(pixel_at(15, 40), GREEN);
	EXPECT_COLOR(pixel_at(15, 10), 48.5 / 64, 0, 15.5 / 64, 1);
}

TEST(parameters_out_of_range_are_errors) {
	EXPECT_ERROR(glLightf(GL_LIGHT0 + get_integer(GL_MAX_LIGHTS), GL_SPOT_CUTOFF, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glLightf(GL_LIGHT0, GL_POSITION, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91), GL_INVALID_VALUE);
	EXPECT_ERROR(glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129), GL_INVALID_VALUE);
	EXPECT_ERROR(glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glMaterialf(GL_FRONT, GL_SHININESS, NAN), GL_INVALID_VALUE);
	EXPECT_ERROR(glMaterialf(GL_FRONT, GL_DIFFUSE, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glMaterialfv(GL_LEFT, GL_DIFFUSE, VEC(RED)), GL_INVALID_ENUM);
	EXPECT_ERROR(glColorMaterial(GL_FRONT, GL_SHININESS), GL_INVALID_ENUM);
	EXPECT_ERROR(glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_FLAT), GL_INVALID_ENUM);
}

TEST(highlights_follow_each_vertexs_colour_after_a_matte_draw) {
	use_light(GL_DIFFUSE);
	fill_window(0);
	glLightfv(GL_LIGHT0, GL_DIFFUSE, VEC(BLACK));
	glColor3f(0, 0, 0);
	glColorMaterial(GL_FRONT, GL_SPECULAR);
	glEnable(GL_COLOR_MATERIAL);
	glBegin(GL_QUADS);
	for (int x = -1; x < 1; x++) {
		glColor3f(-x, 1 + x, 0);
		glVertex2i(x, -1), glVertex2i(x + 1, -1), glVertex2i(x + 1, 1), glVertex2i(x, 1);
	}
	glEnd();
	EXPECT_COLOR(pixel_at(0, 0), RED);
	EXPECT_COLOR(pixel_at(63, 0), GREEN);
}
