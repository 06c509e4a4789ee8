package texture

import "math/bits"

// Complete reports whether the texture can be sampled with its present filters (GL 2.1, 3.8.10).
func (o *Object) Complete() bool { return o.flaw == "" }

// LevelCount returns the number of levels in a full mipmap whose base has a size.
func LevelCount(size Size) int { return bits.Len(uint(max(size[0], size[1], size[2]))) }

// findFlaw chooses the levels to sample, and returns why they cannot be, or "".
func (o *Object) findFlaw() string {
	p, dims := &o.parameters, o.Target.Dims()
	o.first, o.last = int(p.BaseLevel), int(p.BaseLevel)
	want := o.Level(0, o.first).Shape
	if want.Format == nil {
		return "its base level has no image"
	}
	size := want.Interior(dims)
	if min(size[0], size[1], size[2]) == 0 {
		return "its base level is the null texture"
	}
	if p.Mipmapped() {
		if o.last = min(o.first+LevelCount(size)-1, int(p.MaxLevel)); o.last < o.first {
			return "GL_TEXTURE_BASE_LEVEL is above GL_TEXTURE_MAX_LEVEL"
		}
	}
	for level := o.first; level <= o.last; level++ {
		for face := range o.Target.Faces() {
			if flaw := o.Level(face, level).mismatch(&want); flaw != "" {
				return flaw
			}
		}
		want = want.Halved(dims)
	}
	return ""
}

// mismatch says how a level differs from the shape that its place in a texture calls for.
func (s *Shape) mismatch(want *Shape) string {
	switch {
	case s.Format == nil:
		return "an image is missing"
	case !s.Format.SameAs(want.Format):
		return "its images differ in internal format"
	case s.Border != want.Border:
		return "its images differ in border"
	case s.Size != want.Size:
		return "an image has the wrong size"
	}
	return ""
}
