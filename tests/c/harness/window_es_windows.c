// The tests' window for OpenGL ES, as a hidden window of WGL's.
#include <windows.h>

#include "runner.h"

static HWND window;
static HGLRC context;

bool open_es_window(void) {
	enum { MAJOR_VERSION = 0x2091, PROFILE_MASK = 0x9126, ES_BIT = 4 }; // WGL_EXT_create_context_es_profile
	PIXELFORMATDESCRIPTOR format = {.nSize = sizeof format, .nVersion = 1, .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
	                                .cColorBits = 32, .cAlphaBits = 8, .cDepthBits = 24, .cStencilBits = 8};
	window = CreateWindowA("static", "", WS_POPUP, 0, 0, WINDOW_SIZE, WINDOW_SIZE, NULL, NULL, NULL, NULL);
	HDC dc = GetDC(window);
	HGLRC (WINAPI *create)(HDC, HGLRC, const int *) = (void *)GetProcAddress(GetModuleHandleA("opengl32"), "wglCreateContextAttribsARB");
	if (!create || !SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format))
		return false;
	context = create(dc, NULL, (int[]){MAJOR_VERSION, 2, PROFILE_MASK, ES_BIT, 0});
	return context && wglMakeCurrent(dc, context);
}

void close_es_window(void) {
	if (context)
		wglDeleteContext(context);
	if (window)
		DestroyWindow(window);
	context = NULL;
	window = NULL;
}
