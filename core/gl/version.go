package gl

import (
	"fmt"

	"glint/core/enum"
	"glint/core/jit"
)

// A Version is an OpenGL version, as ten times the major number plus the minor.
type Version uint8

const (
	gl11 Version = 11
	gl12 Version = 12
	gl13 Version = 13
	gl14 Version = 14
	gl15 Version = 15
	gl20 Version = 20
	gl21 Version = 21
)

// shadingLanguages gives the version of GLSL that goes with each of OpenGL.
var shadingLanguages = map[Version]string{gl20: "1.10", gl21: "1.20"}

// String returns the version as GL_VERSION starts.
func (v Version) String() string { return fmt.Sprintf("%d.%d", v/10, v%10) }

// Version returns the version that the context reports.
func (c *Context) Version() Version { return c.version }

// GetString describes the implementation (GL 2.1, 6.1.11).
func (c *Context) GetString(name Enum) (string, error) {
	switch name {
	case enum.VENDOR:
		return "Glint", nil
	case enum.RENDERER:
		return "Glint (" + jit.BackendName() + ")", nil
	case enum.VERSION:
		return c.Version().String() + " Glint", nil
	case enum.EXTENSIONS:
		return extensionString(c.version), nil
	case enum.PROGRAM_ERROR_STRING_ARB:
		return c.programs.errorString, nil
	case enum.SHADING_LANGUAGE_VERSION:
		if version := shadingLanguages[c.Version()]; version != "" {
			return version, nil
		}
	}
	return "", badEnum("name", name)
}
