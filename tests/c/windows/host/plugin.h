// Calling opengl32.dll without being linked to it.
#include <windows.h>

// count_formats starts the runtime.
static inline int count_formats(HMODULE library) {
	int(WINAPI * describe)(HDC, int, UINT, void *) = (void *)GetProcAddress(library, "wglDescribePixelFormat");
	return describe(NULL, 1, 0, NULL);
}
