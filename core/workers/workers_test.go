package workers

import (
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"glint/core/stats"
)

type taskFunc func(piece int)

func (f taskFunc) Do(piece int, _ *Worker) { f(piece) }

// With cores to spare, every thread is woken whenever there is work, however few this machine has.
func init() { pool.cores = 8 }

func TestEachPieceIsDoneOnceWhileHostsShareThePool(t *testing.T) {
	SetThreads(4)
	var hosts sync.WaitGroup
	for range 6 {
		hosts.Go(func() {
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
	hosts.Wait()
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
	w.For(50, taskFunc(func(int) { done.Add(1) }))
	if done.Load() != 50 {
		t.Errorf("did %d pieces of 50", done.Load())
	}
}

func TestAGraphRunsWithNoOneWaitingAndPastAFailure(t *testing.T) {
	SetThreads(2)
	var w Worker
	var first, join, last Job
	done := make(chan struct{})
	failed := first.Init(stats.Geometry, taskFunc(func(int) { panic("kept") }), 3)
	joined := join.Init(stats.Geometry, nil, 0)
	last.Init(stats.Geometry, taskFunc(func(int) { close(done) }), 1)
	join.After(failed)
	last.After(joined)
	last.Start(&w)
	join.Start(&w)
	first.Start(&w)
	select {
	case <-done:
	case <-time.After(time.Minute):
		t.Fatal("it was not done")
	}
	if first.Failure() != "kept" || join.Failure() != nil {
		t.Errorf("the failures are %v and %v", first.Failure(), join.Failure())
	}
}

// The counts are plain ints, so the race detector checks the order too.
func TestNoJobBeginsBeforeThoseItFollowsAreComplete(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	jobs := make([]Job, 40) // used again for each graph
	var w Worker
	for graph := range 300 {
		SetThreads([]int{1, 2, 5, 20}[graph%4])
		tickets, done := make([]Ticket, len(jobs)), make([][]int, len(jobs))
		for i := range jobs {
			var before []int
			for range min(i, r.IntN(4)) {
				before = append(before, r.IntN(i))
			}
			done[i] = make([]int, r.IntN(6))
			tickets[i] = jobs[i].Init(stats.Geometry, taskFunc(func(piece int) {
				for _, b := range before {
					if slices.Contains(done[b], 0) {
						t.Errorf("job %d began before job %d was complete", i, b)
					}
				}
				done[i][piece]++
			}), len(done[i]))
			if r.IntN(4) == 0 {
				jobs[i].SetSmall()
			}
			for _, b := range before {
				jobs[i].After(tickets[b])
			}
			jobs[i].Start(&w)
		}
		for _, i := range r.Perm(len(jobs)) {
			w.Await(tickets[i])
			if slices.ContainsFunc(done[i], func(times int) bool { return times != 1 }) {
				t.Fatalf("the pieces of job %d were done %v times", i, done[i])
			}
		}
	}
}

func TestAWaitWithALimitGivesUpAndASleeperIsWoken(t *testing.T) {
	SetThreads(2)
	var w Worker
	var gate Job
	opened := gate.Init(stats.Geometry, nil, 0)
	if w.AwaitFor(opened, 0) || w.AwaitFor(opened, 2*time.Millisecond) {
		t.Error("a job that was never started is complete")
	}
	time.AfterFunc(5*time.Millisecond, func() { gate.Start(new(Worker)) })
	if !w.AwaitFor(opened, time.Minute) {
		t.Error("the wait did not end")
	}
}

func TestATicketStaysDoneWhenItsJobIsUsedAgain(t *testing.T) {
	var w Worker
	var j Job
	first := j.Init(stats.Geometry, nil, 0)
	j.Start(&w)
	second := j.Init(stats.Geometry, nil, 0)
	if !first.Done() || second.Done() {
		t.Errorf("the first run is done: %v; the second: %v", first.Done(), second.Done())
	}
}

func TestAThreadDoesItsOwnShareFirstAndOthersFromTheBack(t *testing.T) {
	SetThreads(3)
	var order []int
	var j Job
	var private queue
	ticket := j.Init(stats.Geometry, taskFunc(func(piece int) { order = append(order, piece) }), 7)
	j.deal()
	private.push(&j)
	(&Worker{number: 1}).help(private.joinFirst(), Ticket{})
	if !slices.Equal(order, []int{2, 3, 6, 5, 4, 1, 0}) || !ticket.Done() {
		t.Errorf("the order was %v", order)
	}
}
