// Package mem manages memory outside the Go heap, and turns raw addresses into Go values.
// It imports nothing of Glint.
//
// Kernels and the host program deal in plain addresses. Keeping what they address off the Go heap
// means that nothing moves, the collector has nothing to scan, and exhaustion is an error, not a crash.
//
// A Block is memory with a reference count, for things that last: a texture, a buffer. Freed blocks wait
// for reuse in a pool that has a list and a lock for each size class.
//
// An Arena cuts short-lived memory from blocks of two fixed sizes, its chunks, and frees it all at once.
// Threads that fill arenas at a high rate would contend for the pool, so each owns a Cache of chunks, and
// points an arena at it before filling it:
//
//	batch.arena.Cache = &worker.Chunks
//
// Any thread may reset that arena later. The chunks then return to the cache of the thread that filled them.
package mem

import "unsafe"

// At returns the T that lies at an address outside the Go heap.
func At[T any](addr uintptr) *T {
	return *(**T)(unsafe.Pointer(&addr))
}

// Slice returns the n values of type T that start at an address outside the Go heap.
func Slice[T any](addr uintptr, n int) []T {
	if n == 0 {
		return nil
	}
	return unsafe.Slice(At[T](addr), n)
}

// Bytes returns the n bytes that start at an address outside the Go heap.
func Bytes(addr uintptr, n int) []byte { return Slice[byte](addr, n) }

// Addr returns the address of a value that lies outside the Go heap.
func Addr[T any](p *T) uintptr { return uintptr(unsafe.Pointer(p)) }

// SizeOf returns the size of a T in bytes.
func SizeOf[T any]() int {
	var zero *T
	return int(unsafe.Sizeof(*zero))
}
