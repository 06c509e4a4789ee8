package mem

import (
	"iter"
	"math/bits"
	"sync"
	"sync/atomic"
)

const (
	slabSize = 256 << 10 // small blocks are cut from mappings of this size
	maxSmall = 32 << 10  // the capacity of the largest small block
	maxIdle  = 64 << 20  // the most that the pool's large blocks may hold
)

// sizeClass rounds a size up to one of four steps between powers of two, and returns the step's number.
func sizeClass(size int) int {
	size = max(size, 4*alignment+1) - 1
	shift := bits.Len(uint(size)) - 3
	return 4*shift + size>>shift&3
}

// classSize returns the capacity of the blocks of a size class.
func classSize(class int) int { return (5 + class&3) << (class / 4) }

// A freeList holds the freed blocks of one size class, newest first.
type freeList struct {
	mutex sync.Mutex
	first *Block
	_     [CacheLine - 16]byte // gives each list a cache line of its own
}

func (l *freeList) push(b *Block) {
	l.mutex.Lock()
	b.next, l.first = l.first, b
	l.mutex.Unlock()
}

// pop returns nil if the list is empty.
func (l *freeList) pop() *Block {
	l.mutex.Lock()
	b := l.first
	if b != nil {
		l.first, b.next = b.next, nil
	}
	l.mutex.Unlock()
	return b
}

var (
	pool  [4 * bits.UintSize]freeList // by size class
	idle  atomic.Int64                // the capacity of the large blocks in the pool
	inUse atomic.Int64
)

// InUse returns the number of bytes in all live blocks. Chunks that wait in a Cache count as live, so that
// using a cache writes to no shared counter.
func InUse() int64 { return inUse.Load() }

// reuseOrMap returns a block from the pool, or else a fresh one from the system.
func reuseOrMap(class int) (b *Block, fresh bool, err error) {
	capacity := classSize(class)
	if b := pool[class].pop(); b != nil {
		if capacity > maxSmall {
			idle.Add(-int64(capacity))
		}
		return b, false, nil
	}
	b = &Block{class: class}
	if capacity > maxSmall {
		b.base, err = MapPages(capacity)
	} else {
		b.base, b.slab, err = cutFromSlab(capacity)
	}
	return b, true, err
}

// recycle puts a retired block in the pool.
func recycle(b *Block) {
	inUse.Add(-int64(b.size))
	capacity := classSize(b.class)
	pool[b.class].push(b)
	if capacity > maxSmall && idle.Add(int64(capacity)) > maxIdle {
		trim(maxIdle)
	}
}

// reclaim returns to the system all memory that it can.
func reclaim() {
	emptyCaches()
	trim(0)
	trimSlabs()
}

// trim returns the pool's large blocks to the system, largest first, until at most limit bytes are idle.
func trim(limit int64) {
	for class := sizeClass(maxSize + Slack + guardSize); class > sizeClass(maxSmall); class-- {
		for idle.Load() > limit {
			b := pool[class].pop()
			if b == nil {
				break
			}
			idle.Add(-int64(classSize(class)))
			UnmapPages(b.base, classSize(class))
		}
	}
}

// A slab is a mapping for small blocks. It is unmapped only when memory runs out.
type slab struct {
	addr uintptr
	cut  int // bytes that belong to blocks
}

var slabs struct {
	sync.Mutex
	current *slab // the one that blocks are being cut from
}

func cutFromSlab(capacity int) (uintptr, *slab, error) {
	slabs.Lock()
	defer slabs.Unlock()
	if slabs.current == nil || slabs.current.cut+capacity > slabSize {
		addr, err := MapPages(slabSize)
		if err != nil {
			return 0, nil, err
		}
		slabs.current = &slab{addr: addr}
	}
	s := slabs.current
	addr := s.addr + uintptr(s.cut)
	s.cut += capacity
	return addr, s, nil
}

// trimSlabs returns to the system the slabs of which no block is in use.
func trimSlabs() {
	slabs.Lock()
	defer slabs.Unlock()
	var free *Block
	freeBytes := map[*slab]int{}
	for class := range sizeClass(maxSmall) + 1 {
		for b := pool[class].pop(); b != nil; b = pool[class].pop() {
			freeBytes[b.slab] += classSize(class)
			b.next, free = free, b
		}
	}
	unused := func(s *slab) bool { return s != slabs.current && freeBytes[s] == s.cut }
	for b := range unlink(free) {
		if !unused(b.slab) {
			pool[b.class].push(b)
		}
	}
	for s := range freeBytes {
		if unused(s) {
			UnmapPages(s.addr, slabSize)
		}
	}
}

// unlink takes a linked list of blocks apart, and yields each.
func unlink(b *Block) iter.Seq[*Block] {
	return func(yield func(*Block) bool) {
		for b != nil {
			first := b
			b, first.next = first.next, nil
			if !yield(first) {
				return
			}
		}
	}
}
