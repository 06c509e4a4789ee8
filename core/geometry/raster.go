package geometry

import (
	"image"
	"math"

	"glint/core/enum"
	"glint/core/mem"
)

// A Shape is a kind of primitive, as far as fragments can tell.
type Shape uint8

const (
	PointShape Shape = iota
	LineShape
	PolygonShape
	RectShape
)

// RasterState is the Primitives state in the form that geometry uses. It lies in an arena.
type RasterState struct {
	Primitives    // without the stipple, a Go pointer
	view          viewport
	area          binParams // whose rectangle points and lines may cover
	fillArea      binParams // the same for polygons
	fillReach     reach
	Stipple       uintptr
	halfLineWidth int32          // if aliased, in subpixels
	depthUnit     float32        // the least difference that the depth buffer resolves (GL 2.1, 3.5.5)
	facing        primitiveFlags // the bits for culled and facesAway
	plainFill     bool           // polygons need nothing but culling
}

// A Surface is what geometry knows about a target.
type Surface struct {
	Bounds      image.Rectangle
	Multisample bool
	DepthBits   int
}

// NewRasterState resolves Primitives for a target. The result lasts as long as the arena's contents.
func NewRasterState(arena *mem.Arena, p *Primitives, target Surface) *RasterState {
	r := mem.New[RasterState](arena)
	clear(mem.Bytes(mem.Addr(r), mem.SizeOf[RasterState]())) // the write barrier must not see a stale pointer
	primitives := *p
	primitives.PolygonStipple = nil
	r.Primitives = primitives
	if p.PolygonStipple != nil {
		pattern := mem.New[[32]uint32](arena)
		*pattern, r.Stipple = *p.PolygonStipple, mem.Addr(pattern)
	}
	if r.Multisample = p.Multisample && target.Multisample; r.Multisample {
		r.PointSmooth, r.LineSmooth, r.PolygonSmooth, r.fillReach = true, false, false, anySample
	} else if r.PolygonSmooth {
		r.fillReach = anyPart
	}
	r.PointSmooth = r.PointSmooth && !p.PointSprite
	width, height := float32(p.Viewport.Dx())/2, float32(p.Viewport.Dy())/2
	r.view.scale = [3]float32{width, height, (p.Far - p.Near) / 2}
	r.view.center = [3]float32{float32(p.Viewport.Min.X) + width, float32(p.Viewport.Min.Y) + height, (p.Far + p.Near) / 2}
	r.halfLineWidth = int32(wholeWidth(p.LineWidth)) * HalfPixel
	area := p.Scissor.Intersect(target.Bounds)
	r.area, r.fillArea = paramsWithin(area), paramsWithin(area.Intersect(p.Viewport))
	// Depth is interpolated in float32, which cannot resolve 2⁻²⁴ near 1.
	r.depthUnit = float32(math.Ldexp(1, -min(target.DepthBits, 23)))
	r.plainFill = true
	for side, face := range p.Faces {
		turn := side
		if p.FrontIsClockwise {
			turn = 1 - side
		}
		if r.facing |= primitiveFlags(side) * facesAway << turn; face.Culled {
			r.facing |= culled << turn
		}
		r.plainFill = r.plainFill && (face.Culled || !face.Offset && faceShape(face.Mode) == PolygonShape)
	}
	return r
}

func faceShape(mode enum.Enum) Shape {
	switch mode {
	case enum.POINT:
		return PointShape
	case enum.LINE:
		return LineShape
	}
	return PolygonShape
}

// Shape returns what the polygons of a face are drawn as.
func (f *Face) Shape() Shape { return faceShape(f.Mode) }
