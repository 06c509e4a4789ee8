// Package object holds the objects that a program creates and names: buffers, renderbuffers, framebuffers,
// vertex arrays, shaders, programs, queries and sync objects, and the share group. An object knows neither the
// context nor the point that it is bound to. The package may import scene, texture, glsl, arb, glerr and what
// they import, and never gl, legacy or drawstate.
package object

import (
	"math"
	"sync"

	"glint/core/mem"
)

// These are about how many bytes of the Go heap a name and a new object take.
const nameBytes, objectBytes = 64, 1024

// Names maps the names of one kind of object to the objects. A name that is in use may have no
// object yet. Contexts on several threads may use a table at once. The zero table is empty.
type Names[T any] struct {
	mu      sync.RWMutex
	objects map[uint32]*T
	labels  map[uint32]string // what glObjectLabel has set; a label lasts as long as the name
	last    uint32            // the search for unused names starts after this one
}

// Lookup returns the object that has a name, or nil.
func (t *Names[T]) Lookup(name uint32) *T {
	object, _ := t.Find(name)
	return object
}

// IsEmpty reports whether no name is in use.
func (t *Names[T]) IsEmpty() bool {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return len(t.objects) == 0
}

// Find is Lookup that also reports whether the name is in use.
func (t *Names[T]) Find(name uint32) (object *T, used bool) {
	t.mu.RLock()
	object, used = t.objects[name]
	t.mu.RUnlock()
	return object, used
}

// With calls f with the object that has a name, or nil. No other thread removes the object before f
// returns, so f can take a reference.
func (t *Names[T]) With(name uint32, f func(*T) error) error {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return f(t.objects[name])
}

// Obtain is Use for a caller that takes no reference.
func (t *Names[T]) Obtain(name uint32, create func() *T) *T {
	object := t.Lookup(name)
	if object == nil {
		t.Use(name, func(uint32) *T { return create() }, func(created *T) { object = created })
	}
	return object
}

// Use is like With, and creates the object if there is none.
func (t *Names[T]) Use(name uint32, create func(name uint32) *T, f func(*T)) {
	t.mu.Lock()
	defer t.mu.Unlock()
	object := t.objects[name]
	if object == nil {
		mem.NeedHeap(objectBytes)
		object = create(name)
		t.store(name, object)
	}
	f(object)
}

// Replace gives a name to an object, and returns the object that had it, or nil.
func (t *Names[T]) Replace(name uint32, object *T) *T {
	t.mu.Lock()
	defer t.mu.Unlock()
	old := t.objects[name]
	t.store(name, object)
	return old
}

func (t *Names[T]) store(name uint32, object *T) {
	if t.objects == nil {
		t.objects = map[uint32]*T{}
	}
	t.objects[name] = object
}

// Remove makes a name unused, and returns the object that had it, or nil.
func (t *Names[T]) Remove(name uint32) *T {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.forget(name)
}

func (t *Names[T]) forget(name uint32) *T {
	old := t.objects[name]
	delete(t.objects, name)
	delete(t.labels, name)
	return old
}

// RemoveRange makes n names from first on unused, and calls release for each object that had one.
func (t *Names[T]) RemoveRange(first, n uint32, release func(*T)) {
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

// RemoveAll empties the table, and calls release for each object.
func (t *Names[T]) RemoveAll(release func(*T)) { t.RemoveRange(1, math.MaxUint32, release) }

// Reserve marks n consecutive names as used, and returns the first, or 0 if there is no such run.
func (t *Names[T]) Reserve(n uint32) uint32 {
	mem.NeedHeap(int(min(n, math.MaxInt32/nameBytes)) * nameBytes)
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
func (t *Names[T]) unusedRun(after, n uint32) uint32 {
	run := uint32(0)
	for name := after + 1; name != 0; name++ {
		if _, used := t.objects[name]; used {
			run = 0
			continue
		}
		run++
		if run == n {
			return name - n + 1
		}
	}
	return 0
}

// Label returns a name's label (KHR_debug, 5.5.8).
func (t *Names[T]) Label(name uint32) string {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return t.labels[name]
}

// SetLabel gives a name a label.
func (t *Names[T]) SetLabel(name uint32, label string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.labels == nil {
		t.labels = map[uint32]string{}
	}
	t.labels[name] = label
}
