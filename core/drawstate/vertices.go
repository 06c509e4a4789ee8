package drawstate

import (
	"glint/core/fixed"
	"glint/core/shader"
)

// vertexFacts are properties of the vertices of one draw that allow cheaper kernels.
type vertexFacts struct {
	flatColors bool            // the colours are the same throughout each primitive
	matte      bool            // no material has a specular colour of its own
	projective fixed.AttribSet // the position and texture coordinates whose w or q may be other than 1
}

// ColorAttribs are the primary and the secondary colour.
var ColorAttribs = fixed.Color.Set() | fixed.SecondaryColor.Set()

var specularAttribs = fixed.Material(fixed.Front, fixed.Specular).Set() | fixed.Material(fixed.Back, fixed.Specular).Set()

// Describe says what the vertices of the next draw are like: which attributes vary within a primitive, and
// which may have a w or q other than 1. The other attributes have their current values. It returns what has
// changed since the last draw, for Validate.
func (d *Draw) Describe(varying, projective fixed.AttribSet) Dirty {
	s, v := d.state, &d.vertices
	changed := store(&v.flatColors, !s.Lighting.Enabled && varying&ColorAttribs == 0, dirtyFlatColors)
	changed |= store(&v.projective, projective, dirtyProjective)
	if s.Lighting.Enabled {
		matte := varying&specularAttribs == 0 &&
			isBlack(s.Material(fixed.Front, fixed.Specular)) && isBlack(s.Material(fixed.Back, fixed.Specular))
		changed |= store(&v.matte, matte, dirtyMatte)
	}
	return changed
}

// Projective returns what Describe was last told about w and q.
func (d *Draw) Projective() fixed.AttribSet { return d.vertices.projective }

// ProjectiveIn returns those of the units' texture coordinates whose q is other than 1.
func ProjectiveIn(coords []fixed.Vec4) (set fixed.AttribSet) {
	for unit := range coords[:fixed.MaxUnits] {
		if coords[unit][3] != 1 {
			set |= fixed.TexCoord(unit).Set()
		}
	}
	return set
}

// updateAffine finds whether every vertex gets a clip w of 1, as in most 2D drawing.
func (d *Draw) updateAffine(Dirty) (Dirty, error) {
	m := &d.vertex.uniforms.ModelviewProjection
	keepsW := m[0][3] == 0 && m[1][3] == 0 && m[2][3] == 0 && m[3][3] == 1
	affine := keepsW && !d.HasProgram(shader.VertexStage) && !d.vertices.projective.Has(fixed.Position)
	return store(&d.affine, affine, dirtyAffine), nil
}
