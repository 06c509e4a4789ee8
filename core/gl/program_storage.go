package gl

import (
	"cmp"
	"slices"
	"unsafe"

	"glint/core/arb"
	"glint/core/program"
	"glint/core/texture"
)

// A loadedProgram is a program with the sources of its state looked up. It never changes.
type loadedProgram struct {
	*program.Program
	state, clipState stateCopies
	inputs           dirtyBits // what its storage depends on
}

func loadProgram(p *program.Program) *loadedProgram {
	l := &loadedProgram{Program: p, state: newStateCopies(p.State), clipState: newStateCopies(p.ClipState())}
	if l.inputs = l.state.inputs | dirtyUniforms; len(p.Samplers) > 0 {
		l.inputs |= samplerInputs
	}
	return l
}

// An instance is a program as one context runs it. Contexts share a program's code, but not the storage,
// into which each puts its own state.
type instance struct {
	*loadedProgram
	words   []uint32
	views   []*texture.Descriptor // for each sampler, or nil; it holds a reference to each
	changed dirtyBits             // the inputs of its stages that the present validation has renewed
	fresh   bool                  // the storage lacks all state
}

// load makes the instance run a program, or none, whose storage starts with the given words.
func (in *instance) load(p *loadedProgram, words []uint32) {
	in.dropViews()
	in.loadedProgram, in.fresh = p, true
	if p != nil {
		in.words = slices.Grow(append(in.words[:0], words...), program.ClipWords)[:len(words)+program.ClipWords]
		in.views = slices.Grow(in.views[:0], len(p.Samplers))[:len(p.Samplers)]
	}
}

func (in *instance) dropViews() {
	for i, view := range in.views {
		view.Release()
		in.views[i] = nil
	}
}

func (p *programState) dropViews() {
	p.glsl.dropViews()
	p.arb[arb.Fragment].dropViews()
}

// bytes returns the first words of the storage.
func (in *instance) bytes(words int) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(in.words))), words*program.WordSize)
}

const samplerInputs = dirtyTexture | dirtyTexEnv | dirtySamplers

// fillStorage puts into a storage the state and the textures that have changed.
func (c *Context) fillStorage(in *instance, dirty dirtyBits) error {
	in.changed = dirty & in.inputs
	if in.fresh {
		in.changed = dirtyAll
	}
	if in.changed&samplerInputs != 0 {
		if err := c.fillViews(in); err != nil {
			return err
		}
	}
	in.state.fill(c, in.words, in.changed)
	in.fresh = false
	return nil
}

// fillViews finds the texture of each sampler. Enables make no difference to it (GL 2.1, 3.11.2).
func (c *Context) fillViews(in *instance) (err error) {
	if err := checkSamplers(in.Samplers, in.words); err != nil {
		return err
	}
	in.dropViews()
	for i, s := range in.Samplers {
		unit := in.words[s.Unit]
		if in.views[i], err = c.programDescriptor(int(unit), s.Target); err != nil {
			return err
		}
		if in.views[i] != nil {
			*(*uintptr)(unsafe.Pointer(&in.words[s.View])) = in.views[i].Addr()
		}
	}
	return nil
}

// checkSamplers checks that the samplers of each unit have one type (GL 2.1, 2.15.4).
func checkSamplers(samplers []program.Sampler, words []uint32) error {
	for i, s := range samplers {
		for _, other := range samplers[:i] {
			if (s.Target != other.Target || s.Shadow != other.Shadow) && words[s.Unit] == words[other.Unit] {
				return invalidOperation("samplers of different types use texture unit %d", words[s.Unit])
			}
		}
	}
	return nil
}

// stateCopies are the copies that give a storage its built-in state.
type stateCopies struct {
	list   []stateCopy // with those from one value together
	inputs dirtyBits
}

type stateCopy struct {
	*builtIn
	program.State
}

func newStateCopies(state []program.State) (s stateCopies) {
	for _, piece := range state {
		from := builtIns()[piece.Name]
		s.list, s.inputs = append(s.list, stateCopy{from, piece}), s.inputs|from.inputs
	}
	slices.SortFunc(s.list, func(a, b stateCopy) int { return cmp.Or(cmp.Compare(a.Name, b.Name), a.Index-b.Index) })
	return s
}

// fill copies the state that has changed.
func (s *stateCopies) fill(c *Context, storage []uint32, changed dirtyBits) {
	if s.inputs&changed == 0 {
		return
	}
	var last *stateCopy
	var value []float32
	for i := range s.list {
		piece := &s.list[i]
		if piece.inputs&changed == 0 {
			continue
		}
		if last == nil || last.builtIn != piece.builtIn || last.Index != piece.Index {
			last, value = piece, piece.read(c, piece.Index)
		}
		to := unsafe.Slice((*float32)(unsafe.Pointer(&storage[piece.Offset])), piece.Words)
		clear(to[copy(to, value[min(piece.First, len(value)):]):])
	}
}
