package operation

import (
	"slices"
	"sync"

	"glint/core/glsl/dialect"
	"glint/core/glsl/types"
)

// A Builtin is one overload of a built-in function (GLSL 1.20, chapter 8).
type Builtin struct {
	Params []*types.Type
	Result *types.Type
	Func   Func    // nil for a texture lookup
	Lookup *Lookup // nil for any other function
	Availability
}

// Availability says where a built-in function may be used. The zero value is everywhere.
type Availability struct {
	Needs           dialect.Feature
	NeedsInFragment dialect.Feature // one that only a fragment shader needs
	FragmentOnly    bool
	NotConstant     bool // a call is no constant expression, whatever its arguments
}

// Builtins returns the overloads of a built-in function, other than ftransform.
func Builtins(name string) []*Builtin { return builtins()[name] }

type library map[string][]*Builtin

var builtins = sync.OnceValue(func() library {
	l := library{}
	for _, f := range functions {
		for _, signature := range f.signatures {
			l.addSizes(f.name, signature, Builtin{Func: f.Func, Availability: f.Availability})
		}
	}
	l.addMatrixFunctions()
	l.addRelationalFunctions()
	l.addLookups()
	return l
})

// add adds an overload, given its result and then its parameters, unless it is there already.
func (l library) add(name string, b Builtin, signature ...*types.Type) {
	b.Result, b.Params = signature[0], signature[1:]
	if !slices.ContainsFunc(l[name], func(other *Builtin) bool { return slices.Equal(other.Params, b.Params) }) {
		l[name] = append(l[name], &b)
	}
}

// addSizes adds the overloads of a signature, which has a letter for the result and each parameter:
// G for the specification's genType, or the digit that is the size of a vector of floats.
func (l library) addSizes(name, signature string, b Builtin) {
	for size := 1; size <= 4; size++ {
		var list []*types.Type
		for _, letter := range signature {
			if letter == 'G' {
				letter = '0' + rune(size)
			}
			list = append(list, types.Vector(types.FloatKind, int(letter-'0')))
		}
		l.add(name, b, list...)
	}
}
