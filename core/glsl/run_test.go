package glsl

import (
	"cmp"
	"math"
	"strings"
	"testing"
	"unsafe"

	"glint/core/fixed"
	"glint/core/glsl/dialect"
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/program"
	"glint/core/shader"
)

// A grid holds a vec4 for each of two rows of invocations, component by component.
type grid [4][2][gridWidth]float32

const gridWidth = ir.MaxLanes

func mustCompile(t testing.TB, kind shader.Stage, text string) *Shader {
	t.Helper()
	compiled, log := Compile(kind, text, dialect.Full)
	if compiled == nil {
		t.Fatalf("%s\n%s", log, text)
	}
	return compiled
}

func mustLink(t testing.TB, shaders ...*Shader) *Program {
	t.Helper()
	p, err := Link(shaders, Bindings{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

type kernelArgs struct {
	in, out  grid
	uniforms uintptr
}

// build returns a kernel that runs a program of one stage on a grid. The input is gl_Vertex or
// gl_FragCoord, and the output gl_Position or gl_FragColor. A staged kernel works from a queue, as a draw's do.
func build(p *Program, staged bool) *ir.Program {
	var fields kernelArgs
	const rowSize, componentSize = 4 * gridWidth, 8 * gridWidth
	b := ir.NewBuilder("test")
	uniforms := b.Args().Pointer(unsafe.Offsetof(fields.uniforms))
	shade := func(at ir.Scalar) {
		span := ir.Rows(at, at.Plus(rowSize), 4)
		var in, out ir.Vec4
		for i := range in {
			in[i] = span.Load(uintptr(i*componentSize), 4).AsFloat()
		}
		if stage := p.Stages[shader.GeometryStage]; stage != nil {
			out = emissions(stage, uniforms, in)
		} else if stage := p.Stages[shader.VertexStage]; stage != nil {
			v := &shader.Vertex{B: b, Uniforms: uniforms, ID: b.Lane, Instance: b.Lane}
			stage.Build(&program.Invocation{Vertex: v, Attribute: func(fixed.Attrib) ir.Vec4 { return in }})
			out = v.Position
		} else {
			f := &shader.Fragment{B: b, Uniforms: uniforms, Live: b.Bool(true), Coord: in}
			p.Stages[shader.FragmentStage].Build(&program.Invocation{Fragment: f})
			out = f.Colors[0].Vec4()
		}
		for i, x := range out {
			span.Store(unsafe.Offsetof(fields.out)+uintptr(i*componentSize), 4, cmp.Or(x, in[i]).Bits())
		}
	}
	eachBlock := func(visit func(at ir.Scalar)) { b.For(b.Args(), b.Args().Plus(rowSize), b.Lanes().Times(2), visit) }
	if !staged {
		eachBlock(shade)
		return b.Finish()
	}
	queue := b.NewQueue(gridWidth)
	var queued func() ir.Scalar
	eachBlock(func(at ir.Scalar) {
		queued = ir.Enqueue(queue, at)
		queue.Commit(b.Bool(true))
	})
	queue.Drain(func() { shade(queued()) })
	return b.Finish()
}

// emissions runs a geometry stage on a point, and returns a digest of each component of the positions that it emits.
// The end of a primitive counts as the position (1, 1, 1, 1).
func emissions(stage *program.Stage, uniforms ir.Scalar, point ir.Vec4) (out ir.Vec4) {
	b := uniforms.Builder()
	var digests [4]ir.Var[ir.Int]
	for i := range digests {
		digests[i] = ir.NewVar(b.Int(0))
	}
	record := func(position ir.Vec4, lanes ir.Mask) {
		for i, d := range digests {
			d.Set(ir.Select(lanes, d.Get().Times(digestFactor).Add(position[i].TruncToInt()).Plus(1).Field(0, digestBits), d.Get()))
		}
	}
	stage.Build(&program.Invocation{
		Geometry: &shader.Geometry{
			B: b, Uniforms: uniforms, Input: func(_, word int) ir.Float { return point[word%len(point)] }, PrimitiveID: b.Lane,
			EndPrimitive: func(lanes ir.Mask) { record(b.Vec4(1, 1, 1, 1), lanes) },
		},
		Emit: func(vertex *shader.Outputs, _ ir.Vec4, lanes ir.Mask) { record(cmp.Or(vertex.Position, point), lanes) },
	})
	for i, d := range digests {
		out[i] = d.Get().ToFloat()
	}
	return out
}

const digestFactor, digestBits = 31, 20

// run runs a program on every back end, which must agree. All but the first run it in stages. Each word of
// a uniform buffer holds its own index, as a float.
func run(t *testing.T, p *Program, in grid) (out grid) {
	t.Helper()
	block, err := mem.Alloc(4*len(p.DefaultBlock) + 4)
	if err != nil {
		t.Fatal(err)
	}
	defer block.Release()
	copy(mem.Slice[uint32](block.Addr(), len(p.DefaultBlock)), p.DefaultBlock)
	for _, buffer := range p.UniformBuffers {
		contents, err := mem.Alloc(buffer.Size)
		if err != nil {
			t.Fatal(err)
		}
		defer contents.Release()
		for i := range buffer.Size / program.WordSize {
			*mem.At[float32](contents.Addr() + program.At(i)) = float32(i)
		}
		*mem.At[uintptr](block.Addr() + program.At(buffer.Address)) = contents.Addr()
	}
	var scratch jit.Scratch
	defer scratch.Release()
	for i, backend := range jit.Backends() {
		if err := jit.SetBackend(backend); err != nil {
			t.Fatal(err)
		}
		args := &kernelArgs{in: in, uniforms: block.Addr()}
		jit.Run(jit.Compile(build(p, i > 0)), args, &scratch)
		if i > 0 && args.out != out {
			t.Errorf("%s gives\n%v, but %s gives\n%v", backend, args.out, jit.Backends()[i-1], out)
		}
		out = args.out
	}
	return out
}

// each calls visit with the row and the column of each invocation, and its number.
func each(visit func(row, column, n int)) {
	for n := range 2 * gridWidth {
		visit(n/gridWidth, n%gridWidth, n)
	}
}

// evaluate returns "float f(float x)", which the text defines, for x = input(0), input(1) and so on.
// The text is GLSL 1.20 unless it says otherwise.
func evaluate(t *testing.T, text string, input func(n int) float64) (results []float64) {
	t.Helper()
	var in grid
	each(func(row, column, n int) { in[0][row][column] = float32(input(n)) })
	if !strings.HasPrefix(text, "#version") {
		text = "#version 120\n" + text
	}
	text += "\nvoid main() { gl_Position = vec4(f(gl_Vertex.x)); }"
	out := run(t, mustLink(t, mustCompile(t, shader.VertexStage, text)), in)
	each(func(row, column, _ int) { results = append(results, float64(out[0][row][column])) })
	return results
}

// expect checks f, which the text defines, against a function in Go.
func expect(t *testing.T, text string, input func(n int) float64, want func(x float64) float64) {
	t.Helper()
	const tolerance = 1e-5
	for n, got := range evaluate(t, text, input) {
		x := float64(float32(input(n)))
		if !(math.Abs(got-want(x)) <= tolerance*max(1, math.Abs(want(x)))) {
			t.Errorf("f(%v) = %v, want %v, for\n%s", x, got, want(x), text)
			return
		}
	}
}

func counting(n int) float64 { return float64(n) }

func between(low, high float64) func(n int) float64 {
	return func(n int) float64 { return low + (high-low)*float64(n)/(2*gridWidth-1) }
}
