package glsl

import (
	"math"
	"math/rand/v2"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/shader"
)

// expectWords checks an expression of the uints x and y, whose result has 32 bits, for one pair in each
// invocation. Each number travels as two halves, which floats hold exactly.
func expectWords(t *testing.T, header, expression string, pair func(n int) (x, y uint32), want func(x, y uint32) uint32) {
	t.Helper()
	var in grid
	each(func(row, column, n int) {
		x, y := pair(n)
		for i, half := range []uint32{x >> 16, x & 0xffff, y >> 16, y & 0xffff} {
			in[i][row][column] = float32(half)
		}
	})
	out := run(t, mustLink(t, mustCompile(t, shader.VertexStage, "#version 130\n"+header+`
		void main() {
			uvec2 given = uvec2(gl_Vertex.xz) << 16 | uvec2(gl_Vertex.yw);
			uint x = given.x, y = given.y, result = uint(`+expression+`);
			gl_Position = vec4(result >> 16, result & 0xffffu, 0, 0);
		}`)), in)
	each(func(row, column, _ int) {
		word := func(g *grid, i int) uint32 { return uint32(g[i][row][column])<<16 | uint32(g[i+1][row][column]) }
		if x, y, got := word(&in, 0), word(&in, 2), word(&out, 0); got != want(x, y) {
			t.Errorf("%s is %#x for x = %#x and y = %#x, want %#x", expression, got, x, y, want(x, y))
		}
	})
}

func signed(f func(x, y int32) int32) func(x, y uint32) uint32 {
	return func(x, y uint32) uint32 { return uint32(f(int32(x), int32(y))) }
}

func quotient[T int32 | uint32](x, y T) T {
	if y == 0 {
		return 0
	}
	return x / y
}

func bit(b bool) uint32 { return uint32(choose(b, 1, 0)) }

func TestIntegerOperations(t *testing.T) {
	edges := []uint32{0, 1, 2, 3, 31, 32, 33, 1<<24 + 1, 1<<31 - 1, 1 << 31, 1<<31 + 1, math.MaxUint32 - 1, math.MaxUint32}
	for expression, want := range map[string]func(x, y uint32) uint32{
		"x / y":           quotient[uint32],
		"x % y":           func(x, y uint32) uint32 { return x - quotient(x, y)*y },
		"x / 8u + x % 7u": func(x, _ uint32) uint32 { return x/8 + x%7 },
		"int(x) / int(y)": signed(quotient),
		"int(x) % int(y)": signed(func(x, y int32) int32 { return x - quotient(x, y)*y }),
		"x << y":          func(x, y uint32) uint32 { return x << (y % 32) },
		"x >> int(y)":     func(x, y uint32) uint32 { return x >> (y % 32) },
		"int(x) >> y":     signed(func(x, y int32) int32 { return x >> (y & 31) }),
		"(x << 32) + (x >> -1) + uint(int(y) >> 40)":           func(x, y uint32) uint32 { return x + x>>31 + uint32(int32(y)>>8) },
		"~x & y | -x ^ y * y":                                  func(x, y uint32) uint32 { return ^x&y | (-x ^ y*y) },
		"(x >>= 1, x ^= y--, x |= ++y & 4u, x %= 1000u)":       func(x, y uint32) uint32 { return (x>>1 ^ y | y&4) % 1000 },
		"int(x < y) + 2 * int(greaterThan(given, given.yx).x)": func(x, y uint32) uint32 { return bit(x < y) + 2*bit(x > y) },
		"max(x, y) - min(given, 77u).y":                        func(x, y uint32) uint32 { return max(x, y) - min(y, 77) },
		"clamp(x, y, 0xfffffffeu)":                             func(x, y uint32) uint32 { return min(max(x, y), 0xfffffffe) },
		"abs(int(x)) / 2 + sign(int(y))":                       signed(func(x, y int32) int32 { return max(x, -x)/2 + max(-1, min(y, 1)) }),
		"(x & 0xffffff00u) * 1.0":                              func(x, _ uint32) uint32 { return x &^ 0xff },
	} {
		random := rand.New(rand.NewPCG(1, 2))
		operand := func() uint32 {
			if random.IntN(2) == 0 {
				return edges[random.IntN(len(edges))]
			}
			return random.Uint32() >> random.IntN(32)
		}
		for range 8 {
			expectWords(t, "", expression, func(int) (x, y uint32) { return operand(), operand() }, want)
		}
	}
}

func TestBitEncodingAndPacking(t *testing.T) {
	const header = "#extension GL_ARB_shader_bit_encoding : require\n#extension GL_ARB_shading_language_packing : require\n"
	const zero = "float(y)" // which the compiler cannot know
	same := func(x, _ uint32) uint32 { return x }
	is := func(k uint32) func(x, y uint32) uint32 { return func(_, _ uint32) uint32 { return k } }
	for expression, want := range map[string]func(x, y uint32) uint32{
		"floatBitsToUint(float(x))":                             func(x, _ uint32) uint32 { return math.Float32bits(float32(x)) },
		"floatBitsToInt(-intBitsToFloat(ivec2(given))).x":       func(x, _ uint32) uint32 { return x ^ 1<<31 },
		"uintBitsToFloat(0x41200000u + y)":                      is(10),
		"packUnorm2x16(vec2(0.25, 2) + " + zero + ")":           is(0xffff_4000),
		"packSnorm2x16(vec2(-2, 0.25) + " + zero + ")":          is(0x2000_8001),
		"packHalf2x16(vec2(1, -2.5) + " + zero + ")":            is(0xc100_3c00),
		"packUnorm4x8(vec4(-1, 0.2, 1, 0.6))":                   is(0x99_ff_33_00),
		"packSnorm4x8(vec4(-1, 0, 1, -0.25))":                   is(0xe0_7f_00_81),
		"unpackSnorm4x8(0x7f810080u + y) == vec4(-1, 0, -1, 1)": is(1),
		"packUnorm2x16(unpackUnorm2x16(x))":                     same,
		"packUnorm4x8(unpackUnorm4x8(x))":                       same,
		"packHalf2x16(unpackHalf2x16(x & 0xbfffbfffu))":         func(x, _ uint32) uint32 { return x & 0xbfffbfff },
	} {
		expectWords(t, header, expression, func(n int) (x, y uint32) { return uint32(n) * 0x9e3779b9, 0 }, want)
	}
}

func TestVersion330TakesAConstantIntForAUint(t *testing.T) {
	for source, want := range map[string]bool{
		"330\n uniform uint u; void main() { uint k = 2; gl_Position = vec4((u & 4) != 0, k, 1 + u, 0); }": true,
		"330\n uniform uint u; void main() { int shifted = 1 << u; }":                                      true,
		"330\n uniform uint u; uniform int i; void main() { gl_Position = vec4(u + i); }":                  false,
		"150\n uniform uint u; void main() { gl_Position = vec4(u + 1); }":                                 false,
	} {
		if s, log := Compile(shader.VertexStage, "#version "+source, dialect.Full); (s != nil) != want {
			t.Errorf("#version %s\ncompiles: %v\n%s", source, !want, log)
		}
	}
}
