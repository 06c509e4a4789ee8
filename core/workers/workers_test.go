package workers

import (
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"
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

func TestAChoreIsDoneWithNoOneWaiting(t *testing.T) {
	SetThreads(2)
	done := make(chan struct{})
	Offer(func() { panic("dropped") })
	Offer(func() { close(done) })
	select {
	case <-done:
	case <-time.After(time.Minute):
		t.Error("it was not done")
	}
}

func TestAThreadDoesItsOwnShareFirstAndOthersFromTheBack(t *testing.T) {
	var order []int
	j := Job{task: taskFunc(func(piece int) { order = append(order, piece) }), shares: make([]share, 3)}
	deal(j.shares, 7)
	if j.Help(&Worker{number: 1}); !slices.Equal(order, []int{2, 3, 6, 5, 4, 1, 0}) || !j.Done() {
		t.Errorf("the order was %v", order)
	}
}
