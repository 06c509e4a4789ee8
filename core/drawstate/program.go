package drawstate

import (
	"slices"
	"unsafe"

	"glint/core/program"
	"glint/core/scene"
	"glint/core/shader"
	"glint/core/texture"
)

// An Instance is a program as one context runs it. Contexts share a program's code, but each has its own
// copy of the default uniform block, into which it puts its state and its textures.
type Instance struct {
	Program      *program.Program // or nil
	DefaultBlock []uint32         // followed by room for program.ClipState

	descriptors []*texture.Descriptor // for each sampler, or nil; the instance holds a reference to each
	stateInputs Dirty                 // what the built-in state in the block depends on
	inputs      Dirty                 // what the whole block depends on
	changed     Dirty                 // those of inputs that the present validation has renewed
	stale       bool                  // the block may lack any state
}

// Programs holds the instance that each stage runs, or nil for fixed function.
type Programs [shader.NumStages]*Instance

// samplerInputs is the state that decides which texture a sampler reads, and how.
const samplerInputs = DirtyTexture | DirtyTexEnv | DirtySamplers

// Load makes the instance run a program whose default uniform block holds some words.
func (in *Instance) Load(p *program.Program, block []uint32) {
	in.ReleaseTextures()
	in.Program, in.stale = p, true
	in.DefaultBlock = slices.Grow(append(in.DefaultBlock[:0], block...), program.ClipWords)[:len(block)+program.ClipWords]
	in.descriptors = slices.Grow(in.descriptors[:0], len(p.Samplers))[:len(p.Samplers)]
	in.stateInputs = inputsOf(p.State.Items)
	in.inputs = in.stateInputs | DirtyUniforms
	if len(p.Samplers) > 0 {
		in.inputs |= samplerInputs
	}
}

// Unload makes the instance run no program.
func (in *Instance) Unload() {
	in.ReleaseTextures()
	in.Program = nil
}

// ReleaseTextures drops the references that the instance holds for its next draw.
func (in *Instance) ReleaseTextures() {
	for i, descriptor := range in.descriptors {
		descriptor.Release()
		in.descriptors[i] = nil
	}
}

// bytes returns the first words of the block.
func (in *Instance) bytes(words int) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(in.DefaultBlock))), words*program.WordSize)
}

// HasProgram reports whether a stage runs a program instead of the fixed function.
func (d *Draw) HasProgram(stage shader.Stage) bool { return d.programs[stage] != nil }

func (d *Draw) chooseStages(Dirty) (outputs Dirty, err error) {
	programs, err := d.bindings.ChoosePrograms()
	if err != nil {
		return 0, err
	}
	d.Unsettled = 0
	for stage, in := range &programs {
		if (in == nil) != (d.programs[stage] == nil) {
			outputs = dirtyStages
		}
		if in != nil {
			in.stale = true
			d.Unsettled |= in.stateInputs & DirtyMaterial
		}
	}
	d.programs = programs
	if outputs != 0 {
		// The scene's shaders may be those of programs, so the fixed-function stages must install theirs again.
		d.vertex.stage, d.fragment.stage = nil, nil
		d.Scene.VertexInputs.Resources = d.Scene.VertexInputs.Resources[:0]
	}
	return outputs, nil
}

// installers hand the scene the shader and the inputs of each stage that runs a program. They return what
// that changes for later steps.
var installers = [shader.NumStages]func(d *Draw, in *Instance, changed Dirty) Dirty{
	shader.VertexStage:   (*Draw).installVertexProgram,
	shader.FragmentStage: (*Draw).installFragmentProgram,
}

func (d *Draw) updatePrograms(changed Dirty) (outputs Dirty, err error) {
	var filled *Instance // neighbouring stages of one program share a block
	for stage, in := range &d.programs {
		if in == nil {
			continue
		}
		if in != filled {
			if err := d.fillBlock(in, changed); err != nil {
				return outputs, err
			}
			filled = in
		}
		outputs |= installers[stage](d, in, changed)
	}
	return outputs, nil
}

// fillBlock puts the state and the textures that have changed into an instance's default uniform block.
func (d *Draw) fillBlock(in *Instance, changed Dirty) error {
	in.changed = changed & in.inputs
	if in.stale {
		in.changed = DirtyAll
	}
	if in.changed&samplerInputs != 0 {
		if err := d.fillSamplers(in); err != nil {
			return err
		}
	}
	if in.changed&in.stateInputs != 0 {
		d.copyState(in.DefaultBlock, in.Program.State.List, in.changed)
	}
	in.stale = false
	return nil
}

// fillSamplers finds the texture of each sampler. Enables make no difference to it (GL 2.1, 3.11.2).
func (d *Draw) fillSamplers(in *Instance) error {
	if err := in.Program.CheckSamplers(in.DefaultBlock); err != nil {
		return err
	}
	in.ReleaseTextures()
	for i, s := range in.Program.Samplers {
		descriptor, err := d.bindings.SamplerTexture(int(in.DefaultBlock[s.Unit]), s.Target)
		if err != nil {
			return err
		}
		if descriptor != nil {
			in.descriptors[i] = descriptor
			*(*uintptr)(unsafe.Pointer(&in.DefaultBlock[s.Descriptor])) = descriptor.Addr()
		}
	}
	return nil
}

// variant returns a stage's code for a key and for the textures that it samples, which become the
// resources of its inputs.
func (d *Draw) variant(in *Instance, stage shader.Stage, key program.Key, inputs *scene.Inputs) *program.Variant {
	d.textureKeys, inputs.Resources = d.textureKeys[:0], inputs.Resources[:0]
	for _, i := range in.Program.Stages[stage].Samplers {
		if descriptor := in.descriptors[i]; descriptor != nil {
			d.textureKeys = append(d.textureKeys, descriptor.Key)
			inputs.Resources = append(inputs.Resources, descriptor)
		} else {
			d.textureKeys = append(d.textureKeys, texture.Key{})
		}
	}
	return in.Program.Variant(stage, key, d.textureKeys)
}

func (d *Draw) installVertexProgram(in *Instance, changed Dirty) Dirty {
	s := &d.Scene
	var clipPlanes [shader.MaxClipPlanes]bool
	if in.Program.Stages[shader.VertexStage].Clips {
		clipPlanes = d.state.Transform.Clipping
	}
	if in.changed&samplerInputs != 0 || changed&(DirtyRaster|DirtyTransform|DirtyClamping) != 0 {
		key := program.Key{
			ClipPlanes: clipPlanes, EdgeFlags: d.state.Polygon.UsesEdgeFlags(),
			PointSize: d.state.VertexProgram.PointSize, ClampColor: d.clampsVertexColor(),
		}
		code := d.variant(in, shader.VertexStage, key, &s.VertexInputs).Vertex
		d.setVertexShader(code.Shader, code.Reads)
	}
	words, blockChanged := len(in.Program.DefaultBlock), in.changed != 0
	if clipPlanes != [shader.MaxClipPlanes]bool{} {
		if (in.changed|changed)&inputsOf(program.ClipState.Items) != 0 {
			d.copyState(in.DefaultBlock[words:], program.ClipState.List, DirtyAll)
			blockChanged = true
		}
		words += program.ClipWords
	}
	if blockChanged {
		s.VertexInputs.Uniforms = in.bytes(words)
		s.Changed |= scene.VertexInputsChanged
	}
	return 0
}

func (d *Draw) installFragmentProgram(in *Instance, changed Dirty) (outputs Dirty) {
	s := &d.Scene
	if in.changed&samplerInputs != 0 || changed&DirtyClamping != 0 {
		key := program.Key{ClampColor: d.clampsFragmentColor()}
		outputs = d.setFragmentShader(d.variant(in, shader.FragmentStage, key, &s.FragmentInputs).Fragment)
	}
	if in.changed != 0 {
		s.FragmentInputs.Uniforms = in.bytes(len(in.Program.DefaultBlock))
		s.Changed |= scene.FragmentInputsChanged
	}
	return outputs
}
