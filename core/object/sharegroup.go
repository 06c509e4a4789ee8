package object

import (
	"sync/atomic"

	"glint/core/texture"
)

// A ShareGroup holds the objects that several contexts may have in common (GL 3.3, appendix D). The zero
// group is empty, and has no contexts.
type ShareGroup struct {
	Buffers       Names[Buffer]
	Textures      Names[texture.Object]
	Samplers      Names[Sampler]
	Renderbuffers Names[Renderbuffer]
	Framebuffers  Names[Framebuffer] // shared as EXT_framebuffer_object has them
	Shaders       GLSLNames
	ARBPrograms   Names[ARBProgram]
	Syncs         Names[Sync]

	contexts atomic.Int32
}

// Join adds a context to the group.
func (g *ShareGroup) Join() { g.contexts.Add(1) }

// Leave takes a context out of the group. If that was the last, it frees the objects, and returns true.
func (g *ShareGroup) Leave() (last bool) {
	if g.contexts.Add(-1) != 0 {
		return false
	}
	g.Buffers.RemoveAll((*Buffer).Release)
	g.Framebuffers.RemoveAll((*Framebuffer).Release)
	g.Renderbuffers.RemoveAll((*Renderbuffer).Release)
	g.Textures.RemoveAll((*texture.Object).Release)
	return true
}

// IsUnused reports whether the group has one context, and no name in use.
func (g *ShareGroup) IsUnused() bool {
	return g.contexts.Load() == 1 && g.Buffers.IsEmpty() && g.Textures.IsEmpty() && g.Renderbuffers.IsEmpty() &&
		g.Samplers.IsEmpty() && g.Framebuffers.IsEmpty() && g.Shaders.IsEmpty() && g.ARBPrograms.IsEmpty() && g.Syncs.IsEmpty()
}
