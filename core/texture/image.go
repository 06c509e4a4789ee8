package texture

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
)

// An image is what a filter knows of the level and face that each lane reads.
type image interface {
	origin() (base ir.Scalar, offset ir.Int) // The first texel is at their sum.
	stride(axis int) ir.Int                  // the bytes from one row (axis 1) or slice (axis 2) to the next
	axis(i int) axis
}

// An axis is an axisDescriptor in each lane.
type axis struct {
	size, fixedSize, fixedLast ir.Float
	last                       ir.Int
}

// A sharedImage is the address of the levelDescriptor that all lanes read.
type sharedImage struct{ ir.Scalar }

// image returns the image with an index.
func (s *sampler) image(index ir.Scalar) sharedImage {
	return sharedImage{s.descriptor.Add(index.Times(mem.SizeOf[levelDescriptor]())).Plus(mem.SizeOf[descriptorHeader]())}
}

func (s *sampler) baseImage() sharedImage { return s.image(s.b.Scalar(0)) }

func (m sharedImage) origin() (ir.Scalar, ir.Int) {
	return m.Pointer(unsafe.Offsetof(levelDescriptor{}.addr)), m.Builder().Int(0)
}

func (m sharedImage) stride(axis int) ir.Int {
	return m.Int(unsafe.Offsetof(levelDescriptor{}.stride) + 4*uintptr(axis-1))
}

func (m sharedImage) axis(i int) axis {
	var f axisDescriptor
	at := m.Plus(int(unsafe.Offsetof(levelDescriptor{}.axes)) + i*mem.SizeOf[axisDescriptor]())
	return axis{
		at.Float(unsafe.Offsetof(f.size)), at.Float(unsafe.Offsetof(f.fixedSize)), at.Float(unsafe.Offsetof(f.fixedLast)),
		at.Int(unsafe.Offsetof(f.last)),
	}
}

// laneImages are an image for each lane, of a texture that is not scattered.
type laneImages struct {
	*sampler
	level ir.Int
	words [4]ir.Int // the start and the strides of the levelDescriptor
}

// images returns the image with each lane's index.
func (s *sampler) images(index ir.Int) laneImages {
	at := index.Times(mem.SizeOf[levelDescriptor]())
	return laneImages{s, s.levelOf(index), s.baseImage().GatherFour(at, unsafe.Offsetof(levelDescriptor{}.start))}
}

// levelOf returns the level of the image with an index, counted from the base.
func (s *sampler) levelOf(index ir.Int) ir.Int {
	switch {
	case s.mipmap == baseLevel:
		return s.b.Int(0)
	case s.target == TargetCube:
		return index.Times(43).Shr(8) // This divides by 6 any index below 128.
	}
	return index
}

func (m laneImages) origin() (ir.Scalar, ir.Int) {
	return m.descriptor.Pointer(unsafe.Offsetof(descriptorHeader{}.lowest)), m.words[0]
}

func (m laneImages) stride(axis int) ir.Int { return m.words[axis] }

func (m laneImages) axis(i int) axis {
	n := m.extent(m.level, i)
	fixedSize := n.ToFloat().Times(fixedOne)
	return axis{n.ToFloat(), fixedSize, fixedSize.Plus(-fixedOne), n.Plus(-1)}
}

// extent returns the number of texels or layers along an axis of a level, counted from the base.
func (s *sampler) extent(level ir.Int, i int) ir.Int {
	n := s.baseImage().axis(i).last.Plus(1)
	if i < s.target.Dims() {
		return n.ShrBy(level).Max(s.b.Int(1))
	}
	return n
}
