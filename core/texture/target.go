package texture

import "math/bits"

// A Target is the kind of a texture. Of those that are enabled, the last in this order applies
// (GL 2.1, 3.8.16).
type Target uint8

// The targets.
const (
	Target1D Target = iota
	Target2D
	TargetRectangle
	Target3D
	TargetCube
	Target1DArray // This and those after it cannot be enabled: only shaders read them.
	Target2DArray
	TargetExternal // OES_EGL_image_external: one two-dimensional image, which only EGL can supply
	Target2DMultisample
	Target2DMultisampleArray
	TargetBuffer
	TargetCount
)

// Dims returns the number of axes along which the target's images are filtered, have a border, and shrink
// from level to level.
func (t Target) Dims() int { return [TargetCount]int{1, 2, 2, 3, 2, 1, 2, 2, 2, 2, 1}[t] }

// IsArray reports whether the axis after those counts layers.
func (t Target) IsArray() bool {
	return t == Target1DArray || t == Target2DArray || t == Target2DMultisampleArray
}

// CanBeEnabled reports whether fixed function can apply a texture of the target.
func (t Target) CanBeEnabled() bool { return t < Target1DArray }

// IsMultisample reports whether each of the target's texels has several samples.
func (t Target) IsMultisample() bool {
	return t == Target2DMultisample || t == Target2DMultisampleArray
}

// IsFiltered reports whether the target has sampler state. The texels of the others can only be fetched.
func (t Target) IsFiltered() bool { return t < Target2DMultisample }

// HasMipmap reports whether the target has levels other than 0.
func (t Target) HasMipmap() bool { return t.IsFiltered() && !t.IsClampedImage() }

// IsClampedImage reports whether the target has one level, which can be filtered but cannot repeat.
func (t Target) IsClampedImage() bool { return t == TargetRectangle || t == TargetExternal }

// ImageDims returns the number of dimensions of the target's images, with that of any layers.
func (t Target) ImageDims() int {
	if t.IsArray() {
		return t.Dims() + 1
	}
	return t.Dims()
}

// LevelCount returns the number of levels in a full mipmap whose base has a size.
func (t Target) LevelCount(size Size) int {
	longest := 0
	for _, n := range size[:t.Dims()] {
		longest = max(longest, n)
	}
	return bits.Len(uint(longest))
}

// Faces returns the number of images in each level.
func (t Target) Faces() int {
	if t == TargetCube {
		return 6
	}
	return 1
}
