package gl

import (
	"cmp"

	"glint/core/api"
	"glint/core/enum"
	"glint/core/mem"
	"glint/core/object"
)

// beforeWrite precedes a change of a buffer in place. It returns when no queued draw has yet to read the buffer.
func (c *Context) beforeWrite(b *object.Buffer) {
	b.Touch()
	if b.Block != nil && b.Block.Shared() {
		c.scene.BeforeWrite(b.Block)
	}
}

// GenBuffers returns unused names.
func (c *Context) GenBuffers(n int32, names Pointer) error {
	return genNames(&c.shared.Buffers, n, names)
}

// IsBuffer reports whether a name is that of a buffer (GL 2.1, 6.1.13).
func (c *Context) IsBuffer(name uint32) (bool, error) {
	return c.shared.Buffers.Lookup(name) != nil, nil
}

// DeleteBuffers deletes buffers, and resets their bindings in this context.
func (c *Context) DeleteBuffers(n int32, names Pointer) error {
	return deleteNames(&c.shared.Buffers, n, names, func(b *object.Buffer) {
		c.eachBufferBinding(func(binding **object.Buffer) {
			if *binding == b {
				object.BindBuffer(binding, nil)
			}
		})
		c.arrays.DetachBuffer(b)
		c.unbindRanges(b)
		b.Delete()
	})
}

var bufferUsages = api.NewSet().With(api.Availability{GL: 10}, enum.STATIC_DRAW, enum.STREAM_DRAW, enum.DYNAMIC_DRAW,
	enum.STATIC_READ, enum.STREAM_READ, enum.DYNAMIC_READ, enum.STATIC_COPY, enum.STREAM_COPY, enum.DYNAMIC_COPY)

// BufferData replaces a buffer's storage. With no data its contents are undefined.
func (c *Context) BufferData(target Enum, size int, data Pointer, usage Enum) error {
	b, err := c.boundBuffer(target)
	if err := cmp.Or(checkBufferSize(size), c.checkIn(bufferUsages, "usage", usage), err); err != nil {
		return err
	}
	if b.KeepsStorage(size, uintptr(data)) {
		c.beforeWrite(b)
	}
	c.beforeNewStorage(b)
	return b.SetData(size, uintptr(data), usage)
}

func checkBufferSize(size int) error {
	if size < 0 {
		return negative("size", size)
	}
	return nil
}

// BufferSubData changes some of a buffer's bytes.
func (c *Context) BufferSubData(target Enum, offset, size int, data Pointer) error {
	b, err := c.boundRange(target, offset, size)
	if err != nil || data == 0 || size == 0 {
		return err
	}
	if size != b.Size() {
		c.beforeWrite(b)
	} else {
		c.beforeNewStorage(b)
	}
	return b.SetSubData(offset, size, uintptr(data))
}

// GetBufferSubData returns some of a buffer's bytes (GL 2.1, 6.1.13).
func (c *Context) GetBufferSubData(target Enum, offset, size int, data Pointer) error {
	b, err := c.boundRange(target, offset, size)
	if err == nil && data != 0 {
		copy(mem.Bytes(uintptr(data), size), b.Bytes(offset, size))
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
	copy(to.Bytes(writeOffset, size), from.Bytes(readOffset, size))
	return nil
}

// GetBufferParameter returns a property of a buffer (GL 2.1, 6.1.3).
func (c *Context) GetBufferParameter(target, pname Enum, out Output) error {
	b, err := c.boundBuffer(target)
	if err != nil {
		return err
	}
	return out.result(b.Parameter(pname))
}
