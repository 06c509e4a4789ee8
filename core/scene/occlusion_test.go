package scene

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"glint/core/enum"
	"glint/core/fragment"
	"glint/core/geometry"
)

// drawLayers draws large triangles, mostly from back to front. Finishing each in turn hides none.
func drawLayers(c *canvas, r *rand.Rand, oneByOne bool) (dropped int) {
	pick := func(names ...enum.Enum) enum.Enum { return names[r.IntN(len(names))] }
	blend := c.Ops.Blend
	c.clear()
	for layer := range 12 {
		c.Ops = fragment.Ops{ColorMask: fragment.SameMasks([4]bool{true, true, true, r.IntN(12) > 0}), DepthMask: r.IntN(4) > 0}
		c.Ops.DepthFunc = pick(enum.LESS, enum.LESS, enum.LESS, enum.LEQUAL, enum.GREATER, 0, 0)
		if r.IntN(5) == 0 {
			c.Ops.Blend, c.Ops.AlphaFunc, c.Values.AlphaRef = blend, pick(enum.GREATER, 0), 0.5
		}
		vertices := []testVertex{c.window(-900, -90), c.window(900, -90), c.window(900*r.Float32(), 900*r.Float32())}
		for i := range vertices {
			vertices[i].position[2] = 0.8 - float32(layer)/10 + float32(r.IntN(3))/5*r.Float32()
			vertices[i].color = [4]float32{r.Float32(), r.Float32(), r.Float32(), r.Float32()}
		}
		if c.draw(enum.TRIANGLES, vertices...); oneByOne {
			c.Finish()
		}
	}
	if p := c.pass; p != nil {
		c.FinishVertices()
		for _, t := range p.tiles.tiles {
			dropped += new(fragment.TileRenderer).DropHidden(t.heads, p.drawStates)
		}
	}
	c.Finish()
	return dropped
}

func TestDroppingHiddenRecordsChangesNoByte(t *testing.T) {
	dropped := 0
	for _, samples := range []int{1, fragment.Samples} {
		c := newCanvas(t, 2*geometry.TileWidth, geometry.TileHeight+6, samples)
		ops := c.Ops
		picture := func(seed uint64, oneByOne bool) []byte {
			c.Ops = ops
			dropped += drawLayers(c, rand.New(rand.NewPCG(seed, 7)), oneByOne)
			return append(bytes.Clone(c.target.Color[0].Block.Bytes()), c.target.Depth.Block.Bytes()...)
		}
		for seed := range uint64(60) {
			if !bytes.Equal(picture(seed, false), picture(seed, true)) {
				t.Fatalf("seed %d with %d samples", seed, samples)
			}
		}
	}
	if dropped < 500 {
		t.Errorf("only %d bin records were dropped", dropped)
	}
}
