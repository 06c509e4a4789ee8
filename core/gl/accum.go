package gl

import (
	"image"
	"sync"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/pixel"
	"glint/core/scene"
	"glint/core/shader"
)

// ClearAccum sets the value that glClear gives the accumulation buffer (GL 2.1, 4.2.3).
func (c *Context) ClearAccum(r, g, b, a float32) error {
	for i, x := range (vec4{r, g, b, a}) {
		c.pixels.clearAccum[i] = drawstate.Saturate(x) - drawstate.Saturate(-x)
	}
	return nil
}

// accumBox returns the part of the accumulation buffer that passes the scissor test, and where it lies.
func (c *Context) accumBox() (pixel.Image, image.Point, error) {
	if err := c.validateTarget(); err != nil {
		return pixel.Image{}, image.Point{}, err
	}
	buffer, err := c.requireImage(c.fb.draw, enum.ACCUM, "accumulation")
	r := c.state.Scissor.Rect().Intersect(buffer.Bounds())
	return subRect(buffer, r), r.Min, err
}

// clearAccumBuffer is glClear's part for the accumulation buffer, if there is one.
func (c *Context) clearAccumBuffer() error {
	if c.drawFormat().Accum == 0 {
		return nil
	}
	box, _, err := c.accumBox()
	if err == nil {
		pixel.Accumulate(&box, &box, 0, pixel.ScaleBias{Bias: c.pixels.clearAccum})
	}
	return err
}

// Accum works on the accumulation buffer (GL 2.1, 4.2.4).
func (c *Context) Accum(op Enum, value float32) error {
	if err := checkEnum("op", op, enum.ACCUM, enum.LOAD, enum.RETURN, enum.MULT, enum.ADD); err != nil {
		return err
	}
	box, at, err := c.accumBox()
	if err != nil || !c.changesPixels() {
		return err
	}
	values := vec4{value, value, value, value}
	switch op {
	case enum.MULT:
		pixel.Accumulate(&box, &box, value, pixel.ScaleBias{})
	case enum.ADD:
		pixel.Accumulate(&box, &box, 1, pixel.ScaleBias{Bias: values})
	case enum.RETURN:
		return c.returnAccum(&box, at, values)
	default:
		src, err := c.readRegion(pixel.Colors, int32(at.X), int32(at.Y), extent{int32(box.Width), int32(box.Height), 1})
		if err != nil {
			return err
		}
		defer src.Release()
		pixel.Accumulate(&box, &src.Image, float32(boolToInt(op == enum.ACCUM)), pixel.ScaleBias{Scale: values})
	}
	return nil
}

var plainShader = sync.OnceValue(func() *shader.FragmentShader {
	return shader.NewFragmentShader("accumulated", func(f *shader.Fragment) { f.Colors[0] = f.Color(shader.Color0) })
})

var returnedLayout = pixel.Components("RGBA", 16, pixel.Unorm)

// returnAccum draws scaled accumulated colours, under only the scissor test and the colour mask.
func (c *Context) returnAccum(box *pixel.Image, at image.Point, scale vec4) (err error) {
	p := scene.Picture{Kind: fragment.ColorPicture, X: float64(at.X), Y: float64(at.Y), ZoomX: 1, ZoomY: 1}
	if p.Image, err = pixel.NewDirtyImage(box.Width, box.Height, 1, returnedLayout); err != nil {
		return err
	}
	defer p.Image.Release()
	pixel.Accumulate(&p.Image, box, 0, pixel.ScaleBias{Scale: scale})
	state := &c.pixels.returnState
	state.Changed, state.FragmentShader = scene.AllChanged, plainShader()
	state.Primitives.Scissor, state.Ops.ColorMask = c.state.Scissor.Rect(), c.draw.ColorMasks()
	c.scene.DrawPicture(state, &p)
	return nil
}

func init() {
	addVariables([]stateVariable{{enum.ACCUM_CLEAR_VALUE, func(c *Context, out Output) { out.Colors(c.pixels.clearAccum[:]...) }}})
	addPlainAttribs(&serverAttribs, enum.ACCUM_BUFFER_BIT, 0, func(c *Context) *vec4 { return &c.pixels.clearAccum })
}
