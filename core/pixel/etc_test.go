package pixel

import (
	"encoding/binary"
	"math/rand/v2"
	"testing"

	"glint/core/enum"
	"glint/core/mem"
)

// A codedBlock is one block of a compressed format, and its texels.
type codedBlock struct {
	codec          *Codec
	texels, blocks Image
}

func newCodedBlock(t *testing.T, name enum.Enum) *codedBlock {
	format := formats()[name]
	texels, err := NewImage(CodecSide, CodecSide, 1, format.Layout)
	blocks := format.Codec.Blocks(0, CodecSide, CodecSide, 1)
	if err == nil {
		blocks.Block, err = mem.Alloc(blocks.Bytes())
	}
	if err != nil {
		t.Fatal(err)
	}
	blocks.Addr = blocks.Block.Addr()
	t.Cleanup(texels.Release)
	t.Cleanup(blocks.Release)
	return &codedBlock{format.Codec, texels, blocks}
}

// component returns the number that a texel stores for a component.
func (b *codedBlock) component(x, y, c int) int {
	f := b.texels.Layout.Fields[c]
	at := b.texels.At(x, y, 0) + uintptr(f.Offset/8)
	switch {
	case f.Bits == 0:
		return 0
	case f.Bits == 8:
		return int(*mem.At[byte](at))
	case f.Encoding == Snorm:
		return int(*mem.At[int16](at))
	}
	return int(*mem.At[uint16](at))
}

// The numbers are those of the examples in OpenGL ES 3.0, appendix C.
func TestETCBlocksDecodeAsInTheSpecification(t *testing.T) {
	const (
		countingUp   = 0x000C_000A                    // The texels of column 0 have the indices 0 to 3, and the rest 0.
		individual   = 0xE0_30_80_48<<32 | countingUp // (14, 3, 8) and black, both with table 2
		differential = 0xE4_22_18_4A<<32 | countingUp // (28, 4, 3), and that plus (-4, 2, 0)
		tMode        = 0xF9_18_4C_DB<<32 | countingUp // (13, 1, 8) and (4, 12, 13), 32 apart
		hMode        = 0x68_1C_26_6E<<32 | countingUp // likewise
		planar       = 0x19_01_FB_66<<32 | 5<<25 | 37<<19 | 40<<13 | 112<<6 | 45
		flip, opaque = 1 << 32, 1 << 33
		eac          = 103<<56 | 2<<52 | 13<<48 | 3<<45 | 7 // The first texel has the modifier -10, and the last 9.
		rgb, holes   = enum.COMPRESSED_RGB8_ETC2, enum.COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2
	)
	type texels map[[2]int][4]int
	for i, test := range []struct {
		format enum.Enum
		words  []uint64
		want   texels
	}{
		{enum.ETC1_RGB8_OES, []uint64{individual}, texels{{0, 0}: {247, 60, 145}, {0, 1}: {255, 80, 165}, {0, 2}: {229, 42, 127}, {0, 3}: {209, 22, 107}, {2, 0}: {9, 9, 9}}},
		{rgb, []uint64{individual | flip}, texels{{3, 1}: {247, 60, 145}, {1, 2}: {9, 9, 9}, {0, 3}: {}}},
		{rgb, []uint64{differential}, texels{{0, 0}: {240, 42, 33}, {3, 3}: {207, 58, 33}}},
		{rgb, []uint64{tMode}, texels{{0, 0}: {221, 17, 136}, {0, 1}: {100, 236, 253}, {0, 2}: {68, 204, 221}, {0, 3}: {36, 172, 189}}},
		{rgb, []uint64{hMode}, texels{{0, 0}: {253, 49, 168}, {0, 1}: {189, 0, 104}, {0, 2}: {100, 236, 253}, {0, 3}: {36, 172, 189}}},
		{rgb, []uint64{planar}, texels{{0, 0}: {48, 129, 251}, {1, 0}: {87, 99, 226}, {0, 1}: {77, 153, 234}}},
		{holes, []uint64{differential}, texels{{0, 2}: {222, 24, 15, 255}}},
		{holes, []uint64{differential &^ opaque}, texels{{0, 0}: {231, 33, 24, 255}, {0, 1}: {255, 62, 53, 255}, {0, 2}: {}}},
		{holes, []uint64{tMode &^ opaque}, texels{{0, 2}: {}, {0, 3}: {36, 172, 189, 255}}},
		{holes, []uint64{planar &^ opaque}, texels{{0, 0}: {48, 129, 251, 255}}},
		{enum.COMPRESSED_RGBA8_ETC2_EAC, []uint64{eac, tMode}, texels{{0, 0}: {221, 17, 136, 83}, {3, 3}: {221, 17, 136, 121}}},
		{enum.COMPRESSED_RG11_EAC, []uint64{eac, eac &^ (2 << 52)}, texels{{0, 0}: {668<<5 | 668>>6, 818<<5 | 818>>6}}},
		{enum.COMPRESSED_SIGNED_RG11_EAC, []uint64{eac, eac&(1<<56-1) | 0x80<<56}, texels{{0, 0}: {664<<5 | 664>>5, -32767}, {3, 3}: {968<<5 | 968>>5, -(872<<5 | 872>>5)}}},
	} {
		b := newCodedBlock(t, test.format)
		for k, word := range test.words {
			binary.BigEndian.PutUint64(mem.Bytes(b.blocks.Addr+uintptr(8*k), 8), word)
		}
		b.codec.Decompress(&b.texels, &b.blocks)
		for at, want := range test.want {
			var got [4]int
			for c := range got {
				got[c] = b.component(at[0], at[1], c)
			}
			if got != want {
				t.Errorf("case %d: texel %v is %v, want %v", i, at, got, want)
			}
		}
	}
}

// A base colour has 5 bits, so it errs by up to 4/255, and the least modifier adds 2/255.
func TestETCEncodersKeepAFlatColorAndZero(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 11))
	for _, row := range compressedTable {
		if row.codec == nil || !row.codec.ETC {
			continue
		}
		b := newCodedBlock(t, row.name)
		for round := range 50 {
			color, tolerance := r.Uint32()|0xF0<<24, 7
			if round == 0 {
				color, tolerance = 0, 0
			}
			for i := range CodecSide * CodecSide {
				copy(mem.Bytes(b.texels.At(i%CodecSide, i/CodecSide, 0), int(b.texels.Layout.Size)), binary.LittleEndian.AppendUint32(nil, color))
			}
			want := [4]int{b.component(1, 2, Red), b.component(1, 2, Green), b.component(1, 2, Blue), b.component(1, 2, Alpha)}
			b.codec.Compress(&b.texels, &b.blocks)
			for c, f := range b.texels.Layout.Fields {
				if c == Alpha && row.codec == etc2Punchthrough && round != 0 {
					want[c] = 255
				}
				if got := b.component(1, 2, c); max(got-want[c], want[c]-got) > tolerance*int(f.Max())/255 {
					t.Fatalf("%v: component %d of %#x becomes %d, want %d", row.name, c, color, got, want[c])
				}
			}
		}
	}
}
