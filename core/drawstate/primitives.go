package drawstate

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/scene"
	"glint/core/shader"
)

const primitivesInputs = dirtyStages | dirtyFlatColors | dirtyAffine | DirtyViewport | DirtyRaster | DirtyLighting | DirtyTransform

// updatePrimitives derives the rules by which points, lines and polygons become fragments.
func (d *Draw) updatePrimitives(Dirty) (Dirty, error) {
	s := d.state
	p := geometry.Primitives{
		Viewport: s.Viewport.Box.Rect(), Scissor: s.Scissor.Rect(),
		Near: float32(s.Viewport.Near), Far: float32(s.Viewport.Far),
		Flat: s.Lighting.ShadeModel == enum.FLAT, FirstProvokes: s.Lighting.ProvokingVertex == enum.FIRST_VERTEX_CONVENTION,
		DepthClamp: s.Transform.DepthClamp, Multisample: s.Multisample.Enabled, Affine: d.affine,
	}
	if s.ViewportScissors {
		p.Scissor, p.KeepsSides = p.Scissor.Intersect(p.Viewport), true
	}
	if d.HasProgram(shader.VertexStage) {
		p.TwoSided = s.VertexProgram.TwoSide
	} else {
		p.TwoSided = s.Lighting.Enabled && s.Lighting.TwoSide
		p.Flat = p.Flat || d.vertices.flatColors
	}
	s.Point.describe(&p)
	s.Line.describe(&p)
	s.Polygon.describe(&p, s.RenderMode)

	// The rules point to the stipple pattern, so comparing them would miss a change of it.
	if s.Polygon.Stippled || p != d.Scene.Primitives {
		d.Scene.Primitives = p
		d.Scene.Changed |= scene.PrimitivesChanged
	}
	return 0, nil
}

// updateStreamOut derives who is told of the primitives, and whether they go on to be rasterised.
func (d *Draw) updateStreamOut(Dirty) (Dirty, error) {
	out := d.bindings.StreamOut()
	out.Discards = d.state.RasterizerDiscard
	d.Scene.Changed |= store(&d.Scene.StreamOut, out, scene.StreamOutChanged)
	return 0, nil
}

// NumbersPrimitives reports whether a shader may read the IDs of primitives, which count from each glBegin.
func (d *Draw) NumbersPrimitives() bool {
	return d.Scene.GeometryShader != nil || d.varyings.Has(shader.PrimitiveID)
}

// Point is what GL_POINT_BIT saves (GL 2.1, 3.3).
type Point struct {
	Size, MinSize, MaxSize float32
	FadeThreshold          float32
	Attenuation            fixed.Vec4
	Smooth, Sprite         bool
	Origin                 enum.Enum
	Replace                [fixed.MaxUnits]bool // GL_COORD_REPLACE
}

var noAttenuation = fixed.Vec4{1}

func (s *Point) init() {
	*s = Point{Size: 1, MaxSize: geometry.MaxWidth, FadeThreshold: 1, Attenuation: noAttenuation, Origin: enum.UPPER_LEFT}
}

func (s *Point) describe(p *geometry.Primitives) {
	p.PointSize, p.PointSmooth = min(max(s.Size, s.MinSize), s.MaxSize), s.Smooth
	p.FadeThreshold = s.FadeThreshold
	if !s.Sprite {
		return
	}
	p.PointSprite, p.SpriteFromBelow = true, s.Origin == enum.LOWER_LEFT
	for unit, replace := range s.Replace {
		if replace {
			p.SpriteSlots |= 1 << fixed.TexSlot(unit)
		}
	}
}

func (s *Point) uniforms() fixed.PointUniforms {
	return fixed.PointUniforms{Attenuation: s.Attenuation, Size: s.Size, Min: s.MinSize, Max: s.MaxSize}
}

// Line is what GL_LINE_BIT saves (GL 2.1, 3.4).
type Line struct {
	Width            float32
	Smooth, Stippled bool
	Factor           int
	Pattern          uint16
}

func (s *Line) describe(p *geometry.Primitives) {
	p.LineWidth, p.LineSmooth = min(s.Width, geometry.MaxWidth), s.Smooth
	if s.Stippled {
		p.StippleFactor, p.StippleBits = s.Factor, s.Pattern
	}
}

// StippleSize is the width and height of the polygon stipple.
const StippleSize = 32

// Polygon says how polygons become fragments (GL 2.1, 3.5).
type Polygon struct {
	PolygonRules
	Stipple [StippleSize]uint32 // as geometry.Primitives has it
}

// PolygonRules are what GL_POLYGON_BIT saves.
type PolygonRules struct {
	Cull, Smooth, Stippled    bool
	CullFace, FrontFace       enum.Enum
	Modes                     [2]enum.Enum // for each side
	Offset                    [3]bool      // for each mode, from GL_POINT on
	OffsetFactor, OffsetUnits float32
}

var filled = [2]enum.Enum{enum.FILL, enum.FILL}

func (s *Polygon) init() {
	s.PolygonRules = PolygonRules{CullFace: enum.BACK, FrontFace: enum.CCW, Modes: filled}
	for row := range s.Stipple {
		s.Stipple[row] = ^uint32(0)
	}
}

// UsesEdgeFlags reports whether some polygons are drawn as their corners or outlines (GL 2.1, 3.5.4).
func (s *Polygon) UsesEdgeFlags() bool { return s.Modes != filled }

// describe fills in the rules for polygons. Selection and feedback see no offset, and selection sees
// polygons whole (GL 2.1, 5.2 and 5.3).
func (s *Polygon) describe(p *geometry.Primitives, renderMode enum.Enum) {
	p.FrontIsClockwise, p.PolygonSmooth = s.FrontFace == enum.CW, s.Smooth
	p.OffsetFactor, p.OffsetUnits = s.OffsetFactor, s.OffsetUnits
	if s.Stippled {
		p.PolygonStipple = &s.Stipple
	}
	for side, mode := range s.Modes {
		if renderMode == enum.SELECT {
			mode = enum.FILL
		}
		p.Faces[side] = geometry.Face{Mode: mode, Offset: s.Offset[mode-enum.POINT] && renderMode == enum.RENDER}
	}
	p.Faces[fixed.Front].Culled = s.Cull && s.CullFace != enum.BACK
	p.Faces[fixed.Back].Culled = s.Cull && s.CullFace != enum.FRONT
}
