package scene

import (
	"math"
	"math/rand/v2"
	"testing"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/ir"
	"glint/core/pixel"
	"glint/core/shader"
)

// show makes a canvas draw a varying, which is each vertex's colour. Red and green are what two makes of it, blue
// is its first component interpolated smoothly, and alpha is 1 wherever a fragment is.
func show(c *canvas, v shader.Varying, two func(ir.Vec4) (red, green ir.Float)) {
	c.Ops.Blend = fragment.Blend{}
	c.VertexShader = shader.NewVertexShader("test", func(out *shader.Vertex) {
		out.Position, out.Varyings[v.Slot], out.Varyings[shader.TexCoord0] = out.Attribute(0), out.Attribute(1), out.Attribute(1)
	})
	c.FragmentShader = shader.NewFragmentShader("test", func(f *shader.Fragment) {
		red, green := two(f.Input(v))
		f.Colors[0] = pixel.FromFloats(ir.Vec4{red, green, f.Varying(shader.TexCoord0)[0], f.B.Float(1)})
	})
}

// halves takes the first component's bits apart, because a colour buffer does not keep every NaN as it is.
func halves(v ir.Vec4) (low, high ir.Float) {
	return v[0].Bits().Field(0, 16).ToFloat(), v[0].Bits().Shr(16).ToFloat()
}

func joinHalves(color [4]float32) uint32 { return uint32(color[0]) | uint32(color[1])<<16 }

// eachFragment calls f for each pixel whose first sample was drawn.
func eachFragment(c *canvas, f func(x, y int, color [4]float32)) {
	for y := range c.target.Height {
		for x := range c.target.Width {
			if color := c.sample(x, y, 0); color[3] != 0 {
				f(x, y, color)
			}
		}
	}
}

// wildVertex returns one that is often outside the view volume, and sometimes behind the eye.
func wildVertex(r *rand.Rand) (v testVertex) {
	for i := range v.position {
		v.position[i] = float32(r.NormFloat64())
	}
	v.position[3]++
	return v
}

// awkwardBits would not survive arithmetic: as floats they are -0, denormal, infinite, and NaNs of both kinds.
var awkwardBits = []uint32{0, 1 << 31, 1, 0x7f800000, 0x7f800001, 0xffffffff}

func TestFlatVaryingsAreTheProvokingVertexsBits(t *testing.T) {
	// Each is one primitive, with its provoking vertex (GL 2.1, table 2.12).
	primitives := []struct {
		mode             enum.Enum
		count, provoking int
	}{{enum.POINTS, 1, 0}, {enum.LINES, 2, 1}, {enum.TRIANGLES, 3, 2}, {enum.QUADS, 4, 3}, {enum.QUAD_STRIP, 4, 3}, {enum.POLYGON, 5, 0}}
	for _, row := range []shader.Varying{
		{Slot: shader.Generic0, Interpolation: shader.Flat},
		{Slot: shader.MaxSlots - 1, Kind: shader.Int},
	} {
		c, r, fragments := newCanvas(t, 32, 32, 1), rand.New(rand.NewPCG(6, 1)), 0
		show(c, row, halves)
		for trial := range 300 {
			p := primitives[trial%len(primitives)]
			c.Primitives.Faces[1].Mode = []enum.Enum{enum.FILL, enum.LINE, enum.POINT}[r.IntN(3)]
			vertices, first := make([]testVertex, p.count), r.IntN(len(awkwardBits))
			for i := range vertices {
				vertices[i] = wildVertex(r)
				vertices[i].color[0] = math.Float32frombits(awkwardBits[(first+i)%len(awkwardBits)])
			}
			c.clear()
			c.draw(p.mode, vertices...)
			eachFragment(c, func(x, y int, color [4]float32) {
				fragments++
				if got, want := joinHalves(color), math.Float32bits(vertices[p.provoking].color[0]); got != want {
					t.Fatalf("%+v in mode %d: (%d, %d) has %#x, want %#x", row, p.mode, x, y, got, want)
				}
			})
		}
		if fragments < 10_000 {
			t.Errorf("only %d fragments were drawn", fragments)
		}
	}
}

// As floats the two values are equal, but the strip's triangles must not become one box.
func TestARectanglesTrianglesKeepTheirOwnFlatValues(t *testing.T) {
	c := newCanvas(t, 16, 16, 1)
	show(c, shader.Varying{Slot: shader.Generic0, Kind: shader.Uint}, halves)
	strip := []testVertex{c.window(0, 0), c.window(16, 0), c.window(0, 16), c.window(16, 16)}
	for i, bits := range []uint32{0, 0, 0, 1 << 31} {
		strip[i].color[0] = math.Float32frombits(bits)
	}
	c.draw(enum.TRIANGLE_STRIP, strip...)
	if first, second := joinHalves(c.sample(2, 2, 0)), joinHalves(c.sample(13, 13, 0)); first != 0 || second != 1<<31 {
		t.Errorf("the triangles have %#x and %#x, want 0 and 0x80000000", first, second)
	}
}

// If each vertex's value is its own window position, then without perspective so is each fragment's, however the
// primitive is clipped (GL 3.3, 2.22.1 and 3.6.1).
func TestVaryingsWithoutPerspectiveAreLinearInTheWindow(t *testing.T) {
	const size = 32
	// A line's fragment has the value of a point on the line that is near it.
	for _, test := range []struct {
		mode      enum.Enum
		samples   int
		tolerance float64 // in pixels
	}{{enum.TRIANGLES, 1, 0.05}, {enum.TRIANGLES, fragment.Samples, 0.05}, {enum.LINES, 1, 0.55}, {enum.LINES, fragment.Samples, 1}} {
		c, r, perspective := newCanvas(t, size, size, test.samples), rand.New(rand.NewPCG(6, 2)), 0
		show(c, shader.Varying{Slot: shader.Generic0 + 17, Interpolation: shader.NoPerspective}, func(v ir.Vec4) (x, y ir.Float) { return v[0], v[1] })
		for range 200 {
			vertices := []testVertex{wildVertex(r), wildVertex(r), wildVertex(r)}
			for i := range vertices {
				v := &vertices[i]
				v.position[2] = v.position[3] - 0.5 // the near plane is at w = 0.25
				v.color[0], v.color[1] = (v.position[0]/v.position[3]+1)*size/2, (v.position[1]/v.position[3]+1)*size/2
			}
			c.clear()
			c.draw(test.mode, vertices...)
			eachFragment(c, func(x, y int, color [4]float32) {
				miss := max(math.Abs(float64(color[0])-float64(x)-0.5), math.Abs(float64(color[1])-float64(y)-0.5))
				if !(miss <= test.tolerance) {
					t.Fatalf("%+v of %v: (%d, %d) has %v", test, vertices, x, y, color[:2])
				}
				if math.Abs(float64(color[2]-color[0])) > 2 {
					perspective++
				}
			})
		}
		if perspective < 200 {
			t.Errorf("%+v: perspective made a difference to only %d fragments", test, perspective)
		}
	}
}
