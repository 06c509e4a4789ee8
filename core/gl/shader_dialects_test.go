package gl

import (
	"testing"

	"glint/core/api"
	"glint/core/glsl/dialect"
)

// Programs that run under an old GLINT_GL_VERSION count on this.
func TestEveryOfferedVersionCompilesTheSameDialects(t *testing.T) {
	want := shaderSupport(api.Default())
	if got := want.Versions.String(); got != "110 and 120" {
		t.Errorf("OpenGL 2.1 compiles GLSL %s", got)
	}
	for _, version := range api.Offered {
		if got := shaderSupport(api.ProfileOf(api.Compatibility, version, false)); got != want {
			t.Errorf("OpenGL %v supports %+v; want %+v", version, got, want)
		}
	}
}

func TestLaterProfilesCompileLaterDialects(t *testing.T) {
	if got := shaderSupport(api.ProfileOf(api.Compatibility, 30, false)).Versions.String(); got != "110, 120 and 130" {
		t.Errorf("OpenGL 3.0 compiles GLSL %s", got)
	}
	if got := shaderSupport(api.ProfileOf(api.Compatibility, 32, false)); got != dialect.Full {
		t.Errorf("OpenGL 3.2 supports %+v; want %+v", got, dialect.Full)
	}
}
