package scene

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/jit"
	"glint/core/workers"
)

func TestTrianglesCoverTheSamplesInsideThem(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, samples := range []int{1, fragment.Samples} {
		c := newCanvas(t, 256, 64, samples)
		for range 60 {
			var p [3][2]float64
			var vs []testVertex
			reach, grid := []float64{8, 300, 4000}[r.IntN(3)], []float64{2, 8, 256}[r.IntN(3)]
			for i := range p {
				p[i] = [2]float64{128 + math.Round((r.Float64()-0.5)*reach*grid)/grid, 32 + math.Round((r.Float64()-0.5)*reach*grid)/grid}
				vs = append(vs, c.window(float32(p[i][0]), float32(p[i][1])))
			}
			c.clear()
			c.draw(enum.TRIANGLES, vs...)
			c.expectHits(fmt.Sprint(p), func(px, py, sample int) float32 {
				// Nudging the point right, and less so up, settles ties for left and bottom edges.
				x, y := float64(px)+0.5+1e-9, float64(py)+0.5
				if samples > 1 {
					x, y = x+float64(fragment.SamplePositions[sample][0])/geometry.Subpixels, y+float64(fragment.SamplePositions[sample][1])/geometry.Subpixels
				}
				crossings := 0
				for i, a := range p {
					if b := p[(i+1)%3]; a[1] <= y != (b[1] <= y) && x < a[0]+(y-a[1])/(b[1]-a[1])*(b[0]-a[0]) {
						crossings++
					}
				}
				return float32(crossings % 2)
			})
		}
	}
}

func TestClippedFansLeaveNoGapAndNoOverlap(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	c := newCanvas(t, 300, 70, fragment.Samples)
	for _, radius := range []float64{1e3, 3e4, 1e7} {
		fan := []testVertex{c.window(150.5, 35.5)}
		for i := range 40 {
			sin, cos := math.Sincos((float64(i) + r.Float64()/2) * math.Pi / 20)
			v := c.window(float32(radius*cos), float32(radius*sin))
			for j, w := 0, 0.5+r.Float32(); j < 4; j++ {
				v.position[j] *= w
			}
			fan = append(fan, v)
		}
		c.clear()
		c.draw(enum.TRIANGLE_FAN, append(fan, fan[1])...)
		c.expectHits(fmt.Sprint("radius ", radius), once)
	}
}

func TestLongRunsSurviveBeingSplitIntoBatches(t *testing.T) {
	const n = 4 * geometry.MaxBatchWeight
	c := newCanvas(t, 256, 8, 1)
	c.Primitives.Faces[1].Culled = true
	runs := map[enum.Enum][]testVertex{enum.TRIANGLE_FAN: {c.window(0, 8)}}
	for i := range n + 1 {
		x := float32(i) * 256 / n
		runs[enum.TRIANGLE_STRIP] = append(runs[enum.TRIANGLE_STRIP], c.window(x, 8), c.window(x, 0))
		runs[enum.TRIANGLE_FAN] = append(runs[enum.TRIANGLE_FAN], c.window(x, 0))
	}
	runs[enum.TRIANGLE_FAN] = append(runs[enum.TRIANGLE_FAN], c.window(256, 8))
	runs[enum.QUAD_STRIP], runs[enum.POLYGON] = runs[enum.TRIANGLE_STRIP], runs[enum.TRIANGLE_FAN]
	for strip := runs[enum.QUAD_STRIP]; len(strip) > 2; strip = strip[2:] {
		runs[enum.QUADS] = append(runs[enum.QUADS], strip[0], strip[1], strip[3], strip[2])
		runs[enum.TRIANGLES] = append(runs[enum.TRIANGLES], strip[0], strip[1], strip[2], strip[2], strip[1], strip[3])
	}
	for mode, vertices := range runs {
		c.clear()
		c.draw(mode, vertices...)
		c.expectHits(fmt.Sprint("mode ", uint32(mode)), once)
	}
}

func TestVaryingsFollowPerspectiveThroughTheNearPlane(t *testing.T) {
	// A floor one unit below the eye, from behind it to far ahead. Red is the distance ahead.
	c := newCanvas(t, 64, 64, 1)
	floor := func(x, ahead float32) testVertex {
		return testVertex{[4]float32{x, -1, ahead - 1, ahead}, [4]float32{ahead}}
	}
	c.draw(enum.QUADS, floor(-100, -5), floor(100, -5), floor(100, 100), floor(-100, 100))
	for y := range 30 {
		want := 1 / (1 - (float64(y)+0.5)/32)
		if got := float64(c.sample(20, y, 0)[0]); math.Abs(got-want) > want/500 {
			t.Errorf("row %d is %v ahead, want %v", y, got, want)
		}
	}
}

func TestPrimitivesThatAreNotFiniteDrawNothing(t *testing.T) {
	c := newCanvas(t, 32, 32, 1)
	for _, bad := range []float32{float32(math.NaN()), float32(math.Inf(1)), float32(math.Inf(-1))} {
		for component := range 3 {
			v := c.window(16, 16)
			v.position[component] = bad
			c.draw(enum.TRIANGLES, c.window(0, 0), c.window(32, 0), v)
			c.draw(enum.LINES, c.window(0, 0), v)
			c.draw(enum.POINTS, v)
		}
	}
	c.expectHits("after all of them", func(int, int, int) float32 { return 0 })
}

func TestFinishRectLeavesOtherTilesQueued(t *testing.T) {
	c := newCanvas(t, 2*geometry.TileWidth, 2*geometry.TileHeight, 1)
	c.Values.Counter = new(fragment.Counter)
	c.draw(enum.TRIANGLES, c.window(0, 0), c.window(1000, 0), c.window(0, 1000))
	c.finishRect(image.Rect(3, 3, 5, 4))
	if got := c.Values.Counter.Load(); got != geometry.TileWidth*geometry.TileHeight {
		t.Errorf("drew %d pixels, want one tile's %d", got, geometry.TileWidth*geometry.TileHeight)
	}
	c.expectHits("after Finish", once)
}

func drawRandomScene(c *canvas, r *rand.Rand) {
	flip := func() bool { return r.IntN(2) == 0 }
	pick := func(names ...enum.Enum) enum.Enum { return names[r.IntN(len(names))] }
	c.clear()
	for range 12 {
		p := &c.Primitives
		p.Flat, p.TwoSided, p.DepthClamp, p.Multisample, p.LineSmooth, p.PointSmooth, p.PolygonSmooth = flip(), flip(), flip(), flip(), flip(), flip(), flip()
		p.PointSize, p.LineWidth, p.StippleFactor, p.StippleBits = 9*r.Float32(), 4*r.Float32(), r.IntN(3), 0x3f5a
		p.Faces[1], p.OffsetFactor = geometry.Face{Offset: flip(), Mode: pick(enum.FILL, enum.LINE, enum.POINT)}, r.Float32()
		c.Ops.DepthFunc, c.Ops.DepthMask, c.Ops.AlphaFunc = pick(enum.LESS, enum.GEQUAL, 0), flip(), pick(enum.GREATER, 0)
		c.Ops.Blend.RGB.Src = pick(enum.SRC_ALPHA, enum.ONE)
		ops := fragment.StencilOps{Func: pick(enum.ALWAYS, enum.NOTEQUAL), Fail: enum.KEEP, DepthFail: pick(enum.KEEP, enum.INVERT), Pass: enum.INCR}
		c.Ops.Stencil, c.Values.Stencil = [2]fragment.StencilOps{ops, ops}, [2]fragment.StencilValues{{Ref: 2, Mask: 3, WriteMask: 255}, {Ref: 1, Mask: 1, WriteMask: 15}}
		vertices := make([]testVertex, r.IntN(20))
		for i := range vertices {
			for j := range 4 {
				vertices[i].position[j], vertices[i].color[j] = float32(r.NormFloat64()), r.Float32()
			}
			vertices[i].position[3]++
		}
		c.draw(enum.Enum(r.IntN(int(enum.POLYGON)+1)), vertices...)
	}
	c.Finish()
}

func TestEveryBackendAndThreadCountDrawsTheSameBytes(t *testing.T) {
	defer workers.SetThreads(workers.Threads())
	seeds := uint64(8)
	if testing.Short() {
		seeds = 2
	}
	for seed := range seeds {
		var want []byte
		for _, backend := range jit.Backends() {
			if err := jit.SetBackend(backend); err != nil {
				t.Fatal(err)
			}
			for _, threads := range []int{1, 4} {
				workers.SetThreads(threads)
				c := newCanvas(t, 203, 75, []int{1, fragment.Samples}[seed%2])
				drawRandomScene(c, rand.New(rand.NewPCG(seed, 3)))
				got := append(bytes.Clone(c.target.Color[0].Block.Bytes()), c.target.Depth.Block.Bytes()...)
				if want == nil {
					want = got
				} else if !bytes.Equal(got, want) {
					t.Fatalf("seed %d differs on %s with %d threads", seed, backend, threads)
				}
			}
		}
	}
}
