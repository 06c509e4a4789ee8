package gl

import "glint/core/enum"

// clampState says where colours are clamped to [0, 1]: each is TRUE, FALSE or FIXED_ONLY
// (ARB_color_buffer_float).
type clampState struct{ vertex, fragment, read Enum }

// dirtyClamping is the state that depends on whether vertex and fragment colours are clamped.
const dirtyClamping = dirtyLighting | dirtyTexEnv | dirtyPerFragment

func (c *Context) initClamping() { c.clamp = clampState{enum.TRUE, enum.FIXED_ONLY, enum.FIXED_ONLY} }

// ClampColor sets whether the colours of vertices, of fragments or of pixels that are read are clamped.
func (c *Context) ClampColor(target, clamp Enum) error {
	var variable *Enum
	switch target {
	case enum.CLAMP_VERTEX_COLOR:
		variable = &c.clamp.vertex
	case enum.CLAMP_FRAGMENT_COLOR:
		variable = &c.clamp.fragment
	case enum.CLAMP_READ_COLOR:
		variable = &c.clamp.read
	default:
		return badEnum("target", target)
	}
	return c.setEnum(variable, "clamp", clamp, dirtyClamping, enum.TRUE, enum.FALSE, enum.FIXED_ONLY)
}

func (c *Context) clampsDrawn(mode Enum) bool {
	return mode == enum.TRUE || mode == enum.FIXED_ONLY && !c.drawFormat().Floating
}

func (c *Context) clampsVertexColor() bool   { return c.clampsDrawn(c.clamp.vertex) }
func (c *Context) clampsFragmentColor() bool { return c.clampsDrawn(c.clamp.fragment) }

func (c *Context) clampsReadColor() bool {
	mode := c.clamp.read
	return mode == enum.TRUE || mode == enum.FIXED_ONLY && !isFloating(c.fb.read.bufferFormat(c.readBuffer()).Layout)
}

// saturate clamps to [0, 1], and turns NaN into 0.
func saturate[T float32 | float64](x T) T {
	if x > 0 {
		return min(x, 1)
	}
	return 0
}

func saturateColor(v vec4) vec4 {
	return vec4{saturate(v[0]), saturate(v[1]), saturate(v[2]), saturate(v[3])}
}

// fragmentColor returns a colour of the context's state as fragments and queries see it.
func (c *Context) fragmentColor(v vec4) vec4 {
	if c.clampsFragmentColor() {
		return saturateColor(v)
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
		{enum.CLAMP_VERTEX_COLOR, enum.LIGHTING_BIT, func(c *Context) *Enum { return &c.clamp.vertex }},
		{enum.CLAMP_FRAGMENT_COLOR, enum.COLOR_BUFFER_BIT, func(c *Context) *Enum { return &c.clamp.fragment }},
		{enum.CLAMP_READ_COLOR, enum.COLOR_BUFFER_BIT, func(c *Context) *Enum { return &c.clamp.read }},
	} {
		rows = append(rows, stateVariable{row.name, func(c *Context, out Output) { out.Enums(*row.variable(c)) }})
		addPlainAttribs(&serverAttribs, row.bit|enum.ENABLE_BIT, dirtyClamping, row.variable)
	}
	addVariables(rows)
}
