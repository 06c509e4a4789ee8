package geometry

import "math"

// Area returns twice a triangle's area in subpixels, positive if it is counter-clockwise.
func Area(a, b, c *WindowPosition) int64 {
	return int64(b.X-a.X)*int64(c.Y-a.Y) - int64(c.X-a.X)*int64(b.Y-a.Y)
}

// triangle draws a triangle, which may be part of a larger polygon (GL 2.1, 3.5). Of its edges, only
// some may be on the boundary.
func (g *assembler) triangle(a, b, c *ShadedVertex, outer edgeSet) {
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

func (g *assembler) clipTriangle(a, b, c *ShadedVertex, boundary edgeSet) {
	p := polygon{n: 3, boundary: boundary & 7}
	p.vertices[0], p.vertices[1], p.vertices[2] = a, b, c
	filled := faceShape(g.Raster.Faces[0].Mode) == PolygonShape && faceShape(g.Raster.Faces[1].Mode) == PolygonShape
	if g.clipPolygon(&p, a.flags|b.flags|c.flags, filled && g.sink == nil); p.n >= 3 {
		g.polygon(p.vertices[:p.n], p.boundary)
	}
}

// face notes which way a polygon of some area faces. It returns the state for that, or nil if culled.
func (g *assembler) face(size int64) *Face {
	face := &g.Raster.Faces[0]
	if g.backFacing = size < 0 != g.Raster.FrontIsClockwise; g.backFacing {
		face = &g.Raster.Faces[1]
	}
	if face.Culled {
		return nil
	}
	return face
}

// polygon draws a clipped polygon in its face's mode.
func (g *assembler) polygon(vs []*ShadedVertex, boundary edgeSet) {
	size := int64(0)
	for i := 2; i < len(vs); i++ {
		size += Area(&vs[0].WindowPosition, &vs[i-1].WindowPosition, &vs[i].WindowPosition)
	}
	face := g.face(size)
	if face == nil {
		return
	}
	if face.Offset {
		g.offset(vs, size)
	}
	sh := faceShape(face.Mode)
	if sh == PolygonShape && g.sink != nil {
		g.sink.emit(g, CapturedPolygon, vs...)
		return
	}
	for i, v := range vs {
		switch {
		case sh == PolygonShape && i >= 2:
			g.use(sh, g.Raster.fillReach)
			g.addTriangle(vs[0], vs[i-1], v)
		case boundary>>i&1 == 0:
		case sh == LineShape:
			g.drawLine(v, vs[(i+1)%len(vs)], g.stippleCount == 0)
		case sh == PointShape:
			g.drawPoint(v)
		}
	}
}

// offset replaces a polygon's vertices by copies with the depth offset added (GL 2.1, 3.5.5).
func (g *assembler) offset(vs []*ShadedVertex, size int64) {
	var dx, dy, slope float64 // the plane's normal, by Newell's method
	for i, a := range vs {
		b := vs[(i+1)%len(vs)]
		depth := float64(a.Z) + float64(b.Z)
		dx += float64(float64(a.Y-b.Y) * depth)
		dy += float64(float64(a.X-b.X) * depth)
	}
	if size != 0 {
		slope = max(math.Abs(dx), math.Abs(dy)) * Subpixels / math.Abs(float64(size))
	}
	offset := float32(float32(slope)*g.Raster.OffsetFactor) + float32(g.Raster.depthUnit*g.Raster.OffsetUnits)
	for i, v := range vs {
		vs[i] = g.clone(v)
		vs[i].Z += offset
	}
}

// use sets the brush for a shape that is part of the primitive in hand.
func (g *assembler) use(sh Shape, reach reach) {
	within, style := &g.Raster.area, primitiveFlags(reach)<<tileShift
	if sh == PolygonShape {
		within, style = &g.Raster.fillArea, style|opaqueIf(g.OpaqueFill)
	}
	if g.backFacing {
		style |= facesAway | facesAway<<1
	}
	g.params = binParams{within.low, within.high, style, g.DrawStates[sh]}
}

// useFill sets the brush for triangles that need nothing but culling.
func (g *assembler) useFill() {
	g.backFacing = false
	g.use(PolygonShape, g.Raster.fillReach)
	g.params.flags |= g.Raster.facing
}
