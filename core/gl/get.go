package gl

import (
	"slices"
	"sync"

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

var variables = sync.OnceValue(func() map[Enum]*stateVariable {
	return indexRows(variableTables, func(v *stateVariable) Enum { return v.name })
})

// indexRows maps the name of each row in several tables to the row.
func indexRows[Row any](tables [][]Row, name func(*Row) Enum) map[Enum]*Row {
	index := map[Enum]*Row{}
	for _, rows := range tables {
		for i := range rows {
			index[name(&rows[i])] = &rows[i]
		}
	}
	return index
}

// coordUnitVariables exist only for the units that have texture coordinates (GL 2.1, 6.1.2).
var coordUnitVariables = []Enum{
	enum.CURRENT_TEXTURE_COORDS, enum.CURRENT_RASTER_TEXTURE_COORDS,
	enum.TEXTURE_MATRIX, enum.TRANSPOSE_TEXTURE_MATRIX, enum.TEXTURE_STACK_DEPTH,
}

// Get returns a state variable, or whether a capability is enabled (GL 2.1, 6.1.1).
func (c *Context) Get(pname Enum, out Output) error {
	v := variables()[pname]
	switch {
	case v == nil && capabilities()[pname] == nil, c.lacks(pname):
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

// pointers holds the getters of the state that glGetPointerv reads.
var pointers = map[Enum]func(c *Context) Pointer{}

// addPointer makes a pointer known to glGetPointerv. It is for init functions.
func addPointer(name Enum, get func(c *Context) Pointer) { pointers[name] = get }

// GetPointerv returns a pointer that the program gave earlier (GL 2.1, 6.1.11).
func (c *Context) GetPointerv(pname Enum, params Pointer) error {
	get := pointers[pname]
	if get == nil {
		return badEnum("pname", pname)
	}
	writePointer(params, get(c))
	return nil
}
