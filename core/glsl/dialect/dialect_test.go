package dialect

import "testing"

func TestSomeDialectHasEachFeature(t *testing.T) {
	for f := range numFeatures {
		if features[f].versions == 0 && features[f].extensions == 0 {
			t.Errorf("feature %d has no row", f)
		}
	}
}

func TestBehaviorDecidesOnAnExtensionsFeatures(t *testing.T) {
	d := Full.Dialect(GLSL110)
	for _, b := range []Behavior{Warn, Enable, Warn, Disable} {
		d.SetBehavior("GL_ARB_shader_texture_lod", b)
		e, warns := d.Warning(GradientLookups)
		if has := d.Has(GradientLookups); has != (b != Disable) || warns != (b == Warn) || warns && e != ShaderTextureLOD {
			t.Errorf("with behaviour %d: has %v, and warns %v of %v", b, has, warns, e)
		}
	}
}
