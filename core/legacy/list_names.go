package legacy

import (
	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/mem"
)

// An OffsetType is one of the ways in which glCallLists is given offsets from the list base (GL 2.1, 5.4).
type OffsetType struct {
	Size int
	Read func(addr uintptr) uint32
}

var offsetTypes = map[enum.Enum]OffsetType{
	enum.BYTE:           integerOffsets[int8](),
	enum.UNSIGNED_BYTE:  integerOffsets[uint8](),
	enum.SHORT:          integerOffsets[int16](),
	enum.UNSIGNED_SHORT: integerOffsets[uint16](),
	enum.INT:            integerOffsets[int32](),
	enum.UNSIGNED_INT:   integerOffsets[uint32](),
	enum.FLOAT:          {4, func(addr uintptr) uint32 { return uint32(int64(*mem.At[float32](addr))) }},
	enum.GL_2_BYTES:     bigEndianOffsets(2),
	enum.GL_3_BYTES:     bigEndianOffsets(3),
	enum.GL_4_BYTES:     bigEndianOffsets(4),
}

func integerOffsets[T int8 | uint8 | int16 | uint16 | int32 | uint32]() OffsetType {
	return OffsetType{mem.SizeOf[T](), func(addr uintptr) uint32 { return uint32(*mem.At[T](addr)) }}
}

func bigEndianOffsets(size int) OffsetType {
	return OffsetType{size, func(addr uintptr) (offset uint32) {
		for _, b := range mem.Bytes(addr, size) {
			offset = offset<<8 | uint32(b)
		}
		return offset
	}}
}

// CheckOffsets checks the first two arguments of glCallLists, and returns the type that they name.
func CheckOffsets(n int32, typ enum.Enum) (OffsetType, error) {
	offsets, ok := offsetTypes[typ]
	switch {
	case !ok:
		return offsets, glerr.BadEnum("type", typ)
	case n < 0:
		return offsets, glerr.Negative("n", int(n))
	}
	return offsets, nil
}
