package object

import (
	"math"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/glerr"
	"glint/core/glsl/limits"
	"glint/core/mem"
	"glint/core/program"
	"glint/core/scene"
)

// A TransformFeedback is a transform feedback object (ARB_transform_feedback2), or with the name 0 a context's own.
//
// Draws write to its buffers from the pool's threads, but only while it records. It waits for all other uses of the
// buffers when it starts to, and for its own draws' vertices when it stops, so nothing else needs to know of those.
type TransformFeedback struct {
	Name    uint32
	Buffers [limits.FeedbackBuffers]BufferRange

	// These hold while it is active.
	Program  *Program         // or nil if it is not active
	Code     *program.Program // that the program had at the beginning
	Mode     enum.Enum
	Paused   bool
	reserved int64 // vertices, of the target's room
	target   *geometry.Feedback
	storage  []*mem.Block // that the target lies in, with a reference to each

	hasEnded bool
	vertices int // that it had written at its last end
}

// Active reports whether the object has begun and not ended. It may be paused.
func (t *TransformFeedback) Active() bool { return t.Program != nil }

// Recording reports whether draws write to the object's buffers.
func (t *TransformFeedback) Recording() bool { return t.Active() && !t.Paused }

// Target returns where draws write, or nil.
func (t *TransformFeedback) Target() *geometry.Feedback {
	if t.Paused {
		return nil
	}
	return t.target
}

// WritesTo reports whether draws that are queued may write to a buffer.
func (t *TransformFeedback) WritesTo(b *Buffer) bool {
	for i := range t.storage {
		if t.Buffers[i].Buffer == b {
			return !t.Paused
		}
	}
	return false
}

// Begin starts recording, at the start of each range, the outputs of a program that runs some code.
func (t *TransformFeedback) Begin(s *scene.Scene, mode enum.Enum, p *Program, code *program.Program) error {
	for i := range code.Feedback {
		if t.Buffers[i].Buffer == nil {
			return glerr.InvalidOperation("no buffer is bound to index %d of GL_TRANSFORM_FEEDBACK_BUFFER", i)
		}
	}
	t.Program, t.Code, t.Mode, t.target = p, code, mode, &geometry.Feedback{Room: math.MaxInt32}
	for i, words := range code.Feedback {
		r, to := &t.Buffers[i], geometry.FeedbackBuffer{Stride: words * program.WordSize}
		data, _ := r.Contents()
		var block *mem.Block
		if to.Addr, block = r.Buffer.Locate(uintptr(r.Offset)); block != nil {
			block.Retain()
		}
		t.storage, t.target.Buffers = append(t.storage, block), append(t.target.Buffers, to)
		t.target.Room = min(t.target.Room, len(data)/to.Stride)
	}
	t.reserved = 0
	t.Resume(s)
	return nil
}

// Reserve claims room in the buffers for some vertices that are about to be drawn.
func (t *TransformFeedback) Reserve(vertices int64) error {
	if left := int64(t.target.Room) - t.reserved; vertices > left {
		return glerr.InvalidOperation("the transform feedback buffers have room for only %d more vertices", left)
	}
	t.reserved += vertices
	return nil
}

// Resume goes on recording after the last vertex that was written.
func (t *TransformFeedback) Resume(s *scene.Scene) {
	for _, block := range t.storage {
		s.BeforeWrite(block)
	}
	t.Paused = false
}

// Pause stops recording, and returns when the buffers hold all that was recorded.
func (t *TransformFeedback) Pause(s *scene.Scene) {
	s.FinishVertices()
	for i := range t.storage {
		if b := t.Buffers[i].Buffer; b != nil {
			b.Touch()
		}
	}
	t.Paused = true
}

// End is Pause for good.
func (t *TransformFeedback) End(s *scene.Scene) {
	t.Pause(s)
	t.hasEnded, t.vertices = true, t.target.Vertices
	t.deactivate()
}

func (t *TransformFeedback) deactivate() {
	for _, block := range t.storage {
		block.Release()
	}
	t.Program, t.Code, t.Paused, t.target, t.storage = nil, nil, false, nil, nil
}

// Vertices returns how many vertices the object had written when it last ended.
func (t *TransformFeedback) Vertices() (int, error) {
	if !t.hasEnded {
		return 0, glerr.InvalidOperation("transform feedback object %d has never ended", t.Name)
	}
	return t.vertices, nil
}

// Release drops the object's references. No draw may have yet to write through it.
func (t *TransformFeedback) Release() {
	t.deactivate()
	for i := range t.Buffers {
		t.Buffers[i].Bind(nil, 0, 0)
	}
}
