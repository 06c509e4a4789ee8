package pixel

import (
	"glint/core/ir"
	"glint/core/mem"
	"glint/core/workers"
)

// CodecSide is the width and height of the block of texels that a codec works on.
const CodecSide = 4

// A Codec compresses blocks of texels. A compressed image is an Image whose pixels are such blocks.
type Codec struct {
	coding
	words   int    // in a block, of 64 bits each
	bits    [4]int // about how finely a block resolves each component
	Volumes bool   // A 3D texture may have the format, slice by slice.
	ETC     bool   // It is ETC2 or EAC.
}

// A coding is the meaning of a block's bits.
type coding interface {
	decode(r blockRow) Words // returns as many texels as fit
	encode(texels *sourceBlock) [2]uint64
}

// A sourceBlock is the components of a block's texels, row by row, in the field that suits their size.
type sourceBlock struct {
	bytes  texelBlock
	halves [CodecSide * CodecSide][4]uint16
}

type texelBlock [CodecSide * CodecSide][4]byte

// parts is a coding with one or two parts of 64 bits, each of which holds some of the components.
type parts []blockPart

type blockPart interface {
	decode(bits [2]ir.Int, row ir.Int) texelRow
	encode(texels *texelBlock) uint64
}

func (p parts) encode(texels *sourceBlock) (block [2]uint64) {
	for i, part := range p {
		block[i] = part.encode(&texels.bytes)
	}
	return block
}

func codecOf(bits [4]int, p ...blockPart) *Codec {
	return &Codec{coding: parts(p), words: len(p), bits: bits}
}

// The codecs of EXT_texture_compression_s3tc, ARB_texture_compression_rgtc and ARB_texture_compression_bptc.
var (
	dxt1        = codecOf([4]int{5, 6, 5}, colorPart{allowsThreeColors: true})
	dxt1Alpha   = codecOf([4]int{5, 6, 5, 1}, colorPart{allowsThreeColors: true, setsAlpha: true})
	dxt3        = codecOf([4]int{5, 6, 5, 4}, explicitAlphaPart{}, colorPart{})
	dxt5        = codecOf([4]int{5, 6, 5, 8}, interpolatedPart{component: Alpha}, colorPart{})
	rgtc1       = codecOf([4]int{8}, interpolatedPart{component: Red})
	rgtc2       = codecOf([4]int{8, 8}, interpolatedPart{component: Red}, interpolatedPart{component: Green})
	signedRGTC1 = codecOf([4]int{8}, interpolatedPart{Red, true})
	signedRGTC2 = codecOf([4]int{8, 8}, interpolatedPart{Red, true}, interpolatedPart{Green, true})
	bc7         = &Codec{coding: bc7Coding{}, words: 2, bits: [4]int{8, 8, 8, 8}, Volumes: true}
	bc6         = &Codec{coding: bc6Coding{}, words: 2, bits: [4]int{16, 16, 16}, Volumes: true}
	signedBC6   = &Codec{coding: bc6Coding{signed: true}, words: 2, bits: [4]int{16, 16, 16}, Volumes: true}
)

// The codecs of OpenGL ES 3.0, appendix C. ETC2 reads every block of ETC1 as that does.
var (
	etc2             = etcCodec([4]int{8, 8, 8}, etcPart{})
	etc2Punchthrough = etcCodec([4]int{8, 8, 8, 1}, etcPart{punchthrough: true})
	etc2Alpha        = etcCodec([4]int{8, 8, 8, 8}, eacPart{component: Alpha}, etcPart{})
	eacR             = etcCodec([4]int{11}, eacPart{Red, false})
	eacRG            = etcCodec([4]int{11, 11}, eacPart{Red, false}, eacPart{Green, false})
	signedEACR       = etcCodec([4]int{11}, eacPart{Red, true})
	signedEACRG      = etcCodec([4]int{11, 11}, eacPart{Red, true}, eacPart{Green, true})
)

func etcCodec(bits [4]int, p ...blockPart) *Codec {
	c := codecOf(bits, p...)
	c.ETC = true
	return c
}

// BlockCount returns how many blocks it takes to cover a number of texels.
func BlockCount(texels int) int { return (texels + CodecSide - 1) / CodecSide }

// Blocks returns the compressed image, with no gaps, that lies at an address and has a size in texels.
// Each slice is compressed by itself.
func (c *Codec) Blocks(addr uintptr, width, height, depth int) Image {
	m := Image{Addr: addr, Width: BlockCount(width), Height: BlockCount(height), Depth: depth, Layout: Layout{Size: uint8(8 * c.words)}}
	m.RowStride = m.Width * int(m.Layout.Size)
	m.SliceStride = m.Height * m.RowStride
	return m
}

var blankBlock sourceBlock

// Clear makes each block the one whose texels are zero.
func (c *Codec) Clear(blocks *Image) {
	words := mem.Slice[uint64](blocks.Addr, blocks.Bytes()/8)
	zero := c.encode(&blankBlock)
	for i := 0; i < len(words); i += c.words {
		copy(words[i:], zero[:c.words])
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
	j.bands = (blocks.Height + j.rows - 1) / j.rows
	j.caller.For(j.bands*blocks.Depth, j)
	c.Decompress(texels, blocks)
}

// A codecJob compresses an image, some rows of blocks at a time.
type codecJob struct {
	codec          *Codec
	texels, blocks Image
	rows           int // in a band
	bands          int // in a slice
	caller         workers.Worker
}

var (
	codecJobs    freeList[codecJob]
	sourceBlocks freeList[sourceBlock]
)

// Do compresses one band of rows.
func (j *codecJob) Do(i int, _ *workers.Worker) {
	band, z := i%j.bands, i/j.bands
	block := sourceBlocks.take()
	defer sourceBlocks.put(block)
	for y := band * j.rows; y < min((band+1)*j.rows, j.blocks.Height); y++ {
		for x := range j.blocks.Width {
			j.read(block, x*CodecSide, y*CodecSide, z)
			words := j.codec.encode(block)
			copy(mem.Slice[uint64](j.blocks.At(x, y, z), j.codec.words), words[:])
		}
	}
}

// read fetches the block at a texel. Beyond the image's edge it repeats the nearest. A texel's bytes beyond
// its layout's size are arbitrary.
func (j *codecJob) read(block *sourceBlock, x, y, z int) {
	for i := range block.bytes {
		texel := j.texels.At(min(x+i%CodecSide, j.texels.Width-1), min(y+i/CodecSide, j.texels.Height-1), z)
		if int(j.texels.Layout.Size) > len(block.bytes[i]) {
			block.halves[i] = *mem.At[[4]uint16](texel)
		} else {
			block.bytes[i] = *mem.At[[4]byte](texel)
		}
	}
}
