package ir

// A Pair is two uint16 in each lane. Its operations work on each half by itself.
type Pair struct{ value }

// Pair returns a constant with k in both halves.
func (b *Builder) Pair(k uint16) Pair { return b.Uint(uint32(k) * 0x10001).AsPair() }

// Pack returns the pair of x and y, each clamped to its range.
func (x Int) Pack(y Int) Pair { return Pair{x.binary(OpPack16, y.value)} }

// Bits returns both halves as one integer.
func (x Pair) Bits() Int { return Int(x) }

// Add returns x + y, wrapping.
func (x Pair) Add(y Pair) Pair { return Pair{x.binary(OpAdd16, y.value)} }

// Sub returns x - y, wrapping.
func (x Pair) Sub(y Pair) Pair { return Pair{x.binary(OpSub16, y.value)} }

// AddSat returns x + y, at most 65535.
func (x Pair) AddSat(y Pair) Pair { return Pair{x.binary(OpAddSat16, y.value)} }

// SubSat returns x - y, at least 0.
func (x Pair) SubSat(y Pair) Pair { return Pair{x.binary(OpSubSat16, y.value)} }

// Mul returns the low 16 bits of x · y.
func (x Pair) Mul(y Pair) Pair { return Pair{x.binary(OpMul16, y.value)} }

// MulHigh returns the high 16 bits of x · y.
func (x Pair) MulHigh(y Pair) Pair { return Pair{x.binary(OpMulHigh16, y.value)} }

// MulRound returns (x·y + 2¹⁴) >> 15, taking x and y as signed.
func (x Pair) MulRound(y Pair) Pair { return Pair{x.binary(OpMulRound16, y.value)} }

// Min returns the lesser.
func (x Pair) Min(y Pair) Pair { return Pair{x.binary(OpMin16, y.value)} }

// Max returns the greater.
func (x Pair) Max(y Pair) Pair { return Pair{x.binary(OpMax16, y.value)} }

// Shr shifts right by n, from 0 to 16.
func (x Pair) Shr(n int) Pair { return Pair{x.withImm(OpShr16, n)} }

// Not returns 65535 - x.
func (x Pair) Not() Pair { return x.Bits().Not().AsPair() }

// Low returns the low half in both halves.
func (x Pair) Low() Pair { return x.Bits().Shuffle(0, 1, 0, 1).AsPair() }

// High returns the high half in both halves.
func (x Pair) High() Pair { return x.Bits().Shuffle(2, 3, 2, 3).AsPair() }
