package gl

import (
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/shader"
)

const (
	testVertexShader = `uniform vec4 tint; uniform sampler2D bump;
		void main() {
			gl_Position = ftransform();
			gl_FrontColor = gl_BackColor = tint * gl_Color + texture2D(bump, gl_Vertex.xy) * gl_LightSource[1].specular;
			gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0 + gl_EyePlaneS[0];
			gl_FogFragCoord = (gl_NormalMatrix * gl_Normal).x;
			gl_PointSize = 2. * gl_Point.size;
		}`
	testFragmentShader = `uniform vec4 tint; uniform sampler2D image;
		void main() {
			gl_FragColor = mix(gl_Color, texture2D(image, gl_TexCoord[0].st), tint) + gl_Fog.color * gl_FogFragCoord - gl_DepthRange.diff / 4.;
		}`
	testVertexProgram = `!!ARBvp1.0 OPTION ARB_position_invariant;
		MAD result.color, vertex.color, program.env[1], state.material.emission;
		MOV result.texcoord, state.light[1].position; END`
	testFragmentProgram = `!!ARBfp1.0 OPTION ARB_fog_exp; TEMP t;
		TXP t, fragment.texcoord, texture[3], 2D; LRP t, program.local[0], t, state.texenv.color;
		ADD result.color, t, fragment.color; END`
)

var testPrograms = [...]struct{ vertex, fragment string }{
	{testVertexShader, testFragmentShader}, {testVertexShader, testFragmentShader}, {vertex: testVertexShader}, {fragment: testFragmentShader},
}

// newProgramCanvas returns a canvas with the testPrograms under the names from 1 on, and an ARB program
// for each target.
func newProgramCanvas(t testing.TB, seed uint64) *testCanvas {
	c := newTestCanvas(t, seed)
	for range testPrograms {
		c.CreateProgram()
	}
	for i, sources := range testPrograms {
		c.attachSources(uint32(i+1), [shader.NumStages]string{shader.VertexStage: sources.vertex, shader.FragmentStage: sources.fragment})
		c.LinkProgram(uint32(i + 1))
		if _, err := c.linkedProgram(uint32(i + 1)); err != nil {
			t.Fatal(err)
		}
	}
	for stage, source := range map[shader.Stage]string{shader.VertexStage: testVertexProgram, shader.FragmentStage: testFragmentProgram} {
		if err := c.ProgramStringARB(stageEnums[stage].arbTarget, enum.PROGRAM_FORMAT_ASCII_ARB, int32(len(source)), cString(source)); err != nil {
			t.Fatal(err)
		}
	}
	return c
}

// attachSources gives a program a compiled shader for each stage that has a source.
func (c *testCanvas) attachSources(program uint32, sources [shader.NumStages]string) {
	for stage, source := range sources {
		if source != "" {
			name, _ := c.CreateShader(stageEnums[stage].shaderType)
			s, _ := c.shaderNamed(name)
			s.SetSource(source)
			c.CompileShader(name)
			c.AttachShader(program, name)
		}
	}
}

func cString(s string) Pointer { return Pointer(mem.Intern(s)) }

func (c *testCanvas) location(name string) int32 {
	location, _ := c.GetUniformLocation(c.currentProgramName(), cString(name))
	return location
}

func (c *testCanvas) anyProgramMode() Enum {
	return c.pick(enum.VERTEX_PROGRAM_ARB, enum.FRAGMENT_PROGRAM_ARB, enum.VERTEX_PROGRAM_POINT_SIZE, enum.VERTEX_PROGRAM_TWO_SIDE)
}

var programChanges = []func(c *testCanvas) error{
	func(c *testCanvas) error { return c.UseProgram(uint32(c.random.IntN(len(testPrograms) + 1))) },
	func(c *testCanvas) error { return c.Enable(c.anyProgramMode()) },
	func(c *testCanvas) error { return c.Disable(c.anyProgramMode()) },
	func(c *testCanvas) error { return c.Uniform4f(c.location("tint"), c.unit(), c.unit(), c.unit(), 1) },
	func(c *testCanvas) error { return c.Uniform1i(c.location("bump"), int32(c.pick(0, 3))) },
	func(c *testCanvas) error { return c.Uniform1i(c.location("image"), int32(c.pick(0, 3))) },
	func(c *testCanvas) error {
		return c.ProgramEnvParameter4(enum.VERTEX_PROGRAM_ARB, 1, c.vector().Floats())
	},
	func(c *testCanvas) error {
		return c.ProgramLocalParameter4(enum.FRAGMENT_PROGRAM_ARB, 0, c.vector().Floats())
	},
}

func TestProgramsMissNoChangeOfState(t *testing.T) {
	changes := slices.Concat(programChanges, programChanges, stateChanges)
	compareLazyWithEager(t, newProgramCanvas, func(c *testCanvas) {
		c.flushVertices()
		changes[c.random.IntN(len(changes))](c)
	})
}

// programSteps are what programs typically do between two draws.
var programSteps = []struct {
	name string
	step func(c *testCanvas, i int)
}{
	{"nothing", func(*testCanvas, int) {}},
	{"glUniform", func(c *testCanvas, i int) {
		c.Uniform4f(c.programs.executable.UniformLocation("tint"), float32(i), 0, 0, 1)
	}},
	{"glTranslate", func(c *testCanvas, _ int) { c.Translate(0, 0, 0) }},
	{"glBindTexture", func(c *testCanvas, i int) { c.BindTexture(enum.TEXTURE_2D, uint32(1+i%2)) }},
	{"glUseProgram", func(c *testCanvas, i int) { c.UseProgram(uint32(1 + i%2)) }},
	{"glUseProgram0", func(c *testCanvas, i int) { c.UseProgram(uint32(i % 2)) }},
}

// smallDraws returns a function that draws a frame of tiny triangles, with a step before each.
func smallDraws(t testing.TB, count int, step func(*testCanvas, int)) func() {
	c := newProgramCanvas(t, 1)
	return func() {
		c.UseProgram(1)
		for i := range count {
			step(c, i)
			c.Rect(0, 0, .001, .001)
			c.flushVertices()
		}
		c.scene.Finish()
	}
}

func TestDrawsWithProgramsAllocateNothing(t *testing.T) {
	for _, test := range programSteps {
		frame := smallDraws(t, 10, test.step)
		for range 3 { // until every kernel is compiled and every pool filled
			frame()
		}
		if n := testing.AllocsPerRun(10, frame); n != 0 {
			t.Errorf("with %s a frame allocates %v times", test.name, n)
		}
	}
}

func BenchmarkDrawAfter(b *testing.B) {
	const draws = 1000
	for _, test := range programSteps {
		b.Run(test.name, func(b *testing.B) {
			frame := smallDraws(b, draws, test.step)
			frame()
			for b.Loop() {
				frame()
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*draws), "ns/draw")
		})
	}
}
