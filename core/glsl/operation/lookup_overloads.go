package operation

import (
	"slices"

	"glint/core/glsl/dialect"
	"glint/core/glsl/types"
	"glint/core/texture"
)

// addLookups adds each lookup under two names. That of GLSL 1.30, such as textureProjLod, serves all samplers.
// That of GLSL 1.10 and its extensions, such as texture2DProjLod, gives the sampler's shape.
func (l library) addLookups() {
	for _, sampler := range types.Samplers {
		if sampler.Target == texture.TargetExternal {
			l.addExternalLookups(sampler)
			continue
		}
		l.addSizeQuery(sampler)
		if !sampler.Shadow && sampler.Target != texture.TargetCube {
			l.addFetches(sampler)
		}
		if !sampler.Target.IsFiltered() {
			continue
		}
		count := coordinates(sampler)
		l.addFilters(Lookup{sampler: sampler}, count)
		if sampler.Target != texture.TargetCube && !sampler.Target.IsArray() {
			l.addFilters(Lookup{sampler: sampler, projective: true}, count+1)
			l.addFilters(Lookup{sampler: sampler, projective: true}, 4)
		}
	}
}

// addExternalLookups adds the few lookups of OES_EGL_image_external and its form for GLSL ES 3.00. They are
// written as those of a sampler2D, although there is only one level.
func (l library) addExternalLookups(sampler *types.Type) {
	texel, position := types.Vector(types.FloatKind, 4), types.Vector(types.IntKind, 2)
	for count := 2; count <= 4; count++ {
		form, coords := Lookup{sampler: sampler, projective: count > 2}, types.Vector(types.FloatKind, count)
		l.addLookup("texture2D"+form.suffix(), form, with(dialect.ShapedLookups), texel, form.parameters(coords))
		for _, form.detail = range [...]detail{implicit, biased} {
			l.addLookup("texture"+form.suffix(), form, with(dialect.OverloadedLookups), texel, form.parameters(coords))
		}
	}
	fetch, size := Lookup{sampler: sampler, access: texture.Fetch}, Lookup{sampler: sampler, access: texture.AskSize}
	l.addLookup("texelFetch", fetch, with(dialect.OverloadedLookups), texel, fetch.parameters(position, types.Int))
	l.addLookup("textureSize", size, with(dialect.OverloadedLookups), position, size.parameters(types.Int))
}

// directions returns the number of coordinates that have gradients.
func directions(sampler *types.Type) int {
	if sampler.Target == texture.TargetCube {
		return 3
	}
	return sampler.Target.Dims()
}

// coordinates counts the directions, any layer, and any depth, which never comes before the third.
func coordinates(sampler *types.Type) int {
	count := max(directions(sampler), sampler.Target.ImageDims())
	if sampler.Shadow {
		return max(count+1, 3)
	}
	return count
}

// addFilters adds a filtering lookup with each way to choose its level of detail, with and without an offset.
func (l library) addFilters(form Lookup, coords int) {
	for form.detail = implicit; form.detail <= gradients; form.detail++ {
		for _, form.offset = range [...]bool{false, true} {
			if form.exists() {
				l.addFilter(form, types.Vector(types.FloatKind, coords))
			}
		}
	}
}

// exists reports whether a filtering lookup's sampler can have its detail and offset.
func (l *Lookup) exists() bool {
	target, shadow := l.sampler.Target, l.sampler.Shadow
	switch {
	case l.offset && target == texture.TargetCube:
		return false
	case l.detail == implicit || l.detail == gradients:
		return true
	case shadow && target == texture.TargetCube:
		return l.detail == biased
	}
	return target.HasMipmap() && !(shadow && target == texture.Target2DArray)
}

// parameters returns a lookup's parameters, given those that come before any offset.
func (l *Lookup) parameters(first ...*types.Type) []*types.Type {
	list := append([]*types.Type{l.sampler}, first...)
	if l.offset {
		list = append(list, types.Vector(types.IntKind, l.sampler.Target.Dims()))
	}
	if l.detail == biased {
		list = append(list, types.Float)
	}
	return list
}

// suffix returns the words that end a lookup's name.
func (l *Lookup) suffix() (words string) {
	if l.projective {
		words = "Proj"
	}
	if l.access == texture.Filter {
		words += [...]string{explicit: "Lod", gradients: "Grad"}[l.detail]
	}
	if l.offset {
		words += "Offset"
	}
	return words
}

func (l library) addLookup(name string, form Lookup, where Availability, result *types.Type, params []*types.Type) {
	where.FragmentOnly = form.detail == biased
	l.add(name, Builtin{Lookup: &form, Availability: where}, slices.Insert(slices.Clone(params), 0, result)...)
}

func (l library) addFilter(form Lookup, coords *types.Type) {
	sampler := form.sampler
	texel, gradient := types.Vector(sampler.Texel, 4), types.Vector(types.FloatKind, directions(sampler))
	details := [...][]*types.Type{explicit: {types.Float}, gradients: {gradient, gradient}}
	params := form.parameters(append([]*types.Type{coords}, details[form.detail]...)...)

	named, overloaded := "texture"+sampler.Shape()+form.suffix(), texel
	if sampler.Shadow {
		named, overloaded = "shadow"+sampler.Shape()+form.suffix(), types.Float
	}
	where := Availability{Exists: dialect.NamedLookups}
	switch old := !form.offset && sampler.Texel == types.FloatKind && sampler.Needs != dialect.CubeShadowTextures; {
	case old && form.detail == gradients && !sampler.Target.IsArray():
		l.addLookup(named+"ARB", form, Availability{Exists: dialect.Desktop, Needs: dialect.GradientLookups}, texel, params)
	case !old || form.detail == gradients:
	case sampler.Target.IsArray():
		where.Exists = dialect.NamedArrayLookups
	default:
		where = Availability{Exists: dialect.ShapedLookups, Needs: sampler.Needs}
	}
	if !form.offset && form.detail >= explicit && sampler.Needs == dialect.Core {
		l.addLookup(named+"EXT", form, with(dialect.LookupsEXT), texel, params)
	}
	if form.detail == explicit {
		where.NeedsInFragment = dialect.FragmentLODLookups
	}
	l.addLookup(named, form, where, texel, params)

	form.scalar = sampler.Shadow
	where = with(dialect.OverloadedLookups)
	if form.offset && form.detail == implicit && sampler.Shadow && sampler.Target == texture.Target2DArray {
		where.Needs = dialect.Desktop // GLSL ES 3.00, 8.8, has no such textureOffset.
	}
	l.addLookup("texture"+form.suffix(), form, where, overloaded, params)
}

// addUnfiltered adds a fetch or a size query under both its names.
func (l library) addUnfiltered(stem string, form Lookup, result *types.Type, params []*types.Type) {
	if form.sampler.Target.IsMultisample() {
		l.addLookup(stem, form, with(dialect.MultisampleTextures), result, params)
		return
	}
	l.addLookup(stem+form.suffix(), form, with(dialect.OverloadedLookups), result, params)
	l.addLookup(stem+form.sampler.Shape()+form.suffix(), form, with(dialect.NamedLookups), result, params)
}

func (l library) addFetches(sampler *types.Type) {
	target, form := sampler.Target, Lookup{sampler: sampler, access: texture.Fetch}
	first := []*types.Type{types.Vector(types.IntKind, target.ImageDims())}
	if target.HasMipmap() || target.IsMultisample() {
		form.detail, first = explicit, append(first, types.Int)
	}
	l.addUnfiltered("texelFetch", form, types.Vector(sampler.Texel, 4), form.parameters(first...))
	if target.IsFiltered() {
		form.offset = true
		l.addUnfiltered("texelFetch", form, types.Vector(sampler.Texel, 4), form.parameters(first...))
	}
}

func (l library) addSizeQuery(sampler *types.Type) {
	form, size := Lookup{sampler: sampler, access: texture.AskSize}, types.Vector(types.IntKind, sampler.Target.ImageDims())
	if sampler.Target == texture.TargetRectangle { // EXT_gpu_shader4 gives it a level, which means nothing.
		l.addLookup("textureSize2DRect", form, with(dialect.NamedLookups), size, form.parameters(types.Int))
	}
	if sampler.Target.HasMipmap() {
		form.detail = explicit
		l.addUnfiltered("textureSize", form, size, form.parameters(types.Int))
	} else {
		l.addUnfiltered("textureSize", form, size, form.parameters())
	}
}
