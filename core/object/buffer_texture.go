package object

import (
	"glint/core/mem"
	"glint/core/texture"
)

// A textureBuffer is a buffer texture's reference to a buffer.
type textureBuffer struct{ *Buffer }

// ForTexture returns a new reference for a buffer texture to hold, or nil if there is no buffer.
func (b *Buffer) ForTexture() texture.Buffer {
	if b == nil {
		return nil
	}
	b.refs.Add(1)
	b.textures.Add(1)
	return textureBuffer{b}
}

// HoldsTexels reports whether the buffer is attached to any texture.
func (b *Buffer) HoldsTexels() bool { return b.textures.Load() != 0 }

// Storage returns the buffer's present storage.
func (b textureBuffer) Storage() *mem.Block { return b.Block }

// Release drops the reference.
func (b textureBuffer) Release() {
	b.textures.Add(-1)
	b.Buffer.Release()
}
