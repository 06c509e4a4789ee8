// Display lists from X fonts (GLX 1.4, 3.3.11).
#include "glx.h"

enum { WIDTH = 80, HEIGHT = 20, LEFT = 3, BASELINE = 6 };

BARE_TEST(text_has_the_pixels_that_x_gives_it) {
	static const char text[] = "Glint jq_^\xe9";
	for (Server server = 0; server < SERVER_COUNT; server++) {
		View v = open_view(server, DOUBLE_BUFFERED, WIDTH, HEIGHT);
		Font font = XLoadFont(v.display, "fixed");
		glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
		glXUseXFont(font, 32, 224, 1032);
		EXPECT_EQ(get_integer(GL_UNPACK_SKIP_ROWS), 3);

		GC gc = XCreateGC(v.display, v.window, GCFont | GCForeground, &(XGCValues){.font = font, .foreground = WhitePixel(v.display, 0)});
		XDrawString(v.display, v.window, gc, LEFT, HEIGHT - BASELINE, text, strlen(text));
		XImage *want = XGetImage(v.display, v.window, 0, 0, WIDTH, HEIGHT, AllPlanes, ZPixmap);
		clear_to(0, 0, 0);
		glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
		glRasterPos2f(LEFT + .25, BASELINE + .25);
		glListBase(1000);
		glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);
		int ink = 0;
		for (int i = 0; i < WIDTH * HEIGHT; i++) {
			bool set = XGetPixel(want, i % WIDTH, HEIGHT - 1 - i / WIDTH) != 0;
			describe_case("server %d, pixel (%d, %d)", server, i % WIDTH, i / WIDTH);
			EXPECT_EQ(pixel_at(i % WIDTH, i / WIDTH).r, set);
			ink += set;
		}
		EXPECT(ink > 50);
		XDestroyImage(want);
		XFreeGC(v.display, gc);
		close_view(v);
	}
}

BARE_TEST(a_missing_character_gives_an_empty_list) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 9, 9);
	glXUseXFont(XLoadFont(v.display, "fixed"), 0xfff0, 1, 5);
	EXPECT(glIsList(5));
	glCallList(5);
	EXPECT_EQ(get_float(GL_CURRENT_RASTER_POSITION), 0);
	close_view(v);
}

BARE_TEST(bad_uses_are_x_errors) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 9, 9);
	EXPECT_X_ERROR(v.display, glXUseXFont(v.window, 65, 1, 5), BadFont);
	glNewList(1, GL_COMPILE);
	EXPECT_GLX_ERROR(v.display, glXUseXFont(XLoadFont(v.display, "fixed"), 65, 1, 5), GLXBadContextState);
	glEndList();
	EXPECT(!glIsList(5));
	close_view(v);
}
