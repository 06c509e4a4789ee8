package x11

import (
	"image"

	"glint/core/mem"
	"glint/core/pixel"
)

// A drawable shows a surface in a window or pixmap. It implements surface.SharingDrawable and LockingDrawable.
//
// Glint draws straight into memory that it shares with the server. Show sends three requests and waits for
// none: one for the drawable's size, one to copy the image, and one for a receipt. The server answers the
// first before it starts to copy, so the next frame can learn its size and begin in another image meanwhile.
type drawable struct {
	display  *Display
	id, gc   ID
	geometry Geometry
	pending  cookie // a request for the geometry
	gone     bool
	shared   map[uintptr]*sharedImage // by the address of the image
}

// A sharedImage is the memory of an image that the server has mapped.
type sharedImage struct {
	segment
	receipt cookie // if not 0, the server may read the image until this is answered
}

func (d *Display) newDrawable(id ID, geometry Geometry) *drawable {
	return &drawable{display: d, id: id, gc: d.newGC(id, 0), geometry: geometry, shared: map[uintptr]*sharedImage{}}
}

func (w *drawable) Lock()   { w.display.Lock() }
func (w *drawable) Unlock() { w.display.Unlock() }

// Size returns the size that the server last reported. A destroyed window keeps its last size.
func (w *drawable) Size() image.Point {
	if w.pending != 0 {
		geometry, ok := w.display.conn.geometry(w.pending)
		if ok {
			w.geometry = geometry
		}
		w.pending, w.gone = 0, !ok
	}
	return w.geometry.Size
}

// Poll asks for the size.
func (w *drawable) Poll() {
	w.display.conn.discard(w.pending)
	w.pending = w.display.conn.askGeometry(w.id)
}

// paddedImage describes the memory for an image of a size. Rows are a whole number of pixels and of
// blocks long, since the protocol has no stride.
func paddedImage(size image.Point, layout pixel.Layout) pixel.Image {
	width := pixel.RowStride(size.X, layout) / int(layout.Size) &^ (pixel.BlockWidth - 1)
	height := (size.Y + pixel.BlockHeight - 1) / pixel.BlockHeight * pixel.BlockHeight
	return pixel.Image{Width: width, Height: height, Depth: 1, RowStride: width * int(layout.Size), Layout: layout}
}

// visiblePart returns the image within a padded one, whose memory has the server's order: top row first.
func visiblePart(padded pixel.Image, size image.Point) pixel.Image {
	return padded.Flipped().Sub(0, 0, 0, size.X, size.Y, 1)
}

// NewSharedImage returns an image that the server can read in place, if that is possible.
func (w *drawable) NewSharedImage(size image.Point, layout pixel.Layout) (pixel.Image, bool) {
	m := paddedImage(size, layout)
	s, ok := w.display.newSegment(m.RowStride*m.Height + mem.Slack)
	if !ok {
		return pixel.Image{}, false
	}
	m.Addr = s.addr
	m = visiblePart(m, size)
	w.shared[m.Addr] = &sharedImage{segment: s}
	return m, true
}

// NewImage returns an image in shared memory if that works, and otherwise in private memory.
func (w *drawable) NewImage(size image.Point, layout pixel.Layout) (pixel.Image, error) {
	if m, ok := w.NewSharedImage(size, layout); ok {
		return m, nil
	}
	m := paddedImage(size, layout)
	block, err := mem.Alloc(m.RowStride * m.Height)
	if err != nil {
		return pixel.Image{}, err
	}
	m.Block, m.Addr = block, block.Addr()
	return visiblePart(m, size), nil
}

// FreeImage frees what NewImage or NewSharedImage returned.
func (w *drawable) FreeImage(m *pixel.Image) {
	if s := w.shared[m.Addr]; s != nil {
		delete(w.shared, m.Addr)
		w.display.conn.discard(s.receipt)
		w.display.freeSegment(s.segment)
	}
	m.Release()
}

// Show starts to copy an image to the drawable's top left.
func (w *drawable) Show(m *pixel.Image) {
	if w.gone {
		return
	}
	conn := &w.display.conn
	if s := w.shared[m.Addr]; s != nil {
		w.Poll()
		w.putShared(m, s.segment)
		conn.discard(s.receipt)
		s.receipt = conn.askReceipt()
	} else {
		w.put(m)
		w.Poll() // It comes last, so that its reply serves as the receipt.
	}
	conn.flush()
}

// Reading reports whether an image's receipt has yet to come.
func (w *drawable) Reading(m *pixel.Image) bool {
	s := w.shared[m.Addr]
	if s == nil || s.receipt == 0 {
		return false
	}
	if w.display.conn.answered(s.receipt) {
		s.receipt = 0
	}
	return s.receipt != 0
}

// Await waits for an image's receipt.
func (w *drawable) Await(m *pixel.Image) {
	if s := w.shared[m.Addr]; s != nil {
		w.collectReceipt(s)
	}
}

// AwaitAll waits for the receipt of every image.
func (w *drawable) AwaitAll() {
	for _, s := range w.shared {
		w.collectReceipt(s)
	}
}

func (w *drawable) collectReceipt(s *sharedImage) {
	if s.receipt != 0 {
		w.display.conn.free(w.display.conn.reply(s.receipt))
		s.receipt = 0
	}
}

func paddedWidth(m *pixel.Image) int { return -m.RowStride / int(m.Layout.Size) }

func (w *drawable) putShared(m *pixel.Image, s segment) {
	offset := m.At(0, m.Height-1, 0) - s.addr
	w.display.conn.post(request{opcode: w.display.shm, detail: shmPutImage},
		uint32(w.id), uint32(w.gc), pair(paddedWidth(m), m.Height),
		pair(0, 0), pair(m.Width, m.Height), pair(0, 0), // the source's position and size, and the destination
		uint32(w.geometry.Depth)|zPixmap<<8, uint32(s.id), uint32(offset))
}

// put sends the pixels themselves, as many rows at a time as fit a request. The drawable clips the padding.
func (w *drawable) put(m *pixel.Image) {
	const headSize, chunkSize = 32, 256 << 10
	stride := -m.RowStride
	maxRows := max(1, (min(chunkSize, w.display.conn.maxRequest)-headSize)/stride)
	for top := 0; top < m.Height; top += maxRows {
		rows := min(maxRows, m.Height-top)
		data := iovec{m.At(0, m.Height-1-top, 0), uintptr(rows * stride)}
		w.display.conn.post(request{opcode: opPutImage, detail: zPixmap, data: data},
			uint32(w.id), uint32(w.gc), pair(paddedWidth(m), rows), pair(0, top), uint32(w.geometry.Depth)<<8)
	}
}

// Fetch reads the drawable's pixels. Alpha that the server does not keep stays as it is.
func (w *drawable) Fetch(m *pixel.Image) {
	size, kept := int(m.Layout.Size), colorMask(m.Layout)
	if int(w.geometry.Depth) == 8*size {
		kept = ^uint32(0)
	}
	w.display.conn.getImage(w.id, m.Bounds().Size(), m.Layout, func(from *pixel.Image) {
		for y := range m.Height {
			row, fromRow := mem.Bytes(m.At(0, y, 0), m.Width*size), mem.Bytes(from.At(0, y, 0), m.Width*size)
			for b := range size {
				mask := byte(kept >> (8 * b))
				for i := b; i < len(row); i += size {
					row[i] = row[i]&^mask | fromRow[i]&mask
				}
			}
		}
	})
}

// Close frees what the drawable holds on the server.
func (w *drawable) Close() {
	w.display.conn.discard(w.pending)
	w.display.conn.post(request{opcode: opFreeGC}, uint32(w.gc))
	w.display.conn.flush()
}
