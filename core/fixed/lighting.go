package fixed

import (
	"unsafe"

	"glint/core/ir"
)

// MaxLights is the number of light sources.
const MaxLights = 8

// LightTerms say which terms of the lighting equation a light source has (GL 2.1, 2.14.1).
type LightTerms uint8

const (
	LightOn         LightTerms = 1 << iota
	LightPositional            // it is not at infinity
	LightAttenuated
	LightSpot
	LightSpecular // its specular colour is not black
)

// Lighting is the part of a vertex key that describes lighting. The zero value is no lighting.
type Lighting struct {
	Lights           [MaxLights]LightTerms
	Tracked          AttribSet // the materials that follow the colour
	Enabled          bool
	LocalViewer      bool
	TwoSide          bool
	SeparateSpecular bool
	Matte            bool // the materials' specular colours are black
}

// LightUniforms are the values of one light source, in eye coordinates.
type LightUniforms struct {
	Ambient, Diffuse, Specular Vec4
	Position                   Vec4 // with w divided out; for a light at infinity, the unit vector to it
	SpotDirection              Vec4 // of unit length
	Attenuation                [3]float32
	SpotExponent, SpotCosine   float32
}

// LightingUniforms are the values that lighting reads, besides the materials.
type LightingUniforms struct {
	SceneAmbient Vec4
	Lights       [MaxLights]LightUniforms
}

// light is LightUniforms in a kernel.
type light struct {
	terms                      LightTerms
	ambient, diffuse, specular ir.Vec4
	position, spotDirection    ir.Vec4
	attenuation                ir.Vec4
	spotExponent, spotCosine   ir.Float
}

func loadLight(terms LightTerms, p uniforms) light {
	var u LightUniforms
	return light{
		terms:         terms,
		ambient:       p.vec4(unsafe.Offsetof(u.Ambient)),
		diffuse:       p.vec4(unsafe.Offsetof(u.Diffuse)),
		specular:      p.vec4(unsafe.Offsetof(u.Specular)),
		position:      p.vec4(unsafe.Offsetof(u.Position)),
		spotDirection: p.vec4(unsafe.Offsetof(u.SpotDirection)),
		attenuation:   p.vec4(unsafe.Offsetof(u.Attenuation)),
		spotExponent:  p.float(unsafe.Offsetof(u.SpotExponent)),
		spotCosine:    p.float(unsafe.Offsetof(u.SpotCosine)),
	}
}

// reach returns the unit vector from a point to the light, and the share of the light that arrives.
func (l light) reach(point ir.Vec4) (toLight ir.Vec4, share ir.Float) {
	b := point[0].Builder()
	toLight, share = l.position, b.Float(1)
	if l.terms&LightPositional != 0 {
		offset := l.position.Sub(point)
		toLight = offset.Normalize3()
		if l.terms&LightAttenuated != 0 {
			share = quadratic(l.attenuation, offset.Dot3(toLight)).Recip()
		}
	}
	if l.terms&LightSpot != 0 {
		cosine := toLight.Dot3(l.spotDirection).Neg()
		spot := cosine.Max(b.Float(0)).Pow(l.spotExponent)
		share = ir.Select(cosine.Ge(l.spotCosine), share.Mul(spot), b.Float(0))
	}
	return toLight, share
}

// A surface is one side of a vertex, in eye coordinates.
type surface struct {
	point, normal ir.Vec4
	material      func(Property) ir.Vec4
}

// shade returns the primary and secondary colours of a surface, before clamping (GL 2.1, 2.14.1).
func (k Lighting) shade(p uniforms, s surface) (primary, secondary ir.Vec4) {
	var u LightingUniforms
	b := p.base.Builder()
	zero := b.Float(0)
	toEye := b.Vec4(0, 0, 1, 0)
	if k.LocalViewer {
		toEye = s.point.Normalize3().Map(ir.Float.Neg)
	}
	// The ambient terms are summed apart, because they are mostly the same for all vertices.
	ambient := p.vec4(unsafe.Offsetof(u.SceneAmbient))
	var lights []light
	for i, terms := range k.Lights {
		if terms&LightOn != 0 {
			l := loadLight(terms, p.at(unsafe.Offsetof(u.Lights)+uintptr(i)*unsafe.Sizeof(u.Lights[0])))
			_, share := l.reach(s.point)
			ambient = ambient.Add(l.ambient.Scale(share))
			lights = append(lights, l)
		}
	}
	primary, secondary = s.material(Ambient).MulAdd(ambient, s.material(Emission)), zero.Splat()
	highlights := &primary
	if k.SeparateSpecular {
		highlights = &secondary
	}
	for _, l := range lights {
		toLight, share := l.reach(s.point)
		cosine := s.normal.Dot3(toLight)
		primary = s.material(Diffuse).Mul(l.diffuse).MulAdd(cosine.Max(zero).Mul(share).Splat(), primary)
		if l.terms&LightSpecular != 0 && !k.Matte {
			half := toLight.Add(toEye).Normalize3()
			highlight := s.normal.Dot3(half).Max(zero).Pow(s.material(Shininess)[0])
			highlight = ir.Select(cosine.Gt(zero), highlight.Mul(share), zero)
			*highlights = s.material(Specular).Mul(l.specular).MulAdd(highlight.Splat(), *highlights)
		}
	}
	primary[3], secondary[3] = s.material(Diffuse)[3], b.Float(1)
	return primary, secondary
}
