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

// bufferState holds the bindings that belong neither to the vertex arrays nor to the pixel storage modes.
type bufferState struct {
	copyRead, copyWrite *buffer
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
func (b *buffer) id() int {
	if b == nil {
		return 0
	}
	return int(b.name)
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

// bufferTargets lists the binding points.
var bufferTargets = [...]struct {
	target, query Enum
	binding       func(c *Context) **buffer
}{
	{enum.ARRAY_BUFFER, enum.ARRAY_BUFFER_BINDING, func(c *Context) **buffer { return &c.arrays.buffer }},
	{enum.ELEMENT_ARRAY_BUFFER, enum.ELEMENT_ARRAY_BUFFER_BINDING, func(c *Context) **buffer { return &c.arrays.elements }},
	{enum.PIXEL_PACK_BUFFER, enum.PIXEL_PACK_BUFFER_BINDING, func(c *Context) **buffer { return &c.pixels.pack.buffer }},
	{enum.PIXEL_UNPACK_BUFFER, enum.PIXEL_UNPACK_BUFFER_BINDING, func(c *Context) **buffer { return &c.pixels.unpack.buffer }},
	{enum.COPY_READ_BUFFER, enum.COPY_READ_BUFFER, func(c *Context) **buffer { return &c.buffers.copyRead }},
	{enum.COPY_WRITE_BUFFER, enum.COPY_WRITE_BUFFER, func(c *Context) **buffer { return &c.buffers.copyWrite }},
}

func (c *Context) bufferBinding(target Enum) (**buffer, error) {
	for i := range bufferTargets {
		if bufferTargets[i].target == target && !c.lacks(target) {
			return bufferTargets[i].binding(c), nil
		}
	}
	return nil, badEnum("target", target)
}

func (c *Context) boundBuffer(target Enum) (*buffer, error) {
	binding, err := c.bufferBinding(target)
	if err != nil {
		return nil, err
	}
	if *binding == nil {
		return nil, invalidOperation("no buffer is bound to %v", target)
	}
	return *binding, nil
}

// boundRange returns the buffer bound to a target, if it is not mapped and holds a range.
func (c *Context) boundRange(target Enum, offset, size int) (*buffer, error) {
	b, err := c.boundBuffer(target)
	if err != nil {
		return nil, err
	}
	return b, cmp.Or(b.checkRange(offset, size), b.checkUnmapped())
}

// GenBuffers returns unused names.
func (c *Context) GenBuffers(n int32, names Pointer) error {
	return c.shared.buffers.generate(n, names)
}

// IsBuffer reports whether a name is that of a buffer (GL 2.1, 6.1.13).
func (c *Context) IsBuffer(name uint32) (bool, error) {
	return c.shared.buffers.lookup(name) != nil, nil
}

// BindBuffer binds a buffer to a target, and creates it if its name is new.
func (c *Context) BindBuffer(target Enum, name uint32) error {
	binding, err := c.bufferBinding(target)
	if err != nil {
		return err
	}
	if name == 0 {
		bindBuffer(binding, nil)
	} else {
		c.shared.buffers.use(name, newBuffer, func(b *buffer) { bindBuffer(binding, b) })
	}
	return nil
}

// DeleteBuffers deletes buffers, and resets their bindings in this context.
func (c *Context) DeleteBuffers(n int32, names Pointer) error {
	return c.shared.buffers.deleteNames(n, names, func(b *buffer) {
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

func (c *Context) eachBufferBinding(visit func(binding **buffer)) {
	for _, row := range bufferTargets {
		visit(row.binding(c))
	}
	for i := range c.arrays.arrays {
		visit(&c.arrays.arrays[i].buffer)
	}
}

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
	if err == nil {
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

// addBindingAttribs makes a bit of glPushClientAttrib save a binding. If the buffer is deleted in the
// meantime, the binding is restored as 0.
func addBindingAttribs(bit uint32, binding func(c *Context) **buffer) {
	addAttribs(&clientAttribs, bit,
		func(c *Context, saved **buffer) { bindBuffer(saved, *binding(c)) },
		func(c *Context, saved **buffer) {
			if *saved != nil && c.shared.buffers.lookup((*saved).name) != *saved {
				bindBuffer(saved, nil)
			}
			bindBuffer(binding(c), *saved)
			bindBuffer(saved, nil)
		})
}

func init() {
	for _, row := range bufferTargets {
		addVariables([]stateVariable{{row.query, func(c *Context, out Output) { out.Ints((*row.binding(c)).id()) }}})
		switch row.target {
		case enum.ARRAY_BUFFER:
			addBindingAttribs(enum.CLIENT_VERTEX_ARRAY_BIT, row.binding)
		case enum.PIXEL_PACK_BUFFER, enum.PIXEL_UNPACK_BUFFER:
			addBindingAttribs(enum.CLIENT_PIXEL_STORE_BIT, row.binding)
		}
	}
}
