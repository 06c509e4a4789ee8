package mem

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// Under a cap on the address space, blocks leave headroom for the host and its libraries, few of which survive a
// failed malloc. A modest total is exempt, so that a small program still draws under a tight cap.
const (
	headroom    = 32 << 20
	modestTotal = 64 << 20
)

// MapPages returns zeroed, writable pages straight from the system.
func MapPages(size int) (uintptr, error) {
	if InUse()+int64(size) > modestTotal && !hasRoom(uintptr(size)+headroom) {
		return 0, ErrExhausted
	}
	p, err := unix.MmapPtr(-1, 0, nil, uintptr(size), unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
	if err != nil {
		return 0, ErrExhausted
	}
	prepare(uintptr(p), size)
	return uintptr(p), nil
}

// hasRoom reports whether any cap on the address space allows a mapping of a size.
func hasRoom(size uintptr) bool {
	if !isLimited(unix.RLIMIT_AS) && !isLimited(unix.RLIMIT_DATA) {
		return true
	}
	p, err := unix.MmapPtr(-1, 0, nil, size, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON|unix.MAP_NORESERVE)
	return err == nil && unix.MunmapPtr(p, size) == nil
}

func isLimited(resource int) bool {
	var limit unix.Rlimit
	return unix.Getrlimit(resource, &limit) == nil && limit.Cur != unix.RLIM_INFINITY
}

const hugePage = 2 << 20

// prepare saves page faults, which are most of the cost of a first frame. Huge pages make few, and the
// threads that fill them share the cost of clearing them.
func prepare(addr uintptr, size int) {
	if size < hugePage || unix.Madvise(Bytes(addr, size), unix.MADV_HUGEPAGE) != nil {
		Populate(addr, size)
	}
}

// Populate fills the page tables at once for memory that is likely to be written whole: a framebuffer or a
// texture, but not a slab or a huge image. It changes no byte, and the memory need not exist.
func Populate(addr uintptr, size int) {
	if size <= slabSize || size > 16*hugePage {
		return
	}
	// No other thread can map memory during a call, so each is kept short.
	start := addr &^ uintptr(unix.Getpagesize()-1)
	for rest := Bytes(start, int(addr-start)+size); len(rest) > 0; rest = rest[min(len(rest), slabSize):] {
		if unix.Madvise(rest[:min(len(rest), slabSize)], unix.MADV_POPULATE_WRITE) != nil {
			return
		}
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
