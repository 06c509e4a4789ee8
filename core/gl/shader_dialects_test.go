package gl

import (
	"testing"

	"glint/core/api"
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
		{api.ProfileOf(api.Core, 33, false), "110, 120, 130, 140, 150, 330, 100 and 300 es"},
		{api.ProfileOf(api.ES, 20, false), "100"},
		{api.ProfileOf(api.ES, 30, false), "100 and 300 es"},
	} {
		if got := shaderSupport(c.profile).Versions.String(); got != c.want {
			t.Errorf("OpenGL %v compiles GLSL %s; want %s", c.profile.Version, got, c.want)
		}
	}
}
