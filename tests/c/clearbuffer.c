// The commands that clear one buffer (GL 3.3, 4.2.3).
#include "framebuffers.h"

static void use_buffers(void) {
	static const GLenum buffers[] = {GL_COLOR_ATTACHMENT1, GL_NONE, GL_COLOR_ATTACHMENT0};
	new_framebuffer();
	attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0);
	attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0);
	attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0);
	glDrawBuffers(COUNT(buffers), buffers);
}

CORE_TEST(a_clear_names_a_draw_buffer_and_leaves_the_others) {
	use_buffers();
	glClearBufferfv(GL_COLOR, 2, VEC(2, -1, .5, 1));
	glClearBufferfv(GL_COLOR, 0, VEC(2, -1, .5, 1));
	glClearBufferfv(GL_COLOR, 1, VEC(BLUE));
	EXPECT_COLOR(attachment_pixel(0, 5, 5), 2, -1, .5, 1);
	EXPECT_COLOR(attachment_pixel(1, 5, 5), 1, 0, .5, 1);
	EXPECT_STATE(GL_COLOR_CLEAR_VALUE, BLACK);
	EXPECT_NEAR(depth_at(5, 5), 0, 0);
}

CORE_TEST(masks_and_the_scissor_box_apply) {
	use_buffers();
	glColorMaski(2, 1, 0, 0, 1);
	glStencilMask(0x0f);
	glDepthMask(GL_FALSE);
	glEnable(GL_SCISSOR_TEST);
	glScissor(0, 0, 3, 3);
	glClearBufferfv(GL_COLOR, 2, VEC(WHITE));
	glClearBufferfi(GL_DEPTH_STENCIL, 0, .5, 0x1ff);
	EXPECT_COLOR(attachment_pixel(0, 2, 2), RED);
	EXPECT_COLOR(attachment_pixel(0, 3, 2), BLACK);
	EXPECT_EQ(stencil_at(2, 2), 0x0f);
	EXPECT_NEAR(depth_at(2, 2), 0, 0);
}

CORE_TEST(depth_and_stencil_are_cleared_apart_or_together) {
	glClearBufferfi(GL_DEPTH_STENCIL, 0, .25, 3);
	glClearBufferiv(GL_STENCIL, 0, &(GLint){7});
	EXPECT_NEAR(depth_at(1, 1), .25, 1e-6);
	glClearBufferfv(GL_DEPTH, 0, &(GLfloat){9});
	EXPECT_NEAR(depth_at(1, 1), 1, 0);
	EXPECT_EQ(stencil_at(1, 1), 7);
}

TEST(a_display_list_keeps_the_value) {
	GLfloat color[] = {GREEN};
	glNewList(1, GL_COMPILE);
	glClearBufferfv(GL_COLOR, 0, color);
	glEndList();
	color[0] = 1;
	EXPECT_COLOR(pixel_at(0, 0), BLACK);
	glCallList(1);
	EXPECT_COLOR(pixel_at(0, 0), GREEN);
}

CORE_TEST(errors) {
	static const GLint ints[4];
	static const GLuint uints[4];
	EXPECT_ERROR(glClearBufferfv(GL_STENCIL, 0, VEC(0)), GL_INVALID_ENUM);
	EXPECT_ERROR(glClearBufferiv(GL_DEPTH, 0, ints), GL_INVALID_ENUM);
	EXPECT_ERROR(glClearBufferuiv(GL_STENCIL, 0, uints), GL_INVALID_ENUM);
	EXPECT_ERROR(glClearBufferfi(GL_DEPTH, 0, 0, 0), GL_INVALID_ENUM);
	EXPECT_ERROR(glClearBufferfi(GL_DEPTH_STENCIL, 1, 0, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glClearBufferfv(GL_DEPTH, 1, VEC(0)), GL_INVALID_VALUE);
	EXPECT_ERROR(glClearBufferiv(GL_COLOR, -1, ints), GL_INVALID_VALUE);
	EXPECT_ERROR(glClearBufferiv(GL_COLOR, get_integer(GL_MAX_DRAW_BUFFERS), ints), GL_INVALID_VALUE);
	new_framebuffer();
	EXPECT_ERROR(glClearBufferfv(GL_COLOR, 3, VEC(RED)), GL_INVALID_FRAMEBUFFER_OPERATION);
}
