package legacy

import (
	"math/bits"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/pixel"
)

const (
	// MaxTableWidth is the most entries that a colour table or a histogram has.
	MaxTableWidth = 1 << 16

	// MaxFilterSize is the greatest width and height of a convolution filter.
	MaxFilterSize = 32
)

// Imaging defines the tables and filters of the imaging subset (GL 2.1, 3.6.3). Their contents go into a
// pixel.Transfer, which applies them. What only queries and later definitions need stays here.
// Tables and filters are numbered as in the Transfer.
type Imaging struct {
	Scales ImagingScales

	Tables, ProxyTables       [3]TableShape
	FilterFormats             [3]*pixel.Format
	Histogram, ProxyHistogram TableShape
	MinmaxFormat              *pixel.Format

	transfer *pixel.Transfer
}

// ImagingScales apply to the entries of tables and filters as they are defined.
type ImagingScales struct{ Tables, Filters [3]pixel.ScaleBias }

// A TableShape is what queries tell of a colour table or a histogram.
type TableShape struct {
	Width  int
	Format pixel.Format // with the layout that the entries have
}

// A Source returns the colours that a command gives, as an image of some size which the caller releases.
// The image has no address if the command gives none.
type Source func(width, height int) (pixel.View, error)

// Init gives a zero Imaging its initial state, and the Transfer whose tables and filters it defines.
func (m *Imaging) Init(transfer *pixel.Transfer) {
	rgba, empty := pixel.LookupFormat(enum.RGBA), TableShape{Format: pixel.Format{Name: enum.RGBA}}
	for i := range m.Tables {
		m.Scales.Tables[i], m.Scales.Filters[i] = pixel.Unscaled, pixel.Unscaled
		m.Tables[i], m.ProxyTables[i], m.FilterFormats[i] = empty, empty, rgba
	}
	m.Histogram, m.ProxyHistogram, m.MinmaxFormat, m.transfer = empty, empty, rgba, transfer
}

// newTableShape checks a table's width. A proxy that is too wide gets the zero shape instead of an error.
func newTableShape(width int32, format *pixel.Format, layout pixel.Layout, proxy bool) (TableShape, error) {
	switch {
	case width < 0 || bits.OnesCount32(uint32(width)) > 1:
		return TableShape{}, glerr.InvalidValue("width is %d; it must be 0 or a power of two", width)
	case width > MaxTableWidth && proxy:
		return TableShape{}, nil
	case width > MaxTableWidth:
		return TableShape{}, glerr.New(enum.TABLE_TOO_LARGE, "width is %d; the most is %d", width, MaxTableWidth)
	}
	shape := TableShape{int(width), *format}
	shape.Format.Layout = layout
	return shape, nil
}

// load fills an image from a source, with no transfer operation but a scale and a bias.
func load(dst pixel.Image, source Source, s pixel.ScaleBias, options pixel.Options) error {
	src, err := source(dst.Width, dst.Height)
	if err != nil || src.Addr == 0 {
		return err
	}
	defer src.Release()
	conversion := pixel.Conversion{Dst: dst.As(pixel.Colors), Src: src, Transfer: new(pixel.Transfer), Options: options}
	conversion.Transfer.Init()
	conversion.Transfer.Arithmetic[pixel.Initial] = s
	return conversion.Run()
}

// DefineTable defines a colour table or its proxy.
func (m *Imaging) DefineTable(i int, proxy bool, format *pixel.Format, width int32, source Source) error {
	layout := format.Layout
	if !format.Sized { // A table loses no precision unless the program asks for fewer bits.
		layout = format.FloatLayout()
	}
	shape, err := newTableShape(width, format, layout, proxy)
	if err != nil {
		return err
	}
	if proxy {
		m.ProxyTables[i] = shape
		return nil
	}
	entries, err := pixel.NewImage(shape.Width, 1, 1, layout)
	if err != nil {
		return err
	}
	defer entries.Release() // the new entries after a failure, and otherwise the old
	if err := m.loadTable(i, entries, format, source); err != nil {
		return err
	}
	m.Tables[i] = shape
	m.transfer.Tables[i], entries = entries, m.transfer.Tables[i]
	return nil
}

// SetTableEntries changes some entries of a colour table.
func (m *Imaging) SetTableEntries(i int, start, count int32, source Source) error {
	shape := &m.Tables[i]
	if start < 0 || count < 0 || int(start) > shape.Width-int(count) {
		return glerr.InvalidValue("%d entries from %d are not within the table's %d", count, start, shape.Width)
	}
	return m.loadTable(i, m.transfer.Tables[i].Sub(int(start), 0, 0, int(count), 1, 1), &shape.Format, source)
}

// loadTable clamps the entries of an unsized format, which are floats. A sized format limits their range itself.
func (m *Imaging) loadTable(i int, entries pixel.Image, format *pixel.Format, source Source) error {
	var options pixel.Options
	if !format.Sized {
		options = pixel.Clamp
	}
	return load(entries, source, m.Scales.Tables[i], options)
}

// A FilterImage is one image of a convolution filter, as a command gives it.
type FilterImage struct {
	Width, Height int32
	Source        Source
}

// DefineFilter defines a convolution filter from its weights, or the separable one from a row and a column.
func (m *Imaging) DefineFilter(i int, format *pixel.Format, images ...FilterImage) error {
	var filter pixel.Filter
	defer filter.Release() // the new filter after a failure, and otherwise the old
	for n, dst := range []*pixel.Image{&filter.Weights, &filter.Column}[:len(images)] {
		if err := images[n].load(dst, format, m.Scales.Filters[i]); err != nil {
			return err
		}
	}
	m.FilterFormats[i] = format
	m.transfer.Filters[i], filter = filter, m.transfer.Filters[i]
	return nil
}

func (f *FilterImage) load(dst *pixel.Image, format *pixel.Format, s pixel.ScaleBias) (err error) {
	for _, n := range [...]int32{f.Width, f.Height} {
		if n < 0 || n > MaxFilterSize {
			return glerr.InvalidValue("a side of the filter is %d; it must be from 0 to %d", n, MaxFilterSize)
		}
	}
	if *dst, err = pixel.NewImage(int(f.Width), int(f.Height), 1, format.FloatLayout()); err != nil {
		return err
	}
	return load(*dst, f.Source, s, 0)
}

// DefineHistogram defines the histogram, with all counts zero, or its proxy.
func (m *Imaging) DefineHistogram(proxy bool, format *pixel.Format, width int32, sink bool) error {
	// Queries give the size of a count, which is that of a float.
	shape, err := newTableShape(width, format, format.FloatLayout(), proxy)
	switch {
	case err != nil:
		return err
	case proxy:
		m.ProxyHistogram = shape
	default:
		m.Histogram = shape
		m.transfer.Histogram = pixel.Histogram{Counts: make([][4]uint32, width), Sink: sink}
	}
	return nil
}

// DefineMinmax defines the minmax table, which has then seen no pixel.
func (m *Imaging) DefineMinmax(format *pixel.Format, sink bool) {
	m.MinmaxFormat, m.transfer.Minmax.Sink = format, sink
	m.transfer.Minmax.Reset()
}
