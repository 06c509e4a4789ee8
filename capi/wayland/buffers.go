package wayland

import (
	"image"
	"slices"
	"unsafe"

	"golang.org/x/sys/unix"

	"glint/capi/native"
	"glint/core/mem"
	"glint/core/pixel"
)

// The formats of wl_shm that every compositor has.
const formatARGB, formatXRGB = 0, 1

// bufferLayout serves both. The spare byte of an opaque pixel is 255, as it ends up as alpha in some screenshots.
var bufferLayout = pixel.Components("BGRA", 8, pixel.Unorm)

// Layouts returns the colour buffers that windows offer. They are converted as they are copied.
func Layouts() []pixel.Layout {
	return []pixel.Layout{pixel.Components("BGRX", 8, pixel.Unorm), bufferLayout, pixel.Packed("BGR", pixel.Unorm, 5, 6, 5)}
}

// A buffer is a wl_buffer, with memory of its own.
type buffer struct {
	proxy    proxy
	rows     pixel.Image // top row first
	released bool        // by the compositor, so it may be written
}

// maxBuffers is enough for one that is on the screen, one that waits for that, and one to fill.
const maxBuffers = 3

// A swapchain is the buffers of one window.
type swapchain struct {
	queue       *queue
	shm         proxy
	translucent bool
	buffers     []*buffer // in the order of their last use
}

// acquire returns a buffer to fill and attach.
func (c *swapchain) acquire(size image.Point) (*buffer, error) {
	b := c.takeReleased(size)
	if b == nil && len(c.buffers) == maxBuffers {
		// This keeps a program that does not wait for frames from running ahead of the compositor.
		if !c.queue.roundTrip() {
			return nil, ErrDisconnected
		}
		b = c.takeReleased(size)
	}
	if b == nil {
		// A compositor that has seen every commit and keeps all the buffers may do so for ever. It has
		// its own mapping of the one that is given up, which is never written again.
		if len(c.buffers) == maxBuffers {
			c.free(c.buffers[0])
			c.buffers = slices.Delete(c.buffers, 0, 1)
		}
		if b = c.allocate(size); b == nil {
			return nil, ErrNoMemory
		}
	}
	b.released = false
	c.buffers = append(c.buffers, b)
	return b, nil
}

// takeReleased removes a released buffer of the size, if there is one, and frees those of other sizes.
func (c *swapchain) takeReleased(size image.Point) (taken *buffer) {
	c.buffers = slices.DeleteFunc(c.buffers, func(b *buffer) bool {
		switch {
		case b.released && b.rows.Bounds().Size() != size:
			c.free(b)
		case b.released && taken == nil:
			taken = b
		default:
			return false
		}
		return true
	})
	return taken
}

// allocate returns a new buffer, or nil. It keeps no descriptor open.
func (c *swapchain) allocate(size image.Point) *buffer {
	format := formatXRGB
	if c.translucent {
		format = formatARGB
	}
	stride := size.X * int(bufferLayout.Size)
	bytes := stride * size.Y
	addr, fd, err := native.MapShared(bytes)
	if err != nil {
		return nil
	}
	defer unix.Close(fd)
	b := &buffer{rows: pixel.Image{Addr: addr, Width: size.X, Height: size.Y, Depth: 1, RowStride: stride, SliceStride: bytes, Layout: bufferLayout}}
	if canDuplicate(fd) {
		pool := c.shm.create(shmCreatePool, poolInterface, arguments{newID, fd, bytes})
		b.proxy = pool.create(poolCreateBuffer, bufferInterface, arguments{newID, 0, size.X, size.Y, stride, format})
		b.proxy.listen(flagListener(), uintptr(unsafe.Pointer(&b.released)))
		pool.send(poolDestroy, arguments{})
		pool.destroy()
	}
	if b.proxy == 0 {
		c.free(b)
		return nil
	}
	return b
}

// canDuplicate reports whether the process has a descriptor to spare. libwayland duplicates those that it sends, and
// gives up the program's connection if it cannot.
func canDuplicate(fd int) bool {
	duplicate, err := unix.FcntlInt(uintptr(fd), unix.F_DUPFD_CLOEXEC, 0)
	return err == nil && unix.Close(duplicate) == nil
}

func (c *swapchain) free(b *buffer) {
	if c.queue.works() {
		b.proxy.send(bufferDestroy, arguments{})
	}
	if c.queue.exists() {
		b.proxy.destroy()
	}
	mem.UnmapPages(b.rows.Addr, b.rows.Bytes())
}

func (c *swapchain) freeAll() {
	for _, b := range c.buffers {
		c.free(b)
	}
	c.buffers = nil
}

// newest returns the buffer that was last attached, or nil.
func (c *swapchain) newest() *buffer {
	if len(c.buffers) == 0 {
		return nil
	}
	return c.buffers[len(c.buffers)-1]
}

// copyPixels copies between a buffer and a colour buffer of the same size. sRGB values stay encoded.
func copyPixels(to, from pixel.Image) {
	to.Layout, from.Layout = to.Layout.Linear(), from.Layout.Linear()
	if to.Layout == from.Layout {
		pixel.CopyRows(&to, &from)
	} else {
		pixel.Convert(&to, &from)
	}
}
