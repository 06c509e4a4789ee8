package pixel

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
)

// A kernelKey is all that a conversion's code depends on.
type kernelKey struct {
	stages           stages
	dst, src         Layout
	tables           [3]Layout // those that are looked up in
	dstSwap, srcSwap uint8
	group            Group // what is converted
	kept             Group // what dst holds besides
	options          Options
}

var kernels jit.Cache[kernelKey, *jit.Kernel]

func newKernelKey(dst *View, p *partial, options Options) kernelKey {
	src := &p.src
	// The pipeline knows no colour spaces: sRGB is decoded only by sampling (GL 2.1, 3.8.15).
	k := kernelKey{dst: dst.Layout.Linear(), src: src.Layout.Linear(), dstSwap: dst.swap, srcSwap: src.swap}
	k.stages, k.group, k.options = p.stages, src.Group, options&Counts
	for point := range k.tables {
		if k.stages&(tableStage<<point) != 0 {
			k.tables[point] = p.transfer.Tables[point].Layout.Linear()
		}
	}
	if k.group&(Depths|Stencils) != 0 {
		k.group, k.kept = src.Group&dst.Group, dst.Group&^src.Group
	}
	k.dst, k.src = k.dst.signedLike(k.src), k.src.signedLike(k.dst)
	if options&Unreplicated != 0 {
		k.src = k.src.Unreplicated()
	}
	if !k.dst.isUnorm() && k.group != Integers {
		k.options |= options & Clamp
	}
	if k.dst != k.dst.Unreplicated() {
		k.options |= options & SumLuminance
	}
	return k
}

// signedLike returns the layout with its Signed fields read as Snorm, if the other end of the conversion is a
// Snorm texture. Every texel then has an exact client value.
func (l Layout) signedLike(other Layout) Layout {
	if other.uses(Snorm) {
		for c, f := range l.Fields {
			if f.Encoding == Signed {
				l.Fields[c].Encoding = Snorm
			}
		}
	}
	return l
}

func (l Layout) uses(e Encoding) bool {
	return l.Fields[Red].Encoding == e || l.Fields[Green].Encoding == e || l.Fields[Blue].Encoding == e || l.Fields[Alpha].Encoding == e
}

func (l Layout) isUnorm() bool { return l.uses(Unorm) }

// Unreplicated returns the layout in which a field serves only the first of its components.
func (l Layout) Unreplicated() Layout {
	for c := Alpha; c > Red; c-- {
		if l.Has(c) && !l.Stores(c) {
			l.Fields[c] = Field{}
		}
	}
	return l
}

// isCopy reports whether the kernel would leave every byte that matters as it is.
func (k *kernelKey) isCopy() bool {
	clampsDepth := k.group&Depths != 0 && !k.src.isUnorm()
	return k.dst == k.src && k.dstSwap == k.srcSwap && k.stages == 0 && k.options == 0 && k.kept == 0 &&
		k.group != ColorIndices && !clampsDepth
}

func compile(k kernelKey) *jit.Kernel {
	return compileRows("pixels", k.dst, k.src, func(r rowCode) {
		t := transferCode{k.stages, &k.tables, r.uniforms.Pointer(unsafe.Offsetof(uniforms{}.transfer))}
		in, to := swapBytes(k.src.Load(k.src.run(r.src)), k.srcSwap), k.dst.run(r.dst)
		var out Words
		switch {
		case k.options&Counts != 0:
			out = k.counts(in)
		case k.group.isColor():
			out = k.dst.Encode(k.color(t, in))
		case k.group == Integers:
			out = k.dst.Encode(k.integers(in))
		case k.kept != 0:
			out = k.depthAndStencil(t, in, k.dst.Load(to))
		default:
			out = k.depthAndStencil(t, in, zeroWords(in))
		}
		k.dst.Store(to, swapBytes(out, k.dstSwap))
	})
}

func zeroWords(like Words) Words {
	zero := like[0].Builder().Int(0)
	return Words{zero, zero, zero, zero}
}

// swapBytes reverses the bytes of each datum of a size (GL 2.1, table 3.7).
func swapBytes(w Words, size uint8) Words {
	for i, x := range w {
		switch {
		case !x.Valid():
		case size == 2:
			w[i] = x.Shuffle(1, 0, 3, 2)
		case size == 4:
			w[i] = x.Shuffle(3, 2, 1, 0)
		}
	}
	return w
}

func (k *kernelKey) color(t transferCode, in Words) Color {
	c := k.src.Decode(in)
	if k.group == ColorIndices {
		c = FromFloats(t.indexedColor(t.index(k.src.Fields[Red], in)))
	}
	if k.stages != 0 {
		c = FromFloats(t.color(c.Vec4()))
	}
	if k.options&SumLuminance != 0 {
		v := c.Vec4()
		v[Red] = v[Red].Add(v[Green]).Add(v[Blue])
		c = FromFloats(v)
	}
	if k.options&Clamp != 0 {
		c = c.Saturate()
	}
	return c
}

// counts returns counts as the destination's integers or floats (GL 2.1, 6.1.9). One that is missing is 0.
func (k *kernelKey) counts(in Words) Words {
	b, out := in[0].Builder(), zeroWords(in)
	var floats ir.Vec4
	for c, to := range k.dst.Fields {
		n := b.Int(0)
		if k.src.Has(c) {
			n = k.src.Fields[c].Raw(in)
		}
		floats[c] = n.UnsignedToFloat()
		if k.dst.Stores(c) {
			out = to.Insert(out, n.MinUnsigned(b.Uint(to.maxInteger())))
		}
	}
	if k.dst.uses(Float) || k.dst.uses(SharedExponent) {
		return k.dst.Encode(FromFloats(floats))
	}
	return out
}

// maxInteger returns the largest integer that a field of a client's type holds.
func (f Field) maxInteger() uint32 {
	if f.Encoding == Signed || f.Encoding == PureInt {
		return f.Max() / 2
	}
	return f.Max()
}

// depthAndStencil returns a destination pixel with its converted fields replaced.
func (k *kernelKey) depthAndStencil(t transferCode, in, out Words) Words {
	if k.group&Depths != 0 {
		out = k.dst.Fields[Depth].Insert(out, k.depth(t, in))
	}
	if k.group&Stencils != 0 {
		out = k.dst.Fields[Stencil].Insert(out, k.stencil(t, in))
	}
	return out
}

// depth returns the bits of the destination's depth field.
func (k *kernelKey) depth(t transferCode, in Words) ir.Int {
	from, to := k.src.Fields[Depth], k.dst.Fields[Depth]
	if k.stages&depthStage == 0 && from.Encoding == Unorm && to.Encoding == Unorm && to.Bits <= 2*from.Bits {
		return rescale(from.Raw(in), int(from.Bits), int(to.Bits))
	}
	return to.Quantize(t.depth(from.Decode(in)).Saturate())
}

// rescale changes the width of a normalised integer, by at most a doubling. A float has too few bits
// to carry 24 or 32 through unharmed.
func rescale(x ir.Int, from, to int) ir.Int {
	if to >= from {
		return x.Shl(to - from).Or(x.Shr(2*from - to))
	}
	return x.Sub(x.Shr(to)).Plus(1 << (from - to - 1)).Shr(from - to)
}

// stencil returns the bits of the destination's stencil field (GL 2.1, table 4.6).
func (k *kernelKey) stencil(t transferCode, in Words) ir.Int {
	index, to := t.stencil(t.index(k.src.Fields[Stencil], in)), k.dst.Fields[Stencil]
	if to.Encoding == Float {
		return to.Quantize(index.ToFloat())
	}
	return index.And(index.Builder().Uint(to.maxInteger()))
}
