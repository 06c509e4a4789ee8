package workers

import (
	"fmt"
	"sync"

	"glint/core/trace"
)

// A tracer records a worker's part in a trace. Its methods do nothing unless one is being written.
//
// A piece's event lasts until the thread's next piece begins, or it is through with the job. So it includes the cost of
// taking the piece, and for the last one that of completing the job.
type tracer struct {
	timeline *timeline   // of the thread that the worker is on
	job      uint64      // the one in hand, or 0
	piece    trace.Event // that has begun, if it has a name
}

// A timeline is one thread's track. A host's is cut into stretches wherever it starts a job or waits for one.
// Each stretch counts as a job that follows the one before, which puts the program's own work into the graph.
type timeline struct {
	*trace.Track
	from  trace.Instant
	after []uint64
}

// hostTimelines is by the system's number for the thread, since one host may use several Workers.
var hostTimelines sync.Map

func hostTimeline() *timeline {
	id := trace.ThreadID()
	t, found := hostTimelines.Load(id)
	if !found {
		t = &timeline{Track: trace.NewTrack(fmt.Sprintf("program's thread %d", id)), from: trace.Now()}
		hostTimelines.Store(id, t)
	}
	return t.(*timeline)
}

// cut ends the host's stretch, begins the next, and returns the number of the one that ended.
func (t *timeline) cut(name string) uint64 {
	number := lastNumber.Add(1)
	t.Add(trace.Event{Name: name, Host: true, From: t.from, To: trace.Now(), Job: number, After: t.after})
	t.from, t.after = trace.Now(), append(make([]uint64, 0, 2), number)
	return number
}

const hostWork = "program and GL calls"

// MarkFrame notes in the trace that the calling host has finished a frame.
func MarkFrame() {
	if trace.On() {
		t := hostTimeline()
		t.cut(hostWork)
		number := lastNumber.Add(1)
		t.Add(trace.Event{Name: "frame", Host: true, From: t.from, To: t.from, Job: number, After: t.after})
		t.after = []uint64{number}
	}
}

// traceStart makes a job follow whatever starts it.
func (w *Worker) traceStart(j *Job) {
	switch {
	case !trace.On():
	case w.job != 0:
		j.after = append(j.after, w.job)
	case w.number == 0:
		w.timeline = hostTimeline()
		j.after = append(j.after, w.timeline.cut(hostWork))
	}
}

func (w *Worker) traceEmpty(j *Job) {
	if trace.On() && w.timeline != nil {
		now := trace.Now()
		w.timeline.Add(trace.Event{Name: "join", From: now, To: now, Job: j.number, After: j.after})
	}
}

func (w *Worker) beginWait() {
	if trace.On() {
		w.timeline = hostTimeline()
		w.timeline.cut(hostWork)
	}
}

func (w *Worker) endWait(t Ticket) {
	if trace.On() && w.timeline != nil {
		w.timeline.from = trace.Now()
		if t.job != nil {
			w.timeline.after = append(w.timeline.after, t.number)
		}
	}
}

func (w *Worker) beginJob(j *Job) {
	if !trace.On() {
		return
	}
	if w.timeline == nil && w.number != 0 {
		w.timeline = &timeline{Track: trace.NewTrack(fmt.Sprintf("worker %d", w.number))}
	}
	if w.timeline != nil {
		w.job = j.number
	}
}

func (w *Worker) beginPiece(j *Job, piece int) {
	if w.job == 0 {
		return
	}
	now := trace.Now()
	w.endPiece(now)
	w.piece = trace.Event{Name: j.stage.String(), From: now, Job: j.number}
	if piece == 0 { // once for each job is enough
		w.piece.After = j.after
	}
}

func (w *Worker) endPiece(now trace.Instant) {
	if w.piece.Name != "" {
		w.piece.To = now
		w.timeline.Add(w.piece)
		w.piece.Name = ""
	}
}

func (w *Worker) endJob() {
	if w.job != 0 {
		w.endPiece(trace.Now())
		w.job = 0
	}
}
