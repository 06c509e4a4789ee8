package geometry

import (
	"sync/atomic"

	"glint/core/mem"
)

// Transform feedback takes two steps. Any thread packs a batch's captured vertices as its buffers will hold them.
// Where they go depends on how many came before, so Commit copies them there later, one batch after another.

// A Feedback is where transform feedback writes, from its beginning to its end (GL 3.3, 2.19). Its buffers must last,
// and nothing else may use it or them, until each batch that has it has been committed.
type Feedback struct {
	Buffers  []FeedbackBuffer
	Room     int // the number of vertices that fit in all of them
	Vertices int // the number that have been written
}

// A FeedbackBuffer takes the next bytes of each vertex's shader.Outputs.Captured.
type FeedbackBuffer struct {
	Addr   uintptr
	Stride int // in bytes
}

// A capture is one segment's packed vertices: all that go to the first buffer, then all that go to the next.
type capture struct {
	to           *Feedback
	written      *atomic.Uint64
	data         uintptr
	vertices     int
	perPrimitive int
}

// pack makes a capture of the vertices that wait, whose captured words start at an offset.
func (b *Batch) pack(out *StreamOut, offset uintptr) {
	size := 0
	for _, buffer := range out.Feedback.Buffers {
		size += len(b.toCapture) * buffer.Stride
	}
	data := b.Arena.Alloc(size)
	to := mem.Bytes(data, size)
	for _, buffer := range out.Feedback.Buffers {
		for _, vertex := range b.toCapture {
			to = to[copy(to, mem.Bytes(vertex+offset, buffer.Stride)):]
		}
		offset += uintptr(buffer.Stride)
	}
	b.captures = append(b.captures, capture{out.Feedback, out.Written, data, len(b.toCapture), b.perCapture})
}

// Commit writes what a processed batch has captured. Batches must be committed in the order of their draws, and
// one at a time. A primitive that does not fit in every buffer goes to none.
func (b *Batch) Commit() {
	for _, c := range b.captures {
		f := c.to
		primitives := min(c.vertices, f.Room-f.Vertices) / c.perPrimitive
		n := primitives * c.perPrimitive
		for _, buffer := range f.Buffers {
			copy(mem.Bytes(buffer.Addr+uintptr(f.Vertices*buffer.Stride), n*buffer.Stride), mem.Bytes(c.data, n*buffer.Stride))
			c.data += uintptr(c.vertices * buffer.Stride)
		}
		f.Vertices += n
		if c.written != nil {
			c.written.Add(uint64(primitives))
		}
	}
}
