package raster

import "math"

// area returns twice a triangle's area in subpixels, positive if it is counter-clockwise.
func area(a, b, c *vertex) int64 {
	return int64(b.x-a.x)*int64(c.y-a.y) - int64(c.x-a.x)*int64(b.y-a.y)
}

// triangle draws a triangle, which may be part of a larger polygon (GL 2.1, 3.5).
func (g *geometry) triangle(a, b, c *vertex, boundary edges) {
	flags := a.flags | b.flags | c.flags
	switch {
	case a.flags&b.flags&c.flags&outsideAny != 0:
	case flags&mustClip == 0 && g.rules.plainFill && g.sink == nil:
		if size := area(a, b, c); g.face(size) != nil {
			g.addTriangle(a, b, c, size, g.label(polygonShape), &g.rules.fillArea, g.rules.fillReach)
		}
	case flags&notFinite == 0:
		g.clipTriangle(a, b, c, boundary)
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
		size += area(vs[0], vs[i-1], vs[i])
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
			g.addTriangle(vs[0], vs[i-1], v, area(vs[0], vs[i-1], v), g.label(sh), &g.rules.fillArea, g.rules.fillReach)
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

// label returns what the entries of the primitive in hand have in common.
func (g *geometry) label(sh shape) label {
	l := label{provoking: g.provoking, pass: g.passes[sh] << 1, opaque: g.opaque && sh == polygonShape}
	if g.back {
		l.pass |= backFacing
	}
	return l
}
