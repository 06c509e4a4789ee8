package types

import (
	"fmt"

	"glint/core/enum"
	"glint/core/glsl/dialect"
)

// The types that the compiler itself names.
var (
	Void  = &Type{Kind: VoidKind, Name: "void"}
	Float = Vector(FloatKind, 1)
	Int   = Vector(IntKind, 1)
	Uint  = Vector(UintKind, 1)
	Bool  = Vector(BoolKind, 1)
)

var vectors = [...][4]*Type{
	FloatKind: newVectors(FloatKind, "float", "vec", enum.FLOAT, enum.FLOAT_VEC2),
	IntKind:   newVectors(IntKind, "int", "ivec", enum.INT, enum.INT_VEC2),
	UintKind:  newVectors(UintKind, "uint", "uvec", enum.UNSIGNED_INT, enum.UNSIGNED_INT_VEC2),
	BoolKind:  newVectors(BoolKind, "bool", "bvec", enum.BOOL, enum.BOOL_VEC2),
}

var matrices = [3][3]*Type{
	{newMatrix(2, 2, enum.FLOAT_MAT2), newMatrix(2, 3, enum.FLOAT_MAT2x3), newMatrix(2, 4, enum.FLOAT_MAT2x4)},
	{newMatrix(3, 2, enum.FLOAT_MAT3x2), newMatrix(3, 3, enum.FLOAT_MAT3), newMatrix(3, 4, enum.FLOAT_MAT3x4)},
	{newMatrix(4, 2, enum.FLOAT_MAT4x2), newMatrix(4, 3, enum.FLOAT_MAT4x3), newMatrix(4, 4, enum.FLOAT_MAT4)},
}

func newVectors(kind Kind, scalar, prefix string, scalarEnum, firstEnum enum.Enum) (v [4]*Type) {
	v[0] = &Type{Kind: kind, Name: scalar, Enum: scalarEnum, Columns: 1, Rows: 1, Components: 1}
	for n := 2; n <= 4; n++ {
		v[n-1] = &Type{Kind: kind, Name: fmt.Sprint(prefix, n), Enum: firstEnum + enum.Enum(n-2), Columns: 1, Rows: n, Components: n}
	}
	return v
}

func newMatrix(columns, rows int, e enum.Enum) *Type {
	name := fmt.Sprint("mat", columns)
	if rows != columns {
		name = fullMatrixName(columns, rows)
	}
	return &Type{Kind: FloatKind, Name: name, Enum: e, Columns: columns, Rows: rows, Components: columns * rows}
}

func fullMatrixName(columns, rows int) string { return fmt.Sprintf("mat%dx%d", columns, rows) }

// Vector returns the vector with n components of a kind, or the scalar if n is 1.
func Vector(kind Kind, n int) *Type { return vectors[kind][n-1] }

// Matrix returns a matrix type. With one column or one row it is a vector.
func Matrix(columns, rows int) *Type {
	if columns == 1 || rows == 1 {
		return Vector(FloatKind, columns*rows)
	}
	return matrices[columns-2][rows-2]
}

// UnsignedInt is the name that EXT_gpu_shader4 has for uint.
const UnsignedInt = "unsigned int"

// A keyword is a built-in type's name.
type keyword struct {
	*Type
	needs dialect.Feature // in a dialect without this, the name is an identifier
}

var keywords = func() map[string]keyword {
	all := map[string]keyword{Void.Name: {Void, dialect.Core}}
	add := func(types []*Type) {
		for _, t := range types {
			all[t.Name] = keyword{t, dialect.Core}
		}
	}
	for _, t := range Samplers {
		all[t.Name] = keyword{t, t.keywordNeeds()}
	}
	for _, row := range vectors {
		add(row[:])
	}
	for _, t := range vectors[UintKind] {
		all[t.Name] = keyword{t, dialect.UnsignedIntegers}
	}
	all[Uint.Name], all[UnsignedInt] = keyword{Uint, dialect.UintKeyword}, keyword{Uint, dialect.UnsignedKeyword}
	for _, row := range matrices {
		add(row[:])
		for _, t := range row {
			all[fullMatrixName(t.Columns, t.Rows)] = keyword{t, dialect.NonSquareMatrices}
		}
	}
	return all
}()

// Named returns the type that a keyword names in a dialect, or nil.
func Named(name string, d *dialect.Dialect) *Type {
	if k := keywords[name]; d.Has(k.needs) {
		return k.Type
	}
	return nil
}
