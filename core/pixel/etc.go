package pixel

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"glint/core/ir"
)

// An etcPart is the colours of an ETC2 block (ES 3.0, C.1.1), or those of one with punchthrough alpha (C.1.9).
type etcPart struct{ punchthrough bool }

// The smaller and larger intensity modifier of each table, and the distances of the T and H modes.
var (
	etcSmall     = [8]byte{2, 5, 9, 13, 18, 24, 33, 47}
	etcLarge     = [8]byte{8, 17, 29, 42, 60, 80, 106, 183}
	etcDistances = [8]byte{3, 6, 11, 16, 23, 32, 41, 64}
)

// A bigEndian is 64 bits whose first byte is the most significant, as ETC2 and EAC number them.
type bigEndian struct{ high, low ir.Int }

func bigEndianOf(words [2]ir.Int) bigEndian {
	return bigEndian{words[0].Shuffle(3, 2, 1, 0), words[1].Shuffle(3, 2, 1, 0)}
}

// field joins some runs of bits, each given by its highest and its lowest. No run crosses bit 32.
func (w bigEndian) field(runs ...int) ir.Int {
	value := w.high.Builder().Int(0)
	for ; len(runs) > 0; runs = runs[2:] {
		word, size := w.low, runs[0]-runs[1]+1
		if runs[1] >= 32 {
			word = w.high
		}
		value = value.Shl(size).Or(word.Field(runs[1]%32, size))
	}
	return value
}

func bytesAsWord(b *ir.Builder, four []byte) ir.Int { return b.Uint(binary.LittleEndian.Uint32(four)) }

// pickByte returns an element of a table.
func pickByte(table [8]byte, i ir.Int) ir.Int {
	b := i.Builder()
	return ir.Select(i.Field(2, 1).Is(0), bytesAsWord(b, table[:4]), bytesAsWord(b, table[4:])).ShrBy(i.Field(0, 2).Shl(3)).Field(0, 8)
}

// toByte extends a number of 4 to 7 bits by repeating its top ones.
func toByte(x ir.Int, size int) ir.Int { return x.Shl(8 - size).Or(x.Shr(2*size - 8)) }

// An etcBlock is what each lane's block says of all its texels. Every mode but the planar one has two base colours.
type etcBlock struct {
	bigEndian
	t, h, planar  ir.Mask // at most one holds; otherwise the mode is individual or differential
	transparent   ir.Mask // the index 2 stands for transparent black
	first, second [3]ir.Int
	distance      ir.Int // in the T and H modes
}

func (p etcPart) readBlock(w bigEndian) etcBlock {
	b, clear33 := w.high.Builder(), w.field(33, 33).Is(0)
	individual := clear33.And(b.Bool(!p.punchthrough))
	block := etcBlock{bigEndian: w}

	// A differential colour that overflows in red, green or blue selects one of the other three modes.
	var overflows [3]ir.Mask
	for c := range overflows {
		top := 63 - 8*c
		base := w.field(top, top-4)
		sum := base.Add(w.high.SignedField(top-7-32, 3))
		overflows[c] = sum.Shr(5).Is(0).Or(individual).Not()
		block.first[c] = ir.Select(individual, toByte(w.field(top, top-3), 4), toByte(base, 5))
		block.second[c] = ir.Select(individual, toByte(w.field(top-4, top-7), 4), toByte(sum, 5))
	}
	block.t, block.h, block.planar = overflows[Red], overflows[Green].AndNot(overflows[Red]), overflows[Blue].AndNot(overflows[Red].Or(overflows[Green]))
	block.transparent = clear33.And(b.Bool(p.punchthrough)).AndNot(block.planar)

	// The T and H modes have four bits for each component, here as 0xRGB.
	first := ir.Select(block.t, w.field(60, 59, 57, 48), w.field(62, 56, 52, 51, 49, 47))
	second := ir.Select(block.t, w.field(47, 36), w.field(46, 35))
	for c := range 3 {
		block.first[c] = ir.Select(block.t.Or(block.h), toByte(first.Field(8-4*c, 4), 4), block.first[c])
		block.second[c] = ir.Select(block.t.Or(block.h), toByte(second.Field(8-4*c, 4), 4), block.second[c])
	}
	order := ir.Select(first.Ge(second), b.Int(1), b.Int(0))
	block.distance = pickByte(etcDistances, ir.Select(block.t, w.field(35, 34, 32, 32), w.field(34, 34, 32, 32).Shl(1).Or(order)))
	return block
}

// planarColor returns a texel's colour in the planar mode, before clamping.
func (w bigEndian) planarColor(x int, y ir.Int) (color [3]ir.Int) {
	origin := [3]ir.Int{w.field(62, 57), w.field(56, 56, 54, 49), w.field(48, 48, 44, 43, 41, 39)}
	horizontal := [3]ir.Int{w.field(38, 34, 32, 32), w.field(31, 25), w.field(24, 19)}
	vertical := [3]ir.Int{w.field(18, 13), w.field(12, 6), w.field(5, 0)}
	for c, size := range [3]int{6, 7, 6} {
		o, h, v := toByte(origin[c], size), toByte(horizontal[c], size), toByte(vertical[c], size)
		color[c] = h.Sub(o).Times(x).Add(v.Sub(o).Mul(y)).Add(o.Shl(2)).Plus(2).Sar(2)
	}
	return color
}

func (p etcPart) decode(words [2]ir.Int, row ir.Int) (texels texelRow) {
	b, block := row.Builder(), p.readBlock(bigEndianOf(words))
	zero, flipped, paints := b.Int(0), block.field(32, 32).Is(1), block.t.Or(block.h)
	indices := block.low.ShrBy(row) // Texels are numbered by columns.
	for x := range texels {
		low, high := indices.Field(CodecSide*x, 1).Is(1), indices.Field(16+CodecSide*x, 1).Is(1)

		// The individual and differential modes have a base colour and a table for each half of the block.
		inSecondHalf := flipped.And(row.Gt(b.Int(1))).Or(b.Bool(x > 1).AndNot(flipped))
		table := ir.Select(inSecondHalf, block.field(36, 34), block.field(39, 37))
		size := ir.Select(low, pickByte(etcLarge, table), ir.Select(block.transparent, zero, pickByte(etcSmall, table)))

		// T paints with first, second + d, second and second - d; H with first + d, first - d, second + d and second - d.
		size = ir.Select(paints, ir.Select(block.h.Or(low), block.distance, zero), size)
		modifier := ir.Select(block.h.And(low).Or(high.AndNot(block.h)), zero.Sub(size), size)
		usesSecond := paints.And(high).Or(block.t.And(low)).Or(inSecondHalf.AndNot(paints))

		texel := zero
		if p.punchthrough {
			texel = b.Uint(255 << (8 * Alpha))
		}
		for c, planar := range block.planarColor(x, row) {
			modified := ir.Select(usesSecond, block.second[c], block.first[c]).Add(modifier)
			texel = texel.Or(ir.Select(block.planar, planar, modified).Clamp(zero, b.Int(255)).Shl(8 * c))
		}
		texels[x] = ir.Select(block.transparent.And(high).AndNot(low), zero, texel)
	}
	return texels
}

// encode uses only the differential mode, which every format has. Each half of the block gets its mean colour, or
// the nearest that the difference reaches.
func (p etcPart) encode(texels *texelBlock) uint64 {
	const transparentIndex = 2
	isHole := func(t [4]byte) bool { return p.punchthrough && t[Alpha] < 128 }
	opaque := !slices.ContainsFunc(texels[:], isHole)

	var block uint64
	if opaque {
		block = 1 << 33
	}
	var base [2][3]int
	for c := range 3 {
		var sum [2]int
		for i, t := range texels {
			sum[i%CodecSide/2] += int(t[c])
		}
		first := (sum[0]*31 + 4*255) / (8 * 255)
		difference := max(-4, min((sum[1]*31+4*255)/(8*255)-first, 3))
		block |= uint64(first<<3|difference&7) << (56 - 8*c)
		for half, level := range [2]int{first, first + difference} {
			base[half][c] = level<<3 | level>>2
		}
	}
	for half := range 2 {
		best, leastError := uint64(0), math.MaxInt
		for table := range etcSmall {
			modifiers := [4]int{int(etcSmall[table]), int(etcLarge[table]), -int(etcSmall[table]), -int(etcLarge[table])}
			if !opaque {
				modifiers[0], modifiers[transparentIndex] = 0, 0 // The first of equals is chosen.
			}
			code, total := uint64(table)<<(37-3*half), 0
			for n := 8 * half; n < 8*half+8; n++ {
				t := texels[byColumns(n)]
				index, miss := nearestCode(len(modifiers), func(index int) (miss int) {
					for c, level := range base[half] {
						d := max(0, min(level+modifiers[index], 255)) - int(t[c])
						miss += d * d
					}
					return miss
				})
				if isHole(t) {
					index, miss = transparentIndex, 0
				}
				code, total = code|uint64(index&1|index>>1<<16)<<n, total+miss
			}
			if total < leastError {
				best, leastError = code, total
			}
		}
		block |= best
	}
	return bits.ReverseBytes64(block)
}

// byColumns returns the index in a texelBlock of the texel that ETC2 and EAC give a number.
func byColumns(n int) int { return n%CodecSide*CodecSide + n/CodecSide }

// nearestCode returns the first of some codes that misses by the least, and by how much.
func nearestCode(count int, miss func(code int) int) (best, least int) {
	least = math.MaxInt
	for code := range count {
		if m := miss(code); m < least {
			best, least = code, m
		}
	}
	return best, least
}
