// Buffer objects as the source and the destination of pixels (GL 2.1, 3.6.1, 3.6.4 and 4.3.2).
#include "textures.h"

#define OFFSET(n) ((void *)(uintptr_t)(n))

static void bind_buffer(GLenum target, const void *data, int size) {
	glBindBuffer(target, 1);
	glBufferData(target, size, data, GL_STATIC_DRAW);
}

static void upload(int width, GLenum format, GLenum type, const void *data) { glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, width, 0, format, type, data); }

TEST(a_pointer_is_an_offset_and_null_is_offset_0) {
	bind_buffer(GL_PIXEL_UNPACK_BUFFER, (GLubyte[]){255, 0, 0, 255}, 4);
	EXPECT_EQ(get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING), 1);
	upload(1, GL_RGB, GL_UNSIGNED_BYTE, NULL);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), 1, 0, 0, 1);
	upload(1, GL_RGB, GL_UNSIGNED_BYTE, OFFSET(1));
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), 0, 0, 1, 1);
}

TEST(an_upload_needs_an_unmapped_buffer_enough_bytes_and_an_aligned_offset) {
	solid_image(GL_TEXTURE_1D, 0, 1, 1, GREEN);
	bind_buffer(GL_PIXEL_UNPACK_BUFFER, NULL, 16);
	EXPECT_ERROR(upload(5, GL_RED, GL_FLOAT, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(upload(4, GL_RED, GL_FLOAT, OFFSET(4)), GL_INVALID_OPERATION);
	EXPECT_ERROR(upload(1, GL_RED, GL_FLOAT, OFFSET(2)), GL_INVALID_OPERATION);
	EXPECT_ERROR(upload(1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, OFFSET(1)), GL_INVALID_OPERATION);
	EXPECT_ERROR(upload(2, GL_RED, GL_UNSIGNED_BYTE, OFFSET(-1)), GL_INVALID_OPERATION);
	EXPECT_ERROR(upload(1, GL_RGBA, GL_UNSIGNED_BYTE, RED), GL_INVALID_OPERATION); // a stray client pointer
	glMapBuffer(GL_PIXEL_UNPACK_BUFFER, GL_READ_ONLY);
	EXPECT_ERROR(upload(1, GL_RED, GL_FLOAT, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, 64, 0, GL_RED, GL_FLOAT, NULL), GL_NO_ERROR);
	glUnmapBuffer(GL_PIXEL_UNPACK_BUFFER);
	glPixelStorei(GL_UNPACK_SKIP_ROWS, INT32_MAX);
	EXPECT_ERROR(upload(1, GL_RED, GL_FLOAT, NULL), GL_INVALID_OPERATION);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), 0, 1, 0, 1);
}

TEST(the_last_row_needs_no_padding) {
	bind_buffer(GL_PIXEL_UNPACK_BUFFER, NULL, 7);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_NO_ERROR);
	EXPECT_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
}

TEST(read_backs_go_to_the_pack_buffer_under_the_same_rules) {
	GLubyte got[8];
	clear_to(1, 0, 0, 1);
	solid_image(GL_TEXTURE_1D, 0, 1, 1, BLUE);
	bind_buffer(GL_PIXEL_PACK_BUFFER, NULL, 8);
	glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE, OFFSET(4));
	EXPECT_ERROR(glReadPixels(0, 0, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_SHORT, OFFSET(1)), GL_INVALID_OPERATION);
	EXPECT_ERROR(glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, OFFSET(8)), GL_INVALID_OPERATION);
	glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, 8, got);
	EXPECT_BYTES(got, RED, 4);
	EXPECT_BYTES(got + 4, BLUE, 4);
}

TEST(a_display_list_reads_the_buffer_as_it_is_compiled) {
	bind_buffer(GL_PIXEL_UNPACK_BUFFER, GREEN, 4);
	glNewList(1, GL_COMPILE);
	upload(1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
	glEndList();
	glBufferSubData(GL_PIXEL_UNPACK_BUFFER, 0, 4, RED);
	glCallList(1);
	EXPECT_COLOR(texel_at(GL_TEXTURE_1D, 0, 0), 0, 1, 0, 1);
}
