package pixel

// A colorPart is two 5-6-5 colours, and a 2-bit code for each texel that picks one or a mix of both
// (EXT_texture_compression_s3tc, appendix).
type colorPart struct {
	allowsThreeColors bool // if the first colour is not the greater, there is only one mix, and code 3 is black
	setsAlpha         bool // that black is transparent, and all else opaque
}

// fiveSixFive gives the shift and the largest value of red, green and blue.
var fiveSixFive = [3]struct{ shift, most int }{{11, 31}, {5, 63}, {0, 31}}

// ratio returns n/d, rounded to nearest, for n ≥ 0.
func ratio(n, d int) int { return (2*n + d) / (2 * d) }

// encode takes the colours of two texels that are far from each other as its endpoints. That is exact for a
// block that has just two colours.
func (p colorPart) encode(texels *texelBlock) uint64 {
	var storage texelBlock
	opaque := storage[:0]
	for _, texel := range texels {
		if !p.isTransparent(texel) {
			opaque = append(opaque, texel)
		}
	}
	one := farthest(opaque, storage[0])
	a, b := pack565(one), pack565(farthest(opaque, one))
	first, second := max(a, b), min(a, b)
	if len(opaque) < len(texels) {
		first, second = second, first
	}
	codes := []uint64{0, 2, 3, 1} // from the first colour to the second
	if p.allowsThreeColors && first <= second {
		codes = []uint64{0, 2, 1}
	}
	from, to, bits := unpack565(first), unpack565(second), uint64(first)|uint64(second)<<16
	length := distance(from, to)
	perStep := float32(len(codes)-1) / float32(max(2*length, 1))
	for i, texel := range texels {
		// By the law of cosines this is 2·(texel - from)·(to - from), which runs from 0 to 2·length.
		along := length + distance(texel, from) - distance(texel, to)
		code := codes[min(int(float32(float32(max(along, 0))*perStep)+0.5), len(codes)-1)]
		if p.isTransparent(texel) {
			code = 3
		}
		bits |= code << (32 + 2*i)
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

func unpack565(packed uint16) (texel [4]byte) {
	for c, f := range fiveSixFive {
		texel[c] = byte(ratio(255*(int(packed)>>f.shift&f.most), f.most))
	}
	return texel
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

func (explicitAlphaPart) encode(texels *texelBlock) (bits uint64) {
	for i, texel := range texels {
		bits |= uint64(ratio(int(texel[Alpha]), 17)) << (4 * i)
	}
	return bits
}

// An interpolatedPart is two values of one component, and a 3-bit code for each texel that picks one, a step
// between them, or an end of the range.
type interpolatedPart struct {
	component int
	signed    bool
}

// level maps a component's byte onto a number from 0 up, in the order of the values. Signed -128 is -127.
func (p interpolatedPart) level(b byte) int {
	if p.signed {
		return max(int(int8(b))+127, 0)
	}
	return int(b)
}

func (p interpolatedPart) byteOf(level int) byte {
	if p.signed {
		return byte(level - 127)
	}
	return byte(level)
}

func (p interpolatedPart) encode(texels *texelBlock) uint64 {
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
