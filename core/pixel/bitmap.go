package pixel

import "glint/core/mem"

// bit returns the byte that holds a pixel of a bitmap, and the pixel's mask in it (GL 2.1, 3.6.4).
func (v *View) bit(x, y, z int) (*byte, byte) {
	x += int(v.firstBit)
	mask := byte(0x80) >> (x % 8)
	if v.lsbFirst {
		mask = 1 << (x % 8)
	}
	return mem.At[byte](v.At(x/8, y, z)), mask
}

// eachBit calls f for each pixel of a bitmap, with its counterpart in an image of bytes.
func (v *View) eachBit(bytes *Image, f func(bits *byte, mask byte, expanded *byte)) {
	for z := range v.Depth {
		for y := range v.Height {
			row := mem.Bytes(bytes.At(0, y, z), v.Width)
			for x := range row {
				bits, mask := v.bit(x, y, z)
				f(bits, mask, &row[x])
			}
		}
	}
}

// Expand returns a bitmap as a new image that has a byte, 0 or 1, for each bit.
func (v *View) Expand() (Image, error) {
	bytes, err := NewDirtyImage(v.Width, v.Height, v.Depth, v.Layout)
	if err == nil {
		v.eachBit(&bytes, func(bits *byte, mask byte, expanded *byte) { *expanded = min(*bits&mask, 1) })
	}
	return bytes, err
}

// SetBits sets each pixel of a bitmap to the lowest bit of a byte.
func (v *View) SetBits(bytes *Image) {
	v.eachBit(bytes, func(bits *byte, mask byte, expanded *byte) { *bits = *bits&^mask | *expanded&1*mask })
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
