package check

import (
	"math"
	"slices"
	"strings"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/shader"
)

func checked(stage shader.Stage, version, text string) (unit *tree.Shader, log *source.Log) {
	log = &source.Log{}
	log.Try(func() {
		preprocessed := preprocess.Run("#version "+version+"\n"+text, dialect.Full, log)
		unit = Shader(stage, preprocessed, syntax.Parse(preprocessed, log), log)
	})
	return unit, log
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"int a; float a;":                              "already declared",
		"int a = a;":                                   "not declared",
		"int gl_a;":                                    "reserved",
		"int a = 1 % 2;":                               "reserved",
		"int a = 1.0;":                                 "expected int, not float",
		"void a;":                                      "cannot have type void",
		"const int a;":                                 "needs an initializer",
		"const float a = noise1(1.0);":                 "must be a constant expression",
		"attribute int a;":                             "cannot have type int",
		"varying float a = 1.0;":                       "cannot have an initializer",
		"sampler2D s;":                                 "must be a uniform",
		"invariant uniform int a;":                     "cannot be invariant",
		"int a[0];":                                    "greater than zero",
		"int[2] a[2];":                                 "arrays of arrays",
		"int a[2], b = a[2];":                          "out of range",
		"int a[], i, b = a[i];":                        "needs a constant index",
		"int a[], b = a[3], a[3];":                     "element 3 is used",
		"int a[], b = a.length();":                     "can only be indexed",
		"varying vec4 gl_TexCoord[9];":                 "at most gl_MaxTextureCoords",
		"struct S { int a, a; };":                      "already has a field",
		"struct S { int a; }; S s = S(1, 2);":          "takes 1 arguments",
		"vec3 v = vec3(1, 2);":                         "needs 3 components",
		"vec2 v = vec2(vec2(1), 2);":                   "too many arguments",
		"mat3 m = mat3(mat2(1), 1);":                   "the only argument",
		"vec2 v, w = v.xz;":                            "not a valid swizzle",
		"vec2 v, w = v.xg;":                            "not a valid swizzle",
		"vec2 v, w = v.xx = v;":                        "repeats a component",
		"vec2 v = mat3x2(1) * vec2(1);":                "does not apply to mat3x2 and vec2",
		"bool b = vec2(1) < vec2(2);":                  "does not apply",
		"int a = 1 ? 2 : 3;":                           "must have type bool",
		"int a, b = a++ = 1;":                          "the result of an expression",
		"int a, b = a *= 0.5;":                         "expected int, not float",
		"vec4 v = gl_Vertex += 1.0;":                   "read-only",
		"float x = dFdx(1.0);":                         "only a fragment shader",
		"void f() { discard; }":                        "only a fragment shader",
		"void f() { break; }":                          "within a loop",
		"void f() { for (int i;;) { int i; } }":        "already declared",
		"void f() { void g(); }":                       "within another",
		"float f() { return 1; }":                      "must return float, not int",
		"int f() {}":                                   "must return a value",
		"int main();":                                  "void main()",
		"int f(); float f();":                          "already declared to return",
		"void f(int a); void f(out int a);":            "other parameter qualifiers",
		"int f(out int a); int b = f(1);":              "cannot write",
		"int f(inout float a); int a, b = f(a);":       "no overload",
		"float sin(vec2 v); float x = sin(1.0);":       "no overload",
		"float cos; float x = cos(1.0);":               "not a function",
		"vec4 v = gl_Position; invariant gl_Position;": "after it is used",
		"int f(int a, float b); int f(float a, int b); int c = f(1, 1);":          "more than one overload",
		"uniform sampler1D s; vec4 v = texture1DGradARB(s, 0.0, 0.0, 0.0);":       "needs #extension GL_ARB_shader_texture_lod",
		"#extension GL_ARB_texture_rectangle : disable\nuniform sampler2DRect s;": "needs #extension",
	} {
		if _, log := checked(shader.VertexStage, "120", text); !log.Failed() || !strings.Contains(log.String(), want) {
			t.Errorf("%q logs %q, want %q", text, log, want)
		}
	}
}

func TestVersionsDiffer(t *testing.T) {
	for text, validIn := range map[string]string{
		"float x = 1;":                         "120",
		"const float x = abs(1.0);":            "120",
		"uniform int a = 1;":                   "120",
		"int a[1] = int[1](1);":                "120",
		"int a[1]; bool b = a == a;":           "120",
		"int a[1], b = a.length();":            "120",
		"mat2 m = transpose(mat2(1.0));":       "120",
		"mat2 m = mat2(mat3(1.0));":            "120",
		"void f(int a) { int a; }":             "120",
		"int f; int f(int a) { return f; }":    "110",
		"struct S { struct T { int a; } t; };": "110",
		"void f() { void g(); g(); }":          "110",
	} {
		for _, version := range []string{"110", "120"} {
			if _, log := checked(shader.FragmentStage, version, text); log.Failed() == (version == validIn) {
				t.Errorf("%q in version %s logs %q, but is valid only in %s", text, version, log, validIn)
			}
		}
	}
}

func TestConstantExpressions(t *testing.T) {
	for text, want := range map[string][]float32{
		"const vec2 k = vec3(1, 2, 3).zx / 2;":                                  {1.5, 0.5},
		"const float k = -7 / 2 + int(-1.9);":                                   {-4},
		"const vec2 k = mat2(1, 2, 3, 4) * vec2(1, 10);":                        {31, 42},
		"const mat2 k = mat2(3);":                                               {3, 0, 0, 3},
		"const float k = length(vec2(3, 4)) + dFdx(1.0 / 0.0);":                 {5},
		"const float k = float[](1, 2, 3)[gl_MaxClipPlanes / 3];":               {3},
		"struct S { int a; vec2 b; }; const vec2 k = S(1, vec2(2, 3)).b;":       {2, 3},
		"const float k = ivec2(1, 2) == vec2(1, 2) && !bool(0.0) ? 1 : 2.0;":    {1},
		"const int x = 1; const float k = float(bvec2(x, 0)[1]) + exp2(x + 2);": {8},
	} {
		unit, log := checked(shader.FragmentStage, "120", text)
		if log.Failed() {
			t.Errorf("%s: %v", text, log)
			continue
		}
		got := unit.Globals[len(unit.Globals)-1].Value
		if !slices.EqualFunc(got, want, func(word uint32, x float32) bool { return math.Float32frombits(word) == x }) {
			t.Errorf("%s gives the words %x, want %v", text, got, want)
		}
	}
}
