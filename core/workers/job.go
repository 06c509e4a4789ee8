package workers

import (
	"slices"
	"sync"
	"sync/atomic"

	"glint/core/stats"
	"glint/core/trace"
)

// A Task is work in numbered pieces that can be done in any order and at the same time.
type Task interface {
	Do(piece int, w *Worker)
}

// A Finisher is a task with a last step, which one thread takes after all pieces, even if one of them failed.
// The step must not panic.
type Finisher interface {
	Finish()
}

// An Observer is told that a job is complete, by the thread that completed it. The job may be in use again by then.
type Observer interface {
	JobDone(w *Worker)
}

// A Job is a run of a task. Init prepares a run, After says what it must follow, and Start lets it go.
// Once the run is complete, the Job can be used for another.
type Job struct {
	Observer Observer // or nil

	stage   stats.Stage
	task    Task
	pieces  int
	small   bool // one thread does it sooner than two can be brought together
	number  uint64
	blocked atomic.Int32 // the jobs that it still follows, and one more until Start
	after   []uint64     // their numbers, for a trace

	shares  []share
	queue   *queue
	holders atomic.Int32 // the queue while the job is in it, and the threads that have joined
	failure atomic.Pointer[any]

	completed atomic.Uint64 // the number of the last run that is complete
	mutex     sync.Mutex    // for the change of that, and these
	followers []*Job
	sleepers  []*Worker
}

// A Ticket stands for one run of a job, by its sequence number. It stays valid for ever, and any thread may use it.
// The zero Ticket is done.
type Ticket struct {
	job    *Job
	number uint64
}

// lastNumber is the last sequence number that was given out.
var lastNumber atomic.Uint64

// Done reports whether the run is complete. If so, all that it wrote can be read.
func (t Ticket) Done() bool { return t.job == nil || t.job.completed.Load() >= t.number }

// wakes arranges for a worker's alarm to ring when the run is complete, unless it is already.
func (t Ticket) wakes(w *Worker) {
	t.job.mutex.Lock()
	defer t.job.mutex.Unlock()
	if !t.Done() && !slices.Contains(t.job.sleepers, w) {
		t.job.sleepers = append(t.job.sleepers, w)
	}
}

// Init prepares a run. With no pieces, it is complete as soon as it is ready, and the task may be nil.
func (j *Job) Init(stage stats.Stage, task Task, pieces int) Ticket {
	j.stage, j.task, j.pieces, j.small = stage, task, pieces, pieces == 1
	j.number, j.after = lastNumber.Add(1), nil
	j.blocked.Store(1)
	if j.failure.Load() != nil {
		j.failure.Store(nil)
	}
	return Ticket{j, j.number}
}

// SetSmall says that all pieces together take less time than waking a thread does.
func (j *Job) SetSmall() { j.small = true }

// After makes the run wait for another. It comes between Init and Start.
func (j *Job) After(t Ticket) {
	if t.job != nil && trace.On() {
		j.after = append(j.after, t.number)
	}
	if t.Done() {
		return
	}
	t.job.mutex.Lock()
	defer t.job.mutex.Unlock()
	if !t.Done() {
		j.blocked.Add(1)
		t.job.followers = append(t.job.followers, j)
	}
}

// Start lets the run begin as soon as those that it follows are complete. It returns at once.
func (j *Job) Start(w *Worker) {
	w.traceStart(j)
	if j.blocked.Add(-1) == 0 {
		w.offer(j)
	}
}

// Failure returns the value of a panic that ended the last run, or nil.
func (j *Job) Failure() any {
	if failure := j.failure.Load(); failure != nil {
		return *failure
	}
	return nil
}

// fail drops the pieces that no one has begun.
func (j *Job) fail(cause any) {
	j.failure.CompareAndSwap(nil, &cause)
	deal(j.shares, 0)
}

func (j *Job) deal() {
	shares := min(j.pieces, Threads())
	j.shares = slices.Grow(j.shares[:0], shares)[:shares]
	deal(j.shares, j.pieces)
}

// join makes a thread a holder of a job that it has seen in a queue, unless the job has since been completed.
// If it has been queued again, the thread joins the new run.
func (j *Job) join() bool {
	for n := j.holders.Load(); n > 0; n = j.holders.Load() {
		if j.holders.CompareAndSwap(n, n+1) {
			return true
		}
	}
	return false
}

// leave undoes join. The queue holds a job until its last piece is taken, so the last to leave completes it.
func (j *Job) leave(w *Worker) {
	if j.holders.Add(-1) == 0 {
		j.complete(w)
	}
}

func (j *Job) complete(w *Worker) {
	if f, ok := j.task.(Finisher); ok {
		f.Finish()
	}
	observer, first := j.Observer, len(w.readied)

	j.mutex.Lock()
	j.completed.Store(j.number)
	for _, follower := range j.followers {
		if follower.blocked.Add(-1) == 0 {
			w.readied = append(w.readied, follower)
		}
	}
	for _, sleeper := range j.sleepers {
		sleeper.alarm.ring()
	}
	j.followers, j.sleepers = slices.Delete(j.followers, 0, len(j.followers)), slices.Delete(j.sleepers, 0, len(j.sleepers))
	j.mutex.Unlock()

	last := len(w.readied)
	for i := first; i < last; i++ {
		w.offer(w.readied[i])
	}
	w.readied = slices.Delete(w.readied, first, last)
	if observer != nil {
		observer.JobDone(w)
	}
}
