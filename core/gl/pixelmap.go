package gl

import (
	"math"
	"math/bits"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/pixel"
)

// mapIndex returns the index in Transfer.Maps of the map that has a name.
func mapIndex(name Enum) (int, error) {
	if name-enum.PIXEL_MAP_I_TO_I >= pixel.MapCount {
		return 0, badEnum("map", name)
	}
	return int(name - enum.PIXEL_MAP_I_TO_I), nil
}

// mapDatum returns the size of a map's entry in a client's type, and the client's value for an entry
// of 1: integers stand for colours as fractions, but for indices as they are.
func mapDatum(index int, typ Enum) (size int, unit float64) {
	size = pixel.ComponentSize(typ)
	if typ == enum.FLOAT || index < pixel.IndexToRed {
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
		x := pixel.ReadComponent(typ, addr+uintptr(i*datum)) / unit
		if index == pixel.StencilToStencil {
			x = math.Round(x)
		} else if index >= pixel.IndexToRed {
			x = drawstate.Saturate(x)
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
		at, n := addr+uintptr(i*datum), int64(math.Round(float64(x)*unit))
		switch typ {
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
	rows := []stateVariable{{enum.MAX_PIXEL_MAP_TABLE, constant(pixel.MaxMapSize)}}
	for i := range Enum(pixel.MapCount) {
		rows = append(rows, stateVariable{enum.PIXEL_MAP_I_TO_I_SIZE + i, func(c *Context, out Output) { out.Ints(int(c.pixels.transfer.Maps[i].Size)) }})
	}
	addVariables(rows)
}
