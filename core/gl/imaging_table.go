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
	fits, err := checkTableWidth(width, proxy)
	if err != nil {
		return err
	}
	shape := tableShape{int(width), *format}
	if !format.Sized { // so that a table loses nothing, unless the program asks for fewer bits
		shape.format.Layout = format.FloatLayout()
	}
	if !fits {
		shape = tableShape{}
	}
	if proxy {
		c.pixels.imaging.proxyTables[i-len(colorTables)] = shape
		return nil
	}
	entries, err := pixel.NewImage(shape.width, 1, 1, shape.format.Layout)
	if err != nil {
		return err
	}
	defer entries.Release()
	if err := c.loadTable(i, entries, format, &source); err != nil {
		return err
	}
	c.pixels.imaging.tables[i] = shape
	c.pixels.transfer.Tables[i], entries = entries, c.pixels.transfer.Tables[i]
	return nil
}

// loadTable clamps the entries, unless the format is a float or a signed one.
func (c *Context) loadTable(i int, entries pixel.Image, format *pixel.Format, source *pixelSource) error {
	var options pixel.Options
	if !format.Sized {
		options = pixel.Clamp
	}
	return c.loadScaled(entries, source, 1, c.pixels.imaging.scales.tables[i], options)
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
	shape := &c.pixels.imaging.tables[i]
	if start < 0 || count < 0 || int(start) > shape.width-int(count) {
		return invalidValue("%d entries from %d are not within the table's %d", count, start, shape.width)
	}
	return c.loadTable(i, c.pixels.transfer.Tables[i].Sub(int(start), 0, 0, int(count), 1, 1), &shape.format, &source)
}

// ColorTableParameter sets the scale or the bias that a table's entries get as they are specified.
func (c *Context) ColorTableParameter(target, pname Enum, p Params) error {
	i, err := c.imagingTarget(target, colorTables...)
	if err != nil {
		return err
	}
	variable := scaleOrBias(&c.pixels.imaging.scales.tables[i], pname, enum.COLOR_TABLE_SCALE)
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
	return c.deliverColors(c.pixels.transfer.Tables[i].As(pixel.Colors), clientPixels{format, typ, data}, 1, 0)
}

// GetColorTableParameter describes a colour table or its proxy.
func (c *Context) GetColorTableParameter(target, pname Enum, out Output) error {
	i, err := c.imagingTarget(target, allColorTables...)
	if err != nil {
		return err
	}
	s := &c.pixels.imaging
	shape := &s.proxyTables[i%len(colorTables)]
	if i < len(colorTables) {
		if variable := scaleOrBias(&s.scales.tables[i], pname, enum.COLOR_TABLE_SCALE); variable != nil {
			out.Floats(variable[:]...)
			return nil
		}
		shape = &s.tables[i]
	}
	return shape.describe(pname, enum.COLOR_TABLE_WIDTH, enum.COLOR_TABLE_FORMAT, enum.COLOR_TABLE_RED_SIZE, "RGBALI", out)
}
