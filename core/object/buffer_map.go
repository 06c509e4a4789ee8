package object

import (
	"slices"

	"glint/core/enum"
	"glint/core/glerr"
)

// A mapping is the part of a buffer that the program may access. The zero value is no mapping.
type mapping struct {
	access         MapAccess
	offset, length int
	addr           uintptr
}

// MapAccess is the set of GL_MAP_*_BIT flags that glMapBufferRange takes.
type MapAccess uint32

const (
	mapReadWrite = enum.MAP_READ_BIT | enum.MAP_WRITE_BIT
	mapWriteOnly = enum.MAP_INVALIDATE_RANGE_BIT | enum.MAP_INVALIDATE_BUFFER_BIT | enum.MAP_UNSYNCHRONIZED_BIT
)

// accessNames gives glMapBuffer's name for each choice of reading and writing.
var accessNames = [...]enum.Enum{enum.MAP_READ_BIT: enum.READ_ONLY, enum.MAP_WRITE_BIT: enum.WRITE_ONLY, mapReadWrite: enum.READ_WRITE}

// AccessNamed returns the flags that glMapBuffer's argument stands for.
func AccessNamed(name enum.Enum) (MapAccess, error) {
	flags := slices.Index(accessNames[:], name)
	if flags <= 0 {
		return 0, glerr.BadEnum("access", name)
	}
	return MapAccess(flags), nil
}

// WritesInOrder reports whether the program may write, and expects earlier draws not to see it.
func (a MapAccess) WritesInOrder() bool {
	return a&enum.MAP_WRITE_BIT != 0 && a&enum.MAP_UNSYNCHRONIZED_BIT == 0
}

func (b *Buffer) mapped() bool { return b.mapping.access != 0 }

// CheckUnmapped checks that the GL may use a buffer, if there is one.
func (b *Buffer) CheckUnmapped() error {
	if b != nil && b.mapping.access != 0 {
		return glerr.InvalidOperation("buffer %d is mapped", b.Name)
	}
	return nil
}

// CheckOutsideMapping is CheckRange for a command that may use the part of a buffer that is not mapped.
func (b *Buffer) CheckOutsideMapping(offset, length int) error {
	if err := b.checkBounds(offset, length); err != nil {
		return err
	}
	if m := &b.mapping; m.length == b.Size() || offset < m.offset+m.length && m.offset < offset+length {
		return b.CheckUnmapped()
	}
	return nil
}

// CheckMapRange checks the arguments of glMapBufferRange (ARB_map_buffer_range).
func (b *Buffer) CheckMapRange(offset, length int, access MapAccess) error {
	if err := b.CheckRange(offset, length); err != nil {
		return err
	}
	switch {
	case access&^(mapReadWrite|mapWriteOnly|enum.MAP_FLUSH_EXPLICIT_BIT) != 0:
		return glerr.InvalidValue("access is %#x, which has bits with no meaning", access)
	case length == 0:
		return glerr.InvalidOperation("length is 0")
	case access&mapReadWrite == 0:
		return glerr.InvalidOperation("access allows neither reading nor writing")
	case access&enum.MAP_READ_BIT != 0 && access&mapWriteOnly != 0:
		return glerr.InvalidOperation("a mapping for reading cannot be invalidated or unsynchronised")
	case access&enum.MAP_FLUSH_EXPLICIT_BIT != 0 && access&enum.MAP_WRITE_BIT == 0:
		return glerr.InvalidOperation("only a mapping for writing can be flushed")
	}
	return nil
}

// Map lets the program access a checked range of the storage itself, and returns its address.
func (b *Buffer) Map(offset, length int, access MapAccess) uintptr {
	if access&enum.MAP_WRITE_BIT != 0 {
		b.Touch()
	}
	b.access = accessNames[access&mapReadWrite]
	b.mapping = mapping{access: access, offset: offset, length: length}
	if b.Block != nil {
		b.mapping.addr = b.Block.Addr() + uintptr(offset)
	}
	return b.mapping.addr
}

// MapPointer returns the address of the mapping, or 0.
func (b *Buffer) MapPointer() uintptr { return b.mapping.addr }

// FlushMappedRange is told that a part of the mapping was changed. The mapping is the storage itself, so
// there is only the checking to do.
func (b *Buffer) FlushMappedRange(offset, length int) error {
	switch m := &b.mapping; {
	case m.access&enum.MAP_FLUSH_EXPLICIT_BIT == 0:
		return glerr.InvalidOperation("the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT")
	case offset < 0 || length < 0 || length > m.length-offset:
		return glerr.InvalidValue("%d bytes from offset %d do not lie within the mapping's %d", length, offset, m.length)
	}
	return nil
}

// Unmap ends the mapping.
func (b *Buffer) Unmap() error {
	if !b.mapped() {
		return glerr.InvalidOperation("the buffer is not mapped")
	}
	b.mapping = mapping{}
	return nil
}
