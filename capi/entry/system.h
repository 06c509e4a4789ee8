// How each system calls functions, names them, and finds a thread's own data.
#ifndef GLINT_SYSTEM_H
#define GLINT_SYSTEM_H

#include <stdint.h>

#ifndef _WIN32

#define CONVENTION
#define HIDDEN __attribute__((visibility("hidden")))

// ALIAS gives an exported function another name.
#define ALIAS(name, target) extern __typeof__(target) name __attribute__((alias(#target)))

#define THREAD_LOCAL __attribute__((tls_model("initial-exec"))) __thread
#define OF_THIS_THREAD(variable) (&variable)

#else

// cmd/libgl/opengl32_gen.def says what is exported, and under which names.
#define CONVENTION __stdcall
#define HIDDEN
#define ALIAS(name, target) extern __typeof__(target) target

#ifdef _WIN64
#define THREAD_BLOCK "%%gs:"
#define SYMBOL(name) #name
#else
#define THREAD_BLOCK "%%fs:"
#define SYMBOL(name) "_" #name
#endif

// The offsets of two pointers in a thread's environment block.
enum { THREAD_COPIES = 11 * sizeof(void *), THREAD_PROCESS = 12 * sizeof(void *) };

static inline void *thread_pointer(uintptr_t offset) {
	void *pointer;
	__asm__ volatile("mov " THREAD_BLOCK "%a1, %0" : "=r"(pointer) : "ir"(offset));
	return pointer;
}

// MinGW's __thread costs a function call for each access, which is more than the rest of glVertex. So
// these use the loader's thread-local storage directly: it gives each thread a copy of every module's
// .tls section.
extern unsigned long _tls_index;

#define THREAD_LOCAL __attribute__((section(".tls$")))
#define OF_THIS_THREAD(variable)                                                      \
	({                                                                                \
		void *address = ((void **)thread_pointer(THREAD_COPIES))[_tls_index];         \
		__asm__("lea " SYMBOL(variable) "@secrel32(%0), %0" : "+r"(address));         \
		address;                                                                      \
	})

#endif

#endif
