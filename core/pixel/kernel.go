package pixel

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
)

// A kernelKey is all that a conversion's code depends on.
type kernelKey struct {
	dst, src         Layout
	dstSwap, srcSwap uint8
	group            Group // what is converted
	kept             Group // what dst holds besides
	options          Options
}

var kernels jit.Cache[kernelKey, *jit.Kernel]

func newKernelKey(dst, src *View, options Options) kernelKey {
	// The pipeline knows no colour spaces: sRGB is decoded only by sampling (GL 2.1, 3.8.15).
	k := kernelKey{dst: dst.Layout.Linear(), src: src.Layout.Linear(), dstSwap: dst.swap, srcSwap: src.swap, group: src.Group}
	if k.group&(Depths|Stencils) != 0 {
		k.group, k.kept = src.Group&dst.Group, dst.Group&^src.Group
	}
	k.dst, k.src = k.dst.signedLike(k.src), k.src.signedLike(k.dst)
	if options&Unreplicated != 0 {
		k.src = k.src.unreplicated()
	}
	if !k.dst.isUnorm() {
		k.options |= options & Clamp
	}
	if k.dst != k.dst.unreplicated() {
		k.options |= options & SumLuminance
	}
	return k
}

// signedLike makes signed client data follow the rule of a signed texture at the other end, under which
// every texel has an exact client value.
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

// unreplicated returns the layout in which a field serves only the first of its components.
func (l Layout) unreplicated() Layout {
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
	return k.dst == k.src && k.dstSwap == k.srcSwap && k.options == 0 && k.kept == 0 && !clampsDepth
}

// keptBits returns the bits of a destination pixel that the conversion must leave alone.
func (k *kernelKey) keptBits() (words [4]uint32) {
	for group, c := range [...]int{Depths: Depth, Stencils: Stencil} {
		if f := k.dst.Fields[c]; k.kept != 0 && k.kept == Group(group) {
			words[f.Word()] = f.Mask()
		}
	}
	return words
}

func compile(k kernelKey) *jit.Kernel {
	return compileRows("pixels", k.dst, k.src, func(b *ir.Builder, to, from ir.Span) {
		out := k.convert(swapBytes(k.src.Load(from), k.srcSwap))
		if k.kept != 0 {
			for i, old := range k.dst.Load(to) {
				if old.Valid() {
					out[i] = out[i].Merge(old, b.Args().Int(unsafe.Offsetof(rowArgs{}.keep)+4*uintptr(i)))
				}
			}
		}
		k.dst.Store(to, swapBytes(out, k.dstSwap))
	})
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

func (k *kernelKey) convert(in Words) (out Words) {
	if k.group == Colors {
		return k.dst.Encode(k.color(in))
	}
	for i := range out {
		out[i] = in[0].Builder().Int(0)
	}
	if k.group&Depths != 0 {
		out = k.dst.Fields[Depth].Insert(out, k.depth(in))
	}
	if k.group&Stencils != 0 {
		out = k.dst.Fields[Stencil].Insert(out, k.stencil(in))
	}
	return out
}

func (k *kernelKey) color(in Words) Color {
	c := k.src.Decode(in)
	if k.options&SumLuminance != 0 {
		v := c.Vec4()
		v[Red] = v[Red].Add(v[Green]).Add(v[Blue])
		c = Wide(v)
	}
	if k.options&Clamp != 0 {
		c = c.Saturate()
	}
	return c
}

// depth returns the bits of the destination's depth field.
func (k *kernelKey) depth(in Words) ir.Int {
	from, to := k.src.Fields[Depth], k.dst.Fields[Depth]
	if from.Encoding == Unorm && to.Encoding == Unorm && to.Bits <= 2*from.Bits {
		return rescale(from.Raw(in), int(from.Bits), int(to.Bits))
	}
	return to.Quantize(from.Decode(in).Saturate())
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
func (k *kernelKey) stencil(in Words) ir.Int {
	from, to := k.src.Fields[Stencil], k.dst.Fields[Stencil]
	index := from.Raw(in)
	if from.Encoding == Float {
		index = from.Decode(in).RoundToInt()
	}
	switch to.Encoding {
	case Float:
		return to.Quantize(index.ToFloat())
	case Signed:
		return index.Field(0, int(to.Bits)-1)
	}
	return index
}
