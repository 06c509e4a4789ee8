package geometry

import "glint/core/mem"

// Copying every element between the least and the greatest that a draw uses is the faster way, until
// there are this many for each vertex drawn.
const maxSpread = 64

// gather is the snapshot of a draw whose indices are far apart.
// It copies each array's element for each vertex of the runs in turn, and renumbers the runs to suit.
func (s *Snapshotter) gather(d *Draw, f *VertexInput, runs []Run, sources []source, total int) {
	list := numberList{numbers: mem.Slice[uint32](s.arena.Alloc(mem.ArraySize(int64(total), 4)), total)[:0]}
	for _, r := range runs {
		list.add(f, r.First, r.Count)
	}
	for i := range d.Arrays {
		size, from := int(d.Arrays[i].Layout.Size), sources[i]
		if size == 0 || from.stride == 0 {
			continue
		}
		bytes := mem.ArraySize(int64(total), size)
		sources[i] = source{addr: s.arena.Alloc(bytes), stride: int32(size), last: uint32(total - 1)}
		to := mem.Bytes(sources[i].addr, bytes)
		for _, number := range list.numbers {
			element := from.addr + uintptr(min(number, from.last))*uintptr(from.stride)
			copy(to, mem.Bytes(element, size))
			to = to[size:]
		}
	}
	next := 0
	for i, r := range runs {
		runs[i].First = next
		next += r.Count
	}
	f.indices, f.base = Indices{}, 0
}

func vertexCount(runs []Run) (total int64) {
	for _, r := range runs {
		total += int64(r.Count)
	}
	return total
}
