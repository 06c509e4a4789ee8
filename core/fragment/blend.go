package fragment

import (
	"unsafe"

	"glint/core/enum"
	"glint/core/ir"
	"glint/core/pixel"
)

// allComponents is the colour mask that leaves nothing out.
var allComponents = [4]bool{true, true, true, true}

// writeColors blends a block's colours into each colour buffer (GL 2.1, 4.1.8 to 4.2.2).
func (s *fragmentBlock) writeColors(out *outputs, visible []ir.Mask) {
	for buffer := range out.encoded {
		layout, mask := s.layout(buffer), s.colorMasks().Of(buffer)
		var writable [4]uint32
		for c, field := range layout.Fields {
			if layout.Stores(c) && mask[c] {
				writable[field.Word()] |= field.Mask()
			}
		}
		if writable == [4]uint32{} {
			continue
		}
		for sample, m := range visible {
			pixels := s.pixels(buffer, sample)
			old := layout.Load(pixels)
			words := s.combine(buffer, out, old)
			if mask != allComponents {
				for i := range layout.Words() {
					words[i] = old[i].Merge(words[i], s.b.Uint(writable[i]))
				}
			}
			layout.Store(pixels, where(m, words, old))
		}
	}
}

// combine returns the pixel that a fragment and the pixel already in a buffer make.
func (s *fragmentBlock) combine(buffer int, out *outputs, old pixel.Words) pixel.Words {
	layout, words := s.layout(buffer), out.encoded[buffer]
	switch {
	case s.Ops.LogicOp != 0:
		if encodingOf(layout) == pixel.Float { // logical operations do not apply (ARB_color_buffer_float)
			return words
		}
		for i := range layout.Words() {
			words[i] = logicOp(s.Ops.LogicOp, words[i], old[i])
		}
		return words
	case s.Ops.Blend != Blend{} && s.Ops.Unblended>>buffer&1 == 0:
		constant := pixel.FromFloats(s.uniforms().Vec4(unsafe.Offsetof(Uniforms{}.blendColor)))
		x := blender{src: out.sources[buffer], second: out.second, dst: layout.Decode(old), constant: clampFor(layout, constant)}
		if s.Ops.Blend.RGB == s.Ops.Blend.Alpha {
			return layout.Encode(x.blend(s.Ops.Blend.RGB))
		}
		return layout.Encode(x.blend(s.Ops.Blend.RGB).WithAlpha(x.blend(s.Ops.Blend.Alpha)))
	}
	return words
}

// encodingOf returns how a colour buffer stores its components, which is the same for all.
func encodingOf(layout pixel.Layout) pixel.Encoding {
	if layout.Has(pixel.Red) {
		return layout.Fields[pixel.Red].Encoding
	}
	return layout.Fields[pixel.Alpha].Encoding
}

// clampFor clamps a colour to the range of a fixed-point buffer.
func clampFor(layout pixel.Layout, c pixel.Color) pixel.Color {
	encoding := encodingOf(layout)
	switch {
	case layout.IsBytes():
		return c.Unorm16()
	case encoding == pixel.Float:
		return c
	case encoding == pixel.Snorm:
		return pixel.FromFloats(c.Vec4().Map(func(x ir.Float) ir.Float { return x.Abs().Saturate().FlipSign(x) }))
	}
	return c.Saturate()
}

// A blender has the four colours that blending can read.
type blender struct{ src, second, dst, constant pixel.Color }

// blend is GL 2.1, table 4.1.
func (x blender) blend(f BlendFunc) pixel.Color {
	src, dst := x.src.Mul(x.factor(f.Src)), x.dst.Mul(x.factor(f.Dst))
	switch f.Equation {
	case enum.FUNC_SUBTRACT:
		return src.Sub(dst)
	case enum.FUNC_REVERSE_SUBTRACT:
		return dst.Sub(src)
	case enum.MIN:
		return x.src.Min(x.dst)
	case enum.MAX:
		return x.src.Max(x.dst)
	}
	return src.Add(dst)
}

// factor is GL 3.3, table 4.2.
func (x blender) factor(name enum.Enum) pixel.Color {
	b := x.src.Vec4()[0].Builder()
	switch name {
	case enum.ZERO:
		return pixel.Gray(b.Float(0), x.src)
	case enum.ONE:
		return pixel.Gray(b.Float(1), x.src)
	case enum.SRC_COLOR:
		return x.src
	case enum.DST_COLOR:
		return x.dst
	case enum.CONSTANT_COLOR:
		return x.constant
	case enum.SRC_ALPHA:
		return x.src.Alpha()
	case enum.DST_ALPHA:
		return x.dst.Alpha()
	case enum.CONSTANT_ALPHA:
		return x.constant.Alpha()
	case enum.SRC1_COLOR:
		return x.second
	case enum.SRC1_ALPHA:
		return x.second.Alpha()
	case enum.ONE_MINUS_SRC1_ALPHA:
		return x.second.Alpha().OneMinus()
	case enum.SRC_ALPHA_SATURATE:
		return x.src.Alpha().Min(x.dst.Alpha().OneMinus()).WithAlpha(x.factor(enum.ONE))
	}
	return x.factor(name - 1).OneMinus() // each other GL_ONE_MINUS_ factor follows its opposite
}

// logicOp is GL 2.1, table 4.3. The low four bits of each operation's constant are its truth table.
func logicOp(op enum.Enum, s, d ir.Int) ir.Int {
	result := s.Builder().Int(0)
	for i, term := range [4]ir.Int{s.And(d), s.AndNot(d), d.AndNot(s), s.Or(d).Not()} {
		if op>>i&1 != 0 {
			result = result.Or(term)
		}
	}
	return result
}
