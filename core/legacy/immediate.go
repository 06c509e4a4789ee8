package legacy

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/glerr"
	"glint/core/mem"
)

const (
	// immediateBlockSize holds enough vertices to outweigh the cost of a draw, and few enough that other
	// cores shade them while the program is still giving more.
	immediateBlockSize = 128<<10 - mem.Slack

	// maxImmediateBytes bounds the vertices of one strip, fan, loop or polygon.
	maxImmediateBytes = 1 << 28

	// prefetchStep is how much of a block is prefetched at a time, ahead of the vertices.
	prefetchStep = 1024
)

// Immediate gathers the vertices given between glBegin and glEnd (GL 2.1, 2.6). Pairs of those with no change
// of state between them become the runs of one batch. The pipeline reads the vertices where they are stored.
type Immediate struct {
	next   uintptr // where the next vertex goes
	limit  uintptr // from this address on a vertex must call makeRoom first; 0 outside glBegin and glEnd
	stride uintptr
	copied []*fixed.Vec4 // the current values that a vertex stores after its position

	stored     fixed.AttribSet // those attributes, and the position
	projective fixed.AttribSet // the position and texture coordinates that have had a w or q other than 1

	block  *mem.Block
	origin uintptr        // the first vertex of the runs
	runs   []geometry.Run // that are ended, but not drawn

	apart   bool // each glBegin starts a run of its own, and no run is cut
	inside  bool // between glBegin and glEnd
	refused bool // There was no room for a vertex, so those up to glEnd are ignored.
	mode    enum.Enum
	start   uintptr // the first vertex that is in no run yet

	current *drawstate.Current
	sink    BatchSink
	batch   Batch // the one being drawn
}

// A BatchSink takes what comes of immediate mode.
type BatchSink interface {
	// DrawBatch draws a batch, which lasts until it returns.
	DrawBatch(*Batch)
	// RefusePrimitive is told why there is no room for a primitive, once between a glBegin and its glEnd.
	RefusePrimitive(error)
}

// Init makes a zero Immediate take attributes from some current values, and draw to a sink.
func (im *Immediate) Init(current *drawstate.Current, sink BatchSink) {
	im.current, im.sink = current, sink
}

// Release frees the storage of vertices, once no queued draw reads it.
func (im *Immediate) Release() { im.block.Release() }

// Inside reports whether a glBegin awaits its glEnd.
func (im *Immediate) Inside() bool { return im.inside }

// Pending reports whether any primitives are waiting to be merged with later ones.
func (im *Immediate) Pending() bool { return len(im.runs) != 0 }

// StartBatch starts a batch whose vertices store some attributes. No primitives may be pending.
// With apart, each glBegin and glEnd are one run, so that their primitives get the right IDs.
func (im *Immediate) StartBatch(attribs fixed.AttribSet, apart bool) {
	im.apart = apart
	if attribs != im.stored {
		im.storeAttribs(attribs)
	}
	im.origin, im.projective = im.next, drawstate.ProjectiveIn(im.current[fixed.TexCoord0:])
}

func (im *Immediate) storeAttribs(set fixed.AttribSet) {
	im.stored, im.stride, im.copied = set, uintptr(set.Len())*attribSize, im.copied[:0]
	for a := range (set &^ fixed.Position.Set()).All() {
		im.copied = append(im.copied, &im.current[a])
	}
}

// Begin starts a sequence of primitives in the batch.
func (im *Immediate) Begin(mode enum.Enum) {
	im.inside, im.mode, im.start = true, mode, im.next
	im.setLimit()
}

// setLimit stops vertices at the next step of prefetching, or where the block ends.
func (im *Immediate) setLimit() {
	if im.block != nil {
		im.limit = min(im.next|(prefetchStep-1), im.block.Addr()+uintptr(im.block.Size())-im.stride)
	}
}

// NoteProjective says that a texture coordinate's q has been given a value other than 1.
func (im *Immediate) NoteProjective(a fixed.Attrib) { im.projective |= a.Set() }

// Vertex adds a vertex with the current attributes. Outside Begin and End it does nothing.
func (im *Immediate) Vertex(x, y, z, w float32) {
	if im.next >= im.limit && !im.makeRoom() {
		return
	}
	if w != 1 {
		im.projective |= fixed.Position.Set()
	}
	at := im.next
	v := mem.At[fixed.Vec4](at)
	v[0], v[1], v[2], v[3] = x, y, z, w
	for _, from := range im.copied {
		// The components were just stored one by one, and loading them at once would stall.
		at += attribSize
		v = mem.At[fixed.Vec4](at)
		v[0], v[1], v[2], v[3] = from[0], from[1], from[2], from[3]
	}
	im.next = at + attribSize
}

// End ends the sequence of primitives, which is then pending. If flush is set it is drawn at once.
func (im *Immediate) End(flush bool) {
	im.endRun(im.count())
	if flush {
		im.Flush()
	}
	im.inside, im.refused, im.limit = false, false, 0
}

// Restart ends the sequence of primitives, and begins another of the same mode.
func (im *Immediate) Restart() { im.endRun(im.count()) }

// count returns the number of vertices that are in no run yet.
func (im *Immediate) count() int { return im.verticesIn(im.next - im.start) }

func (im *Immediate) verticesIn(bytes uintptr) int {
	return int(geometry.Strides(uint64(bytes), uint32(im.stride)))
}

// endRun makes a run of the first count of those vertices, or adds them to the last run if they can continue it.
func (im *Immediate) endRun(count int) {
	if count == 0 {
		return
	}
	first := im.verticesIn(im.start - im.origin)
	im.start += uintptr(count) * im.stride
	if im.apart || !extendLast(im.runs, im.mode, count) {
		im.runs = append(im.runs, geometry.Run{Mode: im.mode, First: first, Count: count})
	}
}

// extendLast adds the next count vertices to the last of some runs, and returns true, if they can continue it.
func extendLast(runs []geometry.Run, mode enum.Enum, count int) bool {
	if n, size := len(runs), independentSize[mode]; n > 0 && size > 0 {
		if last := &runs[n-1]; last.Mode == mode && last.Count%size == 0 {
			last.Count += count
			return true
		}
	}
	return false
}

// Flush draws the primitives that are pending.
func (im *Immediate) Flush() {
	if len(im.runs) != 0 {
		im.drawPending()
	}
}

func (im *Immediate) drawPending() {
	im.takeBatch(&im.batch)
	im.sink.DrawBatch(&im.batch)
}

// takeBatch moves the pending primitives into a batch. It fills that in place, because copying a struct that
// was just built would stall the CPU, for every draw.
func (im *Immediate) takeBatch(b *Batch) {
	b.Runs, b.Stored, b.Projective = im.runs, im.stored, im.projective
	b.block, b.origin, b.stride = im.block, im.origin, im.stride
	im.runs, im.origin = im.runs[:0], im.start
}

// WillChange must be called before the current value changes of an attribute that is read but usually not
// stored, which is a material. If that would affect vertices that are waiting, it draws them, or makes them
// store the attribute.
func (im *Immediate) WillChange(a fixed.Attrib) {
	switch {
	case im.stored.Has(a):
	case im.inside && im.next != im.start:
		im.moveVertices(im.stored | a.Set())
	default:
		im.Flush()
	}
}

// makeRoom reports whether it could make room for another vertex.
func (im *Immediate) makeRoom() bool {
	if !im.inside || im.refused {
		return false
	}
	mem.PrefetchWrite(im.next+mem.PrefetchDistance, prefetchStep)
	im.setLimit()
	return im.next < im.limit || im.moveVertices(im.stored)
}

// moveVertices draws the primitives that are complete, and moves the other vertices to a new block, in which
// they store the given attributes. It reports whether there was memory for that.
func (im *Immediate) moveVertices(set fixed.AttribSet) bool {
	if size := independentSize[im.mode]; size > 0 && !im.apart {
		im.endRun(im.count() / size * size)
	}
	im.Flush()
	count := im.count()
	block, err := allocVertices(count, set.Len()*attribSize)
	if err != nil {
		im.refuse(err)
		return false
	}
	from, to := mem.Slice[fixed.Vec4](im.start, count*im.stored.Len()), mem.Slice[fixed.Vec4](block.Addr(), count*set.Len())
	if set == im.stored {
		copy(to, from)
	} else {
		im.addAttribs(to, from, set)
		im.storeAttribs(set)
	}
	im.block.Release()
	im.useBlock(block, count)
	im.setLimit()
	return true
}

// refuse drops the unfinished primitive with its storage, and ignores the vertices that follow it.
func (im *Immediate) refuse(reason error) {
	im.block.Release()
	im.block, im.origin, im.start, im.next, im.limit = nil, 0, 0, 0, 0
	im.refused = true
	im.sink.RefusePrimitive(reason)
}

// allocVertices returns a block for count vertices and, as far as the limit allows, as many again.
func allocVertices(count, stride int) (*mem.Block, error) {
	size := max(immediateBlockSize, min(2*count*stride, maxImmediateBytes))
	if (count+2)*stride > size { // One more vertex must fit, and setLimit leaves the last place unused.
		return nil, glerr.New(enum.OUT_OF_MEMORY, "the vertices of one primitive take over %d MiB, which is the limit", maxImmediateBytes>>20)
	}
	return mem.AllocDirty(size)
}

// useBlock goes on in a block that starts with count vertices, which are in no run yet.
func (im *Immediate) useBlock(block *mem.Block, count int) {
	im.block, im.origin, im.start = block, block.Addr(), block.Addr()
	im.next = im.start + uintptr(count)*im.stride
}

// addAttribs copies vertices into a form that stores more attributes. Those take their current values.
func (im *Immediate) addAttribs(to, from []fixed.Vec4, set fixed.AttribSet) {
	for len(to) > 0 {
		for a := range set.All() {
			if im.stored.Has(a) {
				to[0], from = from[0], from[1:]
			} else {
				to[0] = im.current[a]
			}
			to = to[1:]
		}
	}
}
