package texture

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
	TargetCount
)

// Dims returns the number of dimensions of the target's images.
func (t Target) Dims() int { return [TargetCount]int{1, 2, 2, 3, 2}[t] }

// Faces returns the number of images in each level.
func (t Target) Faces() int {
	if t == TargetCube {
		return 6
	}
	return 1
}
