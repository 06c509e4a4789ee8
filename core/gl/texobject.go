package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
	"glint/core/texture"
)

// A textureSet has a texture for each target, and holds a reference to each.
type textureSet [texture.TargetCount]*texture.Object

// textureState is a context's textures and their bindings (GL 2.1, 3.8.11 and 3.8.12).
type textureState struct {
	active      int
	highest     int // the units above this one have no coordinates and were never active, so they are as they began
	enabled     textureEnables
	seamless    bool // GL_TEXTURE_CUBE_MAP_SEAMLESS
	bound       [maxImageUnits]textureSet
	samplers    [maxImageUnits]*object.Sampler       // nil where textures use their own state
	descriptors [maxTextureUnits]*texture.Descriptor // what each unit last drew with
	defaults    textureSet                           // those named 0
	proxies     textureSet

	// These serve one command at a time. As local variables they would escape to the heap.
	draft    textureDraft
	newLevel texture.Level
}

func (c *Context) initTextures() {
	c.tex.highest, c.tex.seamless = maxTextureUnits-1, c.profile.Has(api.SeamlessCubeMaps)
	for target := range texture.TargetCount {
		c.tex.defaults[target], c.tex.proxies[target] = c.newTexture(0, target), c.newTexture(0, target)
		for i := range c.tex.bound {
			c.tex.bound[i].hold(c.tex.defaults[target])
		}
	}
}

// newTexture returns a texture in the initial state of the context's profile.
func (c *Context) newTexture(name uint32, target texture.Target) *texture.Object {
	o := texture.NewObject(name, target)
	if target == texture.TargetBuffer {
		o.SetBuffer(c.initialBufferFormat(), nil)
	}
	p := o.Parameters()
	p.Sampler.EarlyMinification = c.profile.Has(api.EarlyMinification)
	if !c.profile.Has(api.LuminanceDefaults) {
		p.View.DepthMode = enum.RED
	}
	o.SetParameters(&p)
	return o
}

func (c *Context) destroyTextures() {
	for i := range c.tex.bound {
		c.tex.bound[i].release()
	}
	c.tex.defaults.release()
	c.dropDescriptors()
}

// hold replaces the set's texture of the same target.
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

// beginChange must be called before a texture's images change. After it, only queued draws make a level Busy.
func (c *Context) beginChange(o *texture.Object) {
	c.dropTargetOf(o)
	c.dropDescriptors()
	o.DropDescriptors()
}

// GenTextures returns unused texture names (GL 2.1, 3.8.12).
func (c *Context) GenTextures(n int32, names Pointer) error {
	return genNames(&c.shared.Textures, n, names)
}

// BindTexture binds a texture to the active unit, and creates it if its name has none.
func (c *Context) BindTexture(target Enum, name uint32) error {
	old, err := c.boundTexture(target)
	if err != nil {
		return err
	}
	if err := checkGenerated(c, &c.shared.Textures, name, "glGenTextures"); err != nil {
		return err
	}
	bind := func(o *texture.Object) {
		if o.Target != old.Target {
			err = invalidOperation("texture %d was created for %v", name, textureTargets[o.Target].name)
			return
		}
		c.tex.bound[c.tex.active].hold(o)
		c.dirty |= dirtyTexture // Even binding the same texture counts, since that shows another context's changes.
	}
	if name == 0 {
		bind(c.tex.defaults[old.Target])
	} else {
		c.shared.Textures.Use(name, func(name uint32) *texture.Object { return c.newTexture(name, old.Target) }, bind)
	}
	return err
}

// DeleteTextures deletes textures. Other contexts keep those that they have bound.
func (c *Context) DeleteTextures(n int32, names Pointer) error {
	return deleteNames(&c.shared.Textures, n, names, func(o *texture.Object) {
		for i := range c.tex.bound {
			if bound := &c.tex.bound[i]; bound[o.Target] == o {
				bound.hold(c.tex.defaults[o.Target])
				c.dirty |= dirtyTexture
			}
		}
		c.detach(object.Attachment{Texture: o})
		o.Release()
	})
}

// IsTexture reports whether a name is that of a texture (GL 2.1, 6.1.4).
func (c *Context) IsTexture(name uint32) (bool, error) {
	return c.shared.Textures.Lookup(name) != nil, nil
}

// AreTexturesResident reports that textures are resident, as all are.
func (c *Context) AreTexturesResident(n int32, names, _ Pointer) (bool, error) {
	list, err := nameList(n, names)
	for _, name := range list {
		if c.shared.Textures.Lookup(name) == nil {
			return false, invalidValue("%d is not the name of a texture", name)
		}
	}
	return err == nil, err
}

// PrioritizeTextures sets GL_TEXTURE_PRIORITY for several textures.
func (c *Context) PrioritizeTextures(n int32, names, priorities Pointer) error {
	list, err := nameList(n, names)
	for i, name := range list {
		if o := c.shared.Textures.Lookup(name); o != nil && priorities != 0 {
			p := o.Parameters()
			p.Priority = drawstate.Saturate(mem.Slice[float32](uintptr(priorities), len(list))[i])
			o.SetParameters(&p)
		}
	}
	return err
}

func init() {
	addVariables([]stateVariable{
		{enum.MAX_TEXTURE_SIZE, constant(api.MaxTextureSize)},
		{enum.MAX_3D_TEXTURE_SIZE, constant(api.Max3DTextureSize)},
		{enum.MAX_ARRAY_TEXTURE_LAYERS, constant(api.MaxArrayLayers)},
		{enum.MAX_CUBE_MAP_TEXTURE_SIZE, constant(api.MaxTextureSize)},
		{enum.MAX_RECTANGLE_TEXTURE_SIZE, constant(api.MaxTextureSize)},
	})
	for target, row := range textureTargets {
		addVariables([]stateVariable{{row.binding, func(c *Context, out Output) { out.Name(c.tex.bound[c.tex.active][target].Name) }}})
	}
}
