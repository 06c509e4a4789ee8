package gl

import (
	"slices"

	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/pixel"
)

// imagingTarget returns the index of a command's target among the accepted ones.
func (c *Context) imagingTarget(target Enum, accepted ...Enum) (int, error) {
	return slices.Index(accepted, target), checkEnum("target", target, accepted...)
}

// imagingFormat returns an internal format that a table or a filter can have.
func (c *Context) imagingFormat(name Enum) (*pixel.Format, error) {
	format := c.internalFormat(name)
	if format == nil || format.TransferGroup() != pixel.Colors || format.Plain != nil {
		return nil, badEnum("internalformat", name)
	}
	return format, nil
}

// imagingSource returns the colours of a checked source of one or two dimensions.
func (c *Context) imagingSource(source *pixelSource, dims int) legacy.Source {
	return func(width, height int) (pixel.View, error) {
		return c.sourceImage(source, pixel.Colors, dims, extent{int32(width), int32(height), 1})
	}
}

// describeTable answers a query about a colour table or a histogram, given the names of the width and the
// format. Those of the sizes of the components that have the letters run from firstSize on.
func describeTable(s *legacy.TableShape, pname, width, format, firstSize Enum, letters string, out Output) error {
	switch {
	case pname == width:
		out.Ints(s.Width)
	case pname == format:
		out.Enums(s.Format.Name)
	case pname-firstSize < Enum(len(letters)):
		out.Ints(int(s.Format.Field(rune(letters[pname-firstSize])).Bits))
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// packColors packs a table or a filter.
func (c *Context) packColors(src pixel.View, p clientPixels, dims int, options pixel.Options) error {
	packing, err := c.packing(p, pixel.Colors)
	if err != nil {
		return err
	}
	return c.packImage(src, packing, p.data, dims, options)
}

// scaleOrBias returns the half of a ScaleBias that a parameter names, or nil. In GL, the name of a bias
// follows that of its scale.
func scaleOrBias(s *pixel.ScaleBias, pname, scaleName Enum) *vec4 {
	switch pname {
	case scaleName:
		return &s.Scale
	case scaleName + 1:
		return &s.Bias
	}
	return nil
}

func init() {
	rows := []capability{
		{enum.HISTOGRAM, func(c *Context) *bool { return &c.pixels.transfer.HistogramOn }, 0, perContext},
		{enum.MINMAX, func(c *Context) *bool { return &c.pixels.transfer.MinmaxOn }, 0, perContext},
	}
	for i := range 3 {
		rows = append(rows,
			capability{colorTables[i], func(c *Context) *bool { return &c.pixels.transfer.TableOn[i] }, 0, perContext},
			capability{convolutionFilters[i], func(c *Context) *bool { return &c.pixels.transfer.FilterOn[i] }, 0, perContext})
	}
	addCapabilities(rows)
	addPlainAttribs(&serverAttribs, enum.PIXEL_MODE_BIT, 0, func(c *Context) *legacy.ImagingScales { return &c.pixels.imaging.Scales })
}
