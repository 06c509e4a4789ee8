package scene

import (
	"bytes"
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/workers"
)

func useThreads(t *testing.T, n int) {
	before := workers.Threads()
	workers.SetThreads(n)
	t.Cleanup(func() { workers.SetThreads(before) })
}

// confetti returns small triangles all over a canvas.
func confetti(c *canvas, r *rand.Rand, count int) (vertices []testVertex) {
	for range count {
		x, y := r.Float32()*float32(c.target.Width), r.Float32()*float32(c.target.Height)
		for range 3 {
			v := c.window(x+6*r.Float32(), y+6*r.Float32())
			v.position[2], v.color = r.Float32(), [4]float32{r.Float32(), r.Float32(), r.Float32(), r.Float32()}
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// Blending makes the picture depend on the order of the triangles. Finishing each small draw in turn
// leaves no order to choose.
func TestTilePassesKeepTheOrderOfDrawing(t *testing.T) {
	c := newCanvas(t, 3*geometry.TileWidth, 3*geometry.TileHeight, 1)
	over := fragment.BlendFunc{Equation: enum.FUNC_ADD, Src: enum.SRC_ALPHA, Dst: enum.ONE_MINUS_SRC_ALPHA}
	c.Ops.Blend = fragment.Blend{RGB: over, Alpha: over}
	picture := func(between func(draw int)) []byte {
		r := rand.New(rand.NewPCG(1, 2))
		c.clear()
		for i := range 60 {
			c.draw(enum.TRIANGLES, confetti(c, r, 500)...)
			between(i)
		}
		c.Finish()
		return bytes.Clone(c.target.Color[0].Block.Bytes())
	}
	want := picture(func(int) { c.Finish() })
	for _, threads := range []int{1, 2, 5} {
		useThreads(t, threads)
		if !bytes.Equal(picture(func(int) {}), want) {
			t.Errorf("%d threads give another picture", threads)
		}
		if !bytes.Equal(picture(func(i int) {
			if i%13 == 0 {
				c.BeforeRead(c.target.Color[0].Block, image.Rect(i, i, i+100, i+10))
			}
		}), want) {
			t.Errorf("%d threads give another picture if parts are finished early", threads)
		}
	}
}

func TestOneLargeDrawQueuesLittle(t *testing.T) {
	useThreads(t, 2)
	c := newCanvas(t, 3*geometry.TileWidth, 3*geometry.TileHeight, 1)
	vertices := confetti(c, rand.New(rand.NewPCG(3, 4)), 200_000)
	before := mem.InUse()
	c.draw(enum.TRIANGLES, vertices...)
	given := int64(2 * len(vertices) * mem.SizeOf[testVertex]()) // the block, and the copy of the client array
	if queued := mem.InUse() - before - given; queued > 12*binnedBytesPerThread {
		t.Errorf("%d bytes are queued", queued)
	}
}

// A tile pass that starts early leaves the tiles that have only the clear. The last one must not.
func TestTilesThatAreOnlyClearedAreClearedInTheEnd(t *testing.T) {
	useThreads(t, 2)
	c := newCanvas(t, 6*geometry.TileWidth, 6*geometry.TileHeight, 1)
	corner := slices.Repeat([]testVertex{c.window(0, 0), c.window(2, 0), c.window(0, 2)}, 40_000)
	c.Ops.ColorMask = 0
	for _, shade := range []float32{1, 2} {
		c.Clear(&Clear{Rect: c.bounds(), Color: [4]float32{shade}, ColorMask: fragment.AllColors})
		c.draw(enum.TRIANGLES, corner...)
		c.expectHits("the clear", func(int, int, int) float32 { return shade })
	}
}
