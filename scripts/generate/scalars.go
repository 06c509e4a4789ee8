package main

import "strings"

// A scalar is a kind of value that crosses from C to Go. The queue holds it in 32-bit words, small
// integers widened and nothing else changed: C does no floating-point arithmetic, because that would
// obey the host's rounding mode and traps.
type scalar struct {
	cType    string
	goType   string // as read from the queue
	reader   string // the method of gl.command that reads it
	words    int
	enum     string // the constant that names it as the type of an array's elements
	fraction string // the format of its conversion to a component of a colour or normal
}

var (
	enumScalar    = &scalar{"uint32_t", "Enum", "enum", 1, "UNSIGNED_INT", ""}
	booleanScalar = &scalar{"uint8_t", "bool", "bool", 1, "BOOL", ""}
	intScalar     = &scalar{"int32_t", "int32", "int32", 1, "INT", "signedFraction(%s, math.MaxInt32)"}
	uintScalar    = &scalar{"uint32_t", "uint32", "uint32", 1, "UNSIGNED_INT", "unsignedFraction(%s, math.MaxUint32)"}
	floatScalar   = &scalar{"float", "float32", "float32", 1, "FLOAT", ""}
	doubleScalar  = &scalar{"double", "float64", "float64", 2, "DOUBLE", ""}
	sizeScalar    = &scalar{"intptr_t", "int64", "int64", 2, "", ""}
	addressScalar = &scalar{"uintptr_t", "Pointer", "pointer", 2, "", ""}
)

// scalars maps the registry's types, without any vendor suffix.
var scalars = map[string]*scalar{
	"GLenum":        enumScalar,
	"GLboolean":     booleanScalar,
	"GLbyte":        {"int8_t", "int32", "int32", 1, "BYTE", "signedFraction(%s, math.MaxInt8)"},
	"GLubyte":       {"uint8_t", "uint32", "uint32", 1, "UNSIGNED_BYTE", "byteFractions[uint8(%s)]"},
	"GLshort":       {"int16_t", "int32", "int32", 1, "SHORT", "signedFraction(%s, math.MaxInt16)"},
	"GLushort":      {"uint16_t", "uint32", "uint32", 1, "UNSIGNED_SHORT", "unsignedFraction(%s, math.MaxUint16)"},
	"GLint":         intScalar,
	"GLsizei":       intScalar,
	"GLuint":        uintScalar,
	"GLbitfield":    uintScalar,
	"GLhandle":      uintScalar,
	"GLfloat":       floatScalar,
	"GLclampf":      floatScalar,
	"GLdouble":      doubleScalar,
	"GLclampd":      doubleScalar,
	"GLint64":       {"int64_t", "int64", "int64", 2, "INT64_ARB", ""},
	"GLuint64":      {"uint64_t", "uint64", "uint64", 2, "UNSIGNED_INT64_ARB", ""},
	"GLintptr":      sizeScalar,
	"GLsizeiptr":    sizeScalar,
	"GLsync":        {"uintptr_t", "uint64", "uint64", 2, "", ""},
	"GLeglImageOES": addressScalar,
	"GLDEBUGPROC":   addressScalar,
}

// scalarOf returns the kind of a parameter or result, or of what it points to; nil if it has none.
func scalarOf(d declaration) (s *scalar, pointer bool) {
	base, pointer := strings.CutSuffix(strings.TrimPrefix(d.typeText(), "const "), "*")
	return scalars[vendorSuffix.ReplaceAllString(strings.TrimSpace(base), "")], pointer
}
