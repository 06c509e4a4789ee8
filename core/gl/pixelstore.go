package gl

import (
	"glint/core/api"
	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/object"
	"glint/core/pixel"
	"glint/core/scene"
)

// pixelState is the state that governs pixel rectangles (GL 2.1, 3.6).
type pixelState struct {
	pack, unpack storeModes
	transfer     pixel.Transfer
	imaging      legacy.Imaging
	zoom         [2]float32
	clearAccum   vec4
	returnState  scene.State // for glAccum
}

// storeModes say where pixels go to, or come from, outside the GL.
type storeModes struct {
	pixel.Store
	buffer  *object.Buffer // into which pointers are offsets, or nil
	bufSize *int32         // of the client's memory, during a query that states it
}

func (c *Context) initPixels() {
	c.pixels.pack.Alignment, c.pixels.unpack.Alignment = 4, 4
	c.pixels.zoom = [2]float32{1, 1}
	c.pixels.transfer.Init()
	c.pixels.imaging.Init(&c.pixels.transfer)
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

// A storeMode is one side of a row of storeParameters.
type storeMode struct {
	row     int
	packing bool
}

var storeModesByName = api.Table[storeMode]{Rows: func(add api.AddRow[storeMode]) {
	for i, row := range storeParameters {
		add(row.pack, api.AsRegistered, storeMode{i, true})
		add(row.unpack, api.AsRegistered, storeMode{i, false})
	}
}}

// storeParameter returns the storage mode that has a name, as a flag or as a number. Both are nil for
// any other name.
func (c *Context) storeParameter(pname Enum) (flag *bool, number *int32) {
	mode := storeModesByName.Lookup(c.profile, pname)
	if mode == nil {
		return nil, nil
	}
	row, modes := &storeParameters[mode.row], &c.pixels.unpack.Store
	if mode.packing {
		modes = &c.pixels.pack.Store
	}
	if row.flag != nil {
		return row.flag(modes), nil
	}
	return nil, row.number(modes)
}

// PixelStore sets a pixel storage mode (GL 2.1, 3.6.1).
func (c *Context) PixelStore(pname Enum, p Params) error {
	flag, number := c.storeParameter(pname)
	isAlignment := pname == enum.PACK_ALIGNMENT || pname == enum.UNPACK_ALIGNMENT
	switch n := p.Int(); {
	case flag == nil && number == nil:
		return badEnum("pname", pname)
	case flag != nil:
		*flag = p.Bool()
	case isAlignment && n != 1 && n != 2 && n != 4 && n != 8:
		return invalidValue("the alignment is %d; it must be 1, 2, 4 or 8", n)
	case n < 0:
		return negative("param", int(n))
	default:
		*number = n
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
