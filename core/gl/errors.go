package gl

import (
	"errors"
	"fmt"

	"glint/core/enum"
	"glint/core/mem"
)

// An Error is a GL error code with the rule that was broken.
type Error struct {
	Code Enum
	Rule string
}

func (e *Error) Error() string { return e.Rule }

func newError(code Enum, format string, args ...any) error {
	return &Error{Code: code, Rule: fmt.Sprintf(format, args...)}
}

func invalidEnum(format string, args ...any) error {
	return newError(enum.INVALID_ENUM, format, args...)
}

func invalidValue(format string, args ...any) error {
	return newError(enum.INVALID_VALUE, format, args...)
}

func invalidOperation(format string, args ...any) error {
	return newError(enum.INVALID_OPERATION, format, args...)
}

// badEnum is the error for an argument that is none of the constants which the command accepts.
func badEnum(argument string, value Enum) error {
	return invalidEnum("%s is %v, which is not accepted", argument, value)
}

// errorCode returns the GL error that a method's error stands for.
func errorCode(err error) Enum {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Code
	}
	if errors.Is(err, mem.ErrExhausted) {
		return enum.OUT_OF_MEMORY
	}
	return enum.INVALID_OPERATION
}

// recordError sets the error flag, unless it holds an error that the program has not read (GL 2.1, 2.5).
func (c *Context) recordError(err error) {
	code := errorCode(err)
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
	return code, nil
}
