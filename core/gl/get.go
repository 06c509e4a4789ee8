package gl

import (
	"slices"

	"glint/core/api"
	"glint/core/enum"
)

// A stateVariable is a row of the specification's state tables that glGet reads (GL 2.1, 6.2).
type stateVariable struct {
	name Enum
	get  func(c *Context, out Output)
}

// variableTables holds each topic's rows. The first query builds their index, which keeps start-up
// short.
var variableTables [][]stateVariable

// addVariables makes a topic's state variables known to glGet. It is for init functions.
func addVariables(rows []stateVariable) { variableTables = append(variableTables, rows) }

// constant is the getter of an implementation's limit.
func constant(values ...float32) func(*Context, Output) {
	return func(_ *Context, out Output) { out.Floats(values...) }
}

// variables has each row where the registry has its name, but for the exceptions here.
var variables = api.Table[stateVariable]{Rows: func(add api.AddRow[stateVariable]) {
	exceptions := map[Enum]api.Availability{
		enum.TEXTURE_BINDING_3D:         {Extensions: api.AnyOf{api.EXT_texture3D}},            // EXT_texture_object names it too early.
		enum.TRANSPOSE_COLOR_MATRIX:     {Extensions: api.AnyOf{api.ARB_imaging}},              // It needs the colour matrix too.
		enum.CONTEXT_FLAGS:              {ES: api.Never, Extensions: api.AnyOf{api.KHR_debug}}, // The extension uses it without defining it.
		enum.MAX_CLIP_PLANES:            {ES: 20},                                              // Programs ask for it in OpenGL ES too, and expect no error.
		enum.RGBA_SIGNED_COMPONENTS_EXT: {GL: 11},                                              // It works in older versions, unlike its extension's formats.
	}
	for _, rows := range variableTables {
		for _, row := range rows {
			add(row.name, exceptions[row.name], row)
		}
	}
}}

// coordUnitVariables exist only for the units that have texture coordinates (GL 2.1, 6.1.2).
var coordUnitVariables = []Enum{
	enum.CURRENT_TEXTURE_COORDS, enum.CURRENT_RASTER_TEXTURE_COORDS,
	enum.TEXTURE_MATRIX, enum.TRANSPOSE_TEXTURE_MATRIX, enum.TEXTURE_STACK_DEPTH,
}

// Get returns a state variable, or whether a capability is enabled (GL 2.1, 6.1.1).
func (c *Context) Get(pname Enum, out Output) error {
	v := variables.Lookup(c.profile, pname)
	switch {
	case v == nil && capabilities.Lookup(c.profile, pname) == nil:
		return badEnum("pname", pname)
	case v == nil:
		enabled, err := c.IsEnabled(pname)
		if err == nil {
			out.Bools(enabled)
		}
		return err
	case c.tex.active >= maxTextureUnits && slices.Contains(coordUnitVariables, pname):
		return c.checkCoordUnit()
	}
	v.get(c, out)
	return nil
}

// A statePointer is a row of the state tables that glGetPointerv reads.
type statePointer struct {
	name Enum
	get  func(c *Context) Pointer
}

var pointerRows []statePointer

// addPointer makes a pointer known to glGetPointerv. It is for init functions.
func addPointer(name Enum, get func(c *Context) Pointer) {
	pointerRows = append(pointerRows, statePointer{name, get})
}

var pointers = api.Table[statePointer]{Rows: func(add api.AddRow[statePointer]) {
	for _, row := range pointerRows {
		add(row.name, api.AsRegistered, row)
	}
}}

// GetPointerv returns a pointer that the program gave earlier (GL 2.1, 6.1.11).
func (c *Context) GetPointerv(pname Enum, params Pointer) error {
	row := pointers.Lookup(c.profile, pname)
	if row == nil {
		return badEnum("pname", pname)
	}
	writePointer(params, row.get(c))
	return nil
}
