package pixel

import (
	"glint/core/ir"
	"glint/core/mem"
	"glint/core/workers"
)

// CodecSide is the width and height of the block of texels that a codec works on.
const CodecSide = 4

// A Codec compresses blocks of texels whose components are bytes. A compressed block is one or two
// parts of 64 bits, each of which holds some of the components.
//
// A compressed image is an Image whose pixels are such blocks.
type Codec struct {
	parts []blockPart
	bits  [4]int // about how finely a block resolves each component
}

// A texelBlock is the components of a block's texels, row by row.
type texelBlock [CodecSide * CodecSide][4]byte

type blockPart interface {
	decode(bits [2]ir.Int, row ir.Int) texelRow
	encode(texels *texelBlock) uint64
}

// The codecs of EXT_texture_compression_s3tc and ARB_texture_compression_rgtc.
var (
	dxt1        = &Codec{[]blockPart{colorPart{allowsThreeColors: true}}, [4]int{5, 6, 5}}
	dxt1Alpha   = &Codec{[]blockPart{colorPart{allowsThreeColors: true, setsAlpha: true}}, [4]int{5, 6, 5, 1}}
	dxt3        = &Codec{[]blockPart{explicitAlphaPart{}, colorPart{}}, [4]int{5, 6, 5, 4}}
	dxt5        = &Codec{[]blockPart{interpolatedPart{component: Alpha}, colorPart{}}, [4]int{5, 6, 5, 8}}
	rgtc1       = &Codec{[]blockPart{interpolatedPart{component: Red}}, [4]int{8}}
	rgtc2       = &Codec{[]blockPart{interpolatedPart{component: Red}, interpolatedPart{component: Green}}, [4]int{8, 8}}
	signedRGTC1 = &Codec{[]blockPart{interpolatedPart{Red, true}}, [4]int{8}}
	signedRGTC2 = &Codec{[]blockPart{interpolatedPart{Red, true}, interpolatedPart{Green, true}}, [4]int{8, 8}}
)

// BlockCount returns how many blocks it takes to cover a number of texels.
func BlockCount(texels int) int { return (texels + CodecSide - 1) / CodecSide }

// Blocks returns the compressed image, with no gaps, that lies at an address and has a size in texels.
func (c *Codec) Blocks(addr uintptr, width, height int) Image {
	m := Image{Addr: addr, Width: BlockCount(width), Height: BlockCount(height), Depth: 1, Layout: Layout{Size: uint8(8 * len(c.parts))}}
	m.RowStride = m.Width * int(m.Layout.Size)
	m.SliceStride = m.Height * m.RowStride
	return m
}

// Clear makes each block the one whose texels are zero.
func (c *Codec) Clear(blocks *Image) {
	words := mem.Slice[uint64](blocks.Addr, blocks.SliceStride/8)
	for first, part := range c.parts {
		zero := part.encode(&texelBlock{})
		for i := first; i < len(words); i += len(c.parts) {
			words[i] = zero
		}
	}
}

// Compress sets blocks from their texels, and then the texels to what the blocks stand for.
func (c *Codec) Compress(texels, blocks *Image) {
	if texels.Empty() {
		return
	}
	const bandBlocks = 512
	j := codecJobs.take()
	defer codecJobs.put(j)
	j.codec, j.texels, j.blocks, j.rows = c, *texels, *blocks, max(1, bandBlocks/blocks.Width)
	j.caller.For((blocks.Height+j.rows-1)/j.rows, j)
	c.Decompress(texels, blocks)
}

// A codecJob compresses an image, some rows of blocks at a time.
type codecJob struct {
	codec          *Codec
	texels, blocks Image
	rows           int
	caller         workers.Worker
}

var (
	codecJobs   freeList[codecJob]
	texelBlocks freeList[texelBlock]
)

// Do compresses one band of rows.
func (j *codecJob) Do(band int, _ *workers.Worker) {
	block := texelBlocks.take()
	defer texelBlocks.put(block)
	for y := band * j.rows; y < min((band+1)*j.rows, j.blocks.Height); y++ {
		for x := range j.blocks.Width {
			j.read(block, x*CodecSide, y*CodecSide)
			words := mem.Slice[uint64](j.blocks.At(x, y, 0), len(j.codec.parts))
			for i, part := range j.codec.parts {
				words[i] = part.encode(block)
			}
		}
	}
}

// read fetches the block at a texel. Beyond the image's edge it repeats the nearest. A texel's bytes beyond
// its layout's size are arbitrary.
func (j *codecJob) read(block *texelBlock, x, y int) {
	for i := range block {
		block[i] = *mem.At[[4]byte](j.texels.At(min(x+i%CodecSide, j.texels.Width-1), min(y+i/CodecSide, j.texels.Height-1), 0))
	}
}
