package gl

import (
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/texture"
)

type textureTable = object.Names[texture.Object]

// A textureSet has a texture for each target, and holds a reference to each.
type textureSet [texture.TargetCount]*texture.Object

// textureState is a context's textures and their bindings (GL 2.1, 3.8.11 and 3.8.12).
type textureState struct {
	active      int
	enabled     textureEnables
	bound       [maxImageUnits]textureSet
	descriptors [maxTextureUnits]*texture.Descriptor // what each unit last drew with
	defaults    textureSet                           // those named 0
	proxies     textureSet

	// Values in the making, which would be allocated if they were local variables.
	draft    texture.Parameters
	newLevel texture.Level
}

// textureTargets holds each target's names and limit.
var textureTargets = [texture.TargetCount]struct {
	name, proxy, binding Enum
	maxSize              int
}{
	texture.Target1D:        {enum.TEXTURE_1D, enum.PROXY_TEXTURE_1D, enum.TEXTURE_BINDING_1D, maxTextureSize},
	texture.Target2D:        {enum.TEXTURE_2D, enum.PROXY_TEXTURE_2D, enum.TEXTURE_BINDING_2D, maxTextureSize},
	texture.Target3D:        {enum.TEXTURE_3D, enum.PROXY_TEXTURE_3D, enum.TEXTURE_BINDING_3D, max3DTextureSize},
	texture.TargetCube:      {enum.TEXTURE_CUBE_MAP, enum.PROXY_TEXTURE_CUBE_MAP, enum.TEXTURE_BINDING_CUBE_MAP, maxTextureSize},
	texture.TargetRectangle: {enum.TEXTURE_RECTANGLE, enum.PROXY_TEXTURE_RECTANGLE, enum.TEXTURE_BINDING_RECTANGLE, maxTextureSize},
}

const (
	maxTextureSize   = 16384
	max3DTextureSize = 2048
)

func (c *Context) initTextures() {
	for target := range texture.TargetCount {
		c.tex.defaults[target], c.tex.proxies[target] = texture.NewObject(0, target), texture.NewObject(0, target)
		for i := range c.tex.bound {
			c.tex.bound[i].hold(c.tex.defaults[target])
		}
	}
}

func (c *Context) destroyTextures() {
	for i := range c.tex.bound {
		c.tex.bound[i].release()
	}
	c.tex.defaults.release()
	c.dropDescriptors()
}

// hold puts a texture in its target's place.
func (s *textureSet) hold(o *texture.Object) {
	o.Retain()
	s[o.Target].Release()
	s[o.Target] = o
}

func (s *textureSet) release() {
	for _, o := range s {
		o.Release()
	}
	*s = textureSet{}
}

// beginChange precedes a change to a texture's images. After it, only queued draws make a level Busy.
func (c *Context) beginChange(o *texture.Object) {
	c.awaitDrawing(o)
	c.dropDescriptors()
	o.DropDescriptors()
}

// boundTexture returns the texture that the active unit has bound to a target.
func (c *Context) boundTexture(name Enum) (*texture.Object, error) {
	for target := range textureTargets {
		if textureTargets[target].name == name && !c.lacks(name) {
			return c.tex.bound[c.tex.active][target], nil
		}
	}
	return nil, badEnum("target", name)
}

// GenTextures returns unused texture names (GL 2.1, 3.8.12).
func (c *Context) GenTextures(n int32, names Pointer) error {
	return genNames(&c.shared.textures, n, names)
}

// BindTexture binds a texture to the active unit, and creates it if its name has none.
func (c *Context) BindTexture(target Enum, name uint32) error {
	old, err := c.boundTexture(target)
	if err != nil {
		return err
	}
	bind := func(o *texture.Object) {
		if o.Target != old.Target {
			err = invalidOperation("texture %d was created for %v", name, textureTargets[o.Target].name)
			return
		}
		c.tex.bound[c.tex.active].hold(o)
		c.dirty |= dirtyTexture // even for the same texture: binding is what shows another context's changes
	}
	if name == 0 {
		bind(c.tex.defaults[old.Target])
	} else {
		c.shared.textures.Use(name, func(name uint32) *texture.Object { return texture.NewObject(name, old.Target) }, bind)
	}
	return err
}

// DeleteTextures deletes textures. Other contexts keep those that they have bound.
func (c *Context) DeleteTextures(n int32, names Pointer) error {
	return deleteNames(&c.shared.textures, n, names, func(o *texture.Object) {
		for i := range c.tex.bound {
			if bound := &c.tex.bound[i]; bound[o.Target] == o {
				bound.hold(c.tex.defaults[o.Target])
				c.dirty |= dirtyTexture
			}
		}
		c.detach(func(a *attachment) bool { return a.texture == o })
		o.Release()
	})
}

// IsTexture reports whether a name is that of a texture (GL 2.1, 6.1.4).
func (c *Context) IsTexture(name uint32) (bool, error) {
	return c.shared.textures.Lookup(name) != nil, nil
}

// AreTexturesResident reports that textures are resident, as all are.
func (c *Context) AreTexturesResident(n int32, names, _ Pointer) (bool, error) {
	list, err := nameList(n, names)
	for _, name := range list {
		if c.shared.textures.Lookup(name) == nil {
			return false, invalidValue("%d is not the name of a texture", name)
		}
	}
	return err == nil, err
}

// PrioritizeTextures sets GL_TEXTURE_PRIORITY for several textures.
func (c *Context) PrioritizeTextures(n int32, names, priorities Pointer) error {
	list, err := nameList(n, names)
	for i, name := range list {
		if o := c.shared.textures.Lookup(name); o != nil && priorities != 0 {
			p := o.Parameters()
			p.Priority = drawstate.Saturate(mem.Slice[float32](uintptr(priorities), len(list))[i])
			o.SetParameters(&p)
		}
	}
	return err
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_TEXTURE_SIZE, constant(maxTextureSize)},
		{enum.MAX_3D_TEXTURE_SIZE, constant(max3DTextureSize)},
		{enum.MAX_CUBE_MAP_TEXTURE_SIZE, constant(maxTextureSize)},
		{enum.MAX_RECTANGLE_TEXTURE_SIZE, constant(maxTextureSize)},
	})
	for target, row := range textureTargets {
		addVariables([]stateVariable{{row.binding, func(c *Context, out Output) { out.Name(c.tex.bound[c.tex.active][target].Name) }}})
	}
}
