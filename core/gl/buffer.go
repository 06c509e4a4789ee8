package gl

import (
	"cmp"
	"sync/atomic"

	"glint/core/enum"
	"glint/core/mem"
)

// A buffer is a buffer object (GL 2.1, 2.9). Its name and each of its bindings hold a reference to it.
type buffer struct {
	name    uint32
	refs    atomic.Int32
	block   *mem.Block // nil before glBufferData
	usage   Enum
	access  Enum // of the last mapping
	mapping bufferMapping
}

func newBuffer(name uint32) *buffer {
	b := &buffer{name: name, usage: enum.STATIC_DRAW, access: enum.READ_WRITE}
	b.refs.Store(1)
	return b
}

func (b *buffer) release() {
	if b != nil && b.refs.Add(-1) == 0 {
		b.block.Release()
	}
}

// bindBuffer makes a binding refer to a buffer, or to none.
func bindBuffer(binding **buffer, b *buffer) {
	if *binding == b {
		return
	}
	if b != nil {
		b.refs.Add(1)
	}
	(*binding).release()
	*binding = b
}

// id returns the buffer's name, or 0 for no buffer.
func (b *buffer) id() uint32 {
	if b == nil {
		return 0
	}
	return b.name
}

func (b *buffer) size() int {
	if b.block == nil {
		return 0
	}
	return b.block.Size()
}

// checkRange checks that some bytes lie within the buffer.
func (b *buffer) checkRange(offset, size int) error {
	if offset < 0 || size < 0 || size > b.size()-offset {
		return invalidValue("%d bytes from offset %d do not lie within the buffer's %d", size, offset, b.size())
	}
	return nil
}

// checkUnmapped checks that the GL may use a buffer, if there is one.
func (b *buffer) checkUnmapped() error {
	if b != nil && b.mapping.access != 0 {
		return invalidOperation("buffer %d is mapped", b.name)
	}
	return nil
}

// bytes returns a range that checkRange has passed. Call beforeWrite before changing it.
func (b *buffer) bytes(offset, size int) []byte {
	if b.block == nil {
		return nil
	}
	return b.block.Bytes()[offset : offset+size]
}

// beforeWrite returns when no queued draw has yet to read a buffer.
func (c *Context) beforeWrite(b *buffer) {
	if b.block != nil && b.block.Shared() {
		c.scene.FinishVertices()
	}
}

// GenBuffers returns unused names.
func (c *Context) GenBuffers(n int32, names Pointer) error {
	return genNames(&c.shared.buffers, n, names)
}

// IsBuffer reports whether a name is that of a buffer (GL 2.1, 6.1.13).
func (c *Context) IsBuffer(name uint32) (bool, error) {
	return c.shared.buffers.Lookup(name) != nil, nil
}

// DeleteBuffers deletes buffers, and resets their bindings in this context.
func (c *Context) DeleteBuffers(n int32, names Pointer) error {
	return deleteNames(&c.shared.buffers, n, names, func(b *buffer) {
		c.eachBufferBinding(func(binding **buffer) {
			if *binding == b {
				bindBuffer(binding, nil)
			}
		})
		if b.mapping.access != 0 { // otherwise nothing is written, as other threads may be drawing from it
			b.mapping = bufferMapping{}
		}
		b.release()
	})
}

// A buffer of this size takes longer to get and clear than its queued vertices take to shade.
const largeBuffer = 16 << 10

// BufferData replaces a buffer's storage. With no data its contents are undefined.
func (c *Context) BufferData(target Enum, size int, data Pointer, usage Enum) error {
	if size < 0 {
		return negative("size", size)
	}
	err := checkEnum("usage", usage, enum.STATIC_DRAW, enum.STREAM_DRAW, enum.DYNAMIC_DRAW, enum.STATIC_READ,
		enum.STREAM_READ, enum.DYNAMIC_READ, enum.STATIC_COPY, enum.STREAM_COPY, enum.DYNAMIC_COPY)
	if err != nil {
		return err
	}
	b, err := c.boundBuffer(target)
	if err == nil && data == 0 && size == b.size() && size >= largeBuffer {
		c.beforeWrite(b) // now, because an unsynchronised mapping may follow
	} else if err == nil {
		err = b.replace(size, data)
	}
	if err == nil {
		b.usage, b.access, b.mapping = usage, enum.READ_WRITE, bufferMapping{}
	}
	return err
}

// replace gives a buffer new contents, and leaves the old ones to the queued draws that read them.
func (b *buffer) replace(size int, data Pointer) (err error) {
	block := b.block
	if block == nil || block.Size() != size || block.Shared() {
		if data == 0 {
			block, err = mem.Alloc(size)
		} else {
			block, err = mem.AllocDirty(size)
		}
		if err != nil {
			return err
		}
		defer b.block.Release() // after the copy, since the data may be a mapping of it
	}
	if b.block = block; data != 0 {
		copy(block.Bytes(), mem.Bytes(uintptr(data), size))
	}
	return nil
}

// BufferSubData changes some of a buffer's bytes.
func (c *Context) BufferSubData(target Enum, offset, size int, data Pointer) error {
	b, err := c.boundRange(target, offset, size)
	if err != nil || data == 0 || size == 0 {
		return err
	}
	if size == b.size() {
		return b.replace(size, data)
	}
	c.beforeWrite(b)
	copy(b.bytes(offset, size), mem.Bytes(uintptr(data), size))
	return nil
}

// GetBufferSubData returns some of a buffer's bytes (GL 2.1, 6.1.13).
func (c *Context) GetBufferSubData(target Enum, offset, size int, data Pointer) error {
	b, err := c.boundRange(target, offset, size)
	if err == nil && data != 0 {
		copy(mem.Bytes(uintptr(data), size), b.bytes(offset, size))
	}
	return err
}

// CopyBufferSubData copies bytes from one buffer to another, or within one (ARB_copy_buffer).
func (c *Context) CopyBufferSubData(readTarget, writeTarget Enum, readOffset, writeOffset, size int) error {
	from, readErr := c.boundRange(readTarget, readOffset, size)
	to, writeErr := c.boundRange(writeTarget, writeOffset, size)
	if err := cmp.Or(readErr, writeErr); err != nil {
		return err
	}
	if from == to && readOffset < writeOffset+size && writeOffset < readOffset+size {
		return invalidValue("the two ranges overlap")
	}
	c.beforeWrite(to)
	copy(to.bytes(writeOffset, size), from.bytes(readOffset, size))
	return nil
}

// GetBufferParameter returns a property of a buffer (GL 2.1, 6.1.3).
func (c *Context) GetBufferParameter(target, pname Enum, out Output) error {
	b, err := c.boundBuffer(target)
	if err != nil {
		return err
	}
	switch pname {
	case enum.BUFFER_SIZE:
		out.Ints(b.size())
	case enum.BUFFER_USAGE:
		out.Enums(b.usage)
	case enum.BUFFER_ACCESS:
		out.Enums(b.access)
	case enum.BUFFER_ACCESS_FLAGS:
		out.mask(b.mapping.access)
	case enum.BUFFER_MAPPED:
		out.Bools(b.mapping.access != 0)
	case enum.BUFFER_MAP_OFFSET:
		out.Ints(b.mapping.offset)
	case enum.BUFFER_MAP_LENGTH:
		out.Ints(b.mapping.length)
	default:
		return badEnum("pname", pname)
	}
	return nil
}
