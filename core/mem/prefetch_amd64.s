#include "textflag.h"

// func PrefetchWrite(addr, size uintptr)
TEXT ·PrefetchWrite(SB), NOSPLIT, $0-16
	MOVQ addr+0(FP), AX
	MOVQ size+8(FP), CX
line:
	BYTE $0x0f; BYTE $0x0d; BYTE $0x08 // PREFETCHW (AX)
	ADDQ $64, AX
	SUBQ $64, CX
	JGT  line
	RET
