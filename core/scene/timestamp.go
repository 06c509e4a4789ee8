package scene

import (
	"time"

	"glint/core/stats"
	"glint/core/workers"
)

var epoch = time.Now()

// Now returns the time of the GL, which is the same for all contexts and never goes back.
func Now() time.Duration { return time.Since(epoch) }

// A Timestamp is the time at which all that a scene had recorded before it was drawn (ARB_timer_query).
type Timestamp struct {
	taken time.Duration
	drawn *clockReading
}

// Fence returns what is done when the time is known.
func (t Timestamp) Fence() Fence { return t.drawn.ticket }

// Time returns the time, once the fence is done.
func (t Timestamp) Time() time.Duration { return max(t.taken, t.drawn.time) }

// A clockReading is a job that notes when a pass retires. The timestamps between that pass and the next share it.
type clockReading struct {
	job    workers.Job
	ticket workers.Ticket
	after  Fence
	time   time.Duration
}

// Do is never called: the job has no pieces.
func (r *clockReading) Do(int, *workers.Worker) {}

// Finish reads the clock.
func (r *clockReading) Finish() { r.time = Now() }

// Timestamp ends the pass, so that later draws do not count, and returns the time at which it will have been drawn.
// It waits only as Flush does. A scene's timestamps become known in order, and none is less than an earlier one.
func (s *Scene) Timestamp() Timestamp {
	last := s.Flush()
	if previous := s.reading; previous == nil || previous.after != last {
		r := &clockReading{after: last}
		r.ticket = r.job.Init(stats.Fragments, r, 0)
		r.job.After(last)
		if previous != nil {
			r.job.After(previous.ticket)
		}
		r.job.Start(&s.Worker)
		s.reading = r
	}
	return Timestamp{Now(), s.reading}
}
