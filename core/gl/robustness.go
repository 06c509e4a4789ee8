package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/pixel"
)

// The queries of ARB_robustness are the older ones with the size of their destination. One whose answer does
// not fit writes nothing.

// GetGraphicsResetStatus reports that the context has not been reset: there is no device that could be.
func (c *Context) GetGraphicsResetStatus() (Enum, error) { return enum.NO_ERROR, nil }

func checkBufSize(bufSize int32, needed int) error {
	if needed > max(int(bufSize), 0) {
		return invalidOperation("bufSize is %d; the result takes %d bytes", bufSize, needed)
	}
	return nil
}

// packWithin runs a command that packs pixels, and fails it if they take more than bufSize bytes of the
// client's memory. A pixel pack buffer is bounded by its own size instead.
func (c *Context) packWithin(bufSize int32, pack func() error) error {
	c.pixels.pack.bufSize = &bufSize
	defer func() { c.pixels.pack.bufSize = nil }()
	return pack()
}

// queryWithin runs a query once to measure its answer, and again to write that if it fits.
func queryWithin(bufSize int32, out Output, query func(Output) error) error {
	var count int
	if err := query(Output{typ: out.typ, measured: &count}); err != nil {
		return err
	}
	size := 4
	if out.typ == enum.DOUBLE {
		size = 8
	}
	if err := checkBufSize(bufSize, count*size); err != nil {
		return err
	}
	return query(out)
}

// GetnMap is GetMap.
func (c *Context) GetnMap(target, query Enum, bufSize int32, out Output) error {
	return queryWithin(bufSize, out, func(out Output) error { return c.GetMap(target, query, out) })
}

// GetnUniform is GetUniform.
func (c *Context) GetnUniform(program uint32, location, bufSize int32, out Output) error {
	return queryWithin(bufSize, out, func(out Output) error { return c.GetUniform(program, location, out) })
}

// ReadnPixels is ReadPixels.
func (c *Context) ReadnPixels(x, y, width, height int32, format, typ Enum, bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.ReadPixels(x, y, width, height, format, typ, data) })
}

// GetnTexImage is GetTexImage.
func (c *Context) GetnTexImage(target Enum, level int32, format, typ Enum, bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetTexImage(target, level, format, typ, data) })
}

// GetnCompressedTexImage is GetCompressedTexImage.
func (c *Context) GetnCompressedTexImage(target Enum, level, bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetCompressedTexImage(target, level, data) })
}

// GetnPixelMap is GetPixelMap.
func (c *Context) GetnPixelMap(name Enum, bufSize int32, typ Enum, values Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetPixelMap(name, typ, values) })
}

// GetnPolygonStipple is GetPolygonStipple.
func (c *Context) GetnPolygonStipple(bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetPolygonStipple(data) })
}

// GetnColorTable is GetColorTable.
func (c *Context) GetnColorTable(target, format, typ Enum, bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetColorTable(target, format, typ, data) })
}

// GetnConvolutionFilter is GetConvolutionFilter.
func (c *Context) GetnConvolutionFilter(target, format, typ Enum, bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetConvolutionFilter(target, format, typ, data) })
}

// GetnHistogram is GetHistogram.
func (c *Context) GetnHistogram(target Enum, reset bool, format, typ Enum, bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetHistogram(target, reset, format, typ, data) })
}

// GetnMinmax is GetMinmax.
func (c *Context) GetnMinmax(target Enum, reset bool, format, typ Enum, bufSize int32, data Pointer) error {
	return c.packWithin(bufSize, func() error { return c.GetMinmax(target, reset, format, typ, data) })
}

// GetnSeparableFilter is GetSeparableFilter. It checks both sizes before it writes either part.
func (c *Context) GetnSeparableFilter(target, format, typ Enum, rowBufSize int32, row Pointer, columnBufSize int32, column, span Pointer) error {
	if _, err := c.imagingTarget(target, enum.SEPARABLE_2D); err != nil {
		return err
	}
	packing, err := c.packing(clientPixels{format, typ, row}, pixel.Colors)
	if err != nil {
		return err
	}
	fits := func(width int, bufSize int32, data Pointer) error {
		return c.packWithin(bufSize, func() error {
			_, err := c.packModes().locate(packing, data, 1, extent{int32(width), 1, 1})
			return err
		})
	}
	filter := &c.pixels.transfer.Filters[pixel.Separable]
	if err := cmp.Or(fits(filter.Weights.Width, rowBufSize, row), fits(filter.Column.Width, columnBufSize, column)); err != nil {
		return err
	}
	return c.GetSeparableFilter(target, format, typ, row, column, span)
}
