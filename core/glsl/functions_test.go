package glsl

import (
	"math"
	"testing"
)

func TestBuiltinFunctions(t *testing.T) {
	smoothstep := func(t float64) float64 { t = max(0, min(t, 1)); return t * t * (3 - 2*t) }
	for _, c := range []struct {
		expression string
		low, high  float64
		want       func(x float64) float64
	}{
		{"radians(x) + degrees(x)", -9, 9, func(x float64) float64 { return x*math.Pi/180 + x*180/math.Pi }},
		{"sin(x)", -50, 50, math.Sin},
		{"cos(x)", -50, 50, math.Cos},
		{"tan(x)", -1.4, 1.4, math.Tan},
		{"asin(x)", -1, 1, math.Asin},
		{"acos(x)", -1, 1, math.Acos},
		{"atan(x)", -6, 6, math.Atan},
		{"atan(3.0 * sin(x), 3.0 * cos(x))", -3.1, 3.1, func(x float64) float64 { return x }},
		{"pow(x, 2.5)", 0, 9, func(x float64) float64 { return math.Pow(x, 2.5) }},
		{"pow(x, 11.0)", 0, 2, func(x float64) float64 { return math.Pow(x, 11) }},
		{"exp(x) + exp2(x)", -9, 9, func(x float64) float64 { return math.Exp(x) + math.Exp2(x) }},
		{"log(x) + log2(x)", 0.01, 99, func(x float64) float64 { return math.Log(x) + math.Log2(x) }},
		{"sqrt(x) + inversesqrt(x)", 0.01, 99, func(x float64) float64 { return math.Sqrt(x) + 1/math.Sqrt(x) }},
		{"sign(x) * abs(x) + sign(0.0 * x)", -3, 3, func(x float64) float64 { return x }},
		{"floor(x) + fract(x) + ceil(x)", -3, 3, func(x float64) float64 { return x + math.Ceil(x) }},
		{"mod(x, -0.75)", -3.1, 3.1, func(x float64) float64 { return x + 0.75*math.Floor(x/-0.75) }},
		{"clamp(vec2(x), -1.0, 2.0).y", -3, 3, func(x float64) float64 { return max(-1, min(x, 2)) }},
		{"max(x, sqrt(-x)) + min(sqrt(-x), x) + max(2.0, sqrt(-x))", 1, 3, func(x float64) float64 { return 2*x + 2 }},
		{"mix(2.0, 6.0, x)", -1, 2, func(x float64) float64 { return 2 + 4*x }},
		{"step(1.0, x)", 0, 1, math.Floor},
		{"smoothstep(1.0, 3.0, x)", 0, 4, func(x float64) float64 { return smoothstep((x - 1) / 2) }},
		{"distance(vec2(x, 5), vec2(1, 2))", -3, 3, func(x float64) float64 { return math.Hypot(x-1, 3) }},
		{"normalize(vec2(x, 2)).x", -3, 3, func(x float64) float64 { return x / math.Hypot(x, 2) }},
		{"dot(cross(vec3(x, 2, 3), vec3(4, 5, 6)), vec3(1, 10, 100))", -3, 3, func(x float64) float64 { return -3 + 10*(12-6*x) + 100*(5*x-8) }},
		{"faceforward(2.0, x, 1.0)", -3, 3, func(x float64) float64 { return math.Copysign(2, -x) }},
		{"reflect(vec2(1, x), vec2(0, 1)).y", -3, 3, func(x float64) float64 { return -x }},
		{"refract(vec2(0.6, -0.8), vec2(0, 1), x).y", 0, 3, func(x float64) float64 { return -math.Sqrt(max(0, 1-0.36*x*x)) }},
		{"(mat3x2(1, 2, 3, 4, 5, x) * vec3(1, 10, 100)).y", -3, 3, func(x float64) float64 { return 42 + 100*x }},
		{"(vec2(1, 10) * mat3x2(1, 2, 3, 4, 5, x)).z", -3, 3, func(x float64) float64 { return 5 + 10*x }},
		{"(mat2(1, 2, 3, x) * mat3x2(0, 0, 0, 0, 5, 7))[2][1]", -3, 3, func(x float64) float64 { return 10 + 7*x }},
		{"transpose(outerProduct(vec2(1, x), vec3(2, 3, 4)))[1][2]", -3, 3, func(x float64) float64 { return 4 * x }},
		{"mat3(mat2(x))[1][1] + mat3(mat2(x))[2][2]", -3, 3, func(x float64) float64 { return x + 1 }},
		{"float(int(x) / 3)", -40, 40, func(x float64) float64 { return float64(int(x) / 3) }},
		{"float(2147483647 / int(x) - 2147483000 / int(x))", 1, 32, func(x float64) float64 { return float64(2147483647/int(x) - 2147483000/int(x)) }},
		{"float(all(lessThan(vec2(x), vec2(1, 2))) ^^ any(not(bvec2(1, x < 2.0))))", 0, 2.9, func(x float64) float64 { return math.Abs(math.Floor(x) - 1) }},
	} {
		expect(t, "float f(float x) { return "+c.expression+"; }", between(c.low, c.high), c.want)
	}
}

// Rotations and blends count on these.
func TestExactValues(t *testing.T) {
	for _, expression := range []string{"cos(x)", "exp(x)", "sin(x) + 1.0", "pow(x, x)", "mix(1e9, 1.0, x + 1.0)", "acos(x + 1.0) + 1.0"} {
		if got := evaluate(t, "float f(float x) { return "+expression+"; }", counting)[0]; got != 1 {
			t.Errorf("%s is %v for x = 0, want exactly 1", expression, got)
		}
	}
}

// The properties are those of GLSL 1.20, 8.9.
func TestNoise(t *testing.T) {
	const text = "float f(float x) { return noise2(vec3(x, 0.3, -2.0 * x)).y; }"
	scattered, near := evaluate(t, text, between(-40, 40)), evaluate(t, text, between(0.99, 1.01))
	low, high, sum := 0.0, 0.0, 0.0
	for n, y := range scattered {
		low, high, sum = min(low, y), max(high, y), sum+y
		if n > 0 && math.Abs(near[n]-near[n-1]) > 0.01 {
			t.Errorf("noise jumps from %v to %v", near[n-1], near[n])
		}
	}
	if mean := sum / float64(len(scattered)); low < -1 || low > -0.5 || high > 1 || high < 0.5 || math.Abs(mean) > 0.25 {
		t.Errorf("noise runs from %v to %v with a mean of %v", low, high, mean)
	}
}
