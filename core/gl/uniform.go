package gl

import (
	"math"

	"glint/core/api"
	"glint/core/glsl"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/shader"
)

// GetUniformLocation returns the location of a uniform or of one element of it, or -1 (GL 2.1, 2.15.3).
func (c *Context) GetUniformLocation(program uint32, name Pointer) (int32, error) {
	p, err := c.linkedProgram(program)
	if err != nil {
		return -1, err
	}
	return p.Executable.UniformLocation(mem.String(uintptr(name))), nil
}

// GetUniform returns the value at a location (GL 2.1, 6.1.14).
func (c *Context) GetUniform(program uint32, location int32, out Output) error {
	p, err := c.linkedProgram(program)
	if err != nil {
		return err
	}
	words, base, err := p.Executable.Uniform(location)
	if err != nil {
		return err
	}
	for i, word := range words {
		switch base {
		case glsl.Float:
			out.put(i, float64(math.Float32frombits(word)))
		case glsl.Uint:
			out.put(i, float64(word))
		default:
			out.put(i, float64(int32(word)))
		}
	}
	return nil
}

func floatVector(size uint8) object.UniformForm {
	return object.UniformForm{Base: glsl.Float, Columns: 1, Rows: size}
}

func intVector(size uint8) object.UniformForm {
	return object.UniformForm{Base: glsl.Int, Columns: 1, Rows: size}
}

func uintVector(size uint8) object.UniformForm {
	return object.UniformForm{Base: glsl.Uint, Columns: 1, Rows: size}
}

func floatMatrix(columns, rows uint8, transposed bool) object.UniformForm {
	return object.UniformForm{Base: glsl.Float, Columns: columns, Rows: rows, Transposed: transposed}
}

// checkUniform checks a glUniform command against the current program.
func (c *Context) checkUniform(location, count int32, form object.UniformForm) (object.UniformStore, error) {
	if c.programs.executable == nil {
		return object.UniformStore{}, invalidOperation("no program is current")
	}
	return c.programs.executable.CheckUniform(location, count, form)
}

// storeUniform sets a uniform in the current program, and in this context's instance of it.
func (c *Context) storeUniform(store object.UniformStore, values []uint32) error {
	changed, err := c.programs.executable.SetUniform(store, values, c.programs.glsl.DefaultBlock)
	switch {
	case !changed:
	case store.SetsSamplers():
		c.dirty |= dirtySamplers
	case store.Stages.Has(shader.FragmentStage):
		c.dirty |= dirtyUniforms
	default:
		c.dirty |= dirtyVertexUniforms
	}
	return err
}

// uniformValues is the body of the commands that take one vector as arguments.
func uniformValues[T float32 | int32 | uint32](c *Context, location int32, values ...T) error {
	var words [4]uint32
	form := intVector(uint8(len(values)))
	for i, x := range values {
		switch x := any(x).(type) {
		case float32:
			form.Base, words[i] = glsl.Float, math.Float32bits(x)
		case uint32:
			form.Base, words[i] = glsl.Uint, x
		case int32:
			words[i] = uint32(x)
		}
	}
	store, err := c.checkUniform(location, 1, form)
	if store.Words == 0 {
		return err
	}
	return c.storeUniform(store, words[:len(values)])
}

// uniformArray is the body of the commands that point to their values.
func (c *Context) uniformArray(location, count int32, values Pointer, form object.UniformForm) error {
	if form.Transposed && !c.profile.Has(api.TransposedUniforms) {
		return invalidValue("transpose must be GL_FALSE")
	}
	store, err := c.checkUniform(location, count, form)
	if store.Words == 0 || values == 0 {
		return err
	}
	return c.storeUniform(store, mem.Slice[uint32](uintptr(values), int(store.Words)))
}
