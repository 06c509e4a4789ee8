package gl

import (
	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/texture"
)

// TexImage2DMultisample gives the bound multisample texture a new image, of zeros (GL 3.3, 3.8.6).
func (c *Context) TexImage2DMultisample(target Enum, samples int32, internal Enum, width, height int32, fixed bool) error {
	return c.texImageMultisample(imageSpec{dims: 2, target: target, internal: internal, size: extent{width, height, 1}}, samples, fixed, false)
}

// TexImage3DMultisample does so for a multisample array.
func (c *Context) TexImage3DMultisample(target Enum, samples int32, internal Enum, width, height, depth int32, fixed bool) error {
	return c.texImageMultisample(imageSpec{dims: 3, target: target, internal: internal, size: extent{width, height, depth}}, samples, fixed, false)
}

// TexStorage2DMultisample is glTexImage2DMultisample for an image whose shape is then fixed
// (ARB_texture_storage_multisample).
func (c *Context) TexStorage2DMultisample(target Enum, samples int32, internal Enum, width, height int32, fixed bool) error {
	return c.texImageMultisample(imageSpec{dims: 2, target: target, internal: internal, size: extent{width, height, 1}}, samples, fixed, true)
}

// TexStorage3DMultisample does so for a multisample array.
func (c *Context) TexStorage3DMultisample(target Enum, samples int32, internal Enum, width, height, depth int32, fixed bool) error {
	return c.texImageMultisample(imageSpec{dims: 3, target: target, internal: internal, size: extent{width, height, depth}}, samples, fixed, true)
}

func (c *Context) texImageMultisample(s imageSpec, samples int32, fixedLocations, immutable bool) error {
	t, format := imageTargets.Lookup(c.profile, s.target), c.renderbufferFormat(s.internal)
	switch {
	case t == nil || !t.target.IsMultisample() || t.target.ImageDims() != s.dims:
		return badEnum("target", s.target)
	case samples < 1:
		return invalidValue("samples is %d; it must be at least 1", samples)
	case format == nil || format.Group() == pixel.Stencils:
		return invalidEnum("internalformat is %v, which is not a texture format that can be drawn to", s.internal)
	case samples > pixel.Samples && !t.proxy:
		return invalidOperation("samples is %d; %v has at most %d", samples, s.internal, pixel.Samples)
	}
	slot, _ := c.slotOf(t, 0)
	if immutable {
		if err := checkStorage(slot, &s, format, 1); err != nil {
			return err
		}
	}
	shape, err := c.checkImage(slot, &s, format)
	switch {
	case err != nil:
		return err
	case samples > pixel.Samples:
		shape = refusedShape
	case shape != refusedShape:
		shape.FixedSampleLocations = fixedLocations
	}
	if immutable {
		c.beginChange(slot.object)
		return slot.object.SetStorage(shape, 1, slot.proxy)
	}
	if slot.proxy {
		slot.object.SetLevel(0, 0, texture.Level{Shape: shape})
		return nil
	}
	return c.defineImage(slot, shape, false, func(*texture.Level) error { return nil })
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_COLOR_TEXTURE_SAMPLES, constant(pixel.Samples)},
		{enum.MAX_DEPTH_TEXTURE_SAMPLES, constant(pixel.Samples)},
		{enum.MAX_INTEGER_SAMPLES, constant(pixel.Samples)},
	})
}
