package gl

import (
	"math"
	"sync"

	"glint/core/mem"
)

// A nameTable maps the names of one kind of object to the objects. A name that is in use may have no
// object yet. Contexts on several threads may use a table at once. The zero table is empty.
type nameTable[T any] struct {
	mu      sync.RWMutex
	objects map[uint32]*T
	labels  map[uint32]string // see debug_label.go
	last    uint32            // the search for unused names starts after this one
}

// lookup returns the object that has a name, or nil.
func (t *nameTable[T]) lookup(name uint32) *T {
	object, _ := t.find(name)
	return object
}

func (t *nameTable[T]) isEmpty() bool {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return len(t.objects) == 0
}

// find is lookup that also reports whether the name is in use.
func (t *nameTable[T]) find(name uint32) (object *T, used bool) {
	t.mu.RLock()
	object, used = t.objects[name]
	t.mu.RUnlock()
	return object, used
}

// with calls f with the object that has a name, or nil. No other thread removes the object before f
// returns, so f can take a reference.
func (t *nameTable[T]) with(name uint32, f func(*T) error) error {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return f(t.objects[name])
}

// obtain is use for a caller that takes no reference.
func (t *nameTable[T]) obtain(name uint32, create func() *T) *T {
	object := t.lookup(name)
	if object == nil {
		t.use(name, func(uint32) *T { return create() }, func(created *T) { object = created })
	}
	return object
}

// use is like with, and creates the object if there is none.
func (t *nameTable[T]) use(name uint32, create func(name uint32) *T, f func(*T)) {
	t.mu.Lock()
	defer t.mu.Unlock()
	object := t.objects[name]
	if object == nil {
		object = create(name)
		t.store(name, object)
	}
	f(object)
}

// replace gives a name to an object, and returns the object that had it, or nil.
func (t *nameTable[T]) replace(name uint32, object *T) *T {
	t.mu.Lock()
	defer t.mu.Unlock()
	old := t.objects[name]
	t.store(name, object)
	return old
}

func (t *nameTable[T]) store(name uint32, object *T) {
	if t.objects == nil {
		t.objects = map[uint32]*T{}
	}
	t.objects[name] = object
}

// remove makes a name unused, and returns the object that had it, or nil.
func (t *nameTable[T]) remove(name uint32) *T {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.forget(name)
}

func (t *nameTable[T]) forget(name uint32) *T {
	old := t.objects[name]
	delete(t.objects, name)
	delete(t.labels, name)
	return old
}

// removeRange makes n names from first on unused, and calls release for each object that had one.
func (t *nameTable[T]) removeRange(first, n uint32, release func(*T)) {
	t.mu.Lock()
	defer t.mu.Unlock()
	drop := func(name uint32) {
		if object := t.forget(name); object != nil {
			release(object)
		}
	}
	if uint64(n) <= uint64(len(t.objects)) {
		for i := uint32(0); i < n && first+i >= first; i++ {
			drop(first + i)
		}
		return
	}
	for name := range t.objects {
		if name >= first && name-first < n {
			drop(name)
		}
	}
}

// removeAll empties the table, and calls release for each object.
func (t *nameTable[T]) removeAll(release func(*T)) { t.removeRange(1, math.MaxUint32, release) }

// reserve marks n consecutive names as used, and returns the first, or 0 if there is no such run.
func (t *nameTable[T]) reserve(n uint32) uint32 {
	t.mu.Lock()
	defer t.mu.Unlock()
	first := t.unusedRun(t.last, n)
	if first == 0 {
		first = t.unusedRun(0, n)
	}
	if first != 0 {
		for i := range n {
			t.store(first+i, nil)
		}
		t.last = first + n - 1
	}
	return first
}

// unusedRun returns the first of n consecutive unused names above after, or 0.
func (t *nameTable[T]) unusedRun(after, n uint32) uint32 {
	run := uint32(0)
	for name := after + 1; name != 0; name++ {
		if _, used := t.objects[name]; used {
			run = 0
		} else if run++; run == n {
			return name - n + 1
		}
	}
	return 0
}

// generate is the body of a glGen command: it writes n unused names, which become used.
func (t *nameTable[T]) generate(n int32, names Pointer) error {
	list, err := nameList(n, names)
	for i := range list {
		list[i] = t.reserve(1)
	}
	return err
}

// deleteNames is the body of a glDelete command: it makes n names unused, and calls release for each
// object that had one.
func (t *nameTable[T]) deleteNames(n int32, names Pointer, release func(*T)) error {
	list, err := nameList(n, names)
	for _, name := range list {
		if object := t.remove(name); object != nil {
			release(object)
		}
	}
	return err
}

// nameList returns the array of n names that a command points to.
func nameList(n int32, names Pointer) ([]uint32, error) {
	if n < 0 {
		return nil, negative("n", int(n))
	}
	if names == 0 {
		return nil, nil
	}
	return mem.Slice[uint32](uintptr(names), int(n)), nil
}
