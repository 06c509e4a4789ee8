package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
)

// mapAccesses is what glMapBuffer takes. That of OES_mapbuffer only writes.
var mapAccesses = api.NewSet(enum.WRITE_ONLY).With(api.NotInES, enum.READ_ONLY, enum.READ_WRITE)

// MapBuffer returns the address of a buffer's contents (GL 2.1, 2.9).
func (c *Context) MapBuffer(target, access Enum) (Pointer, error) {
	flags, err := object.AccessNamed(access)
	if err := cmp.Or(err, c.checkIn(mapAccesses, "access", access)); err != nil {
		return 0, err
	}
	b, err := c.boundRange(target, 0, 0)
	if err != nil {
		return 0, err
	}
	return c.mapBuffer(b, 0, b.Size(), flags), nil
}

// MapBufferRange returns the address of a part of a buffer's contents (ARB_map_buffer_range).
func (c *Context) MapBufferRange(target Enum, offset, length int, access uint32) (Pointer, error) {
	b, err := c.boundBuffer(target)
	if err != nil {
		return 0, err
	}
	if err := b.CheckMapRange(offset, length, object.MapAccess(access)); err != nil {
		return 0, err
	}
	return c.mapBuffer(b, offset, length, object.MapAccess(access)), nil
}

func (c *Context) mapBuffer(b *object.Buffer, offset, length int, access object.MapAccess) Pointer {
	if access.WritesInOrder() {
		c.beforeWrite(b)
	}
	return Pointer(b.Map(offset, length, access))
}

// FlushMappedBufferRange says that a part of a mapping was changed.
func (c *Context) FlushMappedBufferRange(target Enum, offset, length int) error {
	b, err := c.boundBuffer(target)
	if err != nil {
		return err
	}
	return b.FlushMappedRange(offset, length)
}

// UnmapBuffer ends a mapping, and reports that the contents are whole.
func (c *Context) UnmapBuffer(target Enum) (bool, error) {
	b, err := c.boundBuffer(target)
	if err == nil {
		err = b.Unmap()
	}
	return err == nil, err
}

// GetBufferPointerv returns the address at which a buffer is mapped, or null (GL 2.1, 6.1.13).
func (c *Context) GetBufferPointerv(target, pname Enum, params Pointer) error {
	if pname != enum.BUFFER_MAP_POINTER {
		return badEnum("pname", pname)
	}
	b, err := c.boundBuffer(target)
	if err == nil {
		writePointer(params, Pointer(b.MapPointer()))
	}
	return err
}

func init() {
	// A mapping is the buffer's own block, which starts at a cache line (ARB_map_buffer_alignment).
	addVariables([]stateVariable{{enum.MIN_MAP_BUFFER_ALIGNMENT, constant(mem.CacheLine)}})
}
