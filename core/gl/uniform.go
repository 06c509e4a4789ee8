package gl

import (
	"math"
	"strconv"
	"strings"

	"glint/core/glsl"
	"glint/core/mem"
)

// GetUniformLocation returns the location of a uniform or of one element of it, or -1 (GL 2.1, 2.15.3).
func (c *Context) GetUniformLocation(program uint32, name Pointer) (int32, error) {
	p, err := c.linkedProgram(program)
	if err != nil {
		return -1, err
	}
	variable, element, indexed := cutIndex(mem.String(uintptr(name)))
	first, found := p.linked.byName[variable]
	if !found || indexed && (!p.linked.locations[first].IsArray || element >= p.linked.locations[first].Size) {
		return -1, nil
	}
	return first + int32(element), nil
}

// cutIndex splits a name that ends in an index, which has no sign, spaces or leading zeros.
func cutIndex(name string) (variable string, index int, found bool) {
	if i := strings.LastIndexByte(name, '['); i >= 0 {
		index, err := strconv.Atoi(strings.TrimSuffix(name[i+1:], "]"))
		if err == nil && index >= 0 && name[i+1:] == strconv.Itoa(index)+"]" {
			return name[:i], index, true
		}
	}
	return name, 0, false
}

func (e *executable) locate(location int32) (uniformLocation, error) {
	if uint32(location) >= uint32(len(e.locations)) {
		return uniformLocation{}, invalidOperation("the program has no location %d", location)
	}
	return e.locations[location], nil
}

// words returns the part of a storage that holds some elements from the location on.
func (l uniformLocation) words(storage []uint32, count int) []uint32 {
	size := l.Columns * l.Rows
	return storage[l.Offset+l.element*size:][:count*size]
}

// GetUniform returns the value at a location (GL 2.1, 6.1.14).
func (c *Context) GetUniform(program uint32, location int32, out Output) error {
	p, err := c.linkedProgram(program)
	if err != nil {
		return err
	}
	l, err := p.linked.locate(location)
	if err != nil {
		return err
	}
	for i, word := range l.words(p.linked.values, 1) {
		if l.Base == glsl.Float {
			out.put(i, float64(math.Float32frombits(word)))
		} else {
			out.put(i, float64(int32(word)))
		}
	}
	return nil
}

// A uniformForm is the type of the values that a glUniform command gives.
type uniformForm struct {
	base          glsl.Base // Float or Int
	columns, rows int
	transposed    bool
}

func (f uniformForm) fits(u *glsl.Uniform) bool {
	return f.columns == u.Columns && f.rows == u.Rows &&
		(f.base == u.Base || u.Base == glsl.Bool || u.Base == glsl.SamplerUnit && f.base == glsl.Int)
}

// convert writes values of the form as the words of a uniform.
func (f uniformForm) convert(to, from []uint32, base glsl.Base) {
	switch {
	case base == glsl.Bool:
		for i := range to {
			to[i] = uint32(boolToInt(from[i] != 0 && (f.base == glsl.Int || math.Float32frombits(from[i]) != 0)))
		}
	case f.transposed:
		size := f.columns * f.rows
		for i := range to {
			column, row := i%size/f.rows, i%f.rows
			to[i] = from[i-i%size+row*f.columns+column]
		}
	default:
		copy(to, from)
	}
}

// findUniform checks a glUniform command, and returns its location and how many elements exist there.
func (c *Context) findUniform(location, count int32, form uniformForm) (l uniformLocation, n int, err error) {
	switch {
	case c.programs.linked == nil:
		return l, 0, invalidOperation("no program is current")
	case count < 0:
		return l, 0, negative("count", int(count))
	case location == -1:
		return l, 0, nil
	}
	switch l, err = c.programs.linked.locate(location); {
	case err != nil:
		return l, 0, err
	case !form.fits(l.Uniform):
		return l, 0, invalidOperation("%s is a %v, which this command cannot set", l.Name, l.Type)
	case count > 1 && !l.IsArray:
		return l, 0, invalidOperation("count is %d, but %s is no array", count, l.Name)
	}
	return l, min(int(count), l.Size-l.element), nil
}

// storeUniform sets n elements, in the program and in this context's instance of it.
func (c *Context) storeUniform(l uniformLocation, n int, form uniformForm, values []uint32) error {
	dirty := dirtyUniforms
	if l.Base == glsl.SamplerUnit {
		for _, unit := range values {
			if unit >= maxImageUnits {
				return invalidValue("there is no texture unit %d", int32(unit))
			}
		}
		dirty = dirtySamplers
	}
	words := l.words(c.programs.glsl.words, n)
	form.convert(words, values, l.Base)
	copy(l.words(c.programs.linked.values, n), words)
	c.dirty |= dirty
	return nil
}

// uniformValues is the body of the commands that take one vector as arguments.
func uniformValues[T float32 | int32](c *Context, location int32, values ...T) error {
	var words [4]uint32
	form := uniformForm{base: glsl.Int, columns: 1, rows: len(values)}
	for i, x := range values {
		if f, isFloat := any(x).(float32); isFloat {
			form.base, words[i] = glsl.Float, math.Float32bits(f)
		} else {
			words[i] = uint32(int32(x))
		}
	}
	l, n, err := c.findUniform(location, 1, form)
	if n == 0 {
		return err
	}
	return c.storeUniform(l, n, form, words[:len(values)])
}

// uniformArray is the body of the commands that point to their values.
func (c *Context) uniformArray(location, count int32, values Pointer, form uniformForm) error {
	l, n, err := c.findUniform(location, count, form)
	if n == 0 || values == 0 {
		return err
	}
	return c.storeUniform(l, n, form, mem.Slice[uint32](uintptr(values), n*form.columns*form.rows))
}
