package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
)

// maxExponent bounds the specular and spotlight exponents.
const maxExponent = 128

func (c *Context) initMaterials() {
	for _, side := range bothSides {
		*c.material(side, fixed.Ambient) = vec4{.2, .2, .2, 1}
		*c.material(side, fixed.Diffuse) = vec4{.8, .8, .8, 1}
		c.lighting.colorIndexes[side] = vec4{0, 1, 1}
	}
	c.ColorMaterial(enum.FRONT_AND_BACK, enum.AMBIENT_AND_DIFFUSE)
}

func (c *Context) material(side fixed.Side, p fixed.Property) *vec4 {
	return &c.current[fixed.Material(side, p)]
}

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
			c.lighting.colorIndexes[side] = xyz(p.Floats())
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
	for a := range (set &^ c.trackedMaterials()).All() {
		if c.current[a] != value {
			c.varyMaterial(a)
			c.current[a] = value
		}
	}
	return nil
}

// GetMaterial returns a property of one side's material (GL 2.1, 6.1.3).
func (c *Context) GetMaterial(face, pname Enum, out Output) error {
	if err := checkEnum("face", face, enum.FRONT, enum.BACK); err != nil {
		return err
	}
	if pname == enum.COLOR_INDEXES {
		out.Floats(c.lighting.colorIndexes[face-enum.FRONT][:3]...)
		return nil
	}
	set, _ := materialsOf(face, pname)
	if set.Len() != 1 {
		return badEnum("pname", pname)
	}
	c.trackColor()
	for a := range set.All() {
		if pname == enum.SHININESS {
			out.Floats(c.current[a][0])
		} else {
			out.Colors(c.current[a][:]...)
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
	c.trackColor()
	l := &c.lighting
	l.trackedFace, l.trackedMode = face, mode
	update(c, &l.tracked, set, dirtyLighting)
	return nil
}

// trackedMaterials returns the materials that follow the current colour.
func (c *Context) trackedMaterials() fixed.AttribSet {
	if !c.lighting.colorMaterial {
		return 0
	}
	return c.lighting.tracked
}

// trackColor copies the current colour to the materials that follow it. Kernels read the colour in
// their place, so this is due only before they are read otherwise, or stop following.
func (c *Context) trackColor() {
	for a := range c.trackedMaterials().All() {
		c.current[a] = c.current[fixed.Color]
	}
}

func init() {
	addCapabilities([]capability{
		{enum.COLOR_MATERIAL, func(c *Context) *bool { c.trackColor(); return &c.lighting.colorMaterial }, dirtyLighting, perContext},
	})
	addVariables([]stateVariable{
		{enum.COLOR_MATERIAL_FACE, func(c *Context, out Output) { out.Enums(c.lighting.trackedFace) }},
		{enum.COLOR_MATERIAL_PARAMETER, func(c *Context, out Output) { out.Enums(c.lighting.trackedMode) }},
	})
	type materials = [fixed.NumAttribs - fixed.Material0]vec4
	addPlainAttribs(&serverAttribs, enum.LIGHTING_BIT, 0, func(c *Context) *materials {
		c.trackColor()
		return (*materials)(c.current[fixed.Material0:])
	})
}
