package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
)

// clampModes gives the state that each target of glClampColor sets.
var clampModes = api.Table[func(*Context) *Enum]{Rows: func(add api.AddRow[func(*Context) *Enum]) {
	add(enum.CLAMP_VERTEX_COLOR, api.AsRegistered, func(c *Context) *Enum { return &c.state.Clamp.Vertex })
	add(enum.CLAMP_FRAGMENT_COLOR, api.AsRegistered, func(c *Context) *Enum { return &c.state.Clamp.Fragment })
	add(enum.CLAMP_READ_COLOR, api.AsRegistered, func(c *Context) *Enum { return &c.state.Clamp.Read })
}}

// ClampColor sets whether the colours of vertices, of fragments or of pixels that are read are clamped.
func (c *Context) ClampColor(target, clamp Enum) error {
	mode := clampModes.Lookup(c.profile, target)
	if mode == nil {
		return badEnum("target", target)
	}
	return c.setEnum((*mode)(c), "clamp", clamp, dirtyClamping, enum.TRUE, enum.FALSE, enum.FIXED_ONLY)
}

func (c *Context) clampsDrawn(mode Enum) bool {
	return drawstate.Clamps(mode, c.drawFormat().Floating)
}

func (c *Context) clampsVertexColor() bool   { return c.clampsDrawn(c.state.Clamp.Vertex) }
func (c *Context) clampsFragmentColor() bool { return c.clampsDrawn(c.state.Clamp.Fragment) }

func (c *Context) clampsReadColor() bool {
	return drawstate.Clamps(c.state.Clamp.Read, c.fb.read.BufferFormat(c.readBuffer()).Layout.IsFloat())
}

// fragmentColor returns a colour of the context's state as fragments and queries see it.
func (c *Context) fragmentColor(v vec4) vec4 {
	if c.clampsFragmentColor() {
		return drawstate.SaturateColor(v)
	}
	return v
}

// writeFragmentColor writes a colour of the state as fragments see it.
func (c *Context) writeFragmentColor(out Output, color vec4) {
	color = c.fragmentColor(color)
	out.Colors(color[:]...)
}

func init() {
	var rows []stateVariable
	for _, row := range []struct {
		name     Enum
		bit      uint32
		variable func(c *Context) *Enum
	}{
		{enum.CLAMP_VERTEX_COLOR, enum.LIGHTING_BIT, func(c *Context) *Enum { return &c.state.Clamp.Vertex }},
		{enum.CLAMP_FRAGMENT_COLOR, enum.COLOR_BUFFER_BIT, func(c *Context) *Enum { return &c.state.Clamp.Fragment }},
		{enum.CLAMP_READ_COLOR, enum.COLOR_BUFFER_BIT, func(c *Context) *Enum { return &c.state.Clamp.Read }},
	} {
		rows = append(rows, stateVariable{row.name, func(c *Context, out Output) { out.Enums(*row.variable(c)) }})
		addPlainAttribs(&serverAttribs, row.bit|enum.ENABLE_BIT, dirtyClamping, row.variable)
	}
	addVariables(rows)
}
