package glsl

import (
	"fmt"
	"strings"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/shader"
)

// compileAndLink returns the log of a fragment shader that is a program by itself.
func compileAndLink(text string) (log string, ok bool) {
	compiled, log := Compile(shader.FragmentStage, text, dialect.Full)
	if compiled == nil {
		return log, false
	}
	if _, err := Link([]*Shader{compiled}, Bindings{}); err != nil {
		return log + err.Error(), false
	}
	return log, true
}

func TestLogGivesPlaceAndCause(t *testing.T) {
	log, ok := compileAndLink("#extension GL_NO_such : warn\nvoid main() {\n\tx = 1;\n    gl_FragColor = vec3(1);\n}")
	const want = "0:1(12): warning: extension `GL_NO_such' is not supported\n" +
		"0:3(2): error: `x' is not declared\n" +
		"0:4(18): error: cannot assign: expected vec4, not vec3\n"
	if ok || log != want {
		t.Errorf("the log is\n%swant\n%s", log, want)
	}
}

func TestShadersGetOnlyWhatTheContextSupports(t *testing.T) {
	support := dialect.Support{Default: dialect.GLSL110, Versions: 1 << dialect.GLSL110, Extensions: 1 << dialect.DrawBuffers}
	for text, want := range map[string]string{
		"#version 120": "version `120' is not supported",
		"#extension GL_ARB_shader_texture_lod : require":                                                                 "is not supported",
		"#extension all : warn\nuniform sampler2DRect s;":                                                                "needs #extension GL_ARB_texture_rectangle",
		"#if GL_ARB_draw_buffers && !defined GL_ARB_texture_rectangle && __VERSION__ == 110\n#error as expected\n#endif": "as expected",
	} {
		if compiled, log := Compile(shader.FragmentStage, text, support); compiled != nil || !strings.Contains(log, want) {
			t.Errorf("%q logs %q, want %q", text, log, want)
		}
	}
}

// chain returns n lines, each a format with the line's number and the one before.
func chain(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format+"\n", i, i-1)
	}
	return text.String()
}

func TestEachLimitIsNamed(t *testing.T) {
	const main, deep = "void main() {}", limits.Nesting + 1
	repeat := strings.Repeat
	for _, c := range []struct {
		name, text string
		limit      int
	}{
		{"source", repeat(" ", limits.SourceBytes) + main, limits.SourceBytes},
		{"expansion", chain(40, "#define M%d M%d M%[2]d") + "M40", limits.Tokens},
		{"empty expansion", "#define M0\n" + chain(40, "#define M%d M%d M%[2]d") + "M40", limits.Tokens},
		{"pasting", "#define M0(x) x\n" + chain(40, "#define M%d(x) M%d(x##x)") + "M40(a)", limits.Tokens},
		{"#if", "#if " + repeat("(", deep), limits.Nesting},
		{"parentheses", "float x = " + repeat("(", deep), limits.Nesting},
		{"sum", "float x = " + repeat("1.0 + ", deep), limits.Nesting},
		{"blocks", "void main() {" + repeat("{", deep), limits.Nesting},
		{"structures", "struct S0 { int x; };" + chain(deep, "struct S%d { S%d x; };"), limits.Nesting},
		{"calls", "void f0() {}" + chain(deep, "void f%d() { f%d(); }") + main, limits.Nesting},
		{"array", "mat4 x[2000000000];", limits.TypeComponents},
		{"variable", "struct S { mat4 x[5000]; }; S s;", limits.VariableComponents},
		{"implicit array", "mat4 x[]; void main() { x[2000000000]; }", limits.VariableComponents},
		{"structure", "struct S0 { int x; };" + chain(40, "struct S%d { S%d x, y; };"), limits.TypeComponents},
		{"overloads", chain(limits.Overloads+1, "void f(float x[%d], float y[1 + %d]);"), limits.Overloads},
		{
			"constants", "struct S0 { int x; }; const S0 k0 = S0(1);" +
				chain(16, "struct S%d { S%d x, y; }; const S%[1]d k%[1]d = S%[1]d(k%[2]d, k%[2]d);") +
				chain(40, "const bool b%d_%d = k16 == k16;"), limits.ConstantComponents,
		},
		{"inlining", "void f0() {}" + chain(60, "void f%d() { f%d(); f%[2]d(); }") + "void main() { f60(); }", limits.InlinedSize},
		{"uniforms", "uniform vec4 u[5000]; void main() { gl_FragColor = u[4999]; }", limits.OfStage[shader.FragmentStage].UniformComponents},
		{"names", "uniform struct { float " + repeat("x", 5000) + "; } u[1000]; void main() { u[999]; }", limits.UniformNameBytes},
		{"long tokens", "#define M0 " + repeat("x", 1<<20) + "\n" + chain(18, "#define M%d M%d M%[2]d") + "M18", limits.Tokens},
		{"samplers", "uniform sampler1D s[33]; void main() { gl_FragColor = texture1D(s[32], 0.0); }", limits.OfStage[shader.FragmentStage].TextureImageUnits},
	} {
		if log, ok := compileAndLink(c.text); ok || !strings.Contains(log, fmt.Sprint("limit of ", c.limit)) {
			t.Errorf("%s: the log is %q, and should name the limit of %d", c.name, log, c.limit)
		}
	}
}

// FuzzCompile looks for text on which any stage panics.
func FuzzCompile(f *testing.F) {
	f.Add(`#version 120
		struct S { float a[2]; mat2x3 m; }; uniform S s[2]; uniform sampler2D t[2]; varying vec4 v; float late[];
		float g(inout vec2 p, const in int n) { for (int i = 0; i < n; i++) { if (p[i] > 1.) return .5; p.yx *= 2; } return 1e3; }
		void main() {
			S c = s[int(v.x)]; vec2 p = c.m[1].zx; const int k[] = int[](1, 2); late[3] = 1;
			do { if (v.y < 0 || g(p, k.length()) == 2) discard; else continue; } while (bool(v.w));
			gl_FragData[1] = c == s[0] ? texture2D(t[int(p.x)], p) : vec4(dFdx(p), noise1(p), gl_Fog.end);
		}`)
	f.Add(`#version 130
		precision highp float; uniform uvec2 u; uniform lowp sampler2DShadow s;
		void main() {
			uint n = ~u.x % 3u << 1; float whole, x = modf(tanh(gl_FragCoord.x), whole);
			for (;;) switch (n ^= 0xFu) { case 1u: int k; case 2u: k |= abs(k) >> n; break; default: continue; case 3u: return; }
			gl_FragColor = mix(vec4(textureProj(s, vec4(n))), vec4(round(x)), isnan(gl_FragCoord));
		}`)
	f.Add(`#version 130
		#extension GL_ARB_explicit_attrib_location : enable
		#extension GL_ARB_fragment_coord_conventions : warn
		layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord; noperspective centroid in vec4 gl_Color;
		flat in ivec2 n[2]; layout(location = 2) out vec3 a[3]; out uint b;
		void main() { a[n[1].x] = gl_FragCoord.xyz * gl_Color.a; b++; }`)
	f.Add(`#version 330 compatibility
		layout(triangles) in; layout(line_strip, max_vertices = 6) out; layout(std140, row_major) uniform;
		struct S { mat2x3 m[2]; bvec2 b; }; uniform U { S s[2]; layout(column_major) mat3 n; } u[2]; uniform V { int k; };
		in gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[2]; } gl_in[]; in vec4 v[];
		in B { flat ivec2 i; float late[]; } b[]; out B { vec3 c[2]; } o[2]; flat out vec4 gl_FrontColor;
		void main() {
			for (int i = 0; i < gl_in.length(); i++) {
				gl_Position = gl_in[i].gl_Position + v[k]; gl_Layer = gl_PrimitiveIDIn; o[i].c[k] = u[1].s[b[i].i.x].m[k][i] * u[0].n;
				gl_ClipDistance[1] = b[2].late[3]; if (u[0].s[1].b[k]) EmitVertex(); else EndPrimitive();
			}
		}`)
	f.Add(`#extension GL_EXT_gpu_shader4 : enable
		#extension GL_ARB_uniform_buffer_object : enable
		uniform B { unsigned int n[3]; }; centroid noperspective varying vec2 v; varying out uvec2 o;
		void main() { o = uvec2(truncate(v)) >> n[gl_PrimitiveID]; }`)
	f.Fuzz(func(t *testing.T, text string) {
		if log, ok := compileAndLink(text); !ok && !strings.Contains(log, "error: ") {
			t.Errorf("the log of a failure is %q", log)
		}
		linkInEachStage(t, text)
	})
}

// linkInEachStage links a text as a vertex shader and as a geometry shader, if it compiles, and writes their code.
func linkInEachStage(t *testing.T, text string) {
	feeder := mustCompile(t, shader.VertexStage, "#version 150\nout vec4 v; out B { flat ivec2 i; float late[4]; }; out gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[2]; }; void main() {}")
	for _, stage := range []shader.Stage{shader.VertexStage, shader.GeometryStage} {
		compiled, _ := Compile(stage, text, dialect.Full)
		if compiled == nil {
			continue
		}
		if p, err := Link([]*Shader{compiled, feeder}[:1+stage], Bindings{}); err == nil && len(p.Samplers) == 0 {
			build(p, false)
		}
	}
}

func TestWhatShadersInUseRelyOnCompiles(t *testing.T) {
	for text, want := range map[string]bool{
		"float[2] a; struct S { vec2[3] v; }; float f(float[2] p) { return p[1]; }": true,
		"#version 110\nfloat[2] a;":                                       false,
		"float a[2] = float[2](1.0, 2.0);":                                false,
		"#version 120\nint i = abs(-3); ivec2 v = clamp(ivec2(5), 0, 1);": true,
		"#version 120\nint i = clamp(5, 0, 1.0);":                         false,
		"#version 120\nivec2 v = clamp(ivec2(5), ivec2(0), 1);":           false,
	} {
		if log, ok := compileAndLink(text + "\nvoid main() {}"); ok != want {
			t.Errorf("%q compiles: %v, want %v\n%s", text, ok, want, log)
		}
	}
}
