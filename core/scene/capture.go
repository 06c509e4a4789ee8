package scene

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
	varyings = varyings.WithBackColors(state.Primitives.TwoSided)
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
		g.kernel.varyings.Each(func(slot Slot, component int, offset uintptr) {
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
