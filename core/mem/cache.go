package mem

import "sync"

// maxCached is the most that one Cache holds, in bytes. What does not fit goes to the pool.
const maxCached = 2 << 20

// A Cache keeps the chunks of arenas that have been reset, for the next arenas that are pointed at it.
// Any goroutine may use it, but it is meant for one thread to take from: its lock is then contended only
// by a thread that resets an arena at the same moment, or that has run out of memory and empties it.
//
// The zero Cache is ready to use. It must not be copied, and one that is no longer needed must be released.
type Cache struct {
	_            [CacheLine]byte // other threads write to a cache, so it shares no line with its owner's fields
	mutex        sync.Mutex
	first, later *Block // free chunks of each size, linked by Block.next
	size         int    // bytes in both lists
	listed       bool   // in caches
	_            [CacheLine]byte
}

// caches is the set of those that may hold chunks, so that they can be emptied when memory runs out.
var caches sync.Map

// listFor returns the list for blocks of a size, or nil if that is not the size of a chunk.
func (c *Cache) listFor(size int) **Block {
	switch {
	case c == nil:
		return nil
	case size == firstChunk:
		return &c.first
	case size == laterChunk:
		return &c.later
	}
	return nil
}

// take is AllocDirty for an arena. The cache may be nil.
func (c *Cache) take(size int) (*Block, error) {
	list := c.listFor(size)
	if list == nil {
		return AllocDirty(size)
	}
	c.mutex.Lock()
	b := *list
	if b != nil {
		*list = b.next
		c.size -= size
	}
	c.mutex.Unlock()
	if b == nil {
		return AllocDirty(size)
	}
	b.activate()
	return b, nil
}

// put frees the linked blocks of an arena. The cache may be nil.
func (c *Cache) put(blocks *Block) {
	for b := range unlink(blocks) {
		b.retire()
		if !c.keep(b) {
			recycle(b)
		}
	}
}

// keep adds a retired block to the cache, if it is a chunk and there is room.
func (c *Cache) keep(b *Block) bool {
	list := c.listFor(b.size)
	if list == nil {
		return false
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.size+b.size > maxCached {
		return false
	}
	if !c.listed {
		c.listed = true
		caches.Store(c, nil)
	}
	b.next, *list = *list, b
	c.size += b.size
	return true
}

// Release gives the cache's chunks to the pool. The Cache can be used again.
func (c *Cache) Release() {
	c.mutex.Lock()
	lists := [...]*Block{c.first, c.later}
	c.first, c.later, c.size, c.listed = nil, nil, 0, false
	caches.Delete(c)
	c.mutex.Unlock()
	for _, list := range lists {
		for b := range unlink(list) {
			recycle(b)
		}
	}
}

func emptyCaches() {
	for c := range caches.Range {
		c.(*Cache).Release()
	}
}
