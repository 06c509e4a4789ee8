package gl

import (
	"errors"

	"glint/core/enum"
	"glint/core/pixel"
	"glint/core/raster"
)

// pixelState is the state that governs pixel rectangles (GL 2.1, 3.6).
type pixelState struct {
	pack, unpack storeModes
	transfer     pixel.Transfer
	imaging      imagingState
	zoom         [2]float32
	clearAccum   vec4
	returnState  raster.State // for glAccum
}

// storeModes say where pixels go to, or come from, outside the GL.
type storeModes struct {
	pixel.Store
	buffer *buffer // into which pointers are offsets, or nil
}

func (c *Context) initPixels() {
	c.pixels.pack.Alignment, c.pixels.unpack.Alignment = 4, 4
	c.pixels.zoom = [2]float32{1, 1}
	c.pixels.transfer.Init()
	c.pixels.imaging.init()
}

// storeParameters is GL 2.1, tables 3.1 and 4.5. Each row has a flag or a number.
var storeParameters = []struct {
	pack, unpack Enum
	flag         func(*pixel.Store) *bool
	number       func(*pixel.Store) *int32
}{
	{enum.PACK_ALIGNMENT, enum.UNPACK_ALIGNMENT, nil, func(s *pixel.Store) *int32 { return &s.Alignment }},
	{enum.PACK_ROW_LENGTH, enum.UNPACK_ROW_LENGTH, nil, func(s *pixel.Store) *int32 { return &s.RowLength }},
	{enum.PACK_SKIP_PIXELS, enum.UNPACK_SKIP_PIXELS, nil, func(s *pixel.Store) *int32 { return &s.SkipPixels }},
	{enum.PACK_SKIP_ROWS, enum.UNPACK_SKIP_ROWS, nil, func(s *pixel.Store) *int32 { return &s.SkipRows }},
	{enum.PACK_SWAP_BYTES, enum.UNPACK_SWAP_BYTES, func(s *pixel.Store) *bool { return &s.SwapBytes }, nil},
	{enum.PACK_LSB_FIRST, enum.UNPACK_LSB_FIRST, func(s *pixel.Store) *bool { return &s.LSBFirst }, nil},
	{enum.PACK_IMAGE_HEIGHT, enum.UNPACK_IMAGE_HEIGHT, nil, func(s *pixel.Store) *int32 { return &s.ImageHeight }},
	{enum.PACK_SKIP_IMAGES, enum.UNPACK_SKIP_IMAGES, nil, func(s *pixel.Store) *int32 { return &s.SkipImages }},
}

// storeParameter returns the storage mode that has a name, as a flag or as a number. Both are nil for
// any other name.
func (c *Context) storeParameter(pname Enum) (flag *bool, number *int32) {
	for _, row := range storeParameters {
		modes := &c.pixels.unpack.Store
		if pname == row.pack {
			modes = &c.pixels.pack.Store
		} else if pname != row.unpack {
			continue
		}
		if row.flag != nil {
			return row.flag(modes), nil
		}
		return nil, row.number(modes)
	}
	return nil, nil
}

// PixelStore sets a pixel storage mode (GL 2.1, 3.6.1).
func (c *Context) PixelStore(pname Enum, p Params) error {
	flag, number := c.storeParameter(pname)
	isAlignment := pname == enum.PACK_ALIGNMENT || pname == enum.UNPACK_ALIGNMENT
	switch n := p.Int(); {
	case flag != nil:
		*flag = p.Bool()
	case number == nil || c.lacks(pname):
		return badEnum("pname", pname)
	case isAlignment && n != 1 && n != 2 && n != 4 && n != 8:
		return invalidValue("the alignment is %d; it must be 1, 2, 4 or 8", n)
	case n < 0:
		return negative("param", int(n))
	default:
		*number = n
	}
	return nil
}

// clientPixels are the last three arguments of a command that takes or returns an image.
type clientPixels struct {
	format, typ Enum
	data        Pointer
}

// packing checks a format and a type, of which only the formats of some groups are accepted.
func (c *Context) packing(p clientPixels, accepted pixel.Group) (*pixel.Packing, error) {
	packing, err := pixel.LookupPacking(p.format, p.typ, uint8(c.version))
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

const anyGroup = pixel.Colors | pixel.ColorIndices | pixel.Depths | pixel.Stencils

// locate finds an image outside the GL. The view has no address if the pointer is null.
func (m *storeModes) locate(packing *pixel.Packing, data Pointer, dims int, size extent) (pixel.View, error) {
	view, start, _, err := m.span(packing, data, dims, size)
	if view.Addr += start; start == 0 {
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

// resolve returns the address of length bytes that a pointer stands for (GL 2.1, 3.6.4 and 4.3.2).
func (m *storeModes) resolve(data Pointer, length, datum int) (uintptr, error) {
	b := m.buffer
	if err := b.checkUnmapped(); b == nil || err != nil {
		return uintptr(data), err
	}
	switch {
	case data%Pointer(datum) != 0:
		return 0, invalidOperation("the offset %#x into buffer %d is not a multiple of the type's %d bytes", data, b.name, datum)
	case length == 0:
		return 0, nil
	case length > b.size() || data > Pointer(b.size()-length):
		return 0, invalidOperation("%d bytes from offset %#x do not lie within the %d of buffer %d", length, data, b.size(), b.name)
	}
	return b.block.Addr() + uintptr(data), nil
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

func init() {
	var rows []stateVariable
	for _, row := range storeParameters {
		for _, name := range []Enum{row.pack, row.unpack} {
			rows = append(rows, stateVariable{name, func(c *Context, out Output) {
				if flag, number := c.storeParameter(name); flag != nil {
					out.Bools(*flag)
				} else {
					out.Ints(int(*number))
				}
			}})
		}
	}
	addVariables(rows)
	addPlainAttribs(&clientAttribs, enum.CLIENT_PIXEL_STORE_BIT, 0, func(c *Context) *pixel.Store { return &c.pixels.pack.Store })
	addPlainAttribs(&clientAttribs, enum.CLIENT_PIXEL_STORE_BIT, 0, func(c *Context) *pixel.Store { return &c.pixels.unpack.Store })
}
