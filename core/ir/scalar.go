package ir

import "math/bits"

// A Scalar is one signed integer or address, as wide as a pointer, that all lanes share.
type Scalar struct{ value }

// Scalar returns a constant, which must fit in 32 bits.
func (b *Builder) Scalar(k int) Scalar { return Scalar{b.emit(Inst{Op: OpScalarConst, Imm: int32(k)})} }

// Args returns the address that the kernel was called with.
func (b *Builder) Args() Scalar { return Scalar{b.emit(Inst{Op: OpArgs})} }

// Lanes returns the number of lanes.
func (b *Builder) Lanes() Scalar { return Scalar{b.emit(Inst{Op: OpLanes})} }

// Add returns x + y.
func (x Scalar) Add(y Scalar) Scalar { return Scalar{x.binary(OpScalarAdd, y.value)} }

// Sub returns x - y.
func (x Scalar) Sub(y Scalar) Scalar { return Scalar{x.binary(OpScalarSub, y.value)} }

// Mul returns x · y.
func (x Scalar) Mul(y Scalar) Scalar { return Scalar{x.binary(OpScalarMul, y.value)} }

// And returns x & y.
func (x Scalar) And(y Scalar) Scalar { return Scalar{x.binary(OpScalarAnd, y.value)} }

// Plus returns x + k.
func (x Scalar) Plus(k int) Scalar { return x.Add(x.b.Scalar(k)) }

// Times returns x · k.
func (x Scalar) Times(k int) Scalar {
	if shift, ok := log2(k); ok {
		return Scalar{x.withImm(OpScalarShl, shift)}
	}
	return x.Mul(x.b.Scalar(k))
}

// Sar shifts right by n, bringing in the sign.
func (x Scalar) Sar(n int) Scalar { return Scalar{x.withImm(OpScalarSar, n)} }

// Broadcast returns x's low 32 bits in each lane.
func (x Scalar) Broadcast() Int { return Int{x.unary(OpBroadcast)} }

// A Cond is a condition that all lanes share, on which a program can branch.
type Cond struct {
	relation Relation
	x, y     Scalar
}

// Eq is the condition x = y.
func (x Scalar) Eq(y Scalar) Cond { return Cond{Equal, x, y} }

// Ne is the condition x ≠ y.
func (x Scalar) Ne(y Scalar) Cond { return Cond{NotEqual, x, y} }

// Lt is the condition x < y.
func (x Scalar) Lt(y Scalar) Cond { return Cond{Less, x, y} }

// Ge is the condition x ≥ y.
func (x Scalar) Ge(y Scalar) Cond { return Cond{GreaterEqual, x, y} }

// Not returns the opposite condition.
func (c Cond) Not() Cond { return Cond{c.relation.Not(), c.x, c.y} }

// log2 returns n if k is 2ⁿ.
func log2(k int) (int, bool) { return bits.TrailingZeros(uint(k)), k > 0 && k&(k-1) == 0 }
