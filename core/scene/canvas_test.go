package scene

import (
	"image"
	"testing"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/shader"
)

// A canvas is a scene with a float colour buffer that adds up what is drawn, so that a test can tell
// how often each sample was hit.
type canvas struct {
	*Scene
	State
	t      *testing.T
	target fragment.Target
}

// A testVertex is in clip coordinates.
type testVertex struct{ position, color [4]float32 }

func newCanvas(t *testing.T, width, height, samples int) *canvas {
	c := &canvas{Scene: NewScene(), t: t, target: fragment.Target{Width: width, Height: height, Multisample: samples > 1}}
	newImage := func(layout pixel.Layout) pixel.Image {
		m, err := pixel.NewImage(width, height, samples, layout)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(m.Block.Release)
		return m
	}
	c.target.Color[0], c.target.Depth = newImage(pixel.RGBA32F), newImage(pixel.Depth24Stencil8)
	c.target.Stencil = c.target.Depth
	c.SetTarget(&c.target)
	t.Cleanup(c.Release)
	whole, add := image.Rect(0, 0, width, height), fragment.BlendFunc{Equation: enum.FUNC_ADD, Src: enum.ONE, Dst: enum.ONE}
	c.State = State{
		VertexShader: shader.NewVertexShader("test", func(v *shader.Vertex) {
			v.Position, v.Varyings[shader.Color0], v.Varyings[shader.BackColor0] = v.Attribute(0), v.Attribute(1), v.Attribute(1).Map(ir.Float.Neg)
		}),
		FragmentShader: shader.NewFragmentShader("test", func(f *shader.Fragment) { f.Colors[0] = f.Color(shader.Color0) }),
		Primitives: geometry.Primitives{
			Viewport: whole, Scissor: whole, Far: 1, PointSize: 1, LineWidth: 1, Multisample: true,
			Faces: [2]geometry.Face{{Mode: enum.FILL}, {Mode: enum.FILL}},
		},
		Ops: fragment.Ops{ColorMask: fragment.AllColors, Blend: fragment.Blend{RGB: add, Alpha: add}},
	}
	return c
}

// window returns a white vertex at window coordinates. It is exact if the size is a power of two.
func (c *canvas) window(x, y float32) testVertex {
	return testVertex{[4]float32{x/float32(c.target.Width)*2 - 1, y/float32(c.target.Height)*2 - 1, 0, 1}, [4]float32{1, 1, 1, 1}}
}

func (c *canvas) draw(mode enum.Enum, vertices ...testVertex) {
	size := mem.SizeOf[testVertex]()
	block, err := mem.Alloc(len(vertices) * size)
	if err != nil {
		c.t.Fatal(err)
	}
	defer block.Release()
	copy(mem.Slice[testVertex](block.Addr(), len(vertices)), vertices)
	c.Changed = AllChanged
	c.Draw(&c.State, &geometry.Draw{
		Arrays: []geometry.Array{{Layout: pixel.RGBA32F, Addr: block.Addr(), Stride: size, Block: nil}, {Layout: pixel.RGBA32F, Addr: block.Addr() + 16, Stride: size, Block: block}},
		Runs:   []geometry.Run{{Mode: mode, Count: len(vertices)}},
	})
}

func (c *canvas) clear() {
	c.Clear(&Clear{Rect: c.bounds(), ColorMask: fragment.AllColors, Depth: 1, DepthMask: true, StencilMask: 255})
}

func (c *canvas) sample(x, y, sample int) [4]float32 {
	c.Finish()
	return *mem.At[[4]float32](c.target.Color[0].At(x, y, sample))
}

// expectHits checks how often each sample was drawn in white.
func (c *canvas) expectHits(what string, want func(x, y, sample int) float32) {
	c.t.Helper()
	for s := range c.target.Color[0].Depth {
		for y := range c.target.Height {
			for x := range c.target.Width {
				if got := c.sample(x, y, s)[0]; got != want(x, y, s) {
					c.t.Fatalf("%s: sample %d of (%d, %d) has %v, want %v", what, s, x, y, got, want(x, y, s))
				}
			}
		}
	}
}

func count(hit bool) float32 {
	if hit {
		return 1
	}
	return 0
}

func once(int, int, int) float32 { return 1 }
