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

	lastIsOut bool // the last parameter is no operand: Func gives its value after the result's
}

// IsOut reports whether parameter i is an out parameter.
func (b *Builtin) IsOut(i int) bool { return b.lastIsOut && i == len(b.Params)-1 }

// Availability says where a built-in function may be used. The zero value is everywhere.
type Availability struct {
	Exists          dialect.Feature // a dialect without this does not know the overload at all
	Needs           dialect.Feature // a dialect without this rejects a call, and says what it lacks
	NeedsInFragment dialect.Feature // one that only a fragment shader needs
	FragmentOnly    bool
	NotConstant     bool // a call is no constant expression, whatever its arguments
}

// with returns the Availability of a function that comes with a feature.
func with(f dialect.Feature) Availability { return Availability{Exists: f} }

// Builtins returns the overloads that a dialect knows of a built-in function, other than ftransform.
func Builtins(name string, d *dialect.Dialect) []*Builtin {
	return slices.DeleteFunc(slices.Clone(builtins()[name]), func(b *Builtin) bool { return !d.Has(b.Exists) })
}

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
	l.addPackingFunctions()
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
//
//	G, I, U, B   the specification's genType, genIType, genUType and genBType
//	1 to 4       a float, or a vector of so many
//	i, u         an int, a uint
//
// An & before the last parameter makes it an out parameter.
func (l library) addSizes(name, signature string, b Builtin) {
	for size := 1; size <= 4; size++ {
		var list []*types.Type
		for _, letter := range signature {
			if letter == '&' {
				b.lastIsOut = true
			} else {
				list = append(list, typeOfLetter(letter, size))
			}
		}
		l.add(name, b, list...)
	}
}

func typeOfLetter(letter rune, size int) *types.Type {
	switch letter {
	case 'G':
		return types.Vector(types.FloatKind, size)
	case 'I':
		return types.Vector(types.IntKind, size)
	case 'U':
		return types.Vector(types.UintKind, size)
	case 'B':
		return types.Vector(types.BoolKind, size)
	case 'i':
		return types.Int
	case 'u':
		return types.Uint
	}
	return types.Vector(types.FloatKind, int(letter-'0'))
}
