// A DLL that uses OpenGL where it should not: under the loader's lock, and after the other threads have ended.
#include "../host/plugin.h"

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved) {
	(void)module, (void)reserved;
	static HMODULE library;
	if (reason == DLL_PROCESS_ATTACH)
		return (library = LoadLibraryA("opengl32.dll")) && count_formats(library) == 0;
	if (reason == DLL_PROCESS_DETACH)
		count_formats(library);
	return TRUE;
}
