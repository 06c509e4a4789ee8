package geometry

import (
	"sync/atomic"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// A Stream is what happens to a draw's primitives between the vertex shader and clipping. It must not change while
// a batch has it.
type Stream struct {
	Geometry *GeometryKernel // or nil
	StreamOut
}

// StreamOut says who is told of the primitives that leave the last shader stage (GL 3.3, 2.19 and 2.20).
type StreamOut struct {
	Feedback  *Feedback      // or nil
	Generated *atomic.Uint64 // counts them, or nil
	Written   *atomic.Uint64 // counts those that Feedback had room for, or nil
	Discards  bool           // they go no further: GL_RASTERIZER_DISCARD
}

// IsObserved reports whether a draw has an effect even if it reaches no pixel.
func (s *StreamOut) IsObserved() bool { return s.Feedback != nil || s.Generated != nil }

// maxVertexWeight keeps enough primitives in a batch to fill the lanes of a geometry kernel.
const maxVertexWeight = MaxBatchWeight / (3 * ir.MaxLanes)

// vertexWeight returns what each of a segment's vertices adds to a batch's weight. Any of them may complete a
// primitive, for which a geometry shader needs room to emit all that it can.
func (s *Segment) vertexWeight() int {
	if s.Stream == nil || s.Stream.Geometry == nil {
		return 1
	}
	return min(1+s.Stream.Geometry.layout.MaxVertices, maxVertexWeight)
}

// A streamer is a batch's working memory for segments that have a Stream.
type streamer struct {
	separate []uint32 // the corners of the piece in hand, a primitive at a time

	inputs   []inputPrimitive // of the segment in hand
	counts   []uint32         // of the vertices that each of those became
	strip    []uint32
	geometry geometryArgs

	generated  int       // primitives of the segment in hand
	toCapture  []uintptr // their vertices, if there is transform feedback
	perCapture int       // vertices in each of them
	captures   []capture // of all segments
}

func (s *streamer) reset() {
	clear(s.captures)
	s.inputs, s.toCapture, s.captures, s.generated = s.inputs[:0], s.toCapture[:0], s.captures[:0], 0
}

// streamPiece takes a piece whose vertices are shaded. With a geometry shader, which it must feed, its primitives wait
// for endStream.
func (b *Batch) streamPiece(p *piece, corners *cornerList) {
	g := &b.assembler
	kernel := g.Stream.Geometry
	if kernel == nil {
		b.output(p, corners)
		return
	}
	b.separate = p.appendInputs(b.separate[:0], corners.indices, g.Raster.FirstProvokes)
	id, size := p.firstID(), kernel.layout.InputVertices()
	for rest := b.separate; len(rest) > 0; rest = rest[size:] {
		b.inputs = append(b.inputs, inputPrimitive{id: id})
		in := &b.inputs[len(b.inputs)-1]
		for i, index := range rest[:size] {
			in.vertices[i] = corners.address(index)
		}
		id++
	}
}

// output takes a piece from the last shader stage, and counts, captures and draws its primitives.
func (b *Batch) output(p *piece, corners *cornerList) {
	g := &b.assembler
	if out := g.Stream; out.IsObserved() {
		b.separate = p.appendPrimitives(b.separate[:0], corners.indices, g.Raster.FirstProvokes)
		b.perCapture = modes[separateMode(p.mode)].least
		b.generated += len(b.separate) / b.perCapture
		if out.Feedback != nil {
			for _, index := range b.separate {
				b.toCapture = append(b.toCapture, corners.address(index))
			}
		}
	}
	if !g.Stream.Discards {
		g.assemble(p, corners)
	}
}

// endStream follows the last piece of a segment.
func (b *Batch) endStream(scratch *jit.Scratch) {
	out := b.assembler.Stream
	if len(b.inputs) > 0 {
		b.shadeInputs(out.Geometry, scratch)
	}
	if out.Generated != nil {
		out.Generated.Add(uint64(b.generated))
	}
	if len(b.toCapture) > 0 {
		b.pack(&out.StreamOut, b.assembler.format.captured)
	}
	b.inputs, b.toCapture, b.generated = b.inputs[:0], b.toCapture[:0], 0
}

// shadeInputs runs a geometry kernel on the primitives that wait, and outputs what it emits.
func (b *Batch) shadeInputs(k *GeometryKernel, scratch *jit.Scratch) {
	g, code, count := &b.assembler, k.Code(), len(b.inputs)
	for len(b.inputs)%ir.MaxLanes != 0 { // the spare lanes need vertices that they can read
		b.inputs = append(b.inputs, b.inputs[0])
	}
	padded := len(b.inputs)
	b.counts = append(b.counts[:0], make([]uint32, padded)...)
	rowBytes := padded * int(k.format.stride)
	emitted := cornerList{base: b.Arena.Alloc((k.layout.MaxVertices + 1) * rowBytes), stride: k.format.stride}
	b.geometry = geometryArgs{
		inputs: mem.Addr(&b.inputs[0]), count: count, counts: mem.Addr(&b.counts[0]),
		out: emitted.base, stride: emitted.stride, rowBytes: rowBytes, uniforms: g.Uniforms, viewport: g.Raster.view,
	}
	jit.Run(code, &b.geometry, scratch)

	g.useFormat(&k.format)
	for primitive, n := range b.counts[:count] {
		b.strip = b.strip[:0]
		for row := range int(n) {
			b.strip = append(b.strip, uint32(row*padded+primitive))
		}
		b.outputStrips(k, b.strip, &emitted)
	}
}

// outputStrips outputs the vertices that one invocation of a geometry shader has emitted.
func (b *Batch) outputStrips(k *GeometryKernel, vertices []uint32, emitted *cornerList) {
	stripOf := func(i int) uint32 { return *mem.At[uint32](emitted.address(vertices[i]) + k.stripNumber) }
	for len(vertices) > 0 {
		n := 1
		for n < len(vertices) && stripOf(n) == stripOf(0) {
			n++
		}
		if n >= modes[k.layout.Output].least {
			emitted.indices = vertices[:n]
			b.output(&piece{mode: k.layout.Output, count: n, last: true}, emitted)
		}
		vertices = vertices[n:]
	}
}
