// Calling opengl32.dll without being linked to it.
#include <stdint.h>
#include <stdio.h>
#include <windows.h>

#include <tlhelp32.h>

#define CHECK(condition) \
	if (!(condition))    \
	return printf("line %d: %s does not hold\n", __LINE__, #condition), 1

static inline int count_threads(void) {
	HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
	THREADENTRY32 thread = {.dwSize = sizeof thread};
	int count = 0;
	for (BOOL more = Thread32First(snapshot, &thread); more; more = Thread32Next(snapshot, &thread))
		count += thread.th32OwnerProcessID == GetCurrentProcessId();
	CloseHandle(snapshot);
	return count;
}

// count_formats starts the runtime.
static inline int count_formats(HMODULE library) {
	int(WINAPI * describe)(HDC, int, UINT, void *) = (void *)GetProcAddress(library, "wglDescribePixelFormat");
	return describe(NULL, 1, 0, NULL);
}
