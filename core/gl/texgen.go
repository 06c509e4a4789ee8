package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
)

// A texGenMode is a way of generating, and how many of s, t, r and q it serves.
type texGenMode struct {
	mode   fixed.TexGen
	coords Enum
}

var texGenNames = [...]Enum{
	fixed.ObjectLinear: enum.OBJECT_LINEAR, fixed.EyeLinear: enum.EYE_LINEAR, fixed.SphereMap: enum.SPHERE_MAP,
	fixed.ReflectionMap: enum.REFLECTION_MAP, fixed.NormalMap: enum.NORMAL_MAP,
}

var texGenModes = api.Table[texGenMode]{Rows: func(add api.AddRow[texGenMode]) {
	for _, row := range []texGenMode{{fixed.ObjectLinear, 4}, {fixed.EyeLinear, 4}, {fixed.SphereMap, 2}, {fixed.ReflectionMap, 3}, {fixed.NormalMap, 3}} {
		add(texGenNames[row.mode], api.AsRegistered, row)
	}
}}

func (c *Context) generator(coord Enum) (*drawstate.TexGen, error) {
	if coord < enum.S || coord > enum.Q {
		return nil, badEnum("coord", coord)
	}
	return &c.state.Units[c.tex.active].Gen[coord-enum.S], c.checkCoordUnit()
}

// TexGen sets how one of the active unit's coordinates is generated.
func (c *Context) TexGen(coord, pname Enum, p Params) error {
	g, err := c.generator(coord)
	if err != nil {
		return err
	}
	switch pname {
	case enum.TEXTURE_GEN_MODE:
		row := texGenModes.Lookup(c.profile, p.Enum())
		if row == nil || coord-enum.S >= row.coords {
			return invalidEnum("%v cannot generate coordinate %v", p.Enum(), coord)
		}
		update(c, &g.Mode, row.mode, dirtyTexCoords)
		return nil
	case enum.OBJECT_PLANE:
		return c.setVector(&g.ObjectPlane, pname, p, p.Floats(), dirtyTexCoords)
	case enum.EYE_PLANE:
		return c.setVector(&g.EyePlane, pname, p, c.state.Matrices.EyePlane(p.Floats()), dirtyTexCoords)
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
		out.Enums(texGenNames[g.Mode])
	case enum.OBJECT_PLANE:
		out.Floats(g.ObjectPlane[:]...)
	case enum.EYE_PLANE:
		out.Floats(g.EyePlane[:]...)
	default:
		return badEnum("pname", pname)
	}
	return nil
}

func init() {
	for i := range Enum(len(drawstate.Unit{}.Gen)) {
		addCapabilities([]capability{
			{enum.TEXTURE_GEN_S + i, func(c *Context) *bool { return &c.state.Units[c.tex.active].Gen[i].Enabled }, dirtyTexCoords, perCoordUnit},
		})
	}
}
