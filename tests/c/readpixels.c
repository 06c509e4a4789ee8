// glReadPixels and the storage modes (GL 2.1, 3.6.1 and 4.3.2).
#include "textures.h"

TEST(rows_run_from_the_bottom_up) {
	GLubyte got[2][4];
	paint(3, 5, 1, 1, (Color){1, 0, 0, 1});
	paint(3, 6, 1, 1, (Color){0, 0, 1, 1});
	glReadPixels(3, 5, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, got);
	EXPECT_BYTES(got[0], RED, 4);
	EXPECT_BYTES(got[1], BLUE, 4);
}

TEST(pack_modes_place_the_rows_and_spare_the_gaps) {
	GLubyte got[48], want[48];
	memset(got, 9, sizeof got);
	memset(want, 9, sizeof want);
	clear_to(1, 0, .2, 0);
	glPixelStorei(GL_PACK_ALIGNMENT, 8);
	glPixelStorei(GL_PACK_ROW_LENGTH, 3);
	glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
	glPixelStorei(GL_PACK_SKIP_ROWS, 1);
	glReadPixels(0, 0, 1, 2, GL_BGR, GL_UNSIGNED_BYTE, got);
	for (int row = 1; row <= 2; row++)
		memcpy(want + 16 * row + 3, (GLubyte[]){51, 0, 255}, 3);
	EXPECT_BYTES(got, want, sizeof want);
}

TEST(types_convert_as_table_4_7_says) {
	GLushort packed, swapped;
	GLbyte signed_byte;
	GLint signed_int;
	GLuint unsigned_int;
	clear_to(1, .2, 0, 0);
	glReadPixels(0, 0, 1, 1, GL_RED, GL_BYTE, &signed_byte);
	glReadPixels(0, 0, 1, 1, GL_RED, GL_INT, &signed_int);
	glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_INT, &unsigned_int);
	glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, &packed);
	glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
	glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, &swapped);
	EXPECT_EQ(signed_byte, 127);
	EXPECT_EQ(signed_int, INT32_MAX);
	EXPECT_EQ(unsigned_int, UINT32_MAX);
	EXPECT_EQ(packed, 31 << 11 | 13 << 5);
	EXPECT_EQ(swapped, (GLushort)(packed << 8 | packed >> 8));
}

TEST(luminance_is_the_clamped_sum_of_the_colours) {
	GLfloat got[2];
	clear_to(.2, .2, .4, .6);
	glReadPixels(0, 0, 1, 1, GL_LUMINANCE_ALPHA, GL_FLOAT, got);
	EXPECT_NEAR(got[0], .8, 1e-6);
	EXPECT_NEAR(got[1], .6, 1e-6);
	clear_to(1, 1, 0, 0);
	glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, got);
	EXPECT_NEAR(got[0], 1, 0);
}

TEST(depth_and_stencil_read_apart_and_together) {
	GLuint depth, both;
	GLbyte masked;
	glClearDepth(1);
	glClearStencil(0xa5);
	glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
	glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &depth);
	glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_BYTE, &masked);
	glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &both);
	EXPECT_EQ(depth, UINT32_MAX);
	EXPECT_EQ(masked, 0x25);
	EXPECT_EQ(both, 0xffffffa5);
}

TEST(pixels_outside_the_window_leave_memory_alone) {
	GLubyte got[] = {9, 9, 9, 9, 9, 9, 9, 9};
	clear_to(1, 0, 0, 0);
	glReadPixels(-1, WINDOW_SIZE - 1, 2, 2, GL_RED, GL_UNSIGNED_BYTE, got);
	glReadPixels(INT32_MAX, INT32_MIN, 2, 2, GL_RED, GL_UNSIGNED_BYTE, got);
	EXPECT_BYTES(got, ((GLubyte[]){9, 255, 9, 9, 9, 9, 9, 9}), 8);
}

TEST(read_errors) {
	GLuint got[4];
	EXPECT_ERROR(glReadPixels(0, 0, -1, 1, GL_RGBA, GL_UNSIGNED_BYTE, got), GL_INVALID_VALUE);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_INTENSITY, GL_UNSIGNED_BYTE, got), GL_INVALID_ENUM);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_DOUBLE, got), GL_INVALID_ENUM);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_BITMAP, got), GL_INVALID_ENUM);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT, got), GL_INVALID_ENUM);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, got), GL_INVALID_OPERATION);
	EXPECT_ERROR(glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, got), GL_INVALID_OPERATION);
}

TEST(storage_modes_check_round_and_stack) {
	EXPECT_ERROR(glPixelStorei(GL_UNPACK_ALIGNMENT, 3), GL_INVALID_VALUE);
	EXPECT_ERROR(glPixelStorei(GL_PACK_SKIP_ROWS, -1), GL_INVALID_VALUE);
	EXPECT_ERROR(glPixelStorei(GL_RED_SCALE, 1), GL_INVALID_ENUM);
	glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
	glPixelStoref(GL_UNPACK_ROW_LENGTH, 6.6);
	glPixelStoref(GL_PACK_LSB_FIRST, .1);
	EXPECT_EQ(get_integer(GL_UNPACK_ROW_LENGTH), 7);
	EXPECT_EQ(get_integer(GL_PACK_LSB_FIRST), GL_TRUE);
	glPopClientAttrib();
	EXPECT_EQ(get_integer(GL_UNPACK_ROW_LENGTH), 0);
	EXPECT_EQ(get_integer(GL_UNPACK_ALIGNMENT), 4);
}
