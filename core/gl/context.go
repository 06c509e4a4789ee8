// Package gl is the OpenGL state machine: it validates commands, keeps state and hands work to the
// stages. It may import every other package under core, and knows no window system.
package gl

import (
	"sync/atomic"

	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/object"
	"glint/core/scene"
	"glint/core/stats"
	"glint/core/texture"
)

// Enum is a GLenum.
type Enum = enum.Enum

// Pointer is a command's pointer argument: an address in the host program's memory, or an offset into
// a buffer object where one is bound for the purpose.
type Pointer uintptr

// A Context is one OpenGL rendering context. One thread uses it at a time.
type Context struct {
	shared  *sharedObjects
	scene   *scene.Scene
	dirty   dirtyBits
	profile *api.Profile

	dispatch dispatchState
	lists    listState
	debug    debugState
	eval     legacy.Evaluators
	fb       framebufferState
	tex      textureState
	pixels   pixelState

	immediate legacy.Immediate
	arrays    arrayState
	buffers   bufferState
	rasterPos legacy.RasterPosition
	queries   queryState
	selection legacy.Selection
	feedback  legacy.Feedback
	hints     hintState
	attribs   attribState
	programs  programState

	state drawstate.State
	draw  drawstate.Draw // follows from state and the bindings, but for the groups that are dirty
	call  drawCall
}

// sharedObjects are the objects that the contexts of one share group have in common.
type sharedObjects struct {
	contexts      atomic.Int32
	buffers       object.Names[object.Buffer]
	lists         object.Names[displayList]
	syncs         object.Names[object.Sync]
	textures      textureTable
	shaders       object.GLSLNames
	arbPrograms   object.Names[object.ARBProgram]
	framebuffers  object.Names[object.Framebuffer]
	renderbuffers object.Names[object.Renderbuffer]
}

// NewContext returns a context of a profile, in its initial state. It shares objects with share, unless
// that is nil.
func NewContext(profile *api.Profile, share *Context) *Context {
	c := &Context{shared: &sharedObjects{}, dirty: dirtyAll, profile: profile, scene: scene.NewScene()}
	if share != nil {
		c.shared = share.shared
	}
	c.shared.contexts.Add(1)
	c.applySettings()
	c.initDispatch()
	c.state.Init()
	c.draw.Init(&c.state, drawBindings{c})
	c.immediate.Init(&c.state.Current, batchSink{c})
	c.initDebug()
	c.eval.Init()
	c.initFramebuffer()
	c.initTextures()
	c.initPixels()
	c.initArrays()
	c.initRasterPos()
	c.initHints()
	c.initARBPrograms()
	return c
}

// Destroy drops the context's queued work and frees what it owns.
func (c *Context) Destroy() {
	c.scene.Release()
	c.immediate.Release()
	c.unwindAttribs()
	c.destroyArrays()
	c.lists.destroy()
	c.destroyTextures()
	c.setCurrentProgram(nil)
	c.destroyFramebuffer()
	c.pixels.transfer.Release()
	if c.shared.contexts.Add(-1) == 0 {
		c.shared.destroy()
	}
	stats.Flush()
}

// ShareWith makes the context share another's objects, and reports whether it does. It cannot if it has
// any that are sharable, or shares with a third.
func (c *Context) ShareWith(other *Context) bool {
	if c.shared.contexts.Load() == 1 && c.shared.isEmpty() && c.shared != other.shared {
		c.shared = other.shared
		c.shared.contexts.Add(1)
	}
	return c.shared == other.shared
}

func (s *sharedObjects) isEmpty() bool {
	return s.buffers.IsEmpty() && s.lists.IsEmpty() && s.syncs.IsEmpty() && s.textures.IsEmpty() &&
		s.shaders.IsEmpty() && s.arbPrograms.IsEmpty() && s.framebuffers.IsEmpty() && s.renderbuffers.IsEmpty()
}

func (s *sharedObjects) destroy() {
	s.buffers.RemoveAll((*object.Buffer).Release)
	s.lists.RemoveAll((*displayList).Release)
	s.framebuffers.RemoveAll((*object.Framebuffer).Release)
	s.renderbuffers.RemoveAll((*object.Renderbuffer).Release)
	s.textures.RemoveAll((*texture.Object).Release)
}
