package glsl

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"glint/core/shader"
)

// A generator writes random programs on ints twice over: as GLSL, and as Go closures.
type generator struct {
	*rand.Rand
	derivatives bool // the text also takes derivatives, which the closures leave out
	emits       bool // it is a geometry shader
	functions   []statement
	counters    int // of the loops around the code being generated
	switches    int // likewise
}

// A machine is the state of one invocation.
type machine struct {
	v        [4]int32
	small    [3]int32
	large    [40]int32
	counters []int32
	digests  [4]int32 // as emissions computes them
}

type exit int

const (
	goesOn exit = iota
	continues
	breaks
	returns
)

type expression struct {
	text string
	run  func(*machine) int32
}

type statement struct {
	text string
	run  func(*machine) exit
}

// cell returns a variable or an element. An index out of range means the last element.
func (g *generator) cell() (string, func(*machine) *int32) {
	n := g.IntN(4)
	at := func(m *machine, array []int32) *int32 { return &array[min(uint32(m.v[n]), uint32(len(array)-1))] }
	switch g.IntN(8) {
	case 0:
		return fmt.Sprintf("small[v%d]", n), func(m *machine) *int32 { return at(m, m.small[:]) }
	case 1:
		return fmt.Sprintf("large[v%d]", n), func(m *machine) *int32 { return at(m, m.large[:]) }
	}
	return fmt.Sprintf("v%d", n), func(m *machine) *int32 { return &m.v[n] }
}

func (g *generator) expression(depth int) expression {
	switch choice := g.IntN(7); {
	case choice == 0:
		k := g.Int32N(9)
		return expression{fmt.Sprint(k), func(*machine) int32 { return k }}
	case choice == 1 && g.counters > 0:
		n := g.IntN(g.counters)
		back := g.counters - n
		return expression{fmt.Sprint("i", n), func(m *machine) int32 { return m.counters[len(m.counters)-back] }}
	case choice <= 3 || depth == 0:
		text, cell := g.cell()
		return expression{text, func(m *machine) int32 { return *cell(m) }}
	}
	x, y := g.expression(depth-1), g.expression(depth-1)
	op := randomOperators[g.IntN(len(randomOperators))]
	return expression{fmt.Sprintf(op.format, x.text, y.text), func(m *machine) int32 { return op.run(x.run(m), y.run(m)) }}
}

// randomOperators keep their results small, so that comparisons go both ways.
var randomOperators = []struct {
	format string
	run    func(x, y int32) int32
}{
	{"((%s + %s) / 3)", func(x, y int32) int32 { return (x + y) / 3 }},
	{"(%s - %s)", func(x, y int32) int32 { return x - y }},
	{"(%s ^ %s & 7)", func(x, y int32) int32 { return x ^ y&7 }},
	{"(%s >> %s)", func(x, y int32) int32 { return x >> (y & 31) }},
	{"int(uint(%s) %% (uint(%s) & 7u | 1u))", func(x, y int32) int32 { return int32(uint32(x) % uint32(y&7|1)) }},
}

func (g *generator) block(depth int) statement {
	var text strings.Builder
	list := make([]statement, 1+g.IntN(3))
	for i := range list {
		list[i] = g.statement(depth)
		text.WriteString(list[i].text + "\n")
	}
	if g.derivatives {
		text.WriteString("blur = dFdx(blur * blur + float(v0)) / 64.0 + dFdy(float(v1 - v2)); blur = clamp(blur, -9.0, 9.0);\n")
	}
	return statement{"{\n" + text.String() + "}", func(m *machine) exit {
		for _, s := range list {
			if e := s.run(m); e != goesOn {
				return e
			}
		}
		return goesOn
	}}
}

// emit returns a statement that emits a vertex or ends a primitive.
func (g *generator) emit() statement {
	text, ends := "{ gl_Position = vec4(ivec4(v0, v1, v2, v3) & 255); EmitVertex(); }", g.IntN(4) == 0
	if ends {
		text = "EndPrimitive();"
	}
	return statement{text, func(m *machine) exit {
		for i, x := range m.v {
			if ends {
				x = 1
			}
			m.digests[i] = (m.digests[i]*digestFactor + x&255 + 1) & (1<<digestBits - 1)
		}
		return goesOn
	}}
}

func (g *generator) statement(depth int) statement {
	if g.emits && g.IntN(5) == 0 {
		return g.emit()
	}
	switch choice := g.IntN(10); {
	case choice == 9 && depth > 0:
		return g.switchStatement(depth)
	case choice < 2 && depth > 0:
		return g.branch(g.block(depth-1), g.block(depth-1))
	case choice < 4 && depth > 0:
		return g.loop(depth)
	case choice < 6:
		return g.branch(g.jump(), statement{";", func(*machine) exit { return goesOn }})
	case choice == 6 && len(g.functions) > 0:
		n := g.IntN(len(g.functions))
		return statement{fmt.Sprintf("f%d();", n), func(m *machine) exit { g.functions[n].run(m); return goesOn }}
	}
	text, cell := g.cell()
	x := g.expression(2)
	return statement{fmt.Sprintf("%s += %s;", text, x.text), func(m *machine) exit { *cell(m) += x.run(m); return goesOn }}
}

func (g *generator) branch(then, otherwise statement) statement {
	x, y := g.expression(1), g.expression(1)
	return statement{fmt.Sprintf("if (%s < %s) %s else %s", x.text, y.text, then.text, otherwise.text), func(m *machine) exit {
		if x.run(m) < y.run(m) {
			return then.run(m)
		}
		return otherwise.run(m)
	}}
}

func (g *generator) jump() statement {
	e := returns
	if g.counters > 0 {
		e = []exit{continues, continues, breaks, breaks, returns}[g.IntN(5)]
	} else if g.switches > 0 && g.IntN(3) > 0 {
		e = breaks
	}
	return statement{[]string{continues: "continue;", breaks: "break;", returns: "return;"}[e], func(*machine) exit { return e }}
}

// switchStatement returns a switch whose cases may be empty or fall through, with a default anywhere or nowhere.
func (g *generator) switchStatement(depth int) statement {
	selector, labels := g.expression(1), g.Perm(5)[:2+g.IntN(3)]
	byDefault := g.IntN(len(labels) + 1)
	text := fmt.Sprintf("switch (%s %% 5) {\n", selector.text)
	cases := make([][]statement, len(labels))
	g.switches++
	for i, label := range labels {
		if i == byDefault {
			text += "default: "
		}
		text += fmt.Sprintf("case %d: ", label)
		for range g.IntN(3) {
			cases[i] = append(cases[i], g.statement(depth-1))
		}
		if g.IntN(2) == 0 {
			cases[i] = append(cases[i], g.jump())
		}
		for _, s := range cases[i] {
			text += s.text + "\n"
		}
	}
	g.switches--
	return statement{text + "; }", func(m *machine) exit {
		first := slices.Index(labels, int(selector.run(m)%5))
		if first < 0 {
			first = byDefault
		}
		for _, s := range slices.Concat(cases[first:]...) {
			if e := s.run(m); e == breaks {
				break
			} else if e != goesOn {
				return e
			}
		}
		return goesOn
	}}
}

// loop returns a loop whose iterations are known beforehand, or one that each invocation may end sooner.
func (g *generator) loop(depth int) statement {
	i, iterations, limit := fmt.Sprint("i", g.counters), 1+g.Int32N(7), expression{"9", func(*machine) int32 { return 9 }}
	if g.IntN(2) == 0 {
		limit = g.expression(1)
	}
	g.counters++
	body := g.block(depth - 1)
	g.counters--
	text := fmt.Sprintf("for (int %[1]s = 0; %[1]s < %d && %[1]s < %[3]s; %[1]s++) %[4]s", i, iterations, limit.text, body.text)
	return statement{text, func(m *machine) exit {
		for n := int32(0); n < iterations && n < limit.run(m); n++ {
			m.counters = append(m.counters, n)
			e := body.run(m)
			m.counters = m.counters[:len(m.counters)-1]
			if e == returns {
				return returns
			} else if e == breaks {
				break
			}
		}
		return goesOn
	}}
}

// program returns a shader whose main calls the last function, between an input and an output.
func (g *generator) program(input, output string) string {
	const functions, depth = 3, 3
	text := "#version 150 compatibility\nint v0, v1, v2, v3, small[3], large[40]; float blur;\n"
	for n := range functions {
		body := g.block(depth)
		g.functions, text = append(g.functions, body), text+fmt.Sprintf("void f%d() %s\n", n, body.text)
	}
	return text + fmt.Sprintf(`void main() {
		ivec4 given = ivec4(%s); v0 = given.x; v1 = given.y; v2 = given.z; v3 = given.w;
		f%d();
		%s = vec4(v0, v1, v2, v3) + blur;
	}`, input, functions-1, output)
}

func (g *generator) inputs() (in grid) {
	each(func(row, column, _ int) {
		for i := range in {
			in[i][row][column] = float32(g.IntN(12) - 2)
		}
	})
	return in
}

const randomPrograms = 25

// simulate runs the last function for each input, and returns one result of the machine.
func (g *generator) simulate(in grid, result func(*machine) [4]int32) (out grid) {
	each(func(row, column, _ int) {
		var m machine
		for i := range m.v {
			m.v[i] = int32(in[i][row][column])
		}
		g.functions[len(g.functions)-1].run(&m)
		for i, x := range result(&m) {
			out[i][row][column] = float32(x)
		}
	})
	return out
}

func TestRandomControlFlow(t *testing.T) {
	for seed := range uint64(randomPrograms) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 0))}
		text, in := g.program("gl_Vertex", "gl_Position"), g.inputs()
		want := g.simulate(in, func(m *machine) [4]int32 { return m.v })
		if got := run(t, mustLink(t, mustCompile(t, shader.VertexStage, text)), in); got != want {
			t.Fatalf("seed %d gives\n%v, want\n%v, for\n%s", seed, got, want, text)
		}
	}
}

func TestEachInvocationEmitsWhatItsControlFlowSays(t *testing.T) {
	vertex := mustCompile(t, shader.VertexStage, "void main() { gl_Position = gl_Vertex; }")
	for seed := range uint64(randomPrograms) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 2)), emits: true}
		text, in := g.program("gl_in[0].gl_Position", "gl_Position"), g.inputs()
		// A first vertex depends on all four inputs, so that they are passed in order. Being -1, it leaves the digests 0.
		text = strings.Replace(text, "ivec4 given", "gl_Position = gl_in[0].gl_Position * 0.0 - 1.0; EmitVertex(); ivec4 given", 1)
		text += "layout(points) in; layout(points, max_vertices = 256) out;"
		want := g.simulate(in, func(m *machine) [4]int32 { return m.digests })
		if got := run(t, mustLink(t, vertex, mustCompile(t, shader.GeometryStage, text)), in); got != want {
			t.Fatalf("seed %d gives\n%v, want\n%v, for\n%s", seed, got, want, text)
		}
	}
}

// The specification leaves derivatives in divergent code open, but they must come from the quad alone.
func TestQuadsDoNotAffectEachOther(t *testing.T) {
	for seed := range uint64(randomPrograms) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 1)), derivatives: true}
		text, mixed := g.program("gl_FragCoord", "gl_FragColor"), g.inputs()
		var alone, want grid
		p := mustLink(t, mustCompile(t, shader.FragmentStage, text))
		out := run(t, p, mixed)
		each(func(row, column, _ int) {
			for i := range alone {
				alone[i][row][column], want[i][row][column] = mixed[i][row][column%2], out[i][row][column%2]
			}
		})
		if got := run(t, p, alone); got != want || t.Failed() {
			t.Fatalf("seed %d gives\n%v for the first quad alone, but\n%v among others, for\n%s", seed, got, want, text)
		}
	}
}
