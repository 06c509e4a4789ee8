package object

import (
	"math"
	"slices"

	"glint/core/glerr"
	"glint/core/glsl"
	"glint/core/glsl/limits"
	"glint/core/shader"
)

// A uniformLocation is a uniform, or one element of it.
type uniformLocation struct {
	*glsl.Uniform
	offset   int32 // of the element in the default uniform block, in words
	elements int32 // from this one to the end of the uniform
}

func (e *Executable) hasLocation(location int32) bool {
	return uint32(location) < uint32(len(e.locations))
}

func noLocation(location int32) error {
	return glerr.InvalidOperation("the program has no location %d", location)
}

// Uniform returns the components at a location, and their type (GL 2.1, 6.1.14).
func (e *Executable) Uniform(location int32) ([]uint32, glsl.Base, error) {
	if !e.hasLocation(location) {
		return nil, 0, noLocation(location)
	}
	l := &e.locations[location]
	return e.DefaultBlock[l.offset:][:l.Columns*l.Rows], l.Base, nil
}

// A UniformForm is the type of the values that a glUniform command gives.
type UniformForm struct {
	Base          glsl.Base // Float, Int or Uint
	Columns, Rows uint8
	Transposed    bool // a matrix is given row by row
}

// fits reports whether a command with this form can set a uniform (GL 2.1, 2.15.3).
func (f UniformForm) fits(u *glsl.Uniform) bool {
	return int(f.Columns) == u.Columns && int(f.Rows) == u.Rows &&
		(f.Base == u.Base || u.Base == glsl.Bool || u.Base == glsl.SamplerUnit && f.Base == glsl.Int)
}

// A UniformStore is a glUniform command that has been checked, apart from its values.
type UniformStore struct {
	Words  int32           // how many of the command's values are stored, which may be none
	Stages shader.StageSet // those that use the uniform
	offset int32
	form   UniformForm
	base   glsl.Base // of the uniform
}

// CheckUniform checks a command that gives count elements for a location. Those past the end of an array
// are ignored, and so is location -1.
func (e *Executable) CheckUniform(location, count int32, form UniformForm) (UniformStore, error) {
	switch {
	case count < 0:
		return UniformStore{}, glerr.Negative("count", int(count))
	case location == -1:
		return UniformStore{}, nil
	case !e.hasLocation(location):
		return UniformStore{}, noLocation(location)
	}
	l := &e.locations[location]
	switch {
	case !form.fits(l.Uniform):
		return UniformStore{}, glerr.InvalidOperation("%s is a %v, which this command cannot set", l.Name, l.Type)
	case count > 1 && !l.IsArray:
		return UniformStore{}, glerr.InvalidOperation("count is %d, but %s is no array", count, l.Name)
	}
	return UniformStore{min(count, l.elements) * int32(form.Columns*form.Rows), l.Stages, l.offset, form, l.Base}, nil
}

// SetUniform carries out a store, given its values. It sets the same words in mirror, which is a context's
// copy of the default uniform block, and reports whether that may have changed it.
func (e *Executable) SetUniform(s UniformStore, values, mirror []uint32) (changed bool, err error) {
	if s.SetsSamplers() {
		for _, unit := range values {
			if unit >= limits.CombinedTextureImageUnits {
				return false, glerr.InvalidValue("there is no texture unit %d", int32(unit))
			}
		}
	}
	// The mirror is written first and from the values alone, so that it holds them even while another thread
	// sets the same uniform.
	words, changed := mirror[s.offset:][:s.Words], true
	switch {
	case s.base == glsl.Bool:
		storeBools(words, values, s.form.Base)
	case s.form.Transposed:
		storeTransposed(words, values, int(s.form.Columns), int(s.form.Rows))
	default:
		changed = !slices.Equal(words, values)
		copy(words, values)
	}
	copy(e.DefaultBlock[s.offset:], words)
	return changed, nil
}

// SetsSamplers reports whether the values are texture units.
func (s UniformStore) SetsSamplers() bool { return s.base == glsl.SamplerUnit }

// storeBools stores 0 for each value that is zero, as an int or as a float of either sign, and otherwise 1.
func storeBools(to, from []uint32, base glsl.Base) {
	for i, word := range from {
		to[i] = 1
		if word == 0 || base == glsl.Float && math.Float32frombits(word) == 0 {
			to[i] = 0
		}
	}
}

// storeTransposed stores matrices column by column that are given row by row.
func storeTransposed(to, from []uint32, columns, rows int) {
	for first := 0; first < len(to); first += columns * rows {
		for column := range columns {
			for row := range rows {
				to[first+column*rows+row] = from[first+row*columns+column]
			}
		}
	}
}
