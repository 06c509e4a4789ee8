package pixel

import "glint/core/ir"

// Words is a pixel's bytes in each lane. Bytes past the layout's size are arbitrary.
type Words [4]ir.Int

// Load reads a pixel for each lane, and no other bytes.
func (l Layout) Load(s ir.Span) (w Words) {
	if l.Size == 16 {
		return s.LoadFour(0)
	}
	if l.Size == 8 {
		w[0], w[1] = s.LoadTwo()
		return w
	}
	for i := range l.Words() {
		w[i] = s.Load(uintptr(4*i), min(4, int(l.Size)-4*i))
	}
	return w
}

// Store writes a pixel for each lane, and no other bytes.
func (l Layout) Store(s ir.Span, w Words) {
	if l.Size == 16 {
		s.StoreFour(0, w)
		return
	}
	if l.Size == 8 {
		s.StoreTwo(w[0], w[1])
		return
	}
	for i := range l.Words() {
		s.Store(uintptr(4*i), min(4, int(l.Size)-4*i), w[i])
	}
}

// Gather reads the pixel at base + at for each lane, and up to seven bytes after it.
func (l Layout) Gather(base ir.Scalar, at ir.Int) (w Words) {
	switch l.Words() {
	case 1:
		w[0] = base.Gather(at, 0)
	case 2:
		w[0], w[1] = base.GatherTwo(at, 0)
	default:
		w = base.GatherFour(at, 0)
	}
	return w
}

// GathersPairs reports whether two neighbouring pixels take one gather.
func (l Layout) GathersPairs() bool { return l.Size <= 2 || l.Size == 4 || l.Size == 8 }

// GatherPair is Gather for a pixel and the one after it, in a layout that GathersPairs.
func (l Layout) GatherPair(base ir.Scalar, at ir.Int) [2]Words {
	both := Layout{Size: 2 * l.Size}.Gather(base, at)
	if l.Size <= 2 {
		return [2]Words{both, {both[0].Shr(8 * int(l.Size))}}
	}
	return [2]Words{both, {both[l.Words()], both[l.Words()+1]}}
}

// Decode returns a pixel's components.
func (l Layout) Decode(w Words) Color {
	b := w[0].Builder()
	var v ir.Vec4
	for c, f := range l.Fields {
		v[c] = b.Float(l.Constant(c))
		if l.Has(c) {
			v[c] = f.Decode(w)
		}
	}
	if !l.IsBytes() {
		return FromFloats(v)
	}
	// The bytes are shuffled into RGBA order, and the components that are not stored take their constants.
	var from [4]int
	var ones uint32
	for c, f := range l.Fields {
		from[c] = f.Shift() / 8
		if !l.Has(c) {
			from[c] = ir.ZeroByte
			ones |= uint32(l.Constant(c)) * 0xff << (8 * c)
		}
	}
	return fromBytes(w[0].Shuffle(from[0], from[1], from[2], from[3]).Or(b.Uint(ones)), v)
}

// Encode returns the pixel nearest to a colour, clamping each component to what its field can hold.
// Unused bits are zero.
func (l Layout) Encode(c Color) (w Words) {
	if l.IsBytes() && c.IsUnorm16() {
		to := [4]int{ir.ZeroByte, ir.ZeroByte, ir.ZeroByte, ir.ZeroByte}
		for i, f := range l.Fields {
			if l.Stores(i) {
				to[f.Shift()/8] = i
			}
		}
		return Words{c.toBytes(to)}
	}
	v := c.Vec4()
	if l.Fields[Red].Encoding == SharedExponent {
		return Words{encodeSharedExponent(v)}
	}
	for i := range w {
		w[i] = v[0].Builder().Int(0)
	}
	for i, f := range l.Fields {
		if l.Stores(i) {
			w[f.Word()] = w[f.Word()].Or(f.Quantize(v[i]).Shl(f.Shift()))
		}
	}
	return w
}

// Raw returns the integer in a field, with its sign if the encoding is a signed one.
func (f Field) Raw(w Words) ir.Int {
	if f.Encoding == Snorm || f.Encoding == Signed || f.Encoding == Int || f.Encoding == PureInt || f.Encoding == Fixed {
		return w[f.Word()].SignedField(f.Shift(), int(f.Bits))
	}
	return w[f.Word()].Field(f.Shift(), int(f.Bits))
}

// Insert returns the words with the field replaced by raw's low bits.
func (f Field) Insert(w Words, raw ir.Int) Words {
	w[f.Word()] = w[f.Word()].Merge(raw.Shl(f.Shift()), raw.Builder().Uint(f.Mask()))
	return w
}

// Decode returns the number in a field that has bits.
func (f Field) Decode(w Words) ir.Float {
	raw := f.Raw(w)
	b, x := raw.Builder(), raw.ToFloat()
	if f.Bits == 32 && (f.Encoding == Unorm || f.Encoding == Uint) {
		x = raw.UnsignedToFloat()
	}
	switch f.Encoding {
	case Unorm:
		return f.Normalize(x)
	case Snorm:
		return divide(x, f.Max()/2).Max(b.Float(-1))
	case Signed:
		return divide(x.MulAdd(b.Float(2), b.Float(1)), f.Max())
	case SRGB:
		return decodeSRGB(x)
	case Float:
		if f.Bits == 16 {
			return w[f.Word()].HalfAt(f.Shift())
		}
		return decodeFloat(raw, int(f.Bits))
	case SharedExponent:
		return x.Mul(powerOfTwo(w[0].Shr(27).Plus(-sharedBias)))
	case Fixed:
		return x.Mul(b.Float(FixedUnit))
	case PureUint, PureInt:
		return raw.AsFloat()
	}
	return x
}

// Normalize returns the number that x stands for, if x is on the scale of a Unorm field's integers.
func (f Field) Normalize(x ir.Float) ir.Float { return divide(x, f.Max()) }

// divide returns x/n. It multiplies by 1/n held as the sum of two floats, which is as accurate as a
// division, and so gives exactly 1 for x = n.
func divide(x ir.Float, n uint32) ir.Float {
	high := float32(1 / float64(n))
	low := float32(1/float64(n) - float64(high))
	return x.MulAdd(x.Builder().Float(high), x.Times(low))
}

// Quantize returns the bits that encode x in the field, unshifted.
func (f Field) Quantize(x ir.Float) ir.Int {
	b := x.Builder()
	switch f.Encoding {
	case Unorm:
		return quantizeUnsigned(x.Saturate(), f.Max())
	case SRGB:
		return quantizeUnsigned(LinearToSRGB(x.Saturate()), f.Max())
	case Snorm:
		return f.quantizeSigned(signedUnit(x).Times(float32(f.Max() / 2)))
	case Signed:
		half := float32(f.Max()) / 2
		return f.quantizeSigned(signedUnit(x).MulAdd(b.Float(half), b.Float(-0.5)))
	case Float:
		return encodeFloat(x, int(f.Bits))
	case PureUint, PureInt:
		return f.clampInteger(x.Bits())
	}
	return x.RoundToInt().And(b.Uint(f.Max()))
}

// clampInteger returns the bits of the field's nearest integer to one that is signed if the field is.
func (f Field) clampInteger(x ir.Int) ir.Int {
	b, top := x.Builder(), f.maxInteger()
	switch {
	case f.Bits == 32:
		return x
	case f.Encoding == PureInt:
		return x.Clamp(b.Uint(^top), b.Uint(top)).And(b.Uint(f.Max()))
	}
	return x.MinUnsigned(b.Uint(top))
}

// signedUnit limits x to [-1, 1]. NaN gives 0.
func signedUnit(x ir.Float) ir.Float { return x.Abs().Saturate().FlipSign(x) }

func quantizeUnsigned(x ir.Float, limit uint32) ir.Int {
	if limit < 1<<31 {
		return x.Times(float32(limit)).RoundToInt()
	}
	// The product x·(2³² - 1) does not fit a signed integer, so its high and low 16 bits are found apart.
	scaled := x.Times(1 << 16)
	high := scaled.Floor()
	return high.TruncToInt().Shl(16).Add(scaled.Sub(high).MulAdd(x.Builder().Float(1<<16), x.Neg()).RoundToInt())
}

func (f Field) quantizeSigned(x ir.Float) ir.Int {
	b := x.Builder()
	if f.Bits == 32 { // As a float, the largest value rounds up to 2³¹, which does not fit.
		return ir.Select(x.Ge(b.Float(1<<31)), b.Int(1<<31-1), x.RoundToInt())
	}
	return x.RoundToInt().And(b.Uint(f.Max()))
}
