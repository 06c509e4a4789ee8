// The state for clipping, points, lines and polygons (GL 2.1, 2.12 and 3.3 to 3.5).
#include "geometry.h"

static int lit_pixels(void) {
	int count = count_pixels((Color){WHITE});
	clear_to(BLACK);
	return count;
}

static void point(float x, float y, float z) { glBegin(GL_POINTS), glVertex3f(x, y, z), glEnd(); }

static void line(void) { glBegin(GL_LINES), glVertex2f(0.5, 20.5), glVertex2f(32.5, 20.5), glEnd(); }

TEST(clip_planes_are_fixed_in_eye_coordinates) {
	GLdouble got[4];
	glTranslatef(.5, 0, 0);
	glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0, 0, 0});
	glClipPlane(GL_CLIP_PLANE5, (GLdouble[]){0, -1, 0, 0});
	glLoadIdentity();
	glEnable(GL_CLIP_PLANE0);
	glEnable(GL_CLIP_PLANE5);
	fill_window(0);
	EXPECT_COLOR(pixel_at(48, 31), WHITE);
	EXPECT_EQ(lit_pixels(), 16 * 32);
	glGetClipPlane(GL_CLIP_PLANE0, got);
	EXPECT_FLOATS(got, 1, 0, 0, -.5);
	EXPECT_ERROR(glClipPlane(GL_CLIP_PLANE0 + get_integer(GL_MAX_CLIP_PLANES), got), GL_INVALID_ENUM);
}

TEST(depth_clamping_replaces_the_near_and_far_planes) {
	glEnable(GL_DEPTH_TEST);
	glDepthRange(.25, .75);
	clear_to(BLACK);
	fill_window(3);
	EXPECT_EQ(lit_pixels(), 0);
	glEnable(GL_DEPTH_CLAMP);
	fill_window(3);
	EXPECT_NEAR(depth_at(1, 1), .75, 1e-6);
}

TEST(a_points_size_is_attenuated_and_clamped) {
	glPointSize(12);
	point(0, 0, -.5);
	EXPECT_EQ(lit_pixels(), 12 * 12);
	glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, VEC(1, 2, 8));
	point(0, .4, -.3); // at a distance of 0.5
	EXPECT_EQ(lit_pixels(), 6 * 6);
	glPointParameterf(GL_POINT_SIZE_MIN, 8);
	point(0, 0, -.5);
	EXPECT_EQ(lit_pixels(), 8 * 8);
	EXPECT_ERROR(glPointSize(0), GL_INVALID_VALUE);
	EXPECT_ERROR(glPointParameterf(GL_POINT_SIZE_MAX, -1), GL_INVALID_VALUE);
}

TEST(a_sprite_has_coordinates_of_its_own) {
	use_coordinate_texture();
	glEnable(GL_POINT_SPRITE);
	glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
	glPointSize(WINDOW_SIZE);
	point(0, 0, 0);
	EXPECT_COLOR(pixel_at(8, 16), 8.5 / 64, 47.5 / 64, 0, 1);
	glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
	point(0, 0, 0);
	EXPECT_COLOR(pixel_at(8, 16), 8.5 / 64, 16.5 / 64, 0, 1);
}

TEST(lines_have_a_width_and_a_stipple) {
	use_window_coordinates();
	glLineWidth(3);
	line();
	EXPECT_EQ(lit_pixels(), 3 * 32);
	glEnable(GL_LINE_STIPPLE);
	glLineStipple(2, 0x0007);
	line();
	EXPECT_COLOR(pixel_at(5, 20), WHITE);
	EXPECT_EQ(lit_pixels(), 3 * 6);
	glLineStipple(1000, 0);
	EXPECT_EQ(get_integer(GL_LINE_STIPPLE_REPEAT), 256);
	EXPECT_ERROR(glLineWidth(0), GL_INVALID_VALUE);
}

TEST(culling_goes_by_the_face) {
	glEnable(GL_CULL_FACE);
	glFrontFace(GL_CW);
	fill_window(0);
	EXPECT_EQ(lit_pixels(), 0);
	glCullFace(GL_FRONT);
	fill_window(0);
	EXPECT_EQ(lit_pixels(), ALL_PIXELS);
	glCullFace(GL_FRONT_AND_BACK);
	fill_window(0);
	point(.01, .01, 0);
	EXPECT_EQ(lit_pixels(), 1);
}

TEST(polygon_modes_go_by_the_face_and_the_edge_flags) {
	use_window_coordinates();
	glPolygonMode(GL_FRONT, GL_LINE);
	glPolygonMode(GL_BACK, GL_POINT);
	glRectf(10.5, 10.5, 20.5, 20.5);
	EXPECT_EQ(lit_pixels(), 40);
	glRectf(20.5, 10.5, 10.5, 20.5);
	EXPECT_EQ(lit_pixels(), 4);
	glBegin(GL_QUADS);
	glVertex2f(10.5, 10.5);
	glEdgeFlag(GL_FALSE);
	glVertex2f(20.5, 10.5), glVertex2f(20.5, 20.5), glVertex2f(10.5, 20.5);
	glEnd();
	EXPECT_EQ(lit_pixels(), 10);
	EXPECT_STATE(GL_POLYGON_MODE, GL_LINE, GL_POINT);
}

TEST(an_offset_applies_to_the_mode_it_is_enabled_for) {
	glEnable(GL_DEPTH_TEST);
	glClearDepth(.5);
	clear_to(BLACK);
	glPolygonOffset(0, -1);
	glEnable(GL_POLYGON_OFFSET_LINE);
	fill_window(0);
	EXPECT_EQ(lit_pixels(), 0);
	glEnable(GL_POLYGON_OFFSET_FILL);
	fill_window(0);
	EXPECT_EQ(lit_pixels(), ALL_PIXELS);
}
