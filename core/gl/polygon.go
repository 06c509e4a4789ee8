package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
)

// CullFace chooses the polygons that culling discards (GL 2.1, 3.5.1).
func (c *Context) CullFace(mode Enum) error {
	return c.setEnum(&c.state.Polygon.CullFace, "mode", mode, dirtyRaster, enum.FRONT, enum.BACK, enum.FRONT_AND_BACK)
}

// FrontFace says which way round the vertices of a front-facing polygon go (GL 2.1, 2.14.1).
func (c *Context) FrontFace(mode Enum) error {
	return c.setEnum(&c.state.Polygon.FrontFace, "mode", mode, dirtyRaster, enum.CW, enum.CCW)
}

var polygonModeFaces = api.NewSet(enum.FRONT_AND_BACK).With(api.CompatibilityOnly, enum.FRONT, enum.BACK)

// PolygonMode chooses between drawing polygons' corners, outlines and insides (GL 2.1, 3.5.4).
func (c *Context) PolygonMode(face, mode Enum) error {
	sides, err := sidesOf(face)
	if err = cmp.Or(err, c.checkIn(polygonModeFaces, "face", face), checkEnum("mode", mode, enum.POINT, enum.LINE, enum.FILL)); err != nil {
		return err
	}
	for _, side := range sides {
		update(c, &c.state.Polygon.Modes[side], mode, dirtyPolygonMode)
	}
	return nil
}

// PolygonOffset sets what is added to polygons' depths (GL 2.1, 3.5.5).
func (c *Context) PolygonOffset(factor, units float32) error {
	update(c, &c.state.Polygon.OffsetFactor, factor, dirtyRaster)
	update(c, &c.state.Polygon.OffsetUnits, units, dirtyRaster)
	return nil
}

func init() {
	offsetFlag := func(mode Enum) func(*Context) *bool {
		return func(c *Context) *bool { return &c.state.Polygon.Offset[mode-enum.POINT] }
	}
	addCapabilities([]capability{
		{enum.CULL_FACE, func(c *Context) *bool { return &c.state.Polygon.Cull }, dirtyRaster, perContext},
		{enum.POLYGON_SMOOTH, func(c *Context) *bool { return &c.state.Polygon.Smooth }, dirtyRaster, perContext},
		{enum.POLYGON_STIPPLE, func(c *Context) *bool { return &c.state.Polygon.Stippled }, dirtyRaster, perContext},
		{enum.POLYGON_OFFSET_POINT, offsetFlag(enum.POINT), dirtyRaster, perContext},
		{enum.POLYGON_OFFSET_LINE, offsetFlag(enum.LINE), dirtyRaster, perContext},
		{enum.POLYGON_OFFSET_FILL, offsetFlag(enum.FILL), dirtyRaster, perContext},
	})
	addVariables([]stateVariable{
		{enum.CULL_FACE_MODE, func(c *Context, out Output) { out.Enums(c.state.Polygon.CullFace) }},
		{enum.FRONT_FACE, func(c *Context, out Output) { out.Enums(c.state.Polygon.FrontFace) }},
		{enum.POLYGON_MODE, func(c *Context, out Output) { out.Enums(c.state.Polygon.Modes[:]...) }},
		{enum.POLYGON_OFFSET_FACTOR, func(c *Context, out Output) { out.Floats(c.state.Polygon.OffsetFactor) }},
		{enum.POLYGON_OFFSET_UNITS, func(c *Context, out Output) { out.Floats(c.state.Polygon.OffsetUnits) }},
	})
	addPlainAttribs(&serverAttribs, enum.POLYGON_BIT, dirtyPolygonMode, func(c *Context) *drawstate.PolygonRules { return &c.state.Polygon.PolygonRules })
	addPlainAttribs(&serverAttribs, enum.POLYGON_STIPPLE_BIT, dirtyRaster, func(c *Context) *[drawstate.StippleSize]uint32 { return &c.state.Polygon.Stipple })
}
