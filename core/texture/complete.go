package texture

import (
	"fmt"

	"glint/core/enum"
)

// A levelRange is the levels that a sampler reads, and what is wrong with them.
type levelRange struct {
	first, last int
	problem     string // why the texture is not complete, or "" if it is
	face, level int    // the image that has the problem
}

// sampledLevels returns the levels that a sampler state reads.
func (o *Object) sampledLevels(s *SamplerState) *levelRange {
	if s.Mipmapped() {
		return &o.mipmap
	}
	return &o.baseOnly
}

// lastReadable returns the last level that a shader can read through a sampler state that the texture is complete
// with. The specification lets a fetch go past the base level only if the filter does. Programs count on
// reaching each level that follows from the base, whatever the filter.
func (o *Object) lastReadable(s *SamplerState) int {
	switch r := &o.mipmap; {
	case o.Target == TargetCube: // which cannot be fetched from
		return o.sampledLevels(s).last
	case r.problem != "":
		return max(r.first, r.level-1)
	}
	return o.mipmap.last
}

// Complete reports whether the texture can be sampled with a sampler state (GL 2.1, 3.8.10).
func (o *Object) Complete(s *SamplerState) bool {
	return o.sampledLevels(s).problem == "" && o.accepts(s) && !o.mixesIntegers(s)
}

// mixesIntegers reports whether the texels are integers and a filter would mix them (GL 3.3, 3.8.14).
func (o *Object) mixesIntegers(s *SamplerState) bool {
	nearest := s.MagFilter == enum.NEAREST && (s.MinFilter == enum.NEAREST || s.MinFilter == enum.NEAREST_MIPMAP_NEAREST)
	return !nearest && o.integer
}

// accepts reports whether a sampler object's state is one that the texture's target can have
// (ARB_sampler_objects, 3.9.2).
func (o *Object) accepts(s *SamplerState) bool {
	return !o.Target.IsClampedImage() || !s.Mipmapped() && !s.Repeats(o.Target.Dims())
}

// WhyIncomplete says why the texture is not complete with a sampler state.
func (o *Object) WhyIncomplete(s *SamplerState) string {
	if !o.accepts(s) {
		return "its sampler object repeats or needs a mipmap, which a rectangle or external texture cannot"
	}
	if o.mixesIntegers(s) {
		return fmt.Sprintf("it holds integers, which the filters %v and %v would mix", s.MinFilter, s.MagFilter)
	}
	r := o.sampledLevels(s)
	image := fmt.Sprintf("level %d", r.level)
	if o.Target == TargetCube {
		image += fmt.Sprintf(" of %v", enum.Enum(enum.TEXTURE_CUBE_MAP_POSITIVE_X+r.face))
	}
	if r.level > r.first {
		return fmt.Sprintf("%s %s, and GL_TEXTURE_MIN_FILTER is %v, which needs a mipmap of levels %d to %d",
			image, r.problem, s.MinFilter, r.first, r.last)
	}
	return image + " " + r.problem
}

// clampedLevels returns the base and the maximum level, within those that an immutable texture has.
func (o *Object) clampedLevels() (base, top int) {
	base, top = int(o.parameters.View.BaseLevel), int(o.parameters.View.MaxLevel)
	if o.Immutable() {
		base = min(base, o.fixedLevels-1)
		top = max(base, min(top, o.fixedLevels-1))
	}
	return base, top
}

// checkLevels works out completeness with and without a mipmap, which covers every sampler state.
func (o *Object) checkLevels() {
	base, top := o.clampedLevels()
	shape := &o.Level(0, base).Shape
	size := shape.Interior(o.Target.Dims())
	o.integer = shape.Format != nil && shape.Format.Layout.IsInteger()
	unusable := func(problem string) levelRange { return levelRange{base, base, problem, 0, base} }
	switch {
	case o.Target == TargetBuffer: // It is complete even without texels.
	case shape.Format == nil:
		o.baseOnly = unusable(missing)
		o.mipmap = o.baseOnly
	case min(size[0], size[1], size[2]) == 0:
		o.baseOnly = unusable("has a size of zero, which is the null texture")
		o.mipmap = o.baseOnly
	case top < base:
		o.baseOnly = o.checkRange(base, base)
		o.mipmap = unusable("is the base level, but lies above GL_TEXTURE_MAX_LEVEL")
	default:
		o.baseOnly = o.checkRange(base, base)
		o.mipmap = o.checkRange(base, min(base+o.Target.LevelCount(size)-1, top))
	}
}

// checkRange checks that every image from level first to level last follows from the first one.
func (o *Object) checkRange(first, last int) levelRange {
	want := o.Level(0, first).Shape
	for level := first; level <= last; level++ {
		for face := range o.faces {
			if problem := o.Level(face, level).mismatch(&want); problem != "" {
				return levelRange{first, last, problem, face, level}
			}
		}
		want = want.Halved(o.Target.Dims())
	}
	return levelRange{first: first, last: last}
}

const missing = "is missing"

// mismatch says how a level differs from the shape that the base image calls for.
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
