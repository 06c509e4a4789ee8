#include "textflag.h"

// Offsets in Windows' EXCEPTION_POINTERS and CONTEXT, and the exceptions that a bad pointer causes.
#define POINTERS_RECORD 0
#define POINTERS_CONTEXT 8
#define CONTEXT_RSP 0x98
#define CONTEXT_RBP 0xa0
#define CONTEXT_RIP 0xf8
#define ACCESS_VIOLATION 0xc0000005
#define IN_PAGE_ERROR 0xc0000006

DATA ·faultHandler(SB)/8, $handleFault<>(SB)
GLOBL ·faultHandler(SB), RODATA, $8
DATA ·returnFinder(SB)/8, $findReturn<>(SB)
GLOBL ·returnFinder(SB), RODATA, $8

// kernelReturn is the address in call to which every kernel returns.
GLOBL kernelReturn<>(SB), NOPTR, $8

// findReturn sets it, when called as a kernel is.
TEXT findReturn<>(SB), NOSPLIT|NOFRAME, $0
	MOVQ 0(SP), AX
	MOVQ AX, kernelReturn<>(SB)
	RET

// handleFault is a vectored exception handler. Windows calls it on any thread, with the exception in CX.
TEXT handleFault<>(SB), NOSPLIT|NOFRAME, $0
	MOVQ POINTERS_RECORD(CX), AX
	MOVL (AX), AX
	CMPL AX, $ACCESS_VIOLATION
	JEQ  fault
	CMPL AX, $IN_PAGE_ERROR
	JNE  pass

fault:
	// A kernel is outside Go's code.
	MOVQ POINTERS_CONTEXT(CX), CX
	LEAQ runtime·text(SB), AX
	CMPQ CONTEXT_RIP(CX), AX
	JCS  outside
	LEAQ runtime·etext(SB), AX
	CMPQ CONTEXT_RIP(CX), AX
	JCS  pass

outside:
	// It leaves RSP and RBP alone. Between them are its return address and the 8 bytes of call's frame.
	MOVQ CONTEXT_RSP(CX), DX
	LEAQ 16(DX), AX
	CMPQ CONTEXT_RBP(CX), AX
	JNE  pass
	MOVQ (DX), AX
	CMPQ AX, kernelReturn<>(SB)
	JNE  pass

	// Return from it.
	MOVQ AX, CONTEXT_RIP(CX)
	ADDQ $8, CONTEXT_RSP(CX)

pass:
	XORL AX, AX // EXCEPTION_CONTINUE_SEARCH
	RET
