package glsl

import (
	"math"
	"strings"
	"testing"

	"glint/core/shader"
)

// Each of these is "float f(float x)" with n links, and gives the least of 1 to n that exceeds x, or else -1.
var longChains = map[string]func(n int) string{
	"early returns": func(n int) string {
		return "float f(float x) {" + chain(n, "if (x < %[1]d) return %[1]d.0; // %d") + "return -1.0; }"
	},
	"else if": func(n int) string {
		return "float f(float x) { float y;" + chain(n, "if (x < %[1]d) y = %[1]d; else // %d") + "y = -1; return y; }"
	},
	"else if with returns and no else": func(n int) string {
		return "float f(float x) {" + chain(n, "if (x < %[1]d) return %[1]d.0; else // %d") + "if (x < 0) return 0.0; return -1.0; }"
	},
	"returns between declarations": func(n int) string {
		return "float f(float x) { float t0 = x;" + chain(n, "float t%[1]d = t%[2]d - 1; if (t%[1]d < 0) return x - t%[1]d;") + "return -1.0; }"
	},
	"breaks": func(n int) string {
		return "float f(float x) { float y = 0; do {" + chain(n, "y++; if (x < %[1]d) break; // %d") + "y = -1; } while (false); return y; }"
	},
}

func TestLongChainsTakeTheFirstLinkThatHolds(t *testing.T) {
	const n = 100
	for name, text := range longChains {
		t.Run(name, func(t *testing.T) {
			// Neighbouring lanes leave far apart, on both sides of the multiples of 16.
			expect(t, text(n), func(lane int) float64 { return float64(lane*31%107 + lane%2) }, func(x float64) float64 {
				return choose(x < n, math.Floor(x)+1, -1)
			})
		})
	}
}

func TestLongChainsCostInProportionToTheirLength(t *testing.T) {
	for name, text := range longChains {
		size := func(n int) int {
			source := "#version 120\n" + text(n) + "void main() { gl_Position = vec4(f(gl_Vertex.x)); }"
			return len(build(mustLink(t, mustCompile(t, shader.VertexStage, source)), false).Insts)
		}
		if short, long := size(300), size(3000); long > 11*short {
			t.Errorf("%s: ten times the links take %d instructions, against %d", name, long, short)
		}
	}
}

func TestElseBlocksThatHoldOneIfAreAChain(t *testing.T) {
	const n = 1000
	text := "float f(float x) {" + chain(n, "if (x < %[1]d) { return %[1]d.0; } else { // %d") + "return -1.0;" + strings.Repeat("}", n+1)
	expect(t, text, func(lane int) float64 { return float64(lane * 40) }, func(x float64) float64 { return choose(x < n, x+1, -1) })
}
