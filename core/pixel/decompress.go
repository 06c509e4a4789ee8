package pixel

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// A texelRow is one row of each lane's block. Each texel is laid out as in memory, with zeros for the
// components that another part holds.
type texelRow [CodecSide]ir.Int

type decoderKey struct {
	codec     *Codec
	texelSize int
}

var decoders jit.Cache[decoderKey, *jit.Kernel]

// A blockRow is what a lane decodes: texels of one row of a block, from a column on.
type blockRow struct {
	block       Words
	row, column ir.Int
	texelSize   int
	uniforms    ir.Scalar
}

// layouts returns a kernel's pixels, and how many of them a block spans. One is a row of a block, or half of
// a row that is too large for a lane, together with half of the block.
func (k decoderKey) layouts() (dst, src Layout, lanes int) {
	const laneBytes = 4 * len(Words{})
	lanes = max(1, CodecSide*k.texelSize/laneBytes)
	return Layout{Size: uint8(CodecSide * k.texelSize / lanes)}, Layout{Size: uint8(k.codec.words * mem.SizeOf[uint64]() / lanes)}, lanes
}

// Decompress sets texels from their blocks. It writes each block's full width, for which the padding of an
// image's rows has room.
func (c *Codec) Decompress(texels, blocks *Image) {
	key := decoderKey{c, int(texels.Layout.Size)}
	kernel, from := decoders.Get(key, compileDecoder), *blocks
	dst, src, lanes := key.layouts()
	from.Width, from.Layout = blocks.Width*lanes, src
	for row := range min(CodecSide, texels.Height) {
		rows := Image{
			Addr: texels.At(0, row, 0), Width: from.Width, Height: BlockCount(texels.Height - row), Depth: texels.Depth,
			RowStride: CodecSide * texels.RowStride, SliceStride: texels.SliceStride, Layout: dst,
		}
		runRows(kernel, &rows, &from, &uniforms{blockRow: int32(row), partitions: &partitions[0], bc7Modes: &bc7Modes[0]})
	}
}

func compileDecoder(key decoderKey) *jit.Kernel {
	dst, src, lanes := key.layouts()
	return compileRows("decompress", dst, src, func(r rowCode) {
		b := r.uniforms.Builder()
		in := blockRow{src.Load(src.run(r.src)), r.uniforms.Int(unsafe.Offsetof(uniforms{}.blockRow)), b.Int(0), key.texelSize, r.uniforms}
		if lanes == 2 { // Neighbouring lanes exchange their halves of the block.
			in.column = b.Lane().Field(0, 1).Times(CodecSide / 2)
			for i, own := range [2]ir.Int(in.block[:]) {
				other, isFirst := own.AsFloat().SwapX().Bits(), in.column.Is(0)
				in.block[i], in.block[2+i] = ir.Select(isFirst, own, other), ir.Select(isFirst, other, own)
			}
		}
		dst.Store(dst.run(r.dst), key.codec.decode(in))
	})
}

func (p parts) decode(r blockRow) Words {
	out := zeroWords(r.block)
	for i, part := range p {
		for x, texel := range part.decode([2]ir.Int(r.block[2*i:]), r.row) {
			at := x * r.texelSize
			out[at/4] = out[at/4].Or(texel.Shl(at % 4 * 8))
		}
	}
	return out
}

// rowCodes returns a row's codes, of some bits each, given the bit at which those of the first row start.
func rowCodes(bits [2]ir.Int, first, size int, row ir.Int) (codes texelRow) {
	at := row.Times(CodecSide * size).Plus(first)
	word := bits[0].ShrBy(at).Or(bits[1].ShlBy(at.Builder().Int(32).Sub(at))).Or(bits[1].ShrBy(at.Plus(-32)))
	for x := range codes {
		codes[x] = word.Field(x*size, size)
	}
	return codes
}

// nearest returns n·scale, rounded to nearest and up from a half. The product is below 256, so its float
// errs by less than 2⁻¹⁴, which the extra 0.001 outweighs. It is a ratio whose denominator is at most 3·63,
// so unless it is a half it differs from one by at least 1/378, which 0.001 does not bridge.
func nearest(n, scale ir.Float) ir.Int { return n.MulAdd(scale, n.Builder().Float(0.501)).TruncToInt() }

func (p colorPart) decode(bits [2]ir.Int, row ir.Int) (texels texelRow) {
	b, first, second := row.Builder(), bits[0].Field(0, 16), bits[0].Shr(16)
	mix := func(ofFirst, ofSecond float32) ir.Int {
		color := b.Uint(0)
		if p.setsAlpha {
			color = b.Uint(255 << (8 * Alpha))
		}
		for c, f := range fiveSixFive {
			part := func(x ir.Int, share float32) ir.Float {
				return x.Shr(f.shift).And(b.Int(int32(f.most))).ToFloat().Times(share)
			}
			scale := b.Float(255 / (float32(f.most) * (ofFirst + ofSecond)))
			color = color.Or(nearest(part(first, ofFirst).Add(part(second, ofSecond)), scale).Shl(8 * c))
		}
		return color
	}
	three := first.Le(second).And(b.Bool(p.allowsThreeColors))
	palette := [4]ir.Int{mix(1, 0), mix(0, 1), ir.Select(three, mix(1, 1), mix(2, 1)), ir.Select(three, b.Int(0), mix(1, 2))}
	for x, code := range rowCodes(bits, 32, 2, row) {
		odd := code.Shl(31).Negative()
		texels[x] = ir.Select(code.Gt(b.Int(1)), ir.Select(odd, palette[3], palette[2]), ir.Select(odd, palette[1], palette[0]))
	}
	return texels
}

func (explicitAlphaPart) decode(bits [2]ir.Int, row ir.Int) (texels texelRow) {
	for x, code := range rowCodes(bits, 0, 4, row) {
		texels[x] = code.Or(code.Shl(4)).Shl(8 * Alpha)
	}
	return texels
}

func (p interpolatedPart) decode(bits [2]ir.Int, row ir.Int) (texels texelRow) {
	b, first, second, bias, top := row.Builder(), bits[0].Field(0, 8), bits[0].Field(8, 8), 0, 255
	if p.signed {
		first, second, bias, top = bits[0].SignedField(0, 8), bits[0].SignedField(8, 8), 127, 254
	}
	level := func(x ir.Int) ir.Float { return x.Plus(bias).Max(b.Int(0)).ToFloat() }
	steps := ir.Select(first.Gt(second), b.Int(7), b.Int(5))
	start, span, perStep := level(first).Mul(steps.ToFloat()), level(second).Sub(level(first)), steps.ToFloat().Recip()
	for x, code := range rowCodes(bits, 16, 3, row) {
		step := ir.Select(code.Eq(b.Int(1)), steps, code.Plus(-1).Max(b.Int(0)))
		end := ir.Select(code.Shl(31).Negative(), b.Int(int32(top)), b.Int(0))
		value := ir.Select(code.Gt(steps), end, nearest(step.ToFloat().MulAdd(span, start), perStep))
		texels[x] = value.Plus(-bias).Field(0, 8).Shl(8 * p.component)
	}
	return texels
}
