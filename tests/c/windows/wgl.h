// Windows and contexts for the WGL tests.
#ifndef WGL_H
#define WGL_H

#include <windows.h>

#include "harness.h"

#define WGL_WGLEXT_PROTOTYPES
#include <GL/wglext.h>

enum { DOUBLE_BUFFERED = PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER, SINGLE_BUFFERED = PFD_DRAW_TO_WINDOW };
enum { BLACK = 0, RED = 0xff, GREEN = 0xff00, BLUE = 0xff0000 }; // as GetPixel has them

// EXPECT_FAILURE checks that a call returns 0, and the error that it leaves.
#define EXPECT_FAILURE(call, error) (SetLastError(0), EXPECT(!(call)), EXPECT_EQ(GetLastError(), (DWORD)(error)))

typedef struct {
	HWND handle;
	HDC dc;
	HGLRC context;
} Window;

static inline void handle_messages(void) {
	for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);)
		DispatchMessageA(&message);
}

// create_window returns a visible window with no frame and no pixel format.
static inline Window create_window(int x, int width, int height) {
	RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "test"});
	Window w = {.handle = CreateWindowA("test", "test", WS_POPUP | WS_VISIBLE, x, 0, width, height, NULL, NULL, NULL, NULL)};
	REQUIRE(w.handle);
	handle_messages();
	w.dc = GetDC(w.handle);
	return w;
}

static inline PIXELFORMATDESCRIPTOR describe(DWORD flags) {
	return (PIXELFORMATDESCRIPTOR){.nSize = sizeof(PIXELFORMATDESCRIPTOR), .nVersion = 1, .dwFlags = PFD_SUPPORT_OPENGL | flags,
	                               .cColorBits = 32, .cAlphaBits = 8, .cDepthBits = 16};
}

// use_context gives a device context a format, and makes a new context current on it.
static inline HGLRC use_context(HDC dc, DWORD flags) {
	PIXELFORMATDESCRIPTOR wanted = describe(flags);
	REQUIRE(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
	HGLRC context = wglCreateContext(dc);
	REQUIRE(context && wglMakeCurrent(dc, context));
	REQUIRE(strncmp((const char *)glGetString(GL_RENDERER), "Glint", 5) == 0);
	return context;
}

static inline Window open_gl_window(DWORD flags) {
	Window w = create_window(0, WINDOW_SIZE, WINDOW_SIZE);
	w.context = use_context(w.dc, flags);
	return w;
}

static inline void close_gl_window(Window w) {
	EXPECT(wglDeleteContext(w.context));
	DestroyWindow(w.handle);
}

// WINDOW_TEST defines a test whose context is current on the window w.
#define WINDOW_TEST(name, flags)                \
	static void in_window_##name(Window w);     \
	BARE_TEST(name) {                           \
		Window w = open_gl_window(flags);       \
		in_window_##name(w);                    \
		EXPECT_EQ(glGetError(), GL_NO_ERROR);   \
		close_gl_window(w);                     \
	}                                           \
	static void in_window_##name(Window w __attribute__((unused)))

static inline void clear_to(COLORREF color) {
	glClearColor(GetRValue(color) / 255.f, GetGValue(color) / 255.f, GetBValue(color) / 255.f, 1);
	glClear(GL_COLOR_BUFFER_BIT);
}

// draw_corner makes the viewport's top left quarter red, and the rest blue.
static inline void draw_corner(void) {
	clear_to(BLUE);
	glColor3f(1, 0, 0);
	glRectf(-1, 0, 0, 1);
}

// count_strays returns how many of a device context's pixels are not as draw_corner leaves them.
static inline int count_strays(HDC dc, int width, int height) {
	int strays = 0;
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			strays += GetPixel(dc, x, y) != (x < width / 2 && y < height / 2 ? RED : BLUE);
	return strays;
}

static inline void run_thread(LPTHREAD_START_ROUTINE run, void *argument) {
	HANDLE thread = CreateThread(NULL, 0, run, argument, 0, NULL);
	WaitForSingleObject(thread, INFINITE);
	CloseHandle(thread);
}

#endif
