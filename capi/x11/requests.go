package x11

import (
	"image"

	"glint/core/mem"
	"glint/core/pixel"
)

// Opcodes of the core protocol.
const (
	opGetWindowAttributes = 3
	opGetGeometry         = 14
	opGetInputFocus       = 43
	opQueryFont           = 47
	opCreatePixmap        = 53
	opFreePixmap          = 54
	opCreateGC            = 55
	opFreeGC              = 60
	opPolyFillRectangle   = 70
	opPutImage            = 72
	opGetImage            = 73
	opPolyText16          = 75
)

// Minor opcodes of MIT-SHM.
const (
	shmDetach   = 2
	shmPutImage = 3
	shmAttachFD = 6
)

// zPixmap is the image format in which each pixel's bits lie together.
const zPixmap = 2

// Geometry describes a window or a pixmap.
type Geometry struct {
	Root  ID
	Depth int32
	Size  image.Point
}

// askReceipt sends the cheapest request that has a reply, which proves that the earlier ones are done.
func (c *connection) askReceipt() cookie {
	return c.send(request{opcode: opGetInputFocus, hasReply: true})
}

func (c *connection) askGeometry(drawable ID) cookie {
	return c.send(request{opcode: opGetGeometry, hasReply: true}, uint32(drawable))
}

func (c *connection) geometry(k cookie) (Geometry, bool) {
	r, ok := receive[struct {
		replyHead
		root          uint32
		_, _          int16
		width, height uint16
	}](c, k)
	return Geometry{ID(r.root), int32(r.detail), image.Pt(int(r.width), int(r.height))}, ok
}

// Geometry reports whether a window or pixmap exists, and describes it.
func (d *Display) Geometry(drawable ID) (Geometry, bool) {
	return d.conn.geometry(d.conn.askGeometry(drawable))
}

// WindowVisual reports whether a window exists, and returns its visual.
func (d *Display) WindowVisual(window ID) (ID, bool) {
	r, ok := receive[struct {
		replyHead
		visual uint32
	}](&d.conn, d.conn.send(request{opcode: opGetWindowAttributes, hasReply: true}, uint32(window)))
	return ID(r.visual), ok
}

// newGC creates a graphics context. The values are those that mask names, in the protocol's order.
func (d *Display) newGC(drawable ID, mask uint32, values ...uint32) ID {
	gc := d.NewID()
	d.conn.post(request{opcode: opCreateGC}, append([]uint32{uint32(gc), uint32(drawable), mask}, values...)...)
	return gc
}

// getImage passes the pixels at the top left of a drawable to use, unless the server refuses, as it does
// for a window that is not wholly on the screen. Their layout must be the given one.
func (c *connection) getImage(drawable ID, size image.Point, layout pixel.Layout, use func(m *pixel.Image)) {
	const allPlanes = ^uint32(0)
	reply := c.reply(c.send(request{opcode: opGetImage, detail: zPixmap, hasReply: true},
		uint32(drawable), pair(0, 0), pair(size.X, size.Y), allPlanes))
	if reply == 0 {
		return
	}
	defer c.free(reply)
	stride := 4 * int(mem.At[replyHead](reply).words) / max(size.Y, 1)
	if stride >= size.X*int(layout.Size) {
		m := pixel.Image{Addr: reply + replySize, Width: size.X, Height: size.Y, Depth: 1, RowStride: stride, Layout: layout}.Flipped()
		use(&m)
	}
}
