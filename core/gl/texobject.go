package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/mem"
	"glint/core/texture"
)

const (
	maxImageUnits   = fixed.MaxImageUnits // that have bindings and an environment, and that programs can sample
	maxTextureUnits = 8                   // the first of those, which also have coordinates and take part in fixed function
)

type textureTable = nameTable[texture.Object]

// A textureSet has a texture for each target, and holds a reference to each.
type textureSet [texture.TargetCount]*texture.Object

// textureState is a context's textures and their bindings (GL 2.1, 3.8.11 and 3.8.12).
type textureState struct {
	active   int
	units    [maxImageUnits]textureUnit
	views    [maxTextureUnits]*texture.View // what each unit last drew with
	defaults textureSet                     // those named 0
	proxies  textureSet

	// Values in the making, which would be allocated if they were local variables.
	draft    texture.Parameters
	newLevel texture.Level
}

type textureUnit struct {
	enabled [texture.TargetCount]bool
	bound   textureSet
}

// textureTargets holds each target's names and limit.
var textureTargets = [texture.TargetCount]struct {
	name, proxy, binding Enum
	maxSize              int
	since                Version
}{
	texture.Target1D:        {enum.TEXTURE_1D, enum.PROXY_TEXTURE_1D, enum.TEXTURE_BINDING_1D, maxTextureSize, gl11},
	texture.Target2D:        {enum.TEXTURE_2D, enum.PROXY_TEXTURE_2D, enum.TEXTURE_BINDING_2D, maxTextureSize, gl11},
	texture.Target3D:        {enum.TEXTURE_3D, enum.PROXY_TEXTURE_3D, enum.TEXTURE_BINDING_3D, max3DTextureSize, gl12},
	texture.TargetCube:      {enum.TEXTURE_CUBE_MAP, enum.PROXY_TEXTURE_CUBE_MAP, enum.TEXTURE_BINDING_CUBE_MAP, maxTextureSize, gl13},
	texture.TargetRectangle: {enum.TEXTURE_RECTANGLE, enum.PROXY_TEXTURE_RECTANGLE, enum.TEXTURE_BINDING_RECTANGLE, maxTextureSize, gl20},
}

const (
	maxTextureSize   = 16384
	max3DTextureSize = 2048
)

func (c *Context) initTextures() {
	for target := range texture.TargetCount {
		c.tex.defaults[target], c.tex.proxies[target] = texture.NewObject(0, target), texture.NewObject(0, target)
		for i := range c.tex.units {
			c.tex.units[i].bound.hold(c.tex.defaults[target])
		}
	}
}

func (c *Context) destroyTextures() {
	for i := range c.tex.units {
		c.tex.units[i].bound.release()
	}
	c.tex.defaults.release()
	c.dropViews()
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

// unitTexture returns the texture that a unit applies, or nil (GL 2.1, 3.8.10 and 3.8.16).
func (c *Context) unitTexture(i int) *texture.Object {
	unit := &c.tex.units[i]
	for target := len(unit.enabled) - 1; target >= 0; target-- {
		if unit.enabled[target] {
			return c.ifComplete(unit.bound[target])
		}
	}
	return nil
}

// ifComplete returns a texture that is complete. For any other it returns nil, and says why.
func (c *Context) ifComplete(o *texture.Object) *texture.Object {
	if o.Complete() {
		return o
	}
	if c.debugging() {
		c.warnOnce("texture %d (%v) is incomplete, so it is not applied: %s", o.Name, textureTargets[o.Target].name, o.Flaw())
	}
	return nil
}

// unitView returns a view of the texture that a unit applies, or nil. It is valid until dirtyTexture is
// next set.
func (c *Context) unitView(i int) (view *texture.View, err error) {
	if o := c.unitTexture(i); o != nil {
		view, err = o.View()
	}
	c.tex.views[i].Release()
	c.tex.views[i] = view
	return view, err
}

func (c *Context) dropViews() {
	for i, view := range c.tex.views {
		view.Release()
		c.tex.views[i] = nil
	}
	c.programs.dropViews()
	c.dirty |= dirtyTexture
}

// beginChange precedes a change to a texture's images. After it, only queued draws make a level Busy.
func (c *Context) beginChange(o *texture.Object) {
	c.awaitDrawing(o)
	c.dropViews()
	o.DropView()
}

// boundTexture returns the texture that the active unit has bound to a target.
func (c *Context) boundTexture(name Enum) (*texture.Object, error) {
	for target := range textureTargets {
		if row := &textureTargets[target]; row.name == name && row.since <= c.version {
			return c.tex.units[c.tex.active].bound[target], nil
		}
	}
	return nil, badEnum("target", name)
}

// ActiveTexture selects the unit that texture commands work on (GL 2.1, 2.11.2).
func (c *Context) ActiveTexture(unit Enum) error {
	if unit-enum.TEXTURE0 >= maxImageUnits {
		return badEnum("texture", unit)
	}
	c.tex.active = int(unit - enum.TEXTURE0)
	return nil
}

// checkCoordUnit checks that the active unit is one that has texture coordinates (GL 2.1, 2.11.2).
func (c *Context) checkCoordUnit() error {
	if c.tex.active >= maxTextureUnits {
		return invalidOperation("texture unit %d is active, which only programs can use", c.tex.active)
	}
	return nil
}

// GenTextures returns unused texture names (GL 2.1, 3.8.12).
func (c *Context) GenTextures(n int32, names Pointer) error {
	return c.shared.textures.generate(n, names)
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
		c.tex.units[c.tex.active].bound.hold(o)
		c.dirty |= dirtyTexture // even for the same texture: binding is what shows another context's changes
	}
	if name == 0 {
		bind(c.tex.defaults[old.Target])
	} else {
		c.shared.textures.use(name, func(name uint32) *texture.Object { return texture.NewObject(name, old.Target) }, bind)
	}
	return err
}

// DeleteTextures deletes textures. Other contexts keep those that they have bound.
func (c *Context) DeleteTextures(n int32, names Pointer) error {
	return c.shared.textures.deleteNames(n, names, func(o *texture.Object) {
		for i := range c.tex.units {
			if bound := &c.tex.units[i].bound; bound[o.Target] == o {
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
	return c.shared.textures.lookup(name) != nil, nil
}

// AreTexturesResident reports that textures are resident, as all are.
func (c *Context) AreTexturesResident(n int32, names, _ Pointer) (bool, error) {
	list, err := nameList(n, names)
	for _, name := range list {
		if c.shared.textures.lookup(name) == nil {
			return false, invalidValue("%d is not the name of a texture", name)
		}
	}
	return err == nil, err
}

// PrioritizeTextures sets GL_TEXTURE_PRIORITY for several textures.
func (c *Context) PrioritizeTextures(n int32, names, priorities Pointer) error {
	list, err := nameList(n, names)
	for i, name := range list {
		if o := c.shared.textures.lookup(name); o != nil && priorities != 0 {
			p := o.Parameters()
			p.Priority = saturate(mem.Slice[float32](uintptr(priorities), len(list))[i])
			o.SetParameters(&p)
		}
	}
	return err
}

// savedTextures is what GL_TEXTURE_BIT saves of texture objects (GL 2.1, 6.1.15).
type savedTextures struct {
	active int
	units  [maxImageUnits]struct {
		textureUnit
		parameters [texture.TargetCount]texture.Parameters
	}
}

// saveTextures takes no references: a texture that is deleted before the pop is not bound again.
func (c *Context) saveTextures(saved *savedTextures) {
	saved.active = c.tex.active
	for i, unit := range c.tex.units {
		saved.units[i].textureUnit = unit
		for target, o := range unit.bound {
			saved.units[i].parameters[target] = o.Parameters()
		}
	}
}

func (c *Context) restoreTextures(saved *savedTextures) {
	c.tex.active = saved.active
	for i := range saved.units {
		unit := &c.tex.units[i]
		unit.enabled = saved.units[i].enabled
		for target, o := range saved.units[i].bound {
			if o.Name == 0 { // It may be another context's, through CopyAttribs.
				o = c.tex.defaults[target]
			}
			if o.Name == 0 || o == unit.bound[target] || o == c.shared.textures.lookup(o.Name) {
				o.SetParameters(&saved.units[i].parameters[target])
			} else {
				o = c.tex.defaults[target]
			}
			unit.bound.hold(o)
		}
	}
	c.dirty |= dirtyTexture
}

func init() {
	variables := []stateVariable{
		{enum.ACTIVE_TEXTURE, func(c *Context, out Output) { out.Ints(enum.TEXTURE0 + c.tex.active) }},
		{enum.MAX_TEXTURE_UNITS, constant(maxTextureUnits)},
		{enum.MAX_TEXTURE_SIZE, constant(maxTextureSize)},
		{enum.MAX_3D_TEXTURE_SIZE, constant(max3DTextureSize)},
		{enum.MAX_CUBE_MAP_TEXTURE_SIZE, constant(maxTextureSize)},
		{enum.MAX_RECTANGLE_TEXTURE_SIZE, constant(maxTextureSize)},
	}
	var enables []capability
	for target, row := range textureTargets {
		variables = append(variables, stateVariable{row.binding, func(c *Context, out Output) {
			out.Ints(int(c.tex.units[c.tex.active].bound[target].Name))
		}})
		enables = append(enables, capability{row.name, func(c *Context) *bool {
			return &c.tex.units[c.tex.active].enabled[target]
		}, dirtyTexture, perUnit})
	}
	addVariables(variables)
	addCapabilities(enables)
	addAttribs(&serverAttribs, enum.TEXTURE_BIT, (*Context).saveTextures, (*Context).restoreTextures)
}
