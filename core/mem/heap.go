package mem

import (
	"math"
	"runtime"
	"runtime/debug"
	"sync/atomic"
)

// HeapSize returns how many bytes the Go heap has grown to. HeapRoom returns by how many more it is sure to be able to
// grow, having tried to make that a size. The library sets them where it can tell.
var (
	HeapSize = func() int { return 0 }
	HeapRoom = func(size int) int { return math.MaxInt }
)

const (
	// heapMargin is kept free for drawing, for garbage, and for the stacks of threads that are new to Glint.
	heapMargin = 24 << 20

	// The heap is looked at once for so many bytes that are asked for.
	heapCredit = 1 << 20
)

var heap struct {
	credit  atomic.Int64
	limited atomic.Bool
}

// NeedHeap comes before a command keeps about a size more on the Go heap. The runtime ends the process if the heap
// cannot grow, so this panics with ErrExhausted while there is still some room.
func NeedHeap(size int) {
	if heap.credit.Add(-int64(size)) >= 0 {
		return
	}
	heap.credit.Store(0)
	if !heapHasRoom(size + heapCredit + heapMargin) {
		panic(ErrExhausted)
	}
	heap.credit.Store(heapCredit)
}

func heapHasRoom(size int) bool {
	// The collector lets the heap double before it runs.
	if ample := size + HeapSize(); HeapRoom(ample) >= ample {
		if heap.limited.Swap(false) {
			debug.SetMemoryLimit(math.MaxInt64)
		}
		return true
	}
	room := HeapRoom(size)
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	// From here on the collector must run before the heap is full instead.
	debug.SetMemoryLimit(int64(stats.Sys) + int64(room) - heapMargin/2)
	heap.limited.Store(true)
	if room+int(stats.HeapIdle) < size {
		runtime.GC()
		runtime.ReadMemStats(&stats)
	}
	return HeapRoom(0)+int(stats.HeapIdle) >= size
}
