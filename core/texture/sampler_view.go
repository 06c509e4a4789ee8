package texture

import (
	"slices"
	"sync"
	"sync/atomic"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
)

// MaxLODBias is the most that biases, all added up, change the level of detail.
const MaxLODBias = 16

// MaxAnisotropy is the most samples that one anisotropic lookup takes.
const MaxAnisotropy = 16

// A Key is everything about a texture that the code to sample it depends on.
// The zero Key is an incomplete texture, which gives opaque black.
type Key struct {
	wrap        [3]wrapMode
	layout      pixel.Layout // with the depth mode and swizzle applied
	target      Target
	border      uint8
	minLinear   bool
	magLinear   bool
	mipmap      mipmapMode
	lateSwitch  bool // magnify up to a level of detail of ½ (GL 2.1, 3.8.9)
	anisotropic bool
	compare     uint8 // 1 for GL_NEVER and so on, or 0
}

type mipmapMode uint8

const (
	baseLevel mipmapMode = iota
	nearestLevel
	twoLevels
)

// Compares reports whether the texture compares depths rather than returning them.
func (k Key) Compares() bool { return k.compare != 0 }

// Target returns the kind of texture.
func (k Key) Target() Target { return k.target }

// A descriptor holds the numbers that sampling reads. A levelDescriptor for each face of each sampled
// level follows it.
type descriptor struct {
	borderColor    [4]float32
	minLOD, maxLOD float32
	bias           float32
	lastLevel      float32 // counted from the base level
	maxAnisotropy  float32
	_              [7]float32
}

type levelDescriptor struct {
	addr   uintptr
	stride [2]int32 // of rows and slices
	axes   [3]axisDescriptor
}

// An axisDescriptor is a level's size without its border, in each form that sampling wants.
type axisDescriptor struct {
	size      float32
	fixedSize float32 // size·2¹⁶
	fixedLast float32 // (size - 1)·2¹⁶
	last      int32
}

// A View is a complete texture as it was at one moment: queued draws sample it while the texture
// itself moves on. It holds the texels until its last reference is released.
type View struct {
	Key Key

	descriptor *mem.Block
	texels     []*mem.Block
	refs       atomic.Int32
}

var spareViews = sync.Pool{New: func() any { return new(View) }}

// newView returns a view of a complete texture, with one reference.
func newView(o *Object) (*View, error) {
	faces, p := o.Target.Faces(), &o.parameters
	count := (o.last - o.first + 1) * faces
	block, err := mem.AllocDirty(mem.SizeOf[descriptor]() + count*mem.SizeOf[levelDescriptor]())
	if err != nil {
		return nil, err
	}
	v, base := spareViews.Get().(*View), o.Level(0, o.first)
	v.Key, v.descriptor = newKey(o.Target, p, base, o.last > o.first), block
	v.refs.Store(1)
	*mem.At[descriptor](block.Addr()) = descriptor{
		borderColor: borderColor(p, base), minLOD: p.MinLOD, maxLOD: p.MaxLOD, bias: p.LODBias,
		lastLevel: float32(o.last - o.first), maxAnisotropy: min(p.MaxAnisotropy, MaxAnisotropy),
	}
	levels := mem.Slice[levelDescriptor](block.Addr()+uintptr(mem.SizeOf[descriptor]()), count)
	for i := range levels {
		l := o.Level(i%faces, o.first+i/faces)
		levels[i] = describe(l, o.Target.Dims())
		l.Texels.Block.Retain()
		v.texels = append(v.texels, l.Texels.Block)
	}
	return v, nil
}

func describe(l *Level, dims int) levelDescriptor {
	d := levelDescriptor{addr: l.Texels.Addr, stride: [2]int32{int32(l.Texels.RowStride), int32(l.Texels.SliceStride)}}
	for i, n := range l.Interior(dims) {
		d.axes[i] = axisDescriptor{float32(n), float32(n) * fixedOne, float32(n-1) * fixedOne, int32(n - 1)}
	}
	return d
}

func newKey(target Target, p *Parameters, base *Level, manyLevels bool) Key {
	k := Key{
		layout: base.Texels.Layout, target: target, border: uint8(base.Border),
		minLinear: p.MinFilter == enum.LINEAR || p.MinFilter == enum.LINEAR_MIPMAP_NEAREST || p.MinFilter == enum.LINEAR_MIPMAP_LINEAR,
		magLinear: p.MagFilter == enum.LINEAR,
	}
	k.lateSwitch = k.magLinear && !k.minLinear && p.Mipmapped()
	k.anisotropic = p.MaxAnisotropy > 1 && target.Dims() > 1 && p.MinFilter != enum.NEAREST
	if manyLevels {
		if k.mipmap = twoLevels; p.MinFilter == enum.NEAREST_MIPMAP_NEAREST || p.MinFilter == enum.LINEAR_MIPMAP_NEAREST {
			k.mipmap = nearestLevel
		}
	}
	for i := range target.Dims() {
		k.wrap[i] = wrapModeOf(p.Wrap[i])
	}
	if isDepth(base) && p.CompareMode == enum.COMPARE_R_TO_TEXTURE {
		k.compare = uint8(p.CompareFunc-enum.NEVER) + 1
	}
	fields := k.layout.Fields
	if fields[pixel.Alpha].Encoding == pixel.Absent {
		fields[pixel.Alpha].Encoding = pixel.One
	}
	for i := range fields[:pixel.Alpha] {
		if fields[i].Encoding == pixel.Absent {
			fields[i].Encoding = pixel.Zero
		}
	}
	k.layout.Fields = arrange(p, base, fields, pixel.Field{Encoding: pixel.Zero}, pixel.Field{Encoding: pixel.One})
	return k
}

func isDepth(l *Level) bool {
	return l.Format.Base == enum.DEPTH_COMPONENT || l.Format.Base == enum.DEPTH_STENCIL
}

// arrange applies a texture's depth mode (GL 2.1, 3.8.14) and then its swizzle to a texel's components.
func arrange[T any](p *Parameters, base *Level, texel [4]T, zero, one T) (arranged [4]T) {
	if d := texel[pixel.Depth]; isDepth(base) {
		switch p.DepthMode {
		case enum.INTENSITY:
			texel = [4]T{d, d, d, d}
		case enum.ALPHA:
			texel = [4]T{zero, zero, zero, d}
		case enum.RED:
			texel = [4]T{d, zero, zero, one}
		default:
			texel = [4]T{d, d, d, one}
		}
	}
	for i, from := range p.Swizzle {
		switch from {
		case enum.ZERO:
			arranged[i] = zero
		case enum.ONE:
			arranged[i] = one
		default:
			arranged[i] = texel[from-enum.RED]
		}
	}
	return arranged
}

// borderColor returns the border colour as a texel of the texture's format would give it (GL 2.1, 3.8.8).
func borderColor(p *Parameters, base *Level) [4]float32 {
	var texel [4]float32
	layout := &base.Texels.Layout
	for i, f := range layout.Fields {
		x := p.BorderColor[slices.Index(layout.Fields[:], f)]
		switch {
		case f.Bits == 0:
			x = layout.Constant(i)
		case f.Encoding == pixel.Snorm:
			x = max(-1, min(x, 1))
		case f.Encoding == pixel.SharedExponent || f.Encoding == pixel.Float && f.Bits < 16:
			x = max(0, x)
		case f.Encoding != pixel.Float:
			x = max(0, min(x, 1))
		}
		texel[i] = x
	}
	return arrange(p, base, texel, 0, 1)
}

// Addr returns the address that Sample needs.
func (v *View) Addr() uintptr { return v.descriptor.Addr() }

// Retain adds a reference.
func (v *View) Retain() { v.refs.Add(1) }

// Release drops a reference. It does nothing to a nil view.
func (v *View) Release() {
	if v == nil || v.refs.Add(-1) != 0 {
		return
	}
	v.descriptor.Release()
	for _, block := range v.texels {
		block.Release()
	}
	v.texels = v.texels[:0]
	spareViews.Put(v)
}
