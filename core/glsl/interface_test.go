package glsl

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"glint/core/glsl/dialect"
	"glint/core/program"
	"glint/core/shader"
)

// link130 compiles and links shaders of version 1.30 with the extensions for layout qualifiers, and returns
// the program or else the log. Those that start with fragment are fragment shaders.
func link130(texts ...string) (*Program, string) {
	const header = "#version 130\n#extension GL_ARB_explicit_attrib_location : require\n#extension GL_ARB_fragment_coord_conventions : require\n"
	var shaders []*Shader
	for _, text := range texts {
		kind := shader.VertexStage
		if rest, ok := strings.CutPrefix(text, fragment); ok {
			kind, text = shader.FragmentStage, rest
		}
		compiled, log := Compile(kind, header+text, dialect.Full)
		if compiled == nil {
			return nil, log
		}
		shaders = append(shaders, compiled)
	}
	p, err := Link(shaders, Bindings{Attributes: map[string]int{"bound": 9}})
	if err != nil {
		return nil, err.Error()
	}
	return p, ""
}

func TestInterfaceErrors(t *testing.T) {
	const usesCoord = fragment + "void main() { gl_FragColor = gl_FragCoord; }"
	for want, texts := range map[string][]string{
		"so it must be flat":                       {fragment + "in uvec2 v[2];"},
		"cannot have type bool":                    {"out bool v;"},
		"cannot have type mat2":                    {fragment + "out mat2 v;"},
		"cannot have type vec4[2]":                 {"in vec4 v[2];"},
		"attribute `v' is not interpolated":        {"flat in float v;"},
		"output `v' is not interpolated":           {fragment + "centroid out float v;"},
		"expected `in' or `out'":                   {"flat varying float v;"},
		"cannot have an initializer":               {fragment + "out float v = 1.0;"},
		"is read-only":                             {fragment + "in float v; void main() { v++; }"},
		"cannot write both `v' and `gl_FragColor'": {fragment + "out vec4 v; void main() { gl_FragColor = v = vec4(1); }"},
		"does not apply to varying `v'":            {"layout(location = 0) out vec4 v;"},
		"may be given only once":                   {"layout(location = 0, LOCATION = 0) in vec4 v;"},
		"an integer that is not negative":          {"layout(location = 0xffffffff) in vec4 v;"},
		"must be 0 or 1":                           {fragment + "layout(location = 0, index = 2) out vec4 v;"},
		"with a second source colour":              {fragment + "layout(location = 1, index = 1) out vec4 v; void main() { v++; }"},
		"no layout qualifier `binding'":            {fragment + "layout(binding = 0) out vec4 v;"},
		"applies only to gl_FragCoord":             {fragment + "layout(origin_upper_left) in vec4 v;"},
		"must keep its type":                       {fragment + "out vec4 gl_FragCoord;"},
		"after it is used":                         {usesCoord + "in vec4 gl_FragCoord;"},
		"declared with other qualifiers":           {fragment + "in vec4 gl_FragCoord; layout(origin_upper_left) in vec4 gl_FragCoord;"},
		"not declared in the same way":             {usesCoord, fragment + "in vec4 gl_FragCoord;"},
		"different locations, 1 and 2":             {"layout(location = 1) in vec4 v;" + positioned, "layout(location = 2) in vec4 v;"},
		"limit of 16 locations":                    {"layout(location = 0x7fffffff) in vec4 v; void main() { gl_Position = v; }"},
		"limit of 8 draw buffers":                  {fragment + "layout(location = 7) out float v[2]; void main() { v[0] = 1.0; }"},
		"shares a location":                        {fragment + "layout(location = 1) out float v, w; void main() { v = w = 1.0; }"},
		"writes both `v' and gl_FragColor":         {fragment + "out vec4 v; void f() { v++; }", fragment + "void f(); void main() { f(); gl_FragColor++; }"},
		"declared with different interpolation":    {"flat out float v;" + positioned, fragment + "in float v; void main() {}"},
		"`gl_BackColor' and `gl_Color'": {
			"void main() { gl_Position = gl_BackColor = gl_Vertex; }", fragment + "flat in vec4 gl_Color; void main() { gl_FragColor = gl_Color; }",
		},
	} {
		if p, log := link130(texts...); p != nil || !strings.Contains(log, want) {
			t.Errorf("%q logs %q, want %q", texts, log, want)
		}
	}
}

func TestLocations(t *testing.T) {
	p, log := link130(
		"in vec4 free, elsewhere; layout(location = 0) in mat2 bound; void main() { gl_Position = free + elsewhere + vec4(bound); }",
		"layout(location = 5) in vec4 elsewhere;",
		fragment+"out vec2 pair[2]; out uint one, unused; layout(index = 0, location = 1) out vec4 given; void main() { pair[0]++; one++; given++; }")
	if p == nil {
		t.Fatal(log)
	}
	var attributes []int
	for _, a := range p.Attributes {
		attributes = append(attributes, a.Location)
	}
	if want := []int{2, 5, 0}; !slices.Equal(attributes, want) {
		t.Errorf("the attributes are at %v, want %v", attributes, want)
	}
	outputs := map[string]int{}
	for _, output := range p.Outputs {
		outputs[output.Name] = output.Location
	}
	if want := map[string]int{"pair": 2, "one": 0, "given": 1}; !maps.Equal(outputs, want) {
		t.Errorf("the outputs are %v, want %v", outputs, want)
	}
}

func TestQualifiersReachThePipeline(t *testing.T) {
	varyings := func(direction string) string {
		return strings.ReplaceAll("flat X int i; noperspective X float n; X float unwritten; flat X float f; smooth centroid X float c;", "X", direction)
	}
	p, log := link130(
		varyings("out")+"void main() { gl_Position = gl_Vertex; n = f = c = i = 1; }",
		fragment+varyings("in")+"flat in vec4 gl_Color; out float sum; void main() { sum = gl_Color.r + i + n + unwritten + f + c; }")
	if p == nil {
		t.Fatal(log)
	}
	type row struct {
		slot          shader.Slot
		interpolation shader.Interpolation
	}
	var got []row
	for c := range p.Variant(shader.FragmentStage, program.Key{}, nil).Fragment.Layout(false).Components() {
		got = append(got, row{c.Slot, c.Interpolation})
	}
	const first = shader.Generic0
	want := []row{
		{shader.Color0, shader.Flat}, {first, shader.Flat}, {first, shader.Flat},
		{first + 1, shader.NoPerspective}, {first + 2, shader.Smooth}, {first + 2, shader.Smooth},
	}
	if !slices.Equal(got, want) {
		t.Errorf("the layout is %v, want %v", got, want)
	}
}

func TestTheFragmentCoordinateCanBeRedeclaredAsAVarying(t *testing.T) {
	const text = "#extension GL_ARB_fragment_coord_conventions : enable\n" +
		"layout(pixel_center_integer) varying vec4 gl_FragCoord; void main() { gl_FragColor = gl_FragCoord; }"
	support := dialect.Support{Default: dialect.GLSL110, Versions: 1 << dialect.GLSL110, Extensions: 1 << dialect.FragmentCoordConventions}
	if compiled, log := Compile(shader.FragmentStage, text, support); compiled == nil {
		t.Error(log)
	}
}
