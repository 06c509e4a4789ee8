package jit

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
	"unsafe"

	"glint/core/stats"
)

// A Cache remembers what was built for each key: a kernel, or a shader that kernels are built from.
// The zero Cache is ready for use by any goroutine.
//
// All caches share one budget of memory. A value that holds kernels reports their size by being a Sizer.
// A key is hashed fastest if it holds only integers, booleans and pointers, with no padding.
type Cache[K comparable, V any] struct{ table Table }

// Get returns the value for a key, calling build if there is none. Other goroutines that want the same key
// wait for that call. If it panics, the next of them calls build in its turn.
//
// Finding a value takes no lock, and writes nothing unless something has been added since it was last found.
func (c *Cache[K, V]) Get(key K, build func(K) V) V { return Get(&c.table, key, build) }

// A Table is a Cache for keys and values of any types. It is for an object, such as a shader, to hold the
// kernels that other packages compile from it. Their keys may then point to the object without keeping it
// alive: it is collected together with its table and all that is in it.
type Table struct {
	// slots is a hash table with linear probing, at most half full. Entries are only ever added to it, so it
	// can be read without the lock. To grow, or to lose entries, the Table replaces it.
	slots atomic.Pointer[[]slot]

	mutex sync.Mutex // held to change the table, but not to build a value
	count int

	extraQuota int // entries beyond firstQuota that the table may hold; under the budget's lock
}

type slot = atomic.Pointer[entry]

// A Sizer is a cached value that holds kernels. Size returns their bytes, which may grow with time. Any
// goroutine may call it.
type Sizer interface{ Size() int }

// An entry is the part of an item that does not depend on its types.
type entry struct {
	hash     uint64
	item     interface{ size() int } // the *item that holds this entry
	lastUsed atomic.Uint32           // by the clock
	evicted  atomic.Bool
	table    *Table
}

// An item is a key, and its value once that is built.
type item[K comparable, V any] struct {
	entry
	built    atomic.Bool
	building sync.Mutex
	value    V
	key      K
}

var hashSeed = maphash.MakeSeed()

// Get is Cache.Get for a Table.
//
// It takes the key by value. If a wrapper passed on the key's address, then wherever the wrapper's caller was
// inlined into a third package, the compiler would move the key to the heap.
func Get[K comparable, V any](t *Table, key K, build func(K) V) V {
	hash := maphash.Comparable(hashSeed, key)
	it := find[K, V](t, hash, &key)
	if it == nil {
		it = findOrAdd[K, V](t, hash, &key)
	}
	if now := clock.Load(); it.lastUsed.Load() != now {
		it.lastUsed.Store(now)
	}
	if !it.built.Load() {
		it.buildOnce(build)
	}
	return it.value
}

func find[K comparable, V any](t *Table, hash uint64, key *K) *item[K, V] {
	slots := t.loadSlots()
	if slots == nil {
		return nil
	}
	for i := hash; ; i++ {
		e := slots[i&uint64(len(slots)-1)].Load()
		if e == nil {
			return nil
		}
		if it, ok := e.item.(*item[K, V]); ok && e.hash == hash && it.key == *key {
			return it
		}
	}
}

func findOrAdd[K comparable, V any](t *Table, hash uint64, key *K) *item[K, V] {
	t.mutex.Lock()
	if it := find[K, V](t, hash, key); it != nil {
		t.mutex.Unlock()
		return it
	}
	it := &item[K, V]{key: *key}
	it.hash, it.item, it.table = hash, it, t
	it.lastUsed.Store(clock.Load())
	if 2*(t.count+1) > len(t.loadSlots()) {
		t.rehash()
	}
	insert(t.loadSlots(), &it.entry)
	t.count++
	t.mutex.Unlock()

	budget.admit(&it.entry)
	return it
}

func (it *item[K, V]) buildOnce(build func(K) V) {
	defer stats.Begin(stats.Compiling).End()
	it.building.Lock()
	defer it.building.Unlock()
	if !it.built.Load() {
		it.value = build(it.key)
		it.built.Store(true)
	}
}

// itemOverhead is a generous estimate of the bytes in an item's slots, its place in the budget, and the
// structures that its value points to.
const itemOverhead = 512

// size estimates the memory that an item keeps alive. Many values hold a copy of their key.
func (it *item[K, V]) size() int {
	size := int(unsafe.Sizeof(*it)+unsafe.Sizeof(it.key)) + itemOverhead
	if it.built.Load() {
		if value, ok := any(it.value).(Sizer); ok {
			size += value.Size()
		}
	}
	return size
}

func (t *Table) loadSlots() []slot {
	if slots := t.slots.Load(); slots != nil {
		return *slots
	}
	return nil
}

func insert(slots []slot, e *entry) {
	for i := e.hash; ; i++ {
		if s := &slots[i&uint64(len(slots)-1)]; s.Load() == nil {
			s.Store(e)
			return
		}
	}
}

// entries returns those that have not been evicted. The caller holds the lock.
func (t *Table) entries() []*entry {
	slots, entries := t.loadSlots(), make([]*entry, 0, t.count)
	for i := range slots {
		if e := slots[i].Load(); e != nil && !e.evicted.Load() {
			entries = append(entries, e)
		}
	}
	return entries
}

// rehash replaces the slots with ones that are at most a quarter full, and hold no evicted entry.
// The caller holds the lock.
func (t *Table) rehash() {
	kept := t.entries()
	size := 4
	for size < 4*len(kept) {
		size *= 2
	}
	slots := make([]slot, size)
	for _, e := range kept {
		insert(slots, e)
	}
	t.slots.Store(&slots)
	t.count = len(kept)
}
