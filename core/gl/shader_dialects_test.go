package gl

import (
	"testing"

	"glint/core/api"
	"glint/core/glsl/dialect"
)

// Programs that run under an old GLINT_GL_VERSION count on those up to 2.1 being alike.
func TestDialectsOfEachProfile(t *testing.T) {
	for _, c := range []struct {
		profile *api.Profile
		want    string
	}{
		{api.ProfileOf(api.Compatibility, 11, false), "110 and 120"},
		{api.ProfileOf(api.Compatibility, 21, false), "110 and 120"},
		{api.ProfileOf(api.Compatibility, 30, false), "110, 120, 130 and 100"},
		{api.ProfileOf(api.Core, 32, false), "110, 120, 130, 140, 150 and 100"},
	} {
		if got := shaderSupport(c.profile).Versions.String(); got != c.want {
			t.Errorf("OpenGL %v compiles GLSL %s; want %s", c.profile.Version, got, c.want)
		}
	}
	if got := shaderSupport(api.ProfileOf(api.Compatibility, 33, false)); got != dialect.Full {
		t.Errorf("OpenGL 3.3 supports %+v; want %+v", got, dialect.Full)
	}
}
