// Visuals, configs and GLX's strings (GLX 1.4, 3.3.1 to 3.3.3 and 3.4.1).
#include "glx.h"

BARE_TEST(glx_is_there_whatever_the_server_has) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		Display *display = open_display(server);
		int major = 0, minor = 0;
		EXPECT(glXQueryExtension(display, NULL, NULL));
		EXPECT(glXQueryVersion(display, &major, &minor));
		EXPECT_EQ(10 * major + minor, 14);
		EXPECT_STRING(glXGetClientString(display, GLX_VERSION), "1.4");
		EXPECT_STRING(glXQueryServerString(display, 0, GLX_VENDOR), "Glint");
		EXPECT(has_word(glXQueryExtensionsString(display, 0), "GLX_ARB_get_proc_address"));
		EXPECT(!glXGetClientString(display, 99));
		XCloseDisplay(display);
	}
}

BARE_TEST(every_config_gives_the_buffers_that_it_lists) {
	static const int pairs[][2] = {
		{GLX_RED_SIZE, GL_RED_BITS},         {GLX_GREEN_SIZE, GL_GREEN_BITS},
		{GLX_ALPHA_SIZE, GL_ALPHA_BITS},     {GLX_DEPTH_SIZE, GL_DEPTH_BITS},
		{GLX_STENCIL_SIZE, GL_STENCIL_BITS}, {GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS},
		{GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER}, {GLX_SAMPLES, GL_SAMPLES},
	};
	for (Server server = 0; server < SERVER_COUNT; server++) {
		Display *display = open_display(server);
		int count = 0;
		GLXFBConfig *configs = glXGetFBConfigs(display, 0, &count);
		EXPECT(count > 0);
		for (int i = 0; i < count; i++) {
			describe_case("server %d, config %d", server, i);
			XVisualInfo *visual = glXGetVisualFromFBConfig(display, configs[i]);
			EXPECT_EQ(visual->visualid, config_value(display, configs[i], GLX_VISUAL_ID));
			EXPECT_EQ(config_value(display, configs[i], GLX_CONFIG_CAVEAT), GLX_NONE);
			Window window = create_window(display, visual, 9, 9);
			GLXContext context = glXCreateNewContext(display, configs[i], GLX_RGBA_TYPE, NULL, True);
			REQUIRE(glXMakeCurrent(display, window, context));
			for (int k = 0; k < COUNT(pairs); k++)
				EXPECT_EQ(get_integer(pairs[k][1]), config_value(display, configs[i], pairs[k][0]));
			draw_pattern();
			glXSwapBuffers(display, window);
			expect_pattern(display, window, 9, 9);
			glXDestroyContext(display, context);
			XDestroyWindow(display, window);
			XFree(visual);
		}
		EXPECT_EQ(take_x_error(display), Success);
		XFree(configs);
		XCloseDisplay(display);
	}
}

BARE_TEST(configs_are_sorted_best_first) {
	Display *display = open_display(USUAL_SERVER);
	GLXFBConfig least = best_config(display, NULL);
	EXPECT_EQ(config_value(display, least, GLX_BUFFER_SIZE), 24);
	EXPECT_EQ(config_value(display, least, GLX_DOUBLEBUFFER), False);
	EXPECT_EQ(config_value(display, least, GLX_DEPTH_SIZE), 0);
	EXPECT_EQ(config_value(display, least, GLX_X_VISUAL_TYPE), GLX_TRUE_COLOR);

	GLXFBConfig asked = best_config(display, ATTRIBUTES(GLX_ALPHA_SIZE, 1, GLX_DEPTH_SIZE, 16, GLX_STENCIL_SIZE, GLX_DONT_CARE));
	EXPECT_EQ(config_value(display, asked, GLX_ALPHA_SIZE), 8);
	EXPECT_EQ(config_value(display, asked, GLX_DEPTH_SIZE), 24);
	EXPECT_EQ(config_value(display, asked, GLX_STENCIL_SIZE), 0);
	EXPECT_EQ(config_value(display, asked, GLX_ACCUM_RED_SIZE), 0);
	EXPECT(best_config(display, ATTRIBUTES(GLX_STEREO, True, GLX_FBCONFIG_ID, config_value(display, asked, GLX_FBCONFIG_ID))) == asked);

	GLXFBConfig direct = best_config(display, ATTRIBUTES(GLX_X_VISUAL_TYPE, GLX_DIRECT_COLOR));
	EXPECT_EQ(config_value(display, direct, GLX_X_VISUAL_TYPE), GLX_DIRECT_COLOR);
	XCloseDisplay(display);
}

BARE_TEST(the_usual_depth_buffer_comes_first_unless_it_is_too_small) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		for (int asked = 8; asked <= 32; asked += 8) {
			describe_case("server %d, %d bits", server, asked);
			View v = open_view(server, ATTRIBUTES(GLX_RGBA, GLX_DEPTH_SIZE, asked, GLX_STENCIL_SIZE, 1, GLX_ACCUM_RED_SIZE, asked == 32), 8, 8);
			EXPECT_EQ(get_integer(GL_DEPTH_BITS), asked == 32 ? 32 : 24);
			int count, shallow = 0;
			GLXFBConfig *configs = glXChooseFBConfig(v.display, 0, ATTRIBUTES(GLX_DEPTH_SIZE, asked), &count);
			for (int i = 0; i < count; i++)
				shallow += config_value(v.display, configs[i], GLX_DEPTH_SIZE) == 16;
			EXPECT_EQ(shallow > 0, asked <= 16);
			XFree(configs);
			close_view(v);
		}
	}
}

BARE_TEST(absent_extensions_may_be_asked_for_nothing) {
	static const int lists[][4] = {
		{GLX_SWAP_METHOD_OML, GLX_SWAP_UNDEFINED_OML, GLX_RGBA}, {GLX_Y_INVERTED_EXT, GLX_DONT_CARE, GLX_RGBA},
		{GLX_BIND_TO_TEXTURE_TARGETS_EXT, 0, GLX_RGBA},          {GLX_BIND_TO_TEXTURE_RGB_EXT, False, GLX_RGBA},
	};
	Display *display = open_display(USUAL_SERVER);
	GLXFBConfig plain = best_config(display, NULL);
	for (int i = 0; i < COUNT(lists); i++) {
		describe_case("list %d", i);
		EXPECT(best_config(display, ATTRIBUTES(lists[i][0], lists[i][1])) == plain);
		XVisualInfo *visual = glXChooseVisual(display, 0, (int *)lists[i]);
		EXPECT(visual);
		XFree(visual);
	}
	EXPECT(!glXChooseVisual(display, 0, ATTRIBUTES(GLX_RGBA, GLX_BIND_TO_TEXTURE_RGB_EXT, True)));
	EXPECT(glXCreateContextAttribsARB(display, plain, NULL, True,
	                                  ATTRIBUTES(GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, GLX_NO_RESET_NOTIFICATION_ARB,
	                                             GLX_CONTEXT_RELEASE_BEHAVIOR_ARB, GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB,
	                                             GLX_CONTEXT_OPENGL_NO_ERROR_ARB, False)));
	EXPECT(glXCreatePbuffer(display, plain, ATTRIBUTES(GLX_TEXTURE_FORMAT_EXT, GLX_TEXTURE_FORMAT_NONE_EXT)));
	EXPECT_EQ(take_x_error(display), Success);
	const int *unchecked = ATTRIBUTES(GLX_CONTEXT_OPENGL_NO_ERROR_ARB, True);
	EXPECT_X_ERROR(display, glXCreateContextAttribsARB(display, plain, NULL, True, unchecked), BadValue);
	XCloseDisplay(display);
}

BARE_TEST(a_translucent_visual_is_the_last_resort) {
	Display *display = open_display(SHALLOW_SERVER);
	EXPECT_EQ(config_value(display, best_config(display, ATTRIBUTES(GLX_RED_SIZE, 1)), GLX_BUFFER_SIZE), 16);
	EXPECT_EQ(config_value(display, best_config(display, ATTRIBUTES(GLX_ALPHA_SIZE, 1)), GLX_BUFFER_SIZE), 32);
	XCloseDisplay(display);
}

BARE_TEST(what_cannot_be_had_gives_null) {
	static const int lists[][3] = {
		{GLX_STEREO, True}, {GLX_LEVEL, 1}, {GLX_RED_SIZE, 9}, {GLX_AUX_BUFFERS, 1}, {GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT}, {0x7777, 1},
	};
	Display *display = open_display(USUAL_SERVER);
	int count, value;
	for (int i = 0; i < COUNT(lists); i++) {
		describe_case("list %d", i);
		EXPECT(!glXChooseFBConfig(display, 0, lists[i], &count) && count == 0);
	}
	EXPECT(!glXChooseFBConfig(display, 1, NULL, &count));
	EXPECT(!glXChooseVisual(display, 0, ATTRIBUTES(GLX_DOUBLEBUFFER))); // which asks for colour-index mode
	EXPECT(!glXGetVisualFromFBConfig(display, (GLXFBConfig)&count));
	EXPECT_EQ(glXGetFBConfigAttrib(display, best_config(display, NULL), 0x7777, &value), GLX_BAD_ATTRIBUTE);
	XCloseDisplay(display);
}

// SDL keeps only the ID of the visual that it chose.
BARE_TEST(a_visual_rebuilt_from_its_id_keeps_its_buffers) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		Display *display = open_display(server);
		for (int doubled = 0; doubled < 2; doubled++) {
			XVisualInfo *chosen = glXChooseVisual(display, 0, ATTRIBUTES(GLX_RGBA, GLX_DEPTH_SIZE, 1, doubled ? GLX_DOUBLEBUFFER : None));
			REQUIRE(chosen);
			int count, value = -1;
			XVisualInfo *rebuilt = XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = chosen->visualid}, &count);
			EXPECT(glXGetConfig(display, rebuilt, GLX_DOUBLEBUFFER, &value) == Success && value == doubled);
			EXPECT(glXGetConfig(display, rebuilt, GLX_DEPTH_SIZE, &value) == Success && value == 24);
			XFree(chosen);
			XFree(rebuilt);
		}
		XCloseDisplay(display);
	}
}

BARE_TEST(the_default_visual_has_every_buffer) {
	static const int names[] = {GLX_USE_GL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, GLX_STENCIL_SIZE, GLX_ACCUM_RED_SIZE};
	Display *display = open_display(USUAL_SERVER);
	XVisualInfo visual = {.visualid = XVisualIDFromVisual(DefaultVisual(display, 0))};
	int value = 0;
	for (int i = 0; i < COUNT(names); i++)
		EXPECT(glXGetConfig(display, &visual, names[i], &value) == Success && value > 0);
	visual.visualid = 0x7777;
	EXPECT(glXGetConfig(display, &visual, GLX_USE_GL, &value) == Success && value == False);
	EXPECT_EQ(glXGetConfig(display, &visual, GLX_RGBA, &value), GLX_BAD_VISUAL);
	XCloseDisplay(display);
}
