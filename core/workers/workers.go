// Package workers spreads work over the CPU's cores. One pool serves every context in the process.
// It imports jit, for the scratch memory that each thread needs.
package workers

import (
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"glint/core/jit"
)

// MaxThreads is the most threads that one job runs on.
const MaxThreads = 256

// spinTime is how long a thread polls before it sleeps. Waking one takes about as long, and the next
// stage of a frame usually follows sooner. An idle pool uses no CPU.
const spinTime = 150 * time.Microsecond

// maxPolls take about spinTime on Windows, whose clock is quick to read but may stand still for 16 ms.
const maxPolls = 40_000

// A Worker is a thread that takes part in jobs: one of the pool's, or a caller.
// The zero Worker is ready to use.
type Worker struct {
	Scratch jit.Scratch
	job     Job
	number  int // 0 for a caller
}

// A Task is work in numbered pieces that can be done in any order and at the same time.
type Task interface {
	Do(piece int, w *Worker)
}

// A Job is one run of a task. It can be used again once Wait has returned.
type Job struct {
	task    Task
	shares  []share
	helpers atomic.Int32 // pool threads that have joined and not yet left
	failure atomic.Pointer[any]
}

var pool struct {
	sync.Mutex
	work, left sync.Cond
	jobs       []*Job
	queued     atomic.Int32 // len(jobs)
	threads    atomic.Int32
	started    int
	asleep     int
}

func init() {
	pool.work.L, pool.left.L = &pool, &pool
	SetThreads(runtime.GOMAXPROCS(0))
}

// SetThreads sets how many threads work on a job, the caller included.
func SetThreads(n int) { pool.threads.Store(int32(max(1, min(n, MaxThreads)))) }

// Threads returns how many threads work on a job.
func Threads() int { return int(pool.threads.Load()) }

// For does all pieces of a task, with the pool's help. A panic in any piece is raised again here.
func (w *Worker) For(pieces int, task Task) {
	if pieces == 1 {
		task.Do(0, w)
		return
	}
	w.job.Start(task, pieces, pieces-1)
	w.job.Wait(w)
}

// Offer lets a pool thread, if there is any, do a chore that nothing waits for. A panic in it is dropped.
func Offer(chore func()) { new(Job).Start(taskFunc(func(int) { chore() }), 1, 1) }

type taskFunc func(piece int)

func (f taskFunc) Do(piece int, _ *Worker) { f(piece) }

// Start offers a task to the pool, unless no helper is wanted, and returns at once. Only Wait makes sure
// that it is done.
func (j *Job) Start(task Task, pieces, wanted int) {
	wanted = max(0, min(wanted, Threads()-1))
	shares := min(pieces, 1+wanted)
	j.task, j.shares = task, slices.Grow(j.shares[:0], shares)[:shares]
	if deal(j.shares, pieces); wanted == 0 {
		return
	}
	pool.Lock()
	defer pool.Unlock()
	pool.jobs = append(pool.jobs, j)
	pool.queued.Add(1)
	for ; pool.started < Threads()-1; pool.started++ {
		go serve(1 + pool.started)
	}
	for range min(wanted, pool.asleep) {
		pool.asleep--
		pool.work.Signal()
	}
}

// Help does the pieces that no one has begun.
func (j *Job) Help(w *Worker) {
	defer func() {
		if r := recover(); r != nil {
			failure := r
			j.failure.Store(&failure)
			deal(j.shares, 0)
		}
	}()
	for i := range j.shares {
		s := &j.shares[(w.number+i)%len(j.shares)]
		for piece, ok := s.take(i > 0); ok; piece, ok = s.take(i > 0) {
			j.task.Do(piece, w)
		}
	}
}

// Busy reports whether a pool thread is at work on the job.
func (j *Job) Busy() bool { return j.helpers.Load() != 0 }

// Done reports whether Wait would return at once.
func (j *Job) Done() bool {
	for i := range j.shares {
		if !j.shares[i].empty() {
			return false
		}
	}
	return !j.Busy()
}

// Wait helps with the job and returns when it is done. A panic in any piece is raised again here.
func (j *Job) Wait(w *Worker) {
	j.Help(w)
	if failure := j.Abandon(); failure != nil {
		panic(failure)
	}
}

// Abandon drops the pieces that no one has begun and waits for the rest. It returns any panic's value.
func (j *Job) Abandon() any {
	deal(j.shares, 0)
	pool.Lock()
	withdraw(j)
	pool.Unlock()
	if !spinWhile(&j.helpers, true) {
		pool.Lock()
		for j.Busy() {
			pool.left.Wait()
		}
		pool.Unlock()
	}
	if failure := j.failure.Swap(nil); failure != nil {
		return *failure
	}
	return nil
}

func withdraw(j *Job) {
	if i := slices.Index(pool.jobs, j); i >= 0 {
		pool.jobs = slices.Delete(pool.jobs, i, i+1)
		pool.queued.Add(-1)
	}
}

// spinWhile polls for a while, and reports whether a counter stopped being zero, or other than zero.
func spinWhile(counter *atomic.Int32, nonzero bool) bool {
	for start, polls := time.Now(), 0; counter.Load() != 0 == nonzero; polls++ {
		if time.Since(start) > spinTime || polls > maxPolls {
			return false
		}
	}
	return true
}

// serve is the life of a pool thread.
func serve(number int) {
	debug.SetPanicOnFault(true) // a piece may read through a bad pointer from the host
	w := Worker{number: number}
	for {
		found := spinWhile(&pool.queued, false)
		pool.Lock()
		if len(pool.jobs) == 0 {
			if !found {
				pool.asleep++
				pool.work.Wait()
			}
			pool.Unlock()
			continue
		}
		j := pool.jobs[0]
		j.helpers.Add(1)
		if len(j.shares) == 1 {
			withdraw(j)
		}
		pool.Unlock()

		j.Help(&w)

		pool.Lock()
		withdraw(j)
		j.helpers.Add(-1)
		pool.left.Broadcast()
		pool.Unlock()
	}
}
