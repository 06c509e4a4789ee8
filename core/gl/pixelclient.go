package gl

import (
	"errors"

	"glint/core/pixel"
	"glint/core/texture"
)

// clientPixels are the last three arguments of a command that takes or returns an image.
type clientPixels struct {
	format, typ Enum
	data        Pointer
}

// packing checks a format and a type, of which only the formats of some groups are accepted.
func (c *Context) packing(p clientPixels, accepted pixel.Group) (*pixel.Packing, error) {
	packing, err := pixel.LookupPacking(c.profile, p.format, p.typ)
	switch {
	case err == nil && packing.Group&accepted != 0:
		return packing, nil
	case errors.Is(err, pixel.ErrType):
		return nil, invalidEnum("type is %v, which is not accepted with format %v", p.typ, p.format)
	case errors.Is(err, pixel.ErrMismatch):
		return nil, invalidOperation("the fields of type %v do not match format %v", p.typ, p.format)
	}
	return nil, badEnum("format", p.format)
}

const anyGroup = pixel.Colors | pixel.Integers | pixel.ColorIndices | pixel.Depths | pixel.Stencils

// locate finds an image outside the GL. The view has no address if the pointer is null.
func (m *storeModes) locate(packing *pixel.Packing, data Pointer, dims int, size extent) (pixel.View, error) {
	view, start, _, err := m.span(packing, data, dims, size)
	view.Addr += start
	if start == 0 {
		view.Addr = 0
	}
	return view, err
}

// span returns the memory that an image takes up outside the GL, and the image relative to its start.
func (m *storeModes) span(packing *pixel.Packing, data Pointer, dims int, size extent) (view pixel.View, start uintptr, length int, err error) {
	if err := size.checkSign(); err != nil {
		return view, 0, 0, err
	}
	view, length, ok := m.Locate(packing, dims, int(size[0]), int(size[1]), int(size[2]))
	if !ok && (data != 0 || m.buffer != nil) {
		return view, 0, 0, invalidOperation("the storage modes put the image beyond all memory")
	}
	start, err = m.resolve(data, length, packing.Datum)
	return view, start, length, err
}

// resolve returns the address of length bytes that a pointer stands for.
func (m *storeModes) resolve(data Pointer, length, datum int) (uintptr, error) {
	if m.bufSize != nil && m.buffer == nil {
		return uintptr(data), checkBufSize(*m.bufSize, length)
	}
	return m.buffer.LocatePixels(uintptr(data), length, datum)
}

// packModes returns the modes for pixels that are about to be written.
func (c *Context) packModes() *storeModes {
	if b := c.pixels.pack.buffer; b != nil {
		c.beforeWrite(b)
	}
	return &c.pixels.pack
}

// unpackExtent returns the memory that a command would read an image from, so that a display list can
// keep a copy.
func (c *Context) unpackExtent(dims int, width, height, depth int32, format, typ Enum, data Pointer) (addr uintptr, size int, err error) {
	packing, err := c.packing(clientPixels{format, typ, data}, anyGroup)
	if err == nil {
		_, addr, size, err = c.pixels.unpack.span(packing, data, dims, extent{width, height, depth})
	}
	return addr, size, err
}

// An extent is a command's width, height and depth, or its three offsets.
type extent [3]int32

var extentNames = [...]string{"width", "height", "depth"}

func (e extent) checkSign() error {
	for i, n := range e {
		if err := checkNotNegative(extentNames[i], n); err != nil {
			return err
		}
	}
	return nil
}

func (e extent) ints() texture.Size { return texture.Size{int(e[0]), int(e[1]), int(e[2])} }
