package geometry

import (
	"math"
	"math/bits"
	"unsafe"

	"glint/core/mem"
	"glint/core/shader"
)

// A polygon is what clipping leaves of a triangle. Each plane adds at most one vertex to a convex one.
type polygon struct {
	vertices [3 + 6 + shader.MaxClipPlanes]*ShadedVertex
	n        int
	boundary edgeSet
}

func (p *polygon) add(v *ShadedVertex, boundary bool) {
	if p.n == len(p.vertices) { // rounding has made it concave
		return
	}
	if boundary {
		p.boundary |= 1 << p.n
	}
	p.vertices[p.n] = v
	p.n++
}

// A plane is a half-space to clip to.
type plane struct {
	axis     int
	sign, w  float64 // inside is where sign·clip[axis] + w·clip[3] ≥ 0
	distance uintptr // or where the float at this offset is not negative
}

func (p *plane) distanceTo(v *ShadedVertex) float64 {
	if p.distance != 0 {
		return float64(*v.Float(p.distance))
	}
	return float64(p.sign*float64(v.Clip[p.axis])) + float64(p.w*float64(v.Clip[3]))
}

// plane returns the plane for the lowest of some flags. The four sides are those of the view volume, cut
// down to the guard band; or, if wide, those of the guard band alone.
func (g *assembler) plane(flags vertexFlags, wide bool) plane {
	i := bits.TrailingZeros32(uint32(flags))
	if user := i - 6; user >= 0 {
		return plane{distance: g.Kernel.clipDistances[user]}
	}
	p := plane{axis: i / 2, sign: float64(1 - i%2*2), w: 1}
	if view := &g.Raster.view; p.axis < 2 && view.scale[p.axis] > 0 {
		guard := p.sign * (float64(view.center[p.axis]) - [2]float64{GuardLow, GuardHigh}[i%2]) / float64(view.scale[p.axis])
		if wide || guard < 1 {
			p.w = guard
		}
	}
	return p
}

// planesFor returns the planes that a primitive whose vertices have these flags between them may cross.
func planesFor(flags vertexFlags, wide bool) vertexFlags {
	if flags&outsideGuard != 0 {
		return flags&outsideAny | outsideSides
	} else if wide {
		return flags & outsideAny &^ outsideSides
	}
	return flags & outsideAny
}

// clipPolygon clips to each plane in turn (GL 2.1, 2.12). The new edges are boundary edges.
func (g *assembler) clipPolygon(p *polygon, flags vertexFlags, wide bool) {
	for planes := planesFor(flags, wide); planes != 0 && p.n > 0; planes &= planes - 1 {
		plane, before := g.plane(planes, wide), *p
		*p = polygon{}
		for i, a := range before.vertices[:before.n] {
			b, boundary := before.vertices[(i+1)%before.n], before.boundary>>i&1 != 0
			switch da, db := plane.distanceTo(a), plane.distanceTo(b); {
			case da >= 0:
				if p.add(a, boundary || da == 0 && !(db >= 0)); da > 0 && !(db >= 0) {
					p.add(g.cut(a, b, da, db), true)
				}
			case db > 0:
				p.add(g.cut(b, a, db, da), boundary)
			}
		}
	}
	for i, v := range p.vertices[:p.n] {
		p.vertices[i] = g.onScreen(v)
	}
}

// clipLine returns the part of a line inside the view volume, or nils.
func (g *assembler) clipLine(a, b *ShadedVertex) (*ShadedVertex, *ShadedVertex) {
	for planes := planesFor(a.flags|b.flags, false); planes != 0; planes &= planes - 1 {
		plane := g.plane(planes, false)
		switch da, db := plane.distanceTo(a), plane.distanceTo(b); {
		case da >= 0 && db >= 0:
		case da >= 0:
			b = g.cut(a, b, da, db)
		case db >= 0:
			a = g.cut(b, a, db, da)
		default:
			return nil, nil
		}
	}
	return g.onScreen(a), g.onScreen(b)
}

// cut returns the vertex where an edge meets a plane. It always works from the inner end, so that two
// polygons with an edge in common get the same vertex.
func (g *assembler) cut(in, out *ShadedVertex, dIn, dOut float64) *ShadedVertex {
	v := g.mix(in, out, dIn/(dIn-dOut))
	v.flags = outsideGuard // it has no window coordinates yet
	return v
}

// mix returns a vertex whose clip coordinates and varyings are those of a + (b - a)·t.
func (g *assembler) mix(a, b *ShadedVertex, t float64) *ShadedVertex {
	v := mem.At[ShadedVertex](g.arena.Alloc(int(g.Kernel.stride)))
	for at := unsafe.Offsetof(v.Clip); at < g.Kernel.stride; at += 4 {
		*v.Float(at) = lerp(*a.Float(at), *b.Float(at), t)
	}
	return v
}

func lerp(a, b float32, t float64) float32 {
	return float32(float64(a) + float64((float64(b)-float64(a))*t))
}

// onScreen returns a vertex that clipping kept, with window coordinates inside the guard band.
func (g *assembler) onScreen(v *ShadedVertex) *ShadedVertex {
	if v.flags&outsideGuard == 0 {
		return v
	}
	v = g.clone(v)
	x, y, z := g.Raster.view.window(v)
	v.X, v.Y, v.Z, v.Q, v.flags = snap(x), snap(y), float32(z), 1/max(v.Clip[3], tinyW), 0
	return v
}

// tinyW stands in for a w that clipping has brought to zero.
const tinyW = 1e-30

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
	if !(x > GuardLow) {
		return GuardLow * Subpixels
	}
	return int32(math.RoundToEven(min(x, GuardHigh) * Subpixels))
}
