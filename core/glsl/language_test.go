package glsl

import (
	"math"
	"slices"
	"strings"
	"testing"

	"glint/core/glsl/limits"
	"glint/core/ir"
	"glint/core/shader"
)

func choose(condition bool, x, y float64) float64 {
	if condition {
		return x
	}
	return y
}

func TestLanguage(t *testing.T) {
	mod := math.Mod
	for name, c := range map[string]struct {
		text string
		want func(x float64) float64
	}{
		"short circuit": {
			"float f(float x) { float n = 0; bool b = x < 8 && ++n > 0 || (n += 10) < 0; return n + float(b); }",
			func(x float64) float64 { return choose(x < 8, 2, 10) },
		},
		"arguments run left to right": {
			"float g(float a, float b) { return 100 * a + b; } float f(float x) { return g(x++, g(x++, x)); }",
			func(x float64) float64 { return 100*x + 100*(x+1) + x + 2 },
		},
		"out parameters": {
			`void g(inout float a, out int b, float c) { c++; a += c; b = 7; }
			float f(float x) { vec2 v = vec2(x); int i = 0; g(v[i++], v.y, x); return v.x + v.y + i + x; }`,
			func(x float64) float64 { return 3*x + 9 },
		},
		"swizzles as targets": {
			"float f(float x) { vec4 v = vec4(0); v.wzy.xz = vec2(1, 2); v.zx[int(mod(x, 2))] = 3; return dot(v, vec4(1, 10, 100, 1000)); }",
			func(x float64) float64 { return 1320 - 297*mod(x, 2) },
		},
		"structures and arrays": {
			`struct S { int n; vec2 v[2]; };
			float f(float x) {
				S s[2]; s[0] = s[1] = S(1, vec2[](vec2(2), vec2(3)));
				s[int(mod(x, 2))].v[1].y = x;
				return s[1].v[1].y + float(s[0] == s[1]) + s.length();
			}`,
			func(x float64) float64 { return choose(mod(x, 2) == 0, 5, x+2) + choose(x == 3, 1, 0) },
		},
		"an array in memory": {
			`float f(float x) {
				float a[100];
				for (int i = 0; i < 100; i++) a[i] = i * x;
				if (x > 9) a[int(x)] = -1;
				return a[int(x)] + a[99];
			}`,
			func(x float64) float64 { return choose(x > 9, -1, x*x) + 99*x },
		},
		"a uniform array": {
			`uniform vec2 u[3] = vec2[](vec2(1, 2), vec2(3, 4), vec2(5, 6)); uniform int last = 2;
			float f(float x) { return u[int(mod(x, 3))].y + u[last].x; }`,
			func(x float64) float64 { return 2*mod(x, 3) + 7 },
		},
		"a table of constants": {
			`const mat4 m[2] = mat4[](mat4(2), mat4(3));
			float f(float x) { int i = int(mod(x, 4)); return m[int(x / 16)][i][i]; }`,
			func(x float64) float64 { return 2 + math.Floor(x/16) },
		},
		"global initializers": {
			"float a = gl_Vertex.x, b = a * 2; float f(float x) { return a + b; }",
			func(x float64) float64 { return 3 * x },
		},
		"a declaration as a condition": {
			"float f(float x) { float n = 0; while (bool more = n < x) n += float(more); do n++; while (false); return n; }",
			func(x float64) float64 { return x + 1 },
		},
		"ints from min and max": {
			"float f(float x) { int i = min(int(x), 5); return i + max(int(x), 1) / 2; }",
			func(x float64) float64 { return min(x, 5) + max(x, 1)/2 },
		},
	} {
		t.Run(name, func(t *testing.T) { expect(t, c.text, counting, c.want) })
	}
}

func TestIndicesOutOfRangeStayInTheArray(t *testing.T) {
	wild := func(n int) float64 { return []float64{-2e9, -1, 1000, 1 << 28}[n%4] }
	for _, size := range []string{"4", "400"} {
		expect(t, `
			uniform float before = 1, u[`+size+`], after = 1;
			float f(float x) {
				float a[`+size+`], b[`+size+`], c[`+size+`];
				b[int(x)] = 5;
				float sum = before - after;
				for (int i = 0; i < a.length(); i++) sum += a[i] + b[i] + c[i];
				return sum + u[int(x)] + b[int(x)];
			}`, wild, func(float64) float64 { return 10 })
	}
}

func TestEndlessLoopsEnd(t *testing.T) {
	expect(t, "float f(float x) { int n = 0; for (;;) { n++; if (x == 3 && n == 5) break; } return float(n - 65530); }", counting,
		func(x float64) float64 { return choose(x == 3, 5, limits.LoopIterations) - 65530 })
	expect(t, "float f(float x) { int n = 0; for (;;) for (;;) for (;;) n++; return float(n - 65530); }", counting,
		func(float64) float64 { return limits.LoopIterations - 65530 })
}

// Each of these loops has known iterations, but together they would take minutes.
func TestNestedLoopsThatCanBreakCountTowardsTheLimit(t *testing.T) {
	nest := strings.Repeat("for (int i = 0; i < 64; i++) { if (x < 0.0) break; ", 6) + "n++;" + strings.Repeat("}", 6)
	for _, n := range evaluate(t, "float f(float x) { int n = 0; "+nest+" return float(n); }", counting) {
		if n < limits.LoopIterations/2 || n > 64*64*limits.LoopIterations {
			t.Fatalf("the innermost loop ran %v iterations", n)
		}
	}
}

func TestCodeIsPlainWhereControlFlowAllows(t *testing.T) {
	code := build(mustLink(t, mustCompile(t, shader.VertexStage, `
		uniform vec4 lights[4];
		float shade(int i) { float d = dot(lights[i], gl_Vertex); if (d < 0.0) return 0.0; return d; }
		void main() {
			float sum[1];
			for (int i = 0; i < 4; i++) sum[0] += shade(i);
			gl_Position = vec4(sum[0]);
		}`)), false)
	perVertex := code.Insts[slices.IndexFunc(code.Insts, func(in ir.Inst) bool { return in.Op == ir.OpLoop })+1:]
	for _, in := range perVertex {
		if slices.Contains([]ir.Op{ir.OpLoop, ir.OpIf, ir.OpGather, ir.OpUniform}, in.Op) {
			t.Fatalf("each vertex takes a %v:\n%v", in.Op, code)
		}
	}
}

// In 1.20 the functions take floats, so where a float will do, that is what they give (GLSL 1.20, 4.1.10).
func TestFunctionsOfIntsGiveAnIntWhereOneIsNeeded(t *testing.T) {
	expect(t, "float f(float x) { int i = int(x) - 9, a = abs(i), c = clamp(i, -2, 3), s = sign(i); return float(100 * a + 10 * c + s); }",
		counting, func(x float64) float64 { return 100*math.Abs(x-9) + 10*max(-2, min(x-9, 3)) + max(-1, min(x-9, 1)) })
	expect(t, `int g(int i) { return min(i, 5) + 1; }
		float f(float x) { float a[2]; a[1] = 7; int i = -clamp(abs(int(x)), 0, 3) / 2; i += max(i, 0); return i + a[min(1, 2)] + g(abs(-9)); }`,
		counting, func(x float64) float64 { return 13 - math.Floor(min(x, 3)/2) })
	expect(t, "float f(float x) { return abs(int(x)) / 2; }", counting, func(x float64) float64 { return x / 2 })
}

func TestPowersAndLogarithmsWithNoRealValueAreNaN(t *testing.T) {
	for call, isNaN := range map[string]bool{
		"pow(-x, 1 / 2.2)": true, "pow(-x, x + 0.5)": true, "pow(-0.1, 0.45)": true, "log(-x)": true, "log2(-x)": true,
		"pow(-x, 2.0)": false, "pow(-x, 20.0)": false, "pow(-1.0, x)": false, "pow(-0.0 * x, 0.5)": false, "log(0.0 * x)": false,
	} {
		text := "float f(float x) { float y = " + call + "; return float(y != y); }"
		expect(t, text, func(n int) float64 { return float64(n + 1) }, func(float64) float64 { return choose(isNaN, 1, 0) })
	}
}
