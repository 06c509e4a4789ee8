// Fonts, against what GDI draws with them.
#include "wgl.h"

enum { LIST_BASE = 1000, LEFT = 8, BASELINE = 16, EM = 48 };

static void use_font(HDC dc, int em) {
	SelectObject(dc, CreateFontA(-em, 0, 0, 0, FW_BOLD, 0, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0, NONANTIALIASED_QUALITY, 0, "Tahoma"));
}

// count_differences draws text with GDI, and returns at how many pixels the back buffer differs from that.
static int count_differences(HDC font_dc, const WCHAR *text, int *inked) {
	HDC dc = CreateCompatibleDC(NULL);
	SelectObject(dc, CreateBitmap(WINDOW_SIZE, WINDOW_SIZE, 1, 1, NULL)); // in which nothing is smoothed
	SelectObject(dc, GetCurrentObject(font_dc, OBJ_FONT));
	PatBlt(dc, 0, 0, WINDOW_SIZE, WINDOW_SIZE, BLACKNESS);
	SetTextColor(dc, RGB(255, 255, 255));
	SetBkMode(dc, TRANSPARENT);
	SetTextAlign(dc, TA_BASELINE);
	TextOutW(dc, LEFT, WINDOW_SIZE - BASELINE, text, lstrlenW(text));
	int differences = *inked = 0;
	for (int y = 0; y < WINDOW_SIZE; y++)
		for (int x = 0; x < WINDOW_SIZE; x++) {
			bool ink = GetPixel(dc, x, WINDOW_SIZE - 1 - y) != BLACK;
			*inked += ink;
			differences += ink != (pixel_at(x, y).r > .5f);
		}
	DeleteDC(dc);
	return differences;
}

static void expect_bitmap_text(HDC dc, const char *codes, const WCHAR *text) {
	describe_case("%s", codes);
	clear_to(BLACK);
	glWindowPos2i(LEFT, BASELINE);
	glListBase(LIST_BASE);
	glCallLists(strlen(codes), GL_UNSIGNED_BYTE, codes);
	int inked;
	EXPECT_EQ(count_differences(dc, text, &inked), 0);
	EXPECT(inked > 20);
}

WINDOW_TEST(bitmap_glyphs_are_those_of_gdi, DOUBLE_BUFFERED) {
	SelectObject(w.dc, GetStockObject(SYSTEM_FONT));
	REQUIRE(wglUseFontBitmapsA(w.dc, 0, 256, LIST_BASE));
	expect_bitmap_text(w.dc, "Ag j", L"Ag j");

	use_font(w.dc, 20);
	REQUIRE(wglUseFontBitmapsA(w.dc, 0, 256, LIST_BASE));
	expect_bitmap_text(w.dc, "j \x80y", L"j \x20acy");
	REQUIRE(wglUseFontBitmapsW(w.dc, 0x416, 2, LIST_BASE + 1));
	expect_bitmap_text(w.dc, "\2\1", L"\x417\x416");
}

static void draw_outline(GLuint list) {
	clear_to(BLACK);
	use_window_coordinates();
	glLoadIdentity();
	glTranslatef(LEFT, BASELINE, 0);
	glScalef(EM, EM, 1);
	glCallList(list);
}

WINDOW_TEST(polygon_glyphs_cover_those_of_gdi, DOUBLE_BUFFERED) {
	use_font(w.dc, EM);
	GLYPHMETRICSFLOAT metrics[2];
	REQUIRE(wglUseFontOutlinesA(w.dc, 'A', 2, LIST_BASE, 0, .25f, WGL_FONT_POLYGONS, metrics));
	glEnable(GL_CULL_FACE);
	draw_outline(LIST_BASE + 1);
	int inked, differences = count_differences(w.dc, L"B", &inked);
	EXPECT(differences < inked / 5); // GDI fits its edges to the pixels.

	ABC widths;
	GLfloat matrix[16];
	GetCharABCWidthsA(w.dc, 'B', 'B', &widths);
	glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
	EXPECT_NEAR(metrics[1].gmfBlackBoxX * EM, widths.abcB, 2);
	EXPECT_NEAR(metrics[1].gmfCellIncX * EM, widths.abcA + widths.abcB + widths.abcC, 1);
	EXPECT_NEAR(matrix[12], LEFT + metrics[1].gmfCellIncX * EM, .001);

	const int stem = LEFT + metrics[1].gmfptGlyphOrigin.x * EM + 3;
	glEnable(GL_DEPTH_TEST);
	glClear(GL_DEPTH_BUFFER_BIT);
	glCullFace(GL_FRONT);
	draw_outline(LIST_BASE + 1);
	EXPECT_NEAR(depth_at(stem, BASELINE + 10), (1 - .25) / 2, .001);
}

WINDOW_TEST(line_glyphs_are_hollow, DOUBLE_BUFFERED) {
	use_font(w.dc, EM);
	GLYPHMETRICSFLOAT m;
	REQUIRE(wglUseFontOutlinesW(w.dc, 'l', 1, LIST_BASE, .01f, 0, WGL_FONT_LINES, &m));
	draw_outline(LIST_BASE);
	EXPECT_NEAR(count_pixels((Color){1, 1, 1, 1}), 2 * EM * (m.gmfBlackBoxX + m.gmfBlackBoxY), 6);
	EXPECT(wglUseFontOutlinesW(w.dc, ' ', 96, LIST_BASE, 0, 1, WGL_FONT_POLYGONS, NULL));
	EXPECT_FAILURE(wglUseFontOutlinesW(w.dc, 'l', 1, LIST_BASE, -1, 0, WGL_FONT_LINES, &m), ERROR_INVALID_PARAMETER);
	EXPECT_FAILURE(wglUseFontOutlinesW(w.dc, 'l', 1, LIST_BASE, 0, 0, 2, &m), ERROR_INVALID_PARAMETER);
	wglMakeCurrent(NULL, NULL);
	EXPECT(!wglUseFontBitmapsA(w.dc, 0, 1, LIST_BASE));
}
