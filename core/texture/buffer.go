package texture

import (
	"glint/core/mem"
	"glint/core/pixel"
)

// MaxBufferTexels is the most texels of a buffer object that a buffer texture has. So many of the largest,
// which have 16 bytes, lie within a sampler's 32-bit offsets.
const MaxBufferTexels = 1 << 27

// A Buffer is a buffer object, as the texture that holds a reference to it sees it (GL 3.3, 3.8.7).
type Buffer interface {
	ID() uint32
	Storage() *mem.Block // as it is now, or nil
	Release()
}

// A bufferStorage is what a buffer texture has in place of images.
type bufferStorage struct {
	format *pixel.Format
	buffer Buffer // or nil
}

// SetBuffer makes a buffer texture's texels those in a buffer, or none if that is nil. It takes over a reference.
func (o *Object) SetBuffer(format *pixel.Format, b Buffer) {
	o.DropDescriptors()
	if old := o.attached.buffer; old != nil {
		old.Release()
	}
	o.attached = bufferStorage{format, b}
}

// BufferName returns the name of the buffer object that holds the texels, or 0.
func (o *Object) BufferName() uint32 {
	if o.attached.buffer == nil {
		return 0
	}
	return o.attached.buffer.ID()
}

// Shape returns the shape of one of the texture's images. That of a buffer texture follows from its buffer.
func (o *Object) Shape(face, level int) Shape {
	if o.Target == TargetBuffer {
		return o.attached.level().Shape
	}
	return o.Level(face, level).Shape
}

// level returns the image that the buffer now holds, without a reference. If that is empty it has no layout.
func (s *bufferStorage) level() Level {
	l := Level{Shape: Shape{Format: s.format}}
	if s.buffer == nil || s.buffer.Storage() == nil {
		return l
	}
	block := s.buffer.Storage()
	l.Size = Size{min(block.Size()/int(s.format.Layout.Size), MaxBufferTexels), 1, 1}
	if l.Size[0] > 0 {
		l.Texels = pixel.Image{Block: block, Addr: block.Addr(), Layout: s.format.Layout}
	}
	return l
}

// describes reports whether a descriptor of a buffer texture still has the storage that the buffer has.
// It holds that block, so no other can have come in its place under the same address.
func (s *bufferStorage) describes(d *Descriptor) bool {
	block := s.level().Texels.Block
	if len(d.texels) == 0 {
		return block == nil
	}
	return block == d.texels[0]
}
