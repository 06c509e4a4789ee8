package pixel

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// A texelRow is one row of each lane's block. Each texel has a byte for each component, and zeros for those
// that another part holds.
type texelRow [CodecSide]ir.Int

type decoderKey struct {
	codec     *Codec
	texelSize int
}

var decoders jit.Cache[decoderKey, *jit.Kernel]

// Decompress sets texels from their blocks. To the kernel, a row of a block is one pixel.
func (c *Codec) Decompress(texels, blocks *Image) {
	size := int(texels.Layout.Size)
	kernel, whole := decoders.Get(decoderKey{c, size}, compileDecoder), texels.Width/CodecSide
	for row := range min(CodecSide, texels.Height) {
		rows := Image{
			Addr: texels.At(0, row, 0), Width: whole, Height: BlockCount(texels.Height - row), Depth: 1,
			RowStride: CodecSide * texels.RowStride, Layout: Layout{Size: uint8(CodecSide * size)},
		}
		runRows(kernel, &rows, blocks, &uniforms{blockRow: int32(row)})
		if rest := texels.Width % CodecSide; rest > 0 { // Of the last block's row, only the first texels are stored.
			rows.Addr, rows.Width, rows.Layout.Size = rows.At(whole, 0, 0), 1, uint8(rest*size)
			last := blocks.Sub(whole, 0, 0, 1, blocks.Height, 1)
			runRows(kernel, &rows, &last, &uniforms{blockRow: int32(row)})
		}
	}
}

func compileDecoder(key decoderKey) *jit.Kernel {
	parts := key.codec.parts
	dst, src := Layout{Size: uint8(CodecSide * key.texelSize)}, Layout{Size: uint8(len(parts) * mem.SizeOf[uint64]())}
	return compileRows("decompress", dst, src, func(r rowCode) {
		in := src.Load(src.run(r.src))
		out, row := zeroWords(in), r.uniforms.Int(unsafe.Offsetof(uniforms{}.blockRow))
		for i, part := range parts {
			for x, texel := range part.decode([2]ir.Int(in[2*i:]), row) {
				at := x * key.texelSize
				out[at/4] = out[at/4].Or(texel.Shl(at % 4 * 8))
			}
		}
		dst.Store(dst.run(r.dst), out)
	})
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
