package geometry

import (
	"math"

	"glint/core/mem"
)

// A VertexInput is a draw's vertex data, in memory that lasts until its batches have been processed.
type VertexInput struct {
	sources uintptr // a source for each array
	indices Indices
	base    uint32  // is added to each index
	reach   uint32  // the greatest vertex number that a kernel can fetch from the sources: see gatherFar
	ids     uintptr // if the snapshot has renumbered the vertices, a uint32 for each with its number in the draw
}

// isFar reports whether some of a source's elements lie beyond a kernel's 32-bit offsets.
func (from *source) isFar() bool { return uint64(from.last)*uint64(from.stride) > math.MaxUint32 }

// limitReach lowers the reach to suit a source.
func (f *VertexInput) limitReach(from *source) {
	if from.isFar() {
		f.reach = min(f.reach, math.MaxUint32/uint32(from.stride))
	}
}

// A Snapshotter makes draws independent of the program's memory. The zero Snapshotter is ready to use.
type Snapshotter struct {
	arena        *mem.Arena
	runs         []Run
	blocks       []*mem.Block
	clientArrays []int // the attributes whose arrays have yet to be copied
	sparse       bool  // one of those has a stride over maxDenseStride
}

// WholeRuns returns a draw's runs, cut at restarts, to whole primitives and to the indices that exist. A run of
// more than a batch is also cut to the vertices that exist, which bounds its time by the size of its data.
func (s *Snapshotter) WholeRuns(d *Draw) []Run {
	s.runs = s.runs[:0]
	for _, r := range d.Runs {
		if d.Indices.Block != nil || r.Count > MaxBatchWeight {
			r.Count = min(r.Count, d.extent()-r.First)
		}
		for d.Restart.Enabled && d.Indices.Size != 0 && r.Count > 0 {
			n := d.Indices.countBefore(d.Restart.Index, r.First, r.Count)
			s.addWhole(Run{r.Mode, r.FirstID, r.First, n})
			r.First, r.Count = r.First+n+1, r.Count-n-1
			if m := &modes[r.Mode]; n >= m.least {
				r.FirstID += uint32(m.primitives(n))
			}
		}
		s.addWhole(r)
	}
	return s.runs
}

func (s *Snapshotter) addWhole(r Run) {
	r.Count = modes[r.Mode].whole(r.Count)
	if r.Count > 0 {
		s.runs = append(s.runs, r)
	}
}

// Snapshot fills in a draw's vertex input, given its WholeRuns, which it may renumber. It copies client arrays
// to the arena. Buffers stay where they are: it returns their blocks, some perhaps more than once, for the
// caller to hold. That slice is valid until the next call.
func (s *Snapshotter) Snapshot(arena *mem.Arena, d *Draw, runs []Run, f *VertexInput) []*mem.Block {
	s.arena, s.blocks = arena, s.blocks[:0]
	f.sources = arena.Alloc(len(d.Arrays) * mem.SizeOf[source]())
	f.indices, f.base, f.reach, f.ids = d.Indices, uint32(d.BaseVertex), math.MaxUint32, 0
	sources := mem.Slice[source](f.sources, len(d.Arrays))
	s.clientArrays, s.sparse = s.clientArrays[:0], false
	for i := range d.Arrays {
		a := &d.Arrays[i]
		switch {
		case a.Layout.Size == 0:
		case a.Divisor != 0:
			sources[i] = s.instancedSource(a, d.Instances)
		case a.Block != nil:
			s.setBlockSource(&sources[i], a)
			f.limitReach(&sources[i])
		case a.Stride == 0:
			sources[i] = source{addr: store(s.arena, mem.Bytes(a.Addr, int(a.Layout.Size)))}
		default:
			sources[i] = source{addr: a.Addr, stride: int32(a.Stride), last: math.MaxUint32}
			s.clientArrays = append(s.clientArrays, i)
			s.sparse = s.sparse || a.Stride > maxDenseStride
		}
	}
	if d.Indices.Block != nil {
		s.blocks = append(s.blocks, d.Indices.Block)
	} else if d.Indices.Size != 0 {
		f.indices.Addr = s.copyIndices(&d.Indices, runs)
	}
	if len(s.clientArrays) > 0 {
		s.copyArrays(d, f, runs, sources)
	}
	return s.blocks
}

// setBlockSource makes a source read an array in a buffer. One that has no whole element there reads zeros.
// Like Array.Set, it works in place.
func (s *Snapshotter) setBlockSource(from *source, a *Array) {
	room := bytesFrom(a.Block, a.Addr) - int(a.Layout.Size)
	if room < 0 {
		var zeros [32]byte // the largest element: four doubles
		*from = source{addr: store(s.arena, zeros[:])}
		return
	}
	s.blocks = append(s.blocks, a.Block)
	from.addr, from.stride, from.first, from.divisor = a.Addr, int32(a.Stride), 0, 0
	from.last = uint32(min(Strides(uint64(room), uint32(max(a.Stride, 1))), math.MaxUint32))
}

// copyIndices copies the runs' indices end to end, and moves the runs with them.
func (s *Snapshotter) copyIndices(x *Indices, runs []Run) uintptr {
	addr, next := s.arena.Alloc(mem.ArraySize(vertexCount(runs), x.Size)), 0
	for i, r := range runs {
		copy(mem.Bytes(addr+uintptr(next*x.Size), r.Count*x.Size), mem.Bytes(x.Addr+uintptr(r.First*x.Size), r.Count*x.Size))
		runs[i].First = next
		next += r.Count
	}
	return addr
}

// copyArrays copies the elements of the client arrays, from the first that is used to the last.
// Interleaved arrays share one copy.
func (s *Snapshotter) copyArrays(d *Draw, f *VertexInput, runs []Run, sources []source) {
	lo, hi := uint32(math.MaxUint32), uint32(0)
	for _, r := range runs {
		least, greatest := f.indices.bounds(r.First, r.Count)
		lo, hi = min(lo, least), max(hi, greatest)
	}
	if total := vertexCount(runs); int64(hi-lo) > maxSpread*total || s.sparse {
		s.gather(d, f, runs, sources, int(total))
		return
	}
	first, last := int(lo)+d.BaseVertex, int64(hi-lo)
	for len(s.clientArrays) > 0 {
		lead := &d.Arrays[s.clientArrays[0]]
		start, end := lead.Addr, lead.Addr
		interleaved := func(a *Array) bool {
			return a.Stride == lead.Stride && max(a.Addr, lead.Addr)-min(a.Addr, lead.Addr) < uintptr(lead.Stride)
		}
		for _, i := range s.clientArrays {
			if a := &d.Arrays[i]; interleaved(a) {
				start, end = min(start, a.Addr), max(end, a.Addr+uintptr(a.Layout.Size))
			}
		}
		copied := store(s.arena, mem.Bytes(start+uintptr(first*lead.Stride), mem.ArraySize(last, lead.Stride)+int(end-start)))
		rest := s.clientArrays[:0]
		for _, i := range s.clientArrays {
			if a := &d.Arrays[i]; interleaved(a) {
				sources[i] = source{addr: copied + (a.Addr - start), stride: int32(a.Stride), first: uint32(first), last: uint32(last)}
				f.limitReach(&sources[i])
			} else {
				rest = append(rest, i)
			}
		}
		s.clientArrays = rest
	}
}

// store returns the address of a copy of some data.
func store(arena *mem.Arena, data []byte) uintptr {
	addr := arena.Alloc(len(data))
	copy(mem.Bytes(addr, len(data)), data)
	return addr
}
