// Package workers spreads work over the CPU's cores. One pool of threads serves every context in the process.
// It imports jit and mem, for each thread's working memory, and stats and trace.
//
// Work comes as jobs, which form a graph: a job is ready when the jobs that it comes after are complete, and
// the thread that completes the last of those queues it. So a graph runs to its end with no help from the thread
// that built it. A program's own thread, a host, does jobs only while it waits for one.
//
// Each thread has a queue, and takes from the others' when its own is empty. The only lock that all share
// guards the list of threads that are asleep.
package workers

import (
	"time"

	"glint/core/jit"
	"glint/core/mem"
	"glint/core/stats"
)

// A Worker is a thread that takes part in jobs: one of the pool's, or a host. The zero Worker is a host's.
// It is for one goroutine at a time.
type Worker struct {
	Scratch jit.Scratch
	Blocks  mem.Cache

	number  int    // 0 for a host
	queue   *queue // where the jobs that it makes ready go
	working bool   // it is about to look for a job, so no other thread need be woken for one
	passOn  bool   // it has been searching, so others may have left the waking of more threads to it
	next    *Job   // a small job that it has kept for itself
	readied []*Job // a stack of those that have just become ready
	alarm   alarm
	loop    Job // for For
	tracer
}

// IsHost reports whether the worker is a program's own thread, rather than one of the pool's.
func (w *Worker) IsHost() bool { return w.number == 0 }

// Release frees a host's memory. The Worker can be used again.
func (w *Worker) Release() {
	w.Scratch.Release()
	w.Blocks.Release()
}

// For does all pieces of a pixel transfer, with the pool's help. A panic in any piece is raised again here.
// It takes part in no other job, since nothing can go on until this one is complete.
func (w *Worker) For(pieces int, task Task) {
	if pieces == 1 {
		task.Do(0, w)
		return
	}
	j := &w.loop
	ticket := j.Init(stats.Transfers, task, pieces)
	w.working = true
	j.Start(w)
	w.beginWait()
	if j.join() {
		w.help(j, Ticket{})
	}
	w.working = false
	if !spinUntil(ticket.Done) {
		for ticket.wakes(w); !ticket.Done(); {
			w.alarm.wait(Forever)
		}
	}
	w.endWait(ticket)
	if failure := j.Failure(); failure != nil {
		panic(failure)
	}
}

// WillAwait says that a call of Await follows at once. A small job that is started meanwhile is left for it,
// which is quicker than waking another thread.
func (w *Worker) WillAwait() { w.working = true }

// Await does any jobs that are ready until a ticket's job is complete. That job must have been started,
// or be started by one that has.
func (w *Worker) Await(t Ticket) { w.AwaitFor(t, Forever) }

// Forever is the time limit that never passes.
const Forever = time.Duration(1<<63 - 1)

// AwaitFor is Await, but gives up after a time, and reports whether the job is complete. It does one piece
// of work, if there is any, however short the time.
func (w *Worker) AwaitFor(t Ticket, limit time.Duration) bool {
	var deadline time.Time
	if limit != Forever {
		deadline = time.Now().Add(limit)
	}
	w.beginWait()
	w.working = true
	helped := false
	for expired := false; !t.Done() && !expired; expired = isPast(deadline) {
		helped = true
		if w.doKept() {
			continue
		}
		switch j := w.find(); {
		case j == nil:
			w.idle(t, deadline)
		case deadline.IsZero():
			w.help(j, t)
		default:
			w.helpOnce(j)
		}
	}
	w.working = false
	if kept := w.next; kept != nil {
		w.next = nil
		w.offer(kept)
	}
	if helped && anyQueued() { // others may have counted on this thread
		wake(1)
	}
	if !t.Done() {
		w.endWait(Ticket{})
		return false
	}
	w.endWait(t)
	return true
}

func isPast(deadline time.Time) bool { return !deadline.IsZero() && !time.Now().Before(deadline) }

// offer makes a job that is ready available to every thread.
func (w *Worker) offer(j *Job) {
	switch {
	case j.pieces == 0:
		w.runEmpty(j)
	case w.working && w.next == nil && j.small && !anyQueued():
		w.next = j
	default:
		j.deal()
		wanted := len(j.shares)
		if j.small {
			wanted = 1
		}
		if w.working && !anyQueued() && w.next == nil {
			wanted--
		}
		w.ownQueue().push(j)
		wake(wanted)
	}
}

// runEmpty completes a job that has no pieces, and serves only to come after others.
func (w *Worker) runEmpty(j *Job) {
	w.traceEmpty(j)
	j.complete(w)
}

// doKept does the job that the worker has kept for itself, and reports whether there was one.
func (w *Worker) doKept() bool {
	j := w.next
	if j == nil {
		return false
	}
	w.next = nil
	w.beginJob(j)
	for piece := 0; piece < j.pieces && j.failure.Load() == nil; piece++ {
		w.do(j, piece)
	}
	j.complete(w)
	w.endJob()
	return true
}

// help does pieces of a job that it has joined until none is left, or another job is complete, and then leaves.
func (w *Worker) help(j *Job, until Ticket) {
	w.beginJob(j)
	for turn := 0; w.doPiece(j, &turn) && (until.job == nil || !until.Done()); {
		recruit()
	}
	j.leave(w)
	w.endJob()
}

// helpOnce is help for one piece.
func (w *Worker) helpOnce(j *Job) {
	w.beginJob(j)
	w.doPiece(j, new(int))
	j.leave(w)
	w.endJob()
}

// doPiece does a piece from the worker's own share, or else from one of those that follow it, and reports whether
// the job may have more. Turn counts the shares that the worker has found empty.
func (w *Worker) doPiece(j *Job, turn *int) bool {
	for ; *turn < len(j.shares); *turn++ {
		piece, ok := j.shares[(w.number+*turn)%len(j.shares)].take(*turn > 0)
		if !ok {
			continue
		}
		more := j.pieces > 1
		if !more { // the job behind it in the queue need not wait
			j.queue.withdraw(j)
		}
		if w.passOn && anyQueued() {
			wake(min(fanOut, Threads()-1))
		}
		w.passOn = false
		w.do(j, piece)
		return more
	}
	j.queue.withdraw(j)
	return false
}

// do does one piece. A panic ends the job, and becomes its Failure.
func (w *Worker) do(j *Job, piece int) {
	defer func() {
		if cause := recover(); cause != nil {
			j.fail(cause)
		}
	}()
	if w.IsHost() {
		defer stats.Begin(j.stage).End()
	}
	w.beginPiece(j, piece)
	j.task.Do(piece, w)
}
