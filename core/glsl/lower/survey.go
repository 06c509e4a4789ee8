package lower

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/tree"
	"glint/core/ir"
	"glint/core/texture"
)

// A Survey is what a trial run, whose code is thrown away, finds out about a stage.
type Survey struct {
	State  map[int]bool              // the words of built-in state in the storage that it reads
	Inputs map[*tree.Variable][]bool // for each word of an input, whether an output depends on it
}

// Survey needs only the stage's Offsets and Samplers. It stops with source.Fail if the stage is too large.
func (s *Stage) Survey() *Survey {
	b := ir.NewBuilder("survey")
	outside := b.Args().Run(wordSize)
	unknown := func(words int) operation.Value {
		v := make(operation.Value, words)
		for i := range v {
			v[i] = outside.Load(0, wordSize).AsFloat()
		}
		return v
	}
	keep := func(_ *tree.Variable, v operation.Value) {
		for _, x := range v {
			outside.Store(0, wordSize, x.Bits())
		}
	}
	l := newLowerer(s, b, b.Args())
	l.survey = &Survey{State: map[int]bool{}, Inputs: map[*tree.Variable][]bool{}}
	l.sample = func(_ int, request texture.Lookup) ir.Vec4 { return ir.Vec4(unknown(4)).Scale(dependOn(request)) }
	inputs := map[*tree.Variable]operation.Value{}
	l.run(func(v *tree.Variable) operation.Value {
		if v.Builtin || v.Qualifier != tree.Plain {
			l.spend(v.Type.Words)
			inputs[v] = unknown(v.Type.Words)
		}
		return inputs[v]
	})
	l.outputs(keep)
	keep(nil, l.values[discardedSlot])
	needs := b.Needs()
	for v, value := range inputs {
		for _, x := range value {
			l.survey.Inputs[v] = append(l.survey.Inputs[v], needs(x))
		}
	}
	return l.survey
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

// noteRead notes the words that a place can be, in a variable that starts at some word of the storage.
func (s *Survey) noteRead(start int, p place) {
	for i := range p.t.Words {
		s.State[start+p.word(i)] = true
		for _, shift := range p.shifts {
			s.State[start+p.word(i)+shift] = true
		}
	}
}
