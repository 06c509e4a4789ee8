// Matrices and the viewport (GL 2.1, 2.11).
#include "geometry.h"

TEST(transformations_multiply_on_the_right) {
	glTranslatef(1, 2, 3);
	glRotatef(90, 0, 0, 5);
	glScalef(2, 3, 4);
	EXPECT_STATE(GL_MODELVIEW_MATRIX, 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1);
	glMultMatrixf(VEC(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1));
	EXPECT_STATE(GL_TRANSPOSE_MODELVIEW_MATRIX, 0, -3, 0, 1, 2, 0, 0, 4, 0, 0, 4, 3, 0, 0, 0, 1);
}

TEST(a_third_of_a_turn_about_the_diagonal_permutes_the_axes) {
	glRotated(120, 1, 1, 1);
	EXPECT_STATE(GL_MODELVIEW_MATRIX, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
}

TEST(projections_follow_their_formulas) {
	glMatrixMode(GL_PROJECTION);
	glFrustum(-1, 3, 0, 2, 1, 5);
	EXPECT_STATE(GL_PROJECTION_MATRIX, .5, 0, 0, 0, 0, 1, 0, 0, .5, 1, -1.5, -1, 0, 0, -2.5, 0);
	glLoadIdentity();
	glOrtho(-1, 3, 0, 2, 1, 5);
	EXPECT_ERROR(glFrustum(-1, 1, -1, 1, 0, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glOrtho(1, 1, -1, 1, 0, 1), GL_INVALID_VALUE);
	EXPECT_STATE(GL_PROJECTION_MATRIX, .5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -.5, 0, -.5, -1, -1.5, 1);
}

TEST(each_stack_holds_as_many_matrices_as_it_reports) {
	static const struct {
		GLenum mode, top, depth, most;
	} stacks[] = {
		{GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH, GL_MAX_MODELVIEW_STACK_DEPTH},
		{GL_PROJECTION, GL_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH},
		{GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH},
		{GL_COLOR, GL_COLOR_MATRIX, GL_COLOR_MATRIX_STACK_DEPTH, GL_MAX_COLOR_MATRIX_STACK_DEPTH},
	};
	for (int i = 0; i < COUNT(stacks); i++) {
		describe_case("mode %#x", stacks[i].mode);
		glMatrixMode(stacks[i].mode);
		int most = get_integer(stacks[i].most);
		for (int depth = 1; depth < most; depth++)
			glPushMatrix(), glTranslatef(1, 0, 0);
		EXPECT_ERROR(glPushMatrix(), GL_STACK_OVERFLOW);
		for (int depth = most; depth > 1; depth--) {
			EXPECT_EQ(get_integer(stacks[i].depth), depth);
			EXPECT_EQ(get_floats(stacks[i].top).values[12], depth - 1);
			glPopMatrix();
		}
		EXPECT_ERROR(glPopMatrix(), GL_STACK_UNDERFLOW);
	}
	EXPECT_ERROR(glMatrixMode(GL_TEXTURE_2D), GL_INVALID_ENUM);
}

TEST(the_viewport_and_depth_range_place_the_view_volume) {
	glViewport(8, 16, 4, 2);
	glDepthRange(.75, -3);
	glEnable(GL_DEPTH_TEST);
	glDepthFunc(GL_ALWAYS);
	fill_window(0);
	EXPECT_EQ(count_pixels((Color){WHITE}), 8);
	EXPECT_NEAR(depth_at(11, 17), .375, 1e-6);
	EXPECT_ERROR(glViewport(0, 0, -1, 1), GL_INVALID_VALUE);
	EXPECT_STATE(GL_VIEWPORT, 8, 16, 4, 2);
	EXPECT_STATE(GL_DEPTH_RANGE, .75, 0);
}

TEST(the_texture_matrix_may_be_projective) {
	use_coordinate_texture();
	glTexCoord2f(.25, .5);
	glMatrixMode(GL_TEXTURE);
	glTranslatef(.5, 0, 0);
	EXPECT_COLOR(filled(), .75, .5, 0, 1);
	glLoadTransposeMatrixf(VEC(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 2, 0, 1));
	EXPECT_COLOR(filled(), .125, .25, 0, 1);
}
