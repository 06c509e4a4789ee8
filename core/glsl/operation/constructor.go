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
		var words Value
		for i, arg := range args {
			words = append(words, Convert(from[i].Kind, t.Kind)(arg)...)
		}
		b, first := words[0].Builder(), from[0]
		return generate(t.Components, func(i int) ir.Float {
			switch column, row := i/t.Rows, i%t.Rows; {
			case !t.IsMatrix() || len(words) > 1 && !first.IsMatrix():
				return words.at(i)
			case first.IsMatrix() && column < first.Columns && row < first.Rows:
				return words[column*first.Rows+row]
			case column != row:
				return b.Float(0)
			case first.IsMatrix():
				return b.Float(1)
			}
			return words[0]
		})
	}
}
