package glsl

import (
	"strings"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/shader"
)

// buildES compiles and links two shaders, each with an empty main unless it has one, and returns the first error.
func buildES(version, vertex, fragment string) string {
	var shaders []*Shader
	for i, text := range []string{vertex, fragment} {
		if !strings.Contains(text, "main") {
			text += "\nvoid main() {}"
		}
		stage := [...]shader.Stage{shader.VertexStage, shader.FragmentStage}[i]
		compiled, log := Compile(stage, "#version "+version+"\n"+text, dialect.Full)
		if compiled == nil {
			return log
		}
		shaders = append(shaders, compiled)
	}
	if _, err := Link(shaders, Bindings{}); err != nil {
		return err.Error()
	}
	return ""
}

// A case with no message is right.
func TestRulesOfGLSLES(t *testing.T) {
	const es1, es3 = "100", "300 es"
	const useU = " void main() { u; }"
	for _, c := range []struct{ version, vertex, fragment, message string }{
		{es1, "int flat;", "", "reserved word"},
		{es1, "int superp;", "", "reserved word"},
		{es1, "int patch, smooth, texture;", "", ""},
		{es3, "int patch;", "", "reserved word"},
		{es3, "varying float v;", "", "reserved word"},
		{es3, "int packed, row_major;", "", ""},
		{es3, "int " + strings.Repeat("a", 1024) + ";", "", ""},
		{es3, "int " + strings.Repeat("a", 1025) + ";", "", "1024 characters"},
		{es1, "float a = 1.0f;", "", "suffix"},
		{es1, "int a;\n#extension all : warn", "", "must come before"},
		{es3, "in\\\nt a; // \\\n @\nint b[__LINE__ == 5 ? 1 : -1];", "", ""},

		{es1, "int a[(1, 2)];", "", ""},
		{es3, "int a[(1, 2)];", "", "constant expression"},
		{es3, "int a[];", "", "needs a size"},
		{es3, "int a[] = int[](1, 2);", "const highp float a[1] = float[1](1.0);", ""},
		{es1, "struct S { int a[2]; }; S f();", "", "cannot return"},
		{es1, "struct S { int a[2]; }; void main() { S a, b; a = b; }", "", "assigning an array"},
		{es1, "int a = abs(1);", "", "no overload"},
		{es1, "int sin(int a) { return int(sin(1.0)); }", "", ""},
		{es3, "int sin(int a);", "", "built-in function"},
		{es3, "int texture2D(int a); void f(); void f();", "", ""},
		{es1, "void f(int a) { int a; }", "", ""},
		{es3, "void f(int a) { int a; }", "", "already declared"},
		{es3, "uint a = packUnorm4x8(vec4(1));", "", "not declared"},
		{es3, "", "void main() { gl_FragColor = vec4(1); }", "not declared"},

		{es1, "", "float a;", "needs a precision"},
		{es1, "", "void f() { precision lowp float; float a; } float b;", "needs a precision"},
		{es3, "uniform sampler3D s;", "", "needs a precision"},
		{es3, "precision lowp sampler3D; uniform sampler3D s; uniform samplerCube c;", "", ""},
		{es1, "void f(lowp int a); void f(int a) {}", "", "precisions"},
		{es1, "uniform int u;" + useU, "uniform int u;" + useU, "different precisions"},
		{es1, "uniform int u;" + useU, "uniform int u;", ""},
		{es3, "uniform int u;" + useU, "uniform int u;", "different precisions"},
		{es3, "uniform struct S { int a; } u;", "uniform struct S { int a; } u;", "different precisions"},
		{es3, "uniform int u;", "precision highp int; uniform int u;", ""},

		{es1, "", "invariant gl_FragCoord;", "gl_Position is not"},
		{es1, "invariant gl_PointSize;", "invariant gl_PointCoord;", ""},
		{es1, "#pragma STDGL invariant(all)\nvoid main() { gl_Position = vec4(1); }", "invariant gl_FragCoord;", ""},
		{es1, "", "invariant gl_FrontFacing;", "cannot be invariant"},
		{es1, "", "varying lowp float u;" + useU, "does not write"},
		{es3, "", "invariant in lowp float v;", "cannot be invariant"},
		{es3, "invariant smooth centroid out float v;", "in lowp float v;", ""},
		{es3, "flat out float v;", "in lowp float v;", "flat in one shader"},
		{es3, "out int v;", "", "must be flat"},
		{es3, "out struct S { float a[2]; } v;", "", "cannot have type"},
		{es3, "layout(location = 1) in mat2 a; layout(location = 2) in float b; void main() { a; b; }", "", "shares a location"},
		{es3, "layout(STD140) uniform;", "", "no layout qualifier"},
		{es3, "", "out int a, b;", "each need a location"},
		{es3, "", "out int a[2]; void main() { int i = 0; a[i] = 1; }", "constant index"},
	} {
		if log := buildES(c.version, c.vertex, c.fragment); !strings.Contains(log, c.message) || c.message == "" && log != "" {
			t.Errorf("in %s, %.80q and %q log %q, want %q", c.version, c.vertex, c.fragment, log, c.message)
		}
	}
}

func TestExtensionsOfGLSLESNeedTheirDirectives(t *testing.T) {
	for _, c := range []struct{ version, extension, fragment string }{
		{"100", "OES_standard_derivatives", "void main() { dFdx(1.0); }"},
		{"100", "EXT_frag_depth", "void main() { gl_FragDepthEXT = 0.5; }"},
		{"100", "EXT_shader_texture_lod", "uniform samplerCube s; void main() { textureCubeGradEXT(s, vec3(1), vec3(1), vec3(1)); }"},
		{"100", "OES_texture_3D", "uniform sampler3D s; void main() { texture3DProj(s, vec4(1)); }"},
		{"100", "EXT_blend_func_extended", "void main() { gl_FragColor = gl_SecondaryFragColorEXT = vec4(1); }"},
		{"300 es", "EXT_blend_func_extended", "layout(location = 0, index = 1) out lowp vec4 a;"},
		{"100", "OES_EGL_image_external", "uniform samplerExternalOES s; void main() { texture2DProj(s, vec4(1)); }"},
		{"300 es", "OES_EGL_image_external_essl3", "uniform samplerExternalOES s; void main() { texelFetch(s, textureSize(s, 0), 0); }"},
	} {
		if buildES(c.version, "", c.fragment) == "" {
			t.Errorf("%q needs no extension", c.fragment)
		}
		if log := buildES(c.version, "", "#extension GL_"+c.extension+" : require\n"+c.fragment); log != "" {
			t.Errorf("with %s, %q logs %q", c.extension, c.fragment, log)
		}
	}
}

func TestVersionsOfGLSLESDoNotMix(t *testing.T) {
	vertex := mustCompile(t, shader.VertexStage, "#version 100\nvoid main() {}")
	fragment := mustCompile(t, shader.FragmentStage, "#version 300 es\nvoid main() {}")
	if _, err := Link([]*Shader{vertex, fragment}, Bindings{}); err == nil {
		t.Error("1.00 links with 3.00")
	}
}

func TestInESAShadowArrayTakesAnOffsetOnlyWithGradients(t *testing.T) {
	const head = "uniform highp sampler2DArrayShadow s; void main() { gl_PointSize = "
	if log := buildES("300 es", head+"textureGradOffset(s, vec4(0), vec2(0), vec2(0), ivec2(1)); }", ""); log != "" {
		t.Error(log)
	}
	if log := buildES("300 es", head+"textureOffset(s, vec4(0), ivec2(1)); }", ""); !strings.Contains(log, "textureOffset") {
		t.Errorf("the log is %q; want it to refuse textureOffset", log)
	}
}
