package glsl

import (
	"slices"
	"strings"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/shader"
)

// sources holds a shader for each stage that has one, without its #version, and with main's body apart.
type sources [shader.NumStages]struct{ globals, main string }

func link150(texts sources, bindings Bindings) (*Program, string) {
	var shaders []*Shader
	for stage, text := range texts {
		if text.globals+text.main == "" {
			continue
		}
		compiled, log := Compile(shader.Stage(stage), "#version 150\n"+text.globals+"\nvoid main() {"+text.main+"}", dialect.Full)
		if compiled == nil {
			return nil, log
		}
		shaders = append(shaders, compiled)
	}
	p, err := Link(shaders, bindings)
	if err != nil {
		return nil, err.Error()
	}
	return p, ""
}

const lines = "layout(lines) in; layout(points, max_vertices = 64) out;"

func TestBlockAndGeometryErrors(t *testing.T) {
	for want, texts := range map[string]sources{
		"cannot have a block with `in'":   {{"in B { float a; };", ""}},
		"cannot have a member with `out'": {{"uniform B { out float a; };", ""}},
		"cannot hold a sampler":           {{"uniform B { sampler2D a; };", ""}},
		"already has a member `a'":        {{"uniform B { float a, a; } b;", ""}},
		"`B' is already declared":         {{"uniform B { float a; }; float B;", ""}},
		"or not to one member":            {{"uniform B { layout(std140) float a; };", ""}},
		"needs a constant index":          {{"uniform B { float a; } b[2];", "b[gl_VertexID].a;"}},
		"index 2 is out of range":         {{"uniform B { float a; } b[2];", "b[2].a;"}},
		"`b' is not a variable":           {{"out B { float a; } b;", "b = b;"}},
		"limit of 65536 bytes":            {{"uniform B { float a[4097]; };", ""}},
		"limit of 16 uniform blocks":      {{"uniform B { float a; } b[17];", "b[0].a;"}},
		"`gl_Vertex' is not declared":     {{"", "gl_Vertex;"}},
		"`gl_PointSize' is not declared":  {{"out gl_PerVertex { vec4 gl_Position; };", "gl_PointSize = 1.0;"}},
		"at most gl_MaxClipDistances":     {{"out float gl_ClipDistance[9];", ""}},
		"so it must be flat":              {2: {"struct S { float a; int b; }; in S s;", ""}},
		"same members and layout":         {{"uniform B { mat2 a; };", ""}, {}, {"layout(row_major) uniform; uniform B { mat2 a; };", ""}},
		"different instance names":        {{"uniform B { mat2 a; };", ""}, {}, {"uniform B { mat2 a; } b;", ""}},
		"different array sizes":           {{"out B { float a; } b[2];", ""}, {}, {"in B { float a; } b[3];", ""}},
		"does not write":                  {{"out float a;", "a = 1.0;"}, {}, {"in B { float a; };", "gl_FragDepth = a;"}},
		"must be an array":                {1: {"in float a;", ""}},
		"both 2 and 3 vertices":           {1: {lines + "in float a[3];", ""}},
		"but element 2 is used":           {1: {"vec4 p = gl_in[2].gl_Position;" + lines, ""}},
		"already declared as lines":       {1: {lines + "layout(points) in;", ""}},
		"needs a vertex shader":           {1: {lines, ""}},
		"must declare an input primitive": {{"", ";"}, {"layout(lines) in; layout(points) out;", ""}},
		"types, vec2 and float":           {{"out vec2 a;", ""}, {lines + "in float a[];", ""}},
		"can emit 1280 components":        {{"", ";"}, {lines + "out mat4 m;", ""}, {"in mat4 m;", "gl_FragDepth = determinant(m);"}},
	} {
		if p, log := link150(texts, Bindings{}); p != nil || !strings.Contains(log, want) {
			t.Errorf("%q logs %q, want %q", texts, log, want)
		}
	}
}

func TestAnOldVertexShaderCanLeaveThePositionToAGeometryShader(t *testing.T) {
	mustLink(t, mustCompile(t, shader.VertexStage, "#version 130\nvoid main() {}"), mustCompile(t, shader.GeometryStage, "#version 150\n"+lines+"void main() {}"))
}

func TestCapturedNames(t *testing.T) {
	vertex := sources{{"struct S { vec2 a[3]; int b; }; flat out S s[2]; out B { mat3 m; } named; out C { vec3 c; }; out D { vec2 d; } e[2];", "gl_Position = vec4(1);"}}
	for name, words := range map[string]int{
		"s[1].a": 6, "s[0].a[2]": 2, "s[1].b": 1, "B.m": 9, "c": 3, "gl_Position": 4, "D[1].d": 2,
		"s": 0, "s[0]": 0, "s[2].b": 0, "s[0].a[3]": 0, "named.m": 0, "C.c": 0, "c[0]": 0, "B.m[0]": 0, "D[2].d": 0, "D.d": 0,
	} {
		p, log := link150(vertex, Bindings{Captured: []string{name}})
		if words == 0 && !strings.Contains(log, "no output") || words > 0 && (p == nil || !slices.Equal(p.Feedback, []int{words})) {
			t.Errorf("capturing %s logs %q; want %d words", name, log, words)
		}
	}
}

func TestRulesOfDialects(t *testing.T) {
	const gpuShader4 = "#extension GL_EXT_gpu_shader4 : require\n"
	for text, want := range map[string]bool{
		"#version 150 compatibility\nvec4 v = gl_Color;":                                        true,
		"#version 150 core\nvec4 v = gl_Color;":                                                 false,
		"#version 140 core\n":                                                                   false,
		"#version 330\n#line 7\n#if __LINE__ != 7\n#error\n#endif":                              true,
		"#version 150\n#line 7\n#if __LINE__ != 8\n#error\n#endif":                              true,
		"#version 130\n#if 1\n#endif extra":                                                     false,
		"#version 130\nstruct S { vec4 huge[100000]; };":                                        true,
		gpuShader4 + "flat varying unsigned int u; varying out uvec2 o;":                        true,
		gpuShader4 + "float uint = truncate(round(1.5));":                                       true,
		gpuShader4 + "varying int i;":                                                           false,
		"#version 100\nprecision mediump float; float x = float(GL_ES + gl_MaxVaryingVectors);": true,
		"#version 100\nfloat x;":                                                                false,
		"#version 100\nlowp float x = 1;":                                                       false,
		"#version 100\nuniform sampler3D s;":                                                    false,
		"#version 100\nuniform int u; int i = u;":                                               false,
	} {
		if compiled, log := Compile(shader.FragmentStage, text+"\nvoid main() {}", dialect.Full); compiled != nil != want {
			t.Errorf("%q should compile: %v\n%s", text, want, log)
		}
	}
}
