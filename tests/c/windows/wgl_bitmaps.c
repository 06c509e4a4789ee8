// Drawing to a DIB.
#include "wgl.h"

enum { WIDTH = 22, HEIGHT = 6 };

typedef struct {
	HDC dc;
	HBITMAP handle;
	void *bits;
	HGLRC context;
} Bitmap;

// A negative height puts the top row first.
static Bitmap open_bitmap(int height, int bits_per_pixel) {
	BITMAPINFO info = {.bmiHeader = {.biSize = sizeof info.bmiHeader, .biWidth = WIDTH, .biHeight = height, .biPlanes = 1, .biBitCount = bits_per_pixel}};
	Bitmap b = {.dc = CreateCompatibleDC(NULL)};
	b.handle = CreateDIBSection(b.dc, &info, DIB_RGB_COLORS, &b.bits, NULL, 0);
	REQUIRE(SelectObject(b.dc, b.handle));
	b.context = use_context(b.dc, PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI);
	return b;
}

static void close_bitmap(Bitmap b) {
	EXPECT(wglDeleteContext(b.context));
	DeleteDC(b.dc);
	DeleteObject(b.handle);
}

BARE_TEST(bitmaps_of_each_depth_and_direction) {
	for (int bits = 16; bits <= 32; bits += 8)
		for (int height = -HEIGHT; height <= HEIGHT; height += 2 * HEIGHT) {
			describe_case("%d bits, height %d", bits, height);
			Bitmap b = open_bitmap(height, bits);
			draw_corner();
			glFinish();
			EXPECT_EQ(count_strays(b.dc, WIDTH, HEIGHT), 0);
			close_bitmap(b);
		}
}

BARE_TEST(a_bitmap_of_32_bits_holds_alpha) {
	Bitmap b = open_bitmap(HEIGHT, 32);
	glClearColor(1, 0, 0, .2f);
	glClear(GL_COLOR_BUFFER_BIT);
	glFinish();
	EXPECT_EQ(*(uint32_t *)b.bits, 0x33ff0000);
	*(uint32_t *)b.bits = 0x660000ff;
	EXPECT_COLOR(pixel_at(0, 0), 0, 0, 1, .4f);
	close_bitmap(b);
}

BARE_TEST(gdi_and_opengl_take_turns) {
	Bitmap b = open_bitmap(HEIGHT, 24);
	clear_to(BLUE);
	glFinish();
	SetPixel(b.dc, WIDTH - 1, 0, GREEN);
	GdiFlush();
	glColor3f(1, 0, 0);
	glRectf(-1, 0, 0, 1);
	glFinish();
	EXPECT_EQ(GetPixel(b.dc, WIDTH - 1, 0), GREEN);
	EXPECT_EQ(count_strays(b.dc, WIDTH, HEIGHT), 1);
	close_bitmap(b);
}
