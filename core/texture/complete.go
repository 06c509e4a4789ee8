package texture

import (
	"fmt"
	"math/bits"

	"glint/core/enum"
)

// A flaw is why a texture is not complete. The zero flaw is none.
type flaw struct {
	problem     string
	face, level int
}

// Complete reports whether the texture can be sampled with its present filters (GL 2.1, 3.8.10).
func (o *Object) Complete() bool { return o.flaw.problem == "" }

// Flaw says why the texture is not complete.
func (o *Object) Flaw() string {
	image := fmt.Sprintf("level %d", o.flaw.level)
	if o.Target == TargetCube {
		image += fmt.Sprintf(" of %v", enum.Enum(enum.TEXTURE_CUBE_MAP_POSITIVE_X+o.flaw.face))
	}
	if o.flaw.level > o.first {
		return fmt.Sprintf("%s %s, and GL_TEXTURE_MIN_FILTER is %v, which needs a mipmap of levels %d to %d",
			image, o.flaw.problem, o.parameters.MinFilter, o.first, o.last)
	}
	return image + " " + o.flaw.problem
}

// LevelCount returns the number of levels in a full mipmap whose base has a size.
func LevelCount(size Size) int { return bits.Len(uint(max(size[0], size[1], size[2]))) }

// levelRange returns the base and the maximum level, within those that an immutable texture has.
func (o *Object) levelRange() (base, top int) {
	base, top = int(o.parameters.BaseLevel), int(o.parameters.MaxLevel)
	if o.Immutable() {
		base = min(base, o.fixedLevels-1)
		top = max(base, min(top, o.fixedLevels-1))
	}
	return base, top
}

// findFlaw chooses the levels to sample, and checks them.
func (o *Object) findFlaw() flaw {
	p, dims := &o.parameters, o.Target.Dims()
	base, top := o.levelRange()
	o.first, o.last = base, base
	want := o.Level(0, base).Shape
	size := want.Interior(dims)
	switch {
	case want.Format == nil:
		return flaw{missing, 0, base}
	case min(size[0], size[1], size[2]) == 0:
		return flaw{"has a size of zero, which is the null texture", 0, base}
	case !p.Mipmapped():
	case top < base:
		return flaw{"is the base level, but lies above GL_TEXTURE_MAX_LEVEL", 0, base}
	default:
		o.last = min(base+LevelCount(size)-1, top)
	}
	for level := o.first; level <= o.last; level++ {
		for face := range o.Target.Faces() {
			if problem := o.Level(face, level).mismatch(&want); problem != "" {
				return flaw{problem, face, level}
			}
		}
		want = want.Halved(dims)
	}
	return flaw{}
}

const missing = "is missing"

// mismatch says how a level differs from the shape that its place in a texture calls for.
func (s *Shape) mismatch(want *Shape) string {
	switch {
	case s.Format == nil:
		return missing
	case !s.Format.SameAs(want.Format):
		return "differs from the base image in internal format"
	case s.Border != want.Border:
		return "differs from the base image in border"
	case s.Size != want.Size:
		return "has a size that does not follow from the base image's"
	}
	return ""
}

// CubeComplete reports whether the faces of the base level exist and are alike (GL 2.1, 3.8.10).
func (o *Object) CubeComplete() bool {
	want := &o.Level(0, o.BaseLevel()).Shape
	for face := range o.Target.Faces() {
		if o.Level(face, o.BaseLevel()).mismatch(want) != "" {
			return false
		}
	}
	return want.Size[0] > 0
}
