// Package gl holds the OpenGL commands, as methods of Context, in a file for each topic of the specification.
// A command checks its arguments, finds what it acts on through the context's bindings, and then acts: on an
// object (packages object and texture), on the state of draws (drawstate), or on a feature that a core
// profile removed (legacy). It may import every other package under core, and knows no window system.
package gl

import (
	"glint/core/api"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/object"
	"glint/core/scene"
	"glint/core/stats"
	"glint/core/trace"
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
	options Options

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

	transformFeedback transformFeedbackState

	state drawstate.State
	draw  drawstate.Draw // follows from state and the bindings, but for the groups that are dirty
	call  drawCall
}

// sharedObjects are a share group's objects and its display lists.
type sharedObjects struct {
	object.ShareGroup
	lists object.Names[displayList]
}

// NewContext returns a context of a profile, in its initial state. It shares objects with share, unless
// that is nil.
func NewContext(profile *api.Profile, share *Context) *Context {
	c := &Context{shared: &sharedObjects{}, dirty: dirtyAll, profile: profile, scene: scene.NewScene()}
	if share != nil {
		c.shared = share.shared
	}
	c.shared.Join()
	c.applySettings()
	c.initDispatch()
	c.state.Init()
	c.state.Point.Sprite = !profile.Has(api.FixedFunction) // There is no other kind of point.
	c.state.VertexProgram.PointSize = profile.Has(api.ShaderPointSize)
	c.state.ViewportScissors = profile.Has(api.ViewportScissors)
	c.draw.Init(&c.state, drawBindings{c})
	c.immediate.Init(&c.state.Current, batchSink{c})
	c.initDebug()
	c.eval.Init()
	c.initFramebuffer()
	c.initTextures()
	c.initPixels()
	c.initArrays()
	c.transformFeedback.init()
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
	c.transformFeedback.release()
	c.lists.destroy()
	c.destroyTextures()
	c.setCurrentProgram(nil)
	c.destroyFramebuffer()
	c.pixels.transfer.Release()
	if c.shared.Leave() {
		c.shared.lists.RemoveAll((*displayList).Release)
	}
	stats.Flush()
	trace.Flush()
}

// ShareWith makes the context share another's objects, and reports whether it does. It cannot if it has
// any that are sharable, shares with a third, or differs in its notification of resets.
func (c *Context) ShareWith(other *Context) bool {
	if c.shared.IsUnused() && c.shared.lists.IsEmpty() && c.shared != other.shared && c.options.LoseOnReset == other.options.LoseOnReset {
		c.shared = other.shared
		c.shared.Join()
	}
	return c.shared == other.shared
}
