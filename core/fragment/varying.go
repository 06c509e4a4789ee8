package fragment

import (
	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

// varying returns each fragment's value of a varying. It is the shader's Interpolator.
func (s *fragmentBlock) varying(v shader.Varying, unorm16 bool) pixel.Color {
	interpolation := v.Interpolation.Resolve(s.flat)
	switch {
	case s.picture == ColorPicture && v.Slot == shader.Color0:
		return s.pictureLayout.Decode(s.picturePixel())
	case s.spriteSlots.Has(v.Slot):
		return pixel.FromFloats(s.pointCoord())
	case interpolation == shader.Flat:
		return s.constant(v.Slot, geometry.ProvokingVertex, unorm16)
	case s.isBox():
		return s.constant(v.Slot, 0, unorm16)
	}

	at, interpolate := s.at, s.perspective
	if v.Centroid && s.multisample {
		at = s.centroid()
	}
	if interpolation == shader.NoPerspective {
		interpolate = s.noPerspective
	}
	// Scaling the vertices' values is done once for the record, and saves scaling each fragment's.
	scaledBy := func(k float32) ir.Vec4 {
		return interpolate(at, func(t setup, vertex int) ir.Vec4 { return t.varying(vertex, v.Slot).Scale(s.b.Float(k)) })
	}
	c := pixel.FromFloats(scaledBy(1))
	if unorm16 {
		return c.Unorm16From(scaledBy(pixel.FullScale))
	}
	return c
}

// constant returns one vertex's varying, bit for bit. Any conversion to unorm16 is done once for the record.
func (s *fragmentBlock) constant(slot shader.Slot, vertex int, unorm16 bool) pixel.Color {
	c := compute(s, func(t setup) pixel.Color {
		c := pixel.FromFloats(t.varying(vertex, slot))
		if unorm16 {
			return c.Unorm16().WithBytes()
		}
		return c
	})
	return c.Relay(s.read)
}

// varying returns a vertex's varying for the face that shows. Components that the shader does not need are zero.
func (t setup) varying(vertex int, slot shader.Slot) ir.Vec4 {
	layout := t.Shader.Layout(t.twoSided)
	load := func(slot shader.Slot, index int) ir.Float {
		if word, found := layout.Find(slot, index); found {
			return t.float(vertex, geometry.VaryingOffset(word))
		}
		return t.b.Float(0)
	}
	var v ir.Vec4
	for i := range v {
		v[i] = load(slot, i)
		if back, exists := slot.Back(); exists && t.twoSided {
			v[i] = ir.Select(t.low.Negative(), load(back, i), v[i]) // the top bit is geometry.BackFacing
		}
	}
	return v
}
