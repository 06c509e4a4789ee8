package glsl

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"glint/core/shader"
)

// This is the example in ARB_uniform_buffer_object, under "Standard Uniform Block Layout".
func TestStandardLayoutOfTheSpecificationsExample(t *testing.T) {
	p := mustLink(t, mustCompile(t, shader.VertexStage, `#version 140
		struct F { int d; bvec2 e; };
		struct O { uvec3 j; vec2 k; float l[2]; vec2 m; mat3 n[2]; };
		layout(std140) uniform Example { float a; vec2 b; vec3 c; F f; float g; float h[2]; mat2x3 i; O o[2]; };
		void main() {}`))
	var offsets []int
	for _, u := range p.Uniforms {
		offsets = append(offsets, u.ByteOffset)
	}
	want := []int{0, 8, 16, 32, 40, 48, 64, 96, 128, 144, 160, 192, 208, 304, 320, 336, 368, 384}
	if !slices.Equal(offsets, want) || p.UniformBuffers[0].Size != 480 {
		t.Errorf("the offsets are %v in %d bytes; want %v in 480", offsets, p.UniformBuffers[0].Size, want)
	}
}

// A shape is a type of floats, with its place under the rules of GL 3.3, 2.11.4. Distances are in words.
type shape struct {
	name            string
	alignment, size int
	// pick returns the selectors for one float, and its offset for a value of the int i.
	pick func() (string, func(i int) int)
}

type shapeGenerator struct {
	*rand.Rand
	rowMajor    bool
	definitions string
}

func alignTo(n, alignment int) int { return (n + alignment - 1) / alignment * alignment }

// indexed returns a shape whose subscript is a constant or i, which past the end means the last.
func (g *shapeGenerator) indexed(s shape, length, stride int, inner func() (string, func(int) int)) shape {
	s.pick = func() (string, func(int) int) {
		rest, offset := inner()
		if k := g.IntN(2 * length); k < length {
			return fmt.Sprintf("[%d]%s", k, rest), func(i int) int { return k*stride + offset(i) }
		}
		return "[i]" + rest, func(i int) int { return min(i, length-1)*stride + offset(i) }
	}
	return s
}

func (g *shapeGenerator) element(depth int) shape {
	scalar := shape{"float", 1, 1, func() (string, func(int) int) { return "", func(int) int { return 0 } }}
	columns, rows := 2+g.IntN(3), 2+g.IntN(3)
	switch choice := g.IntN(4); {
	case choice == 0:
		return scalar
	case choice == 1:
		return g.indexed(shape{name: fmt.Sprint("vec", rows), alignment: alignTo(rows, 2), size: rows}, rows, 1, scalar.pick)
	case choice == 2 && depth > 0:
		return g.structure(depth - 1)
	}
	matrix := shape{name: fmt.Sprintf("mat%dx%d", columns, rows), alignment: 4, size: 4 * columns}
	columnStride, rowStride := 4, 1
	if g.rowMajor {
		matrix.size, columnStride, rowStride = 4*rows, 1, 4
	}
	return g.indexed(matrix, columns, columnStride, g.indexed(shape{}, rows, rowStride, scalar.pick).pick)
}

func (g *shapeGenerator) structure(depth int) shape {
	fields, offsets, text, end := make([]shape, 1+g.IntN(4)), []int{}, "", 0
	for n := range fields {
		f := g.element(depth)
		if length, stride := 1+g.IntN(3), alignTo(f.size, 4); g.IntN(3) == 0 {
			f = g.indexed(shape{name: fmt.Sprintf("%s[%d]", f.name, length), alignment: 4, size: length * stride}, length, stride, f.pick)
		}
		fields[n], offsets, text = f, append(offsets, alignTo(end, f.alignment)), text+fmt.Sprintf("%s f%d; ", f.name, n)
		end = offsets[n] + f.size
	}
	name := fmt.Sprint("S", len(g.definitions))
	g.definitions += fmt.Sprintf("struct %s { %s};\n", name, text)
	return shape{name, 4, alignTo(end, 4), func() (string, func(int) int) {
		n := g.IntN(len(fields))
		rest, offset := fields[n].pick()
		return fmt.Sprintf(".f%d%s", n, rest), func(i int) int { return offsets[n] + offset(i) }
	}}
}

// Each float is read from the buffer by itself, and from a copy of the whole structure.
func TestRandomUniformBlocks(t *testing.T) {
	for seed := range uint64(2 * randomPrograms) {
		g := &shapeGenerator{Rand: rand.New(rand.NewPCG(seed, 3)), rowMajor: seed%2 == 1}
		s := g.structure(2)
		selectors, offset := s.pick()
		order := map[bool]string{false: "column_major", true: "row_major"}[g.rowMajor]
		text := fmt.Sprintf(`#version 150 compatibility
			%slayout(std140) uniform B { float first; layout(%s) %s s; } b[2];
			float f(float x) { int i = int(x); %[3]s copy = b[1].s; return b[1].s%[4]s == copy%[4]s ? copy%[4]s : -1.0; }`,
			g.definitions, order, s.name, selectors)
		expect(t, text, func(n int) float64 { return float64(n % 5) }, func(x float64) float64 { return float64(4 + offset(int(x))) })
	}
}
