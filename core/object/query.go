package object

import (
	"math"

	"glint/core/fragment"
	"glint/core/scene"
)

// QueryBits is the width of a query's result. A count that does not fit saturates.
const QueryBits = 32

// A Query counts the samples that pass the depth test (GL 2.1, 4.1.7).
type Query struct {
	Name    uint32
	Counter *fragment.Counter
	Ended   scene.Fence // done when the count is complete
}

// Begin starts counting from zero. Draws that have yet to add to the last count keep their counter.
func (q *Query) Begin() {
	if q.Counter == nil || !q.Ended.Done() {
		q.Counter = &fragment.Counter{}
	}
	q.Counter.Store(0)
}

// Result returns the count, once Ended is done.
func (q *Query) Result() uint32 { return uint32(min(q.Counter.Load(), math.MaxUint32)) }

// A Sync is a sync object (ARB_sync). It is signalled when its fence, which has been flushed, is done.
type Sync struct{ Fence scene.Fence }
