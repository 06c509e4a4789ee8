// Package glerr holds the errors that GL commands return: an error code with the rule that was broken.
// It may import enum and mem.
package glerr

import (
	"errors"
	"fmt"
	"slices"

	"glint/core/enum"
	"glint/core/mem"
)

// An Error is a GL error code with the rule that was broken.
type Error struct {
	Code enum.Enum
	Rule string
}

func (e *Error) Error() string { return e.Rule }

// New returns an error with a code, whose rule is formatted as by fmt.Sprintf.
func New(code enum.Enum, format string, args ...any) error {
	return &Error{Code: code, Rule: fmt.Sprintf(format, args...)}
}

// InvalidEnum returns a GL_INVALID_ENUM error.
func InvalidEnum(format string, args ...any) error { return New(enum.INVALID_ENUM, format, args...) }

// InvalidValue returns a GL_INVALID_VALUE error.
func InvalidValue(format string, args ...any) error { return New(enum.INVALID_VALUE, format, args...) }

// InvalidOperation returns a GL_INVALID_OPERATION error.
func InvalidOperation(format string, args ...any) error {
	return New(enum.INVALID_OPERATION, format, args...)
}

// BadEnum is the error for an argument that is none of the constants which the command accepts.
func BadEnum(argument string, value enum.Enum) error {
	return InvalidEnum("%s is %v, which is not accepted", argument, value)
}

// CheckEnum checks that an argument is one of the accepted constants.
func CheckEnum(argument string, value enum.Enum, accepted ...enum.Enum) error {
	if !slices.Contains(accepted, value) {
		return BadEnum(argument, value)
	}
	return nil
}

// Negative is the error for an argument that must not be negative, and is.
func Negative(argument string, value int) error {
	return InvalidValue("%s is %d; it must not be negative", argument, value)
}

// Code returns the GL error code that any error of a command stands for.
func Code(err error) enum.Enum {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Code
	}
	if errors.Is(err, mem.ErrExhausted) {
		return enum.OUT_OF_MEMORY
	}
	return enum.INVALID_OPERATION
}
