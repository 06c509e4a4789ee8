package gl

import (
	"glint/core/enum"
	"glint/core/glerr"
)

// The commands use these constructors so often that they have short names here.

func newError(code Enum, format string, args ...any) error { return glerr.New(code, format, args...) }

func invalidEnum(format string, args ...any) error { return glerr.InvalidEnum(format, args...) }

func invalidValue(format string, args ...any) error { return glerr.InvalidValue(format, args...) }

func invalidOperation(format string, args ...any) error {
	return glerr.InvalidOperation(format, args...)
}

func badEnum(argument string, value Enum) error { return glerr.BadEnum(argument, value) }

// recordError sets the error flag, unless it holds an error that the program has not read (GL 2.1, 2.5).
func (c *Context) recordError(err error) {
	code := glerr.Code(err)
	if c.dispatch.error == enum.NO_ERROR {
		c.dispatch.error = code
	}
	if c.debugging() {
		c.explain(code, err)
	}
}

// GetError returns the error flag, and clears it.
func (c *Context) GetError() (Enum, error) {
	code := c.dispatch.error
	c.dispatch.error = enum.NO_ERROR
	if c.options.NoError && code != enum.OUT_OF_MEMORY {
		return enum.NO_ERROR, nil
	}
	return code, nil
}
