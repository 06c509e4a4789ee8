// glDrawPixels, glCopyPixels, glBitmap and the polygon stipple (GL 2.1, 3.5.2, 3.6.4, 3.7, 4.3.1 and 4.3.3).
#include "textures.h"

static const GLubyte FOUR_COLORS[] = {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255};
static const Color WHITE = {1, 1, 1, 1};

static void draw_four_colors(void) { glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, FOUR_COLORS); }

TEST(pixels_start_at_the_raster_position) {
	glWindowPos2i(3, 5);
	draw_four_colors();
	EXPECT_COLOR(pixel_at(3, 5), 1, 0, 0, 1);
	EXPECT_COLOR(pixel_at(4, 5), 0, 1, 0, 1);
	EXPECT_COLOR(pixel_at(3, 6), 0, 0, 1, 1);
	EXPECT_EQ(count_pixels((Color){0}), WINDOW_SIZE * WINDOW_SIZE - 4);
}

TEST(zoom_enlarges_and_mirrors) {
	glWindowPos2i(10, 10);
	glPixelZoom(3, -2);
	draw_four_colors();
	EXPECT_EQ(count_pixels(WHITE), 6);
	EXPECT_COLOR(pixel_at(12, 9), 1, 0, 0, 1);
	EXPECT_COLOR(pixel_at(13, 6), 1, 1, 1, 1);
}

TEST(an_invalid_raster_position_draws_nothing) {
	glRasterPos2f(-1.01, -1);
	draw_four_colors();
	glBitmap(8, 1, 0, 0, 0, 0, (GLubyte[]){255});
	EXPECT_EQ(count_pixels((Color){0}), WINDOW_SIZE * WINDOW_SIZE);
}

TEST(pixels_are_transferred_clamped_textured_and_blended) {
	clear_to(0, 0, .2, 0);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 1, 0, GL_RED, GL_FLOAT, (GLfloat[]){.4});
	use_texture(GL_TEXTURE_1D, GL_NEAREST, GL_REPEAT);
	glEnable(GL_BLEND);
	glBlendFunc(GL_ONE, GL_ONE);
	glPixelTransferf(GL_RED_SCALE, 2);
	draw_four_colors();
	glPixelTransferf(GL_RED_SCALE, 1);
	EXPECT_COLOR(pixel_at(0, 0), .4, 0, .2, 1);
}

TEST(depths_take_the_raster_colour_and_the_depth_test) {
	glClearDepth(.5);
	glClear(GL_DEPTH_BUFFER_BIT);
	glEnable(GL_DEPTH_TEST);
	glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){.25, .75});
	EXPECT_NEAR(depth_at(0, 0), .25, 1e-6);
	EXPECT_NEAR(depth_at(1, 0), .5, 1e-6);
	EXPECT_EQ(count_pixels(WHITE), 1);
}

TEST(stencil_indices_are_shifted_mapped_and_masked_but_not_tested) {
	GLubyte bits = 0x0f;
	glStencilMask(0x7f);
	glEnable(GL_ALPHA_TEST);
	glAlphaFunc(GL_NEVER, 0);
	glPixelTransferi(GL_INDEX_SHIFT, 1);
	glPixelTransferi(GL_INDEX_OFFSET, 1);
	glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 4, (GLuint[]){0, 0xf1, 0, 0x32});
	glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
	glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_BITMAP, (GLubyte[]){0x40});
	glPixelTransferi(GL_MAP_STENCIL, GL_FALSE);
	glPixelTransferi(GL_INDEX_SHIFT, 0);
	glPixelTransferi(GL_INDEX_OFFSET, 0);
	EXPECT_EQ(stencil_at(0, 0), 0x71);
	EXPECT_EQ(stencil_at(1, 0), 0x32);
	EXPECT_EQ(count_pixels(WHITE), 0);
	glPixelStorei(GL_PACK_SKIP_PIXELS, 3);
	glReadPixels(0, 0, 2, 1, GL_STENCIL_INDEX, GL_BITMAP, &bits);
	EXPECT_EQ(bits, 0x17);
}

TEST(packed_depths_and_indices_survive_drawing_and_copying) {
	GLuint image[WINDOW_SIZE], got[WINDOW_SIZE];
	for (int i = 0; i < WINDOW_SIZE; i++)
		image[i] = random_bits();
	glDrawPixels(WINDOW_SIZE, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, image);
	glWindowPos2i(0, 9);
	glCopyPixels(0, 0, WINDOW_SIZE, 1, GL_DEPTH_STENCIL);
	glReadPixels(0, 9, WINDOW_SIZE, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, got);
	EXPECT_BYTES(got, image, sizeof image);
	glDepthMask(GL_FALSE);
	glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (GLuint[]){~image[0]});
	glReadPixels(0, 9, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, got);
	EXPECT_EQ(got[0], image[0] ^ 0xff);
}

TEST(a_copy_may_overlap_its_source_and_leave_the_window) {
	draw_four_colors();
	glWindowPos2i(0, 1);
	glCopyPixels(-1, 0, 3, 2, GL_COLOR);
	EXPECT_COLOR(pixel_at(1, 1), 1, 0, 0, 1);
	EXPECT_COLOR(pixel_at(2, 2), 1, 1, 1, 1);
	EXPECT_COLOR(pixel_at(0, 1), 0, 0, 1, 1);
}

TEST(a_bitmap_draws_its_set_bits_and_moves_the_raster_position) {
	GLfloat position[4];
	glWindowPos2i(10, 10);
	glPixelZoom(4, 4);
	glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
	glBitmap(9, 2, 1.5, -1, 7, -2, (GLubyte[]){0x03, 0, 0, 0, 0, 0x06});
	EXPECT_EQ(count_pixels(WHITE), 2);
	EXPECT_COLOR(pixel_at(8, 11), 1, 1, 1, 1);
	EXPECT_COLOR(pixel_at(16, 12), 1, 1, 1, 1);
	glBitmap(0, 0, 0, 0, -50, 0, NULL);
	glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
	EXPECT(position[0] == -33 && position[1] == 8);
}

TEST(the_polygon_stipple_is_unpacked_applied_and_packed) {
	GLubyte pattern[128] = {[4] = 0x02}, got[128];
	glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
	glPolygonStipple(pattern);
	glEnable(GL_POLYGON_STIPPLE);
	fill_window(0);
	EXPECT_EQ(count_pixels(WHITE), 4);
	EXPECT_COLOR(pixel_at(33, 1), 1, 1, 1, 1);
	glGetPolygonStipple(got);
	pattern[4] = 0x40;
	EXPECT_BYTES(got, pattern, sizeof pattern);
}

TEST(drawing_errors) {
	EXPECT_ERROR(glDrawPixels(-1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RED), GL_INVALID_VALUE);
	EXPECT_ERROR(glDrawPixels(1, 1, GL_RGBA, GL_BITMAP, RED), GL_INVALID_ENUM);
	EXPECT_ERROR(glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_BYTE_3_3_2, RED), GL_INVALID_OPERATION);
	EXPECT_ERROR(glCopyPixels(0, 0, 1, -1, GL_COLOR), GL_INVALID_VALUE);
	EXPECT_ERROR(glCopyPixels(0, 0, 1, 1, GL_RGBA), GL_INVALID_ENUM);
	EXPECT_ERROR(glBitmap(1, -1, 0, 0, 5, 5, RED), GL_INVALID_VALUE);
	EXPECT_EQ(get_integer(GL_CURRENT_RASTER_POSITION), 0);
}
