package drawstate

import (
	"slices"
	"unsafe"

	"glint/core/fixed"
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
	buffers     []scene.UniformBuffer // for each uniform block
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
	in.buffers = slices.Grow(in.buffers[:0], len(p.UniformBuffers))[:len(p.UniformBuffers)]
	in.stateInputs = inputsOf(p.State.Items)
	in.inputs = in.stateInputs | DirtyUniforms | DirtyVertexUniforms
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
	d.Unsettled, d.always, d.IgnoresPosition = 0, 0, false
	for stage, in := range &programs {
		if (in == nil) != (d.programs[stage] == nil) {
			outputs = dirtyStages
		}
		if in != nil {
			in.stale = true
			d.Unsettled |= in.stateInputs & DirtyMaterial
			if len(in.buffers) > 0 {
				d.always = DirtyUniformBuffers
			}
		}
	}
	d.programs = programs
	if outputs != 0 {
		// The scene's shaders may be those of programs, so the fixed-function stages must install theirs again.
		d.vertex.stage, d.fragment.stage = nil, nil
		d.Scene.VertexInputs.Resources = d.Scene.VertexInputs.Resources[:0]
		d.Scene.VertexInputs.Buffers, d.Scene.FragmentInputs.Buffers = nil, nil
		d.Scene.Changed |= store(&d.Scene.GeometryShader, nil, scene.ShadersChanged)
	}
	return outputs, nil
}

func (d *Draw) updatePrograms(changed Dirty) (outputs Dirty, err error) {
	vertex, fragment := d.programs[shader.VertexStage], d.programs[shader.FragmentStage]
	if vertex != nil {
		if err := d.fillBlock(vertex, changed); err != nil {
			return 0, err
		}
		d.installVertexStages(vertex, changed)
	}
	if fragment == nil {
		return 0, nil
	}
	if fragment != vertex { // the stages of one program share a block
		if err := d.fillBlock(fragment, changed); err != nil {
			return 0, err
		}
	}
	return d.installFragmentProgram(fragment, changed), nil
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
	d.fillBuffers(in)
	in.stale = false
	return nil
}

// fillBuffers finds what the buffer of each uniform block holds now.
func (d *Draw) fillBuffers(in *Instance) {
	for i := range in.buffers {
		block := &in.Program.UniformBuffers[i]
		now := scene.UniformBuffer{Binding: int(in.DefaultBlock[block.Binding]), Address: program.At(block.Address), Size: block.Size}
		now.Data, now.Version = d.bindings.UniformBuffer(now.Binding)
		now.Data = now.Data[:min(len(now.Data), block.Size)]
		if !in.stale && now.Same(&in.buffers[i]) {
			continue
		}
		in.buffers[i] = now
		in.changed |= DirtyVertexUniforms
		if block.Stages.Has(shader.FragmentStage) {
			in.changed |= DirtyUniformBuffers
		}
	}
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

// variant returns a stage's code for a key and for the textures that it samples, which it adds to the
// resources of its inputs.
func (d *Draw) variant(in *Instance, stage shader.Stage, key program.Key, inputs *scene.Inputs) *program.Variant {
	d.textureKeys = d.textureKeys[:0]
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

// installVertexStages hands the scene a program's vertex shader and any geometry shader, with their inputs.
func (d *Draw) installVertexStages(in *Instance, changed Dirty) {
	s, stages := &d.Scene, &in.Program.Stages
	last, hasGeometry := stages[shader.VertexStage], stages[shader.GeometryStage] != nil && !d.state.SetsRasterPos
	if hasGeometry {
		last = stages[shader.GeometryStage]
	}
	var clipPlanes [shader.MaxClipPlanes]bool
	if last.Clips {
		clipPlanes = d.state.Transform.Clipping
	}
	if in.changed&samplerInputs != 0 || changed&(DirtyRaster|DirtyTransform|DirtyClamping|DirtyCaptured) != 0 {
		s.VertexInputs.Resources = s.VertexInputs.Resources[:0]
		key := program.Key{ClipPlanes: clipPlanes, PointSize: d.state.VertexProgram.PointSize, ClampColor: d.clampsVertexColor()}
		var geometry *shader.GeometryShader
		if hasGeometry {
			geometry, key = d.variant(in, shader.GeometryStage, key, &s.VertexInputs).Geometry, program.Key{FeedsGeometry: true}
		} else {
			key.EdgeFlags = d.state.Polygon.UsesEdgeFlags()
		}
		s.Changed |= store(&s.GeometryShader, geometry, scene.ShadersChanged)
		code := d.variant(in, shader.VertexStage, key, &s.VertexInputs).Vertex
		d.setVertexShader(code.Shader, code.Reads)
		d.IgnoresPosition = !stages[shader.VertexStage].Attributes.Has(fixed.Position)
	}
	words, blockChanged := len(in.Program.DefaultBlock), in.changed != 0
	if clipPlanes != [shader.MaxClipPlanes]bool{} && last.ClipDistances == 0 {
		if (in.changed|changed)&(inputsOf(program.ClipState.Items)|DirtyCaptured) != 0 {
			d.copyState(in.DefaultBlock[words:], program.ClipState.List, DirtyAll)
			blockChanged = true
		}
		words += program.ClipWords
	}
	if blockChanged {
		s.VertexInputs.Uniforms, s.VertexInputs.Buffers = in.bytes(words), in.buffers
		s.Changed |= scene.VertexInputsChanged
	}
}

func (d *Draw) installFragmentProgram(in *Instance, changed Dirty) (outputs Dirty) {
	s := &d.Scene
	if in.changed&samplerInputs != 0 || changed&DirtyClamping != 0 {
		s.FragmentInputs.Resources = s.FragmentInputs.Resources[:0]
		key := program.Key{ClampColor: d.clampsFragmentColor()}
		outputs = d.setFragmentShader(d.variant(in, shader.FragmentStage, key, &s.FragmentInputs).Fragment)
	}
	if in.changed&^DirtyVertexUniforms != 0 {
		s.FragmentInputs.Uniforms, s.FragmentInputs.Buffers = in.bytes(len(in.Program.DefaultBlock)), in.buffers
		s.Changed |= scene.FragmentInputsChanged
	}
	return outputs
}
