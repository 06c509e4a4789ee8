package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/fixed"
)

// A coordGenerator makes one texture coordinate from a vertex's position and normal (GL 2.1, 2.11.4).
type coordGenerator struct {
	enabled               bool
	mode                  fixed.TexGen
	objectPlane, eyePlane vec4
}

var initialGenerators = [4]coordGenerator{
	{mode: fixed.EyeLinear, objectPlane: vec4{1}, eyePlane: vec4{1}},
	{mode: fixed.EyeLinear, objectPlane: vec4{0, 1}, eyePlane: vec4{0, 1}},
	{mode: fixed.EyeLinear},
	{mode: fixed.EyeLinear},
}

// A texGenMode names a way of generating, and says how many of s, t, r and q it serves.
type texGenMode struct{ name, coords Enum }

var texGenModes = [...]texGenMode{
	fixed.ObjectLinear:  {enum.OBJECT_LINEAR, 4},
	fixed.EyeLinear:     {enum.EYE_LINEAR, 4},
	fixed.SphereMap:     {enum.SPHERE_MAP, 2},
	fixed.ReflectionMap: {enum.REFLECTION_MAP, 3},
	fixed.NormalMap:     {enum.NORMAL_MAP, 3},
}

func (c *Context) generator(coord Enum) (*coordGenerator, error) {
	if coord < enum.S || coord > enum.Q {
		return nil, badEnum("coord", coord)
	}
	return &c.units[c.tex.active].gen[coord-enum.S], c.checkCoordUnit()
}

// TexGen sets how one of the active unit's coordinates is generated.
func (c *Context) TexGen(coord, pname Enum, p Params) error {
	g, err := c.generator(coord)
	if err != nil {
		return err
	}
	switch pname {
	case enum.TEXTURE_GEN_MODE:
		mode := slices.IndexFunc(texGenModes[:], func(m texGenMode) bool { return m.name == p.Enum() && coord-enum.S < m.coords })
		if mode < 0 || c.lacks(p.Enum()) {
			return invalidEnum("%v cannot generate coordinate %v", p.Enum(), coord)
		}
		update(c, &g.mode, fixed.TexGen(mode), dirtyTexCoords)
		return nil
	case enum.OBJECT_PLANE:
		return c.setVector(&g.objectPlane, pname, p, p.Floats(), dirtyTexCoords)
	case enum.EYE_PLANE:
		return c.setVector(&g.eyePlane, pname, p, c.eyePlane(p.Floats()), dirtyTexCoords)
	}
	return badEnum("pname", pname)
}

// GetTexGen returns how one of the active unit's coordinates is generated (GL 2.1, 6.1.3).
func (c *Context) GetTexGen(coord, pname Enum, out Output) error {
	g, err := c.generator(coord)
	if err != nil {
		return err
	}
	switch pname {
	case enum.TEXTURE_GEN_MODE:
		out.Enums(texGenModes[g.mode].name)
	case enum.OBJECT_PLANE:
		out.Floats(g.objectPlane[:]...)
	case enum.EYE_PLANE:
		out.Floats(g.eyePlane[:]...)
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// describeTexCoords fills in the key and uniforms that make a unit's texture coordinates.
func (c *Context) describeTexCoords(unit int, key *fixed.TexCoords, u *fixed.TexCoordUniforms) {
	u.Matrix = c.matrices.texture[unit].top
	key.Matrix = u.Matrix.Kind()
	for i := range key.Gen {
		if g := &c.units[unit].gen[i]; g.enabled {
			if key.Gen[i], u.Planes[i] = g.mode, g.eyePlane; g.mode == fixed.ObjectLinear {
				u.Planes[i] = g.objectPlane
			}
		}
	}
}

func init() {
	for i := range Enum(len(initialGenerators)) {
		addCapabilities([]capability{
			{enum.TEXTURE_GEN_S + i, func(c *Context) *bool { return &c.units[c.tex.active].gen[i].enabled }, dirtyTexCoords, perCoordUnit},
		})
	}
}
