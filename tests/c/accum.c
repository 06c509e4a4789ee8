// The accumulation buffer (GL 2.1, 4.2.4).
#include "textures.h"

TEST(the_operations_work_out_a_weighted_sum) {
	clear_to(1, .4, 0, 1);
	glAccum(GL_LOAD, .5);
	clear_to(0, .8, .4, 1);
	glAccum(GL_ACCUM, -.25);
	glAccum(GL_ADD, .2);
	glAccum(GL_MULT, .5);
	glAccum(GL_RETURN, 4);
	EXPECT_EQ(count_pixels((Color){1, .4, .2, .9}), WINDOW_SIZE * WINDOW_SIZE);
}

TEST(many_small_shares_add_up_to_the_picture) {
	clear_to(.2, .4, .6, 1);
	for (int i = 0; i < 64; i++)
		glAccum(GL_ACCUM, 1. / 64);
	clear_to(0, 0, 0, 0);
	glAccum(GL_RETURN, 1);
	EXPECT_COLOR(pixel_at(9, 9), .2, .4, .6, 1);
}

TEST(only_the_scissor_box_and_the_colour_mask_apply) {
	glClearAccum(3, .4, -3, .8);
	EXPECT_NEAR(get_float(GL_ACCUM_CLEAR_VALUE), 1, 0);
	glClear(GL_ACCUM_BUFFER_BIT);
	glEnable(GL_SCISSOR_TEST);
	glScissor(1, 1, 19, 2);
	glAccum(GL_MULT, -.2);
	glScissor(0, 0, 30, 2);
	glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
	glEnable(GL_ALPHA_TEST);
	glAlphaFunc(GL_NEVER, 0);
	glAccum(GL_RETURN, 1);
	EXPECT_EQ(count_pixels((Color){0, 0, .2, 0}), 19);
	EXPECT_EQ(count_pixels((Color){1, 0, 0, .8}), 60 - 19);
}

TEST(accum_errors) {
	EXPECT_ERROR(glAccum(GL_KEEP, 1), GL_INVALID_ENUM);
	GLuint framebuffer, color;
	glGenFramebuffers(1, &framebuffer);
	glGenRenderbuffers(1, &color);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glBindRenderbuffer(GL_RENDERBUFFER, color);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
	EXPECT_ERROR(glClear(GL_ACCUM_BUFFER_BIT), GL_NO_ERROR);
	EXPECT_ERROR(glAccum(GL_LOAD, 1), GL_INVALID_OPERATION);
}
