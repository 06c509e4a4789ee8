package fragment

import "glint/core/shader"

// ColorMasks says which components of each colour buffer may be written (GL 2.1, 4.2.2, and EXT_draw_buffers2).
// It has four bits for each buffer, with red the lowest.
type ColorMasks uint32

// AllColors leaves nothing out. It does not compile if ColorMasks is too narrow.
const AllColors ColorMasks = 1<<(4*shader.MaxDrawBuffers) - 1

// SameMasks gives every buffer one mask.
func SameMasks(mask [4]bool) ColorMasks { return ColorMasks(0).With(0, mask) * (AllColors / 15) }

// Of returns one buffer's mask.
func (m ColorMasks) Of(buffer int) (mask [4]bool) {
	for c := range mask {
		mask[c] = m>>(4*buffer+c)&1 != 0
	}
	return mask
}

// With returns the masks with one buffer's replaced.
func (m ColorMasks) With(buffer int, mask [4]bool) ColorMasks {
	m &^= 15 << (4 * buffer)
	for c, writable := range mask {
		if writable {
			m |= 1 << (4*buffer + c)
		}
	}
	return m
}
