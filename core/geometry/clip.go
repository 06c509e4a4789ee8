package geometry

import (
	"math"
	"math/bits"
	"unsafe"

	"glint/core/mem"
)

// A plane is a half-space to clip to. It is one of the user's, or else the inside is where
// sign·clip[axis] + w·clip[3] ≥ 0.
type plane struct {
	axis     int
	sign, w  float64
	distance uintptr // for a user's plane, the offset of the clip distance in a vertex
}

// distanceTo returns a number that is negative if a vertex is outside, and linear in clip space.
func (p *plane) distanceTo(v *ShadedVertex) float64 {
	if p.distance != 0 {
		return float64(*v.float(p.distance))
	}
	return float64(p.sign*float64(v.Clip[p.axis])) + float64(p.w*float64(v.Clip[3]))
}

// plane returns the plane for the lowest of some flags. The four sides are those of the view volume, cut
// down to the guard band; or, with guardOnly, those of the guard band alone.
func (g *assembler) plane(flags vertexFlags, guardOnly bool) plane {
	i := bits.TrailingZeros32(uint32(flags))
	if i >= viewPlanes {
		return plane{distance: g.format.clipDistances[i-viewPlanes]}
	}
	p, guardEdge := plane{axis: i / 2, sign: 1, w: 1}, float64(GuardLow)
	if i%2 == 1 { // each axis has its lower plane first
		p.sign, guardEdge = -1, GuardHigh
	}
	if view := &g.Raster.view; p.axis < 2 && view.scale[p.axis] > 0 {
		// This is how far the guard band's edge is from the viewport's centre, where the viewport's own is 1.
		guard := p.sign * (float64(view.center[p.axis]) - guardEdge) / float64(view.scale[p.axis])
		if guardOnly || guard < 1 {
			p.w = guard
		}
	}
	return p
}

// planesFor returns the planes that a primitive may cross, given the union of its vertices' flags.
func planesFor(flags vertexFlags, guardOnly bool) vertexFlags {
	planes := flags & outsideAny
	switch {
	case flags&outsideGuard != 0: // the flag does not say on which side
		return planes | outsideSides
	case guardOnly:
		return planes &^ outsideSides
	}
	return planes
}

// clipPolygon clips to each plane in turn (GL 2.1, 2.12). The new edges are boundary edges.
func (g *assembler) clipPolygon(p *polygon, flags vertexFlags, guardOnly bool) {
	for planes := planesFor(flags, guardOnly); planes != 0 && p.n > 0; planes &= planes - 1 {
		plane, before := g.plane(planes, guardOnly), *p
		*p = polygon{}
		for i, a := range before.vertices[:before.n] {
			b, boundary := before.vertices[(i+1)%before.n], before.boundary>>i&1 != 0
			da, db := plane.distanceTo(a), plane.distanceTo(b)
			bInside := db >= 0 // NaN is outside
			switch {
			case da >= 0 && bInside:
				p.add(a, boundary)
			case da == 0: // the edge leaves at once, so a new one starts here
				p.add(a, true)
			case da > 0: // the edge leaves
				p.add(a, boundary)
				p.add(g.intersect(a, b, da, db), true)
			case db > 0: // the edge enters
				p.add(g.intersect(b, a, db, da), boundary)
			}
		}
	}
	for i, v := range p.vertices[:p.n] {
		p.vertices[i] = g.onScreen(v)
	}
}

// clipLine passes on the part of a line that is inside the clip volume (GL 2.1, 2.12).
func (g *assembler) clipLine(a, b *ShadedVertex, restartsStipple bool) {
	if restartsStipple {
		g.stippleCount = 0
	}
	// For a thin line, clipping gives what the scissor would, and spares work.
	guardOnly, rejected := g.Raster.KeepsSides && g.Raster.LineWidth > 1, outsideAny
	if guardOnly {
		rejected &^= outsideSides
	}
	if a.flags&b.flags&rejected != 0 || (a.flags|b.flags)&notFinite != 0 {
		return
	}
	for planes := planesFor(a.flags|b.flags, guardOnly); planes != 0; planes &= planes - 1 {
		plane := g.plane(planes, guardOnly)
		da, db := plane.distanceTo(a), plane.distanceTo(b)
		switch {
		case da >= 0 && db >= 0:
		case da >= 0:
			b = g.intersect(a, b, da, db)
		case db >= 0:
			a = g.intersect(b, a, db, da)
		default:
			return
		}
	}
	g.consumer.line(g.onScreen(a), g.onScreen(b), restartsStipple)
}

// intersect returns the vertex where an edge meets a plane, given the distances of its ends. It always works
// from the inner end, so that two polygons with an edge in common get the same vertex.
func (g *assembler) intersect(in, out *ShadedVertex, dIn, dOut float64) *ShadedVertex {
	t := dIn / (dIn - dOut)
	v := g.mix(in, out, t)
	v.flags = outsideGuard // it has no window coordinates yet
	// The new position is ((1-t)·in + t·out) / w, in which out's own, out / out.w, has the weight t·out.w / w.
	// Behind the eye that is no share between 0 and 1, but it still keeps the varying on its plane.
	if len(g.format.noPerspective) > 0 {
		g.mixInWindow(v, in, out, t*float64(out.Clip[3])/nonZero(v.Clip[3]))
	}
	return v
}

// mix returns a vertex whose clip coordinates and later words are those of a + (b - a)·t. That is right for smooth
// varyings (GL 2.1, 2.14.8). Flat ones are never read from it, but from the provoking vertex as it was shaded.
func (g *assembler) mix(a, b *ShadedVertex, t float64) *ShadedVertex {
	stride := g.format.stride
	v := mem.At[ShadedVertex](g.arena.Alloc(int(stride)))
	for at := unsafe.Offsetof(v.Clip); at < stride; at += 4 {
		*v.float(at) = lerp(*a.float(at), *b.float(at), t)
	}
	return v
}

// mixInWindow corrects the varyings without perspective in a result of mix, which lies a share t of the way from
// a to b in the window (GL 3.3, 2.22.1).
func (g *assembler) mixInWindow(v, a, b *ShadedVertex, t float64) {
	for _, at := range g.format.noPerspective {
		*v.float(at) = lerp(*a.float(at), *b.float(at), t)
	}
}

func lerp(a, b float32, t float64) float32 {
	return float32(float64(a) + float64((float64(b)-float64(a))*t))
}

// clone returns a copy of a vertex that can be changed.
func (g *assembler) clone(v *ShadedVertex) *ShadedVertex {
	return mem.At[ShadedVertex](store(g.arena, mem.Bytes(mem.Addr(v), int(g.format.stride))))
}

// onScreen returns a vertex that clipping kept, with window coordinates inside the guard band.
func (g *assembler) onScreen(v *ShadedVertex) *ShadedVertex {
	if v.flags&outsideGuard == 0 {
		return v
	}
	v = g.clone(v)
	x, y, z := g.Raster.view.window(v)
	v.WindowPosition = WindowPosition{X: snap(x), Y: snap(y), Z: float32(z), Q: 1 / max(v.Clip[3], tinyW)}
	v.flags = 0
	return v
}

// tinyW stands in for a w that clipping has brought to zero.
const tinyW = 1e-30

// nonZero returns a w that can be divided by.
func nonZero(w float32) float64 {
	if w == 0 {
		return tinyW
	}
	return float64(w)
}

// window returns a vertex's exact window coordinates.
func (view *viewport) window(v *ShadedVertex) (x, y, z float64) {
	at := func(i int) float64 {
		return float64(float64(v.Clip[i])/float64(max(v.Clip[3], tinyW))*float64(view.scale[i])) + float64(view.center[i])
	}
	return at(0), at(1), at(2)
}

// PixelFrom returns the first pixel whose centre is not before a window coordinate, kept inside the guard band.
func PixelFrom(x float64) int { return int(snap(math.Ceil(x-0.5)) / Subpixels) }

// snap returns a window coordinate in subpixels, kept inside the guard band.
func snap(x float64) int32 {
	if !(x > GuardLow) { // or NaN
		return GuardLow * Subpixels
	}
	return int32(math.RoundToEven(min(x, GuardHigh) * Subpixels))
}
