package operation

import (
	"slices"
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/texture"
)

// A Lookup is the form of a texture lookup function (GLSL 1.20, 8.7). Its first argument is a sampler.
type Lookup struct {
	projective bool
	detail     detail
}

// A detail says what the arguments after the coordinates are.
type detail uint8

const (
	implicit detail = iota
	biased
	explicit
	gradients
)

// Request returns what a lookup asks of the sampler, given the arguments that follow the first.
func (l *Lookup) Request(args []Value, hasDerivatives bool) texture.Lookup {
	coord := args[0]
	if last := len(coord) - 1; l.projective {
		coord = each2(ir.Float.Mul)(coord[:last], Value{coord[last].Recip()})
	}
	request := texture.Lookup{Coord: padded(coord)}
	switch {
	case l.detail == biased:
		request.Bias = args[1][0]
	case l.detail == explicit:
		request.LOD = args[1][0]
	case l.detail == gradients:
		request.DX, request.DY = padded(args[1]), padded(args[2])
	case !hasDerivatives:
		request.LOD = coord[0].Builder().Float(0)
	}
	return request
}

func padded(v Value) ir.Vec4 {
	full := v[0].Builder().Vec4(0, 0, 0, 0)
	copy(full[:], v)
	return full
}

// addLookups also adds those of ARB_texture_rectangle, EXT_texture_array and ARB_shader_texture_lod.
func (l library) addLookups() {
	for _, sampler := range types.Samplers {
		shape := strings.TrimSuffix(strings.TrimPrefix(sampler.Name, "sampler"), "Shadow")
		name, coords := "texture"+shape, directions(sampler)
		if sampler.Shadow {
			name, coords = "shadow"+shape, 3
		}
		if sampler.Target.IsArray() {
			l.addArrayLookups(name, sampler)
			continue
		}
		l.addDetails(name, sampler, coords, false)
		if sampler.Target != texture.TargetCube {
			l.addDetails(name+"Proj", sampler, coords+1, true)
			l.addDetails(name+"Proj", sampler, 4, true)
		}
	}
}

// directions returns the number of coordinates that select a texel.
func directions(sampler *types.Type) int {
	if sampler.Target == texture.TargetCube {
		return 3
	}
	return sampler.Target.Dims()
}

// addDetails adds a lookup with each way to choose its level of detail.
func (l library) addDetails(name string, sampler *types.Type, coords int, projective bool) {
	head := []*types.Type{types.Vector(types.FloatKind, 4), sampler, types.Vector(types.FloatKind, coords)}
	add := func(suffix string, d detail, where Availability, tail ...*types.Type) {
		l.add(name+suffix, Builtin{Lookup: &Lookup{projective, d}, Availability: where}, slices.Concat(head, tail)...)
	}
	gradient := types.Vector(types.FloatKind, directions(sampler))
	l.addOverloaded(sampler, head[2], gradient, projective)
	add("GradARB", gradients, Availability{Needs: dialect.GradientLookups}, gradient, gradient)
	if sampler.Target == texture.TargetRectangle {
		add("", implicit, Availability{Needs: dialect.RectangleTextures})
		return
	}
	add("", implicit, anywhere)
	add("", biased, inFragment, types.Float)
	add("Lod", explicit, Availability{NeedsInFragment: dialect.FragmentLODLookups}, types.Float)
}

// addArrayLookups adds the lookups of an array, whose coordinates end in the layer and then any depth.
func (l library) addArrayLookups(name string, sampler *types.Type) {
	count := sampler.Target.ImageDims()
	if sampler.Shadow {
		count++
	}
	head := []*types.Type{types.Vector(types.FloatKind, 4), sampler, types.Vector(types.FloatKind, count)}
	add := func(suffix string, d detail, where Availability, tail ...*types.Type) {
		where.Exists = dialect.NamedArrayLookups
		l.add(name+suffix, Builtin{Lookup: &Lookup{detail: d}, Availability: where}, slices.Concat(head, tail)...)
	}
	l.addOverloaded(sampler, head[2], types.Vector(types.FloatKind, directions(sampler)), false)
	add("", implicit, anywhere)
	if takesLOD(sampler) {
		add("", biased, inFragment, types.Float)
		add("Lod", explicit, Availability{NeedsInFragment: dialect.FragmentLODLookups}, types.Float)
	}
}

// takesLOD reports whether a sampler has lookups with a bias or a level of detail.
func takesLOD(sampler *types.Type) bool {
	return sampler.Target != texture.TargetRectangle && !(sampler.Target == texture.Target2DArray && sampler.Shadow)
}

// addOverloaded adds the lookups whose names do not give the sampler's type (GLSL 1.30, 8.7).
func (l library) addOverloaded(sampler, coords, gradient *types.Type, projective bool) {
	name, head := "texture", []*types.Type{types.Vector(types.FloatKind, 4), sampler, coords}
	if projective {
		name += "Proj"
	}
	if sampler.Shadow {
		head[0] = types.Float
	}
	add := func(suffix string, d detail, tail ...*types.Type) {
		where := Availability{Exists: dialect.OverloadedLookups, FragmentOnly: d == biased}
		l.add(name+suffix, Builtin{Lookup: &Lookup{projective: projective, detail: d}, Availability: where}, slices.Concat(head, tail)...)
	}
	add("", implicit)
	add("Grad", gradients, gradient, gradient)
	if takesLOD(sampler) {
		add("", biased, types.Float)
		add("Lod", explicit, types.Float)
	}
}
