package gl

import (
	"math"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/pixel"
	"glint/core/scene"
)

// locateBitmap finds an image of bits outside the GL.
func (c *Context) locateBitmap(modes *storeModes, data Pointer, width, height int32) (pixel.View, error) {
	packing, err := c.packing(clientPixels{enum.COLOR_INDEX, enum.BITMAP, data}, anyGroup)
	if err != nil {
		return pixel.View{}, err
	}
	return modes.locate(packing, data, 2, extent{width, height, 1})
}

// Bitmap draws the set bits of an image at the raster position, and moves that on (GL 2.1, 3.7).
func (c *Context) Bitmap(width, height int32, xOrigin, yOrigin, xMove, yMove float32, data Pointer) error {
	bits, err := c.locateBitmap(&c.pixels.unpack, data, width, height)
	if err != nil {
		return err
	}
	if err := c.validateTarget(); err != nil || !c.rasterPos.Valid || c.ignoresPixels() {
		return err
	}
	at := &c.rasterPos.Window
	if !c.feedPixels(enum.BITMAP_TOKEN) && bits.Addr != 0 && !bits.Empty() {
		if err := c.drawBitmap(&bits, at[0]-xOrigin, at[1]-yOrigin); err != nil {
			return err
		}
	}
	at[0], at[1] = at[0]+xMove, at[1]+yMove
	return nil
}

func (c *Context) drawBitmap(bits *pixel.View, x, y float32) (err error) {
	const slack = 1.0 / (1 << geometry.SubpixelBits) // a transformed position may fall just short of a whole number
	p := scene.Picture{Kind: fragment.BitmapPicture, X: math.Floor(float64(x) + slack), Y: math.Floor(float64(y) + slack), ZoomX: 1, ZoomY: 1}
	if p.Image, err = bits.Expand(); err != nil {
		return err
	}
	defer p.Image.Release()
	return c.drawPicture(&p)
}

// PolygonStipple sets the pattern that stippled polygons are drawn through (GL 2.1, 3.5.2).
func (c *Context) PolygonStipple(data Pointer) error {
	bits, err := c.locateBitmap(&c.pixels.unpack, data, drawstate.StippleSize, drawstate.StippleSize)
	if err != nil || bits.Addr == 0 {
		return err
	}
	var rows [drawstate.StippleSize]uint32
	for i := range drawstate.StippleSize * drawstate.StippleSize {
		rows[i/drawstate.StippleSize] = rows[i/drawstate.StippleSize]<<1 | uint32(bits.Bit(i%drawstate.StippleSize, i/drawstate.StippleSize, 0))
	}
	update(c, &c.state.Polygon.Stipple, rows, dirtyRaster)
	return nil
}

// GetPolygonStipple returns that pattern (GL 2.1, 6.1.5).
func (c *Context) GetPolygonStipple(data Pointer) error {
	bits, err := c.locateBitmap(c.packModes(), data, drawstate.StippleSize, drawstate.StippleSize)
	if err != nil || bits.Addr == 0 {
		return err
	}
	for y, row := range c.state.Polygon.Stipple {
		for x := range drawstate.StippleSize {
			bits.SetBit(x, y, 0, byte(row>>(drawstate.StippleSize-1-x)))
		}
	}
	return nil
}
