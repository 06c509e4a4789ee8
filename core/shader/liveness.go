package shader

import (
	"fmt"
	"slices"

	"glint/core/ir"
	"glint/core/pixel"
)

// shortShader is the most instructions of a shader that does little more than pass on a colour.
const shortShader = 32

// analyze learns which components of which varyings the shader's outputs depend on, and what else it does.
// It builds the shader into a program that is never run, in which every input is a load of its own and every
// output is stored, and asks the builder which of the loads are live.
func (s *FragmentShader) analyze() {
	b := ir.NewBuilder(s.name)
	unknown := func() (v ir.Vec4) {
		for i := range v {
			v[i] = b.Args().Run(4).Load(0, 4).AsFloat()
		}
		return v
	}
	f := &Fragment{
		B: b, Uniforms: b.Args(), Coord: unknown(), PointCoord: unknown(),
		Live: unknown()[0].Bits().Negative(), FrontFacing: unknown()[0].Bits().Negative(),
	}
	var inputs []input
	discarded := s.Build(f, func(v Varying, _ bool) pixel.Color {
		value := unknown()
		inputs = append(inputs, input{v, value})
		if !slices.Contains(s.inputs, v) {
			s.inputs = append(s.inputs, v)
		}
		return pixel.FromFloats(value)
	})

	outputs := []ir.Float{f.Depth, ir.Select(discarded, b.Float(1), b.Float(0))}
	for _, c := range append(f.Colors[:], f.Second) {
		v := c.Vec4()
		outputs = append(outputs, v[:]...)
	}
	for _, x := range outputs {
		if x.Valid() {
			b.Args().Run(4).Store(0, 4, x.Bits())
		}
	}

	s.oneSided = liveLayout(inputs, b.Needs())
	s.twoSided = s.oneSided.withBackFaces()
	s.reads = s.oneSided.Slots()
	for i, c := range f.Colors {
		s.colors[i] = c.Valid() || !f.Separate
	}
	s.discards = discarded != b.Bool(false)
	s.writesDepth = f.Depth.Valid()
	s.length = len(b.Finish().Insts)
}

// An input is one read of a varying, with the loads that stand in for it.
type input struct {
	Varying
	value ir.Vec4
}

// liveLayout returns the layout of those components of the inputs that are live.
func liveLayout(inputs []input, isLive func(ir.Float) bool) (l Layout) {
	for _, in := range inputs {
		row := &l.rows[in.Slot]
		for index, x := range in.value {
			if !isLive(x) {
				continue
			}
			if row.components != 0 && row.interpolation != in.Interpolation {
				panic(fmt.Sprintf("shader: slot %d is interpolated in two ways", in.Slot))
			}
			row.components |= 1 << index
			row.interpolation = in.Interpolation
		}
	}
	return l
}
