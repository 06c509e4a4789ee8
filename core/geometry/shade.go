package geometry

import (
	"math"
	"slices"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// A cornerList has the shaded vertex for each corner of some pieces. Several corners may share one.
type cornerList struct {
	indices        []uint32
	base, stride   uintptr // of the shaded vertices
	instanceStride uintptr // from those of one instance to those of the next
}

func (c *cornerList) address(index uint32) uintptr { return c.base + uintptr(index)*c.stride }

func (c *cornerList) at(i int) *ShadedVertex { return mem.At[ShadedVertex](c.address(c.indices[i])) }

// shade runs the vertex kernel for a segment's pieces, in each of its instances, and says where the
// first one's vertices are. It leaves the indices of all the pieces' corners in b.corners.
func (b *Batch) shade(shaded *cornerList, seg *Segment, pieces []piece, scratch *jit.Scratch) {
	code := seg.Kernel.Code()
	list := numberList{numbers: b.corners[:0], least: math.MaxUint32}
	for i := range pieces {
		p := &pieces[i]
		if p.repeatsFanCenter() {
			list.add(&seg.VertexInput, p.origin, 1)
		}
		before, after := p.neighbours()
		list.add(&seg.VertexInput, p.first-before, before+p.count+after)
		if p.closesLoop() {
			list.add(&seg.VertexInput, p.origin, 1)
		}
	}
	b.corners = list.numbers
	numbers, first := b.choose(&list, seg.indices.Size != 0)
	sources, isFar := seg.sources, list.greatest > seg.reach
	renumbered := seg.Kernel.readsID && (isFar || seg.ids != 0)
	if renumbered {
		b.ids = seg.appendIDs(b.ids[:0], numbers)
	}
	if isFar {
		sources = b.gatherFar(seg, numbers)
	}

	each := len(numbers)
	numbers = repeat(numbers, seg.instances())

	// The kernel shades whole vectors. What it writes past the last vertex is given back at once.
	count, stride := len(numbers), seg.Kernel.format.stride
	padded := (count + ir.MaxLanes - 1) &^ (ir.MaxLanes - 1)
	out := b.Arena.Alloc(padded * int(stride))
	b.Arena.Shrink((padded - count) * int(stride))
	b.toShade = append(numbers, make([]uint32, ir.MaxLanes)...)
	instances := 4 * uintptr(len(b.toShade))
	if seg.Kernel.readsInstance {
		b.toShade = appendInstances(b.toShade, seg, each)
	}
	var ids uintptr
	if renumbered {
		ids = 4 * uintptr(len(b.toShade))
		b.ids = repeat(b.ids, seg.instances())
		b.toShade = append(append(b.toShade, b.ids...), make([]uint32, ir.MaxLanes)...)
	}
	start := mem.Addr(&b.toShade[0])
	b.args = vertexArgs{
		numbers: start, end: start + 4*uintptr(count), instances: instances, ids: ids, out: out, stride: stride,
		sources: sources, uniforms: seg.Uniforms, viewport: seg.Raster.view,
	}
	jit.Run(code, &b.args, scratch)
	shaded.base, shaded.stride, shaded.instanceStride = out-uintptr(first)*stride, stride, uintptr(each)*stride
}

// appendIDs appends the gl_VertexID of each of some vertices.
func (f *VertexInput) appendIDs(ids, numbers []uint32) []uint32 {
	for _, n := range numbers {
		if f.ids != 0 {
			n = *mem.At[uint32](f.ids + 4*uintptr(n))
		}
		ids = append(ids, n)
	}
	return ids
}

// choose returns the numbers of the vertices to shade. Afterwards each of the list's numbers, less first, is an
// index into those.
//
// If the numbers lie close together, as a mesh's do, it is quicker to shade all between the least and
// the greatest than to find out which are used.
func (b *Batch) choose(list *numberList, indexed bool) (numbers []uint32, first uint32) {
	dense := uint32(len(list.numbers))
	if indexed {
		dense /= 2
	}
	if list.greatest-list.least < dense {
		return appendRange(b.toShade[:0], list.least, int(list.greatest-list.least)+1), list.least
	}
	return merge(b.toShade[:0], list.numbers), 0
}

// merge lists the distinct vertex numbers, and replaces each number by its index in that list. Like a
// GPU's vertex cache, it remembers one number for each value of the low bits, so some may be listed twice.
func merge(distinct, numbers []uint32) []uint32 {
	var seen [2048]uint16
	for i, n := range numbers {
		slot := &seen[n%uint32(len(seen))]
		if int(*slot) >= len(distinct) || distinct[*slot] != n {
			*slot = uint16(len(distinct))
			distinct = append(distinct, n)
		}
		numbers[i] = uint32(*slot)
	}
	return distinct
}

// This does not compile unless merge's indices fit in 16 bits. A piece overshoots a batch's capacity by a few
// vertices, and may repeat one of its run's, so a batch has well under twice as many corners as its capacity.
const _ uint16 = 2 * MaxBatchWeight

// A numberList is numbers of vertices, with their bounds.
type numberList struct {
	numbers         []uint32
	least, greatest uint32
}

// add appends the numbers of a draw's vertices at count positions from first on.
func (l *numberList) add(f *VertexInput, first, count int) {
	p := f.indices.Addr + uintptr(first*f.indices.Size)
	switch f.indices.Size {
	case 1:
		addIndices(l, mem.Slice[uint8](p, count), f.base)
	case 2:
		addIndices(l, mem.Slice[uint16](p, count), f.base)
	case 4:
		addIndices(l, mem.Slice[uint32](p, count), f.base)
	default:
		l.numbers = appendRange(l.numbers, uint32(first), count)
		l.least, l.greatest = min(l.least, uint32(first)), max(l.greatest, uint32(first+count-1))
	}
}

func addIndices[T uint8 | uint16 | uint32](l *numberList, indices []T, base uint32) {
	n, least, greatest := len(l.numbers), l.least, l.greatest
	l.numbers = slices.Grow(l.numbers, len(indices))[:n+len(indices)]
	added := l.numbers[n:][:len(indices)]
	for i, index := range indices {
		number := uint32(index) + base
		added[i] = number
		least, greatest = min(least, number), max(greatest, number)
	}
	l.least, l.greatest = least, greatest
}

func appendRange(numbers []uint32, first uint32, count int) []uint32 {
	numbers = slices.Grow(numbers, count)[:len(numbers)+count]
	added := numbers[len(numbers)-count:]
	for i := range added {
		added[i] = first + uint32(i)
	}
	return numbers
}
