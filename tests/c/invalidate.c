// The commands of ARB_invalidate_subdata, whose only visible effects are their errors.
#include "framebuffers.h"

TEST(a_texture_box_must_lie_within_its_level) {
	GLuint texture = new_texture(GL_TEXTURE_2D), cube = new_texture(GL_TEXTURE_CUBE_MAP), rectangle = new_texture(GL_TEXTURE_RECTANGLE);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 6, 6, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8, 4, 4);
	EXPECT_ERROR(glInvalidateTexImage(texture, 0), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateTexImage(0, 0), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateTexImage(texture, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateTexImage(texture, 15), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateTexImage(rectangle, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateTexSubImage(texture, 0, -1, -1, 0, 6, 6, 1), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateTexSubImage(texture, 0, 0, 0, 0, 6, 1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateTexSubImage(texture, 0, 0, 0, -1, 1, 1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateTexSubImage(texture, 0, 0, 0, 0, -1, 1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateTexSubImage(cube, 0, 0, 0, 2, 4, 4, 4), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateTexSubImage(cube, 0, 0, 0, 3, 4, 4, 4), GL_INVALID_VALUE);
}

TEST(a_buffer_range_must_avoid_the_mapping) {
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, 64, NULL, GL_STATIC_DRAW);
	EXPECT_ERROR(glInvalidateBufferData(1), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateBufferData(2), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateBufferSubData(1, -1, 4), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateBufferSubData(1, 61, 4), GL_INVALID_VALUE);
	glMapBufferRange(GL_ARRAY_BUFFER, 16, 16, GL_MAP_WRITE_BIT);
	EXPECT_ERROR(glInvalidateBufferSubData(1, 0, 16), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateBufferSubData(1, 32, 32), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateBufferSubData(1, 31, 2), GL_INVALID_OPERATION);
	EXPECT_ERROR(glInvalidateBufferData(1), GL_INVALID_OPERATION);
}

TEST(each_kind_of_framebuffer_has_its_own_attachments) {
	const GLenum window[] = {GL_COLOR, GL_DEPTH, GL_STENCIL, GL_ACCUM, GL_BACK_RIGHT}, object[] = {GL_COLOR_ATTACHMENT1, GL_DEPTH_ATTACHMENT};
	const GLenum beyond = GL_COLOR_ATTACHMENT0 + get_integer(GL_MAX_COLOR_ATTACHMENTS);
	EXPECT_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, COUNT(window), window), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, object), GL_INVALID_ENUM);
	EXPECT_ERROR(glInvalidateFramebuffer(GL_RENDERBUFFER, 1, window), GL_INVALID_ENUM);
	EXPECT_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, -1, window), GL_INVALID_VALUE);
	color_framebuffer(GL_RGBA8, 0);
	EXPECT_ERROR(glInvalidateSubFramebuffer(GL_READ_FRAMEBUFFER, COUNT(object), object, -5, -5, 999, 999), GL_NO_ERROR);
	EXPECT_ERROR(glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 1, object, 0, 0, -1, 1), GL_INVALID_VALUE);
	EXPECT_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, window), GL_INVALID_ENUM);
	EXPECT_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, &beyond), GL_INVALID_OPERATION);
}

TEST(a_list_keeps_its_own_copy_of_the_attachments) {
	GLenum attachment = GL_DEPTH_ATTACHMENT;
	glNewList(1, GL_COMPILE);
	glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, &attachment);
	EXPECT_ERROR(glEndList(), GL_NO_ERROR);
	attachment = GL_DEPTH;
	EXPECT_ERROR(glCallList(1), GL_INVALID_ENUM);
}
