package scene

import (
	"bytes"
	"image"
	"math/rand/v2"
	"testing"
	"time"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/pixel"
	"glint/core/shader"
	"glint/core/stats"
	"glint/core/workers"
)

func newImages(t *testing.T, count, width, height int) []pixel.Image {
	images := make([]pixel.Image, count)
	for i := range images {
		var err error
		if images[i], err = pixel.NewImage(width, height, 1, pixel.RGBA8); err != nil {
			t.Fatal(err)
		}
		t.Cleanup(images[i].Block.Release)
	}
	return images
}

func (c *canvas) drawTo(m *pixel.Image) {
	c.SetTarget(&fragment.Target{Width: m.Width, Height: m.Height, Color: [8]pixel.Image{*m}})
}

func (c *canvas) fill(m *pixel.Image, r image.Rectangle, color [4]float32) {
	c.drawTo(m)
	c.Clear(&Clear{Rect: r, Color: color, ColorMask: fragment.AllColors})
}

func (c *canvas) blend(to, from *pixel.Image, x float64) {
	over := fragment.BlendFunc{Equation: enum.FUNC_ADD, Src: enum.SRC_ALPHA, Dst: enum.ONE_MINUS_SRC_ALPHA}
	c.drawTo(to)
	c.Ops.Blend, c.Changed = fragment.Blend{RGB: over, Alpha: over}, AllChanged
	c.DrawPicture(&c.State, &Picture{Image: *from, Kind: fragment.ColorPicture, X: x, ZoomX: 1, ZoomY: 1})
}

// holdUp keeps the open pass's tiles from being drawn until the function that it returns is called.
func (c *canvas) holdUp() (letGo func()) {
	gate := new(workers.Job)
	c.pass.beforeFragments = append(c.pass.beforeFragments, gate.Init(stats.Fragments, nil, 0))
	return func() { gate.Start(&c.Worker) }
}

// Two scenes take turns on the same images, with no more than a flush between them. Finishing after each step
// leaves no order to choose.
func TestPassesAndTransfersKeepTheOrderOfTheirUses(t *testing.T) {
	const width, height = 256, 70
	scenes := [2]*canvas{newCanvas(t, width, height, 1), newCanvas(t, width, height, 1)}
	play := func(seed uint64, oneByOne bool) (seen []byte) {
		r, images, c := rand.New(rand.NewPCG(seed, 5)), newImages(t, 5, width, height), scenes[0]
		for range 150 {
			order := r.Perm(len(images))
			m, other := &images[order[0]], &images[order[1]]
			box := image.Rect(r.IntN(width), r.IntN(height), r.IntN(width), r.IntN(height))
			switch r.IntN(12) {
			case 0:
				c.Flush()
				c = scenes[r.IntN(2)]
			case 1:
				c.BeforeWrite(m.Block)
				m.Block.Bytes()[r.IntN(m.Block.Size())] = byte(r.Int())
			case 2:
				c.BeforeRead(m.Block, image.Rect(100, 40, 104, 41))
				seen = append(seen, m.Block.Bytes()[40*m.RowStride+400:][:16]...)
			case 3, 4, 5:
				c.fill(m, box, [4]float32{r.Float32(), r.Float32(), r.Float32(), r.Float32()})
			default:
				c.blend(m, other, float64(r.IntN(9)))
			}
			if oneByOne {
				c.Finish()
			}
		}
		for _, c := range scenes {
			c.Finish()
		}
		for _, m := range images {
			seen = append(seen, m.Block.Bytes()...)
		}
		return seen
	}
	for seed, threads := range []int{1, 2, 2, 2, 3, 8} {
		useThreads(t, threads)
		if !bytes.Equal(play(uint64(seed), false), play(uint64(seed), true)) {
			t.Errorf("seed %d with %d threads gives another picture", seed, threads)
		}
	}
}

func TestAPassWaitsOnlyForThoseItDependsOn(t *testing.T) {
	useThreads(t, 2)
	c, images := newCanvas(t, 64, 64, 1), newImages(t, 4, 64, 64)
	source, slow, reader, apart := &images[0], &images[1], &images[2], &images[3]
	white := [4]float32{1, 1, 1, 1}
	drawnBy := func(record func()) Fence {
		record()
		return c.pass.drawn
	}

	c.blend(slow, source, 0)
	letGo := c.holdUp()
	c.fill(slow, slow.Bounds(), white)
	behindSlow := c.Flush()
	reads := drawnBy(func() { c.blend(reader, slow, 0) })
	overwrites := drawnBy(func() { c.fill(source, source.Bounds(), white) })
	independent := drawnBy(func() { c.fill(apart, apart.Bounds(), white) })
	behindAll := c.Flush()

	for start := time.Now(); !independent.Done(); time.Sleep(time.Millisecond) { // with no help from this thread
		if time.Since(start) > time.Minute {
			t.Fatal("a pass is held up by one that it has nothing in common with")
		}
	}
	c.BeforeRead(apart.Block, apart.Bounds())
	if reads.Done() || overwrites.Done() || c.Poll(behindSlow) || c.AwaitFor(behindAll, time.Millisecond) {
		t.Error("something is done before a pass that it follows")
	}
	letGo()
	c.Await(behindAll)
	if got := reader.Block.Bytes()[:4]; !bytes.Equal(got, []byte{255, 255, 255, 255}) {
		t.Errorf("the reader saw %v", got)
	}
}

func TestAnotherSceneNeverWaitsForAnOpenPass(t *testing.T) {
	useThreads(t, 2)
	a, b, m := newCanvas(t, 64, 64, 1), newCanvas(t, 64, 64, 1), &newImages(t, 1, 64, 64)[0]
	a.fill(m, m.Bounds(), [4]float32{1, 0, 0, 0})
	a.Flush()
	a.fill(m, image.Rect(8, 8, 9, 9), [4]float32{0, 1, 0, 0})
	b.BeforeWrite(m.Block)
	if got := m.Block.Bytes()[:4]; !bytes.Equal(got, []byte{255, 0, 0, 0}) {
		t.Errorf("the flushed pass left %v", got)
	}
	a.Finish()
}

func TestAFailureOnAnyThreadReachesTheNextWait(t *testing.T) {
	useThreads(t, 2)
	c := newCanvas(t, 64, 64, 1)
	fails := false
	c.FragmentShader = shader.NewFragmentShader("fails later", func(f *shader.Fragment) {
		if fails {
			panic("no kernel")
		}
		f.Colors[0] = f.Color(shader.Color0)
	})
	fails = true
	c.draw(enum.TRIANGLES, c.window(0, 0), c.window(64, 0), c.window(0, 64))
	c.Flush()
	func() {
		defer func() {
			if cause := recover(); cause != "no kernel" {
				t.Errorf("recovered %v", cause)
			}
		}()
		c.Finish()
	}()
	c.Clear(&Clear{Rect: c.bounds(), Color: [4]float32{1}, ColorMask: fragment.AllColors})
	c.expectHits("a clear afterwards", once)
}
