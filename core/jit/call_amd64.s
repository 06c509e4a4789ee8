#include "textflag.h"

// fault_windows_amd64.s knows the size of this frame.
//
// func call(entry, args, scratch uintptr)
TEXT ·call(SB), NOSPLIT, $8-24
	MOVQ entry+0(FP), AX
	MOVQ args+8(FP), DI
	MOVQ scratch+16(FP), SI
	CALL AX
	RET
