package gl

import (
	"math"
	"math/bits"

	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
)

// transfer returns the pixel transfer state, with the current colour matrix.
func (c *Context) transfer() *pixel.Transfer {
	c.pixels.transfer.Matrix = c.matrices.color.top
	return &c.pixels.transfer
}

// convolvedSize returns the size of an image after the transfer operations (GL 2.1, 3.6.5).
// A negative size stays, for the command to refuse.
func (c *Context) convolvedSize(group pixel.Group, dims int, size extent) extent {
	reduction := c.pixels.transfer.Reduction(group, dims)
	for i, n := range [...]int{reduction.X, reduction.Y} {
		if size[i] > 0 {
			size[i] = max(0, size[i]-int32(n))
		}
	}
	return size
}

// arithmeticNames holds the names of the scales and then the biases, for each place in the pipeline.
var arithmeticNames = [...][2][4]Enum{
	pixel.Initial: {
		{enum.RED_SCALE, enum.GREEN_SCALE, enum.BLUE_SCALE, enum.ALPHA_SCALE},
		{enum.RED_BIAS, enum.GREEN_BIAS, enum.BLUE_BIAS, enum.ALPHA_BIAS},
	},
	pixel.PostConvolution: {
		{enum.POST_CONVOLUTION_RED_SCALE, enum.POST_CONVOLUTION_GREEN_SCALE, enum.POST_CONVOLUTION_BLUE_SCALE, enum.POST_CONVOLUTION_ALPHA_SCALE},
		{enum.POST_CONVOLUTION_RED_BIAS, enum.POST_CONVOLUTION_GREEN_BIAS, enum.POST_CONVOLUTION_BLUE_BIAS, enum.POST_CONVOLUTION_ALPHA_BIAS},
	},
	pixel.PostColorMatrix: {
		{enum.POST_COLOR_MATRIX_RED_SCALE, enum.POST_COLOR_MATRIX_GREEN_SCALE, enum.POST_COLOR_MATRIX_BLUE_SCALE, enum.POST_COLOR_MATRIX_ALPHA_SCALE},
		{enum.POST_COLOR_MATRIX_RED_BIAS, enum.POST_COLOR_MATRIX_GREEN_BIAS, enum.POST_COLOR_MATRIX_BLUE_BIAS, enum.POST_COLOR_MATRIX_ALPHA_BIAS},
	},
}

// transferParameters is GL 2.1, table 3.2. Each row gives a *bool, an *int32 or a *float32.
var transferParameters = map[Enum]func(*pixel.Modes) any{
	enum.MAP_COLOR:    func(m *pixel.Modes) any { return &m.MapColor },
	enum.MAP_STENCIL:  func(m *pixel.Modes) any { return &m.MapStencil },
	enum.INDEX_SHIFT:  func(m *pixel.Modes) any { return &m.IndexShift },
	enum.INDEX_OFFSET: func(m *pixel.Modes) any { return &m.IndexOffset },
	enum.DEPTH_SCALE:  func(m *pixel.Modes) any { return &m.DepthScale },
	enum.DEPTH_BIAS:   func(m *pixel.Modes) any { return &m.DepthBias },
}

// PixelTransfer sets a pixel transfer mode (GL 2.1, 3.6.3).
func (c *Context) PixelTransfer(pname Enum, p Params) error {
	parameter := transferParameters[pname]
	if parameter == nil || c.lacks(pname) {
		return badEnum("pname", pname)
	}
	switch variable := parameter(&c.pixels.transfer.Modes).(type) {
	case *bool:
		*variable = p.Bool()
	case *int32:
		*variable = p.Int()
	case *float32:
		*variable = p.Float()
	}
	return nil
}

func getTransferParameter(variable any, out Output) {
	switch variable := variable.(type) {
	case *bool:
		out.Bools(*variable)
	case *int32:
		out.Ints(int(*variable))
	case *float32:
		out.Floats(*variable)
	}
}

// mapIndex returns the place in Transfer.Maps of the map that has a name.
func mapIndex(name Enum) (int, error) {
	if name-enum.PIXEL_MAP_I_TO_I >= pixel.MapCount {
		return 0, badEnum("map", name)
	}
	return int(name - enum.PIXEL_MAP_I_TO_I), nil
}

// mapDatum returns the size of a map's entry in a client's type, and the client's value for an entry
// of 1: integers stand for colours as fractions, but for indices as they are.
func mapDatum(index int, typ Enum) (size int, unit float64) {
	if size = componentSize(typ); typ == enum.FLOAT || index < pixel.IndexToRed {
		return size, 1
	}
	return size, math.Ldexp(1, 8*size) - 1
}

// PixelMap sets a pixel map (GL 2.1, 3.6.3).
func (c *Context) PixelMap(name Enum, size int32, typ Enum, values Pointer) error {
	index, err := mapIndex(name)
	switch {
	case err != nil:
		return err
	case size < 1 || size > pixel.MaxMapSize:
		return invalidValue("mapsize is %d; it must be from 1 to %d", size, pixel.MaxMapSize)
	case index < pixel.RedToRed && bits.OnesCount32(uint32(size)) != 1:
		return invalidValue("mapsize is %d; for %v it must be a power of two", size, name)
	}
	datum, unit := mapDatum(index, typ)
	addr, err := c.pixels.unpack.resolve(values, int(size)*datum, datum)
	if err != nil || addr == 0 {
		return err
	}
	m := &c.pixels.transfer.Maps[index]
	m.Size = size
	for i := range m.Values[:size] {
		x := readNumber(typ, addr+uintptr(i*datum)) / unit
		if index == pixel.StencilToStencil {
			x = math.Round(x)
		} else if index >= pixel.IndexToRed {
			x = saturate(x)
		}
		m.Values[i] = float32(x)
	}
	return nil
}

// GetPixelMap returns a pixel map (GL 2.1, 6.1.3).
func (c *Context) GetPixelMap(name, typ Enum, values Pointer) error {
	index, err := mapIndex(name)
	if err != nil {
		return err
	}
	m := &c.pixels.transfer.Maps[index]
	datum, unit := mapDatum(index, typ)
	addr, err := c.packModes().resolve(values, int(m.Size)*datum, datum)
	if err != nil || addr == 0 {
		return err
	}
	for i, x := range m.Values[:m.Size] {
		switch at, n := addr+uintptr(i*datum), int64(math.Round(float64(x)*unit)); typ {
		case enum.UNSIGNED_SHORT:
			*mem.At[uint16](at) = uint16(n)
		case enum.UNSIGNED_INT:
			*mem.At[uint32](at) = uint32(min(n, math.MaxUint32))
		default:
			*mem.At[float32](at) = x
		}
	}
	return nil
}

func init() {
	for place, names := range arithmeticNames {
		for i := range 4 {
			transferParameters[names[0][i]] = func(m *pixel.Modes) any { return &m.Arithmetic[place].Scale[i] }
			transferParameters[names[1][i]] = func(m *pixel.Modes) any { return &m.Arithmetic[place].Bias[i] }
		}
	}
	rows := []stateVariable{{enum.MAX_PIXEL_MAP_TABLE, constant(pixel.MaxMapSize)}}
	for name, parameter := range transferParameters {
		rows = append(rows, stateVariable{name, func(c *Context, out Output) { getTransferParameter(parameter(&c.pixels.transfer.Modes), out) }})
	}
	for i := range Enum(pixel.MapCount) {
		rows = append(rows, stateVariable{enum.PIXEL_MAP_I_TO_I_SIZE + i, func(c *Context, out Output) { out.Ints(int(c.pixels.transfer.Maps[i].Size)) }})
	}
	addVariables(rows)
	addPlainAttribs(&serverAttribs, enum.PIXEL_MODE_BIT, 0, func(c *Context) *pixel.Modes { return &c.pixels.transfer.Modes })
}
