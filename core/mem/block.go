package mem

import (
	"errors"
	"math"
	"math/bits"
	"sync"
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
	slabSize  = 256 << 10 // small blocks are cut from mappings of this size
	maxSmall  = 32 << 10
	maxIdle   = 64 << 20 // the most that unused large blocks may hold
	maxSize   = math.MaxInt / 4
)

// ArraySize returns n·size, or a size that no block can have if that is too much. With a 32-bit int,
// the plain product could wrap round to a small one. A negative n gives 0.
func ArraySize(n int64, size int) int { return int(min(uint64(max(n, 0))*uint64(size), maxSize+1)) }

// A Block is a piece of memory, aligned to 64 bytes, that lives until its last reference is released.
// Queued draws hold references, so storage that is replaced or deleted outlives the work that reads it.
type Block struct {
	addr  uintptr
	size  int
	base  uintptr // of the storage, whose capacity the class gives
	class int
	slab  *slab // of a small block
	refs  atomic.Int32
	next  *Block // in the pool
}

var pool struct {
	sync.Mutex
	free [4 * bits.UintSize]*Block
	idle int
	slab *slab // that small blocks are being cut from
}

// A slab is a mapping for small blocks. It is unmapped only when memory runs out.
type slab struct {
	addr uintptr
	cut  int // bytes
	live int // blocks
}

var inUse atomic.Int64

// InUse returns the number of bytes in all live blocks.
func InUse() int64 { return inUse.Load() }

// sizeClass rounds a size up to one of four steps between powers of two.
func sizeClass(size int) int {
	size = max(size, 4*alignment+1) - 1
	shift := bits.Len(uint(size)) - 3
	return 4*shift + size>>shift&3
}

func classSize(class int) int { return (5 + class&3) << (class / 4) }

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

func take(size int) (b *Block, fresh bool, err error) {
	if size < 0 || size > maxSize {
		return nil, false, ErrExhausted
	}
	class := sizeClass(size + Slack + guardSize)
	capacity := classSize(class)
	pool.Lock()
	defer pool.Unlock()
	if b = pool.free[class]; b != nil {
		pool.free[class] = b.next
		if capacity > maxSmall {
			pool.idle -= capacity
		}
	} else {
		if b, err = carve(capacity); err != nil {
			return nil, false, err
		}
		b.class, fresh = class, true
	}
	if b.slab != nil {
		b.slab.live++
	}
	b.size, b.next = size, nil
	inUse.Add(int64(size))
	b.place()
	b.refs.Store(1)
	return b, fresh, nil
}

// carve finds memory that no block has used yet.
func carve(capacity int) (*Block, error) {
	if capacity > maxSmall {
		addr, err := mapOrTrim(capacity)
		return &Block{base: addr}, err
	}
	if pool.slab == nil || pool.slab.cut+capacity > slabSize {
		addr, err := mapOrTrim(slabSize)
		if err != nil {
			return nil, err
		}
		pool.slab = &slab{addr: addr}
	}
	b := &Block{base: pool.slab.addr + uintptr(pool.slab.cut), slab: pool.slab}
	pool.slab.cut += capacity
	return b, nil
}

func mapOrTrim(size int) (uintptr, error) {
	addr, err := MapPages(size)
	if err != nil {
		trim(0)
		trimSlabs()
		addr, err = MapPages(size)
	}
	return addr, err
}

// trim returns idle large blocks to the system, largest first, until at most limit bytes are idle.
func trim(limit int) {
	for class := len(pool.free) - 1; pool.idle > limit; class-- {
		for pool.free[class] != nil && pool.idle > limit {
			b := pool.free[class]
			pool.free[class] = b.next
			pool.idle -= classSize(class)
			UnmapPages(b.base, classSize(class))
		}
	}
}

// trimSlabs returns to the system the slabs of which no block is in use.
func trimSlabs() {
	for class := range sizeClass(maxSmall) + 1 {
		for link := &pool.free[class]; *link != nil; {
			b := *link
			if b.slab.live > 0 || b.slab == pool.slab {
				link = &b.next
				continue
			}
			*link = b.next
			if b.slab.cut -= classSize(class); b.slab.cut == 0 {
				UnmapPages(b.slab.addr, slabSize)
			}
		}
	}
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
	if b == nil || b.refs.Add(-1) != 0 {
		return
	}
	b.retire()
	inUse.Add(-int64(b.size))
	pool.Lock()
	defer pool.Unlock()
	b.next, pool.free[b.class] = pool.free[b.class], b
	if b.slab != nil {
		b.slab.live--
		return
	}
	pool.idle += classSize(b.class)
	trim(maxIdle)
}
