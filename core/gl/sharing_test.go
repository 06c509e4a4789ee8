package gl

import (
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"glint/core/enum"
	"glint/core/mem"
)

func TestSixteenContextsDrawAtOnce(t *testing.T) {
	var canvases [16]*testCanvas
	var threads sync.WaitGroup
	for i := range canvases {
		c := newProgramCanvas(t, 1)
		canvases[i] = c
		threads.Go(func() {
			for range 20 {
				c.changeState()
				c.drawPair()
			}
		})
	}
	threads.Wait()
	for i, c := range canvases {
		if !slices.Equal(c.read(), canvases[0].read()) {
			t.Errorf("context %d drew another picture than the first", i)
		}
	}
}

// The race detector and the guard pages judge this test as well.
func TestContextsUseObjectsWhileAnotherDeletesThem(t *testing.T) {
	const firstName, rounds = 10, 300
	owner := newTestCanvas(t, 1)
	var published atomic.Uint32
	var threads sync.WaitGroup
	for thread := range uint32(3) {
		c := NewContext(DefaultProfile(), owner.Context)
		c.BindFramebufferEXT(enum.FRAMEBUFFER, 2+thread)
		threads.Go(func() {
			defer c.Destroy()
			for name := uint32(0); name < rounds; name = published.Load() {
				if name >= firstName {
					useShared(c, name)
				}
			}
			if code, _ := c.GetError(); code != enum.NO_ERROR {
				t.Errorf("the error is %v", code)
			}
		})
	}
	names := Pointer(owner.pixels.Addr())
	for name := uint32(firstName); name <= rounds; name++ {
		owner.BindTexture(enum.TEXTURE_2D, name)
		owner.TexImage2D(enum.TEXTURE_2D, 0, enum.RGBA, 1, 1, 0, enum.RGBA, enum.UNSIGNED_BYTE, names)
		owner.BindRenderbufferEXT(enum.RENDERBUFFER, name)
		owner.RenderbufferStorage(enum.RENDERBUFFER, enum.DEPTH_COMPONENT, 1, 1)
		owner.BindBuffer(enum.ARRAY_BUFFER, name)
		owner.BufferData(enum.ARRAY_BUFFER, 64, names, enum.STATIC_DRAW)
		*mem.At[uint32](uintptr(names)) = published.Swap(name)
		owner.DeleteTextures(1, names)
		owner.DeleteRenderbuffers(1, names)
		owner.DeleteBuffers(1, names)
		owner.drawPair()
		owner.read()
	}
	threads.Wait()
}

// useShared takes references to the objects of a name in each way that there is. Some may be gone.
func useShared(c *Context, name uint32) {
	c.BindTexture(enum.TEXTURE_2D, name)
	c.PushAttrib(enum.TEXTURE_BIT)
	c.BindTexture(enum.TEXTURE_2D, 0)
	c.PopAttrib()
	c.FramebufferTexture2D(enum.FRAMEBUFFER, enum.COLOR_ATTACHMENT0, enum.TEXTURE_2D, name, 0)
	c.FramebufferRenderbuffer(enum.FRAMEBUFFER, enum.DEPTH_ATTACHMENT, enum.RENDERBUFFER, name)
	c.CheckFramebufferStatus(enum.FRAMEBUFFER)
	c.BindRenderbufferEXT(enum.RENDERBUFFER, name)
	c.BindBuffer(enum.ARRAY_BUFFER, name)
	c.VertexPointer(2, enum.FLOAT, 0, 0)
	c.EnableClientState(enum.VERTEX_ARRAY)
	c.ArrayElement(0)
}
