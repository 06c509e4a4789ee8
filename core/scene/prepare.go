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
	counts           bool // the kernels count samples
	kernels          [geometry.RectShape]*fragment.Kernel
	drawStates       [geometry.RectShape]int32 // or noDrawState
}

const noDrawState = -1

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
		seg.OpaqueFill = v.kernels[geometry.PolygonShape].Opaque()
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
	if changed&(ShadersChanged|PrimitivesChanged|OpsChanged) != 0 || changed&ValuesChanged != 0 && v.counts != (state.Values.Counter != nil) {
		v.kernels, v.counts = [geometry.RectShape]*fragment.Kernel{}, state.Values.Counter != nil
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
	if v.kernels[sh] == nil {
		key := s.keyOf(state)
		key.SetShape(sh, v.raster)
		v.kernels[sh] = s.kernelOf(&key)
	}
	u := fragment.PrimitiveUniforms(v.fragmentUniforms, v.raster)
	v.drawStates[sh] = s.addDrawState(v.kernels[sh], &u, &state.Values)
}

func (s *Scene) keyOf(state *State) fragment.Key {
	return fragment.Key{Shader: state.FragmentShader, Format: s.format, Ops: state.Ops, Counts: state.Values.Counter != nil}
}

func (s *Scene) addDrawState(kernel *fragment.Kernel, u *fragment.Uniforms, values *fragment.Values) int32 {
	p := s.pass
	p.drawStates = append(p.drawStates, fragment.NewDrawState(&p.arena, kernel, u, values))
	return int32(len(p.drawStates) - 1)
}
