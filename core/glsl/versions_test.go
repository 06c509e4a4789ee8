package glsl

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"glint/core/shader"
)

// Each text is wrong in the older version, with the message given, and right in the newer.
func TestOlderVersionsLackWhatNewerOnesAdd(t *testing.T) {
	for _, c := range []struct{ older, newer, text, message string }{
		{"120", "130", "uint a;", "`uint' is not a type"},
		{"120", "130", "float a = 1u;", "not a valid 32-bit integer"},
		{"120", "130", "#if 1u\n#endif", "expected an integer"},
		{"120", "130", "int a = 1 << 2;", "reserved in GLSL 1.10 and 1.20"},
		{"120", "130", "precision highp float;", "`precision' is a reserved word"},
		{"120", "130", "void f() { lowp int a; }", "`lowp' is a reserved word"},
		{"120", "130", "void f() { switch (1) {} }", "`switch' is a reserved word"},
		{"120", "130", "const float a = trunc(1.5);", "function `trunc' is not declared"},
		{"120", "130", "float a = mix(1.0, 2.0, true);", "no overload of `mix'"},
		{"120", "130", "uniform sampler2DShadow s; float a = textureProjLod(s, vec4(1), 0);", "is not declared"},
		{"120", "130", "uniform samplerCube s; vec4 a = textureGrad(s, vec3(1), vec3(1), vec3(1));", "is not declared"},
		{"130", "140", "mat2 a = inverse(mat2(1));", "is not declared"},
		{"140", "150", "float a = determinant(mat2(1));", "is not declared"},
	} {
		if log, ok := compileAndLink("#version " + c.older + "\n" + c.text + "\nvoid main() {}"); ok || !strings.Contains(log, c.message) {
			t.Errorf("in %s, %q logs %q, want %q", c.older, c.text, log, c.message)
		}
		if log, _ := compileAndLink("#version " + c.newer + "\n" + c.text + "\nvoid main() {}"); log != "" {
			t.Errorf("in %s, %q logs %q", c.newer, c.text, log)
		}
	}
	mustCompile(t, shader.VertexStage, "#version 120\nint uint, uvec2, case, filter, flat, layout, isampler2D;")
}

func TestErrorsOfVersion130(t *testing.T) {
	for body, want := range map[string]string{
		"uint a = 1;":                          "expected uint, not int",
		"1 & 1u;":                              "does not apply to int and uint",
		"1.0 % 2.0;":                           "does not apply",
		"1 << ivec2(1);":                       "does not apply",
		"0x100000000u;":                        "not a valid 32-bit integer",
		"int filter;":                          "reserved word",
		"highp bool b;":                        "cannot have a precision",
		"precision highp vec2;":                "cannot have a default precision",
		"modf(1.0, 2.0);":                      "cannot write",
		"switch (1.0) {}":                      "must be on type int or uint",
		"switch (1) { case 1u: ; }":            "constant expression of type int",
		"switch (1) { case 1: case 1: ; }":     "already has a label",
		"switch (1) { default: default: ; }":   "already has a default",
		"switch (1) { case 1: }":               "needs a statement",
		"switch (1) { break; }":                "expected `case' or `default'",
		"switch (1) { case 1: { case 2: ; } }": "syntax error",
		"switch (1) { case 1: continue; }":     "must be within a loop",
		"int i; texture(s[i], 0.0);":           "needs a constant index",
	} {
		if log, ok := compileAndLink("#version 130\nuniform sampler1D s[2]; void main() {" + body + "}"); ok || !strings.Contains(log, want) {
			t.Errorf("%q logs %q, want %q", body, log, want)
		}
	}
}

func TestFunctionsOfLaterVersions(t *testing.T) {
	for call, want := range map[string]func(x float64) float64{
		"sinh(x)": math.Sinh, "cosh(x)": math.Cosh, "tanh(x)": math.Tanh, "asinh(x)": math.Asinh,
		"acosh(x + 5.0)":       func(x float64) float64 { return math.Acosh(x + 5) },
		"atanh(x / 4.0)":       func(x float64) float64 { return math.Atanh(x / 4) },
		"tanh(x * 1e9)":        func(x float64) float64 { return math.Tanh(x * 1e9) },
		"asinh(x * 1e30)":      func(x float64) float64 { return math.Asinh(x * 1e30) },
		"sinh(x * 1e-9) * 1e9": func(x float64) float64 { return x },
		"trunc(x)":             math.Trunc, "round(x)": math.RoundToEven, "roundEven(x)": math.RoundToEven,
		"modf(vec2(x, 0.5), v.yx).x * 100.0 + v.y":                        func(x float64) float64 { return 100*math.Mod(x, 1) + math.Trunc(x) },
		"modf(1.0 / v.x, v.y)":                                            func(float64) float64 { return 0 },
		"mix(1.0 / v.x, x, true) + mix(v, v + 1.0, bvec2(x > 0, true)).x": func(x float64) float64 { return x + choose(x > 0, 1, 0) },
		"float(isnan(sqrt(x))) + 2.0 * float(isinf(-1.0 / x))":            func(x float64) float64 { return choose(x < 0, 1, 0) + choose(x == 0, 2, 0) },
	} {
		text := "#version 130\nfloat f(float x) { vec2 v; return " + call + "; }"
		expect(t, text, func(n int) float64 { return float64(n-15) / 4 * choose(n == 31, 0.025, 1) }, want)
	}
}

func TestInverseAndDeterminant(t *testing.T) {
	const whole = "mat4(2, 1, 0, 1,  1, 3, 1, 0,  0, 1, 4, 2,  3, 0, 1, 5)"
	for size, determinant := range map[int]float32{2: 5, 3: 18, 4: 40} {
		text := fmt.Sprintf(`#version 150
			uniform mat4 whole = %s;
			void main() {
				mat%[2]d m = mat%[2]d(whole), wrong = inverse(m) * m - mat%[2]d(1);
				gl_Position = vec4(determinant(m), 0, 0, 0);
				for (int i = 0; i < %[2]d; i++) gl_Position.y += length(wrong[i]);
			}`, whole, size)
		out := run(t, mustLink(t, mustCompile(t, shader.VertexStage, text)), grid{})
		if got, wrong := out[0][0][0], out[1][0][0]; got != determinant || !(wrong < 1e-5) {
			t.Errorf("mat%d has the determinant %v, want %v, and its inverse is out by %v", size, got, determinant, wrong)
		}
	}
}
