package scene

import (
	"glint/core/fragment"
	"glint/core/geometry"
)

// derived is what the scene has worked out from a State, kept for as long as it holds.
type derived struct {
	state            *State
	vertexUniforms   uintptr
	fragmentUniforms uintptr
	raster           *geometry.RasterState
	vertexKernels    geometry.KernelSelector
	counts           bool                      // the kernels count samples
	current, earlier fragmentKernels           // programs often alternate between two sets of operations
	drawStates       [geometry.RectShape]int32 // or noDrawState
}

const noDrawState = -1

// fragmentKernels are those that have been looked up for some operations, by shape.
type fragmentKernels struct {
	ops     fragment.Ops
	kernels [geometry.RectShape]*fragment.Kernel
}

// useOps makes the current kernels those for some operations. The rest of their key has not changed.
func (v *derived) useOps(ops *fragment.Ops) {
	v.current, v.earlier = v.earlier, v.current
	if v.current.ops != *ops {
		v.current = fragmentKernels{ops: *ops}
	}
}

// prepare fills in the segment that a draw's pieces share.
func (s *Scene) prepare(seg *geometry.Segment, state *State, d *geometry.Draw, runs []geometry.Run) {
	v := &s.derived
	s.refresh(state)
	for _, r := range runs {
		if sh := r.Shape(); sh != geometry.PolygonShape {
			s.needDrawState(state, sh)
			continue
		}
		for _, face := range v.raster.Faces {
			if !face.Culled {
				s.needDrawState(state, face.Shape())
			}
		}
	}
	seg.Uniforms, seg.Raster, seg.DrawStates = v.vertexUniforms, v.raster, v.drawStates
	seg.Kernel = v.vertexKernels.Select(state.VertexShader, state.FragmentShader.Layout(state.Primitives.TwoSided), state.Primitives.DepthClamp, d.Arrays)
	for _, block := range s.snapshotter.Snapshot(&s.pass.arena, d, runs, &seg.VertexInput) {
		s.hold(block, asVertexArray)
	}
	if v.drawStates[geometry.PolygonShape] != noDrawState {
		seg.OpaqueFill = v.current.kernels[geometry.PolygonShape].Opaque()
	}
}

// refresh works out again what depends on the parts of a State that changed.
func (s *Scene) refresh(state *State) {
	v, changed := &s.derived, state.Changed
	if v.state != state {
		changed = AllChanged
	}
	if changed&VertexInputsChanged != 0 {
		v.vertexUniforms = s.store(state.VertexInputs.Uniforms)
		s.holdAll(state.VertexInputs.Resources, inVertexShader)
	}
	if changed&FragmentInputsChanged != 0 {
		if v.fragmentUniforms = v.vertexUniforms; changed&VertexInputsChanged == 0 || !state.sharesUniforms() {
			v.fragmentUniforms = s.store(state.FragmentInputs.Uniforms)
		}
		s.holdAll(state.FragmentInputs.Resources, inFragmentShader)
	}
	if changed&PrimitivesChanged != 0 {
		v.raster = geometry.NewRasterState(&s.pass.arena, &state.Primitives, s.target.Surface())
	}
	if counts := state.Values.Counter != nil; changed&(ShadersChanged|PrimitivesChanged) != 0 || v.counts != counts {
		v.current, v.earlier, v.counts = fragmentKernels{ops: state.Ops}, fragmentKernels{}, counts
	} else if changed&OpsChanged != 0 {
		v.useOps(&state.Ops)
	}
	if changed&^VertexInputsChanged != 0 {
		v.drawStates = [geometry.RectShape]int32{noDrawState, noDrawState, noDrawState}
	}
	v.state, state.Changed = state, 0
}

// sharesUniforms reports whether both stages read one block, as those of a GLSL program do.
func (state *State) sharesUniforms() bool {
	a, b := state.VertexInputs.Uniforms, state.FragmentInputs.Uniforms
	return len(a) == len(b) && len(a) > 0 && &a[0] == &b[0]
}

// needDrawState makes sure that there is a draw state for a shape.
func (s *Scene) needDrawState(state *State, sh geometry.Shape) {
	v := &s.derived
	if v.drawStates[sh] != noDrawState {
		return
	}
	if v.current.kernels[sh] == nil {
		key := s.keyOf(state)
		key.SetShape(sh, v.raster)
		v.current.kernels[sh] = s.kernelOf(&key)
	}
	u := fragment.PrimitiveUniforms(&s.pass.arena, v.fragmentUniforms, v.raster)
	v.drawStates[sh] = s.addDrawState(v.current.kernels[sh], u, &state.Values)
}

func (s *Scene) keyOf(state *State) fragment.Key {
	return fragment.Key{Shader: state.FragmentShader, Format: s.format, Ops: state.Ops, Counts: state.Values.Counter != nil}
}

func (s *Scene) addDrawState(kernel *fragment.Kernel, u *fragment.Uniforms, values *fragment.Values) int32 {
	p := s.pass
	p.drawStates = append(p.drawStates, fragment.NewDrawState(kernel, u, values))
	return int32(len(p.drawStates) - 1)
}
