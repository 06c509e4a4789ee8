// The stencil test (GL 2.1, 4.1.5, and EXT_stencil_two_side).
#include "geometry.h"

static void clear_stencil(int index) { glClearStencil(index), glClear(GL_STENCIL_BUFFER_BIT); }

static int stenciled(GLenum front_face) {
	glFrontFace(front_face);
	fill_window(0);
	return stencil_at(3, 3);
}

TEST(each_operation_changes_the_index_as_named) {
	static const struct {
		GLenum op;
		int before, after;
	} cases[] = {
		{GL_KEEP, 9, 9},    {GL_ZERO, 9, 0}, {GL_REPLACE, 9, 255}, {GL_INVERT, 9, 246},    {GL_INCR, 9, 10},
		{GL_INCR, 255, 255}, {GL_DECR, 9, 8}, {GL_DECR, 0, 0},      {GL_INCR_WRAP, 255, 0}, {GL_DECR_WRAP, 0, 255},
	};
	glEnable(GL_STENCIL_TEST);
	glStencilFunc(GL_ALWAYS, 256, 0);
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("operation %#x", cases[i].op);
		clear_stencil(cases[i].before);
		glStencilOp(GL_KEEP, GL_KEEP, cases[i].op);
		EXPECT_EQ(stenciled(GL_CCW), cases[i].after);
	}
}

TEST(each_outcome_has_its_operation) {
	clear_stencil(0x35);
	glEnable(GL_STENCIL_TEST);
	glEnable(GL_DEPTH_TEST);
	glStencilFunc(GL_EQUAL, 0x45, 0x0f);
	glStencilOp(GL_ZERO, GL_INCR, GL_DECR);
	EXPECT_EQ(stenciled(GL_CCW), 0x36);
	EXPECT_EQ(stenciled(GL_CCW), 0);
	EXPECT_COLOR(pixel_at(3, 3), BLACK);
}

TEST(clearing_obeys_the_front_mask) {
	glStencilMaskSeparate(GL_FRONT, 0x0f);
	clear_stencil(0x1ff);
	EXPECT_EQ(stencil_at(0, 0), 0x0f);
}

TEST(the_two_ways_to_treat_back_faces_keep_their_own_state) {
	glEnable(GL_STENCIL_TEST);
	glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
	glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 1, 0);
	glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 2, 0);
	glActiveStencilFaceEXT(GL_BACK);
	glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
	glStencilFunc(GL_ALWAYS, 3, 0);
	EXPECT_EQ(stenciled(GL_CW), 2);
	glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
	EXPECT_EQ(stenciled(GL_CW), 3);
	EXPECT_EQ(stenciled(GL_CCW), 1);
	EXPECT_EQ(get_integer(GL_STENCIL_REF), 3);
	EXPECT_EQ(get_integer(GL_STENCIL_BACK_REF), 2);
}

TEST(bad_arguments_change_nothing) {
	EXPECT_ERROR(glStencilFunc(GL_KEEP, 1, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glStencilFuncSeparate(GL_LEFT, GL_LESS, 1, 1), GL_INVALID_ENUM);
	EXPECT_ERROR(glStencilOp(GL_ZERO, GL_ZERO, GL_ONE), GL_INVALID_ENUM);
	EXPECT_EQ(get_integer(GL_STENCIL_FUNC), GL_ALWAYS);
	EXPECT_EQ(get_integer(GL_STENCIL_FAIL), GL_KEEP);
}
