package winsys

import "golang.org/x/sys/unix"

// reserveAddresses takes a range of the address space, at the wanted place if that is free. So no other vendor
// under libglvnd can have a handle there. Without room for it, the handles are just numbers.
func reserveAddresses(wanted, size uintptr) uintptr {
	const flags, noFile = unix.MAP_PRIVATE | unix.MAP_ANONYMOUS | unix.MAP_NORESERVE, ^uintptr(0)
	addr, _, errno := unix.Syscall6(unix.SYS_MMAP, wanted, size, unix.PROT_NONE, flags, noFile, 0)
	if errno != 0 {
		return wanted
	}
	return addr
}
