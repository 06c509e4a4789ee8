package gl

import (
	"glint/core/enum"
	"glint/core/raster"
)

// polygonState is what GL_POLYGON_BIT saves (GL 2.1, 3.5).
type polygonState struct {
	cull                bool
	cullFace, frontFace Enum
}

func (c *Context) initPolygons() { c.polygon = polygonState{cullFace: enum.BACK, frontFace: enum.CCW} }

// CullFace chooses the polygons that culling discards (GL 2.1, 3.5.1).
func (c *Context) CullFace(mode Enum) error {
	return c.setEnum(&c.polygon.cullFace, "mode", mode, dirtyRaster, enum.FRONT, enum.BACK, enum.FRONT_AND_BACK)
}

// FrontFace says which way round the vertices of a front-facing polygon go (GL 2.1, 2.14.1).
func (c *Context) FrontFace(mode Enum) error {
	return c.setEnum(&c.polygon.frontFace, "mode", mode, dirtyRaster, enum.CW, enum.CCW)
}

// describe fills in the rules for polygons.
func (s *polygonState) describe(p *raster.Primitives) {
	p.FrontIsClockwise = s.frontFace == enum.CW
	p.Faces[0] = raster.Face{Mode: enum.FILL, Culled: s.cull && s.cullFace != enum.BACK}
	p.Faces[1] = raster.Face{Mode: enum.FILL, Culled: s.cull && s.cullFace != enum.FRONT}
}

func init() {
	addCapabilities([]capability{
		{enum.CULL_FACE, func(c *Context) *bool { return &c.polygon.cull }, dirtyRaster, perContext},
	})
	addVariables([]stateVariable{
		{enum.CULL_FACE_MODE, func(c *Context, out Output) { out.Enums(c.polygon.cullFace) }},
		{enum.FRONT_FACE, func(c *Context, out Output) { out.Enums(c.polygon.frontFace) }},
	})
	addPlainAttribs(&serverAttribs, enum.POLYGON_BIT, dirtyRaster, func(c *Context) *polygonState { return &c.polygon })
}
