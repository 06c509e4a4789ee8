package scene

import "math"

// area returns twice a triangle's area in subpixels, positive if it is counter-clockwise.
func area(a, b, c *place) int64 {
	return int64(b.x-a.x)*int64(c.y-a.y) - int64(c.x-a.x)*int64(b.y-a.y)
}

// triangle draws a triangle, which may be part of a larger polygon (GL 2.1, 3.5). Of its edges, only
// some may be on the boundary.
func (g *geometry) triangle(a, b, c *vertex, outer edges) {
	switch flags := a.flags | b.flags | c.flags; {
	case a.flags&b.flags&c.flags&outsideAny != 0:
	case flags&mustClip == 0 && g.plain:
		g.addTriangle(a, b, c)
	case flags&notFinite == 0:
		if g.edgeFlags {
			outer &= flagged(a, b, c)
		}
		g.clipTriangle(a, b, c, outer)
		g.useFill()
	}
}

func (g *geometry) clipTriangle(a, b, c *vertex, boundary edges) {
	p := polygon{n: 3, boundary: boundary & 7}
	p.vertices[0], p.vertices[1], p.vertices[2] = a, b, c
	filled := faceShape(g.rules.Faces[0].Mode) == polygonShape && faceShape(g.rules.Faces[1].Mode) == polygonShape
	if g.clipPolygon(&p, a.flags|b.flags|c.flags, filled && g.sink == nil); p.n >= 3 {
		g.polygon(p.vertices[:p.n], p.boundary)
	}
}

// face notes which way a polygon of some area faces. It returns the state for that, or nil if culled.
func (g *geometry) face(size int64) *Face {
	face := &g.rules.Faces[0]
	if g.back = size < 0 != g.rules.FrontIsClockwise; g.back {
		face = &g.rules.Faces[1]
	}
	if face.Culled {
		return nil
	}
	return face
}

// polygon draws a clipped polygon in its face's mode.
func (g *geometry) polygon(vs []*vertex, boundary edges) {
	size := int64(0)
	for i := 2; i < len(vs); i++ {
		size += area(&vs[0].place, &vs[i-1].place, &vs[i].place)
	}
	face := g.face(size)
	if face == nil {
		return
	}
	if face.Offset {
		g.offset(vs, size)
	}
	sh := faceShape(face.Mode)
	if sh == polygonShape && g.sink != nil {
		g.sink.emit(g, CapturedPolygon, vs...)
		return
	}
	for i, v := range vs {
		switch {
		case sh == polygonShape && i >= 2:
			g.use(sh, g.rules.fillReach)
			g.addTriangle(vs[0], vs[i-1], v)
		case boundary>>i&1 == 0:
		case sh == lineShape:
			g.drawLine(v, vs[(i+1)%len(vs)], g.stippled == 0)
		case sh == pointShape:
			g.drawPoint(v)
		}
	}
}

// offset replaces a polygon's vertices by copies with the depth offset added (GL 2.1, 3.5.5).
func (g *geometry) offset(vs []*vertex, size int64) {
	var dx, dy, slope float64 // the plane's normal, by Newell's method
	for i, a := range vs {
		b := vs[(i+1)%len(vs)]
		depth := float64(a.z) + float64(b.z)
		dx += float64(float64(a.y-b.y) * depth)
		dy += float64(float64(a.x-b.x) * depth)
	}
	if size != 0 {
		slope = max(math.Abs(dx), math.Abs(dy)) * subpixels / math.Abs(float64(size))
	}
	offset := float32(float32(slope)*g.rules.OffsetFactor) + float32(g.rules.depthUnit*g.rules.OffsetUnits)
	for i, v := range vs {
		vs[i] = g.clone(v)
		vs[i].z += offset
	}
}

// use sets the brush for a shape that is part of the primitive in hand.
func (g *geometry) use(sh shape, reach reach) {
	within, style := &g.rules.area, style(reach)<<tileShift
	if sh == polygonShape {
		within, style = &g.rules.fillArea, style|g.fillStyle
	}
	if g.back {
		style |= facesAway | facesAway<<1
	}
	g.brush = brush{within.low, within.high, style, g.passes[sh]}
}

// useFill sets the brush for triangles that need nothing but culling.
func (g *geometry) useFill() {
	g.back = false
	g.use(polygonShape, g.rules.fillReach)
	g.brush.style |= g.rules.facing
}
