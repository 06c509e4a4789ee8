package scene

import (
	"glint/core/geometry"
	"glint/core/shader"
)

// Capture reports a draw's primitives after clipping, culling and polygon mode, and draws nothing.
// It serves selection, feedback and the raster position. It does not use the state's fragment shader.
func (s *Scene) Capture(state *State, d *geometry.Draw, slots shader.SlotSet, report func(geometry.CapturedKind, []geometry.CapturedVertex)) {
	runs := s.snapshotter.WholeRuns(d)
	if len(runs) == 0 {
		return
	}
	s.needPass()
	s.refresh(state)
	s.awaitAll(s.pass.beforeVertices)
	v := &s.derived
	varyings := shader.LayoutOf(slots, state.Primitives.TwoSided)
	seg := geometry.Segment{Uniforms: v.vertexUniforms, Raster: v.raster}
	route, stream := streamOf(state, &geometry.StreamOut{}, &varyings, nil)
	seg.Kernel, seg.Stream = v.vertexKernels.Select(state.VertexShader, &varyings, route, d.Arrays), stream
	s.snapshotter.Snapshot(&s.pass.arena, d, runs, &seg.VertexInput) // its blocks are read before this returns
	for ; seg.Instance < max(d.Instances, 1); seg.Instance++ {
		s.capturer.Capture(&seg, runs, &s.Worker.Scratch, report)
	}
}
