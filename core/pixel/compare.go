package pixel

import (
	"glint/core/enum"
	"glint/core/ir"
)

type ordered[T any] interface {
	Builder() *ir.Builder
	Eq(T) ir.Mask
	Lt(T) ir.Mask
	Le(T) ir.Mask
}

// Compare returns the lanes where x relates to y as a comparison function, such as GL_LESS, says.
// No function at all is GL_ALWAYS.
func Compare[T ordered[T]](function enum.Enum, x, y T) ir.Mask {
	switch function {
	case enum.LESS:
		return x.Lt(y)
	case enum.LEQUAL:
		return x.Le(y)
	case enum.GREATER:
		return y.Lt(x)
	case enum.GEQUAL:
		return y.Le(x)
	case enum.EQUAL:
		return x.Eq(y)
	case enum.NOTEQUAL:
		return x.Eq(y).Not()
	}
	return x.Builder().Bool(function != enum.NEVER)
}
