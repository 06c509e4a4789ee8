package gl

import (
	"testing"

	"glint/core/enum"
)

func TestAFrameThatMovesPixelsAllocatesNothing(t *testing.T) {
	c := newTestCanvas(t, 1)
	data := Pointer(c.pixels.Addr())
	c.Enable(enum.TEXTURE_2D)
	c.TexParameter(enum.TEXTURE_2D, enum.GENERATE_MIPMAP, Params{values: [4]float64{1}})
	c.PixelTransfer(enum.RED_SCALE, Params{values: [4]float64{0.5}})
	commands := []func() error{
		func() error { return c.TexImage1D(enum.TEXTURE_1D, 0, enum.RGB, 9, 0, enum.BGR, enum.BYTE, data) },
		func() error { return c.CopyTexImage1D(enum.TEXTURE_1D, 0, enum.RGB, -1, 0, 9, 0) },
		func() error { return c.TexImage2D(enum.TEXTURE_2D, 0, enum.RGBA, 8, 8, 0, enum.RED, enum.SHORT, data) },
		func() error { return c.TexSubImage2D(enum.TEXTURE_2D, 0, 1, 1, 2, 2, enum.RED, enum.SHORT, data) },
		func() error { return c.GetTexImage(enum.TEXTURE_2D, 1, enum.RGBA, enum.SHORT, data) },
		func() error { return c.DrawPixels(4, 4, enum.RGBA, enum.BYTE, data) },
		func() error { return c.CopyPixels(1, 1, 4, 4, enum.DEPTH) },
		func() error { return c.Bitmap(8, 8, 0, 0, 0, 0, data) },
		func() error { return c.ReadPixels(0, 0, 4, 4, enum.RGBA, enum.FLOAT, data) },
	}
	for i, command := range commands {
		frame := func() {
			for range 3 {
				if err := command(); err != nil {
					t.Fatalf("command %d: %v", i, err)
				}
				c.Rect(-1, -1, 1, 1)
				c.flushVertices()
			}
			c.scene.Finish()
		}
		for range 3 { // until every kernel is compiled and every pool filled
			frame()
		}
		if n := testing.AllocsPerRun(10, frame); n != 0 {
			t.Errorf("a frame with command %d allocates %v times", i, n)
		}
	}
}

func TestACopyThatLeavesTheFramebufferKeepsNoReferenceToIt(t *testing.T) {
	c := newTestCanvas(t, 1)
	if err := c.CopyTexImage1D(enum.TEXTURE_1D, 0, enum.RGB, -1, 0, 8, 0); err != nil {
		t.Fatal(err)
	}
	c.FlushSurfaces()
	if c.shared.Renderbuffers.Lookup(1).Image.Block.Shared() {
		t.Error("the colour buffer would outlive its renderbuffer")
	}
}
