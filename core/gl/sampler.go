package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
)

// GenSamplers creates sampler objects (ARB_sampler_objects, 3.9.2). Every command that takes a sampler's
// name would create it, so no program can tell that it exists from the start.
func (c *Context) GenSamplers(count int32, names Pointer) error {
	list, err := nameList(count, names)
	for i := range list {
		name := c.shared.Samplers.Reserve(1)
		s := object.NewSampler(name)
		s.State.EarlyMinification = c.profile.Has(api.EarlyMinification)
		c.shared.Samplers.Replace(name, s)
		list[i] = name
	}
	return err
}

// DeleteSamplers deletes sampler objects. Other contexts keep those that they have bound.
func (c *Context) DeleteSamplers(count int32, names Pointer) error {
	return deleteNames(&c.shared.Samplers, count, names, func(s *object.Sampler) {
		for unit, bound := range &c.tex.samplers {
			if bound == s {
				c.tex.samplers[unit] = nil
				c.dirty |= dirtyTexture
			}
		}
	})
}

// IsSampler reports whether a name is that of a sampler object (ARB_sampler_objects, 6.1.5).
func (c *Context) IsSampler(name uint32) (bool, error) {
	return c.shared.Samplers.Lookup(name) != nil, nil
}

func (c *Context) samplerNamed(name uint32) (*object.Sampler, error) {
	if s := c.shared.Samplers.Lookup(name); s != nil {
		return s, nil
	}
	return nil, invalidOperation("%d is not the name of a sampler object", name)
}

// BindSampler binds a sampler object to a unit. With name 0, the unit's textures use their own state again.
func (c *Context) BindSampler(unit, name uint32) (err error) {
	if unit >= maxImageUnits {
		return invalidValue("unit is %d; it must be from 0 to %d", unit, maxImageUnits-1)
	}
	var s *object.Sampler
	if name != 0 {
		if s, err = c.samplerNamed(name); err != nil {
			return err
		}
	}
	c.tex.samplers[unit] = s
	c.dirty |= dirtyTexture // Even binding the same object counts, since that shows another context's changes.
	return nil
}

// SamplerParameter sets a parameter of a sampler object.
func (c *Context) SamplerParameter(name uint32, pname Enum, p Params) error {
	return c.setSamplerParameter(name, textureParameters.Lookup(c.profile, pname), pname, p)
}

// SamplerParameterI is SamplerParameter, except that a border colour stays integers.
func (c *Context) SamplerParameterI(name uint32, pname Enum, p Params) error {
	return c.setSamplerParameter(name, c.integerParameter(pname), pname, p)
}

// GetSamplerParameter returns a parameter of a sampler object (ARB_sampler_objects, 6.1.5).
func (c *Context) GetSamplerParameter(name uint32, pname Enum, out Output) error {
	return c.getSamplerParameter(name, textureParameters.Lookup(c.profile, pname), pname, out)
}

// GetSamplerParameterI is GetSamplerParameter, except that a border colour is the one set as integers.
func (c *Context) GetSamplerParameterI(name uint32, pname Enum, out Output) error {
	return c.getSamplerParameter(name, c.integerParameter(pname), pname, out)
}

// samplerWith returns the sampler object that has a name, if a parameter is one that it has.
func (c *Context) samplerWith(name uint32, row *textureParameter, pname Enum) (*object.Sampler, error) {
	s, err := c.samplerNamed(name)
	if err == nil && (row == nil || row.sampler.get == nil) {
		err = badEnum("pname", pname)
	}
	return s, err
}

func (c *Context) setSamplerParameter(name uint32, row *textureParameter, pname Enum, p Params) error {
	s, err := c.samplerWith(name, row, pname)
	if err != nil {
		return err
	}
	draft := &c.tex.draft.Sampler
	*draft = s.State
	if err := row.sampler.set(c, draft, p); err != nil {
		return err
	}
	update(c, &s.State, *draft, dirtyTexture)
	return nil
}

func (c *Context) getSamplerParameter(name uint32, row *textureParameter, pname Enum, out Output) error {
	s, err := c.samplerWith(name, row, pname)
	if err == nil {
		row.sampler.get(c, &s.State, out)
	}
	return err
}

func init() {
	addVariables([]stateVariable{{enum.SAMPLER_BINDING, func(c *Context, out Output) {
		if s := c.tex.samplers[c.tex.active]; s != nil {
			out.Name(s.Name)
		} else {
			out.Name(0)
		}
	}}})
}
