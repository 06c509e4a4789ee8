package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
	"glint/core/program"
	"glint/core/shader"
	"glint/core/texture"
)

// Liveness says which of its inputs a stage needs.
type Liveness struct {
	State  map[int]bool              // the words of built-in state in the default uniform block that it reads
	Inputs map[*tree.Variable][]bool // for each component of an input, whether an output depends on it
}

// Analyze is the liveness analysis. It writes the stage once, with unknown values for its inputs, sees what
// the outputs depend on, and throws the code away. It needs no attribute locations or varyings, and stops
// with source.Fail if the stage is too large.
func (s *Stage) Analyze() *Liveness {
	b := ir.NewBuilder("liveness")
	outside := b.Args().Run(program.WordSize)
	unknown := func(components int) operation.Value {
		v := make(operation.Value, components)
		for i := range v {
			v[i] = outside.Load(0, program.WordSize).AsFloat()
		}
		return v
	}
	keep := func(_ *tree.Variable, v operation.Value) {
		for _, x := range v {
			outside.Store(0, program.WordSize, x.Bits())
		}
	}
	l := newLowerer(s, b, b.Args())
	l.liveness = &Liveness{State: map[int]bool{}, Inputs: map[*tree.Variable][]bool{}}
	l.sample = func(_ int, request texture.Lookup) ir.Vec4 { return ir.Vec4(unknown(4)).Scale(dependOn(request)) }
	l.emit = func(bool) {
		l.outputs(keep)
		keep(nil, operation.Value{operation.Bool(l.active)})
	}
	inputs := map[*tree.Variable]operation.Value{}
	l.run(func(v *tree.Variable) operation.Value {
		if v.Builtin != nil || v.Qualifier != tree.Plain && v.Qualifier != tree.FragmentOutput {
			l.spend(v.StoredType().Components)
			inputs[v] = unknown(v.StoredType().Components)
		}
		return inputs[v]
	})
	if s.Kind != shader.GeometryStage {
		l.outputs(keep)
	}
	keep(nil, l.values[discardedSlot])
	needs := b.Needs()
	for v, value := range inputs {
		for _, x := range value {
			l.liveness.Inputs[v] = append(l.liveness.Inputs[v], needs(x))
		}
	}
	return l.liveness
}

// dependOn returns a value that is not constant, and depends on all of a request.
func dependOn(request texture.Lookup) ir.Float {
	sum := request.Coord[0].Builder().Lane().ToFloat()
	for _, v := range []ir.Vec4{request.Coord, request.DX, request.DY, {request.Bias, request.LOD}} {
		for _, x := range v {
			if x.Valid() {
				sum = sum.Add(x)
			}
		}
	}
	return sum
}

// noteRead notes every word that an lvalue can cover, in a uniform that starts at some word of the block.
func (live *Liveness) noteRead(start int, p lvalue) {
	for i := range p.t.Components {
		live.State[start+p.component(i)] = true
		for _, choice := range p.dynamicChoices {
			live.State[start+p.component(i)+choice] = true
		}
	}
}
