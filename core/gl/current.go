package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
)

func (c *Context) setCurrent(a fixed.Attrib, x, y, z, w float32) {
	v := &c.state.Current[a]
	v[0], v[1], v[2], v[3] = x, y, z, w
}

// Normal sets the current normal.
func (c *Context) Normal(x, y, z float32) { c.setCurrent(fixed.Normal, x, y, z, 1) }

// Color sets the current colour.
func (c *Context) Color(r, g, b, a float32) { c.setCurrent(fixed.Color, r, g, b, a) }

// SecondaryColor sets the current secondary colour.
func (c *Context) SecondaryColor(r, g, b float32) { c.setCurrent(fixed.SecondaryColor, r, g, b, 1) }

// FogCoord sets the current fog coordinate.
func (c *Context) FogCoord(f float32) { c.state.Current[fixed.FogCoord][0] = f }

// Index sets the current colour index, which has no effect on an RGBA framebuffer.
func (c *Context) Index(index float32) { c.state.Current[fixed.ColorIndex][0] = index }

// EdgeFlag says whether the next vertices start edges of a polygon's boundary (GL 2.1, 2.6.2).
func (c *Context) EdgeFlag(flag bool) { c.state.Current[fixed.EdgeFlag][0] = float32(boolToInt(flag)) }

// TexCoord sets the current texture coordinates of unit 0.
func (c *Context) TexCoord(s, t, r, q float32) { c.setTexCoord(fixed.TexCoord0, s, t, r, q) }

// MultiTexCoord sets the current texture coordinates of a unit.
func (c *Context) MultiTexCoord(unit Enum, s, t, r, q float32) error {
	if unit-enum.TEXTURE0 >= maxTextureUnits {
		return badEnum("target", unit)
	}
	c.setTexCoord(fixed.TexCoord(int(unit-enum.TEXTURE0)), s, t, r, q)
	return nil
}

func (c *Context) setTexCoord(a fixed.Attrib, s, t, r, q float32) {
	if q != 1 {
		c.immediate.NoteProjective(a)
	}
	c.setCurrent(a, s, t, r, q)
}

func init() {
	addVariables([]stateVariable{
		{enum.CURRENT_NORMAL, func(c *Context, out Output) { out.Colors(c.state.Current[fixed.Normal][:3]...) }},
		{enum.CURRENT_COLOR, func(c *Context, out Output) { out.Colors(c.state.Current[fixed.Color][:]...) }},
		{enum.CURRENT_SECONDARY_COLOR, func(c *Context, out Output) { out.Colors(c.state.Current[fixed.SecondaryColor][:]...) }},
		{enum.CURRENT_FOG_COORD, func(c *Context, out Output) { out.Floats(c.state.Current[fixed.FogCoord][0]) }},
		{enum.CURRENT_INDEX, func(c *Context, out Output) { out.Floats(c.state.Current[fixed.ColorIndex][0]) }},
		{enum.EDGE_FLAG, func(c *Context, out Output) { out.Floats(c.state.Current[fixed.EdgeFlag][0]) }},
		{enum.CURRENT_TEXTURE_COORDS, func(c *Context, out Output) { out.Floats(c.state.Current[fixed.TexCoord(c.tex.active)][:]...) }},
	})
	type vertexValues = [fixed.Material0]vec4
	addPlainAttribs(&serverAttribs, enum.CURRENT_BIT, 0, func(c *Context) *vertexValues { return (*vertexValues)(c.state.Current[:]) })
}
