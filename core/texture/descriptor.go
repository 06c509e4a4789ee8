package texture

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"glint/core/api"
	"glint/core/mem"
	"glint/core/pixel"
)

// A descriptorHeader starts the memory that a kernel reads. A levelDescriptor for each face of each
// readable level follows it.
type descriptorHeader struct {
	borderColor    [4]float32
	minLOD, maxLOD float32
	bias           float32
	lastLevel      float32 // counted from the base level
	maxAnisotropy  float32
	lowest         uintptr // the least address of any image
}

type levelDescriptor struct {
	addr   uintptr
	start  uint32   // addr less the header's lowest, unless the texture is scattered
	stride [2]int32 // of rows and slices, which one load gets together with start
	axes   [3]axisDescriptor
}

// An axisDescriptor is a level's size without its border, in each form that sampling wants.
type axisDescriptor struct {
	size      float32
	fixedSize float32 // size·2¹⁶
	fixedLast float32 // (size - 1)·2¹⁶
	last      int32
}

// A Descriptor is what a kernel samples: a complete texture and a sampler state, as they were at one
// moment. Queued draws read it while the texture itself moves on. It holds the texels until its last
// reference is released.
type Descriptor struct {
	Key Key

	sampler SamplerState
	memory  *mem.Block // a descriptorHeader, and the levelDescriptors
	texels  []*mem.Block
	refs    atomic.Int32
}

var spareDescriptors = sync.Pool{New: func() any { return new(Descriptor) }}

// newDescriptor returns a descriptor with one reference.
func newDescriptor(o *Object, s *SamplerState) (*Descriptor, error) {
	view, first, last := &o.parameters.View, o.BaseLevel(), o.lastReadable(s)
	count := (last - first + 1) * o.faces
	block, err := mem.AllocDirty(mem.SizeOf[descriptorHeader]() + count*mem.SizeOf[levelDescriptor]())
	if err != nil {
		return nil, err
	}
	d, base := spareDescriptors.Get().(*Descriptor), o.Level(0, first)
	var inBuffer Level
	if o.Target == TargetBuffer {
		inBuffer = o.attached.level()
		base = &inBuffer
	}
	d.Key, d.sampler, d.memory = newKey(o.Target, view, s, base, last > first), *s, block
	d.refs.Store(1)
	*mem.At[descriptorHeader](block.Addr()) = descriptorHeader{
		borderColor: borderColor(view, s, base), minLOD: s.MinLOD, maxLOD: s.MaxLOD, bias: s.LODBias,
		lastLevel: float32(last - first), maxAnisotropy: min(s.MaxAnisotropy, api.MaxAnisotropy),
	}
	levels := mem.Slice[levelDescriptor](block.Addr()+uintptr(mem.SizeOf[descriptorHeader]()), count)
	for i := range levels {
		l := base
		if i > 0 {
			l = o.Level(i%o.faces, first+i/o.faces)
		}
		levels[i] = describe(l, o.Target.Dims())
		if l.Texels.Block != nil {
			l.Texels.Block.Retain()
			d.texels = append(d.texels, l.Texels.Block)
		}
	}
	header := mem.At[descriptorHeader](block.Addr())
	header.lowest, d.Key.scattered = locate(levels, d.texels)
	return d, nil
}

// locate gives each level its start, from the lowest address of them all. It also reports whether any of the
// blocks that hold them ends too far from there for a 32-bit offset.
func locate(levels []levelDescriptor, blocks []*mem.Block) (lowest uintptr, scattered bool) {
	lowest = levels[0].addr
	for i := range levels {
		lowest = min(lowest, levels[i].addr)
	}
	for i, block := range blocks {
		levels[i].start = uint32(levels[i].addr - lowest)
		scattered = scattered || uint64(block.Addr()-lowest)+uint64(block.Size()) > 1<<32
	}
	return lowest, scattered
}

func describe(l *Level, dims int) levelDescriptor {
	d := levelDescriptor{addr: l.Texels.Addr, stride: [2]int32{int32(l.Texels.RowStride), int32(l.Texels.SliceStride)}}
	for i, n := range l.Interior(dims) {
		d.axes[i] = axisDescriptor{float32(n), float32(n) * fixedOne, float32(n-1) * fixedOne, int32(n - 1)}
	}
	return d
}

// borderColor returns the border colour as a texel of the texture's format would give it (GL 2.1, 3.8.8).
func borderColor(view *ViewState, s *SamplerState, base *Level) [4]float32 {
	var texel [4]float32
	layout := &base.Texels.Layout
	for i, f := range layout.Fields {
		from := slices.Index(layout.Fields[:], f)
		x := s.BorderColor[from]
		switch {
		case f.Bits == 0:
			x = layout.Constant(i)
		case f.Encoding == pixel.PureUint:
			x = math.Float32frombits(min(uint32(s.IntegerBorderColor[from]), f.Max()))
		case f.Encoding == pixel.PureInt:
			top := int32(f.Max() / 2)
			x = math.Float32frombits(uint32(max(^top, min(s.IntegerBorderColor[from], top))))
		case f.Encoding == pixel.Snorm:
			x = max(-1, min(x, 1))
		case f.Encoding == pixel.SharedExponent || f.Encoding == pixel.Float && f.Bits < 16:
			x = max(0, x)
		case f.Encoding != pixel.Float:
			x = max(0, min(x, 1))
		}
		texel[i] = x
	}
	one := float32(1)
	if layout.IsInteger() {
		one = math.Float32frombits(1)
	}
	return arrange(view, base, texel, 0, one)
}

// Addr returns the address that Sample needs.
func (d *Descriptor) Addr() uintptr { return d.memory.Addr() }

// Blocks returns the images that the descriptor refers to.
func (d *Descriptor) Blocks() []*mem.Block { return d.texels }

// Retain adds a reference.
func (d *Descriptor) Retain() { d.refs.Add(1) }

// Release drops a reference. It does nothing to a nil descriptor.
func (d *Descriptor) Release() {
	if d == nil || d.refs.Add(-1) != 0 {
		return
	}
	d.memory.Release()
	for _, block := range d.texels {
		block.Release()
	}
	d.texels = d.texels[:0]
	spareDescriptors.Put(d)
}
