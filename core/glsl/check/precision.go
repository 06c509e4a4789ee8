package check

import (
	"cmp"

	"glint/core/glsl/dialect"
	"glint/core/glsl/syntax"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// Everything is computed at highp. Precisions matter only because GLSL ES wants them stated, and wants
// declarations to agree on them (GLSL ES 3.00, 4.5).

// defaultPrecision checks a precision statement.
func (c *checker) defaultPrecision(s *syntax.DefaultPrecision) {
	t := c.specifiedType(s.Type)
	if t != types.Float && t != types.Int && t.Kind != types.SamplerKind {
		fail(s.Type, "type %v cannot have a default precision", t)
	}
	c.scopes.here(precisionName(t)).precision = s.Type.Precision
}

// precisionName returns a name that no shader can spell, under which the scopes hold a type's default precision.
func precisionName(t *types.Type) string {
	switch {
	case t.Kind == types.FloatKind:
		t = types.Float
	case t.IsInteger():
		t = types.Int
	}
	return "precision " + t.Name
}

func takesPrecision(t *types.Type) bool { return t.IsNumeric() || t.Kind == types.SamplerKind }

// precision returns the precision of what is declared with a type, or "" if it has none that matters.
func (c *checker) precision(spec syntax.Type, t *types.Type) string {
	t, _ = t.Elements()
	if !takesPrecision(t) || !c.dialect.Has(dialect.MandatoryPrecision) {
		return ""
	}
	if sym := c.scopes.symbols[precisionName(t)]; sym != nil {
		return cmp.Or(spec.Precision, sym.precision)
	}
	precision := cmp.Or(spec.Precision, c.initialPrecision(t))
	if precision == "" {
		fail(spec, "type %v needs a precision, since it has no default", t)
	}
	return precision
}

// initialPrecision returns a type's default precision before any precision statement, or "".
func (c *checker) initialPrecision(t *types.Type) string {
	switch {
	case t.Kind == types.SamplerKind:
		// Only the samplers that GLSL ES 3.00 adds have no default.
		if t.Needs == dialect.Core || t.Needs == dialect.ExternalTextures || c.dialect.Has(dialect.ShapedLookups) {
			return "lowp"
		}
	case c.shader.Stage != shader.FragmentStage:
		return "highp"
	case t.IsInteger():
		return "mediump"
	}
	return ""
}
