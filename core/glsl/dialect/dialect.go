// Package dialect says which features of GLSL a shader may use, given its #version and #extension
// directives. The rest of the compiler asks for features by name, and never looks at a version. The package
// imports nothing else of Glint.
package dialect

import (
	"iter"
	"strings"
)

// A Version is one version of one shading language.
type Version uint8

// The versions: those of OpenGL from the oldest, and then those of OpenGL ES.
const (
	GLSL110 Version = iota
	GLSL120
	GLSL130
	GLSL140
	GLSL150
	GLSL330
	ES100
	ES300
	NumVersions
)

var versions = [NumVersions]struct {
	name   string // as it stands after #version
	number int    // the value of __VERSION__
}{
	GLSL110: {"110", 110},
	GLSL120: {"120", 120},
	GLSL130: {"130", 130},
	GLSL140: {"140", 140},
	GLSL150: {"150", 150},
	GLSL330: {"330", 330},
	ES100:   {"100", 100},
	ES300:   {"300 es", 300},
}

func (v Version) String() string { return versions[v].name }

// A VersionSet has a bit for each version.
type VersionSet uint32

// allVersions does not compile if VersionSet is too narrow.
const allVersions VersionSet = 1<<NumVersions - 1

// Has reports whether the set holds a version.
func (s VersionSet) Has(v Version) bool { return s>>v&1 != 0 }

// Find returns the member that a #version directive names, and whether there is one.
func (s VersionSet) Find(name string) (Version, bool) {
	for v := range NumVersions {
		if s.Has(v) && v.String() == name {
			return v, true
		}
	}
	return 0, false
}

// String lists the members for a message.
func (s VersionSet) String() string {
	var names []string
	for v := range NumVersions {
		if s.Has(v) {
			names = append(names, v.String())
		}
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

// Support is what a context lets its shaders ask for.
type Support struct {
	Default    Version // of a shader without #version
	Versions   VersionSet
	Extensions ExtensionSet
}

// Full is support for all that the compiler implements.
var Full = Support{Default: GLSL110, Versions: allVersions, Extensions: allExtensions}

// A Dialect is the form of the language that one shader is written in.
type Dialect struct {
	version   Version
	implied   bool         // the shader has no #version
	legacy    bool         // it has what the core profile removed
	available ExtensionSet // those that #extension may name
	enabled   ExtensionSet
	warned    ExtensionSet // those of enabled whose use gives a warning
}

// Version returns the version of the language, for a message or to compare two shaders.
func (d *Dialect) Version() Version { return d.version }

// Dialect returns a version as it is before any #extension directive.
func (s Support) Dialect(v Version) *Dialect {
	// Version 1.40 has no name for the compatibility profile, so there the context decides (GLSL 1.40, 1.2).
	d := &Dialect{version: v, legacy: v == GLSL140 && s.Extensions.Has(Compatibility)}
	for e := range NumExtensions {
		if s.Extensions.Has(e) && extensions[e].versions.Has(v) {
			d.available |= 1 << e
			d.setBehavior(1<<e, extensions[e].initially)
		}
	}
	return d
}

// SetProfile obeys the word after a version's number, and reports whether that names a profile which the version
// and the context have (GLSL 1.50, 3.3).
func (d *Dialect) SetProfile(name string) bool {
	d.legacy = name == "compatibility"
	return d.Has(Profiles) && (name == "core" || d.legacy && d.available.Has(Compatibility))
}

// Implied returns the dialect of a shader that has no #version.
func (s Support) Implied() *Dialect {
	d := s.Dialect(s.Default)
	d.implied = true
	return d
}

// Macros yields the name and the value of each macro that the dialect predefines (GLSL 1.20, 3.3).
func (d *Dialect) Macros() iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		if !yield("__VERSION__", versions[d.version].number) {
			return
		}
		if d.Has(PrecisionQualifiers) && !yield("GL_FRAGMENT_PRECISION_HIGH", 1) {
			return
		}
		if d.Has(Embedded) && !yield("GL_ES", 1) {
			return
		}
		if d.Has(Profiles) && (!yield("GL_core_profile", 1) || d.legacy && !yield("GL_compatibility_profile", 1)) {
			return
		}
		for e := range NumExtensions {
			if d.available.Has(e) && !yield(e.String(), 1) {
				return
			}
		}
	}
}
