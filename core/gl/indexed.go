package gl

import (
	"glint/core/api"
	"glint/core/enum"
)

// An indexedVariable is a row of the state tables that has several values, which glGetIntegeri_v and its kin read.
type indexedVariable struct {
	name  Enum
	count int
	get   func(c *Context, index int, out Output)
}

var indexedRows []indexedVariable

// addIndexedVariable makes a variable known to the indexed queries. It is for init functions.
func addIndexedVariable(row indexedVariable) { indexedRows = append(indexedRows, row) }

var indexedVariables = api.Table[indexedVariable]{Rows: func(add api.AddRow[indexedVariable]) {
	exceptions := map[Enum]api.Availability{
		enum.VERTEX_BINDING_BUFFER: {Extensions: api.AnyOf{api.ARB_vertex_attrib_binding}}, // The registry leaves it out of the extension.
	}
	for _, row := range indexedRows {
		add(row.name, exceptions[row.name], row)
	}
}}

func checkIndex(index uint32, count int) error {
	if index >= uint32(count) {
		return invalidValue("index is %d; it must be below %d", index, count)
	}
	return nil
}

// GetIndexed returns one value of an indexed state variable or capability (EXT_draw_buffers2).
func (c *Context) GetIndexed(pname Enum, index uint32, out Output) error {
	v := indexedVariables.Lookup(c.profile, pname)
	if v == nil {
		enabled, err := c.IsEnabledi(pname, index)
		return out.result(boolToInt(enabled), err)
	}
	err := checkIndex(index, v.count)
	if err == nil {
		v.get(c, int(index), out)
	}
	return err
}

// indexedFlag returns one flag of an indexed capability, and what a change of it invalidates.
func (c *Context) indexedFlag(name Enum, index uint32) (*bool, dirtyBits, error) {
	row := capabilities.Lookup(c.profile, name)
	if row == nil || row.scope != perDrawBuffer {
		return nil, 0, badEnum("target", name)
	}
	flags := c.drawBufferFlags()
	if err := checkIndex(index, len(flags)); err != nil {
		return nil, 0, err
	}
	return &flags[index], row.dirty, nil
}

// Enablei turns a capability on for one draw buffer.
func (c *Context) Enablei(name Enum, index uint32) error { return c.setIndexedFlag(name, index, true) }

// Disablei turns a capability off for one draw buffer.
func (c *Context) Disablei(name Enum, index uint32) error {
	return c.setIndexedFlag(name, index, false)
}

func (c *Context) setIndexedFlag(name Enum, index uint32, on bool) error {
	flag, dirty, err := c.indexedFlag(name, index)
	if err == nil {
		update(c, flag, on, dirty)
	}
	return err
}

// IsEnabledi reports whether a capability is on for one draw buffer.
func (c *Context) IsEnabledi(name Enum, index uint32) (bool, error) {
	flag, _, err := c.indexedFlag(name, index)
	return err == nil && *flag, err
}
