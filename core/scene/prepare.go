package scene

import (
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/shader"
)

// derived is what the scene has worked out from a State, kept for as long as it holds.
type derived struct {
	state            *State
	vertexUniforms   uintptr
	fragmentUniforms uintptr
	raster           *geometry.RasterState
	vertexKernels    geometry.KernelSelector
	route            geometry.Route // of the vertex shader's outputs
	stream           *geometry.Stream
	streamStale      bool                      // those two are out of date
	buffers          []bufferCopy              // by binding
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
	if !state.StreamOut.Discards {
		s.needDrawStates(state, runs)
	}
	if v.streamStale {
		v.route, v.stream = streamOf(state, &state.StreamOut, varyingsOf(state), v.stream)
		v.streamStale = false
	}
	seg.Uniforms, seg.Raster, seg.DrawStates, seg.Stream = v.vertexUniforms, v.raster, v.drawStates, v.stream
	seg.Kernel = v.vertexKernels.Select(state.VertexShader, varyingsOf(state), v.route, d.Arrays)
	s.needCode(&seg.Kernel.Lazy, &s.pass.beforeVertices)
	if state.GeometryShader != nil {
		s.needCode(&v.stream.Geometry.Lazy, &s.pass.beforeVertices)
	}
	for _, block := range s.snapshotter.Snapshot(&s.pass.arena, d, runs, &seg.VertexInput) {
		s.hold(block, asVertexArray)
	}
	if v.drawStates[geometry.PolygonShape] != noDrawState {
		seg.OpaqueFill = v.current.kernels[geometry.PolygonShape].Opaque()
	}
}

var noVaryings shader.Layout

// varyingsOf returns the varyings that a state's fragments need.
func varyingsOf(state *State) *shader.Layout {
	if state.StreamOut.Discards {
		return &noVaryings
	}
	return state.FragmentShader.Layout(state.Primitives.TwoSided)
}

// streamOf returns what follows a state's vertex shader. The stream is the last one if that will do.
func streamOf(state *State, out *geometry.StreamOut, varyings *shader.Layout, last *geometry.Stream) (geometry.Route, *geometry.Stream) {
	route := geometry.Route{Captures: out.Feedback != nil, Discards: out.Discards, DepthClamp: state.Primitives.DepthClamp}
	stream := geometry.Stream{StreamOut: *out}
	if gs := state.GeometryShader; gs != nil {
		stream.Geometry, route = geometry.GeometryKernelFor(gs, varyings, route), geometry.Route{Passes: true}
	}
	switch {
	case stream == geometry.Stream{}:
		return route, nil
	case last != nil && stream == *last:
		return route, last
	}
	kept := stream // a copy, so that only this case allocates
	return route, &kept
}

// needDrawStates makes sure that there is a draw state for each shape that some runs can become.
func (s *Scene) needDrawStates(state *State, runs []geometry.Run) {
	for _, r := range runs {
		if gs := state.GeometryShader; gs != nil {
			r.Mode = gs.Output
		}
		if sh := r.Shape(); sh != geometry.PolygonShape {
			s.needDrawState(state, sh)
			continue
		}
		for _, face := range s.derived.raster.Faces {
			if !face.Culled {
				s.needDrawState(state, face.Shape())
			}
		}
	}
}

// refresh works out again what depends on the parts of a State that changed.
func (s *Scene) refresh(state *State) {
	v, changed := &s.derived, state.Changed
	if v.state != state {
		changed = AllChanged
		clear(v.buffers)
	}
	if changed&VertexInputsChanged != 0 {
		v.vertexUniforms = s.storeInputs(&state.VertexInputs)
		s.holdAll(state.VertexInputs.Resources, inVertexShader)
	}
	if changed&FragmentInputsChanged != 0 {
		if v.fragmentUniforms = v.vertexUniforms; changed&VertexInputsChanged == 0 || !state.sharesUniforms() {
			v.fragmentUniforms = s.storeInputs(&state.FragmentInputs)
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
	if changed&(ShadersChanged|PrimitivesChanged|StreamOutChanged) != 0 {
		v.streamStale = true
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
