package object

import (
	"sync/atomic"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/mem"
)

// A Buffer is a buffer object (GL 2.1, 2.9). Its name and each of its bindings hold a reference to it.
//
// Queued draws hold references to its storage. A method that replaces the storage leaves the old to them.
// Before one that writes in place, the caller waits for them.
type Buffer struct {
	Name  uint32
	Block *mem.Block // the storage; nil before SetData

	refs     atomic.Int32
	textures atomic.Int32 // how many of the references are those of buffer textures
	usage    enum.Enum
	access   enum.Enum // of the last mapping
	mapping  mapping
	version  uint64
}

// NewBuffer returns a buffer with no storage, and one reference.
func NewBuffer(name uint32) *Buffer {
	b := &Buffer{Name: name, usage: enum.STATIC_DRAW, access: enum.READ_WRITE}
	b.refs.Store(1)
	return b
}

// lastVersion is the last that any buffer was given.
var lastVersion atomic.Uint64

// Touch says that the buffer's contents are about to change. Methods that replace them do so themselves.
func (b *Buffer) Touch() { b.version = lastVersion.Add(1) }

// Release drops a reference, if there is a buffer.
func (b *Buffer) Release() {
	if b != nil && b.refs.Add(-1) == 0 {
		b.Block.Release()
	}
}

// Delete drops the reference of the buffer's name, and ends its mapping.
func (b *Buffer) Delete() {
	if b.mapped() { // An unmapped buffer is not written to, because other threads may be drawing from it.
		b.mapping = mapping{}
	}
	b.Release()
}

// BindBuffer makes a binding refer to a buffer, or to none, and moves the binding's reference.
func BindBuffer(binding **Buffer, b *Buffer) {
	if *binding == b {
		return
	}
	if b != nil {
		b.refs.Add(1)
	}
	(*binding).Release()
	*binding = b
}

// ID returns the buffer's name, or 0 for no buffer.
func (b *Buffer) ID() uint32 {
	if b == nil {
		return 0
	}
	return b.Name
}

// Size returns the size of the storage in bytes.
func (b *Buffer) Size() int {
	if b.Block == nil {
		return 0
	}
	return b.Block.Size()
}

// CheckRange checks that some bytes lie within the buffer, and that it is not mapped.
func (b *Buffer) CheckRange(offset, size int) error {
	if err := b.checkBounds(offset, size); err != nil {
		return err
	}
	return b.CheckUnmapped()
}

func (b *Buffer) checkBounds(offset, size int) error {
	if offset < 0 || size < 0 || size > b.Size()-offset {
		return glerr.InvalidValue("%d bytes from offset %d do not lie within the buffer's %d", size, offset, b.Size())
	}
	return nil
}

// Bytes returns a range that CheckRange has passed.
func (b *Buffer) Bytes(offset, size int) []byte {
	if b.Block == nil {
		return nil
	}
	return b.Block.Bytes()[offset : offset+size]
}

// largeBuffer is the size from which new storage takes longer to allocate and clear than the queued
// vertices of the old take to shade.
const largeBuffer = 16 << 10

// KeepsStorage reports whether SetData with these arguments keeps the storage even if queued draws read it.
// The caller must then wait for those at once, because an unsynchronised mapping may follow.
func (b *Buffer) KeepsStorage(size int, data uintptr) bool {
	return data == 0 && size == b.Size() && size >= largeBuffer
}

// SetData gives the buffer a size and contents, and ends its mapping. If data is 0 the contents are undefined.
func (b *Buffer) SetData(size int, data uintptr, usage enum.Enum) error {
	if !b.KeepsStorage(size, data) {
		if err := b.replace(size, data); err != nil {
			return err
		}
	}
	b.usage, b.access, b.mapping = usage, enum.READ_WRITE, mapping{}
	return nil
}

// replace gives a buffer new contents, and leaves the old ones to the queued draws that read them.
func (b *Buffer) replace(size int, data uintptr) error {
	b.Touch()
	if old := b.Block; old == nil || old.Size() != size || old.Shared() {
		allocate := mem.AllocDirty
		if data == 0 {
			allocate = mem.Alloc
		}
		block, err := allocate(size)
		if err != nil {
			return err
		}
		b.Block = block
		defer old.Release() // after the copy, since the data may be a mapping of it
	}
	if data != 0 {
		copy(b.Block.Bytes(), mem.Bytes(data, size))
	}
	return nil
}

// SetSubData changes a range that CheckRange has passed. Any range but the whole is written in place.
func (b *Buffer) SetSubData(offset, size int, data uintptr) error {
	if size == b.Size() {
		return b.replace(size, data)
	}
	copy(b.Bytes(offset, size), mem.Bytes(data, size))
	return nil
}

// Locate returns the address of the data that a command's pointer stands for. With no buffer that is the
// pointer itself. Otherwise the pointer is an offset, and the block is the storage that the data must lie
// in. The address is 0 if there is no data.
func (b *Buffer) Locate(pointer uintptr) (uintptr, *mem.Block) {
	switch {
	case b == nil:
		return pointer, nil
	case pointer >= uintptr(b.Size()):
		return 0, nil
	}
	return b.Block.Addr() + pointer, b.Block
}

// LocatePixels returns the address of length bytes of pixel data that a command's pointer stands for, which
// must lie within the buffer if there is one (GL 2.1, 3.6.4 and 4.3.2). A value of their type has datum bytes.
func (b *Buffer) LocatePixels(pointer uintptr, length, datum int) (uintptr, error) {
	if err := b.CheckUnmapped(); b == nil || err != nil {
		return pointer, err
	}
	switch {
	case pointer%uintptr(datum) != 0:
		return 0, glerr.InvalidOperation("the offset %#x into buffer %d is not a multiple of the type's %d bytes", pointer, b.Name, datum)
	case length == 0:
		return 0, nil
	case length > b.Size() || pointer > uintptr(b.Size()-length):
		return 0, glerr.InvalidOperation("%d bytes from offset %#x do not lie within the %d of buffer %d", length, pointer, b.Size(), b.Name)
	}
	return b.Block.Addr() + pointer, nil
}

// Parameter returns a property of the buffer (GL 2.1, 6.1.3).
func (b *Buffer) Parameter(pname enum.Enum) (int, error) {
	switch pname {
	case enum.BUFFER_SIZE:
		return b.Size(), nil
	case enum.BUFFER_USAGE:
		return int(b.usage), nil
	case enum.BUFFER_ACCESS:
		return int(b.access), nil
	case enum.BUFFER_ACCESS_FLAGS:
		return int(b.mapping.access), nil
	case enum.BUFFER_MAPPED:
		if b.mapped() {
			return enum.TRUE, nil
		}
		return enum.FALSE, nil
	case enum.BUFFER_MAP_OFFSET:
		return b.mapping.offset, nil
	case enum.BUFFER_MAP_LENGTH:
		return b.mapping.length, nil
	}
	return 0, glerr.BadEnum("pname", pname)
}
