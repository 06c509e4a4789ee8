package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
)

// maxExponent bounds the specular and spotlight exponents.
const maxExponent = 128

// materialsOf returns the attributes that a face and a parameter name select.
func materialsOf(face, pname Enum) (set fixed.AttribSet, err error) {
	var first, last fixed.Property
	switch pname {
	case enum.AMBIENT:
		first, last = fixed.Ambient, fixed.Ambient
	case enum.DIFFUSE:
		first, last = fixed.Diffuse, fixed.Diffuse
	case enum.AMBIENT_AND_DIFFUSE:
		first, last = fixed.Ambient, fixed.Diffuse
	case enum.SPECULAR:
		first, last = fixed.Specular, fixed.Specular
	case enum.EMISSION:
		first, last = fixed.Emission, fixed.Emission
	case enum.SHININESS:
		first, last = fixed.Shininess, fixed.Shininess
	default:
		return 0, badEnum("pname", pname)
	}
	sides, err := sidesOf(face)
	for _, side := range sides {
		set |= fixed.Material(side, first).Set() | fixed.Material(side, last).Set()
	}
	return set, err
}

// Material sets a property of the front material, the back one or both (GL 2.1, 2.14.2).
func (c *Context) Material(face, pname Enum, p Params) error {
	if !p.vector && pname != enum.SHININESS {
		return p.checkVector(pname)
	}
	if pname == enum.COLOR_INDEXES {
		sides, err := sidesOf(face)
		for _, side := range sides {
			c.state.Lighting.ColorIndexes[side] = xyz(p.Floats())
		}
		return err
	}
	set, err := materialsOf(face, pname)
	if err != nil {
		return err
	}
	value := p.Color()
	if pname == enum.SHININESS {
		if err := c.setInRange(&value[0], pname, p.Float(), 0, maxExponent, 0); err != nil {
			return err
		}
	}
	for a := range (set &^ c.state.TrackedMaterials()).All() {
		if c.state.Current[a] == value {
			continue
		}
		if c.state.Lighting.Enabled {
			c.immediate.WillChange(a)
		}
		c.state.Current[a] = value
	}
	return nil
}

// GetMaterial returns a property of one side's material (GL 2.1, 6.1.3).
func (c *Context) GetMaterial(face, pname Enum, out Output) error {
	if err := checkEnum("face", face, enum.FRONT, enum.BACK); err != nil {
		return err
	}
	if pname == enum.COLOR_INDEXES {
		out.Floats(c.state.Lighting.ColorIndexes[face-enum.FRONT][:3]...)
		return nil
	}
	set, _ := materialsOf(face, pname)
	if set.Len() != 1 {
		return badEnum("pname", pname)
	}
	c.state.TrackColor()
	for a := range set.All() {
		if pname == enum.SHININESS {
			out.Floats(c.state.Current[a][0])
		} else {
			out.Colors(c.state.Current[a][:]...)
		}
	}
	return nil
}

// ColorMaterial chooses the material properties that follow the current colour (GL 2.1, 2.14.3).
func (c *Context) ColorMaterial(face, mode Enum) error {
	set, err := materialsOf(face, mode)
	if err != nil {
		return err
	}
	if mode == enum.SHININESS {
		return badEnum("mode", mode)
	}
	c.state.TrackColor()
	l := &c.state.Lighting
	l.TrackedFace, l.TrackedMode = face, mode
	update(c, &l.Tracked, set, dirtyLighting)
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.COLOR_MATERIAL, func(c *Context) *bool {
			c.state.TrackColor() // The materials keep the last colour if they stop following it.
			return &c.state.Lighting.ColorMaterial
		}, dirtyLighting, perContext},
	})
	addVariables([]stateVariable{
		{enum.COLOR_MATERIAL_FACE, func(c *Context, out Output) { out.Enums(c.state.Lighting.TrackedFace) }},
		{enum.COLOR_MATERIAL_PARAMETER, func(c *Context, out Output) { out.Enums(c.state.Lighting.TrackedMode) }},
	})
	type materials = [fixed.NumAttribs - fixed.Material0]vec4
	addPlainAttribs(&serverAttribs, enum.LIGHTING_BIT, 0, func(c *Context) *materials {
		c.state.TrackColor()
		return (*materials)(c.state.Current[fixed.Material0:])
	})
}
