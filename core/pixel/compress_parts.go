package pixel

// A colorPart is two 5-6-5 colours, and a 2-bit code for each texel that picks one or a mix of both
// (EXT_texture_compression_s3tc, appendix).
type colorPart struct {
	mayHaveThree bool // with the colours in rising order, there is one mix, and code 3 is black
	setsAlpha    bool // that black is transparent, and all else opaque
}

// fiveSixFive gives the shift and the largest value of red, green and blue.
var fiveSixFive = [3]struct{ shift, most int }{{11, 31}, {5, 63}, {0, 31}}

// ratio returns n/d, rounded to nearest, for n ≥ 0.
func ratio(n, d int) int { return (2*n + d) / (2 * d) }

func (p colorPart) palette(first, second uint16) (colors [4][4]byte) {
	three := p.mayHaveThree && first <= second
	for c, f := range fiveSixFive {
		a, b := 255*(int(first)>>f.shift&f.most), 255*(int(second)>>f.shift&f.most)
		colors[0][c], colors[1][c] = byte(ratio(a, f.most)), byte(ratio(b, f.most))
		if three {
			colors[2][c] = byte(ratio(a+b, 2*f.most))
		} else {
			colors[2][c], colors[3][c] = byte(ratio(2*a+b, 3*f.most)), byte(ratio(a+2*b, 3*f.most))
		}
	}
	for code := range colors {
		if code < 3 || !three {
			colors[code][Alpha] = 255
		}
	}
	return colors
}

func (p colorPart) decode(bits uint64, texels *texelBlock) {
	colors := p.palette(uint16(bits), uint16(bits>>16))
	for i := range texels {
		color := colors[bits>>(32+2*i)&3]
		if !p.setsAlpha {
			color[Alpha] = texels[i][Alpha]
		}
		texels[i] = color
	}
}

// encode takes two texels that lie far apart as its colours, which is exact for a block of just two.
func (p colorPart) encode(texels *texelBlock) uint64 {
	var shown texelBlock
	opaque := shown[:0]
	for _, texel := range texels {
		if !p.isTransparent(texel) {
			opaque = append(opaque, texel)
		}
	}
	one := farthest(opaque, shown[0])
	a, b := pack565(one), pack565(farthest(opaque, one))
	first, second := max(a, b), min(a, b)
	if len(opaque) < len(texels) {
		first, second = second, first
	}
	colors, bits := p.palette(first, second), uint64(first)|uint64(second)<<16
	for i, texel := range texels {
		best := 3
		if !p.isTransparent(texel) {
			best = 0
			for code, color := range colors {
				if color[Alpha] != 0 && distance(color, texel) < distance(colors[best], texel) {
					best = code
				}
			}
		}
		bits |= uint64(best) << (32 + 2*i)
	}
	return bits
}

func (p colorPart) isTransparent(texel [4]byte) bool { return p.setsAlpha && texel[Alpha] < 128 }

func pack565(texel [4]byte) (packed uint16) {
	for c, f := range fiveSixFive {
		packed |= uint16(ratio(int(texel[c])*f.most, 255) << f.shift)
	}
	return packed
}

// distance returns the square of the distance between two colours.
func distance(a, b [4]byte) int {
	red, green, blue := int(a[Red])-int(b[Red]), int(a[Green])-int(b[Green]), int(a[Blue])-int(b[Blue])
	return red*red + green*green + blue*blue
}

func farthest(colors [][4]byte, from [4]byte) [4]byte {
	best, most := from, 0
	for _, color := range colors {
		if d := distance(color, from); d > most {
			best, most = color, d
		}
	}
	return best
}

// An explicitAlphaPart is four bits of alpha for each texel.
type explicitAlphaPart struct{}

func (explicitAlphaPart) decode(bits uint64, texels *texelBlock) {
	for i := range texels {
		texels[i][Alpha] = byte(bits>>(4*i)&15) * 17
	}
}

func (explicitAlphaPart) encode(texels *texelBlock) (bits uint64) {
	for i, texel := range texels {
		bits |= uint64(ratio(int(texel[Alpha]), 17)) << (4 * i)
	}
	return bits
}

// A rampPart is two values of one component, and a 3-bit code for each texel that picks one, a step
// between them, or an end of the range.
type rampPart struct {
	component int
	signed    bool
}

// level maps a component's byte onto a number from 0 up, in the order of the values. Signed -128 is -127.
func (p rampPart) level(b byte) int {
	if p.signed {
		return max(int(int8(b))+127, 0)
	}
	return int(b)
}

func (p rampPart) byteOf(level int) byte {
	if p.signed {
		return byte(level - 127)
	}
	return byte(level)
}

func (p rampPart) palette(first, second byte) [8]int {
	a, b := p.level(first), p.level(second)
	levels, steps := [8]int{0: a, 1: b, 7: max(p.level(0x7f), p.level(0xff))}, 5
	if p.signed && int8(first) > int8(second) || !p.signed && first > second {
		steps = 7
	}
	for i := 1; i < steps; i++ {
		levels[i+1] = ratio((steps-i)*a+i*b, steps)
	}
	return levels
}

func (p rampPart) decode(bits uint64, texels *texelBlock) {
	levels := p.palette(byte(bits), byte(bits>>8))
	for i := range texels {
		texels[i][p.component] = p.byteOf(levels[bits>>(16+3*i)&7])
	}
}

func (p rampPart) encode(texels *texelBlock) uint64 {
	low, high := 255, 0
	for _, texel := range texels {
		low, high = min(low, p.level(texel[p.component])), max(high, p.level(texel[p.component]))
	}
	bits := uint64(p.byteOf(high)) | uint64(p.byteOf(low))<<8
	codes := [8]uint64{0, 2, 3, 4, 5, 6, 7, 1} // from high to low
	for i, texel := range texels {
		bits |= codes[ratio(7*(high-p.level(texel[p.component])), max(high-low, 1))] << (16 + 3*i)
	}
	return bits
}
