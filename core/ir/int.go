package ir

// An Int is an int32 in each lane. Arithmetic wraps.
type Int struct{ value }

// Int returns a constant.
func (b *Builder) Int(k int32) Int { return Int{b.emit(Inst{Op: OpConst, Imm: k})} }

// Uint returns a constant, given as its bits.
func (b *Builder) Uint(k uint32) Int { return b.Int(int32(k)) }

// Lane returns each lane's number, from 0. The first half of the lanes is row 0.
func (b *Builder) Lane() Int { return Int{b.emit(Inst{Op: OpLane})} }

// Column returns each lane's index in its row.
func (b *Builder) Column() Int { return Int{b.emit(Inst{Op: OpColumn})} }

// Row returns each lane's row, 0 or 1.
func (b *Builder) Row() Int { return Int{b.emit(Inst{Op: OpRow})} }

// Const returns x's value, if it is known while building.
func (x Int) Const() (int32, bool) { return x.b.constant(x.ref) }

// Add returns x + y.
func (x Int) Add(y Int) Int { return Int{x.binary(OpAdd, y.value)} }

// Sub returns x - y.
func (x Int) Sub(y Int) Int { return Int{x.binary(OpSub, y.value)} }

// Mul returns x · y.
func (x Int) Mul(y Int) Int { return Int{x.binary(OpMul, y.value)} }

// Div returns x / y, rounded towards zero. Dividing by zero gives an arbitrary number.
func (x Int) Div(y Int) Int {
	// A float's quotient is good to 24 bits, and that of the remainder supplies the rest, or one too many.
	estimate := func(n Int) Int { return n.ToFloat().Div(y.ToFloat()).TruncToInt() }
	q := estimate(x)
	q = q.Add(estimate(x.Sub(q.Mul(y))))
	remainder, sign := x.Sub(q.Mul(y)), x.Xor(y).Sar(31).Or(x.b.Int(1))
	return Select(remainder.Xor(x).Negative().AndNot(remainder.Is(0)), q.Sub(sign), q)
}

// Plus returns x + k.
func (x Int) Plus(k int) Int { return x.Add(x.b.Int(int32(k))) }

// Times returns x · k.
func (x Int) Times(k int) Int {
	if shift, ok := log2(k); ok {
		return x.Shl(shift)
	}
	return x.Mul(x.b.Int(int32(k)))
}

// And returns x & y.
func (x Int) And(y Int) Int { return Int{x.binary(OpAnd, y.value)} }

// Or returns x | y.
func (x Int) Or(y Int) Int { return Int{x.binary(OpOr, y.value)} }

// Xor returns x ^ y.
func (x Int) Xor(y Int) Int { return Int{x.binary(OpXor, y.value)} }

// AndNot returns x &^ y.
func (x Int) AndNot(y Int) Int { return Int{x.binary(OpAndNot, y.value)} }

// Not returns ^x.
func (x Int) Not() Int { return x.Xor(x.b.Int(-1)) }

// Merge returns y's bits where mask has ones, and x's elsewhere.
func (x Int) Merge(y, mask Int) Int {
	if k, ok := mask.Const(); ok {
		return x.And(x.b.Int(^k)).Or(y.And(mask))
	}
	return x.AndNot(mask).Or(y.And(mask))
}

// Min returns the lesser.
func (x Int) Min(y Int) Int { return Int{x.binary(OpMin, y.value)} }

// Max returns the greater.
func (x Int) Max(y Int) Int { return Int{x.binary(OpMax, y.value)} }

// MinUnsigned returns the lesser, taking both as unsigned. It makes any x a valid index up to y.
func (x Int) MinUnsigned(y Int) Int { return Int{x.binary(OpMinUnsigned, y.value)} }

// Clamp limits x to [lo, hi].
func (x Int) Clamp(lo, hi Int) Int { return x.Max(lo).Min(hi) }

// Shl shifts left by n, from 0 to 32.
func (x Int) Shl(n int) Int { return Int{x.withImm(OpShl, n)} }

// Shr shifts right by n, bringing in zeros.
func (x Int) Shr(n int) Int { return Int{x.withImm(OpShr, n)} }

// Sar shifts right by n, bringing in the sign.
func (x Int) Sar(n int) Int { return Int{x.withImm(OpSar, n)} }

// ShlBy is Shl with a count for each lane. The count is unsigned, and from 32 up shifts every bit out.
func (x Int) ShlBy(n Int) Int { return Int{x.binary(OpShlBy, n.value)} }

// ShrBy is Shr with a count as for ShlBy.
func (x Int) ShrBy(n Int) Int { return Int{x.binary(OpShrBy, n.value)} }

// Field returns the unsigned number in bits [shift, shift+bits).
func (x Int) Field(shift, bits int) Int {
	switch {
	case shift+bits == 32:
		return x.Shr(shift)
	case shift != 0 && shift%8 == 0 && bits == 8:
		return x.Shuffle(shift/8, ZeroByte, ZeroByte, ZeroByte)
	}
	return x.Shr(shift).And(x.b.Uint(1<<bits - 1))
}

// SignedField returns the two's complement number in bits [shift, shift+bits).
func (x Int) SignedField(shift, bits int) Int { return x.Shl(32 - shift - bits).Sar(32 - bits) }

// ZeroByte asks Shuffle for a zero.
const ZeroByte = 0x80

// Shuffle returns x's bytes i0, i1, i2 and i3, least significant first. Each is 0 to 3, or ZeroByte.
func (x Int) Shuffle(i0, i1, i2, i3 int) Int {
	pattern := uint32(i0) | uint32(i1)<<8 | uint32(i2)<<16 | uint32(i3)<<24
	return Int{x.withImm(OpShuffle, int(int32(pattern)))}
}

// Eq returns x = y.
func (x Int) Eq(y Int) Mask { return Mask{x.binary(OpEqual, y.value)} }

// Is returns x = k. If x is a choice between constants, it works on the masks that choose, so a mask
// that is kept as a number comes back at no cost.
func (x Int) Is(k int32) Mask {
	const depth = 3
	if !x.choosesConstants(depth) || x.b.insts[x.ref].Op != OpSelect {
		return x.Eq(x.b.Int(k))
	}
	in := x.b.insts[x.ref]
	m, then, otherwise := Mask{value{x.b, in.A}}, Int{value{x.b, in.B}}.Is(k), Int{value{x.b, in.C}}.Is(k)
	if x.b.is(then.ref, -1) {
		return m.Or(otherwise)
	} else if x.b.is(otherwise.ref, -1) {
		return m.AndNot(then).Not()
	}
	return Select(m, then, otherwise)
}

func (x Int) choosesConstants(depth int) bool {
	in := x.b.insts[x.must()]
	return in.Op == OpConst || in.Op == OpSelect && depth > 0 &&
		Int{value{x.b, in.B}}.choosesConstants(depth-1) && Int{value{x.b, in.C}}.choosesConstants(depth-1)
}

// Ne returns x ≠ y.
func (x Int) Ne(y Int) Mask { return x.Eq(y).Not() }

// Lt returns x < y.
func (x Int) Lt(y Int) Mask { return Mask{x.binary(OpLess, y.value)} }

// Le returns x ≤ y.
func (x Int) Le(y Int) Mask { return y.Lt(x).Not() }

// Gt returns x > y.
func (x Int) Gt(y Int) Mask { return y.Lt(x) }

// Ge returns x ≥ y.
func (x Int) Ge(y Int) Mask { return x.Lt(y).Not() }

// Negative returns x < 0, and costs less than Lt.
func (x Int) Negative() Mask { return Mask{x.unary(OpNegative)} }

// ToFloat returns the nearest float.
func (x Int) ToFloat() Float { return Float{x.unary(OpToFloat)} }

// UnsignedToFloat returns the float nearest to x taken as unsigned.
func (x Int) UnsignedToFloat() Float {
	return x.Shr(16).ToFloat().MulAdd(x.b.Float(1<<16), x.Field(0, 16).ToFloat())
}

// AsFloat returns the float that x encodes.
func (x Int) AsFloat() Float { return Float(x) }

// AsPair returns x's low and high halves.
func (x Int) AsPair() Pair { return Pair(x) }

// First returns x in the first lane where m holds, or in the last lane if it holds in none. Which
// lanes run together depends on the back end, so use it only to visit each distinct value in turn.
func (x Int) First(m Mask) Scalar { return Scalar{x.binary(OpFirst, m.value)} }
