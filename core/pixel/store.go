package pixel

import "math"

// Store holds the pixel storage modes of one direction (GL 2.1, tables 3.1 and 4.5).
type Store struct {
	SwapBytes, LSBFirst              bool
	RowLength, ImageHeight           int32
	SkipPixels, SkipRows, SkipImages int32
	Alignment                        int32
}

// A View is an image as the pipeline reads or writes it: with the kinds of value that it holds, and
// the byte and bit order that client memory may have.
type View struct {
	Image
	Group Group

	swap     uint8 // the size of the data whose bytes are reversed, or 0
	bitmap   bool  // a pixel is one bit, and Addr is that of the byte that holds a row's first
	firstBit uint8
	lsbFirst bool
}

// As returns a view of the image's colours, depths or stencil indices.
func (m Image) As(group Group) View { return View{Image: m, Group: group.In(&m.Layout)} }

// Locate finds an image in client memory (GL 2.1, 3.6.4 and 3.8.1). The view's address is relative to
// the client's pointer, and end is the offset after its last byte. It fails if no memory is that large.
func (s Store) Locate(p *Packing, dims, width, height, depth int) (v View, end int, ok bool) {
	if dims < 3 {
		s.ImageHeight, s.SkipImages = 0, 0
	}
	bits := 8 * int64(p.Layout.Size)
	if p.Bitmap {
		bits = 1
	}
	bytes := func(pixels int64) int64 { return (pixels*bits + 7) / 8 }
	alignment := int64(s.Alignment)
	row := (bytes(modeOr(s.RowLength, width)) + alignment - 1) &^ (alignment - 1)
	rows := modeOr(s.ImageHeight, height)
	// The extent is found in floats, because the modes can make it overflow any integer.
	lastRow := float64(rows)*(float64(s.SkipImages)+float64(depth)-1) + float64(s.SkipRows) + float64(height) - 1
	last := float64(row)*lastRow + float64(bytes(int64(s.SkipPixels)+int64(width)))

	v = Image{Width: width, Height: height, Depth: depth, Layout: p.Layout}.As(p.Group)
	if v.Empty() {
		return v, 0, true
	}
	if last > min(math.MaxInt, 1<<48) {
		return v, 0, false
	}
	v.RowStride, v.SliceStride = int(row), int(row*rows)
	v.Addr = uintptr((int64(s.SkipImages)*rows+int64(s.SkipRows))*row + int64(s.SkipPixels)*bits/8)
	if p.Bitmap {
		v.bitmap, v.firstBit, v.lsbFirst = true, uint8(s.SkipPixels%8), s.LSBFirst
	} else if s.SwapBytes && p.Datum > 1 {
		v.swap = uint8(p.Datum)
	}
	return v, int(last), true
}

// modeOr returns a mode that overrides the image's size when it is positive.
func modeOr(mode int32, size int) int64 {
	if mode > 0 {
		return int64(mode)
	}
	return int64(size)
}
