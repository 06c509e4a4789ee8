// Package enum holds OpenGL's symbolic constants, without their GL_ prefix. It imports nothing of Glint.
//
// The constants are untyped, because OpenGL passes them as enums, integers, floats and bit fields.
package enum

// Enum is a GLenum.
type Enum uint32
