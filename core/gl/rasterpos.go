package gl

import (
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
	c.draw.placeRaster = c.placeRaster
	c.WindowPos(0, 0, 0)
}

// RasterPos sets the raster position to what a point at the given coordinates becomes.
func (c *Context) RasterPos(x, y, z, w float32) error {
	captured := c.draw.captured
	update(c, &c.draw.captured, rasterSlots, dirtyVaryings)
	defer update(c, &c.draw.captured, captured, dirtyVaryings)
	if err := c.prepareDraw(0, c.draw.projective); err != nil {
		return err
	}
	c.current[fixed.Position] = vec4{x, y, z, w}
	arrays := c.draw.arrays[:]
	for a := range c.draw.vertex.Reads.All() {
		c.useCurrent(&arrays[0], a)
		arrays = arrays[1:]
	}
	c.rasterPos.valid = false
	c.scene.Capture(&c.draw.raster, c.drawCall(c.oneRun(enum.POINTS, 0, 1), geometry.Indices{}, 0), rasterSlots, c.draw.placeRaster)
	return nil
}

// placeRaster takes the point that glRasterPos drew, if it was not clipped.
func (c *Context) placeRaster(_ geometry.CapturedKind, vertices []geometry.CapturedVertex) {
	v := &vertices[0]
	c.rasterPos = rasterPosition{true, windowOf(v), v.Varyings}
	if distance := &c.rasterPos.varyings[shader.FogCoord][0]; c.fogSource() == fixed.FogDepth {
		*distance = max(*distance, -*distance)
	}
	c.selection.hit(v.Window[2])
}

// WindowPos sets the raster position in window coordinates, with the current values as they are.
func (c *Context) WindowPos(x, y, z float32) error {
	r, depth := &c.rasterPos, c.viewport.near+float64(float64(saturate(z))*(c.viewport.far-c.viewport.near))
	*r = rasterPosition{valid: true, window: vec4{x, y, float32(depth), 1}}
	r.varyings[shader.Color0], r.varyings[shader.Color1] = c.current[fixed.Color], c.current[fixed.SecondaryColor]
	if c.clampsVertexColor() {
		r.varyings[shader.Color0], r.varyings[shader.Color1] = saturateColor(r.varyings[shader.Color0]), saturateColor(r.varyings[shader.Color1])
	}
	if c.fog.coordSource() == fixed.FogAttribute {
		r.varyings[shader.FogCoord] = c.current[fixed.FogCoord]
	}
	copy(r.varyings[shader.TexCoord0:][:maxTextureUnits], c.current[fixed.TexCoord0:])
	c.selection.hit(r.window[2])
	return nil
}

// drawPicture draws an image as fragments that have the raster position's depth and data.
func (c *Context) drawPicture(p *scene.Picture) error {
	p.Z, p.Varyings = c.rasterPos.window[2], c.rasterPos.varyings
	if err := c.prepareDraw(0, projectiveIn(p.Varyings[shader.TexCoord0:])); err != nil {
		return err
	}
	c.scene.DrawPicture(&c.draw.raster, p)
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
