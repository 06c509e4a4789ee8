package arb

import (
	"fmt"
	"strings"
	"testing"

	"glint/core/fixed"
	"glint/core/ir"
	"glint/core/program"
	"glint/core/program/state"
	"glint/core/shader"
	"glint/core/texture"
)

const vp, fp = "!!ARBvp1.0\n", "!!ARBfp1.0\n"

func targetOf(source string) shader.Stage {
	if strings.Contains(source, "!!ARBfp") {
		return shader.FragmentStage
	}
	return shader.VertexStage
}

var validPrograms = []struct {
	source string
	usage  Usage
}{
	{vp + "END", Usage{}},
	{"\uFEFF!!ARBvp1.0\r# caf\xe9\rMOV result . color . back . secondary . xw, - vertex . attrib [ 1 ] . y;\rEND junk",
		Usage{Instructions: 1, Attributes: 1}},
	{vp + "TEMP a, $b; ALIAS c = a; ATTRIB p = vertex.position; OUTPUT o = result.pointsize; MAD o, c, p, vertex.position; END",
		Usage{Instructions: 1, Temporaries: 2, Attributes: 1}},
	{vp + "TEMP t; ADD t, 1.e1, .5E-1.x; SWZ t, 2, -0, +1, -x, w; LOG t, {1, -2}.y; EXP t, t.z; LIT t, t; END",
		Usage{Instructions: 5, Temporaries: 1, Parameters: 4}},
	{vp + "OPTION ARB_position_invariant; PARAM m[6] = {state.matrix.texture[7].invtrans, program.env[1..2]}; " +
		"DPH result.fogcoord, m[5], program.env[2]; END", Usage{Instructions: 1, Parameters: 6}},
	// The example of 2.14.3.7, in which six constants count.
	{vp + "PARAM a[] = {{1,2,3,4}, {1,2,3,4}, {4,4,4,4}, {5,6,7,8}}; PARAM b[] = {{1,2,3,4}, {5,6,7,8}, {0,1,2,3}}; " +
		"PARAM x = {4,3,2,1}; PARAM y = {1,2,3,4}; PARAM z = 4; PARAM r = {4,3,2,1}; " +
		"ADDRESS i; ARL i.x, x.x; MOV result.color, a[i.x - 64]; END",
		Usage{Instructions: 2, Parameters: 6, AddressRegisters: 1}},
	{fp + "OPTION ARB_draw_buffers; OPTION ARB_fog_exp2; TEMP vertex; LRP_SAT result.color[7].rg, vertex.abgr, 1, state.texenv[1].color; END",
		Usage{Instructions: 1, Temporaries: 1, Parameters: 2, ALUInstructions: 1, TextureIndirections: 1}},
	{fp + "OPTION ARB_fragment_program_shadow; TEMP a, b; TEX a, fragment.texcoord, texture, 2D; " +
		"TXP b, fragment.position, texture[15], SHADOWRECT; " +
		"TXB a, a, texture[1], CUBE; XPD b, a, a; TEX b, 0, texture, 2D; KIL -a; MOV result.depth, a; END",
		Usage{Instructions: 7, Temporaries: 2, Parameters: 1, Attributes: 2, ALUInstructions: 2, TextureInstructions: 5, TextureIndirections: 3}},
}

func TestValidProgramsCountTheirResources(t *testing.T) {
	for _, test := range validPrograms {
		if _, usage, err := Load(targetOf(test.source), test.source); err != nil || usage != test.usage {
			t.Errorf("%q: usage %v, error %v; want %v", test.source, usage, err, test.usage)
		}
	}
}

// invalidPrograms have a ^ where the error is.
var invalidPrograms = []string{
	"^!!ARBvp2.0 END",
	vp + "TEMP a;^",
	vp + "TEMP a ^END",
	vp + "TEMP a, ^a; END",
	vp + "TEMP ^MOV; END",
	vp + "TEMP a; ^OPTION ARB_position_invariant; END",
	vp + "OPTION ^ARB_fog_exp; END",
	vp + "OPTION ARB_position_invariant; OUTPUT p = ^result.position; END",
	vp + "^MOV_SAT result.color, 1; END",
	vp + "MOV ^vertex.color, 1; END",
	vp + "MOV result.color, ^result.color; END",
	vp + "MOV result.color.^yx, 1; END",
	vp + "MOV result.color.^r, 1; END",
	vp + "MOV result.color, vertex.color.^xy; END",
	vp + "MOV result.color, vertex.texcoord[^8]; END",
	vp + "MOV result.color, program.env[0^..1]; END",
	vp + "MOV result.color, program.env[^1.0]; END",
	vp + "MOV result.color, ^state.depth.range; END",
	vp + "MOV result.color, state.matrix.mvp^; END",
	vp + "RCP result.color, vertex.color^; END",
	vp + "ADD result.color, vertex.texcoord[1], ^vertex.attrib[9]; END",
	vp + "ATTRIB a = ^program.env[0]; END",
	vp + "PARAM a = ^vertex.color; END",
	vp + "PARAM a[^3] = {1, 2}; END",
	vp + "PARAM a[] = {program.local[3..^2]}; END",
	vp + "PARAM a[] = {1}; MOV result.color, a[^1]; END",
	vp + "PARAM a[] = {program.env[0]}; PARAM b[] = {program.env[0]}; ADDRESS i; ADD result.color, a[i.x], b[^i.x]; END",
	fp + "OPTION ARB_fog_exp; OPTION ^ARB_fog_linear; END",
	fp + "^KIL_SAT 1; END",
	fp + "MOV ^result.color[0], 1; END",
	fp + "MOV result.color, fragment.color.^xgba; END",
	fp + "SWZ result.color, 1, x, 0, ^b, 1; END",
	fp + "TEX result.color, 0, texture[^32], 2D; END",
	fp + "TEX result.color, 0, texture, ^SHADOW2D; END",
	fp + "TEX result.color, 0, texture, 2D; TEX result.color, 0, texture[0], ^3D; END",
}

func TestErrorsAreWhereTheRuleIsBroken(t *testing.T) {
	for _, marked := range invalidPrograms {
		source := strings.Replace(marked, "^", "", 1)
		if _, _, err := Load(targetOf(source), source); err == nil || err.Position != strings.Index(marked, "^") {
			t.Errorf("%q: error %v", marked, err)
		}
	}
}

func TestMessagesCountLinesOfEveryEnding(t *testing.T) {
	_, _, err := Load(shader.VertexStage, "!!ARBvp1.0\r\n\r\n  MOV x, 1;\nEND")
	_, _, mac := Load(shader.VertexStage, "!!ARBvp1.0\r\r  MOV x, 1;\rEND")
	if want := `0:3(7): error: "x" is not declared`; err.Error() != want || mac.Error() != want {
		t.Errorf("got %q and %q, want %q", err, mac, want)
	}
}

func TestLimitsAreExact(t *testing.T) {
	for _, test := range []struct {
		start, statement string
		resource         Resource
		reserved         int
	}{
		{vp, "MOV result.color, vertex.color; # %d\n", Instructions, 0},
		{vp + "OPTION ARB_position_invariant;", "MOV result.color, vertex.color; # %d\n", Instructions, 4},
		{vp, "ADDRESS a%d;", AddressRegisters, 0},
		{vp, "MOV result.color, %d;", Parameters, 0},
		{fp + "OPTION ARB_fog_linear;", "TEMP t%d;", Temporaries, 1},
		{fp, "KIL %d;", TextureInstructions, 0},
	} {
		target, source := targetOf(test.start), new(strings.Builder)
		limit := test.resource.Limit(target) - test.reserved
		for i := range limit {
			fmt.Fprintf(source, test.statement, i)
		}
		_, _, at := Load(target, test.start+source.String()+"END")
		_, _, over := Load(target, test.start+source.String()+fmt.Sprintf(test.statement, limit)+"END")
		if name := resources[test.resource].name; at != nil || over == nil || !strings.Contains(over.Cause, name) {
			t.Errorf("%s: %v at the limit, and %v over it", name, at, over)
		}
	}
}

func TestOnlyStateThatIsReadIsCopied(t *testing.T) {
	code, _, _ := Load(shader.VertexStage, vp+"PARAM e[] = {program.env[0..95]}; ADD result.color, e[7], e[8]; MOV result.position, e[7]; END")
	want := state.Copy{Value: state.EnvParameters.Of(uint8(shader.VertexStage)), First: 4 * 7, Words: 8}
	if len(code.State.List) != 1 || code.State.List[0] != want {
		t.Errorf("got %v, want %v", code.State.List, want)
	}
}

// FuzzLoad checks that any text gives either an error within it, or code whose state lies in its default uniform block
// and which can be written as IR.
func FuzzLoad(f *testing.F) {
	for _, test := range validPrograms {
		f.Add(test.source)
	}
	for _, marked := range invalidPrograms {
		f.Add(strings.Replace(marked, "^", "", 1))
	}
	f.Fuzz(func(t *testing.T, source string) {
		code, _, err := Load(targetOf(source), source)
		if err != nil {
			if err.Position < 0 || err.Position > len(source) {
				t.Fatalf("the error is at %d of %d bytes", err.Position, len(source))
			}
			return
		}
		for _, s := range code.State.List {
			if s.Offset+s.Words > len(code.DefaultBlock) {
				t.Fatalf("%v lies outside %d words", s, len(code.DefaultBlock))
			}
		}
		if code.Stages[shader.FragmentStage] != nil {
			code.Variant(shader.FragmentStage, program.Key{}, make([]texture.Key, len(code.Samplers)))
			return
		}
		b, stage := ir.NewBuilder(""), code.Stages[shader.VertexStage]
		stage.Build(&program.Invocation{Vertex: &shader.Vertex{B: b, Uniforms: b.Args()}, Attribute: func(a fixed.Attrib) ir.Vec4 {
			if reads := stage.Attributes | fixed.Position.Set(); !reads.Has(a.Canonical()) {
				t.Fatalf("attribute %d is read, but not listed", a)
			}
			return b.Args().Vec4(0)
		}})
	})
}
