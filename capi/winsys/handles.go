package winsys

import (
	"maps"
	"slices"
	"sync"
)

// Handles are addresses that Glint owns, and at which there is no memory. They start low, and are aligned, for
// programs that keep a handle in an int, or flags in its low bits.
const firstHandle, handleStep, handleRange = 0x10000, 16, 1 << 20

var unused = struct {
	sync.Mutex
	next, end uintptr
}{next: firstHandle, end: firstHandle}

func newHandle() uintptr {
	unused.Lock()
	defer unused.Unlock()
	if unused.next == unused.end {
		unused.next = reserveAddresses(unused.end, handleRange)
		unused.end = unused.next + handleRange
	}
	unused.next += handleStep
	return unused.next - handleStep
}

// Handles gives records the opaque pointers by which a program knows them. No value is used twice, in
// any table, so a stale or stray handle finds nothing. The zero Handles is empty, and safe for
// concurrent use.
type Handles[T any] struct {
	mu      sync.Mutex
	records map[uintptr]*T
}

// Add returns a new handle for the record.
func (h *Handles[T]) Add(record *T) uintptr {
	handle := newHandle()
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.records == nil {
		h.records = map[uintptr]*T{}
	}
	h.records[handle] = record
	return handle
}

// Find returns a handle's record, or nil.
func (h *Handles[T]) Find(handle uintptr) *T {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.records[handle]
}

// Remove makes a handle invalid, and returns its record, or nil.
func (h *Handles[T]) Remove(handle uintptr) *T {
	h.mu.Lock()
	defer h.mu.Unlock()
	record := h.records[handle]
	delete(h.records, handle)
	return record
}

// All returns the records, in no order.
func (h *Handles[T]) All() []*T {
	h.mu.Lock()
	defer h.mu.Unlock()
	return slices.Collect(maps.Values(h.records))
}

// RemoveAll makes every handle invalid, and returns the records.
func (h *Handles[T]) RemoveAll() []*T { return h.RemoveFunc(func(*T) bool { return true }) }

// RemoveFunc removes the records that match, and returns them.
func (h *Handles[T]) RemoveFunc(matches func(*T) bool) (removed []*T) {
	h.mu.Lock()
	defer h.mu.Unlock()
	maps.DeleteFunc(h.records, func(_ uintptr, record *T) bool {
		if !matches(record) {
			return false
		}
		removed = append(removed, record)
		return true
	})
	return removed
}
