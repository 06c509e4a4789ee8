package pixel

import "glint/core/mem"

// findBit returns the byte that holds a pixel of a bitmap's row, and the pixel's bit number in it (GL 2.1, 3.6.4).
func (v *View) findBit(row uintptr, x int) (bits *byte, shift uint) {
	at := uint(x) + uint(v.firstBit)
	shift = at % 8
	if !v.lsbFirst {
		shift = 7 - shift
	}
	return mem.At[byte](row + uintptr(at/8)), shift
}

// Bit returns a pixel of a bitmap.
func (v *View) Bit(x, y, z int) byte {
	bits, shift := v.findBit(v.At(0, y, z), x)
	return *bits >> shift & 1
}

// SetBit sets a pixel of a bitmap to the lowest bit of a byte.
func (v *View) SetBit(x, y, z int, value byte) {
	bits, shift := v.findBit(v.At(0, y, z), x)
	*bits = *bits&^(1<<shift) | value&1<<shift
}

// Expand returns a bitmap as a new image that has a byte, 0 or 1, for each bit.
func (v *View) Expand() (Image, error) {
	bytes, err := NewDirtyImage(v.Width, v.Height, v.Depth, v.Layout)
	eachRow(&bytes, func(y, z int, row []byte) {
		from := v.At(0, y, z)
		for x := range row {
			bits, shift := v.findBit(from, x)
			row[x] = *bits >> shift & 1
		}
	})
	return bytes, err
}

// setBits is the reverse of Expand.
func (v *View) setBits(bytes *Image) {
	eachRow(bytes, func(y, z int, row []byte) {
		for x, b := range row {
			v.SetBit(x, y, z, b)
		}
	})
}

func eachRow(m *Image, visit func(y, z int, row []byte)) {
	for z := range m.Depth {
		for y := range m.Height {
			visit(y, z, mem.Bytes(m.At(0, y, z), m.Width))
		}
	}
}

// Part returns a view of the rectangle of the given size that starts at (x, y).
func (v View) Part(x, y, width, height int) View {
	if v.bitmap {
		x += int(v.firstBit)
		x, v.firstBit = x/8, uint8(x%8)
	}
	v.Image = v.Sub(x, y, 0, width, height, 1)
	return v
}
