// Package gl is the OpenGL state machine: it validates commands, keeps state and hands work to the
// stages. It may import every other package under core, and knows no window system.
package gl

import (
	"glint/core/enum"
	"glint/core/raster"
)

// Enum is a GLenum.
type Enum = enum.Enum

// Pointer is a command's pointer argument: an address in the host program's memory, or an offset into
// a buffer object where one is bound for the purpose.
type Pointer uintptr

// A Context is one OpenGL rendering context. One thread uses it at a time.
type Context struct {
	shared  *sharedObjects
	scene   *raster.Scene
	dirty   dirtyBits
	version Version // whose rules apply; it may be above the version that is reported

	dispatch dispatchState
	lists    listState
	fb       framebufferState
	tex      textureState
	pixels   pixelState

	attribs   attribState
	immediate immediateState
}

// sharedObjects are the objects that the contexts of one share group have in common.
type sharedObjects struct {
	lists    nameTable[displayList]
	textures textureTable
}

// NewContext returns a context in its initial state. It shares objects with share, unless that is nil.
func NewContext(share *Context) *Context {
	c := &Context{shared: &sharedObjects{}, scene: raster.NewScene(), dirty: dirtyAll, version: gl21}
	if share != nil {
		c.shared = share.shared
	}
	c.applySettings()
	c.initFramebuffer()
	c.initTextures()
	c.initPixels()
	return c
}

// Destroy finishes the context's work and frees what it owns.
func (c *Context) Destroy() {}
