package geometry

// A consumer takes the primitives that are left after clipping, culling and polygon mode. It finds what else
// is known of the primitive in hand, such as its provoking vertex, in the batch's assembler.
type consumer interface {
	point(v *ShadedVertex)
	line(a, b *ShadedVertex, restartsStipple bool)
	polygon(p polygon) // by value, so that the caller's can stay on its stack

	// scissors reports whether the consumer bins polygons within the viewport. If so, filled ones are clipped
	// only to the guard band, and those that need no clipping bypass the consumer and go straight to the bins.
	scissors() bool
}

// The rasterizer is the consumer that draws. It makes triangles and boxes of every primitive, and bins them.
type rasterizer struct{ *assembler }

func (rasterizer) scissors() bool { return true }

// polygon fills a convex polygon with a fan of triangles.
func (g rasterizer) polygon(p polygon) {
	g.use(PolygonShape, g.Raster.fillReach)
	for i := 2; i < p.n; i++ {
		g.addTriangle(p.vertices[0], p.vertices[i-1], p.vertices[i])
	}
}

// use sets the binner's parameters for a shape that is part of the primitive in hand.
func (g *assembler) use(shape Shape, reach reach) {
	within, flags := &g.Raster.area, primitiveFlags(reach)<<tileShift
	if shape == PolygonShape {
		within = &g.Raster.fillArea
		flags |= flagIf(g.OpaqueFill, opaque)
	}
	flags |= flagIf(g.backFacing, backIfCounterclockwise|backIfClockwise)
	g.params = binParams{within.low, within.high, flags, g.DrawStates[shape] | g.layer<<layerShift}
}

// useFill sets the binner's parameters for triangles that go straight to it, and leaves their facing to the
// cull kernel.
func (g *assembler) useFill() {
	g.backFacing = false
	g.use(PolygonShape, g.Raster.fillReach)
	g.params.flags |= g.Raster.facing
}
