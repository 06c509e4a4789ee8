// MinGW's import library has OpenGL 1.1 alone. This lets the tests call the rest by name too: each of those
// functions jumps to what wglGetProcAddress returned for it. The Makefile lists them in extensions.h.
#include <windows.h>

#define EXTENSION(name) \
	PROC found_##name;  \
	__asm__(".text\n.globl " #name "\n" #name ": jmp *found_" #name "(%rip)");
#include "extensions.h"
#undef EXTENSION

__attribute__((constructor)) static void find_extensions(void) {
#define EXTENSION(name) found_##name = wglGetProcAddress(#name);
#include "extensions.h"
}
