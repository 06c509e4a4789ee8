package entry

/*
#include "runtime_linux.h"

// It is weak for the sake of Go test programs.
extern HIDDEN char glint_go_scavenger[] __attribute__((weak));
static void *glint_scavenger(void) { return glint_go_scavenger; }
*/
import "C"

// HoldThreads makes sure of threads for a number of goroutines that run or block in system calls at once,
// and returns how many it is sure of. That is at least two.
func HoldThreads(n int) int {
	return min(n, int(C.glint_hold_threads(C.int(n+C.RUNTIME_THREADS)))-C.RUNTIME_THREADS)
}

// HeapRoom returns by how many bytes the Go heap is sure to be able to grow, having tried to make that a size.
func HeapRoom(size int) int { return int(C.glint_heap_room(C.size_t(size))) }

// HeapSize returns how many bytes the Go heap has grown to.
func HeapSize() int { return int(C.glint_heap_size()) }

// A scavenger mirrors the start of the runtime's scavengerState.
type scavenger struct {
	_         [3]uintptr // lock, g, timer
	_         uint32     // sysmonWake
	_         [2]bool    // parked, printControllerReset
	_         [8]float64 // targetCPUFraction, sleepRatio, and the numbers of sleepController
	_         [2]bool    // the flags of sleepController
	_         int64      // controllerCooldown
	sleepStub func(nanoseconds int64) int64
}

// The first timer makes the runtime open an epoll and an event descriptor. It ends the process if it cannot, or
// if the host closes them, and writes to whatever takes their numbers. So nothing in the library may use a timer.
// The scavenger, which returns unused pages of the heap after a collection, would pause on one. With a heap
// as small as Glint's it need not pause.
func init() {
	if s := (*scavenger)(C.glint_scavenger()); s != nil {
		s.sleepStub = func(nanoseconds int64) int64 { return nanoseconds }
	}
}
