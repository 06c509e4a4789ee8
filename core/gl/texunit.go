package gl

import (
	"slices"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/texture"
)

const (
	maxImageUnits   = drawstate.MaxImageUnits // that have bindings, enables and an environment
	maxTextureUnits = fixed.MaxUnits          // the first of those, which also have coordinates and take part in fixed function
)

// textureEnables says which targets each unit has enabled.
type textureEnables [maxImageUnits][texture.TargetCount]bool

// ActiveTexture selects the unit that texture commands work on (GL 2.1, 2.11.2).
func (c *Context) ActiveTexture(unit Enum) error {
	if unit-enum.TEXTURE0 >= maxImageUnits {
		return badEnum("texture", unit)
	}
	c.tex.active = int(unit - enum.TEXTURE0)
	c.tex.highest = max(c.tex.highest, c.tex.active)
	return nil
}

// checkCoordUnit checks that the active unit is one that has texture coordinates (GL 2.1, 2.11.2).
func (c *Context) checkCoordUnit() error {
	if c.tex.active >= maxTextureUnits {
		return invalidOperation("texture unit %d is active, which only programs can use", c.tex.active)
	}
	return nil
}

// enabledTexture returns the texture that fixed function applies on a unit, or nil (GL 2.1, 3.8.16).
func (c *Context) enabledTexture(unit int) *texture.Object {
	enabled := &c.tex.enabled[unit]
	for target := len(enabled) - 1; target >= 0; target-- {
		if enabled[target] {
			return c.tex.bound[unit][target]
		}
	}
	return nil
}

// describeTexture returns a descriptor of a texture as a unit samples it, with more level-of-detail bias, and
// with a reference for the caller. If the texture is not complete there (GL 2.1, 3.8.10) it returns nil, and
// says why in a debug message.
func (c *Context) describeTexture(unit int, o *texture.Object, bias float32) (*texture.Descriptor, error) {
	sampler := o.Sampler()
	if bound := c.tex.samplers[unit]; bound != nil && o.Target.IsFiltered() {
		sampler = &bound.State
	}
	if seamless := c.tex.seamless && o.Target == texture.TargetCube; seamless || bias != 0 {
		adjusted := *sampler
		adjusted.LODBias += bias
		adjusted.Seamless = seamless
		sampler = &adjusted
	}
	if o.Complete(sampler) {
		return o.Descriptor(sampler)
	}
	if c.debugging() {
		c.warnOnce("texture %d (%v) is incomplete, so it is not applied: %s", o.Name, textureTargets[o.Target].name, o.WhyIncomplete(sampler))
	}
	return nil, nil
}

// fixedFunctionDescriptor returns the texture that a unit applies and its descriptor, which is nil if the
// unit applies none. The descriptor is valid until dirtyTexture is next set.
func (c *Context) fixedFunctionDescriptor(unit int) (o *texture.Object, d *texture.Descriptor, err error) {
	if o = c.enabledTexture(unit); o != nil {
		d, err = c.describeTexture(unit, o, 0)
	}
	c.tex.descriptors[unit].Release()
	c.tex.descriptors[unit] = d
	return o, d, err
}

// programDescriptor is describeTexture for a program's sampler. A program's code does not know which unit
// a sampler is on, so the unit's level-of-detail bias joins that of the sampler state (GL 2.1, 3.8.8).
func (c *Context) programDescriptor(unit int, target texture.Target) (*texture.Descriptor, error) {
	return c.describeTexture(unit, c.tex.bound[unit][target], c.state.Units[unit].Env.LODBias)
}

// dropDescriptors releases the descriptors that the context holds for its next draw.
func (c *Context) dropDescriptors() {
	for unit, d := range c.tex.descriptors {
		d.Release()
		c.tex.descriptors[unit] = nil
	}
	c.programs.releaseTextures()
	c.dirty |= dirtyTexture
}

// savedTextures is what GL_TEXTURE_BIT saves of the units and their texture objects (GL 2.1, 6.1.15). Few programs
// reach far into the units, so the list ends with the first that is as it began, which stands for all the rest.
type savedTextures struct {
	active, highest int
	units           []savedUnit
}

// A savedUnit has no parameters if it has the same textures as the unit before it, as most do.
type savedUnit struct {
	state      drawstate.Unit
	bound      textureSet
	repeats    bool
	parameters [texture.TargetCount]texture.Parameters
}

// saveTextures takes no references: a texture that is deleted before the pop is not bound again.
func (c *Context) saveTextures(saved *savedTextures) {
	count := min(c.tex.highest+2, maxImageUnits)
	saved.active, saved.highest, saved.units = c.tex.active, c.tex.highest, slices.Grow(saved.units[:0], count)[:count]
	for unit := range saved.units {
		s := &saved.units[unit]
		s.state, s.bound = c.state.Units[unit], c.tex.bound[unit]
		s.repeats = unit > 0 && s.bound == c.tex.bound[unit-1]
		if !s.repeats {
			for target, o := range s.bound {
				s.parameters[target] = o.Parameters()
			}
		}
	}
}

func (c *Context) restoreTextures(saved *savedTextures) {
	c.tex.active, c.tex.highest = saved.active, max(c.tex.highest, saved.highest)
	for unit := range max(c.tex.highest+1, len(saved.units)) {
		s, bound := &saved.units[min(unit, len(saved.units)-1)], &c.tex.bound[unit]
		update(c, &c.state.Units[unit], s.state, dirtyTexEnv|dirtyTexCoords)
		c.state.Units[unit] = s.state // for the sign of a zero
		for target, o := range s.bound {
			if o.Name == 0 { // It may be another context's, through CopyAttribs.
				o = c.tex.defaults[target]
			}
			if o != bound[target] {
				c.rebind(bound, o)
			}
			if o == bound[target] && !s.repeats {
				o.SetParameters(&s.parameters[target])
			}
		}
	}
	c.dirty |= dirtyTexture
}

// rebind binds a texture that was bound before, or the default one if it has been deleted since.
func (c *Context) rebind(bound *textureSet, o *texture.Object) {
	c.shared.Textures.With(o.Name, func(named *texture.Object) error {
		if named != o {
			o = c.tex.defaults[o.Target]
		}
		bound.hold(o)
		return nil
	})
}

func init() {
	addVariables([]stateVariable{
		{enum.ACTIVE_TEXTURE, func(c *Context, out Output) { out.Ints(enum.TEXTURE0 + c.tex.active) }},
		{enum.MAX_TEXTURE_UNITS, constant(maxTextureUnits)},
		{enum.MIN_PROGRAM_TEXEL_OFFSET, constant(texture.MinOffset)},
		{enum.MAX_PROGRAM_TEXEL_OFFSET, constant(texture.MaxOffset)},
	})
	addCapabilities([]capability{{enum.TEXTURE_CUBE_MAP_SEAMLESS, func(c *Context) *bool { return &c.tex.seamless }, dirtyTexture, neverPushed}})
	for target, row := range textureTargets {
		if !texture.Target(target).CanBeEnabled() {
			continue
		}
		addCapabilities([]capability{{row.name, func(c *Context) *bool { return &c.tex.enabled[c.tex.active][target] }, dirtyTexture, perImageUnit}})
	}
	addPlainAttribs(&serverAttribs, enum.TEXTURE_BIT|enum.ENABLE_BIT, dirtyTexture, func(c *Context) *textureEnables { return &c.tex.enabled })
	addAttribs(&serverAttribs, enum.TEXTURE_BIT, (*Context).saveTextures, (*Context).restoreTextures)
}
