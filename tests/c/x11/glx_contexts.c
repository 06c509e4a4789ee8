// The life of GLX contexts (GLX 1.4, 3.3.7).
#include "glx.h"

#include <pthread.h>
#include <setjmp.h>

BARE_TEST(the_current_context_is_reported) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	int value = -1;
	EXPECT(glXGetCurrentContext() == v.context && glXGetCurrentDisplay() == v.display);
	EXPECT(glXGetCurrentDrawable() == v.window && glXGetCurrentReadDrawable() == v.window);
	EXPECT(glXIsDirect(v.display, v.context));
	EXPECT(glXQueryContext(v.display, v.context, GLX_SCREEN, &value) == Success && value == 0);
	EXPECT(glXQueryContext(v.display, v.context, GLX_RENDER_TYPE, &value) == Success && value == GLX_RGBA_TYPE);
	EXPECT_EQ(glXQueryContext(v.display, v.context, GLX_RED_SIZE, &value), GLX_BAD_ATTRIBUTE);
	glXMakeCurrent(v.display, None, NULL);
	EXPECT(!glXGetCurrentContext() && !glXGetCurrentDisplay() && !glXGetCurrentDrawable() && !glGetString(GL_VENDOR));
	close_view(v);
}

BARE_TEST(a_failed_call_reaches_the_error_handler_and_changes_nothing) {
	for (Server server = 0; server < SERVER_COUNT; server++) {
		View v = open_view(server, DOUBLE_BUFFERED, 20, 20);
		Display *d = v.display;
		GLXContext stray = (GLXContext)&v;
		EXPECT_X_ERROR(d, glXMakeContextCurrent(d, None, v.window, v.context), BadMatch);
		EXPECT_X_ERROR(d, glXMakeCurrent(d, v.window, NULL), BadMatch);
		EXPECT_GLX_ERROR(d, glXMakeCurrent(d, 12345, v.context), GLXBadDrawable);
		EXPECT_GLX_ERROR(d, glXMakeCurrent(d, v.window, stray), GLXBadContext);
		EXPECT_GLX_ERROR(d, glXSwapBuffers(d, 12345), GLXBadDrawable);
		EXPECT_GLX_ERROR(d, glXDestroyContext(d, stray), GLXBadContext);
		EXPECT_GLX_ERROR(d, glXCreateContext(d, v.visual, stray, True), GLXBadContext);
		EXPECT_GLX_ERROR(d, glXCreateNewContext(d, NULL, GLX_RGBA_TYPE, NULL, True), GLXBadFBConfig);
		EXPECT_X_ERROR(d, glXCreateNewContext(d, best_config(d, NULL), 7, NULL, True), BadValue);
		EXPECT_X_ERROR(d, glXCreateContext(d, NULL, NULL, True), BadValue);
		EXPECT(glXGetCurrentContext() == v.context);
		draw_pattern();
		glXSwapBuffers(d, v.window);
		expect_pattern(d, v.window, 20, 20);
		close_view(v);
	}
}

static jmp_buf escape;

static int call_glx_and_escape(Display *display, XErrorEvent *event) {
	EXPECT_EQ(event->error_code, glx_error_base(display) + GLXBadDrawable);
	EXPECT_EQ(event->resourceid, 12345);
	EXPECT(glXGetCurrentContext());
	longjmp(escape, 1);
}

BARE_TEST(the_error_handler_may_call_glx_and_never_return) {
	static View v;
	v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	XSetErrorHandler(call_glx_and_escape);
	if (setjmp(escape) == 0) {
		glXSwapBuffers(v.display, 12345);
		EXPECT(!"a return from the call");
	}
	draw_pattern();
	close_view(v);
}

BARE_TEST(a_destroyed_context_lasts_while_it_is_current) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	glXDestroyContext(v.display, v.context);
	EXPECT(glXMakeCurrent(v.display, v.window, v.context));
	clear_to(0, 1, 0);
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);
	glXMakeCurrent(v.display, None, NULL);
	EXPECT_GLX_ERROR(v.display, glXMakeCurrent(v.display, v.window, v.context), GLXBadContext);
	close_view(v);
}

BARE_TEST(contexts_on_one_window_share_its_buffers) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	clear_to(0, 1, 0);
	glXMakeCurrent(v.display, v.window, glXCreateContext(v.display, v.visual, NULL, True));
	EXPECT_COLOR(pixel_at(0, 0), 0, 1, 0, 1);
	close_view(v);
}

// Toolkits make a plain context first, only to look up the functions that make the real one.
BARE_TEST(a_plain_window_gains_the_buffers_of_a_later_context) {
	View v = open_view(BARE_SERVER, SINGLE_BUFFERED, 20, 20);
	XVisualInfo *deep = glXChooseVisual(v.display, 0, ATTRIBUTES(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1));
	EXPECT(glXMakeCurrent(v.display, v.window, glXCreateContext(v.display, deep, NULL, True)));
	EXPECT_EQ(get_integer(GL_DEPTH_BITS), 24);
	EXPECT_EQ(get_integer(GL_DRAW_BUFFER), GL_BACK);
	XFree(deep);
	close_view(v);
}

BARE_TEST(one_drawable_is_read_and_another_drawn) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	clear_to(1, 0, 0);
	Window other = create_window(v.display, v.visual, 50, 50);
	REQUIRE(glXMakeContextCurrent(v.display, other, v.window, v.context));
	clear_to(0, 1, 0);
	EXPECT_COLOR(pixel_at(0, 0), 1, 0, 0, 1);
	glXSwapBuffers(v.display, other);
	EXPECT_COLOR(shown_at(v.display, other, 49, 49), 0, 1, 0, 1);
	close_view(v);
}

static void *try_to_take(void *view) {
	View *v = view;
	EXPECT(!glXGetCurrentContext());
	return glXMakeCurrent(v->display, v->window, v->context) ? view : NULL;
}

static bool another_thread_can_take(View *v) {
	pthread_t thread;
	void *taken;
	pthread_create(&thread, NULL, try_to_take, v);
	pthread_join(thread, &taken);
	return taken;
}

BARE_TEST(a_context_is_current_in_one_thread_at_a_time) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	EXPECT_X_ERROR(v.display, EXPECT(!another_thread_can_take(&v)), BadAccess);
	glXMakeCurrent(v.display, None, NULL);
	EXPECT(another_thread_can_take(&v));
	EXPECT(glXMakeCurrent(v.display, v.window, v.context)); // that thread has ended
	close_view(v);
}

static void *draw_with_shared_list(void *view) {
	View *v = view;
	Window window = create_window(v->display, v->visual, 100, 100);
	glXMakeCurrent(v->display, window, glXCreateContext(v->display, v->visual, v->context, True));
	for (int frame = 0; frame < 30; frame++) {
		XResizeWindow(v->display, window, 100 + frame, 100);
		glClear(GL_COLOR_BUFFER_BIT);
		glCallList(1);
		EXPECT_COLOR(pixel_at(50, 50), 1, 0, 1, 1);
		glXSwapBuffers(v->display, window);
	}
	return NULL;
}

BARE_TEST(threads_share_objects_and_a_display) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	glNewList(1, GL_COMPILE);
	glColor3f(1, 0, 1);
	fill_window(0);
	glEndList();
	glFinish();
	pthread_t threads[4];
	for (int i = 0; i < COUNT(threads); i++)
		pthread_create(&threads[i], NULL, draw_with_shared_list, &v);
	for (int i = 0; i < COUNT(threads); i++)
		pthread_join(threads[i], NULL);
	close_view(v);
}

BARE_TEST(a_context_in_selection_mode_stays_current) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	GLuint hits[4];
	glSelectBuffer(COUNT(hits), hits);
	glRenderMode(GL_SELECT);
	EXPECT_GLX_ERROR(v.display, glXMakeCurrent(v.display, None, NULL), GLXBadContextState);
	EXPECT(glXMakeCurrent(v.display, v.window, v.context));
	glRenderMode(GL_RENDER);
	close_view(v);
}

BARE_TEST(the_named_groups_of_state_are_copied) {
	View v = open_view(USUAL_SERVER, DOUBLE_BUFFERED, 20, 20);
	GLXContext copy = glXCreateContext(v.display, v.visual, NULL, True);
	glClearColor(1, 0, 0, 1);
	glDepthFunc(GL_GREATER);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
	EXPECT_X_ERROR(v.display, glXCopyContext(v.display, copy, v.context, GL_ALL_ATTRIB_BITS), BadAccess);
	glXCopyContext(v.display, v.context, copy, GL_ALL_ATTRIB_BITS & ~GL_DEPTH_BUFFER_BIT);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
	glXMakeCurrent(v.display, v.window, copy);
	GLint wrap = 0;
	glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
	EXPECT_EQ(wrap, GL_CLAMP);
	EXPECT_EQ(get_float(GL_COLOR_CLEAR_VALUE), 1);
	EXPECT_EQ(get_integer(GL_DEPTH_FUNC), GL_LESS);
	close_view(v);
}

BARE_TEST(a_version_that_is_lacking_fails_as_specified) {
	Display *d = open_display(BARE_SERVER);
	enum { MAJOR = GLX_CONTEXT_MAJOR_VERSION_ARB, MINOR = GLX_CONTEXT_MINOR_VERSION_ARB, FLAGS = GLX_CONTEXT_FLAGS_ARB };
	const int base = glx_error_base(d);
	const struct {
		int error, attributes[5];
	} cases[] = {
		{Success, {None}},
		{Success, {MAJOR, 1, MINOR, 1}},
		{Success, {FLAGS, GLX_CONTEXT_DEBUG_BIT_ARB, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB}},
		{Success, {MAJOR, 3, MINOR, 3}},
		{base + GLXBadFBConfig, {MAJOR, 4, FLAGS, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB}},
		{base + GLXBadProfileARB, {GLX_CONTEXT_PROFILE_MASK_ARB, 3}},
		{BadMatch, {MAJOR, 1, MINOR, 6}},
		{BadMatch, {MAJOR, 0}},
		{BadMatch, {FLAGS, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB}},
		{BadMatch, {GLX_RENDER_TYPE, GLX_COLOR_INDEX_TYPE}},
		{BadValue, {FLAGS, 0x100}},
		{BadValue, {GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, 1}},
		{BadValue, {GLX_CONTEXT_RELEASE_BEHAVIOR_ARB, 1}},
		{BadValue, {0x7777, 1}},
	};
	for (int i = 0; i < COUNT(cases); i++) {
		describe_case("case %d", i);
		GLXContext context = glXCreateContextAttribsARB(d, best_config(d, NULL), NULL, True, cases[i].attributes);
		EXPECT_EQ(take_x_error(d), cases[i].error);
		EXPECT_EQ(context != NULL, cases[i].error == Success);
	}
	XCloseDisplay(d);
}
