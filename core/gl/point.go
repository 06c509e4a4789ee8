package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/shader"
)

// pointState is what GL_POINT_BIT saves (GL 2.1, 3.3).
type pointState struct {
	size, minSize, maxSize float32
	fadeThreshold          float32 // fading is optional, and not done
	attenuation            vec4
	smooth, sprite         bool
	origin                 Enum
	replace                [maxTextureUnits]bool
}

// dirtyPointSize is what a change of size invalidates, since the vertex stage may attenuate it.
const dirtyPointSize = dirtyRaster | dirtyTransform

var noAttenuation = vec4{1}

func (c *Context) initPoints() {
	c.point = pointState{size: 1, maxSize: geometry.MaxWidth, fadeThreshold: 1, attenuation: noAttenuation, origin: enum.UPPER_LEFT}
}

// PointSize sets the size of points.
func (c *Context) PointSize(size float32) error {
	if !(size > 0) {
		return invalidValue("size is %v; it must be positive", size)
	}
	update(c, &c.point.size, size, dirtyPointSize)
	return nil
}

// PointParameter sets a parameter of points.
func (c *Context) PointParameter(pname Enum, p Params) error {
	s := &c.point
	switch pname {
	case enum.POINT_SIZE_MIN:
		return c.setInRange(&s.minSize, pname, p.Float(), 0, infinity, dirtyPointSize)
	case enum.POINT_SIZE_MAX:
		return c.setInRange(&s.maxSize, pname, p.Float(), 0, infinity, dirtyPointSize)
	case enum.POINT_FADE_THRESHOLD_SIZE:
		return c.setInRange(&s.fadeThreshold, pname, p.Float(), 0, infinity, dirtyPointSize)
	case enum.POINT_DISTANCE_ATTENUATION:
		return c.setVector(&s.attenuation, pname, p, xyz(p.Floats()), dirtyPointSize)
	case enum.POINT_SPRITE_COORD_ORIGIN:
		return c.setEnum(&s.origin, "param", p.Enum(), dirtyRaster, enum.LOWER_LEFT, enum.UPPER_LEFT)
	}
	return badEnum("pname", pname)
}

// describe fills in the rules for points.
func (s *pointState) describe(p *geometry.Primitives) {
	p.PointSize, p.PointSmooth = min(max(s.size, s.minSize), s.maxSize), s.smooth
	if s.sprite {
		p.PointSprite, p.SpriteFromBelow = true, s.origin == enum.LOWER_LEFT
		for unit, replace := range s.replace {
			p.SpriteSlots |= shader.SlotSet(boolToInt(replace)) << fixed.TexSlot(unit)
		}
	}
}

func (s *pointState) uniforms() fixed.PointUniforms {
	return fixed.PointUniforms{Attenuation: s.attenuation, Size: s.size, Min: s.minSize, Max: s.maxSize}
}

// widthGranularity is the step between the widths of antialiased points and lines.
const widthGranularity = 2.0 / (1 << geometry.SubpixelBits)

func init() {
	addCapabilities([]capability{
		{enum.POINT_SMOOTH, func(c *Context) *bool { return &c.point.smooth }, dirtyRaster, perContext},
		{enum.POINT_SPRITE, func(c *Context) *bool { return &c.point.sprite }, dirtyRaster, perContext},
	})
	addVariables([]stateVariable{
		{enum.POINT_SIZE, func(c *Context, out Output) { out.Floats(c.point.size) }},
		{enum.POINT_SIZE_MIN, func(c *Context, out Output) { out.Floats(c.point.minSize) }},
		{enum.POINT_SIZE_MAX, func(c *Context, out Output) { out.Floats(c.point.maxSize) }},
		{enum.POINT_FADE_THRESHOLD_SIZE, func(c *Context, out Output) { out.Floats(c.point.fadeThreshold) }},
		{enum.POINT_DISTANCE_ATTENUATION, func(c *Context, out Output) { out.Floats(c.point.attenuation[:3]...) }},
		{enum.POINT_SPRITE_COORD_ORIGIN, func(c *Context, out Output) { out.Enums(c.point.origin) }},
		{enum.ALIASED_POINT_SIZE_RANGE, constant(1, geometry.MaxWidth)},
		{enum.SMOOTH_POINT_SIZE_RANGE, constant(widthGranularity, geometry.MaxWidth)},
		{enum.SMOOTH_POINT_SIZE_GRANULARITY, constant(widthGranularity)},
	})
	addPlainAttribs(&serverAttribs, enum.POINT_BIT, dirtyPointSize, func(c *Context) *pointState { return &c.point })
}
