// Contexts, sharing and threads.
#include "wgl.h"

#include "../contexts.h"

WINDOW_TEST(a_failure_leaves_no_context_current, DOUBLE_BUFFERED) {
	EXPECT(wglGetCurrentContext() == w.context && wglGetCurrentDC() == w.dc);
	HGLRC deleted = wglCreateContext(w.dc);
	EXPECT(wglMakeCurrent(w.dc, deleted) && wglDeleteContext(deleted));
	EXPECT(!wglGetCurrentContext() && !wglGetCurrentDC() && !glGetString(GL_RENDERER));
	EXPECT_FAILURE(wglDeleteContext(deleted), ERROR_INVALID_HANDLE);

	EXPECT(wglMakeCurrent(w.dc, w.context));
	EXPECT_FAILURE(wglMakeCurrent(w.dc, deleted), ERROR_INVALID_HANDLE);
	EXPECT(!wglGetCurrentContext());
}

WINDOW_TEST(attributes_choose_a_version, DOUBLE_BUFFERED) {
	const DWORD as_drivers_do = 0xc0070000;
	EXPECT_FAILURE(wglCreateContextAttribsARB(w.dc, NULL, (int[]){WGL_CONTEXT_MAJOR_VERSION_ARB, 4, 0}), as_drivers_do | ERROR_INVALID_VERSION_ARB);
	EXPECT_FAILURE(wglCreateContextAttribsARB(w.dc, NULL, (int[]){WGL_CONTEXT_MINOR_VERSION_ARB, 6, 0}), as_drivers_do | ERROR_INVALID_VERSION_ARB);
	EXPECT_FAILURE(wglCreateContextAttribsARB(w.dc, NULL, (int[]){WGL_CONTEXT_PROFILE_MASK_ARB, 3, 0}), as_drivers_do | ERROR_INVALID_PROFILE_ARB);
	EXPECT_FAILURE(wglCreateContextAttribsARB(w.dc, NULL, (int[]){1, 1, 0}), ERROR_INVALID_PARAMETER);
	EXPECT_FAILURE(wglCreateContextAttribsARB(w.dc, (HGLRC)w.handle, NULL), ERROR_INVALID_OPERATION);
	EXPECT_FAILURE(wglCreateContextAttribsARB(NULL, NULL, NULL), ERROR_DC_NOT_FOUND);

	GLuint list = glGenLists(1);
	HGLRC debug = wglCreateContextAttribsARB(w.dc, w.context, (int[]){WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_DEBUG_BIT_ARB, 0});
	REQUIRE(wglMakeCurrent(w.dc, debug));
	EXPECT(glIsEnabled(GL_DEBUG_OUTPUT) && glIsList(list));
	wglDeleteContext(debug);
}

WINDOW_TEST(each_kind_of_context_is_current_without_a_device, DOUBLE_BUFFERED) {
	for (int i = 0; i < COUNT(CONTEXT_KINDS); i++) {
		HGLRC context = wglCreateContextAttribsARB(w.dc, NULL, ARB_ATTRIBUTES(CONTEXT_KINDS[i]));
		REQUIRE(context && wglMakeCurrent(NULL, context));
		expect_kind(CONTEXT_KINDS[i]);
		EXPECT_EQ(wglShareLists(w.context, context), !CONTEXT_KINDS[i].lose_on_reset);
		wglDeleteContext(context);
	}
}

WINDOW_TEST(a_copy_takes_the_named_groups, DOUBLE_BUFFERED) {
	HGLRC copy = wglCreateContext(w.dc);
	glLineWidth(3);
	glPointSize(4);
	EXPECT(wglCopyContext(w.context, copy, GL_LINE_BIT));
	EXPECT(!wglCopyContext(copy, w.context, GL_LINE_BIT));
	wglMakeCurrent(w.dc, copy);
	EXPECT_NEAR(get_float(GL_LINE_WIDTH), 3, 0);
	EXPECT_NEAR(get_float(GL_POINT_SIZE), 1, 0);
	wglDeleteContext(copy);
}

WINDOW_TEST(two_contexts_with_objects_cannot_share, DOUBLE_BUFFERED) {
	glGenLists(1);
	HGLRC other = wglCreateContext(w.dc);
	wglMakeCurrent(w.dc, other);
	glBindTexture(GL_TEXTURE_2D, 1);
	EXPECT(!wglShareLists(w.context, other));
	EXPECT(glIsTexture(1) && !glIsList(1));
	wglDeleteContext(other);
}

enum { CORNER_LIST = 1, FRAMES = 50 };

static DWORD WINAPI draw_frames(void *window) {
	Window *w = window;
	EXPECT(wglMakeCurrent(w->dc, w->context));
	for (int i = 0; i < FRAMES; i++) {
		glCallList(CORNER_LIST);
		SwapBuffers(w->dc);
	}
	return 0;
}

WINDOW_TEST(two_threads_draw_a_shared_list, DOUBLE_BUFFERED) {
	glNewList(CORNER_LIST, GL_COMPILE);
	draw_corner();
	glEndList();
	Window other = create_window(100, 30, 20);
	other.context = use_context(other.dc, DOUBLE_BUFFERED);
	EXPECT(wglShareLists(w.context, other.context));
	wglMakeCurrent(NULL, NULL);

	HANDLE thread = CreateThread(NULL, 0, draw_frames, &other, 0, NULL);
	draw_frames(&w);
	WaitForSingleObject(thread, INFINITE);
	EXPECT_EQ(count_strays(w.dc, WINDOW_SIZE, WINDOW_SIZE), 0);
	EXPECT_EQ(count_strays(other.dc, 30, 20), 0);
	close_gl_window(other);
}

static DWORD WINAPI intrude(void *window) {
	Window *w = window;
	EXPECT(!wglGetCurrentContext());
	EXPECT_FAILURE(wglMakeCurrent(w->dc, w->context), ERROR_BUSY);
	EXPECT_FAILURE(wglDeleteContext(w->context), ERROR_BUSY);
	return 0;
}

WINDOW_TEST(a_context_belongs_to_one_thread, DOUBLE_BUFFERED) { run_thread(intrude, &w); }

static DWORD WINAPI step_and_end(void *window) {
	Window *w = window;
	EXPECT(wglMakeCurrent(w->dc, w->context));
	glTranslatef(1, 0, 0);
	return 0;
}

static SIZE_T memory_in_use(void) {
	SIZE_T sum = 0;
	MEMORY_BASIC_INFORMATION region;
	for (char *at = NULL; VirtualQuery(at, &region, sizeof region); at += region.RegionSize)
		sum += region.State == MEM_COMMIT ? region.RegionSize : 0;
	return sum;
}

WINDOW_TEST(a_thread_that_ends_gives_back_its_context_and_memory, DOUBLE_BUFFERED) {
	enum { THREADS = 200 };
	wglMakeCurrent(NULL, NULL);
	SIZE_T before = memory_in_use();
	for (int i = 0; i < THREADS; i++)
		run_thread(step_and_end, &w);
	EXPECT(memory_in_use() < before + THREADS * (256 << 10)); // Each has a stack of a mebibyte in Go.
	REQUIRE(wglMakeCurrent(w.dc, w.context));
	GLfloat matrix[16];
	glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
	EXPECT_NEAR(matrix[12], THREADS, 0);
}

BARE_TEST(only_functions_that_exist_have_an_address) {
	EXPECT(wglGetProcAddress("glActiveTextureARB") && wglGetProcAddress("wglSwapIntervalEXT"));
	EXPECT(!wglGetProcAddress("glDispatchCompute") && !wglGetProcAddress("") && !wglGetProcAddress(NULL));
}
