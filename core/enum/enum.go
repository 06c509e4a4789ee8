// Package enum holds OpenGL's symbolic constants, without their GL_ prefix. It imports nothing of Glint.
//
// The constants are untyped, because OpenGL passes them as enums, integers, floats and bit fields.
package enum

import (
	"cmp"
	"fmt"
	"slices"
)

// Enum is a GLenum.
type Enum uint32

type named struct {
	value Enum
	name  string
}

// String returns the constant's name, or its number if it has none. So do the values below 0x100, each
// of which has several meanings.
func (e Enum) String() string {
	i, found := slices.BinarySearchFunc(names[:], e, func(n named, e Enum) int { return cmp.Compare(n.value, e) })
	if !found {
		return fmt.Sprintf("0x%04X", uint32(e))
	}
	return names[i].name
}
