package workers

import (
	"sync"
	"sync/atomic"
	"testing"
)

func TestEachPieceIsDoneOnceWhileCallersShareThePool(t *testing.T) {
	SetThreads(4)
	var callers sync.WaitGroup
	for range 6 {
		callers.Go(func() {
			var w Worker
			for pieces := range 200 {
				done := make([]int, pieces)
				w.For(pieces, taskFunc(func(piece int) { done[piece]++ }))
				for piece, times := range done {
					if times != 1 {
						t.Errorf("piece %d of %d was done %d times", piece, pieces, times)
					}
				}
			}
		})
	}
	callers.Wait()
}

func TestAPanicReachesTheCallerAndLeavesThePoolWorking(t *testing.T) {
	SetThreads(4)
	var w Worker
	func() {
		defer func() {
			if cause := recover(); cause != "piece 7" {
				t.Errorf("recovered %v", cause)
			}
		}()
		w.For(50, taskFunc(func(piece int) {
			if piece == 7 {
				panic("piece 7")
			}
		}))
	}()
	var done atomic.Int32
	if w.For(50, taskFunc(func(int) { done.Add(1) })); done.Load() != 50 {
		t.Errorf("did %d pieces of 50", done.Load())
	}
}
