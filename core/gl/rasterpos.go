package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/legacy"
	"glint/core/scene"
	"glint/core/shader"
)

// rasterSlots are the varyings that a raster position has.
const rasterSlots = (1<<shader.ClipDistance0 - 1) &^ shader.SlotSet(1<<shader.BackColor0|1<<shader.BackColor1|1<<shader.PrimitiveID)

func (c *Context) initRasterPos() {
	c.call.setRasterPos = c.setRasterPos
	c.WindowPos(0, 0, 0)
}

// RasterPos sets the raster position to what a point at the given coordinates becomes.
func (c *Context) RasterPos(x, y, z, w float32) error {
	captured := c.state.Captured
	update(c, &c.state.Captured, rasterSlots, dirtyCaptured)
	defer update(c, &c.state.Captured, captured, dirtyCaptured)
	update(c, &c.state.SetsRasterPos, true, dirtyCaptured)
	defer update(c, &c.state.SetsRasterPos, false, dirtyCaptured)
	if err := c.prepareDraw(0, c.draw.Projective()); err != nil {
		return err
	}
	c.state.Current[fixed.Position] = vec4{x, y, z, w}
	arrays := c.call.arrays[:]
	for a := range c.draw.Reads.All() {
		c.useCurrent(&arrays[0], a)
		arrays = arrays[1:]
	}
	c.rasterPos.Valid = false
	c.scene.Capture(&c.draw.Scene, c.describeCall(c.oneRun(enum.POINTS, 0, 1), geometry.Indices{}, 0), rasterSlots, c.call.setRasterPos)
	return nil
}

// setRasterPos takes the point that glRasterPos drew, if it was not clipped.
func (c *Context) setRasterPos(_ geometry.CapturedKind, vertices []geometry.CapturedVertex) {
	c.rasterPos.SetVertex(&vertices[0], c.draw.FogSource())
	c.selection.Hit(c.rasterPos.Window[2])
}

// WindowPos sets the raster position in window coordinates, with the current values as they are.
func (c *Context) WindowPos(x, y, z float32) error {
	c.rasterPos.SetWindow(x, y, z, &c.state, c.clampsVertexColor())
	c.selection.Hit(c.rasterPos.Window[2])
	return nil
}

// drawPicture draws an image as fragments that have the raster position's depth and data.
func (c *Context) drawPicture(p *scene.Picture) error {
	p.Z, p.Varyings = c.rasterPos.Window[2], c.rasterPos.Varyings
	if err := c.prepareDraw(0, drawstate.ProjectiveIn(p.Varyings[shader.TexCoord0:])); err != nil {
		return err
	}
	c.scene.DrawPicture(&c.draw.Scene, p)
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.CURRENT_RASTER_POSITION, func(c *Context, out Output) { out.Floats(c.rasterPos.Window[:]...) }},
		{enum.CURRENT_RASTER_POSITION_VALID, func(c *Context, out Output) { out.Bools(c.rasterPos.Valid) }},
		{enum.CURRENT_RASTER_DISTANCE, func(c *Context, out Output) { out.Floats(c.rasterPos.Varyings[shader.FogCoord][0]) }},
		{enum.CURRENT_RASTER_COLOR, func(c *Context, out Output) { out.Colors(c.rasterPos.Varyings[shader.Color0][:]...) }},
		{enum.CURRENT_RASTER_SECONDARY_COLOR, func(c *Context, out Output) { out.Colors(c.rasterPos.Varyings[shader.Color1][:]...) }},
		{enum.CURRENT_RASTER_TEXTURE_COORDS, func(c *Context, out Output) { out.Floats(c.rasterPos.Varyings[fixed.TexSlot(c.tex.active)][:]...) }},
		{enum.CURRENT_RASTER_INDEX, constant(1)},
	})
	addPlainAttribs(&serverAttribs, enum.CURRENT_BIT, 0, func(c *Context) *legacy.RasterPosition { return &c.rasterPos })
}
