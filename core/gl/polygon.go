package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
)

// polygonState says how polygons become fragments (GL 2.1, 3.5).
type polygonState struct {
	polygonRules
	stipple [stippleSize]uint32 // as geometry.Primitives has it
}

// polygonRules are what GL_POLYGON_BIT saves.
type polygonRules struct {
	cull, smooth, stippled    bool
	cullFace, frontFace       Enum
	modes                     [2]Enum // for each side
	offset                    [3]bool // for each mode, from GL_POINT on
	offsetFactor, offsetUnits float32
}

// dirtyPolygonMode is what a change of mode invalidates, since only outlines need edge flags.
const dirtyPolygonMode = dirtyRaster | dirtyTransform

var filled = [2]Enum{enum.FILL, enum.FILL}

func (c *Context) initPolygons() {
	c.polygon.polygonRules = polygonRules{cullFace: enum.BACK, frontFace: enum.CCW, modes: filled}
	for row := range c.polygon.stipple {
		c.polygon.stipple[row] = ^uint32(0)
	}
}

// CullFace chooses the polygons that culling discards (GL 2.1, 3.5.1).
func (c *Context) CullFace(mode Enum) error {
	return c.setEnum(&c.polygon.cullFace, "mode", mode, dirtyRaster, enum.FRONT, enum.BACK, enum.FRONT_AND_BACK)
}

// FrontFace says which way round the vertices of a front-facing polygon go (GL 2.1, 2.14.1).
func (c *Context) FrontFace(mode Enum) error {
	return c.setEnum(&c.polygon.frontFace, "mode", mode, dirtyRaster, enum.CW, enum.CCW)
}

// PolygonMode chooses between drawing polygons' corners, outlines and insides (GL 2.1, 3.5.4).
func (c *Context) PolygonMode(face, mode Enum) error {
	sides, err := sidesOf(face)
	if err = cmp.Or(err, checkEnum("mode", mode, enum.POINT, enum.LINE, enum.FILL)); err != nil {
		return err
	}
	for _, side := range sides {
		update(c, &c.polygon.modes[side], mode, dirtyPolygonMode)
	}
	return nil
}

// PolygonOffset sets what is added to polygons' depths (GL 2.1, 3.5.5).
func (c *Context) PolygonOffset(factor, units float32) error {
	update(c, &c.polygon.offsetFactor, factor, dirtyRaster)
	update(c, &c.polygon.offsetUnits, units, dirtyRaster)
	return nil
}

// describe fills in the rules for polygons. Selection and feedback see no offset, and selection sees
// polygons whole (GL 2.1, 5.2 and 5.3).
func (s *polygonState) describe(p *geometry.Primitives, renderMode Enum) {
	p.FrontIsClockwise, p.PolygonSmooth = s.frontFace == enum.CW, s.smooth
	p.OffsetFactor, p.OffsetUnits = s.offsetFactor, s.offsetUnits
	if s.stippled {
		p.PolygonStipple = &s.stipple
	}
	for side, mode := range s.modes {
		if renderMode == enum.SELECT {
			mode = enum.FILL
		}
		p.Faces[side] = geometry.Face{Mode: mode, Offset: s.offset[mode-enum.POINT] && renderMode == enum.RENDER}
	}
	p.Faces[fixed.Front].Culled = s.cull && s.cullFace != enum.BACK
	p.Faces[fixed.Back].Culled = s.cull && s.cullFace != enum.FRONT
}

func init() {
	offsetFlag := func(mode Enum) func(*Context) *bool {
		return func(c *Context) *bool { return &c.polygon.offset[mode-enum.POINT] }
	}
	addCapabilities([]capability{
		{enum.CULL_FACE, func(c *Context) *bool { return &c.polygon.cull }, dirtyRaster, perContext},
		{enum.POLYGON_SMOOTH, func(c *Context) *bool { return &c.polygon.smooth }, dirtyRaster, perContext},
		{enum.POLYGON_STIPPLE, func(c *Context) *bool { return &c.polygon.stippled }, dirtyRaster, perContext},
		{enum.POLYGON_OFFSET_POINT, offsetFlag(enum.POINT), dirtyRaster, perContext},
		{enum.POLYGON_OFFSET_LINE, offsetFlag(enum.LINE), dirtyRaster, perContext},
		{enum.POLYGON_OFFSET_FILL, offsetFlag(enum.FILL), dirtyRaster, perContext},
	})
	addVariables([]stateVariable{
		{enum.CULL_FACE_MODE, func(c *Context, out Output) { out.Enums(c.polygon.cullFace) }},
		{enum.FRONT_FACE, func(c *Context, out Output) { out.Enums(c.polygon.frontFace) }},
		{enum.POLYGON_MODE, func(c *Context, out Output) { out.Enums(c.polygon.modes[:]...) }},
		{enum.POLYGON_OFFSET_FACTOR, func(c *Context, out Output) { out.Floats(c.polygon.offsetFactor) }},
		{enum.POLYGON_OFFSET_UNITS, func(c *Context, out Output) { out.Floats(c.polygon.offsetUnits) }},
	})
	addPlainAttribs(&serverAttribs, enum.POLYGON_BIT, dirtyPolygonMode, func(c *Context) *polygonRules { return &c.polygon.polygonRules })
	addPlainAttribs(&serverAttribs, enum.POLYGON_STIPPLE_BIT, dirtyRaster, func(c *Context) *[stippleSize]uint32 { return &c.polygon.stipple })
}
