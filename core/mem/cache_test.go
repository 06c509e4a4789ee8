package mem

import (
	"bytes"
	"sync"
	"testing"
)

// fill makes an arena take a small chunk and n large ones.
func fill(a *Arena, n int) {
	a.Alloc(16)
	for range n {
		a.Alloc(laterChunk - 16)
	}
}

func TestASteadyArenaUsesOnlyItsCacheAndDoesNotAllocate(t *testing.T) {
	var cache Cache
	defer cache.Release()
	a := Arena{Cache: &cache}
	fill(&a, 3)
	held := InUse()
	allocations := testing.AllocsPerRun(10, func() {
		a.Reset()
		if InUse() != held {
			t.Error("chunks went to the pool")
		}
		fill(&a, 3)
		if InUse() != held {
			t.Error("chunks came from the pool")
		}
	})
	a.Reset()
	if allocations != 0 {
		t.Errorf("each use makes %v allocations", allocations)
	}
}

func TestACacheAndThePoolAreBounded(t *testing.T) {
	var cache Cache
	before := InUse()
	a := Arena{Cache: &cache}
	fill(&a, (maxIdle+2*maxCached)/laterChunk)
	a.Alloc(3 * laterChunk)
	a.Reset()
	if held := InUse() - before; held > maxCached || held < maxCached/2 {
		t.Errorf("the cache holds %d bytes", held)
	}
	if idle.Load() > maxIdle {
		t.Errorf("the pool holds %d bytes", idle.Load())
	}
	cache.Release()
	if InUse() != before {
		t.Errorf("%d bytes are still in use", InUse()-before)
	}
}

func TestRunningOutOfMemoryEmptiesCachesAndFreesUnusedSlabs(t *testing.T) {
	kept, _ := Alloc(1000)
	defer kept.Release()
	kept.Bytes()[0] = 7
	before := InUse()
	const slabCount = 4
	var cache Cache
	arenas := make([]Arena, slabCount*slabSize/firstChunk)
	for i := range arenas {
		arenas[i].Cache = &cache
		fill(&arenas[i], 0)
	}
	fill(&arenas[0], 2)
	for i := range arenas {
		arenas[i].Reset()
	}
	reclaim()
	if InUse() != before || idle.Load() != 0 {
		t.Errorf("%d bytes are still cached, and %d are idle", InUse()-before, idle.Load())
	}
	left := 0
	for b := pool[sizeClass(firstChunk+Slack)].first; b != nil; b = b.next {
		left++
	}
	// Only the first slab, which holds a live block, and the one being cut may stay.
	if left > 2*slabSize/firstChunk || kept.Bytes()[0] != 7 {
		t.Errorf("%d of %d small chunks are left", left, len(arenas))
	}
}

func TestArenasThatOtherThreadsResetNeverShareMemory(t *testing.T) {
	type filled struct {
		arena Arena
		data  [][]byte
		mark  byte
	}
	before := InUse()
	work := make(chan *filled, 8)
	var threadCaches [4]Cache
	var fillers, resetters sync.WaitGroup
	for thread := range threadCaches {
		fillers.Go(func() {
			for i := range 50 {
				f := &filled{arena: Arena{Cache: &threadCaches[thread]}, mark: byte(thread*50 + i)}
				for _, size := range []int{1000, 70000, 70000} {
					f.data = append(f.data, Bytes(f.arena.Alloc(size), size))
					copy(f.data[len(f.data)-1], bytes.Repeat([]byte{f.mark}, size))
				}
				work <- f
			}
		})
		resetters.Go(func() {
			for f := range work {
				for _, data := range f.data {
					if bytes.Count(data, []byte{f.mark}) != len(data) {
						t.Error("another arena wrote here")
					}
				}
				f.arena.Reset()
				if f.mark%16 == 0 {
					reclaim()
				}
			}
		})
	}
	fillers.Wait()
	close(work)
	resetters.Wait()
	emptyCaches()
	if InUse() != before {
		t.Errorf("%d bytes were lost", InUse()-before)
	}
}
