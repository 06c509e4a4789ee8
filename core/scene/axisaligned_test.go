package scene

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/mem"
)

// quadModes gives, for each mode that can make a quadrilateral, the order in which it takes the corners,
// and its triangles, each with the provoking corner last (GL 2.1, 2.6.1 and table 2.12).
var quadModes = []struct {
	mode             enum.Enum
	order, triangles []int
}{
	{enum.QUADS, []int{0, 1, 2, 3}, []int{0, 1, 3, 1, 2, 3}},
	{enum.QUAD_STRIP, []int{0, 1, 3, 2}, []int{0, 1, 2, 3, 0, 2}},
	{enum.POLYGON, []int{0, 1, 2, 3}, []int{1, 2, 0, 2, 3, 0}},
	{enum.TRIANGLE_FAN, []int{0, 1, 2, 3}, []int{0, 1, 2, 0, 2, 3}},
	{enum.TRIANGLE_STRIP, []int{0, 1, 3, 2}, []int{0, 1, 3, 3, 1, 2}},
}

// randomRectangle returns an axis-aligned rectangle with ramps of colour, which half the time is then spoilt
// in one way.
func randomRectangle(c *canvas, r *rand.Rand) []testVertex {
	at := func(size int) float32 { return float32(r.IntN(4*size+40)-20) / 4 }
	x, y := [2]float32{at(c.target.Width), at(c.target.Width)}, [2]float32{at(c.target.Height), at(c.target.Height)}
	z, ramp := r.Float32(), float32(r.IntN(2))
	var corners []testVertex
	for _, side := range [][2]int{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
		v := c.window(x[side[0]], y[side[1]])
		v.position[2], v.color[1], v.color[2] = z, ramp*float32(side[0]), ramp*float32(side[1])
		corners = append(corners, v)
	}
	switch v := &corners[r.IntN(4)]; r.IntN(8) {
	case 0:
		v.position[r.IntN(3)] += 1.0 / 16
	case 1:
		v.color[r.IntN(4)] += 0.5
	case 2:
		for i := range v.position {
			v.position[i] *= 2
		}
	case 3:
		corners[0], corners[1] = corners[1], corners[0]
	}
	first := r.IntN(4)
	return slices.Concat(corners[first:], corners[:first])
}

func countSolidRecords(c *canvas) (n int) {
	c.FinishVertices()
	for _, t := range c.pass.tiles.tiles {
		for chunk := range geometry.Chunks(t.heads) {
			for _, e := range chunk.Records() {
				n += int(e.High / geometry.Solid)
			}
		}
	}
	return n
}

func TestARectangleDrawsWhatItsTrianglesDo(t *testing.T) {
	r, boxes := rand.New(rand.NewPCG(4, 4)), map[enum.Enum]int{}
	for _, samples := range []int{1, fragment.Samples} {
		whole, halves := newCanvas(t, 2*geometry.TileWidth, 2*geometry.TileHeight, samples), newCanvas(t, 2*geometry.TileWidth, 2*geometry.TileHeight, samples)
		whole.Ops.DepthFunc, whole.Ops.DepthMask = enum.LEQUAL, true
		for trial := range 400 / samples {
			p, m, corners := &whole.Primitives, quadModes[trial%len(quadModes)], randomRectangle(whole, r)
			p.Flat, p.TwoSided, p.Multisample, p.FrontIsClockwise = r.IntN(2) == 0, r.IntN(2) == 0, r.IntN(2) == 0, r.IntN(2) == 0
			p.Faces[1].Culled, p.Scissor.Min.X = r.IntN(4) == 0, r.IntN(9)
			halves.State = whole.State
			draw := func(c *canvas, mode enum.Enum, order []int) {
				var vertices []testVertex
				for _, i := range order {
					vertices = append(vertices, corners[i])
				}
				c.clear()
				c.Finish()
				c.draw(mode, vertices...)
				boxes[mode] += countSolidRecords(c)
				c.Finish()
			}
			draw(whole, m.mode, m.order)
			draw(halves, enum.TRIANGLES, m.triangles)
			if !alike(whole, halves) {
				t.Fatalf("mode %d with %d samples and %+v: %v", m.mode, samples, *p, corners)
			}
		}
	}
	for _, m := range quadModes {
		if boxes[m.mode] < 10 {
			t.Errorf("mode %d made only %d boxes", m.mode, boxes[m.mode])
		}
	}
}

// alike reports whether two canvases hold the same colours and depths, but for rounding.
func alike(a, b *canvas) bool {
	colors := func(c *canvas) []float32 {
		return mem.Slice[float32](c.target.Color[0].Block.Addr(), c.target.Color[0].Block.Size()/4)
	}
	depths := func(c *canvas) []uint32 {
		return mem.Slice[uint32](c.target.Depth.Block.Addr(), c.target.Depth.Block.Size()/4)
	}
	return slices.EqualFunc(colors(a), colors(b), func(x, y float32) bool { return math.Abs(float64(x-y)) < 1e-4 }) &&
		slices.EqualFunc(depths(a), depths(b), func(x, y uint32) bool { return max(x, y)-min(x, y) < 1<<13 })
}
