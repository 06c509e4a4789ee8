package geometry

import "glint/core/enum"

// A piece is the part of a run that lies in one batch.
type piece struct {
	mode         enum.Enum
	originID     uint32 // the gl_PrimitiveID of the run's first primitive
	origin       int    // the run's first vertex
	first, count int
	last         bool // the run ends here
	stippleCount *int // carries the line stipple from piece to piece, if the run has several
}

// repeatsFanCenter reports whether the run's first vertex is needed before the piece's own.
func (p *piece) repeatsFanCenter() bool { return modes[p.mode].fan && p.first != p.origin }

// closesLoop reports whether the run's first vertex is needed after the piece's own.
func (p *piece) closesLoop() bool { return p.last && modes[p.mode].loop }

// corners returns how many vertices the piece's primitives are made from.
func (p *piece) corners() int {
	if p.repeatsFanCenter() || p.closesLoop() {
		return p.count + 1
	}
	before, after := p.neighbours()
	return before + p.count + after
}

// neighbours returns how many of the run's vertices before and after the piece's own are needed. The triangles at the
// ends of a piece of a strip with adjacency have neighbours there.
func (p *piece) neighbours() (before, after int) {
	if p.mode != enum.TRIANGLE_STRIP_ADJACENCY {
		return 0, 0
	}
	if p.first != p.origin {
		before = 2
	}
	if !p.last {
		after = 1
	}
	return before, after
}

// firstID returns the gl_PrimitiveID of the piece's first primitive.
func (p *piece) firstID() uint32 {
	if m := &modes[p.mode]; !m.isOnePolygon() {
		return p.originID + uint32((p.first-p.origin)/m.step)
	}
	return p.originID
}

// isWholeRun reports whether the run was not cut.
func (p *piece) isWholeRun() bool { return p.last && p.first == p.origin }

// A Remainder is the part of a run that is in no batch yet.
type Remainder struct {
	run          Run
	next         int // the vertex at which the next piece starts
	done         bool
	stippleCount *int
}

// Split returns all of a run of whole primitives, for adding to one batch after another.
func Split(r Run) Remainder { return Remainder{run: r, next: r.First} }

// Done reports whether nothing remains.
func (r *Remainder) Done() bool { return r.done }

// Ordered reports whether each batch that has a piece of the run must be processed before the next is begun.
// That is so for a stippled strip or loop, whose pieces each go on from the count at which the last stopped.
func (r *Remainder) Ordered() bool { return r.stippleCount != nil }

// minAdvance is the fewest vertices that a piece takes from a longer run. So a run of four is never cut, and
// whether it is drawn as a box does not depend on how full the batch was.
const minAdvance = 4

// take removes a piece that uses up some room, or all that remains if that is no more. It fills p in place.
func (r *Remainder) take(p *piece, room int) {
	p.mode, p.originID, p.origin = r.run.Mode, r.run.FirstID, r.run.First
	p.first, p.count, p.last = r.next, r.run.First+r.run.Count-r.next, true
	if p.count > room {
		m := &modes[p.mode]
		advance := (max(room, minAdvance) + m.period() - 1) / m.period() * m.period()
		if p.count-advance >= m.least { // the rest has a whole primitive
			p.count, p.last = advance+m.shared(), false
			r.next += advance
		}
	}
	r.done = p.last
}
