package jit

import (
	"cmp"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"weak"
)

const (
	// maxCached is the most memory that all caches and tables together keep alive, in bytes.
	maxCached = 256 << 20

	// firstQuota is how many entries a table may hold until it shows that it needs more, by building values
	// again that it had evicted. So a program that runs through states and never returns to them stays small.
	firstQuota = 1024

	// maxUncollected is how many bytes may be evicted before the collector is asked to run.
	maxUncollected = 16 << 20
)

// clock counts the entries that were ever added. Entries record their last use by it, so a program that
// adds none writes to none.
var clock atomic.Uint32

// A memoryBudget keeps all tables within maxCached, and each within its quota. It knows only an upper bound
// on their size, since values grow and tables are collected without its knowledge. When that bound reaches
// the limit, it sweeps: it measures every entry, and evicts some if need be.
//
// It evicts the least recently used entries. That alone would be ruinous for a frame that needs slightly
// more than the limit, since each entry would go just before its next use. So when most of what is being
// built had been evicted before, it evicts at random instead, which keeps most of such a frame.
type memoryBudget struct {
	mutex   sync.Mutex            // taken before the lock of any table
	entries []weak.Pointer[entry] // weak, so that a table can die with its owner
	bound   int                   // on the bytes in all entries

	history     *evictionHistory
	added       int // entries since the last sweep
	addedAgain  int // those of them that had been evicted
	uncollected int // bytes evicted since the collector was last asked to run
}

var budget memoryBudget

// An evictionHistory holds the high halves of the hashes of evicted entries, indexed by their low bits.
// It forgets some, which only makes a table's quota grow a little later.
type evictionHistory [1 << 17]uint32

func (h *evictionHistory) add(hash uint64) { h[hash%uint64(len(h))] = uint32(hash >> 32) }

func (h *evictionHistory) has(hash uint64) bool {
	return h != nil && h[hash%uint64(len(h))] == uint32(hash>>32)
}

// admit records an entry that has just been added to its table.
func (b *memoryBudget) admit(e *entry) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	clock.Add(1)
	b.grow(e.item.size())
	b.entries = append(b.entries, weak.Make(e))
	b.added++
	if b.history.has(e.hash) {
		b.addedAgain++
		e.table.extraQuota += 2 // room for this entry, and for one that the history has forgotten
	}
	b.enforceQuota(e.table)
}

// charge records a new kernel, which some entry holds or is about to.
func (b *memoryBudget) charge(size int) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.grow(size)
}

func (b *memoryBudget) grow(size int) {
	if b.bound+size > maxCached {
		b.sweep()
	}
	b.bound += size
}

// A candidate for eviction is an entry, with its size and age at one moment.
type candidate struct {
	*entry
	size int
	age  uint32
}

func candidateOf(e *entry) candidate {
	lastUsed := e.lastUsed.Load()
	return candidate{e, e.item.size(), clock.Load() - lastUsed}
}

func sortOldestFirst(candidates []candidate) {
	slices.SortStableFunc(candidates, func(x, y candidate) int { return cmp.Compare(y.age, x.age) })
}

// enforceQuota evicts the least recently used eighth of a table that is over its quota.
func (b *memoryBudget) enforceQuota(t *Table) {
	var candidates []candidate
	t.mutex.Lock()
	if t.count > firstQuota+t.extraQuota {
		for _, e := range t.entries() {
			candidates = append(candidates, candidateOf(e))
		}
	}
	t.mutex.Unlock()
	sortOldestFirst(candidates)
	b.evict(candidates[:len(candidates)/8])
}

// sweep makes the bound exact. It leaves an eighth of the limit free, so that its cost is spread over many
// additions.
func (b *memoryBudget) sweep() {
	var candidates []candidate
	b.bound = 0
	b.entries = slices.DeleteFunc(b.entries, func(handle weak.Pointer[entry]) bool {
		e := handle.Value()
		if e == nil || e.evicted.Load() {
			return true
		}
		c := candidateOf(e)
		candidates = append(candidates, c)
		b.bound += c.size
		return false
	})
	if thrashing := 2*b.addedAgain > b.added; thrashing {
		// Only what was used very lately, and so may be in constant use, keeps its advantage.
		for i := range candidates {
			candidates[i].age = min(candidates[i].age, uint32(len(candidates)/32+1))
		}
		rand.Shuffle(len(candidates), func(i, j int) { candidates[i], candidates[j] = candidates[j], candidates[i] })
	}
	sortOldestFirst(candidates)
	n := 0
	for ; b.bound > maxCached-maxCached/8; n++ {
		b.bound -= candidates[n].size
	}
	b.evict(candidates[:n])
	b.added, b.addedAgain = 0, 0
}

func (b *memoryBudget) evict(victims []candidate) {
	if len(victims) == 0 {
		return
	}
	if b.history == nil {
		b.history = new(evictionHistory)
	}
	tables := map[*Table]bool{}
	for _, v := range victims {
		v.evicted.Store(true)
		b.history.add(v.hash)
		b.uncollected += v.size
		tables[v.table] = true
	}
	for t := range tables {
		t.mutex.Lock()
		t.rehash()
		t.mutex.Unlock()
	}
	// Queued draws may still run an evicted kernel, so only the collector can tell when to unmap it. But the
	// collector paces itself by the Go heap, in which machine code does not count.
	if b.uncollected > maxUncollected {
		b.uncollected = 0
		go runtime.GC()
	}
}
