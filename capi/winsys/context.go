// Package winsys is what the window-system bindings have in common: the life of contexts, handles,
// attribute lists and the choice of configs. It may import capi and the packages under core.
package winsys

import (
	"errors"
	"sync"

	"glint/capi"
	"glint/core/gl"
	"glint/core/surface"
)

// ErrBusy says that a context cannot be used, as a thread has it.
var ErrBusy = errors.New("the context is current in a thread")

// A Context tracks which threads use a rendering context. Each binding embeds it in its own record.
type Context struct {
	GL     *gl.Context
	Handle uintptr // by which the program knows it
	// Roaming lets a thread make the context current while another still has it, provided that the
	// two take turns. OSMesa has no rule against that, and thread pools rely on it.
	Roaming bool

	mu        sync.Mutex
	threads   int
	destroyed bool
}

// An Owner is a binding's record of a context.
type Owner interface {
	capi.Owner
	context() *Context
}

func (c *Context) context() *Context { return c }

// Current returns the thread's context if it belongs to the binding whose records are of type T.
func Current[T Owner](t *capi.Thread) T {
	owner, _ := t.Owner().(T)
	return owner
}

// CurrentHandle returns the handle of what Current returns, or 0.
func CurrentHandle[T Owner](t *capi.Thread) uintptr {
	if owner, ok := t.Owner().(T); ok {
		return owner.context().Handle
	}
	return 0
}

// CopyState copies the groups of state that glPushAttrib would save, to a context that is not current.
// If the source is the thread's context, the caller has flushed it.
func CopyState(from, to Owner, mask uint32) error {
	source, dest := from.context(), to.context()
	if dest.IsCurrent() {
		return ErrBusy
	}
	dest.GL.CopyAttribs(source.GL, mask)
	return nil
}

// A Switch is a change of a thread's context that can no longer fail. It has two steps because a binding checks
// under its locks, whereas the surfaces may be on several displays, whose locks come before those.
type Switch struct {
	owner      Owner
	draw, read *surface.Surface
}

// BeginSwitch reserves a context and its surfaces, which may both be nil, for a thread. If it fails, nothing changes.
func BeginSwitch(t *capi.Thread, owner Owner, draw, read *surface.Surface) (Switch, error) {
	if t.Owner() != capi.Owner(owner) && !owner.context().claim() {
		return Switch{}, ErrBusy
	}
	if draw != nil {
		draw.Retain()
		read.Retain()
	}
	return Switch{owner, draw, read}, nil
}

// Finish flushes the thread's context, of whichever binding, and replaces it.
func (s Switch) Finish(t *capi.Thread) {
	if s.draw != nil {
		defer s.draw.Release()
		defer s.read.Release()
	}
	if t.Owner() != capi.Owner(s.owner) {
		Release(t)
	}
	c := s.owner.context()
	c.GL.SetSurfaces(s.draw, s.read)
	t.MakeCurrent(c.GL, s.owner)
}

// MakeCurrent takes both steps of a Switch.
func MakeCurrent(t *capi.Thread, owner Owner, draw, read *surface.Surface) error {
	s, err := BeginSwitch(t, owner, draw, read)
	if err == nil {
		s.Finish(t)
	}
	return err
}

// Release flushes the thread's context, and leaves the thread with none. The caller holds no lock of GLX or EGL.
func Release(t *capi.Thread) {
	if owner, ok := t.Owner().(Owner); ok {
		t.MakeCurrent(nil, nil)
		owner.context().leave()
	}
}

// ThreadExited releases the context for a thread that ended while it was current.
func (c *Context) ThreadExited() { c.leave() }

func (c *Context) claim() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.destroyed || c.threads > 0 && !c.Roaming {
		return false
	}
	c.threads++
	return true
}

func (c *Context) leave() {
	if !c.Roaming {
		c.GL.SetSurfaces(nil, nil) // This takes the lock of their display, which comes before mu.
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.threads--
	if c.threads > 0 {
		return
	}
	if c.Roaming {
		c.GL.SetSurfaces(nil, nil)
	}
	if c.destroyed {
		c.GL.Destroy()
	}
}

// IsCurrent reports whether any thread has the context.
func (c *Context) IsCurrent() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.threads > 0
}

// Destroy frees the context as soon as no thread has it.
func (c *Context) Destroy() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if !c.destroyed && c.threads == 0 {
		c.GL.Destroy()
	}
	c.destroyed = true
}
