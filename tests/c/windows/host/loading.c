// Loading the DLL starts no thread, even from another DLL's initialiser, and unloading it is harmless.
#include "plugin.h"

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
