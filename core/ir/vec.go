package ir

// A Vec4 is a position, direction, texture coordinate or colour. Components that nothing uses cost
// nothing, so it serves for three components too.
type Vec4 [4]Float

// Vec4 returns a constant.
func (b *Builder) Vec4(x, y, z, w float32) Vec4 {
	return Vec4{b.Float(x), b.Float(y), b.Float(z), b.Float(w)}
}

// Splat returns x in all four components.
func (x Float) Splat() Vec4 { return Vec4{x, x, x, x} }

// Map applies f to each component.
func (v Vec4) Map(f func(Float) Float) Vec4 { return Vec4{f(v[0]), f(v[1]), f(v[2]), f(v[3])} }

// Zip applies f to each pair of components.
func (v Vec4) Zip(w Vec4, f func(x, y Float) Float) Vec4 {
	return Vec4{f(v[0], w[0]), f(v[1], w[1]), f(v[2], w[2]), f(v[3], w[3])}
}

// Add returns v + w.
func (v Vec4) Add(w Vec4) Vec4 { return v.Zip(w, Float.Add) }

// Sub returns v - w.
func (v Vec4) Sub(w Vec4) Vec4 { return v.Zip(w, Float.Sub) }

// Mul returns the products of the components.
func (v Vec4) Mul(w Vec4) Vec4 { return v.Zip(w, Float.Mul) }

// Scale returns v · k.
func (v Vec4) Scale(k Float) Vec4 { return v.Mul(k.Splat()) }

// MulAdd returns v·w + u for each component.
func (v Vec4) MulAdd(w, u Vec4) Vec4 {
	for i := range v {
		v[i] = v[i].MulAdd(w[i], u[i])
	}
	return v
}

// Lerp returns v + (w - v)·t for each component.
func (v Vec4) Lerp(w, t Vec4) Vec4 { return w.Sub(v).MulAdd(t, v) }

// Saturate limits each component to [0, 1].
func (v Vec4) Saturate() Vec4 { return v.Map(Float.Saturate) }

// Where returns v where m holds, and w elsewhere.
func (v Vec4) Where(m Mask, w Vec4) Vec4 {
	return v.Zip(w, func(x, y Float) Float { return Select(m, x, y) })
}

// Dot3 returns the dot product of the first three components.
func (v Vec4) Dot3(w Vec4) Float { return v[2].MulAdd(w[2], v[1].MulAdd(w[1], v[0].Mul(w[0]))) }

// Dot4 returns the dot product.
func (v Vec4) Dot4(w Vec4) Float { return v[3].MulAdd(w[3], v.Dot3(w)) }

// Normalize3 scales v so that its first three components have length 1. The zero vector stays zero.
func (v Vec4) Normalize3() Vec4 {
	const tiny = 1e-37
	return v.Scale(v.Dot3(v).Max(v[0].b.Float(tiny)).Sqrt().Recip())
}

// A Mat4 is a matrix, as its columns.
type Mat4 [4]Vec4

// Mat4 returns the unchanging column-major matrix at p+offset.
func (p Scalar) Mat4(offset uintptr) (m Mat4) {
	for i := range m {
		m[i] = p.Vec4(offset + 16*uintptr(i))
	}
	return m
}

// Transform returns m · v.
func (m Mat4) Transform(v Vec4) Vec4 {
	sum := m[3].Scale(v[3]) // first, because w is usually the constant 1
	for i := range 3 {
		sum = m[i].MulAdd(v[i].Splat(), sum)
	}
	return sum
}
