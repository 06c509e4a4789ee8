package texture

import (
	"glint/core/enum"
	"glint/core/ir"
	"glint/core/pixel"
)

// mixFloats filters each component by itself, in floats.
func (s *sampler) mixFloats(f *footprint) pixel.Color {
	var v ir.Vec4
	for c := range v {
		v[c] = s.b.Float(s.layout.Constant(c))
		if s.layout.Has(c) {
			v[c] = s.mixComponent(f, c)
		}
	}
	return pixel.FromFloats(v)
}

func (s *sampler) mixComponent(f *footprint, c int) ir.Float {
	field, border := s.layout.Fields[c], s.borderColor().Vec4()[c]
	// Fixed-point texels are mixed as the integers that they are, so that only the result needs scaling.
	read, unscaled := field, isShortUnorm(field) && !s.Compares()
	if unscaled {
		read.Encoding, border = pixel.Uint, border.Times(float32(field.Max()))
	}
	tap := func(row, i int) ir.Float {
		if s.Compares() {
			return s.comparison(c, f.words[row][i], f.outside(row, i))
		}
		return ir.Select(f.outside(row, i), border, read.Decode(f.words[row][i]))
	}
	lerp := func(x, y ir.Float, weight ir.Int) ir.Float {
		t := weight.Field(0, 16).ToFloat().Times(1.0 / fixedOne)
		if field.Encoding != pixel.Float || s.Compares() {
			return x.Lerp(y, t)
		}
		return ir.Select(t.Gt(s.b.Float(0)), x.Lerp(y, t), x) // A texel of no weight must not count, even if it is infinite.
	}
	mixed := mixRows(f, func(row int) ir.Float { return lerp(tap(row, 0), tap(row, 1), f.across.weight) }, lerp)
	if unscaled {
		return field.Normalize(mixed)
	}
	return mixed
}

// isShortUnorm reports whether a field is Unorm, and a float holds each of its integers exactly.
func isShortUnorm(f pixel.Field) bool { return f.Encoding == pixel.Unorm && f.Bits <= 24 }

// comparison returns 1 where the reference passes the test against a component's depth, and 0 elsewhere.
// Against a fixed-point depth it is rounded as a fragment's would be, so it equals the depth that it would write.
func (s *sampler) comparison(c int, w pixel.Words, outside ir.Mask) ir.Float {
	field, border, function := s.layout.Fields[c], s.borderColor().Vec4()[c], enum.NEVER+enum.Enum(s.compare-1)
	depth := ir.Select(outside, border, field.Decode(w))
	var passes ir.Mask
	switch {
	case isShortUnorm(field):
		passes = pixel.Compare(function, field.Quantize(s.reference), ir.Select(outside, field.Quantize(border), field.Raw(w)))
	case field.Encoding == pixel.Unorm:
		passes = pixel.Compare(function, s.reference.Saturate(), depth)
	default: // Only a fixed-point format clamps the reference (GL 3.3, 3.8.16).
		passes = pixel.Compare(function, s.reference, depth)
	}
	return ir.Select(passes, s.b.Float(1), s.b.Float(0))
}
