package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/scene"
	"glint/core/shader"
)

// rasterPosition is where pixel rectangles and bitmaps go, with the data of their fragments (GL 2.1, 2.13).
type rasterPosition struct {
	valid    bool
	window   vec4 // with the clip coordinate w
	varyings [shader.MaxSlots]vec4
}

// rasterSlots are the varyings that a raster position has.
const rasterSlots = (1<<shader.Generic0 - 1) &^ shader.SlotSet(1<<shader.BackColor0|1<<shader.BackColor1)

func (c *Context) initRasterPos() {
	c.call.placeRaster = c.placeRaster
	c.WindowPos(0, 0, 0)
}

// RasterPos sets the raster position to what a point at the given coordinates becomes.
func (c *Context) RasterPos(x, y, z, w float32) error {
	captured := c.state.Captured
	update(c, &c.state.Captured, rasterSlots, dirtyCaptured)
	defer update(c, &c.state.Captured, captured, dirtyCaptured)
	if err := c.prepareDraw(0, c.draw.Projective()); err != nil {
		return err
	}
	c.state.Current[fixed.Position] = vec4{x, y, z, w}
	arrays := c.call.arrays[:]
	for a := range c.draw.Reads.All() {
		c.useCurrent(&arrays[0], a)
		arrays = arrays[1:]
	}
	c.rasterPos.valid = false
	c.scene.Capture(&c.draw.Scene, c.describeCall(c.oneRun(enum.POINTS, 0, 1), geometry.Indices{}, 0), rasterSlots, c.call.placeRaster)
	return nil
}

// placeRaster takes the point that glRasterPos drew, if it was not clipped.
func (c *Context) placeRaster(_ geometry.CapturedKind, vertices []geometry.CapturedVertex) {
	v := &vertices[0]
	c.rasterPos = rasterPosition{true, windowOf(v), v.Varyings}
	if distance := &c.rasterPos.varyings[shader.FogCoord][0]; c.draw.FogSource() == fixed.FogDepth {
		*distance = max(*distance, -*distance)
	}
	c.selection.hit(v.Window[2])
}

// WindowPos sets the raster position in window coordinates, with the current values as they are.
func (c *Context) WindowPos(x, y, z float32) error {
	r, depth := &c.rasterPos, c.state.Viewport.Near+float64(float64(drawstate.Saturate(z))*(c.state.Viewport.Far-c.state.Viewport.Near))
	*r = rasterPosition{valid: true, window: vec4{x, y, float32(depth), 1}}
	r.varyings[shader.Color0], r.varyings[shader.Color1] = c.state.Current[fixed.Color], c.state.Current[fixed.SecondaryColor]
	if c.clampsVertexColor() {
		r.varyings[shader.Color0], r.varyings[shader.Color1] = drawstate.SaturateColor(r.varyings[shader.Color0]), drawstate.SaturateColor(r.varyings[shader.Color1])
	}
	if c.state.Fog.Source == enum.FOG_COORD {
		r.varyings[shader.FogCoord] = c.state.Current[fixed.FogCoord]
	}
	copy(r.varyings[shader.TexCoord0:][:maxTextureUnits], c.state.Current[fixed.TexCoord0:])
	c.selection.hit(r.window[2])
	return nil
}

// drawPicture draws an image as fragments that have the raster position's depth and data.
func (c *Context) drawPicture(p *scene.Picture) error {
	p.Z, p.Varyings = c.rasterPos.window[2], c.rasterPos.varyings
	if err := c.prepareDraw(0, drawstate.ProjectiveIn(p.Varyings[shader.TexCoord0:])); err != nil {
		return err
	}
	c.scene.DrawPicture(&c.draw.Scene, p)
	return nil
}

func init() {
	addVariables([]stateVariable{
		{enum.CURRENT_RASTER_POSITION, func(c *Context, out Output) { out.Floats(c.rasterPos.window[:]...) }},
		{enum.CURRENT_RASTER_POSITION_VALID, func(c *Context, out Output) { out.Bools(c.rasterPos.valid) }},
		{enum.CURRENT_RASTER_DISTANCE, func(c *Context, out Output) { out.Floats(c.rasterPos.varyings[shader.FogCoord][0]) }},
		{enum.CURRENT_RASTER_COLOR, func(c *Context, out Output) { out.Colors(c.rasterPos.varyings[shader.Color0][:]...) }},
		{enum.CURRENT_RASTER_SECONDARY_COLOR, func(c *Context, out Output) { out.Colors(c.rasterPos.varyings[shader.Color1][:]...) }},
		{enum.CURRENT_RASTER_TEXTURE_COORDS, func(c *Context, out Output) { out.Floats(c.rasterPos.varyings[fixed.TexSlot(c.tex.active)][:]...) }},
		{enum.CURRENT_RASTER_INDEX, constant(1)},
	})
	addPlainAttribs(&serverAttribs, enum.CURRENT_BIT, 0, func(c *Context) *rasterPosition { return &c.rasterPos })
}
