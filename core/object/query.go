package object

import (
	"math"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/scene"
)

// SampleCountBits is the width of a count of samples. One that does not fit saturates.
const SampleCountBits = 32

// A Query counts the samples that pass the depth test (GL 2.1, 4.1.7) or primitives (GL 3.3, 2.20), or it measures
// time (ARB_timer_query).
type Query struct {
	Name    uint32
	Target  enum.Enum         // of its first use, and so of every use
	Counter *fragment.Counter // unless it measures time
	Ended   scene.Fence       // done when the result is known

	start, stop scene.Timestamp // of a timer query
}

// IsOcclusion reports whether the query counts samples.
func (q *Query) IsOcclusion() bool {
	return q.Target == enum.SAMPLES_PASSED || q.Target == enum.ANY_SAMPLES_PASSED || q.Target == enum.ANY_SAMPLES_PASSED_CONSERVATIVE
}

func (q *Query) measuresTime() bool {
	return q.Target == enum.TIME_ELAPSED || q.Target == enum.TIMESTAMP
}

// Begin starts measuring a scene's work. Draws that have yet to add to the last count keep their counter.
func (q *Query) Begin(s *scene.Scene) {
	switch {
	case q.measuresTime():
		q.start = s.Timestamp()
	case q.Counter == nil || !q.Ended.Done():
		q.Counter = &fragment.Counter{}
	default:
		q.Counter.Store(0)
	}
}

// End stops measuring, after all that the scene has recorded. A query of GL_TIMESTAMP needs no Begin.
func (q *Query) End(s *scene.Scene) {
	if !q.measuresTime() {
		q.Ended = s.Mark()
		return
	}
	q.stop = s.Timestamp()
	q.Ended = q.stop.Fence()
}

// Result returns a count, a boolean or nanoseconds, once Ended is done.
func (q *Query) Result() uint64 {
	switch q.Target {
	case enum.SAMPLES_PASSED:
		return min(q.Counter.Load(), math.MaxUint32)
	case enum.ANY_SAMPLES_PASSED, enum.ANY_SAMPLES_PASSED_CONSERVATIVE:
		return min(q.Counter.Load(), 1)
	case enum.TIME_ELAPSED:
		return uint64(q.stop.Time() - q.start.Time())
	case enum.TIMESTAMP:
		return uint64(q.stop.Time())
	}
	return q.Counter.Load()
}

// A Sync is a sync object (ARB_sync). It is signalled when its fence, which has been flushed, is done.
type Sync struct{ Fence scene.Fence }
