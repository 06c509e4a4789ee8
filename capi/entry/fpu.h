// Go and the kernels need round-to-nearest, denormals and masked traps, whatever the host has chosen.
// The host gets its own state back, exception flags included. Writing the registers is slow, so it is
// done only where they differ.
#ifndef GLINT_FPU_H
#define GLINT_FPU_H

#include <stdint.h>

#if defined(__x86_64__) || defined(__i386__)

enum { MXCSR_FLAGS = 0x3f, MXCSR_DEFAULT = 0x1f80 };

static inline uint32_t read_mxcsr(void) {
	uint32_t state;
	__asm__ volatile("stmxcsr %0" : "=m"(state) : : "memory");
	return state;
}

static inline void write_mxcsr(uint32_t state) { __asm__ volatile("ldmxcsr %0" : : "m"(state) : "memory"); }

typedef struct {
	uint32_t mxcsr;
#ifdef __i386__
	uint32_t x87[7]; // 32-bit Go sets the x87 control word, and uses that unit for some conversions
#endif
} FloatState;

static inline FloatState enter_default_floats(void) {
	FloatState host = {.mxcsr = read_mxcsr()};
	if ((host.mxcsr & ~MXCSR_FLAGS) != MXCSR_DEFAULT)
		write_mxcsr(MXCSR_DEFAULT);
#ifdef __i386__
	__asm__ volatile("fnstenv %0\n\tfninit" : "=m"(host.x87) : : "memory");
#endif
	return host;
}

static inline void restore_floats(FloatState host) {
	if (read_mxcsr() != host.mxcsr)
		write_mxcsr(host.mxcsr);
#ifdef __i386__
	__asm__ volatile("fldenv %0" : : "m"(host.x87) : "memory");
#endif
}

#elif defined(__aarch64__)

typedef struct {
	uint64_t control, status;
} FloatState;

static inline FloatState enter_default_floats(void) {
	FloatState host;
	__asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(host.control), "=r"(host.status) : : "memory");
	if (host.control)
		__asm__ volatile("msr fpcr, xzr" : : : "memory");
	return host;
}

static inline void restore_floats(FloatState host) {
	if (host.control)
		__asm__ volatile("msr fpcr, %0" : : "r"(host.control) : "memory");
	__asm__ volatile("msr fpsr, %0" : : "r"(host.status) : "memory");
}

#else
#error "Glint does not know this processor's floating-point state"
#endif

#endif
