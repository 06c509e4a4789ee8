package gl

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
)

// The BPTC formats are accepted from OpenGL 3.0, which no window system offers yet, so C tests cannot reach them.
// Expected values follow ARB_texture_compression_bptc.
const (
	bc7       = enum.COMPRESSED_RGBA_BPTC_UNORM
	bc6       = enum.COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT
	signedBC6 = enum.COMPRESSED_RGB_BPTC_SIGNED_FLOAT
)

func newGL30Context(t *testing.T) *profileContext {
	return newProfileContext(t, api.ProfileOf(api.Compatibility, 30, false))
}

// A bitField is some equal values of a number of bits each.
type bitField struct{ value, bits, count int }

// decodeBlock loads one block, from its fields in order, and returns its texels as a type of component.
func decodeBlock[T uint8 | uint16](t *testing.T, format, typ Enum, fields []bitField) [16][4]T {
	c, at := newGL30Context(t), 0
	for _, f := range fields {
		for i := range f.bits * f.count {
			c.memory.Bytes()[at/8] |= byte(f.value >> (i % f.bits) & 1 << (at % 8))
			at++
		}
	}
	data := Pointer(c.memory.Addr())
	if err := c.CompressedTexImage2D(enum.TEXTURE_2D, 0, format, 4, 4, 0, 16, data); err != nil {
		t.Fatal(err)
	}
	if err := c.GetTexImage(enum.TEXTURE_2D, 0, enum.RGBA, typ, data); err != nil {
		t.Fatal(err)
	}
	return *mem.At[[16][4]T](c.memory.Addr())
}

func TestBC7Blocks(t *testing.T) {
	for name, test := range map[string]struct {
		fields []bitField
		want   map[int][4]uint8
	}{
		// The last two rows of partition 13 are subset 1, with the anchor 15. Red runs from 0 to 63 in subset 0, whose
		// shared bit is 0. Blue does so in subset 1, whose shared bit is 1.
		"mode 1 gives each subset its endpoints": {
			[]bitField{{2, 2, 1}, {13, 6, 1}, {0, 6, 1}, {63, 6, 1}, {0, 6, 9}, {63, 6, 1}, {2, 2, 1}, {0, 2, 1}, {7, 3, 14}, {3, 2, 1}},
			map[int][4]uint8{0: {0, 0, 0, 255}, 7: {253, 0, 0, 255}, 8: {2, 2, 255, 255}, 15: {2, 2, (37*2 + 27*255 + 32) >> 6, 255}},
		},
		// Alpha and red are exchanged. Colour takes the three-bit indices, and alpha the two-bit ones.
		"mode 4 swaps indices and rotates components": {
			[]bitField{{16, 5, 1}, {1, 2, 1}, {1, 1, 1}, {31, 5, 2}, {0, 5, 1}, {31, 5, 1}, {0, 5, 2}, {0, 6, 1}, {63, 6, 1},
				{0, 1, 1}, {1, 2, 15}, {0, 2, 1}, {6, 3, 15}},
			map[int][4]uint8{5: {(21*255 + 32) >> 6, (55*255 + 32) >> 6, 0, 255}},
		},
		"the reserved mode is transparent black": {[]bitField{{0, 8, 1}, {255, 8, 15}}, map[int][4]uint8{5: {}}},
	} {
		texels := decodeBlock[uint8](t, bc7, enum.UNSIGNED_BYTE, test.fields)
		for i, want := range test.want {
			if texels[i] != want {
				t.Errorf("%s: texel %d is %v, want %v", name, i, texels[i], want)
			}
		}
	}
}

func TestBC6BlocksInterpolateTheBitsOfHalfFloats(t *testing.T) {
	const one = 0x3c00
	for name, test := range map[string]struct {
		format Enum
		fields []bitField
		want   map[int][4]uint16
	}{
		"mode 3, from 0 to the largest red, with the weight 34 for all texels but the first": {
			bc6, []bitField{{3, 5, 1}, {0, 10, 3}, {1023, 10, 1}, {0, 10, 2}, {0, 3, 1}, {8, 4, 15}},
			map[int][4]uint16{0: {0, 0, 0, one}, 14: {(34*0xffff + 32) >> 6 * 31 / 64, 0, 0, one}},
		},
		"mode 15 stores the top six bits backwards: red is -16384, and its other endpoint is 1 less": {
			signedBC6, []bitField{{15, 5, 1}, {0, 10, 3}, {15, 4, 1}, {3, 6, 1}, {0, 10, 2}, {0, 3, 1}, {15, 4, 15}},
			map[int][4]uint16{3: {0x8000 | 16385*31/32, 0, 0, one}},
		},
		"a reserved mode is black": {bc6, []bitField{{19, 5, 1}, {7, 3, 41}}, map[int][4]uint16{9: {0, 0, 0, one}}},
	} {
		texels := decodeBlock[uint16](t, test.format, enum.HALF_FLOAT, test.fields)
		for i, want := range test.want {
			if texels[i] != want {
				t.Errorf("%s: texel %d is %#x, want %#x", name, i, texels[i], want)
			}
		}
	}
}

func TestBlocksOfTwoColoursSurviveBPTCEncodingInEverySlice(t *testing.T) {
	const width, height, depth = 13, 6, 2
	infinity := float32(math.Inf(1))
	for i, test := range []struct {
		format       Enum
		tolerance    float64
		colors, want [2][4]float32 // a want of zeros stands for the colours
	}{
		{format: bc7, tolerance: 1.01 / 255, colors: [2][4]float32{{1, .2, 0, 1}, {0, .6, .4, .2}}},
		{format: enum.COMPRESSED_SRGB_ALPHA_BPTC_UNORM, tolerance: 1.01 / 255, colors: [2][4]float32{{0, 0, 0, 1}, {1, 1, 1, 0}}},
		{format: bc6, tolerance: .07, colors: [2][4]float32{{4, .5, 0, 1}, {0, 1, 2, 1}}},         // Ten bits make steps of at most 3%,
		{format: signedBC6, tolerance: .13, colors: [2][4]float32{{-4, .5, 0, 1}, {0, -1, 2, 1}}}, // or 6% with a sign.
		{format: signedBC6, colors: [2][4]float32{{-4, .5, 0, 1}, {-4, .5, 0, 1}}},
		{bc6, 0, [2][4]float32{{-1, infinity, .5, 1}, {-1, infinity, .5, 1}}, [2][4]float32{{0, 65504, .5, 1}, {0, 65504, .5, 1}}},
	} {
		c, r := newGL30Context(t), rand.New(rand.NewPCG(uint64(i), 1))
		data, texels := Pointer(c.memory.Addr()), mem.Slice[[4]float32](c.memory.Addr(), width*height*depth)
		if test.want == [2][4]float32{} {
			test.want = test.colors
		}
		want := slices.Clone(texels)
		for j := range texels {
			which := r.IntN(2)
			texels[j], want[j] = test.colors[which], test.want[which]
		}
		if err := c.TexImage3D(enum.TEXTURE_3D, 0, int32(test.format), width, height, depth, 0, enum.RGBA, enum.FLOAT, data); err != nil {
			t.Fatal(err)
		}
		clear(texels)
		if err := c.GetTexImage(enum.TEXTURE_3D, 0, enum.RGBA, enum.FLOAT, data); err != nil {
			t.Fatal(err)
		}
		near := func(x, y float32) bool { return math.Abs(float64(x-y)) <= test.tolerance }
		for j := range texels {
			if !slices.EqualFunc(texels[j][:], want[j][:], near) {
				t.Fatalf("case %d: texel %d is %v, want %v", i, j, texels[j], want[j])
			}
		}
	}
}

// An outcome is what a call returned, and the error code that it should have.
type outcome struct {
	err  error
	want Enum
}

func expectCodes(t *testing.T, calls map[string]outcome) {
	t.Helper()
	for name, call := range calls {
		if got := codeOf(call.err); got != call.want {
			t.Errorf("%s gives %v, want %v", name, got, call.want)
		}
	}
}

func TestBPTCNeedsTwoDimensionsNoBorderAndWholeBlocks(t *testing.T) {
	c := newGL30Context(t)
	data := Pointer(c.memory.Addr())
	if err := c.CompressedTexImage2D(enum.TEXTURE_2D, 0, bc6, 8, 8, 0, 64, data); err != nil {
		t.Fatal(err)
	}
	expectCodes(t, map[string]outcome{
		"1D":            {c.CompressedTexImage1D(enum.TEXTURE_1D, 0, bc7, 4, 0, 16, data), enum.INVALID_ENUM},
		"a border":      {c.CompressedTexImage2D(enum.TEXTURE_2D, 0, bc7, 6, 6, 1, 64, data), enum.INVALID_OPERATION},
		"half a block":  {c.CompressedTexSubImage2D(enum.TEXTURE_2D, 0, 2, 0, 4, 4, bc6, 16, data), enum.INVALID_OPERATION},
		"a whole block": {c.CompressedTexSubImage2D(enum.TEXTURE_2D, 0, 4, 0, 4, 4, bc6, 16, data), enum.NO_ERROR},
	})
}
