package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/program"
	"glint/core/shader"
	"glint/core/texture"
)

// buildFragment sets the colours and the depth that the shader writes, and discards fragments.
func (s *Stage) buildFragment(in *program.Invocation) {
	f := in.Fragment
	l := newLowerer(s, f.B, f.Uniforms)
	l.relevant = f.Live.AnyInQuad()
	// A texel that is output unchanged keeps the form in which it was sampled, and need not become floats.
	texels := map[ir.Vec4]pixel.Color{}
	l.sample = func(sampler int, request texture.Lookup) ir.Vec4 {
		texel := l.texel(sampler, in.Textures, request)
		texels[texel.Vec4()] = texel
		return texel.Vec4()
	}
	l.run(func(v *tree.Variable) operation.Value { return s.fragmentInput(v, f) })
	f.Separate = !s.Writes(tree.FragColor)
	l.outputs(func(v *tree.Variable, value operation.Value) {
		if v.Is(tree.FragDepth) {
			f.Depth = value[0]
			return
		}
		element, length := v.UsedType().Elements()
		for i := range length {
			output, color := &f.Colors[s.Locations[v]+i], f.B.Vec4(0, 0, 0, 1)
			if v == s.SecondColor {
				output = &f.Second
			}
			if element.IsInteger() {
				color[3] = f.B.Int(1).AsFloat()
			}
			copy(color[:element.Components], value[i*element.Components:])
			*output = texels[color]
			if !f.Unorm16 || !output.Valid() || element.IsInteger() {
				*output = pixel.FromFloats(color)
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
	case v.Is(tree.FragCoord):
		return coord[:]
	case v.Is(tree.FragDepth):
		return coord[2:3]
	case v.Is(tree.PointCoord):
		return pointCoord[:2]
	case v.Is(tree.FrontFacing):
		return operation.Value{operation.Bool(f.FrontFacing)}
	case v.Qualifier != tree.VaryingIn:
		return nil
	}
	value := operation.Zero(f.B, v.StoredType().Components)
	var slot ir.Vec4
	for i, route := range s.Varyings[v] {
		if i == 0 || route.Varying != s.Varyings[v][i-1].Varying {
			slot = f.Input(route.Varying)
		}
		value[route.Index] = slot[route.Component]
	}
	return value
}
