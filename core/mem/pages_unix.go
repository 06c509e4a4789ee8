//go:build unix

package mem

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// MapPages returns zeroed, writable pages straight from the system.
func MapPages(size int) (uintptr, error) {
	p, err := unix.MmapPtr(-1, 0, nil, uintptr(size), unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
	if err != nil {
		return 0, ErrExhausted
	}
	return uintptr(p), nil
}

// UnmapPages gives back the whole of what one call to MapPages returned.
func UnmapPages(addr uintptr, size int) {
	_ = unix.MunmapPtr(unsafe.Pointer(At[byte](addr)), uintptr(size)) // fails only for a range that is not ours
}

// MakeExecutable turns mapped pages into read-only code. Some systems refuse.
func MakeExecutable(addr uintptr, size int) error {
	return unix.Mprotect(Bytes(addr, size), unix.PROT_READ|unix.PROT_EXEC)
}
