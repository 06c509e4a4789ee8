package gl

import (
	"glint/core/enum"
	"glint/core/pixel"
)

// allColorTables is GL 2.1, table 3.4: the tables in the order of the pipeline, and then their proxies.
var (
	allColorTables = []Enum{
		enum.COLOR_TABLE, enum.POST_CONVOLUTION_COLOR_TABLE, enum.POST_COLOR_MATRIX_COLOR_TABLE,
		enum.PROXY_COLOR_TABLE, enum.PROXY_POST_CONVOLUTION_COLOR_TABLE, enum.PROXY_POST_COLOR_MATRIX_COLOR_TABLE,
	}
	colorTables = allColorTables[:3]
)

// ColorTable defines a colour table (GL 2.1, 3.6.3).
func (c *Context) ColorTable(target, internal Enum, width int32, format, typ Enum, data Pointer) error {
	return c.colorTable(allColorTables, target, internal, width, fromClient(format, typ, data))
}

// CopyColorTable is ColorTable from a row of the framebuffer.
func (c *Context) CopyColorTable(target, internal Enum, x, y, width int32) error {
	return c.colorTable(colorTables, target, internal, width, fromFramebuffer(x, y))
}

func (c *Context) colorTable(targets []Enum, target, internal Enum, width int32, source pixelSource) error {
	i, err := c.imagingTarget(target, targets...)
	if err != nil {
		return err
	}
	format, err := c.imagingFormat(internal)
	if err != nil {
		return err
	}
	if err := c.checkSource(&source, pixel.Colors); err != nil {
		return err
	}
	proxy := i >= len(colorTables)
	return c.pixels.imaging.DefineTable(i%len(colorTables), proxy, format, width, c.imagingSource(&source, 1))
}

// ColorSubTable changes some entries of a colour table.
func (c *Context) ColorSubTable(target Enum, start, count int32, format, typ Enum, data Pointer) error {
	return c.colorSubTable(target, start, count, fromClient(format, typ, data))
}

// CopyColorSubTable is ColorSubTable from a row of the framebuffer.
func (c *Context) CopyColorSubTable(target Enum, start, x, y, count int32) error {
	return c.colorSubTable(target, start, count, fromFramebuffer(x, y))
}

func (c *Context) colorSubTable(target Enum, start, count int32, source pixelSource) error {
	i, err := c.imagingTarget(target, colorTables...)
	if err != nil {
		return err
	}
	if err := c.checkSource(&source, pixel.Colors); err != nil {
		return err
	}
	return c.pixels.imaging.SetTableEntries(i, start, count, c.imagingSource(&source, 1))
}

// ColorTableParameter sets the scale or the bias that a table's entries get as they are specified.
func (c *Context) ColorTableParameter(target, pname Enum, p Params) error {
	i, err := c.imagingTarget(target, colorTables...)
	if err != nil {
		return err
	}
	variable := scaleOrBias(&c.pixels.imaging.Scales.Tables[i], pname, enum.COLOR_TABLE_SCALE)
	if variable == nil {
		return badEnum("pname", pname)
	}
	return c.setVector(variable, pname, p, p.Floats(), 0)
}

// GetColorTable returns a colour table (GL 2.1, 6.1.7).
func (c *Context) GetColorTable(target, format, typ Enum, data Pointer) error {
	i, err := c.imagingTarget(target, colorTables...)
	if err != nil {
		return err
	}
	return c.packColors(c.pixels.transfer.Tables[i].As(pixel.Colors), clientPixels{format, typ, data}, 1, 0)
}

// GetColorTableParameter describes a colour table or its proxy.
func (c *Context) GetColorTableParameter(target, pname Enum, out Output) error {
	i, err := c.imagingTarget(target, allColorTables...)
	if err != nil {
		return err
	}
	s := &c.pixels.imaging
	shape := &s.ProxyTables[i%len(colorTables)]
	if i < len(colorTables) {
		if variable := scaleOrBias(&s.Scales.Tables[i], pname, enum.COLOR_TABLE_SCALE); variable != nil {
			out.Floats(variable[:]...)
			return nil
		}
		shape = &s.Tables[i]
	}
	return describeTable(shape, pname, enum.COLOR_TABLE_WIDTH, enum.COLOR_TABLE_FORMAT, enum.COLOR_TABLE_RED_SIZE, "RGBALI", out)
}
