package texture

import (
	"glint/core/pixel"
)

// ImageKey returns the key that filters an image of a layout linearly, as a rectangle texture that is
// clamped to its edges.
func ImageKey(layout pixel.Layout) Key {
	return Key{wrap: [3]wrapMode{clampToEdge, clampToEdge}, layout: layout, target: TargetRectangle, minLinear: true, magLinear: true}
}

// An ImageDescriptor is what Sample reads under an ImageKey. It does not keep the pixels alive.
type ImageDescriptor struct {
	_     descriptorHeader
	level levelDescriptor
}

// DescribeImage returns the descriptor of an image whose rows ascend in memory.
func DescribeImage(m *pixel.Image) ImageDescriptor {
	return ImageDescriptor{level: describe(&Level{Shape: Shape{Size: Size{m.Width, m.Height, 1}}, Texels: *m}, 2)}
}
