package object

// A BufferRange is what an indexed binding point holds (GL 3.3, 2.9.1). It has a reference to its buffer.
type BufferRange struct {
	Buffer *Buffer
	Offset int
	Size   int // 0 for all that follows the offset, whatever the buffer's size is by then
}

// Bind changes the range, and moves its reference.
func (r *BufferRange) Bind(b *Buffer, offset, size int) {
	BindBuffer(&r.Buffer, b)
	r.Offset, r.Size = offset, size
	if b == nil {
		r.Offset, r.Size = 0, 0
	}
}

// Contents returns the part of the range that lies within its buffer, and a number that changes whenever the
// buffer's contents do.
func (r *BufferRange) Contents() (data []byte, version uint64) {
	b := r.Buffer
	if b == nil || r.Offset >= b.Size() {
		return nil, 0
	}
	data = b.Bytes(r.Offset, b.Size()-r.Offset)
	if r.Size != 0 {
		data = data[:min(r.Size, len(data))]
	}
	return data, b.version
}
