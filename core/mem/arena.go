package mem

// An arena's first chunk is small, because many hold little. With its slack, a chunk fills a size class.
const firstChunk, laterChunk = 4<<10 - Slack, 128<<10 - Slack

// PrefetchDistance is how far ahead to prefetch memory that is being filled. Other cores may have read it
// since it was last filled, and each store would otherwise wait in turn for their copies to be invalidated.
const PrefetchDistance = 3072

// An Arena hands out short-lived memory that is all given back at once. The zero Arena is ready to use.
// It is for one goroutine at a time.
type Arena struct {
	// Cache, if it is not nil, supplies the arena's chunks and takes them back. It may be changed at any time.
	Cache *Cache

	next, end  uintptr
	limit      uintptr // at or before end; passing it prefetches more
	prefetched uintptr // the end of what has been prefetched
	chunks     *Block  // linked by Block.next, newest first
	size       int
}

// Alloc returns size bytes with arbitrary contents, aligned to 16 and followed by Slack readable bytes.
// It panics with ErrExhausted when the system has no more; whoever started the work recovers.
func (a *Arena) Alloc(size int) uintptr {
	if a.limit-a.next <= uintptr(size) {
		a.advance(size)
	}
	addr := a.next
	a.next += uintptr(size+15) &^ 15
	return addr
}

// advance makes room for an allocation, and prefetches past its end.
func (a *Arena) advance(size int) {
	if a.end-a.next <= uintptr(size) {
		a.grow(size)
	}
	beyond := a.next + uintptr(size+15)&^15
	from, to := max(a.prefetched, beyond-PrefetchDistance), beyond+PrefetchDistance
	if from < to {
		PrefetchWrite(from, to-from)
	}
	a.limit, a.prefetched = min(beyond+PrefetchDistance/4, a.end), to
}

// grow starts a new chunk, or a larger block if size needs one.
func (a *Arena) grow(size int) {
	least := laterChunk
	if a.chunks == nil && size < firstChunk {
		least = firstChunk
	}
	b, err := a.Cache.take(max((min(size, maxSize+1)+15)&^15, least))
	if err != nil {
		panic(err)
	}
	b.next, a.chunks = a.chunks, b
	a.size += b.size
	a.next, a.prefetched, a.end = b.addr, b.addr, b.addr+uintptr(b.size)
}

// Shrink gives back the last n bytes of the latest allocation.
func (a *Arena) Shrink(n int) { a.next -= uintptr(n) &^ 15 }

// Size returns the number of bytes that the arena holds.
func (a *Arena) Size() int { return a.size }

// Reset gives back everything that was allocated. The arena keeps its Cache.
func (a *Arena) Reset() {
	chunks := a.chunks
	*a = Arena{Cache: a.Cache}
	a.Cache.put(chunks)
}

// New returns a T with arbitrary contents in the arena. T must hold no Go pointers.
func New[T any](a *Arena) *T { return At[T](a.Alloc(SizeOf[T]())) }
