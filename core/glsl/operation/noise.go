package operation

import "glint/core/ir"

// noises returns the Func of noise1 to noise4, whose components are unrelated (GLSL 1.20, 8.9).
func noises(components int) Func {
	return func(a ...Value) Value {
		return generate(components, func(i int) ir.Float { return noise(a[0], a[0][0].Builder().Int(int32(i+1))) })
	}
}

// noise is value noise: each point with whole coordinates has a pseudo-random number from -1 to 1, and
// between those points the numbers are blended with a continuous slope. seed sums up the coordinates that
// have been dealt with.
func noise(point Value, seed ir.Int) ir.Float {
	if len(point) == 0 {
		return scramble(seed).ToFloat().Times(1.0 / (1 << 31))
	}
	b, x := seed.Builder(), point[0]
	cell := scramble(seed).Add(x.Floor().TruncToInt())
	return noise(point[1:], cell).Lerp(noise(point[1:], cell.Plus(1)), smoothstep(b.Float(0), b.Float(1), x.Fract()))
}

// scramble makes each bit depend on all the others.
func scramble(x ir.Int) ir.Int {
	const goldenRatio = 0x9e3779b9 // its fraction, in 32 bits
	for range 3 {
		x = x.Xor(x.Shr(15)).Mul(x.Builder().Uint(goldenRatio))
	}
	return x
}
