package geometry

import (
	"math"
	"slices"

	"glint/core/ir"
	"glint/core/mem"
)

// The instances of a small mesh share a segment, so its indices are read once for each batch, and one run of the
// vertex kernel shades them all with full vectors. Each instance of a large mesh is cut up like any other draw.

func (s *Segment) instances() int { return 1 + s.repeats }

// AddInstances adds whole instances of some runs, from the segment's on, to a batch that is not full. It adds at
// most some, and returns how many. That is 0 if one is too large to be worth repeating.
func (b *Batch) AddInstances(seg *Segment, runs []Run, most int) int {
	weight := vertexCount(runs) * int64(seg.vertexWeight())
	if 2*weight > int64(b.Capacity) {
		return 0
	}
	each := int(weight)
	n := min(most, (b.Capacity-b.weight+each-1)/each)
	b.BeginDraw()
	for _, r := range runs {
		whole := Split(r)
		whole.take(b.newPiece(seg), r.Count)
	}
	b.segments[len(b.segments)-1].repeats = n - 1
	b.weight += n * each
	return n
}

// repeat returns a list that has some numbers n times over. It uses their memory.
func repeat(numbers []uint32, n int) []uint32 {
	each := len(numbers)
	numbers = slices.Grow(numbers, (n-1)*each)[:n*each]
	for done := each; done < len(numbers); done *= 2 {
		copy(numbers[done:], numbers[:done])
	}
	return numbers
}

// appendInstances appends the number of each of a segment's instances once for each of its vertices, and then padding.
func appendInstances(list []uint32, seg *Segment, vertices int) []uint32 {
	for i := range seg.instances() {
		for range vertices {
			list = append(list, uint32(seg.Instance+i))
		}
	}
	return append(list, make([]uint32, ir.MaxLanes)...)
}

// instancedSource returns the source for an array that has a divisor (ARB_instanced_arrays). It packs the elements
// that are used if they are in client memory, or beyond a kernel's 32-bit offsets.
func (s *Snapshotter) instancedSource(a *Array, instances int) source {
	from := source{addr: a.Addr, stride: int32(a.Stride), last: math.MaxUint32}
	if a.Block != nil {
		s.setBlockSource(&from, a)
	}
	from.divisor = int32(min(a.Divisor, math.MaxInt32)) // no instance has so high a number
	from.last = min(from.last, uint32(max(instances-1, 0))/a.Divisor)
	if a.Block != nil && !from.isFar() {
		return from
	}
	packed, size := from, int(a.Layout.Size)
	packed.stride = int32(size)
	if packed.isFar() {
		panic(mem.ErrExhausted)
	}
	count := int(from.last) + 1
	packed.addr = s.arena.Alloc(count * size)
	to := mem.Bytes(packed.addr, count*size)
	if a.Stride == size {
		copy(to, mem.Bytes(from.addr, len(to)))
		return packed
	}
	for i := range count {
		copy(to[i*size:], mem.Bytes(from.addr+uintptr(i*a.Stride), size))
	}
	return packed
}
