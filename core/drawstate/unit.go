package drawstate

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/glsl/limits"
)

// MaxImageUnits counts the texture units. The first fixed.MaxUnits of them also have texture coordinates,
// and take part in fixed-function texturing.
const MaxImageUnits = limits.CombinedTextureImageUnits

// A Unit is what GL_TEXTURE_BIT saves of a texture unit besides its textures.
type Unit struct {
	Env TexEnv
	Gen [4]TexGen // for s, t, r and q
}

// A TexEnv says how a texture changes a fragment's colour (GL 2.1, 3.8.13).
type TexEnv struct {
	Mode       enum.Enum
	Color      fixed.Vec4
	LODBias    float32
	RGB, Alpha fixed.Combiner
}

// A TexGen makes one texture coordinate from a vertex's position and normal (GL 2.1, 2.11.4).
type TexGen struct {
	Enabled               bool
	Mode                  fixed.TexGen
	ObjectPlane, EyePlane fixed.Vec4
}

func (u *Unit) init() {
	alpha := fixed.Combiner{
		Function: enum.MODULATE, Scale: 1,
		Sources:  [3]enum.Enum{enum.TEXTURE, enum.PREVIOUS, enum.CONSTANT},
		Operands: [3]enum.Enum{enum.SRC_ALPHA, enum.SRC_ALPHA, enum.SRC_ALPHA},
	}
	rgb := alpha
	rgb.Operands[0], rgb.Operands[1] = enum.SRC_COLOR, enum.SRC_COLOR
	u.Env = TexEnv{Mode: enum.MODULATE, RGB: rgb, Alpha: alpha}
	u.Gen = [4]TexGen{
		{Mode: fixed.EyeLinear, ObjectPlane: fixed.Vec4{1}, EyePlane: fixed.Vec4{1}},
		{Mode: fixed.EyeLinear, ObjectPlane: fixed.Vec4{0, 1}, EyePlane: fixed.Vec4{0, 1}},
		{Mode: fixed.EyeLinear},
		{Mode: fixed.EyeLinear},
	}
}

// describe fills in the environment's part of a zero fragment key, for a texture of some base format. It
// leaves out what the mode ignores, so that such state needs no kernel of its own.
func (e *TexEnv) describe(key *fixed.Environment, base enum.Enum) {
	key.Mode = e.Mode
	if e.Mode == enum.COMBINE {
		key.RGB, key.Alpha = e.RGB, e.Alpha
	} else {
		key.Base = base
	}
}

// describeTexCoords fills in the key and uniforms that make a unit's texture coordinates.
func (s *State) describeTexCoords(unit int, key *fixed.TexCoords, u *fixed.TexCoordUniforms) {
	u.Matrix = s.Matrices.Texture[unit].Top
	key.Matrix = u.Matrix.Kind()
	for i := range key.Gen {
		g := &s.Units[unit].Gen[i]
		if !g.Enabled {
			continue
		}
		key.Gen[i], u.Planes[i] = g.Mode, g.EyePlane
		if g.Mode == fixed.ObjectLinear {
			u.Planes[i] = g.ObjectPlane
		}
	}
}
