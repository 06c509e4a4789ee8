package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
	"glint/core/texture"
)

// BuildFragment writes a fragment stage whose storage is at f.Uniforms, given a key for each sampler.
// It sets the colours and the depth that the shader writes, none of them clamped.
func (s *Stage) BuildFragment(f *shader.Fragment, keys []texture.Key) {
	l := newLowerer(s, f.B, f.Uniforms)
	l.relevant = f.Live.AnyInQuad()
	texels := map[ir.Vec4]pixel.Color{} // so that one which is output as it is need not become floats
	l.sample = func(sampler int, request texture.Lookup) ir.Vec4 {
		texel := l.texel(sampler, keys, request)
		texels[texel.Vec4()] = texel
		return texel.Vec4()
	}
	l.run(func(v *tree.Variable) operation.Value { return s.fragmentInput(v, f) })
	l.outputs(func(v *tree.Variable, value operation.Value) {
		if v.Name == "gl_FragDepth" {
			f.Depth = value[0]
			return
		}
		for buffer := range v.UsedType().Words / 4 {
			color := ir.Vec4(value[4*buffer:])
			if f.Colors[buffer] = texels[color]; !f.Narrow || !f.Colors[buffer].Valid() {
				f.Colors[buffer] = pixel.Wide(color)
			}
		}
	})
	if discarded := l.word(discardedSlot).Is(1); discarded != f.B.Bool(false) {
		f.Discard(discarded)
	}
}

// fragmentInput returns the value that a global starts with.
func (s *Stage) fragmentInput(v *tree.Variable, f *shader.Fragment) operation.Value {
	coord, pointCoord := f.Coord, f.PointCoord
	switch {
	case v.Name == "gl_FragCoord":
		return coord[:]
	case v.Name == "gl_FragDepth":
		return coord[2:3]
	case v.Name == "gl_PointCoord":
		return pointCoord[:2]
	case v.Name == "gl_FrontFacing":
		return operation.Value{operation.Bool(f.FrontFacing)}
	case v.Qualifier != tree.Varying:
		return nil
	}
	value, interpolate := operation.Zero(f.B, v.Type.Words), f.Varying
	if v.Centroid {
		interpolate = f.Centroid
	}
	s.route(v, func(word int, slot shader.Slot, component int) { value[word] = interpolate(slot)[component] })
	return value
}
