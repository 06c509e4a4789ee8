package pixel

import (
	"encoding/binary"
	"math"
	"math/rand/v2"
	"testing"

	"glint/core/enum"
	"glint/core/mem"
)

// specified sets the components that a part gives texel i, by the extensions' formulas, in 255ths or 127ths.
func specified(part blockPart, bits uint64, i int, texel map[int]float64) {
	switch p := part.(type) {
	case explicitAlphaPart:
		texel[Alpha] = float64(bits>>(4*i)&15) / 15 * 255
	case colorPart:
		weights := [4][2]float64{{1, 0}, {0, 1}, {2. / 3, 1. / 3}, {1. / 3, 2. / 3}}
		if p.allowsThreeColors && uint16(bits) <= uint16(bits>>16) {
			weights[2], weights[3] = [2]float64{.5, .5}, [2]float64{}
		}
		w := weights[bits>>(32+2*i)&3]
		for c, f := range fiveSixFive {
			texel[c] = 255 * (w[0]*float64(int(bits>>f.shift)&f.most) + w[1]*float64(int(bits>>(16+f.shift))&f.most)) / float64(f.most)
		}
		if p.setsAlpha {
			texel[Alpha] = 255 * (w[0] + w[1])
		}
	case interpolatedPart:
		a, b, least, most := float64(byte(bits)), float64(byte(bits>>8)), 0.0, 255.0
		if p.signed {
			a, b, least, most = float64(int8(bits)), float64(int8(bits>>8)), -127, 127
		}
		falls := a > b
		a, b = max(a, least), max(b, least)
		values := [8]float64{a, b, (4*a + b) / 5, (3*a + 2*b) / 5, (2*a + 3*b) / 5, (a + 4*b) / 5, least, most}
		for code := 2.0; falls && code < 8; code++ {
			values[int(code)] = ((8-code)*a + (code-1)*b) / 7
		}
		texel[p.component] = values[bits>>(16+3*i)&7]
	}
}

func TestRandomBlocksDecodeToTheNearestByte(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	for _, row := range compressedTable {
		if row.codec == nil || row.codec.ETC { // etc_test.go covers those.
			continue
		}
		_, hasParts := row.codec.coding.(parts) // core/gl/texbptc_test.go covers the others.
		for size := 1; hasParts && size < 200; size += 1 + r.IntN(60) {
			checkDecoding(t, r, row.name, size, 1+r.IntN(70))
		}
	}
}

func checkDecoding(t *testing.T, r *rand.Rand, name enum.Enum, width, height int) {
	format := formats()[name]
	texels, err := NewImage(width, height, 1, format.Layout)
	blocks := format.Codec.Blocks(0, width, height, 1)
	if err == nil {
		blocks.Block, err = mem.Alloc(blocks.SliceStride)
	}
	if err != nil {
		t.Fatal(err)
	}
	defer texels.Release()
	defer blocks.Release()
	blocks.Addr = blocks.Block.Addr()
	for i := range blocks.Block.Bytes() {
		blocks.Block.Bytes()[i] = byte(r.Uint32())
	}
	format.Codec.Decompress(&texels, &blocks)
	for at := range width * height {
		x, y, want := at%width, at/width, map[int]float64{}
		for i, part := range format.Codec.coding.(parts) {
			specified(part, binary.LittleEndian.Uint64(mem.Bytes(blocks.At(x/4, y/4, 0)+uintptr(8*i), 8)), y%4*4+x%4, want)
		}
		for c, value := range want {
			raw := *mem.At[byte](texels.At(x, y, 0) + uintptr(c))
			got := float64(raw)
			if format.Layout.uses(Snorm) {
				got = float64(int8(raw))
			}
			if math.Abs(got-value) > 0.5+1e-9 {
				t.Fatalf("%v, %d×%d: component %d of (%d, %d) is %v, want %v", name, width, height, c, x, y, got, value)
			}
		}
	}
}
