package gl

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"glint/core/enum"
	"glint/core/mem"
)

const testSize = 32

// A testCanvas is a context that draws to a framebuffer object, with two textures of noise.
type testCanvas struct {
	*Context
	random *rand.Rand
	pixels *mem.Block
}

func newTestCanvas(t testing.TB, seed uint64) *testCanvas {
	pixels, err := mem.Alloc(4 * testSize * testSize)
	if err != nil {
		t.Fatal(err)
	}
	c := &testCanvas{NewContext(DefaultProfile(), nil), rand.New(rand.NewPCG(seed, 0)), pixels}
	t.Cleanup(func() {
		c.Destroy()
		pixels.Release()
	})
	c.BindFramebufferEXT(enum.FRAMEBUFFER, 1)
	for i, buffer := range [][2]Enum{{enum.COLOR_ATTACHMENT0, enum.RGBA8}, {enum.DEPTH_STENCIL_ATTACHMENT, enum.DEPTH24_STENCIL8}} {
		name := uint32(i + 1)
		c.BindRenderbufferEXT(enum.RENDERBUFFER, name)
		c.RenderbufferStorage(enum.RENDERBUFFER, buffer[1], testSize, testSize)
		c.FramebufferRenderbuffer(enum.FRAMEBUFFER, buffer[0], enum.RENDERBUFFER, name)
		for j := range pixels.Bytes() {
			pixels.Bytes()[j] = byte(c.random.Uint32())
		}
		c.BindTexture(enum.TEXTURE_2D, name)
		c.TexImage2D(enum.TEXTURE_2D, 0, enum.RGBA-int32(i), 4, 4, 0, enum.RGBA, enum.UNSIGNED_BYTE, Pointer(pixels.Addr()))
		c.TexParameter(enum.TEXTURE_2D, enum.TEXTURE_MIN_FILTER, Params{values: [4]float64{enum.LINEAR}})
	}
	c.Viewport(0, 0, testSize, testSize)
	if err := c.Clear(enum.COLOR_BUFFER_BIT | enum.DEPTH_BUFFER_BIT | enum.STENCIL_BUFFER_BIT); err != nil {
		t.Fatal(err)
	}
	return c
}

func (c *testCanvas) read() []byte {
	c.flushVertices()
	c.ReadPixels(0, 0, testSize, testSize, enum.RGBA, enum.UNSIGNED_BYTE, Pointer(c.pixels.Addr()))
	return c.pixels.Bytes()
}

func (c *testCanvas) pick(choices ...Enum) Enum { return choices[c.random.IntN(len(choices))] }
func (c *testCanvas) unit() float32             { return c.random.Float32() }
func (c *testCanvas) signed() float32           { return 2*c.unit() - 1 }

func (c *testCanvas) symbol(choices ...Enum) Params {
	return Params{values: [4]float64{float64(c.pick(choices...))}}
}

func (c *testCanvas) vector() Params {
	return Params{values: [4]float64{c.random.Float64(), c.random.Float64(), c.random.Float64(), 1}, vector: true}
}

func (c *testCanvas) anyCapability() Enum {
	return c.pick(enum.LIGHTING, enum.LIGHT0, enum.LIGHT1, enum.COLOR_MATERIAL, enum.NORMALIZE, enum.RESCALE_NORMAL,
		enum.TEXTURE_2D, enum.TEXTURE_2D, enum.TEXTURE_GEN_S, enum.TEXTURE_GEN_Q, enum.FOG, enum.COLOR_SUM, enum.BLEND,
		enum.ALPHA_TEST, enum.DEPTH_TEST, enum.CULL_FACE, enum.CLIP_PLANE1, enum.POINT_SPRITE, enum.LINE_STIPPLE)
}

// stateChanges each set some state at random.
var stateChanges = []func(c *testCanvas) error{
	func(c *testCanvas) error { return c.Enable(c.anyCapability()) },
	func(c *testCanvas) error { return c.Enable(c.anyCapability()) },
	func(c *testCanvas) error { return c.Disable(c.anyCapability()) },
	func(c *testCanvas) error { return c.PushAttrib(c.random.Uint32()) },
	func(c *testCanvas) error { return c.PopAttrib() },
	func(c *testCanvas) error { return c.MatrixMode(c.pick(enum.MODELVIEW, enum.PROJECTION, enum.TEXTURE)) },
	func(c *testCanvas) error { return c.Rotate(90*c.unit(), c.unit(), c.unit(), 1) },
	func(c *testCanvas) error { return c.multMatrix(matrix{{1, 3: c.unit() / 4}, {1: .9}, {2: .8}, {3: 1}}) },
	func(c *testCanvas) error { return c.LoadIdentity() },
	func(c *testCanvas) error { return c.ClipPlane(enum.CLIP_PLANE1, c.vector().values) },
	func(c *testCanvas) error { return c.ActiveTexture(c.pick(enum.TEXTURE0, enum.TEXTURE0, enum.TEXTURE3)) },
	func(c *testCanvas) error { return c.BindTexture(enum.TEXTURE_2D, uint32(c.pick(1, 2))) },
	func(c *testCanvas) error {
		return c.TexEnv(enum.TEXTURE_ENV, enum.TEXTURE_ENV_MODE, c.symbol(envModes.Names(c.profile)...))
	},
	func(c *testCanvas) error { return c.TexEnv(enum.TEXTURE_ENV, enum.TEXTURE_ENV_COLOR, c.vector()) },
	func(c *testCanvas) error { return c.TexEnv(enum.POINT_SPRITE, enum.COORD_REPLACE, c.symbol(0, 1)) },
	func(c *testCanvas) error { return c.TexGen(c.pick(enum.S, enum.Q), enum.EYE_PLANE, c.vector()) },
	func(c *testCanvas) error {
		return c.Light(enum.LIGHT1, c.pick(enum.POSITION, enum.SPECULAR), c.vector())
	},
	func(c *testCanvas) error { return c.LightModel(enum.LIGHT_MODEL_TWO_SIDE, c.symbol(0, 1)) },
	func(c *testCanvas) error { return c.ColorMaterial(enum.FRONT, c.pick(enum.DIFFUSE, enum.SPECULAR)) },
	func(c *testCanvas) error { return c.ShadeModel(c.pick(enum.FLAT, enum.SMOOTH)) },
	func(c *testCanvas) error { return c.Fog(enum.FOG_COLOR, c.vector()) },
	func(c *testCanvas) error {
		return c.Fog(enum.FOG_COORD_SRC, c.symbol(enum.FOG_COORD, enum.FRAGMENT_DEPTH))
	},
	func(c *testCanvas) error { return c.PointSize(1 + 9*c.unit()) },
	func(c *testCanvas) error { return c.PointParameter(enum.POINT_DISTANCE_ATTENUATION, c.vector()) },
	func(c *testCanvas) error { return c.LineStipple(1, uint16(c.random.Uint32())) },
	func(c *testCanvas) error { return c.PolygonMode(enum.FRONT, c.pick(enum.FILL, enum.LINE)) },
	func(c *testCanvas) error { return c.AlphaFunc(enum.GREATER, c.unit()) },
	func(c *testCanvas) error {
		return c.BlendFunc(enum.SRC_ALPHA, c.pick(enum.ONE, enum.ONE_MINUS_SRC_ALPHA))
	},
	func(c *testCanvas) error { return c.DepthRange(c.random.Float64(), c.random.Float64()) },
	func(c *testCanvas) error { return c.RasterPos(0, 0, 0, 1) },
}

// vertexChanges each set something that may change between glBegin and glEnd.
var vertexChanges = []func(c *testCanvas){
	func(c *testCanvas) { c.Color(c.unit(), c.unit(), c.unit(), c.unit()) },
	func(c *testCanvas) { c.SecondaryColor(c.unit(), 0, 0) },
	func(c *testCanvas) { c.Normal(c.signed(), c.signed(), 1) },
	func(c *testCanvas) { c.TexCoord(c.unit(), c.unit(), 0, float32(c.pick(1, 1, 2))) },
	func(c *testCanvas) { c.FogCoord(c.unit()) },
	func(c *testCanvas) { c.EdgeFlag(c.unit() < .7) },
	func(c *testCanvas) { c.Material(enum.FRONT_AND_BACK, c.pick(enum.EMISSION, enum.SPECULAR), c.vector()) },
	func(c *testCanvas) { c.Material(enum.FRONT_AND_BACK, enum.SPECULAR, Params{vector: true}) },
}

func (c *testCanvas) changeState() {
	c.flushVertices()
	stateChanges[c.random.IntN(len(stateChanges))](c)
}

func (c *testCanvas) drawPair() {
	c.Begin(Enum(c.random.IntN(enum.POLYGON + 1)))
	for range c.random.IntN(8) {
		if i := c.random.IntN(2 * len(vertexChanges)); i < len(vertexChanges) {
			vertexChanges[i](c)
		}
		c.Vertex(c.signed(), c.signed(), c.signed()/2, 1)
	}
	c.End()
}

func TestDirtyBitsAndMergingChangeNoPixel(t *testing.T) {
	compareLazyWithEager(t, newTestCanvas, (*testCanvas).changeState)
}

// compareLazyWithEager checks that a context draws what one does that validates everything for each primitive.
func compareLazyWithEager(t *testing.T, newCanvas func(testing.TB, uint64) *testCanvas, change func(*testCanvas)) {
	for seed := range uint64(4) {
		lazy, eager := newCanvas(t, seed), newCanvas(t, seed)
		before, changes := bytes.Clone(lazy.read()), 0
		for step := range 200 {
			change(lazy)
			change(eager)
			for range 2 {
				lazy.drawPair()
				eager.dirty = dirtyAll
				eager.drawPair()
				eager.flushVertices()
			}
			if !bytes.Equal(lazy.read(), eager.read()) {
				t.Fatalf("seed %d: the pictures differ after step %d", seed, step)
			}
			changes += boolToInt(!bytes.Equal(before, lazy.pixels.Bytes()))
			copy(before, lazy.pixels.Bytes())
		}
		if changes < 20 {
			t.Errorf("seed %d: only %d steps drew anything", seed, changes)
		}
	}
}

func TestASteadyFrameAllocatesNothing(t *testing.T) {
	c := newTestCanvas(t, 1)
	source := rand.NewPCG(0, 0)
	c.random = rand.New(source)
	sparse, err := mem.Alloc(256 * 8) // indices that lie far apart, and their vertices
	if err != nil {
		t.Fatal(err)
	}
	defer sparse.Release()
	sparse.Bytes()[1] = 255
	frame := func() {
		source.Seed(1, 2)
		c.PushAttrib(enum.ALL_ATTRIB_BITS)
		c.PushMatrix()
		c.Enable(enum.LIGHTING)
		c.Enable(enum.TEXTURE_2D)
		for range 20 {
			c.BindTexture(enum.TEXTURE_2D, uint32(c.pick(1, 2)))
			c.Rotate(10, 0, 0, 1)
			c.RasterPos(0, 0, 0, 1)
			c.drawPair()
			c.flushVertices()
		}
		c.EnableClientState(enum.VERTEX_ARRAY)
		c.VertexPointer(2, enum.FLOAT, 0, Pointer(sparse.Addr()))
		c.DrawElements(enum.TRIANGLES, 3, enum.UNSIGNED_BYTE, Pointer(sparse.Addr()))
		c.DisableClientState(enum.VERTEX_ARRAY)
		c.PopMatrix()
		c.PopAttrib()
		c.scene.Finish()
	}
	for range 3 { // until every kernel is compiled and every pool filled
		frame()
	}
	if n := testing.AllocsPerRun(10, frame); n != 0 {
		t.Errorf("a frame allocates %v times", n)
	}
}
