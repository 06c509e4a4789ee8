package native

import (
	"errors"
	"unsafe"

	"golang.org/x/sys/unix"

	"glint/core/mem"
)

// Peek reads memory that may not be mapped. It asks the kernel to, since a fault stops a debugger, and may go to a
// handler of the host's.
func Peek[T any](addr uintptr) (value T, ok bool) {
	size := mem.SizeOf[T]()
	local := unix.Iovec{Base: (*byte)(unsafe.Pointer(&value))}
	local.SetLen(size)
	n, err := unix.ProcessVMReadv(unix.Getpid(), []unix.Iovec{local}, []unix.RemoteIovec{{Base: addr, Len: size}}, 0)
	if err == nil || errors.Is(err, unix.EFAULT) {
		return value, n == size
	}
	// Sandboxes and emulators lack that call. On a thread of the host, a fault is a panic.
	defer func() { _ = recover() }()
	return *mem.At[T](addr), true
}
