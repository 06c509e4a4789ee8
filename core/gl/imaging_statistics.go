package gl

import (
	"glint/core/enum"
	"glint/core/pixel"
)

// statisticsFormat returns an internal format that a histogram or the minmax table can have.
func (c *Context) statisticsFormat(name Enum) (*pixel.Format, error) {
	format, err := c.imagingFormat(name)
	if err == nil && (format.IsCount() || format.Base == enum.INTENSITY) {
		return nil, badEnum("internalformat", name)
	}
	return format, err
}

// Histogram defines the histogram, with all counts zero (GL 2.1, 3.6.3).
func (c *Context) Histogram(target Enum, width int32, internal Enum, sink bool) error {
	if _, err := c.imagingTarget(target, enum.HISTOGRAM, enum.PROXY_HISTOGRAM); err != nil {
		return err
	}
	format, err := c.statisticsFormat(internal)
	if err != nil {
		return err
	}
	return c.pixels.imaging.DefineHistogram(target == enum.PROXY_HISTOGRAM, format, width, sink)
}

// ResetHistogram makes all counts zero (GL 2.1, 6.1.9).
func (c *Context) ResetHistogram(target Enum) error {
	_, err := c.imagingTarget(target, enum.HISTOGRAM)
	if err == nil {
		clear(c.pixels.transfer.Histogram.Counts)
	}
	return err
}

// GetHistogram returns the counts.
func (c *Context) GetHistogram(target Enum, reset bool, format, typ Enum, data Pointer) error {
	if _, err := c.imagingTarget(target, enum.HISTOGRAM); err != nil {
		return err
	}
	counts := c.pixels.transfer.Histogram.View(&c.pixels.imaging.Histogram.Format)
	if err := c.packColors(counts, clientPixels{format, typ, data}, 1, pixel.Counts); err != nil || !reset {
		return err
	}
	return c.ResetHistogram(target)
}

// GetHistogramParameter describes the histogram or its proxy.
func (c *Context) GetHistogramParameter(target, pname Enum, out Output) error {
	if _, err := c.imagingTarget(target, enum.HISTOGRAM, enum.PROXY_HISTOGRAM); err != nil {
		return err
	}
	shape := &c.pixels.imaging.Histogram
	if target == enum.PROXY_HISTOGRAM {
		shape = &c.pixels.imaging.ProxyHistogram
	} else if pname == enum.HISTOGRAM_SINK {
		out.Bools(c.pixels.transfer.Histogram.Sink)
		return nil
	}
	return describeTable(shape, pname, enum.HISTOGRAM_WIDTH, enum.HISTOGRAM_FORMAT, enum.HISTOGRAM_RED_SIZE, "RGBAL", out)
}

// Minmax defines the minmax table (GL 2.1, 3.6.3).
func (c *Context) Minmax(target, internal Enum, sink bool) error {
	if _, err := c.imagingTarget(target, enum.MINMAX); err != nil {
		return err
	}
	format, err := c.statisticsFormat(internal)
	if err != nil {
		return err
	}
	c.pixels.imaging.DefineMinmax(format, sink)
	return nil
}

// ResetMinmax forgets the extremes (GL 2.1, 6.1.10).
func (c *Context) ResetMinmax(target Enum) error {
	_, err := c.imagingTarget(target, enum.MINMAX)
	if err == nil {
		c.pixels.transfer.Minmax.Reset()
	}
	return err
}

// GetMinmax returns the least and then the greatest components.
func (c *Context) GetMinmax(target Enum, reset bool, format, typ Enum, data Pointer) error {
	if _, err := c.imagingTarget(target, enum.MINMAX); err != nil {
		return err
	}
	extremes := c.pixels.transfer.Minmax.View(c.pixels.imaging.MinmaxFormat)
	if err := c.packColors(extremes, clientPixels{format, typ, data}, 1, 0); err != nil || !reset {
		return err
	}
	return c.ResetMinmax(target)
}

// GetMinmaxParameter describes the minmax table.
func (c *Context) GetMinmaxParameter(target, pname Enum, out Output) error {
	if _, err := c.imagingTarget(target, enum.MINMAX); err != nil {
		return err
	}
	switch pname {
	case enum.MINMAX_FORMAT:
		out.Enums(c.pixels.imaging.MinmaxFormat.Name)
	case enum.MINMAX_SINK:
		out.Bools(c.pixels.transfer.Minmax.Sink)
	default:
		return badEnum("pname", pname)
	}
	return nil
}
