// Values across a polygon (GL 2.1, 3.5.1), whichever way its vertices come by a w other than 1.
#include "geometry.h"

// The quad fills the window. Its left side is black at w = 1, and its right side red at w = 3.
static const GLfloat corners[4][4] = {{-1, -1, 0, 1}, {3, -3, 0, 3}, {3, 3, 0, 3}, {-1, 1, 0, 1}};
static const GLfloat colors[4][3] = {{0, 0, 0}, {1, 0, 0}, {1, 0, 0}, {0, 0, 0}};

static void expect_ramp(float right_w) {
	for (int x = 0; x < WINDOW_SIZE; x += 5) {
		float t = (x + .5f) / WINDOW_SIZE;
		EXPECT_COLOR(pixel_at(x, x), t / right_w / (1 - t + t / right_w), 0, 0, 1); // equation 3.8
	}
}

static void draw_corners(bool divided) {
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++) {
		glColor3fv(colors[i]);
		divided ? glVertex2f(corners[i][0] / corners[i][3], corners[i][1] / corners[i][3]) : glVertex4fv(corners[i]);
	}
	glEnd();
}

static void draw_array(void) {
	glColorPointer(3, GL_FLOAT, 0, colors);
	glEnableClientState(GL_COLOR_ARRAY);
	glDrawArrays(GL_QUADS, 0, 4);
}

TEST(a_vertex_gives_w_between_draws_that_give_none) {
	draw_corners(true);
	draw_corners(false);
	expect_ramp(3);
	draw_corners(true);
	expect_ramp(1);
}

TEST(an_array_gives_w) {
	glVertexPointer(4, GL_FLOAT, 0, corners);
	glEnableClientState(GL_VERTEX_ARRAY);
	draw_array();
	expect_ramp(3);
}

TEST(attribute_zero_gives_w) {
	glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, corners);
	glEnableVertexAttribArray(0);
	draw_array();
	expect_ramp(3);
}

TEST(a_list_gives_w) {
	glNewList(1, GL_COMPILE);
	for (int i = 0; i < 50; i++)
		draw_corners(false);
	glEndList();
	draw_corners(true);
	glCallList(1);
	expect_ramp(3);
}

TEST(a_matrix_gives_w) {
	const GLfloat flat[4][3] = {{-1, -1, 0}, {3, -3, 2}, {3, 3, 2}, {-1, 1, 0}};
	draw_corners(true);
	glLoadMatrixf(VEC(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1)); // w = z + 1
	glVertexPointer(3, GL_FLOAT, 0, flat);
	glEnableClientState(GL_VERTEX_ARRAY);
	draw_array();
	expect_ramp(3);
}
