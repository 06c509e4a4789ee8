package glsl

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"glint/core/fixed"
	"glint/core/glsl/types"
	"glint/core/program/state"
	"glint/core/shader"
)

const positioned = "void main() { gl_Position = gl_Vertex; }"

// linkTexts links shaders of version 1.20. Those that start with fragment are fragment shaders.
func linkTexts(t *testing.T, bindings map[string]int, texts ...string) (*Program, error) {
	t.Helper()
	var shaders []*Shader
	for _, text := range texts {
		kind := shader.VertexStage
		if rest, ok := strings.CutPrefix(text, fragment); ok {
			kind, text = shader.FragmentStage, rest
		}
		shaders = append(shaders, mustCompile(t, kind, "#version 120\n"+text))
	}
	return Link(shaders, Bindings{Attributes: bindings})
}

const fragment = "//fragment"

func TestLinkErrors(t *testing.T) {
	const reader = fragment + "varying vec4 v; void main() { gl_FragColor = v; }"
	for want, texts := range map[string][]string{
		"has no function main":             {"void f() {}"},
		"defined in more than one shader":  {positioned, positioned},
		"called but never defined":         {"vec4 f(); void main() { gl_Position = f(); }"},
		"another return type":              {"vec4 f();" + positioned, "vec3 f() { return vec3(0); }"},
		"is recursive":                     {"void g(); void f() { g(); }" + positioned, "void f(); void g() { f(); }"},
		"does not write gl_Position":       {"void main() {}"},
		"both gl_FragColor and":            {fragment + "void f() { gl_FragColor.x = 1; }", fragment + "void f(); void main() { f(); gl_FragData[0].x = 1; }"},
		"different types, int and float":   {"uniform int u;" + positioned, fragment + "uniform float u; void main() {}"},
		"different types, S and S":         {"struct S { int a; } s;" + positioned, "struct S { int b; } s;"},
		"different types, vec3 and vec4":   {"varying vec3 v;" + positioned, reader},
		"both as a uniform and as a":       {"uniform int u;" + positioned, "int u;"},
		"not the same constant":            {"uniform int u = 1;" + positioned, "uniform int u = 2;"},
		"but element 2 is used":            {"int a[2];" + positioned, "int a[]; void f() { a[2] = 0; }"},
		"centroid in one shader":           {"centroid varying vec4 v;" + positioned, reader},
		"invariant in one shader":          {"invariant varying vec4 v;" + positioned, reader},
		"the vertex shader does not write": {"varying vec4 v;" + positioned, reader},
		"limit of 16 locations":            {"attribute mat4 a, b, c, d; void main() { gl_Position = a * b * c * d * gl_Vertex; }"},
		"limit of 128": {
			"varying float v[129]; void main() { v[0] = 1; gl_Position = gl_Vertex; }",
			fragment + "varying float v[129]; void main() { gl_FragDepth = v[int(gl_FragCoord.x)]; }",
		},
	} {
		if _, err := linkTexts(t, nil, texts...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", texts, err, want)
		}
	}
}

func TestOnlyVaryingsThatMatterMustBeWritten(t *testing.T) {
	if _, err := linkTexts(t, nil, positioned, fragment+"varying vec4 v; void main() { vec4 unused = v; gl_FragColor = vec4(1); }"); err != nil {
		t.Error(err)
	}
}

func TestActiveUniforms(t *testing.T) {
	p, err := linkTexts(t, nil, `
		struct Light { vec3 color; float weights[2]; };
		uniform Light lights[2]; uniform mat2x3 unused; uniform ivec2 shortened[9]; uniform float scale = 2.5;
		void main() { gl_Position = vec4(lights[1].color * scale, shortened[3].x) * gl_LightSource[2].spotCutoff; }`,
		fragment+`uniform float scale; uniform sampler2DShadow map;
		void main() { gl_FragColor = shadow2D(map, vec3(scale)); }`)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, u := range p.Uniforms {
		got = append(got, fmt.Sprintf("%s %dx%d*%d", u.Name, u.Columns, u.Rows, u.Size))
	}
	want := []string{
		"lights[0].color 1x3*1", "lights[0].weights 1x1*2", "lights[1].color 1x3*1", "lights[1].weights 1x1*2",
		"shortened 1x2*4", "scale 1x1*1", "map 1x1*1", "gl_LightSource[2].spotCutoff 1x1*1",
	}
	if !slices.Equal(got, want) {
		t.Fatalf("the uniforms are %q, want %q", got, want)
	}
	if scale := math.Float32frombits(p.DefaultBlock[p.Uniforms[5].Offset]); scale != 2.5 {
		t.Errorf("scale starts as %v, want 2.5", scale)
	}
	if s := p.State.List; len(s) != 1 || s[0].Value != state.SpotCutoff.Value().At(2) || s[0].Words != 1 {
		t.Errorf("the state is %v", s)
	}
	if s := p.Samplers; len(s) != 1 || s[0].Unit != p.Uniforms[6].Offset || s[0].Descriptor%2 != 0 || !s[0].Shadow || len(p.Stages[shader.VertexStage].Samplers) != 0 {
		t.Errorf("the samplers are %v", s)
	}
}

func TestAttributeLocations(t *testing.T) {
	p, err := linkTexts(t, map[string]int{"bound": 2, "unused": 1}, `
		attribute float single, bound, unused; attribute mat2 matrix;
		void main() { gl_Position = gl_Vertex * single * bound * matrix[1].x; }`)
	if err != nil {
		t.Fatal(err)
	}
	attribute := func(name string, t *types.Type, location int) Variable {
		return Variable{Name: name, Type: t.Enum, Size: 1, Location: location, Columns: t.Columns}
	}
	want := []Variable{
		attribute("single", types.Float, 1), attribute("bound", types.Float, 2),
		attribute("matrix", types.Matrix(2, 2), 3), attribute("gl_Vertex", types.Vector(types.FloatKind, 4), -1),
	}
	reads := p.Stages[shader.VertexStage].Attributes
	if !slices.Equal(p.Attributes, want) || reads != fixed.Position.Set()|0b11110<<fixed.Generic0 {
		t.Errorf("the attributes are %v at %b, want %v", p.Attributes, reads, want)
	}
}

func TestLinkingLeavesShadersAsTheyWere(t *testing.T) {
	open := mustCompile(t, shader.VertexStage, "uniform float u[]; void main() { gl_Position = vec4(u[1]); }")
	for _, size := range []int{8, 3} {
		sized := mustCompile(t, shader.VertexStage, fmt.Sprintf("uniform float u[%d]; float f(int i) { return u[i]; }", size))
		if got := mustLink(t, open, sized).Uniforms[0].Size; got != size {
			t.Errorf("u has %d elements, want %d", got, size)
		}
	}
}
