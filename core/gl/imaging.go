package gl

import (
	"math/bits"
	"slices"

	"glint/core/enum"
	"glint/core/pixel"
)

// maxTableWidth is the most entries that a colour table or a histogram has.
const maxTableWidth = 1 << 16

// imagingState is the state of the imaging subset that the pipeline itself has no use for (GL 2.1, 3.6.3).
type imagingState struct {
	scales imagingScales

	tables, proxyTables       [3]tableShape
	filters                   [3]*pixel.Format
	histogram, proxyHistogram tableShape
	minmax                    *pixel.Format
}

// imagingScales apply to tables and filters as they are specified.
type imagingScales struct{ tables, filters [3]pixel.ScaleBias }

// A tableShape is what queries tell of a colour table or a histogram.
type tableShape struct {
	width  int
	format pixel.Format // with the layout that the entries have
}

func (s *imagingState) init() {
	rgba, null := pixel.LookupFormat(enum.RGBA), tableShape{format: pixel.Format{Name: enum.RGBA}}
	for i := range s.tables {
		s.scales.tables[i], s.scales.filters[i] = pixel.Unscaled, pixel.Unscaled
		s.tables[i], s.proxyTables[i], s.filters[i] = null, null, rgba
	}
	s.histogram, s.proxyHistogram, s.minmax = null, null, rgba
}

// imagingTarget returns the place of a command's target among the accepted ones.
func (c *Context) imagingTarget(target Enum, accepted ...Enum) (int, error) {
	return slices.Index(accepted, target), checkEnum("target", target, accepted...)
}

// imagingFormat returns an internal format that a table or a filter can have.
func (c *Context) imagingFormat(name Enum) (*pixel.Format, error) {
	format := c.internalFormat(name)
	if format == nil || format.Group() != pixel.Colors || format.Plain != nil {
		return nil, badEnum("internalformat", name)
	}
	return format, nil
}

// checkTableWidth reports whether a table fits. One that does not is an error, but for a proxy.
func checkTableWidth(width int32, proxy bool) (fits bool, err error) {
	switch {
	case width < 0 || bits.OnesCount32(uint32(width)) > 1:
		return false, invalidValue("width is %d; it must be 0 or a power of two", width)
	case width > maxTableWidth && !proxy:
		return false, newError(enum.TABLE_TOO_LARGE, "width is %d; the most is %d", width, maxTableWidth)
	}
	return width <= maxTableWidth, nil
}

// describe answers a query, given the names of the width and the format. Those of the sizes of the
// components that have the letters run from firstSize on.
func (s *tableShape) describe(pname, width, format, firstSize Enum, letters string, out Output) error {
	switch {
	case pname == width:
		out.Ints(s.width)
	case pname == format:
		out.Enums(s.format.Name)
	case pname-firstSize < Enum(len(letters)):
		out.Ints(int(s.format.Field(rune(letters[pname-firstSize])).Bits))
	default:
		return badEnum("pname", pname)
	}
	return nil
}

// loadScaled fills an image from a checked source, with no transfer operation but a scale and a bias.
func (c *Context) loadScaled(dst pixel.Image, source *pixelSource, dims int, s pixel.ScaleBias, options pixel.Options) error {
	src, err := c.fetch(source, pixel.Colors, dims, extent{int32(dst.Width), int32(dst.Height), 1})
	if err != nil || src.Addr == 0 {
		return err
	}
	defer src.Release()
	conversion := pixel.Conversion{Dst: dst.As(pixel.Colors), Src: src, Transfer: new(pixel.Transfer), Options: options}
	conversion.Transfer.Init()
	conversion.Transfer.Arithmetic[pixel.Initial] = s
	return conversion.Run()
}

// deliverColors packs a table or a filter.
func (c *Context) deliverColors(src pixel.View, p clientPixels, dims int, options pixel.Options) error {
	packing, err := c.packing(p, pixel.Colors)
	if err != nil {
		return err
	}
	return c.deliver(src, packing, p.data, dims, options)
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
	addPlainAttribs(&serverAttribs, enum.PIXEL_MODE_BIT, 0, func(c *Context) *imagingScales { return &c.pixels.imaging.scales })
}
