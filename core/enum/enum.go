// Package enum holds OpenGL's symbolic constants, without their GL_ prefix. It imports nothing of Glint.
//
// The constants are untyped, because OpenGL passes them as enums, integers, floats and bit fields.
package enum

import (
	"fmt"
	"sort"
	"strings"
)

// Enum is a GLenum.
type Enum uint32

// String returns the constant's name, or its number if it has none. So do the values below 0x100, each
// of which has several meanings. Constants of extensions that Glint lacks have their names too.
func (e Enum) String() string {
	prefix := fmt.Sprintf("%08X ", uint32(e))
	at := sort.Search(len(names)-1, func(i int) bool { return lineAt(i) >= prefix })
	if name, found := strings.CutPrefix(lineAt(at), prefix); found {
		return name
	}
	return fmt.Sprintf("0x%04X", uint32(e))
}

// lineAt returns the line of names that follows the last newline at or before an offset.
//
// The lines are sorted, and each is eight hexadecimal digits, a space and a name. They are one string
// because the dynamic linker would have to relocate each entry of a table, in every process.
func lineAt(offset int) string {
	line, _, _ := strings.Cut(names[strings.LastIndexByte(names[:offset+1], '\n')+1:], "\n")
	return line
}
