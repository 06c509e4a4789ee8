package x11

import (
	"unsafe"

	"golang.org/x/sys/unix"

	"glint/core/mem"
)

// A segment is memory that the server has mapped as well.
type segment struct {
	id   ID
	addr uintptr
	size int
}

// newSegment passes memory by descriptor. A System V identifier could name another segment on a server
// that runs in another container, and would outlive a crash. The descriptor is closed before this returns.
func (d *Display) newSegment(size int) (segment, bool) {
	if d.shm == 0 || !fitsFileLimit(size) {
		return segment{}, false
	}
	fd, err := unix.MemfdCreate("glint", unix.MFD_CLOEXEC)
	if err != nil {
		return segment{}, false
	}
	var memory unsafe.Pointer
	if err = unix.Ftruncate(fd, int64(size)); err == nil {
		memory, err = unix.MmapPtr(fd, 0, nil, uintptr(size), unix.PROT_READ|unix.PROT_WRITE, unix.MAP_SHARED)
	}
	if err != nil {
		unix.Close(fd)
		return segment{}, false
	}
	const readOnly = 1
	s := segment{d.NewID(), uintptr(memory), size}
	if !d.conn.succeeded(d.conn.send(request{opcode: d.shm, detail: shmAttachFD, passesFD: true, fd: fd}, uint32(s.id), readOnly)) {
		mem.UnmapPages(s.addr, s.size)
		return segment{}, false
	}
	return s, true
}

// fitsFileLimit reports whether a file may have a size. Shared memory is a file too, and passing the limit raises
// SIGXFSZ, which ends the process.
func fitsFileLimit(size int) bool {
	var limit unix.Rlimit
	return unix.Getrlimit(unix.RLIMIT_FSIZE, &limit) == nil && uint64(size) <= limit.Cur
}

// freeSegment may be called while the server is still reading, since that has a mapping of its own.
func (d *Display) freeSegment(s segment) {
	d.conn.post(request{opcode: d.shm, detail: shmDetach}, uint32(s.id))
	mem.UnmapPages(s.addr, s.size)
}
