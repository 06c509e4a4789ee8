package gl

import (
	"testing"

	"glint/core/api"
	"glint/core/glsl/dialect"
)

// Programs that run under an old GLINT_GL_VERSION count on this.
func TestEveryOfferedVersionCompilesEveryDialect(t *testing.T) {
	for _, version := range api.Offered {
		if got := shaderSupport(api.ProfileOf(api.Compatibility, version, false)); got != dialect.Full {
			t.Errorf("OpenGL %v supports %+v; want %+v", version, got, dialect.Full)
		}
	}
}
