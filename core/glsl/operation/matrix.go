package operation

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/types"
	"glint/core/ir"
)

// addMatrixFunctions follows GLSL 1.20, 8.5.
func (l library) addMatrixFunctions() {
	where := Availability{Needs: dialect.MatrixFunctions}
	for columns := 2; columns <= 4; columns++ {
		for rows := 2; rows <= 4; rows++ {
			outerProduct := func(a ...Value) Value {
				return generate(columns*rows, func(i int) ir.Float { return a[0][i%rows].Mul(a[1][i/rows]) })
			}
			transpose := func(a ...Value) Value {
				return generate(columns*rows, func(i int) ir.Float { return a[0][i%columns*rows+i/columns] })
			}
			m := types.Matrix(columns, rows)
			l.add("matrixCompMult", Builtin{Func: each2(ir.Float.Mul)}, m, m, m)
			l.add("outerProduct", Builtin{Func: outerProduct, Availability: where}, m, types.Matrix(1, rows), types.Matrix(columns, 1))
			l.add("transpose", Builtin{Func: transpose, Availability: where}, types.Matrix(rows, columns), m)
		}
		square := types.Matrix(columns, columns)
		l.add("determinant", Builtin{Func: determinant(columns), Availability: with(dialect.MatrixDeterminant)}, types.Float, square)
		l.add("inverse", Builtin{Func: inverse(columns), Availability: with(dialect.MatrixInverse)}, square, square)
	}
}

// A squareMatrix has the components of a matrix, column by column, and the number of its columns.
type squareMatrix struct {
	Value
	size int
}

// determinant expands along the first column. The IR builder shares the minors that come up again.
func (m squareMatrix) determinant() ir.Float {
	if m.size == 1 {
		return m.Value[0]
	}
	return dot(m.Value[:m.size], generate(m.size, func(row int) ir.Float { return m.cofactor(0, row) }))
}

func (m squareMatrix) cofactor(column, row int) ir.Float {
	minor := squareMatrix{size: m.size - 1}
	for i, x := range m.Value {
		if i/m.size != column && i%m.size != row {
			minor.Value = append(minor.Value, x)
		}
	}
	if (column+row)%2 == 1 {
		return minor.determinant().Neg()
	}
	return minor.determinant()
}

func determinant(size int) Func {
	return func(a ...Value) Value { return Value{squareMatrix{a[0], size}.determinant()} }
}

// inverse is the transpose of the cofactors, over the determinant.
func inverse(size int) Func {
	return func(a ...Value) Value {
		m := squareMatrix{a[0], size}
		scale := m.determinant().Recip()
		return generate(size*size, func(i int) ir.Float { return m.cofactor(i%size, i/size).Mul(scale) })
	}
}
