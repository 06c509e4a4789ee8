// Loading the DLL starts no thread, even from another DLL's initialiser, and unloading it is harmless.
#include "plugin.h"

#include <stdio.h>
#include <tlhelp32.h>

#define CHECK(condition) \
	if (!(condition))    \
	return printf("line %d: %s does not hold\n", __LINE__, #condition), 1

static int count_threads(void) {
	HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
	THREADENTRY32 thread = {.dwSize = sizeof thread};
	int count = 0;
	for (BOOL more = Thread32First(snapshot, &thread); more; more = Thread32Next(snapshot, &thread))
		count += thread.th32OwnerProcessID == GetCurrentProcessId();
	CloseHandle(snapshot);
	return count;
}

int main(void) {
	int threads = count_threads();
	CHECK(!GetModuleHandleA("opengl32.dll"));
	CHECK(LoadLibraryA("plugin.dll"));
	CHECK(count_threads() == threads);

	HMODULE first = GetModuleHandleA("opengl32.dll");
	CHECK(GetProcAddress(first, "OSMesaCreateContext")); // which the system's DLL lacks
	FreeLibrary(first);                                  // the plug-in's reference
	for (int i = 0; i < 100; i++) {
		CHECK(GetModuleHandleA("opengl32.dll") == first);
		HMODULE library = LoadLibraryA("opengl32.dll");
		CHECK(count_formats(library) > 0);
		CHECK(FreeLibrary(library));
	}
	return 0;
}
