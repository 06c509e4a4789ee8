package geometry

import "glint/core/mem"

// Copying every element between the least and the greatest that a draw uses is the faster way, until
// there are this many for each vertex drawn.
const maxSpread = 64

// maxDenseStride is the greatest stride at which the bytes between a client array's elements are copied with
// them. It is below the size of a page, so those bytes exist.
const maxDenseStride = 2048

// gather is the snapshot of a draw whose elements are far apart.
// It copies each array's element for each vertex of the runs in turn, and renumbers the runs to suit.
func (s *Snapshotter) gather(d *Draw, f *VertexInput, runs []Run, sources []source, total int) {
	list := numberList{numbers: mem.Slice[uint32](s.arena.Alloc(mem.ArraySize(int64(total), 4)), total)[:0]}
	for _, r := range runs {
		list.add(f, r.First, r.Count)
	}
	for i := range d.Arrays {
		if size := int(d.Arrays[i].Layout.Size); size != 0 {
			sources[i] = sources[i].gather(s.arena, size, list.numbers)
			f.limitReach(&sources[i])
		}
	}
	next := 0
	for i, r := range runs {
		runs[i].First = next
		next += r.Count
	}
	f.indices, f.base, f.ids = Indices{}, 0, mem.Addr(&list.numbers[0])
}

// gatherFar serves a batch that has vertices more than 4 GiB into an array, where a kernel's offsets do not
// reach. It returns sources with copies of the numbered vertices alone, and renumbers those to suit.
func (b *Batch) gatherFar(seg *Segment, numbers []uint32) (sources uintptr) {
	sizes := &seg.Kernel.elementSizes
	sources = b.Arena.Alloc(len(sizes) * mem.SizeOf[source]())
	for i, size := range sizes {
		if offset := uintptr(i * mem.SizeOf[source]()); size != 0 {
			*mem.At[source](sources + offset) = mem.At[source](seg.sources+offset).gather(&b.Arena, int(size), numbers)
		}
	}
	for i := range numbers {
		numbers[i] = uint32(i)
	}
	return sources
}

// gather returns a source whose element i is a copy of that for numbers[i]. An element has size bytes.
func (from *source) gather(arena *mem.Arena, size int, numbers []uint32) source {
	if from.stride == 0 || from.divisor != 0 { // its elements do not go by the vertex
		return *from
	}
	bytes := mem.ArraySize(int64(len(numbers)), size)
	addr := arena.Alloc(bytes)
	to := mem.Bytes(addr, bytes)
	for _, number := range numbers {
		element := from.addr + uintptr(min(number-from.first, from.last))*uintptr(from.stride)
		copy(to, mem.Bytes(element, size))
		to = to[size:]
	}
	return source{addr: addr, stride: int32(size), last: uint32(len(numbers) - 1)}
}

func vertexCount(runs []Run) (total int64) {
	for _, r := range runs {
		total += int64(r.Count)
	}
	return total
}
