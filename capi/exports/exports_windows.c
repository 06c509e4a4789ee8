// The DLL exports every function that Glint has, so the loader's table serves for looking them up.

#include <stdint.h>
#include <windows.h>

extern IMAGE_DOS_HEADER __ImageBase;

// wglGetProcAddress needs no context, and does not start the runtime. A function that Glint lacks gets
// null: a stand-in could not know how many bytes of arguments to take off a 32-bit stack.
PROC WINAPI glint_look_up(const char *name) { return IS_INTRESOURCE(name) ? NULL : GetProcAddress((HMODULE)&__ImageBase, name); }

// These stand for the functions that the system's DLL exports for Windows' own use. Each fails.
uintptr_t WINAPI glint_refuse_1(uintptr_t a) { return 0; }
uintptr_t WINAPI glint_refuse_2(uintptr_t a, uintptr_t b) { return 0; }
uintptr_t WINAPI glint_refuse_3(uintptr_t a, uintptr_t b, uintptr_t c) { return 0; }
uintptr_t WINAPI glint_refuse_4(uintptr_t a, uintptr_t b, uintptr_t c, uintptr_t d) { return 0; }
