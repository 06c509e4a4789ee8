package scene

import (
	"image"
	"sync/atomic"

	"glint/core/fragment"
	"glint/core/geometry"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/workers"
)

// A Shadow is an image that stands in for a colour buffer in the program's own memory, such as OSMesa's. The program
// may read, change or free that memory between its calls. So the memory is written only during Deliver, and read
// only during a call that needs what it holds.
//
// Each tile's pixels are in one of the two places. A tile that is drawn during Deliver is drawn in place, so a frame
// that needs no earlier drawing is never copied. Any other is drawn in the shadow, and copied out by Deliver.
type Shadow struct {
	// Image is what commands draw to and read.
	Image pixel.Image

	client  pixel.Image
	inPlace bool // kernels can draw to the program's memory
	columns int
	tiles   []tileState
	pending []int // the tiles that Deliver is copying out

	covered  atomic.Bool // no tile needs what the program's memory holds: each is in the shadow, or is about to be cleared
	promised atomic.Bool // Deliver is under way
	withheld atomic.Bool // no call promises the picture
}

// A tileState says where a tile's pixels are.
type tileState uint8

const (
	inClient tileState = iota
	inBoth
	inShadow
)

// NewShadow returns a shadow for an image in the program's memory.
func NewShadow(client pixel.Image) (*Shadow, error) {
	own, err := pixel.NewDirtyImage(client.Width, client.Height, 1, client.Layout)
	if err != nil {
		return nil, err
	}
	grid := geometry.GridOf(client.Width, client.Height)
	s := &Shadow{Image: own, columns: grid.Columns, tiles: make([]tileState, grid.Tiles())}
	s.setClient(client)
	s.attach(s)
	return s, nil
}

func (s *Shadow) setClient(client pixel.Image) {
	s.client = client
	// No kernel may reach outside the memory. So it must consist of whole blocks, its pixels of whole words, and its
	// rows must be within reach of each other.
	s.inPlace = client.Width%pixel.BlockWidth == 0 && client.Height%pixel.BlockHeight == 0 && client.Layout.Size%4 == 0 &&
		max(client.RowStride, -client.RowStride) <= fragment.MaxRowStride
}

func (s *Shadow) attach(to *Shadow) {
	u := usesOf(s.Image.Block)
	u.mutex.Lock()
	defer u.mutex.Unlock()
	u.shadow = to
}

// ShadowOf returns the shadow whose image is in a block, or nil.
func ShadowOf(b *mem.Block) *Shadow {
	u, ok := existingUses(b)
	if !ok {
		return nil
	}
	u.mutex.Lock()
	defer u.mutex.Unlock()
	return u.shadow
}

// Client returns the image in the program's memory, or nil if that may be gone.
func (s *Shadow) Client() *pixel.Image {
	if s.withheld.Load() {
		return nil
	}
	return &s.client
}

// Withhold keeps Deliver from writing to the program's memory, until the next Rebind.
func (s *Shadow) Withhold() { s.withheld.Store(true) }

// Detach ends all use of the program's memory. What has not been delivered never will be.
func (s *Shadow) Detach() {
	s.Withhold()
	s.covered.Store(true)
}

// Release frees the shadow, to which no pass may still be drawing.
func (s *Shadow) Release() {
	s.attach(nil)
	s.Image.Release()
}

// usable reports whether the pool can draw any tile.
func (s *Shadow) usable() bool { return s.covered.Load() || s.promised.Load() }

// tileOf returns a tile's part of the program's memory, and of the shadow.
func (s *Shadow) tileOf(number int) (client, own pixel.Image) {
	x, y := number%s.columns*geometry.TileWidth, number/s.columns*geometry.TileHeight
	width, height := min(geometry.TileWidth, s.client.Width-x), min(geometry.TileHeight, s.client.Height-y)
	return s.client.Sub(x, y, 0, width, height, 1), s.Image.Sub(x, y, 0, width, height, 1)
}

// copyTile prefetches, because a tile's rows are too short for the CPU to see a pattern in them.
func copyTile(to, from *pixel.Image) {
	const rowsAhead = 4
	size := to.Width * int(to.Layout.Size)
	for y := -rowsAhead; y < to.Height; y++ {
		if next := y + rowsAhead; next < to.Height {
			mem.PrefetchWrite(to.At(0, next, 0), uintptr(size))
			mem.PrefetchWrite(from.At(0, next, 0), uintptr(size))
		}
		if y >= 0 {
			copy(mem.Bytes(to.At(0, y, 0), size), mem.Bytes(from.At(0, y, 0), size))
		}
	}
}

func (s *Shadow) copyIn(number int) {
	if s.tiles[number] == inClient {
		client, own := s.tileOf(number)
		s.tiles[number] = inBoth
		copyTile(&own, &client)
	}
}

func (s *Shadow) copyOut(number int) {
	state := s.tiles[number]
	if state != inClient { // neighbouring tiles' states share a cache line, which a store would take from other cores
		s.tiles[number] = inClient
	}
	if state == inShadow {
		client, own := s.tileOf(number)
		copyTile(&client, &own)
	}
}

// prepareTile precedes the drawing of a tile, and reports whether that is to be done in place.
func (s *Shadow) prepareTile(number int) bool {
	if s.promised.Load() && s.inPlace {
		s.copyOut(number)
		return true
	}
	if !s.covered.Load() {
		s.copyIn(number)
	}
	s.tiles[number] = inShadow
	return false
}

// fetch brings the tiles under a rectangle into the shadow, unless it is covered. If it is not, no tile is being drawn.
//
// The program may have freed its memory by now, if it is about to bind another buffer and never asks for this picture.
// So a fault here is no error. If the picture is asked for, Deliver meets the same fault.
func (s *Shadow) fetch(r image.Rectangle) {
	if s.covered.Load() {
		return
	}
	defer func() { _ = recover() }()
	under := tilesUnder(r.Intersect(s.client.Bounds()))
	for row := under.Min.Y; row < under.Max.Y; row++ {
		for column := under.Min.X; column < under.Max.X; column++ {
			s.copyIn(row*s.columns + column)
		}
	}
}

func (s *Shadow) fetchAll() {
	s.fetch(s.client.Bounds())
	s.covered.Store(true)
}

// prepareWrite precedes a change that is not drawn, while no pass uses the shadow.
func (s *Shadow) prepareWrite() {
	s.fetchAll()
	for number := range s.tiles {
		s.tiles[number] = inShadow
	}
}

// forgetCopies makes the program's memory the only home of the tiles that have not been drawn to, since the program
// may change it. It leaves the others pending. No pass may be using the shadow.
func (s *Shadow) forgetCopies() {
	s.pending = s.pending[:0]
	for number, state := range s.tiles {
		if state == inShadow {
			s.pending = append(s.pending, number)
		} else {
			s.tiles[number] = inClient
		}
	}
	s.covered.Store(false)
}

func (s *Shadow) prefault() {
	m := &s.client
	mem.Populate(min(m.Addr, m.At(0, m.Height-1, 0)), m.Height*max(m.RowStride, -m.RowStride))
}

// Do copies one of the pending tiles out.
func (s *Shadow) Do(piece int, _ *workers.Worker) { s.copyOut(s.pending[piece]) }

// Rebind gives a shadow other memory of the same size and layout, and touches the old no more. What has not been
// delivered will go to the new.
func (s *Scene) Rebind(shadow *Shadow, client pixel.Image) {
	shadow.withheld.Store(false)
	if client != shadow.client {
		shadow.setClient(client)
		defer shadow.forgetCopies()
		s.Finish() // passes hold the old memory's address
	}
}

// Deliver finishes all recorded work, and leaves the picture in the program's memory.
func (s *Scene) Deliver(shadow *Shadow) {
	if shadow.withheld.Load() {
		s.Finish()
		return
	}
	shadow.promised.Store(true)
	defer shadow.promised.Store(false)
	last := s.Mark()
	s.prepareToAwait(last)
	s.await(last)

	shadow.forgetCopies()
	if len(shadow.pending) > 0 {
		s.Worker.For(len(shadow.pending), shadow)
	}
	s.raiseFailure()
}
