package raster

// A CapturedKind is a kind of primitive that Capture reports.
type CapturedKind uint8

// The kinds. A polygon is a triangle, or what clipping has left of one.
const (
	CapturedPoint     CapturedKind = iota
	CapturedFirstLine              // a line before which the stipple was reset
	CapturedLine
	CapturedPolygon
)

// A CapturedVertex is a vertex as rasterisation would have got it.
type CapturedVertex struct {
	Window   [3]float32
	ClipW    float32
	Varyings [MaxSlots][4]float32 // with flat shading and the choice of face applied
}

type capture struct {
	report   func(CapturedKind, []CapturedVertex)
	vertices []CapturedVertex
}

// Capture reports a draw's primitives after clipping, culling and polygon mode, and draws nothing.
// It serves selection, feedback and the raster position. It does not use the state's fragment shader.
func (s *Scene) Capture(state *State, d *Draw, slots SlotSet, report func(CapturedKind, []CapturedVertex)) {
	runs := s.wholeRuns(d)
	if len(runs) == 0 {
		return
	}
	s.admit(s.bounds())
	s.refresh(state)
	var varyings components
	for slot := range MaxSlots {
		if slots.Has(slot) {
			varyings[slot] = 0b1111
		}
	}
	v, b := &s.derived, &s.captured
	defer b.reset()
	s.capture.report = report
	varyings = varyings.withBackColors(state.Primitives.TwoSided)
	seg := segment{kernel: v.kernelFor(state, &varyings, d.Arrays), uniforms: v.vertexUniforms, rules: v.rules, sink: &s.capture}
	s.secure(d, runs, &seg.feed)
	for _, r := range runs {
		for p, next := (piece{}), r.First; !p.last; b.reset() {
			p, next = b.cut(r, next)
			b.add(&seg, p)
			b.Do(0, &s.Worker)
		}
	}
}

func (c *capture) emit(g *geometry, kind CapturedKind, vs ...*vertex) {
	c.vertices = c.vertices[:0]
	for _, v := range vs {
		x, y, z := g.rules.view.window(v)
		if g.rules.DepthClamp {
			z = max(float64(min(g.rules.Near, g.rules.Far)), min(z, float64(max(g.rules.Near, g.rules.Far))))
		}
		c.vertices = append(c.vertices, CapturedVertex{Window: [3]float32{float32(x), float32(y), float32(z)}, ClipW: v.clip[3]})
		out := &c.vertices[len(c.vertices)-1].Varyings
		g.kernel.varyings.each(func(slot Slot, component int, offset uintptr) {
			from := v
			if slot <= BackColor1 && g.rules.Flat {
				from = g.provoking
			}
			out[slot][component] = *from.float(offset)
		})
		if g.back && g.rules.TwoSided {
			out[Color0], out[Color1] = out[BackColor0], out[BackColor1]
		}
	}
	c.report(kind, c.vertices)
}
