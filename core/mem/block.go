package mem

import (
	"errors"
	"math"
	"sync/atomic"
)

// ErrExhausted reports that the system has no memory for a request.
var ErrExhausted = errors.New("out of memory")

// Slack is the number of bytes past its end that every Block may be read, so that a kernel can load a
// whole word or vector where only the first bytes matter.
const Slack = 64

// CacheLine is the size of the pieces in which cores share memory.
const CacheLine = 64

const (
	alignment = CacheLine
	maxSize   = math.MaxInt / 4
)

// ArraySize returns n·size, or a size that no block can have if that is too much. With a 32-bit int,
// the plain product could wrap round to a small one. A negative n gives 0.
func ArraySize(n int64, size int) int { return int(min(uint64(max(n, 0))*uint64(size), maxSize+1)) }

// A Block is a piece of memory, aligned to 64 bytes, that lives until its last reference is released.
// Queued draws hold references, so storage that is replaced or deleted outlives the work that reads it.
type Block struct {
	// Uses is for whoever orders the work that reads and writes the block. It outlasts the block's release, so
	// that a block which is used again costs no allocation.
	Uses atomic.Value

	addr  uintptr
	size  int
	base  uintptr // of the storage, whose capacity the class gives
	class int     // or borrowed
	slab  *slab   // of a small block
	refs  atomic.Int32
	next  *Block // in a free list, or among the chunks of an arena
}

// Alloc returns a zeroed block with one reference.
func Alloc(size int) (*Block, error) {
	b, fresh, err := take(size)
	if err == nil && !fresh {
		clear(b.Bytes())
	}
	return b, err
}

// AllocDirty is Alloc for a caller that overwrites the whole block: its contents are arbitrary.
func AllocDirty(size int) (*Block, error) {
	b, _, err := take(size)
	return b, err
}

const borrowed = -1

// Borrow returns a block, with one reference, that stands for memory which somebody else frees.
func Borrow(addr uintptr, size int) *Block {
	b := &Block{addr: addr, size: size, class: borrowed}
	b.refs.Store(1)
	return b
}

// Borrowed reports whether the block came from Borrow.
func (b *Block) Borrowed() bool { return b.class == borrowed }

// take returns a block with one reference, and whether its memory has never been used, and so is zero.
func take(size int) (b *Block, fresh bool, err error) {
	if size < 0 || size > maxSize {
		return nil, false, ErrExhausted
	}
	class := sizeClass(size + Slack + guardSize)
	b, fresh, err = reuseOrMap(class)
	if err != nil {
		reclaim()
		b, fresh, err = reuseOrMap(class)
	}
	if err != nil {
		return nil, false, err
	}
	b.size = size
	inUse.Add(int64(size))
	b.activate()
	b.refs.Store(1)
	return b, fresh, nil
}

// Addr returns the address of the block's first byte.
func (b *Block) Addr() uintptr { return b.addr }

// Size returns the size that was asked for.
func (b *Block) Size() int { return b.size }

// Bytes returns the block's contents.
func (b *Block) Bytes() []byte { return Bytes(b.addr, b.size) }

// Retain adds a reference.
func (b *Block) Retain() { b.refs.Add(1) }

// Shared reports whether anyone but the caller holds a reference.
func (b *Block) Shared() bool { return b.refs.Load() > 1 }

// Release drops a reference. It does nothing to a nil block.
func (b *Block) Release() {
	if b == nil || b.refs.Add(-1) != 0 || b.Borrowed() {
		return
	}
	b.retire()
	recycle(b)
}
