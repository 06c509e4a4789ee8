package gl

import (
	"math/bits"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/texture"
)

// A texture command starts by resolving its target with a function of this file. The code that it then
// calls takes a texture or an imageSlot, and knows no binding point.

// textureTargets holds each target's names and limit.
var textureTargets = [texture.TargetCount]struct {
	name, proxy, binding Enum
	maxSize              int
}{
	texture.Target1D:        {enum.TEXTURE_1D, enum.PROXY_TEXTURE_1D, enum.TEXTURE_BINDING_1D, api.MaxTextureSize},
	texture.Target2D:        {enum.TEXTURE_2D, enum.PROXY_TEXTURE_2D, enum.TEXTURE_BINDING_2D, api.MaxTextureSize},
	texture.Target3D:        {enum.TEXTURE_3D, enum.PROXY_TEXTURE_3D, enum.TEXTURE_BINDING_3D, api.Max3DTextureSize},
	texture.TargetCube:      {enum.TEXTURE_CUBE_MAP, enum.PROXY_TEXTURE_CUBE_MAP, enum.TEXTURE_BINDING_CUBE_MAP, api.MaxTextureSize},
	texture.TargetRectangle: {enum.TEXTURE_RECTANGLE, enum.PROXY_TEXTURE_RECTANGLE, enum.TEXTURE_BINDING_RECTANGLE, api.MaxTextureSize},
	texture.Target1DArray:   {enum.TEXTURE_1D_ARRAY, enum.PROXY_TEXTURE_1D_ARRAY, enum.TEXTURE_BINDING_1D_ARRAY, api.MaxTextureSize},
	texture.Target2DArray:   {enum.TEXTURE_2D_ARRAY, enum.PROXY_TEXTURE_2D_ARRAY, enum.TEXTURE_BINDING_2D_ARRAY, api.MaxTextureSize},

	texture.Target2DMultisample: {enum.TEXTURE_2D_MULTISAMPLE, enum.PROXY_TEXTURE_2D_MULTISAMPLE, enum.TEXTURE_BINDING_2D_MULTISAMPLE, api.MaxTextureSize},
	texture.Target2DMultisampleArray: {
		enum.TEXTURE_2D_MULTISAMPLE_ARRAY, enum.PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, enum.TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, api.MaxTextureSize,
	},
	texture.TargetExternal: {enum.TEXTURE_EXTERNAL_OES, enum.NONE, enum.TEXTURE_BINDING_EXTERNAL_OES, api.MaxTextureSize},
	texture.TargetBuffer:   {enum.TEXTURE_BUFFER, enum.NONE, enum.TEXTURE_BINDING_BUFFER, texture.MaxBufferTexels},
}

// bindingTargets holds the targets of the commands that work on a whole texture.
var bindingTargets = api.Table[texture.Target]{Rows: func(add api.AddRow[texture.Target]) {
	for target := range texture.TargetCount {
		add(textureTargets[target].name, api.AsRegistered, target)
	}
}}

// boundTexture returns the texture that the active unit has bound to a target.
func (c *Context) boundTexture(name Enum) (*texture.Object, error) {
	target := bindingTargets.Lookup(c.profile, name)
	if target == nil {
		return nil, badEnum("target", name)
	}
	return c.tex.bound[c.tex.active][*target], nil
}

// An imageTarget is what the target of a command that works on one image stands for.
type imageTarget struct {
	target texture.Target
	face   int
	proxy  bool
}

// imageTargets differs from bindingTargets in having the proxies, and a cube map's faces instead of the cube map.
var imageTargets = api.Table[imageTarget]{Rows: func(add api.AddRow[imageTarget]) {
	for target := range texture.TargetCount {
		if target == texture.TargetExternal {
			continue
		}
		row := &textureTargets[target]
		first := row.name
		if target == texture.TargetCube {
			first = enum.TEXTURE_CUBE_MAP_POSITIVE_X
		}
		for face := range target.Faces() {
			add(first+Enum(face), api.AsRegistered, imageTarget{target: target, face: face})
		}
		if row.proxy != enum.NONE {
			add(row.proxy, api.AsRegistered, imageTarget{target: target, proxy: true})
		}
	}
}}

// An imageSlot is where a texture keeps one of its images: a level of a face.
type imageSlot struct {
	object      *texture.Object
	face, level int
	proxy       bool
}

func (s imageSlot) image() *texture.Level { return s.object.Level(s.face, s.level) }

// anyDims is the dims of a command that serves every target.
const anyDims = 0

// boundSlot returns the slot that a command's target and level name. Only some commands accept a proxy, and
// none that moves pixels accepts a multisample or buffer texture.
func (c *Context) boundSlot(dims int, name Enum, level int32, acceptProxy bool) (imageSlot, error) {
	t := imageTargets.Lookup(c.profile, name)
	if t == nil || !t.target.IsFiltered() || t.proxy && !acceptProxy || dims != anyDims && dims != t.target.ImageDims() {
		return imageSlot{}, badEnum("target", name)
	}
	return c.slotOf(t, level)
}

// slotOf returns the slot at a level of the texture that an image target stands for.
func (c *Context) slotOf(t *imageTarget, level int32) (imageSlot, error) {
	if t.proxy {
		return t.slot(c.tex.proxies[t.target], level)
	}
	return t.slot(c.tex.bound[c.tex.active][t.target], level)
}

// slot checks a level, and returns the target's slot at that level in a texture.
func (t *imageTarget) slot(o *texture.Object, level int32) (imageSlot, error) {
	last := bits.Len(uint(textureTargets[t.target].maxSize)) - 1
	if !t.target.HasMipmap() {
		last = 0
	}
	if level < 0 || int(level) > last {
		return imageSlot{}, invalidValue("level is %d; it must be from 0 to %d", level, last)
	}
	return imageSlot{o, t.face, int(level), t.proxy}, nil
}
