// Package gl is the OpenGL state machine: it validates commands, keeps state and hands work to the
// stages. It may import every other package under core, and knows no window system.
package gl

import "glint/core/enum"

// Enum is a GLenum.
type Enum = enum.Enum

// Pointer is a command's pointer argument: an address in the host program's memory, or an offset into
// a buffer object where one is bound for the purpose.
type Pointer uintptr

// A Context is one OpenGL rendering context. One thread uses it at a time.
type Context struct {
	shared *sharedObjects
	dirty  dirtyBits

	dispatch dispatchState
	lists    listState
	fb       framebufferState
	tex      textureState
	pixels   pixelState
}

// sharedObjects are the objects that the contexts of one share group have in common.
type sharedObjects struct {
	lists    listTable
	textures textureTable
}

// dirtyBits name the groups of state that changed since the last draw.
type dirtyBits uint32

const (
	dirtyFramebuffer dirtyBits = 1 << iota // the images drawn to, or their size
	dirtyTexture                           // a binding, image or parameter of a texture
)

// NewContext returns a context in its initial state. It shares objects with share, unless that is nil.
func NewContext(share *Context) *Context {
	c := &Context{shared: &sharedObjects{}, dirty: ^dirtyBits(0)}
	if share != nil {
		c.shared = share.shared
	}
	c.initDispatch()
	c.initLists()
	c.initFramebuffer()
	c.initTextures()
	c.initPixels()
	return c
}

// Destroy finishes the context's work and frees what it owns.
func (c *Context) Destroy() {}
