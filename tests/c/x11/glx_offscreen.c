// GLX pixmaps and pbuffers (GLX 1.4, 3.3.5), and mixing X's drawing with GL's (3.3.9).
#include "glx.h"

static void fill_with_x(Display *display, Drawable drawable, unsigned long pixel, int width, int height) {
	GC gc = XCreateGC(display, drawable, GCForeground, &(XGCValues){.foreground = pixel});
	XFillRectangle(display, drawable, gc, 0, 0, width, height);
	XFreeGC(display, gc);
}

static Pixmap create_pixmap(View v, int depth) { return XCreatePixmap(v.display, v.window, 21, 11, depth); }

BARE_TEST(a_pixmap_is_drawn_to_on_every_server) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		View v = open_view(server, SINGLE_BUFFERED, 9, 9);
		Pixmap pixmap = create_pixmap(v, v.visual->depth);
		GLXPixmap drawable = glXCreateGLXPixmap(v.display, v.visual, pixmap);
		EXPECT_EQ(drawable_value(v.display, drawable, GLX_WIDTH), 21);
		REQUIRE(glXMakeCurrent(v.display, drawable, v.context));
		glViewport(0, 0, 21, 11);
		draw_pattern();
		glXWaitGL();
		expect_pattern(v.display, pixmap, 21, 11);
		glXDestroyGLXPixmap(v.display, drawable);
		close_view(v);
	}
}

BARE_TEST(gl_sees_what_x_drew) {
	View v = open_view(USUAL_SERVER, SINGLE_BUFFERED, 21, 11);
	Pixmap pixmap = create_pixmap(v, 24);
	const Drawable natives[] = {v.window, pixmap};
	const GLXDrawable drawables[] = {v.window, glXCreatePixmap(v.display, best_config(v.display, NULL), pixmap, NULL)};
	for (int i = 0; i < 2; i++) {
		describe_case(i ? "pixmap" : "window");
		fill_with_x(v.display, natives[i], 0xff0000, 21, 11);
		REQUIRE(glXMakeCurrent(v.display, drawables[i], v.context));
		EXPECT_COLOR(pixel_at(0, 0), 1, 0, 0, 1);
		fill_with_x(v.display, natives[i], 0x00ff00, 21, 1);
		glXWaitX();
		EXPECT_COLOR(pixel_at(0, 10), 0, 1, 0, 1);
		glRectf(-1, -1, 1, 0);
		glXWaitGL();
		EXPECT_COLOR(shown_at(v.display, natives[i], 0, 0), 0, 1, 0, 1);
		EXPECT_COLOR(shown_at(v.display, natives[i], 0, 10), 1, 1, 1, 1);
	}
	close_view(v);
}

BARE_TEST(bad_pixmaps_are_refused) {
	View v = open_view(USUAL_SERVER, SINGLE_BUFFERED, 9, 9);
	EXPECT_X_ERROR(v.display, glXCreateGLXPixmap(v.display, v.visual, create_pixmap(v, 1)), BadMatch);
	EXPECT_X_ERROR(v.display, glXCreateGLXPixmap(v.display, v.visual, create_pixmap(v, 32)), Success);
	EXPECT_X_ERROR(v.display, glXCreateGLXPixmap(v.display, v.visual, v.window), BadPixmap);
	EXPECT_GLX_ERROR(v.display, glXCreatePixmap(v.display, NULL, create_pixmap(v, 24), NULL), GLXBadFBConfig);
	EXPECT_GLX_ERROR(v.display, glXDestroyPixmap(v.display, v.window), GLXBadPixmap);
	close_view(v);
}

BARE_TEST(a_pbuffer_keeps_both_its_buffers) {
	View v = open_view(BARE_SERVER, DOUBLE_BUFFERED, 9, 9);
	GLXFBConfig config = best_config(v.display, ATTRIBUTES(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True));
	GLXPbuffer pbuffer = glXCreatePbuffer(v.display, config, ATTRIBUTES(GLX_PBUFFER_WIDTH, 70, GLX_PBUFFER_HEIGHT, 30));
	EXPECT_EQ(drawable_value(v.display, pbuffer, GLX_HEIGHT), 30);
	EXPECT_EQ(drawable_value(v.display, pbuffer, GLX_PRESERVED_CONTENTS), True);
	REQUIRE(glXMakeCurrent(v.display, pbuffer, v.context));
	clear_to(1, 0, 0);
	glXSwapBuffers(v.display, pbuffer);
	clear_to(0, 1, 0);
	glXMakeCurrent(v.display, v.window, v.context);
	glXMakeCurrent(v.display, pbuffer, v.context);
	EXPECT_COLOR(pixel_at(69, 29), 0, 1, 0, 1);
	glReadBuffer(GL_FRONT);
	EXPECT_COLOR(pixel_at(69, 29), 1, 0, 0, 1);

	unsigned long mask = 0;
	glXSelectEvent(v.display, pbuffer, GLX_PBUFFER_CLOBBER_MASK);
	glXGetSelectedEvent(v.display, pbuffer, &mask);
	EXPECT_EQ(mask, GLX_PBUFFER_CLOBBER_MASK);
	glXDestroyPbuffer(v.display, pbuffer);
	EXPECT_GLX_ERROR(v.display, glXDestroyPbuffer(v.display, pbuffer), GLXBadPbuffer);
	close_view(v);
}

BARE_TEST(a_pbuffer_serves_another_connection) {
	Display *creator = open_display(USUAL_SERVER);
	GLXPbuffer pbuffer = glXCreatePbuffer(creator, best_config(creator, NULL), ATTRIBUTES(GLX_PBUFFER_WIDTH, 30, GLX_PBUFFER_HEIGHT, 30));
	View v = open_view(USUAL_SERVER, SINGLE_BUFFERED, 9, 9);
	EXPECT(glXMakeCurrent(v.display, pbuffer, v.context));
	XCloseDisplay(creator);
	clear_to(1, 0, 0);
	EXPECT_COLOR(pixel_at(29, 29), 1, 0, 0, 1);
	close_view(v);
}

BARE_TEST(a_pbuffer_may_be_empty_or_the_largest_there_is) {
	View v = open_view(USUAL_SERVER, SINGLE_BUFFERED, 9, 9);
	GLXFBConfig config = best_config(v.display, NULL);
	int limit = config_value(v.display, config, GLX_MAX_PBUFFER_WIDTH);
	EXPECT_X_ERROR(v.display, glXCreatePbuffer(v.display, config, ATTRIBUTES(GLX_PBUFFER_WIDTH, limit + 1)), BadAlloc);
	GLXPbuffer largest = glXCreatePbuffer(v.display, config, ATTRIBUTES(GLX_PBUFFER_WIDTH, limit + 1, GLX_LARGEST_PBUFFER, True));
	EXPECT_EQ(drawable_value(v.display, largest, GLX_WIDTH), limit);
	EXPECT(glXMakeCurrent(v.display, glXCreatePbuffer(v.display, config, NULL), v.context));
	draw_pattern();
	glFinish();
	close_view(v);
}
