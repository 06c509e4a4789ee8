package pixel

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand"
	"testing"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
)

func newTestImage(t testing.TB, width, height int, layout Layout) Image {
	t.Helper()
	m, err := NewImage(width, height, 1, layout)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(m.Block.Release)
	return m
}

func randomImage(t testing.TB, width, height int, layout Layout) Image {
	m := newTestImage(t, width, height, layout)
	rand.New(rand.NewSource(1)).Read(m.Block.Bytes())
	return m
}

func packingOf(t testing.TB, format, typ enum.Enum) *Packing {
	t.Helper()
	p, err := LookupPacking(api.Default(), format, typ)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func run(t testing.TB, c Conversion) {
	t.Helper()
	if err := c.Run(); err != nil {
		t.Fatal(err)
	}
}

// Copies, shuffles and integer rescaling must give what the way through floats gives, padding included:
// nothing may be written there.
func TestFastPathsEqualTheGeneralOne(t *testing.T) {
	layouts := []Layout{
		RGBA8, BGRA8, Components("BGR", 8, Unorm), Components("LA", 8, Unorm), Components("I", 8, Unorm),
		Packed("BGR", Unorm, 5, 6, 5), Packed("ABGR", Unorm, 1, 5, 5, 5), Packed("RGB", Unorm, 3, 3, 2),
		Packed("RGBA", Unorm, 10, 10, 10, 2), Components("RGB", 16, Unorm),
	}
	const width, height = 589, 70
	for _, from := range layouts {
		src, wide := randomImage(t, width, height, from), newTestImage(t, width, height, RGBA32F)
		Convert(&wide, &src)
		for _, to := range layouts {
			got, want := newTestImage(t, width, height, to), newTestImage(t, width, height, to)
			Convert(&got, &src)
			Convert(&want, &wide)
			if !bytes.Equal(got.Block.Bytes(), want.Block.Bytes()) {
				t.Errorf("%v to %v differs from the way through floats", from, to)
			}
			if mem.Bytes(got.At(width, 0, 0), 1)[0] != 0 {
				t.Errorf("%v to %v wrote past a row", from, to)
			}
		}
	}
}

func TestDepthsKeepTheirBitsAndLeaveStencilAlone(t *testing.T) {
	const width = 100
	src := randomImage(t, width, 1, Components("D", 32, Unorm))
	dst := randomImage(t, width, 1, Depth24Stencil8)
	run(t, Conversion{Dst: dst.As(Depths | Stencils), Src: src.As(Depths)})
	for x := range width {
		before := binary.LittleEndian.Uint32(src.Block.Bytes()[4*x:]) // dst held the same bytes
		depth := math.Round(float64(before) / math.MaxUint32 * (1<<24 - 1))
		if got := *mem.At[uint32](dst.At(x, 0, 0)); math.Abs(float64(got>>8)-depth) > 1 || byte(got) != byte(before) {
			t.Errorf("pixel %d is %#x, from %#x", x, got, before)
		}
	}
}

func TestLocate(t *testing.T) {
	luminance, shorts := packingOf(t, enum.LUMINANCE, enum.UNSIGNED_BYTE), packingOf(t, enum.RGB, enum.SHORT)
	bitmap := packingOf(t, enum.COLOR_INDEX, enum.BITMAP)
	for _, c := range []struct {
		store              Store
		packing            *Packing
		dims               int
		size               [3]int
		start, stride, end int
	}{
		{Store{Alignment: 4}, luminance, 2, [3]int{589, 2, 1}, 0, 592, 592 + 589},
		{Store{Alignment: 1}, luminance, 2, [3]int{589, 2, 1}, 0, 589, 2 * 589},
		{Store{Alignment: 8, RowLength: 5, SkipPixels: 1, SkipRows: 2, SkipImages: 9}, shorts, 2, [3]int{3, 1, 1}, 70, 32, 88},
		{Store{Alignment: 1, ImageHeight: 3, SkipImages: 1}, luminance, 3, [3]int{2, 2, 2}, 6, 2, 16},
		{Store{Alignment: 2, RowLength: 17, SkipPixels: 9}, bitmap, 2, [3]int{8, 2, 1}, 1, 4, 7},
	} {
		v, end, ok := c.store.Locate(c.packing, c.dims, c.size[0], c.size[1], c.size[2])
		if !ok || int(v.Addr) != c.start || v.RowStride != c.stride || end != c.end {
			t.Errorf("%+v: start %d, stride %d, end %d", c, v.Addr, v.RowStride, end)
		}
	}
	huge := Store{Alignment: 4, RowLength: math.MaxInt32, ImageHeight: math.MaxInt32, SkipImages: math.MaxInt32}
	if _, _, ok := huge.Locate(shorts, 3, 1, 1, 1); ok {
		t.Error("an image beyond all memory was located")
	}
}

func TestConversionAllocatesNothing(t *testing.T) {
	for _, size := range []int{9, 600} {
		dst, src := newTestImage(t, size, size, RGBA8), newTestImage(t, size, size, BGRA8)
		if n := testing.AllocsPerRun(10, func() { Convert(&dst, &src) }); n != 0 {
			t.Errorf("%v allocations at size %d", n, size)
		}
	}
}

func BenchmarkConvert(b *testing.B) {
	for _, c := range []struct {
		name          string
		width, height int
		layout        Layout
	}{
		{"row", 256, 1, BGRA8},
		{"rgba", 1024, 1024, RGBA8},
		{"bgr", 1024, 1024, Components("BGR", 8, Unorm)},
		{"565", 1024, 1024, Packed("BGR", Unorm, 5, 6, 5)},
		{"float", 1024, 1024, RGBA32F},
	} {
		b.Run(c.name, func(b *testing.B) {
			dst, src := newTestImage(b, c.width, c.height, RGBA8), randomImage(b, c.width, c.height, RGBA8)
			client := newTestImage(b, c.width, c.height, c.layout)
			Convert(&client, &src)
			for b.Loop() {
				Convert(&dst, &client)
			}
		})
	}
}
