package gl

import (
	"slices"

	"glint/core/enum"
)

// A bufferMapping is the part of a buffer that the program may access. The zero value is no mapping.
type bufferMapping struct {
	access         uint32 // as glMapBufferRange takes it
	offset, length int
	pointer        Pointer
}

const (
	mapReadWrite = enum.MAP_READ_BIT | enum.MAP_WRITE_BIT
	mapWriteOnly = enum.MAP_INVALIDATE_RANGE_BIT | enum.MAP_INVALIDATE_BUFFER_BIT | enum.MAP_UNSYNCHRONIZED_BIT
)

// mapAccesses gives glMapBuffer's name for each choice of reading and writing.
var mapAccesses = [...]Enum{enum.MAP_READ_BIT: enum.READ_ONLY, enum.MAP_WRITE_BIT: enum.WRITE_ONLY, mapReadWrite: enum.READ_WRITE}

// MapBuffer returns the address of a buffer's contents (GL 2.1, 2.9).
func (c *Context) MapBuffer(target, access Enum) (Pointer, error) {
	bits := slices.Index(mapAccesses[:], access)
	if bits <= 0 {
		return 0, badEnum("access", access)
	}
	b, err := c.boundRange(target, 0, 0)
	if err != nil {
		return 0, err
	}
	return c.mapBuffer(b, 0, b.size(), uint32(bits)), nil
}

// MapBufferRange returns the address of a part of a buffer's contents (ARB_map_buffer_range).
func (c *Context) MapBufferRange(target Enum, offset, length int, access uint32) (Pointer, error) {
	b, err := c.boundRange(target, offset, length)
	switch {
	case err != nil:
		return 0, err
	case access&^(mapReadWrite|mapWriteOnly|enum.MAP_FLUSH_EXPLICIT_BIT) != 0:
		return 0, invalidValue("access is %#x, which has bits with no meaning", access)
	case length == 0:
		return 0, invalidOperation("length is 0")
	case access&mapReadWrite == 0:
		return 0, invalidOperation("access allows neither reading nor writing")
	case access&enum.MAP_READ_BIT != 0 && access&mapWriteOnly != 0:
		return 0, invalidOperation("a mapping for reading cannot be invalidated or unsynchronised")
	case access&enum.MAP_FLUSH_EXPLICIT_BIT != 0 && access&enum.MAP_WRITE_BIT == 0:
		return 0, invalidOperation("only a mapping for writing can be flushed")
	}
	return c.mapBuffer(b, offset, length, access), nil
}

func (c *Context) mapBuffer(b *buffer, offset, length int, access uint32) Pointer {
	if access&(enum.MAP_WRITE_BIT|enum.MAP_UNSYNCHRONIZED_BIT) == enum.MAP_WRITE_BIT {
		c.beforeWrite(b)
	}
	b.access, b.mapping = mapAccesses[access&mapReadWrite], bufferMapping{access: access, offset: offset, length: length}
	if b.block != nil {
		b.mapping.pointer = Pointer(b.block.Addr()) + Pointer(offset)
	}
	return b.mapping.pointer
}

// FlushMappedBufferRange says that a part of a mapping was changed. The mapping is the storage itself, so
// there is only the checking to do.
func (c *Context) FlushMappedBufferRange(target Enum, offset, length int) error {
	b, err := c.boundBuffer(target)
	switch {
	case err != nil:
		return err
	case b.mapping.access&enum.MAP_FLUSH_EXPLICIT_BIT == 0:
		return invalidOperation("the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT")
	case offset < 0 || length < 0 || length > b.mapping.length-offset:
		return invalidValue("%d bytes from offset %d do not lie within the mapping's %d", length, offset, b.mapping.length)
	}
	return nil
}

// UnmapBuffer ends a mapping, and reports that the contents are whole.
func (c *Context) UnmapBuffer(target Enum) (bool, error) {
	b, err := c.boundBuffer(target)
	if err != nil {
		return false, err
	}
	if b.mapping.access == 0 {
		return false, invalidOperation("the buffer is not mapped")
	}
	b.mapping = bufferMapping{}
	return true, nil
}

// GetBufferPointerv returns the address at which a buffer is mapped, or null (GL 2.1, 6.1.13).
func (c *Context) GetBufferPointerv(target, pname Enum, params Pointer) error {
	if pname != enum.BUFFER_MAP_POINTER {
		return badEnum("pname", pname)
	}
	b, err := c.boundBuffer(target)
	if err == nil {
		writePointer(params, b.mapping.pointer)
	}
	return err
}
