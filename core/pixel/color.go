package pixel

import "glint/core/ir"

// A Color is an RGBA colour in each lane, with arithmetic that is as cheap as its operands allow.
//
// A float colour is four floats. A unorm16 colour is four 16-bit fractions in two ir.Pairs, always within
// [0, 1]: half the operations, with free clamping, and exact enough for an 8-bit framebuffer.
// An operation on unorm16 colours gives a unorm16 one; if any operand is a float colour, so is the result.
// A Color carries every form that it can be used in, and the builder drops those that are not.
type Color struct {
	floats ir.Vec4
	rb, ga ir.Pair // only if unorm16; red and green are the low halves
	bytes  ir.Int  // what it rounds to, red first, if that is at hand
}

// FullScale is 1 in a unorm16 colour.
const FullScale = 0xffff

// FromFloats returns the colour with the given components.
func FromFloats(v ir.Vec4) Color { return Color{floats: v} }

// FromPairs returns the unorm16 colour with the given components, of which 65535 is 1.
func FromPairs(rb, ga ir.Pair) Color {
	component := func(p ir.Pair, shift int) ir.Float { return divide(p.Bits().Field(shift, 16).ToFloat(), FullScale) }
	return Color{floats: ir.Vec4{component(rb, 0), component(ga, 0), component(rb, 16), component(ga, 16)}, rb: rb, ga: ga}
}

func fromBytes(rgba ir.Int, floats ir.Vec4) Color {
	return Color{floats, rgba.Shuffle(0, 0, 2, 2).AsPair(), rgba.Shuffle(1, 1, 3, 3).AsPair(), rgba}
}

// Valid reports whether this is a colour at all, rather than the zero Color.
func (c Color) Valid() bool { return c.floats[0].Valid() }

// IsUnorm16 reports whether the colour is unorm16.
func (c Color) IsUnorm16() bool { return c.rb.Valid() }

// Vec4 returns the components as floats.
func (c Color) Vec4() ir.Vec4 { return c.floats }

// Unorm16 returns the colour clamped to [0, 1], as unorm16.
func (c Color) Unorm16() Color {
	if c.IsUnorm16() {
		return c
	}
	return c.Unorm16From(c.floats.Map(func(x ir.Float) ir.Float { return x.Times(FullScale) }))
}

// Unorm16From is Unorm16 for a caller that has a cheaper way to the colour times FullScale.
func (c Color) Unorm16From(scaled ir.Vec4) Color {
	// Min passes a NaN on, which rounds to a negative number, as what is far below zero does.
	half := func(i int) ir.Int { return scaled[i].Builder().Float(FullScale).Min(scaled[i]).RoundToInt() }
	return Color{floats: c.floats.Saturate(), rb: half(Red).Pack(half(Blue)), ga: half(Green).Pack(half(Alpha))}
}

// Saturate clamps the colour to [0, 1].
func (c Color) Saturate() Color {
	if c.IsUnorm16() {
		return c
	}
	return FromFloats(c.floats.Saturate())
}

// Relay returns the colour whose every vector is what f makes of c's. It is for an f that moves values
// from one place in a program to another, and keeps each form of the colour.
func (c Color) Relay(f func(ir.Int) ir.Int) Color {
	moved := FromFloats(c.floats.Map(func(x ir.Float) ir.Float { return f(x.Bits()).AsFloat() }))
	if c.IsUnorm16() {
		moved.rb, moved.ga = f(c.rb.Bits()).AsPair(), f(c.ga.Bits()).AsPair()
	}
	if c.bytes.Valid() {
		moved.bytes = f(c.bytes)
	}
	return moved
}

// WithBytes returns a unorm16 colour that also carries the bytes that it rounds to.
func (c Color) WithBytes() Color {
	c.bytes = c.toBytes([4]int{Red, Green, Blue, Alpha})
	return c
}

// toBytes returns the word whose byte i is component order[i] of a unorm16 colour, or zero.
func (c Color) toBytes(order [4]int) ir.Int {
	if c.bytes.Valid() {
		return c.bytes.Shuffle(order[0], order[1], order[2], order[3])
	}
	part := func(p ir.Pair, low int) ir.Int {
		var from [4]int
		for i, component := range order {
			from[i] = component - low
			if component != low && component != low+2 {
				from[i] = ir.ZeroByte
			}
		}
		return p.Shr(1).MulRound(p.Builder().Pair(255)).Bits().Shuffle(from[0], from[1], from[2], from[3])
	}
	return part(c.rb, Red).Or(part(c.ga, Green))
}

func (c Color) zip(d Color, unorm16 func(x, y ir.Pair) ir.Pair, floats func(x, y ir.Float) ir.Float) Color {
	if c.IsUnorm16() && d.IsUnorm16() {
		return FromPairs(unorm16(c.rb, d.rb), unorm16(c.ga, d.ga))
	}
	return FromFloats(c.floats.Zip(d.floats, floats))
}

// Mul returns c · d.
func (c Color) Mul(d Color) Color { return c.zip(d, mulFractions, ir.Float.Mul) }

// mulFractions returns x·y. A factor that is the constant 1, with all its bits set, is left out.
func mulFractions(x, y ir.Pair) ir.Pair {
	if k, _ := y.Bits().Const(); k == -1 {
		return x
	}
	if k, _ := x.Bits().Const(); k == -1 {
		return y
	}
	return x.MulHigh(y)
}

// Add returns c + d, which a unorm16 result clamps.
func (c Color) Add(d Color) Color { return c.zip(d, ir.Pair.AddSat, ir.Float.Add) }

// Sub returns c - d, which a unorm16 result clamps.
func (c Color) Sub(d Color) Color { return c.zip(d, ir.Pair.SubSat, ir.Float.Sub) }

// Min returns the lesser of each component.
func (c Color) Min(d Color) Color { return c.zip(d, ir.Pair.Min, ir.Float.Min) }

// Max returns the greater of each component.
func (c Color) Max(d Color) Color { return c.zip(d, ir.Pair.Max, ir.Float.Max) }

// OneMinus returns 1 - c.
func (c Color) OneMinus() Color {
	if c.IsUnorm16() {
		return FromPairs(c.rb.Not(), c.ga.Not())
	}
	return FromFloats(c.floats.Map(ir.Float.OneMinus))
}

// Lerp returns c·(1 - t) + d·t, which is exactly c where c equals d.
func (c Color) Lerp(d, t Color) Color {
	if c.IsUnorm16() && d.IsUnorm16() && t.IsUnorm16() {
		return FromPairs(LerpPairs(c.rb, d.rb, t.rb), LerpPairs(c.ga, d.ga, t.ga))
	}
	return FromFloats(c.floats.Lerp(d.floats, t.floats))
}

// LerpPairs returns x·(1 - t) + y·t for 16-bit fractions. It cannot overflow.
func LerpPairs(x, y, t ir.Pair) ir.Pair { return x.Sub(x.MulHigh(t)).Add(y.MulHigh(t)) }

// Gray returns the colour that has x in every component, and is unorm16 if like is.
func Gray(x ir.Float, like Color) Color {
	if !like.IsUnorm16() {
		return FromFloats(x.Splat())
	}
	x = x.Saturate()
	p := x.Times(FullScale).RoundToInt().AsPair().Low()
	return Color{floats: x.Splat(), rb: p, ga: p}
}

// Alpha returns the colour that has c's alpha in every component.
func (c Color) Alpha() Color {
	alpha := FromFloats(c.floats[Alpha].Splat())
	if c.IsUnorm16() {
		alpha.rb, alpha.ga = c.ga.High(), c.ga.High()
	}
	return alpha
}

// WithAlpha returns c's red, green and blue with d's alpha.
func (c Color) WithAlpha(d Color) Color {
	if c == d {
		return c
	}
	mixed := FromFloats(ir.Vec4{c.floats[Red], c.floats[Green], c.floats[Blue], d.floats[Alpha]})
	if c.IsUnorm16() && d.IsUnorm16() {
		mixed.rb, mixed.ga = c.rb, c.ga.Bits().Merge(d.ga.Bits(), c.ga.Builder().Uint(0xffff0000)).AsPair()
	}
	return mixed
}

// Where returns c where m holds, and d elsewhere.
func (c Color) Where(m ir.Mask, d Color) Color {
	return c.zip(d, func(x, y ir.Pair) ir.Pair { return ir.Select(m, x, y) }, func(x, y ir.Float) ir.Float { return ir.Select(m, x, y) })
}

// A ColorVar is a variable that holds a unorm16 or a float colour.
type ColorVar struct {
	unorm16 bool
	pairs   [2]ir.Var[ir.Pair]
	floats  [4]ir.Var[ir.Float]
}

// NewColorVar declares a variable for colours of the same kind as the first.
func NewColorVar(c Color) ColorVar {
	v := ColorVar{unorm16: c.IsUnorm16()}
	for i, x := range c.floats {
		v.floats[i] = ir.NewVar(x)
	}
	c = c.Unorm16()
	v.pairs = [2]ir.Var[ir.Pair]{ir.NewVar(c.rb), ir.NewVar(c.ga)}
	return v
}

// Set assigns to the variable.
func (v ColorVar) Set(c Color) {
	for i, x := range c.floats {
		v.floats[i].Set(x)
	}
	c = c.Unorm16()
	v.pairs[0].Set(c.rb)
	v.pairs[1].Set(c.ga)
}

// Get returns what the variable holds.
func (v ColorVar) Get() Color {
	if v.unorm16 {
		return FromPairs(v.pairs[0].Get(), v.pairs[1].Get())
	}
	return FromFloats(ir.Vec4{v.floats[0].Get(), v.floats[1].Get(), v.floats[2].Get(), v.floats[3].Get()})
}
