package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/geometry"
)

// PointSize sets the size of points.
func (c *Context) PointSize(size float32) error {
	if !(size > 0) {
		return invalidValue("size is %v; it must be positive", size)
	}
	update(c, &c.state.Point.Size, size, dirtyPointSize)
	return nil
}

var pointParameters = api.NewSet(enum.POINT_SIZE_MIN, enum.POINT_SIZE_MAX, enum.POINT_FADE_THRESHOLD_SIZE,
	enum.POINT_DISTANCE_ATTENUATION, enum.POINT_SPRITE_COORD_ORIGIN)

// PointParameter sets a parameter of points.
func (c *Context) PointParameter(pname Enum, p Params) error {
	if err := c.checkIn(pointParameters, "pname", pname); err != nil {
		return err
	}
	s := &c.state.Point
	switch pname {
	case enum.POINT_SIZE_MIN:
		return c.setInRange(&s.MinSize, pname, p.Float(), 0, infinity, dirtyPointSize)
	case enum.POINT_SIZE_MAX:
		return c.setInRange(&s.MaxSize, pname, p.Float(), 0, infinity, dirtyPointSize)
	case enum.POINT_FADE_THRESHOLD_SIZE:
		return c.setInRange(&s.FadeThreshold, pname, p.Float(), 0, infinity, dirtyPointSize)
	case enum.POINT_DISTANCE_ATTENUATION:
		return c.setVector(&s.Attenuation, pname, p, xyz(p.Floats()), dirtyPointSize)
	default:
		return c.setEnum(&s.Origin, "param", p.Enum(), dirtyRaster, enum.LOWER_LEFT, enum.UPPER_LEFT)
	}
}

// widthGranularity is the step between the widths of antialiased points and lines.
const widthGranularity = 2.0 / (1 << geometry.SubpixelBits)

func init() {
	addCapabilities([]capability{
		{enum.POINT_SMOOTH, func(c *Context) *bool { return &c.state.Point.Smooth }, dirtyRaster, perContext},
		{enum.POINT_SPRITE, func(c *Context) *bool { return &c.state.Point.Sprite }, dirtyRaster, perContext},
	})
	addVariables([]stateVariable{
		{enum.POINT_SIZE, func(c *Context, out Output) { out.Floats(c.state.Point.Size) }},
		{enum.POINT_SIZE_MIN, func(c *Context, out Output) { out.Floats(c.state.Point.MinSize) }},
		{enum.POINT_SIZE_MAX, func(c *Context, out Output) { out.Floats(c.state.Point.MaxSize) }},
		{enum.POINT_FADE_THRESHOLD_SIZE, func(c *Context, out Output) { out.Floats(c.state.Point.FadeThreshold) }},
		{enum.POINT_DISTANCE_ATTENUATION, func(c *Context, out Output) { out.Floats(c.state.Point.Attenuation[:3]...) }},
		{enum.POINT_SPRITE_COORD_ORIGIN, func(c *Context, out Output) { out.Enums(c.state.Point.Origin) }},
		{enum.ALIASED_POINT_SIZE_RANGE, constant(geometry.MinWidth, geometry.MaxWidth)},
		{enum.SMOOTH_POINT_SIZE_RANGE, constant(geometry.MinWidth, geometry.MaxWidth)},
		{enum.SMOOTH_POINT_SIZE_GRANULARITY, constant(widthGranularity)},
	})
	addPlainAttribs(&serverAttribs, enum.POINT_BIT, dirtyPointSize, func(c *Context) *drawstate.Point { return &c.state.Point })
}
