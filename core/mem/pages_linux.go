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
	prepare(uintptr(p), size)
	return uintptr(p), nil
}

// prepare saves page faults, which are most of the cost of a first frame. Both hints may be refused.
// It fills the page tables at once for what is likely to be used whole: a framebuffer or a texture, but
// not a slab or a huge image.
func prepare(addr uintptr, size int) {
	const hugePage = 2 << 20
	if size >= hugePage {
		_ = unix.Madvise(Bytes(addr, size), unix.MADV_HUGEPAGE)
	}
	if size > slabSize && size <= 16*hugePage {
		_ = unix.Madvise(Bytes(addr, size), unix.MADV_POPULATE_WRITE)
	}
}

// UnmapPages gives back the whole of what one call to MapPages returned.
func UnmapPages(addr uintptr, size int) {
	_ = unix.MunmapPtr(unsafe.Pointer(At[byte](addr)), uintptr(size)) // fails only for a range that is not ours
}

// MakeExecutable turns mapped pages into read-only code. Some systems refuse.
func MakeExecutable(addr uintptr, size int) error {
	return unix.Mprotect(Bytes(addr, size), unix.PROT_READ|unix.PROT_EXEC)
}
