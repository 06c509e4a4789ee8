package gl

import (
	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/pixel"
)

var convolutionFilters = []Enum{pixel.Filter1D: enum.CONVOLUTION_1D, pixel.Filter2D: enum.CONVOLUTION_2D, pixel.Separable: enum.SEPARABLE_2D}

// A filterPart is one image of a convolution filter, as a command gives it.
type filterPart struct {
	dims   int
	size   extent
	source pixelSource
}

// ConvolutionFilter1D defines the one-dimensional convolution filter (GL 2.1, 3.6.3).
func (c *Context) ConvolutionFilter1D(target, internal Enum, width int32, format, typ Enum, data Pointer) error {
	return c.defineFilter(pixel.Filter1D, target, internal, filterPart{1, extent{width, 1, 1}, fromClient(format, typ, data)})
}

// ConvolutionFilter2D defines the two-dimensional convolution filter.
func (c *Context) ConvolutionFilter2D(target, internal Enum, width, height int32, format, typ Enum, data Pointer) error {
	return c.defineFilter(pixel.Filter2D, target, internal, filterPart{2, extent{width, height, 1}, fromClient(format, typ, data)})
}

// SeparableFilter2D defines the separable convolution filter.
func (c *Context) SeparableFilter2D(target, internal Enum, width, height int32, format, typ Enum, row, column Pointer) error {
	return c.defineFilter(pixel.Separable, target, internal,
		filterPart{1, extent{width, 1, 1}, fromClient(format, typ, row)}, filterPart{1, extent{height, 1, 1}, fromClient(format, typ, column)})
}

// CopyConvolutionFilter1D is ConvolutionFilter1D from a row of the framebuffer.
func (c *Context) CopyConvolutionFilter1D(target, internal Enum, x, y, width int32) error {
	return c.defineFilter(pixel.Filter1D, target, internal, filterPart{1, extent{width, 1, 1}, fromFramebuffer(x, y)})
}

// CopyConvolutionFilter2D is ConvolutionFilter2D from a rectangle of the framebuffer.
func (c *Context) CopyConvolutionFilter2D(target, internal Enum, x, y, width, height int32) error {
	return c.defineFilter(pixel.Filter2D, target, internal, filterPart{2, extent{width, height, 1}, fromFramebuffer(x, y)})
}

func (c *Context) defineFilter(i int, target, internal Enum, parts ...filterPart) error {
	if _, err := c.imagingTarget(target, convolutionFilters[i]); err != nil {
		return err
	}
	format, err := c.imagingFormat(internal)
	if err != nil {
		return err
	}
	images := make([]legacy.FilterImage, len(parts))
	for n := range parts {
		part := &parts[n]
		if err := c.checkSource(&part.source, pixel.Colors); err != nil {
			return err
		}
		images[n] = legacy.FilterImage{Width: part.size[0], Height: part.size[1], Source: c.imagingSource(&part.source, part.dims)}
	}
	return c.pixels.imaging.DefineFilter(i, format, images...)
}

// ConvolutionParameter sets a filter's border, or the scale or bias that it gets as it is specified.
func (c *Context) ConvolutionParameter(target, pname Enum, p Params) error {
	i, err := c.imagingTarget(target, convolutionFilters...)
	if err != nil {
		return err
	}
	if variable := scaleOrBias(&c.pixels.imaging.Scales.Filters[i], pname, enum.CONVOLUTION_FILTER_SCALE); variable != nil {
		return c.setVector(variable, pname, p, p.Floats(), 0)
	}
	border := &c.pixels.transfer.Borders[i]
	switch pname {
	case enum.CONVOLUTION_BORDER_MODE:
		return c.setEnum(&border.Mode, "param", p.Enum(), 0, enum.REDUCE, enum.CONSTANT_BORDER, enum.REPLICATE_BORDER)
	case enum.CONVOLUTION_BORDER_COLOR:
		return c.setVector(&border.Color, pname, p, p.Color(), 0)
	}
	return badEnum("pname", pname)
}

// GetConvolutionFilter returns the one- or two-dimensional filter (GL 2.1, 6.1.8).
func (c *Context) GetConvolutionFilter(target, format, typ Enum, data Pointer) error {
	i, err := c.imagingTarget(target, convolutionFilters[:pixel.Separable]...)
	if err != nil {
		return err
	}
	return c.packColors(c.pixels.transfer.Filters[i].Weights.As(pixel.Colors), clientPixels{format, typ, data}, 2, 0)
}

// GetSeparableFilter returns the separable filter's row and column.
func (c *Context) GetSeparableFilter(target, format, typ Enum, row, column, _ Pointer) error {
	if _, err := c.imagingTarget(target, enum.SEPARABLE_2D); err != nil {
		return err
	}
	filter := &c.pixels.transfer.Filters[pixel.Separable]
	packing, err := c.packing(clientPixels{format, typ, row}, pixel.Colors)
	if err != nil {
		return err
	}
	if _, err := c.packModes().locate(packing, column, 1, extent{int32(filter.Column.Width), 1, 1}); err != nil {
		return err // before the row is written
	}
	if err := c.packImage(filter.Weights.As(pixel.Colors), packing, row, 1, 0); err != nil {
		return err
	}
	return c.packImage(filter.Column.As(pixel.Colors), packing, column, 1, 0)
}

// GetConvolutionParameter describes a convolution filter.
func (c *Context) GetConvolutionParameter(target, pname Enum, out Output) error {
	i, err := c.imagingTarget(target, convolutionFilters...)
	if err != nil {
		return err
	}
	if variable := scaleOrBias(&c.pixels.imaging.Scales.Filters[i], pname, enum.CONVOLUTION_FILTER_SCALE); variable != nil {
		out.Floats(variable[:]...)
		return nil
	}
	t := &c.pixels.transfer
	switch pname {
	case enum.CONVOLUTION_BORDER_MODE:
		out.Enums(t.Borders[i].Mode)
	case enum.CONVOLUTION_BORDER_COLOR:
		out.Colors(t.Borders[i].Color[:]...)
	case enum.CONVOLUTION_FORMAT:
		out.Enums(c.pixels.imaging.FilterFormats[i].Name)
	case enum.CONVOLUTION_WIDTH:
		out.Ints(t.FilterSize(i).X)
	case enum.CONVOLUTION_HEIGHT:
		out.Ints(t.FilterSize(i).Y)
	case enum.MAX_CONVOLUTION_WIDTH, enum.MAX_CONVOLUTION_HEIGHT:
		out.Ints(legacy.MaxFilterSize)
	default:
		return badEnum("pname", pname)
	}
	return nil
}
