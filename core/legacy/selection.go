package legacy

import (
	"math"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/glerr"
)

// MaxNameStackDepth is the most names that the name stack holds.
const MaxNameStackDepth = 64

// Selection records which names were on the stack when primitives met the clip volume (GL 2.1, 5.2).
// Outside Start and Finish it ignores hits and changes to the stack.
type Selection struct {
	Buffer ResultBuffer[uint32]

	active  bool
	records int
	names   []uint32

	wasHit     bool // since the last record
	minZ, maxZ float32
}

// Start begins selection mode.
func (s *Selection) Start() { s.active = true }

// Finish ends selection mode. It returns the number of hit records, or -1 if they did not fit.
func (s *Selection) Finish() int32 {
	s.record()
	count := s.Buffer.rewind(s.records)
	s.active, s.records, s.names = false, 0, s.names[:0]
	return count
}

// Hit notes the window depth of a vertex of a primitive that meets the clip volume.
func (s *Selection) Hit(z float32) {
	if !s.active {
		return
	}
	z = drawstate.Saturate(z)
	if !s.wasHit {
		s.wasHit, s.minZ, s.maxZ = true, z, z
	}
	s.minZ, s.maxZ = min(s.minZ, z), max(s.maxZ, z)
}

// record writes a hit record, if there has been a hit since the last.
func (s *Selection) record() {
	if !s.wasHit {
		return
	}
	scale := func(z float32) uint32 { return uint32(math.Round(float64(z) * math.MaxUint32)) }
	s.Buffer.write(uint32(len(s.names)), scale(s.minZ), scale(s.maxZ))
	s.Buffer.write(s.names...)
	s.records++
	s.wasHit = false
}

// Depth returns the number of names on the stack.
func (s *Selection) Depth() int { return len(s.names) }

// EditNames pops some names, and then pushes others.
func (s *Selection) EditNames(pop int, push ...uint32) error {
	switch kept := len(s.names) - pop; {
	case !s.active:
	case kept < 0 && len(push) > 0:
		return glerr.InvalidOperation("the name stack is empty")
	case kept < 0:
		return glerr.New(enum.STACK_UNDERFLOW, "the name stack is empty")
	case kept+len(push) > MaxNameStackDepth:
		return glerr.New(enum.STACK_OVERFLOW, "the name stack is full")
	default:
		s.record()
		s.names = append(s.names[:kept], push...)
	}
	return nil
}
