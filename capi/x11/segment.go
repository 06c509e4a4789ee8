package x11

import (
	"glint/capi/native"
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
	if d.shm == 0 {
		return segment{}, false
	}
	addr, fd, err := native.MapShared(size)
	if err != nil {
		return segment{}, false
	}
	const readOnly = 1
	s := segment{d.NewID(), addr, size}
	if !d.conn.succeeded(d.conn.send(request{opcode: d.shm, detail: shmAttachFD, passesFD: true, fd: fd}, uint32(s.id), readOnly)) {
		mem.UnmapPages(s.addr, s.size)
		return segment{}, false
	}
	return s, true
}

// freeSegment may be called while the server is still reading, since that has a mapping of its own.
func (d *Display) freeSegment(s segment) {
	d.conn.post(request{opcode: d.shm, detail: shmDetach}, uint32(s.id))
	mem.UnmapPages(s.addr, s.size)
}
