package jit

import "golang.org/x/sys/windows"

// On Windows the Go runtime turns a fault into a panic only if it happened in Go's own code, and any other
// ends the process. So a handler that runs before the runtime's abandons a kernel that faults, and moves
// the fault to the place where the kernel was called.

// The addresses of two functions in fault_windows_amd64.s.
var faultHandler, returnFinder uintptr

func init() {
	const first = 1
	call(returnFinder, 0, 0)
	add := windows.NewLazySystemDLL("kernel32.dll").NewProc("AddVectoredExceptionHandler")
	_, _, _ = add.Call(first, faultHandler) // It fails only for want of memory, and kernels run without it.
}
