package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/object"
)

// maxLabelLength counts the terminating zero.
const maxLabelLength = 256

// A labelTable is a table of names, whatever its objects. A label lasts as long as the name.
type labelTable interface {
	Label(name uint32) string
	SetLabel(name uint32, label string)
}

// holding returns the table, and whether a name has an object in it.
func holding[T any](t *object.Names[T], name uint32) (labelTable, bool) {
	return t, t.Lookup(name) != nil
}

// labelSpaces finds, for each kind of object, its table and whether it has a name (KHR_debug, table 5.1).
var labelSpaces = map[Enum]func(c *Context, name uint32) (labelTable, bool){
	enum.BUFFER:       func(c *Context, name uint32) (labelTable, bool) { return holding(&c.shared.Buffers, name) },
	enum.QUERY:        func(c *Context, name uint32) (labelTable, bool) { return holding(&c.queries.objects, name) },
	enum.VERTEX_ARRAY: func(c *Context, name uint32) (labelTable, bool) { return holding(&c.arrays.objects, name) },
	enum.TEXTURE:      func(c *Context, name uint32) (labelTable, bool) { return holding(&c.shared.Textures, name) },
	enum.SAMPLER:      func(c *Context, name uint32) (labelTable, bool) { return holding(&c.shared.Samplers, name) },
	enum.FRAMEBUFFER:  func(c *Context, name uint32) (labelTable, bool) { return holding(&c.shared.Framebuffers, name) },
	enum.RENDERBUFFER: func(c *Context, name uint32) (labelTable, bool) { return holding(&c.shared.Renderbuffers, name) },
	enum.TRANSFORM_FEEDBACK: func(c *Context, name uint32) (labelTable, bool) {
		return holding(&c.transformFeedback.objects, name)
	},
	enum.SHADER: func(c *Context, name uint32) (labelTable, bool) {
		_, err := c.shaderNamed(name)
		return &c.shared.Shaders, err == nil
	},
	enum.PROGRAM: func(c *Context, name uint32) (labelTable, bool) {
		_, err := c.programNamed(name)
		return &c.shared.Shaders, err == nil
	},
	enum.DISPLAY_LIST: func(c *Context, name uint32) (labelTable, bool) {
		_, used := c.shared.lists.Find(name)
		return &c.shared.lists, used
	},
}

func (c *Context) labelsOf(identifier Enum, name uint32) (labelTable, error) {
	space := labelSpaces[identifier]
	if space == nil || identifier == enum.DISPLAY_LIST && !c.profile.Has(api.FixedFunction) {
		return nil, badEnum("identifier", identifier)
	}
	table, exists := space(c, name)
	if !exists {
		return nil, invalidValue("%d is not the name of a %v", name, identifier)
	}
	return table, nil
}

// ObjectLabel gives an object a label, or removes it (KHR_debug, 5.5.8).
func (c *Context) ObjectLabel(identifier Enum, name uint32, length int32, label Pointer) error {
	table, err := c.labelsOf(identifier, name)
	if err != nil {
		return err
	}
	return storeLabel(table, name, length, label)
}

// ObjectPtrLabel is ObjectLabel for a sync object.
func (c *Context) ObjectPtrLabel(sync Pointer, length int32, label Pointer) error {
	if err := c.checkSync(uintptr(sync)); err != nil {
		return err
	}
	return storeLabel(&c.shared.Syncs, uint32(sync), length, label)
}

func storeLabel(table labelTable, name uint32, length int32, label Pointer) error {
	text, err := readDebugText(length, label, maxLabelLength)
	if err == nil {
		table.SetLabel(name, text)
	}
	return err
}

// GetObjectLabel returns an object's label (KHR_debug, 6.1.16).
func (c *Context) GetObjectLabel(identifier Enum, name uint32, bufSize int32, length Output, label Pointer) error {
	table, err := c.labelsOf(identifier, name)
	if err != nil {
		return err
	}
	return returnText(table.Label(name), bufSize, length, label)
}

// GetObjectPtrLabel is GetObjectLabel for a sync object.
func (c *Context) GetObjectPtrLabel(sync Pointer, bufSize int32, length Output, label Pointer) error {
	if err := c.checkSync(uintptr(sync)); err != nil {
		return err
	}
	return returnText(c.shared.Syncs.Label(uint32(sync)), bufSize, length, label)
}
