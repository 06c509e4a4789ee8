package scene

import (
	"image"
	"time"

	"glint/core/mem"
	"glint/core/stats"
	"glint/core/trace"
	"glint/core/workers"
)

// A Fence is the sequence number of a pass. It is done when that pass and all earlier ones of its scene are drawn.
// Any thread may look at it. The zero Fence is done.
type Fence = workers.Ticket

// Mark returns a fence behind all that has been recorded. It does not end the pass, so the fence may also cover later
// draws, and only this scene can wait for it until there has been a Flush.
func (s *Scene) Mark() Fence {
	if s.pass != nil {
		return s.pass.retired
	}
	return s.last
}

// Flush ends the pass, and returns a fence behind it. It waits only if the pool has no thread to draw with.
func (s *Scene) Flush() Fence {
	s.endPass()
	if workers.Threads() == 1 {
		s.await(s.last)
	}
	return s.last
}

// Finish does all recorded work. A panic in any of it is raised here.
func (s *Scene) Finish() {
	s.Await(s.Mark())
}

// Await returns when a fence is done. A panic in any of this scene's work is raised here.
func (s *Scene) Await(f Fence) {
	s.prepareToAwait(f)
	s.await(f)
	s.raiseFailure()
}

// AwaitFor is Await with a time limit. It reports whether the fence is done.
func (s *Scene) AwaitFor(f Fence, limit time.Duration) bool {
	defer stats.Begin(stats.Fragments).End()
	s.prepareToAwait(f)
	done := s.Worker.AwaitFor(f, limit)
	s.raiseFailure()
	return done
}

// prepareToAwait ends the open pass if a fence is its. A call of await must follow.
func (s *Scene) prepareToAwait(f Fence) {
	if p := s.pass; p != nil && (f == p.retired || f == p.drawn) {
		s.prefault()
		s.Worker.WillAwait()
		s.endPass()
	}
}

func (s *Scene) await(f Fence) {
	defer stats.Begin(stats.Fragments).End()
	s.Worker.Await(f)
}

func (s *Scene) awaitAll(fences []Fence) {
	for _, f := range fences {
		if !f.Done() {
			s.await(f)
		}
	}
}

func (s *Scene) raiseFailure() {
	if cause := s.pipeline.takeFailure(); cause != nil {
		panic(cause)
	}
}

// prefault fills the page tables for a window's memory while the pool compiles, since this is then likely to be a first
// frame. Such memory may never have been touched, and has no huge pages.
func (s *Scene) prefault() {
	p, m := s.pass, &s.target.Color[0]
	switch {
	case len(s.compiling) == 0 || m.Block == nil:
	case p.shadow != nil && p.shadow.promised.Load():
		p.shadow.prefault()
	case m.Block.Borrowed():
		mem.Populate(m.Block.Addr(), m.Block.Size())
	}
}

// patience is how often a program may find a fence not done before its thread is put to work. One that polls in a loop
// has nothing better to do, and would otherwise keep a core from the drawing that it waits for.
const patience = 64

type pollCount struct {
	fence Fence
	times int
}

// Poll reports whether a fence is done, and sees to it that it will be. It does not wait.
func (s *Scene) Poll(f Fence) bool {
	if s.pass != nil && f == s.pass.retired {
		s.Flush()
	}
	if f != s.polls.fence {
		s.polls = pollCount{fence: f}
	}
	s.polls.times++
	if !f.Done() && s.polls.times > patience {
		return s.AwaitFor(f, 0)
	}
	if !f.Done() {
		return false
	}
	s.Await(f) // which returns at once, but reports a failure
	return true
}

// BeforeRead returns when a rectangle of the image in a block holds all that has been drawn to it. If the open pass
// is drawing to it, that stays open, and only the tiles under the rectangle are drawn.
func (s *Scene) BeforeRead(b *mem.Block, r image.Rectangle) {
	u, ok := existingUses(b)
	if !ok {
		return
	}
	u.mutex.Lock()
	write, shadow := u.write, u.shadow
	u.mutex.Unlock()
	if shadow != nil {
		shadow.fetch(r)
	}
	if s.pass != nil && write.drawn == s.pass.drawn {
		s.finishRect(r.Intersect(s.pass.bounds))
	} else {
		s.awaitUse(write, write.drawn)
	}
}

// AwaitWriter returns when no pass has yet to draw to a block.
func (s *Scene) AwaitWriter(b *mem.Block) {
	if u, ok := existingUses(b); ok {
		u.mutex.Lock()
		write := u.write
		u.mutex.Unlock()
		s.awaitUse(write, write.drawn)
	}
}

// BeforeWrite returns when no pass has yet to read or write a block, which the caller may then change. For the
// scene's own vertex arrays, it waits only until they have been read.
func (s *Scene) BeforeWrite(b *mem.Block) {
	u, ok := existingUses(b)
	if !ok {
		return
	}
	var room [4]read
	write, reads, shadow := u.snapshot(room[:0])
	s.awaitUse(write, write.drawn)
	for _, r := range reads {
		if r.pipeline != s.pipeline {
			s.awaitUse(r.use, r.retired)
			continue
		}
		s.awaitUse(r.sampled, r.sampled.retired)
		if !r.retired.Done() {
			s.FinishVertices()
		}
	}
	if shadow != nil {
		shadow.prepareWrite()
	}
}

// AwaitFlushed returns when the passes that have been flushed are through with a block. It is for a thread that may
// have no scene.
func AwaitFlushed(b *mem.Block) {
	if u, ok := existingUses(b); ok {
		var room [4]read
		write, reads, _ := u.snapshot(room[:0])
		for _, r := range append(reads, read{use: write}) {
			if !r.retired.Done() {
				AwaitFence(r.pipeline.flushed(r.use, r.retired), Forever)
			}
		}
	}
}

// Forever is the time limit that never passes.
const Forever = workers.Forever

// Nanoseconds returns a time limit that a program has given. One of more than a century is Forever.
func Nanoseconds(n uint64) time.Duration {
	if n >= 1<<62 {
		return Forever
	}
	return time.Duration(n)
}

// AwaitFence is Scene.AwaitFor for a thread that may have no scene, and a fence that has been flushed.
func AwaitFence(f Fence, limit time.Duration) bool {
	if f.Done() {
		return true
	}
	w := new(workers.Worker)
	defer w.Release()
	return w.AwaitFor(f, limit)
}

func (s *Scene) awaitUse(u use, t workers.Ticket) {
	switch {
	case u.pipeline == nil || t.Done() && !trace.On():
		s.raiseFailure()
	case u.pipeline == s.pipeline:
		s.Await(t)
	default:
		s.await(u.pipeline.flushed(u, t))
	}
}

// finishRect draws what the open pass has for the tiles under a rectangle.
func (s *Scene) finishRect(r image.Rectangle) {
	p := s.pass
	s.FinishVertices()
	s.awaitAll(p.beforeFragments[p.awaited:])
	p.awaited = len(p.beforeFragments)
	for {
		drawn, drawing := s.pipeline.drawRect(&s.Worker, p, r)
		if !drawing {
			break
		}
		s.await(drawn)
		s.pipeline.JobDone(&s.Worker) // since the thread that completed it may not have said so yet
	}
	s.raiseFailure()
}
