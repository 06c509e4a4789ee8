package operation

import (
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/texture"
)

// A Lookup is the form of a texture lookup function (GLSL 3.30, 8.7). Its arguments are a sampler, then the
// coordinates unless it asks for a size, and then those that its detail and offset call for.
type Lookup struct {
	sampler    *types.Type
	access     texture.Access
	projective bool
	detail     detail
	offset     bool
	scalar     bool // it is a comparison that returns one float
}

// A detail says how a lookup chooses its level, or its sample.
type detail uint8

const (
	implicit detail = iota
	biased          // The bias comes last, after any offset.
	explicit
	gradients
)

// OffsetArgument returns the index of the argument that must be a constant offset, or 0 if there is none.
func (l *Lookup) OffsetArgument() int {
	if !l.offset {
		return 0
	}
	return 2 + [...]int{explicit: 1, gradients: 2}[l.detail]
}

// Request returns what a lookup asks of the sampler, given its arguments.
func (l *Lookup) Request(args []Value, hasDerivatives bool) texture.Lookup {
	b := args[0][0].Builder()
	request := texture.Lookup{Access: l.access, Kind: l.sampler.TexelKind(), Scalar: l.scalar, Coord: b.Vec4(0, 0, 0, 0)}
	if i := l.OffsetArgument(); i != 0 {
		for axis, x := range args[i] {
			request.Offset[axis], _ = x.Bits().Const()
		}
	}
	rest := args[1:]
	if l.access != texture.AskSize {
		request.Coord, rest = padded(l.project(rest[0])), rest[1:]
	}
	switch {
	case l.detail == biased:
		request.Bias = rest[len(rest)-1][0]
	case l.detail == explicit:
		request.LOD = rest[0][0]
	case l.detail == gradients:
		request.DX, request.DY = padded(rest[0]), padded(rest[1])
	case !hasDerivatives || l.access != texture.Filter:
		request.LOD = b.Float(0)
	}
	return request
}

func (l *Lookup) project(coord Value) Value {
	if last := len(coord) - 1; l.projective {
		return each2(ir.Float.Mul)(coord[:last], Value{coord[last].Recip()})
	}
	return coord
}

func padded(v Value) ir.Vec4 {
	full := v[0].Builder().Vec4(0, 0, 0, 0)
	copy(full[:], v)
	return full
}
