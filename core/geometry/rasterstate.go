package geometry

import (
	"image"
	"math"

	"glint/core/mem"
)

// A Surface is what geometry knows about a target.
type Surface struct {
	Bounds      image.Rectangle
	Multisample bool
	DepthBits   int
	FloatDepth  bool
}

// RasterState is the Primitives state, resolved for a target, with what follows from it. It lies in an arena.
type RasterState struct {
	// Here Multisample is set only if it has an effect. It then makes points round, which PointSmooth says, and
	// overrides the antialiasing of lines and polygons (GL 2.1, 3.2.1). PolygonStipple is always nil.
	Primitives
	Stipple uintptr // the address of a copy of the polygon stipple, or 0

	view          viewport
	area          binParams // has the rectangle that points and lines may cover
	fillArea      binParams // the same for polygons, which are not clipped to the viewport
	fillReach     reach
	facing        primitiveFlags // what is to become of triangles of each winding
	plainFill     bool           // every polygon that is not culled is filled, with no offset
	unfilled      bool           // the polygons of some face are drawn as lines or points
	halfLineWidth int32          // of an aliased line, in subpixels
	depthUnit     float32        // the least difference that the depth buffer resolves (GL 2.1, 3.5.5)
	floatDepth    bool           // that difference is the one at depth 1, and shrinks with the exponent
}

// NewRasterState resolves Primitives for a target. The result lasts as long as the arena's contents.
func NewRasterState(arena *mem.Arena, p *Primitives, target Surface) *RasterState {
	// The type has a pointer field. The write barrier must not take stale bytes for its old value, and the
	// collector does not scan arenas, so the field stays nil.
	r := mem.New[RasterState](arena)
	clear(mem.Bytes(mem.Addr(r), mem.SizeOf[RasterState]()))
	primitives := *p
	primitives.PolygonStipple = nil
	r.Primitives = primitives
	if p.PolygonStipple != nil {
		pattern := mem.New[[32]uint32](arena)
		*pattern = *p.PolygonStipple
		r.Stipple = mem.Addr(pattern)
	}

	r.Multisample = p.Multisample && target.Multisample
	if r.Multisample {
		r.PointSmooth, r.LineSmooth, r.PolygonSmooth = true, false, false
		r.fillReach = anySample
	} else if r.PolygonSmooth {
		r.fillReach = anyPart
	}
	r.PointSmooth = r.PointSmooth && !p.PointSprite

	width, height := float32(p.Viewport.Dx())/2, float32(p.Viewport.Dy())/2
	r.view.scale = [3]float32{width, height, (p.Far - p.Near) / 2}
	r.view.center = [3]float32{float32(p.Viewport.Min.X) + width, float32(p.Viewport.Min.Y) + height, (p.Far + p.Near) / 2}
	area := p.Scissor.Intersect(target.Bounds)
	r.area, r.fillArea = paramsWithin(area), paramsWithin(area.Intersect(p.Viewport))
	r.halfLineWidth = int32(wholeWidth(p.LineWidth)) * HalfPixel
	// Depth is interpolated in float32, which cannot resolve 2⁻²⁴ near 1.
	r.depthUnit = float32(math.Ldexp(1, -min(target.DepthBits, 23)))
	if target.DepthBits <= 16 {
		// A step of the buffer is 1 / (2¹⁶ - 1), and interpolation errs by a few 2⁻²⁴. 2⁻²⁰ more outweighs both.
		r.depthUnit += 1.0 / (1 << 20)
	}
	r.floatDepth = target.FloatDepth
	r.resolveFaces()
	return r
}

// resolveFaces restates what is said of front and back faces in terms of winding, which is what culling sees.
func (r *RasterState) resolveFaces() {
	counterclockwise, clockwise := &r.Faces[0], &r.Faces[1]
	r.facing = backIfClockwise
	if r.FrontIsClockwise {
		counterclockwise, clockwise = clockwise, counterclockwise
		r.facing = backIfCounterclockwise
	}
	r.facing |= flagIf(counterclockwise.Culled, culledIfCounterclockwise) | flagIf(clockwise.Culled, culledIfClockwise)

	r.plainFill = true
	for _, face := range r.Faces {
		filled := face.Shape() == PolygonShape
		r.unfilled = r.unfilled || !filled
		r.plainFill = r.plainFill && (face.Culled || filled && !face.Offset)
	}
}
