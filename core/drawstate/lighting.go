package drawstate

import (
	"math"

	"glint/core/enum"
	"glint/core/fixed"
)

// Lighting is what GL_LIGHTING_BIT saves besides the materials (GL 2.1, 2.14).
type Lighting struct {
	Enabled              bool
	ShadeModel           enum.Enum
	ProvokingVertex      enum.Enum
	Lights               [fixed.MaxLights]Light
	Ambient              fixed.Vec4
	LocalViewer, TwoSide bool
	ColorControl         enum.Enum

	ColorMaterial            bool
	TrackedFace, TrackedMode enum.Enum       // the arguments of glColorMaterial
	Tracked                  fixed.AttribSet // the materials that those two name
	ColorIndexes             [2]fixed.Vec4
}

// A Light is one light source, in eye coordinates (GL 2.1, table 2.10).
type Light struct {
	Enabled                    bool
	Ambient, Diffuse, Specular fixed.Vec4
	Position, SpotDirection    fixed.Vec4
	SpotExponent, SpotCutoff   float32
	Attenuation                [3]float32 // constant, linear, quadratic
}

// NoSpot is the cut-off angle of a light that shines in all directions.
const NoSpot = 180

var opaqueBlack, opaqueWhite = fixed.Vec4{0, 0, 0, 1}, fixed.Vec4{1, 1, 1, 1}

func isBlack(color *fixed.Vec4) bool { return color[0] == 0 && color[1] == 0 && color[2] == 0 }

func (l *Lighting) init() {
	l.ShadeModel, l.ProvokingVertex, l.ColorControl = enum.SMOOTH, enum.LAST_VERTEX_CONVENTION, enum.SINGLE_COLOR
	l.Ambient = fixed.Vec4{.2, .2, .2, 1}
	for i := range l.Lights {
		l.Lights[i] = Light{
			Ambient: opaqueBlack, Diffuse: opaqueBlack, Specular: opaqueBlack,
			Position: fixed.Vec4{0, 0, 1, 0}, SpotDirection: fixed.Vec4{0, 0, -1},
			SpotCutoff: NoSpot, Attenuation: [3]float32{1},
		}
	}
	l.Lights[0].Diffuse, l.Lights[0].Specular = opaqueWhite, opaqueWhite
	l.TrackedFace, l.TrackedMode = enum.FRONT_AND_BACK, enum.AMBIENT_AND_DIFFUSE
	for _, side := range [...]fixed.Side{fixed.Front, fixed.Back} {
		l.Tracked |= fixed.Material(side, fixed.Ambient).Set() | fixed.Material(side, fixed.Diffuse).Set()
		l.ColorIndexes[side] = fixed.Vec4{0, 1, 1}
	}
}

// Material returns where a property of one side's material is stored. See TrackColor.
func (s *State) Material(side fixed.Side, p fixed.Property) *fixed.Vec4 {
	return &s.Current[fixed.Material(side, p)]
}

// TrackedMaterials returns the materials that follow the current colour (GL 2.1, 2.14.3).
func (s *State) TrackedMaterials() fixed.AttribSet {
	if !s.Lighting.ColorMaterial {
		return 0
	}
	return s.Lighting.Tracked
}

// TrackColor copies the current colour to the materials that follow it. Kernels read the colour in their
// place, so it need only be called before anything else reads them, and before they stop following.
func (s *State) TrackColor() {
	for a := range s.TrackedMaterials().All() {
		s.Current[a] = s.Current[fixed.Color]
	}
}

// describeLighting returns the key for lighting, and fills in its uniforms.
func (d *Draw) describeLighting(u *fixed.LightingUniforms) fixed.Lighting {
	l := &d.state.Lighting
	if !l.Enabled {
		return fixed.Lighting{}
	}
	key := fixed.Lighting{
		Enabled: true, LocalViewer: l.LocalViewer, TwoSide: l.TwoSide, Tracked: d.state.TrackedMaterials(),
		SeparateSpecular: l.ColorControl == enum.SEPARATE_SPECULAR_COLOR,
	}
	key.Matte = d.vertices.matte && key.Tracked&specularAttribs == 0
	u.SceneAmbient = l.Ambient
	for i := range l.Lights {
		if l.Lights[i].Enabled {
			key.Lights[i] = l.Lights[i].describe(&u.Lights[i])
		}
	}
	return key
}

// describe returns the terms of the lighting equation that a light has, and fills in its uniforms.
func (l *Light) describe(u *fixed.LightUniforms) fixed.LightTerms {
	terms := fixed.LightOn
	u.Ambient, u.Diffuse, u.Specular = l.Ambient, l.Diffuse, l.Specular
	if !isBlack(&l.Specular) {
		terms |= fixed.LightSpecular
	}
	if w := l.Position[3]; w == 0 {
		u.Position = fixed.Normalize(l.Position)
	} else {
		terms |= fixed.LightPositional
		u.Position, u.Attenuation = fixed.Scale(l.Position, 1/w), l.Attenuation
		if l.Attenuation != [3]float32{1} {
			terms |= fixed.LightAttenuated
		}
	}
	if l.SpotCutoff != NoSpot {
		terms |= fixed.LightSpot
		u.SpotDirection, u.SpotExponent = fixed.Normalize(l.SpotDirection), l.SpotExponent
		u.SpotCosine = l.SpotCosine()
	}
	return terms
}

// SpotCosine returns the cosine of the cut-off angle, which is exactly 0 at 90°.
func (l *Light) SpotCosine() float32 {
	return float32(math.Sin(float64(90-l.SpotCutoff) * (math.Pi / 180)))
}

// HalfVector returns the direction halfway between those to the light and to a viewer at infinity.
func (l *Light) HalfVector() fixed.Vec4 {
	half := fixed.Normalize(l.Position)
	half[2]++
	half = fixed.Normalize(half)
	half[3] = 1
	return half
}
