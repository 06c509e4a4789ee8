package operation

import (
	"slices"

	"glint/core/glsl/types"
	"glint/core/ir"
)

// Concatenate joins its operands. It is the constructor of arrays and structures.
func Concatenate(args ...Value) Value { return slices.Concat(args...) }

// Construct returns the constructor of a scalar, vector or matrix from arguments of such types, which
// have enough components between them (GLSL 1.20, 5.4.1 and 5.4.2).
func Construct(t *types.Type, from []*types.Type) Func {
	return func(args ...Value) Value {
		var components Value
		for i, arg := range args {
			components = append(components, Convert(from[i].Kind, t.Kind)(arg)...)
		}
		b, first := components[0].Builder(), from[0]
		return generate(t.Components, func(i int) ir.Float {
			switch column, row := i/t.Rows, i%t.Rows; {
			case !t.IsMatrix() || len(components) > 1 && !first.IsMatrix():
				return components.at(i)
			case first.IsMatrix() && column < first.Columns && row < first.Rows:
				return components[column*first.Rows+row]
			case column != row:
				return b.Float(0)
			case first.IsMatrix():
				return b.Float(1)
			}
			return components[0]
		})
	}
}
