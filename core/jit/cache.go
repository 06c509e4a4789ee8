package jit

import (
	"sync"

	"glint/core/stats"
)

// generationSize bounds a cache: it holds at most twice this many values.
const generationSize = 512

// A Cache remembers what was built for each key: a kernel, or a shader that kernels are built from.
// It forgets what has not been asked for lately. The zero Cache is ready for use by any goroutine.
//
// A key is hashed fastest if it holds only integers, booleans and pointers, with no padding.
type Cache[K comparable, V any] struct {
	mutex      sync.Mutex
	young, old map[K]V
}

// Get returns the value for a key, calling build if there is none.
func (c *Cache[K, V]) Get(key K, build func(K) V) V {
	c.mutex.Lock()
	v, found := c.young[key]
	c.mutex.Unlock()
	if found {
		return v
	}
	return c.promote(key, build)
}

func (c *Cache[K, V]) promote(key K, build func(K) V) V {
	defer stats.Begin(stats.Compiling).End()
	c.mutex.Lock()
	defer c.mutex.Unlock()
	v, found := c.young[key]
	if found {
		return v
	}
	if v, found = c.old[key]; !found {
		v = build(key)
	}
	if c.young == nil || len(c.young) == generationSize {
		c.young, c.old = map[K]V{}, c.young
	}
	c.young[key] = v
	return v
}
