package gl

import (
	"fmt"

	"glint/core/enum"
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
