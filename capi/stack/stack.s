// The prologue that the assembler adds for so large a frame does the work, on every architecture.
TEXT ·Reserve(SB), 0, $786432-0
	RET

TEXT ·ReserveForFault(SB), 0, $98304-0
	RET
