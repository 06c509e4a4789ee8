package pixel

import (
	"image"
	"math"

	"glint/core/ir"
	"glint/core/mem"
)

// Kernels draw in blocks of up to this many pixels, and may rewrite a whole block to change one pixel.
const (
	BlockWidth  = ir.MaxLanes / 2
	BlockHeight = 2
)

// An Image is a box of pixels in memory. Row 0 is the bottom one, so memory that runs from the top down
// has a negative RowStride. Copying an Image copies no pixels and takes no reference.
type Image struct {
	Block                  *mem.Block // the storage, or nil if someone else keeps it alive
	Addr                   uintptr    // of pixel (0, 0, 0)
	Width, Height, Depth   int
	RowStride, SliceStride int // in bytes
	Layout                 Layout
}

// NewImage returns an image of zeros, padded to whole blocks so that it can be drawn to.
func NewImage(width, height, depth int, layout Layout) (Image, error) {
	return newImage(width, height, depth, layout, mem.Alloc)
}

// NewDirtyImage is NewImage for a caller that writes every pixel.
func NewDirtyImage(width, height, depth int, layout Layout) (Image, error) {
	return newImage(width, height, depth, layout, mem.AllocDirty)
}

// Fits reports whether an image is small enough for a sampler's 32-bit offsets.
func Fits(width, height, depth int, layout Layout) bool {
	size := float64(RowStride(width, layout)) * float64(roundUp(height, BlockHeight)) * float64(depth)
	return size <= min(1<<32, math.MaxInt)
}

func newImage(width, height, depth int, layout Layout, alloc func(int) (*mem.Block, error)) (Image, error) {
	if !Fits(width, height, depth, layout) {
		return Image{}, mem.ErrExhausted
	}
	row := RowStride(width, layout)
	slice := row * roundUp(height, BlockHeight)
	block, err := alloc(slice * depth)
	if err != nil {
		return Image{}, err
	}
	return Image{block, block.Addr(), width, height, depth, row, slice, layout}, nil
}

// RowStride returns a stride for rows of whole blocks. It avoids multiples of 1 KB, with which a column's
// pixels would compete for a few cache sets.
func RowStride(width int, layout Layout) int {
	stride := roundUp(width, BlockWidth) * int(layout.Size)
	if stride%1024 == 0 && stride > 0 && stride < 1<<18 {
		stride += 64
	}
	return stride
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

// At returns the address of a pixel.
func (m *Image) At(x, y, z int) uintptr {
	return m.Addr + uintptr(x*int(m.Layout.Size)+y*m.RowStride+z*m.SliceStride)
}

// Bytes returns the size of the image's slices, with any gaps.
func (m *Image) Bytes() int { return m.SliceStride * m.Depth }

// Bounds returns the rectangle that a slice covers.
func (m *Image) Bounds() image.Rectangle { return image.Rect(0, 0, m.Width, m.Height) }

// Sub returns a view of the box of the given size that starts at (x, y, z).
func (m Image) Sub(x, y, z, width, height, depth int) Image {
	m.Addr, m.Width, m.Height, m.Depth = m.At(x, y, z), width, height, depth
	return m
}

// Flipped returns a view with the rows in the opposite order.
func (m Image) Flipped() Image {
	m.Addr, m.RowStride = m.At(0, m.Height-1, 0), -m.RowStride
	return m
}

// Release drops the image's reference to its storage, and makes it the zero Image.
func (m *Image) Release() {
	m.Block.Release()
	*m = Image{}
}

// Empty reports whether the image has no pixels.
func (m *Image) Empty() bool { return m.Width == 0 || m.Height == 0 || m.Depth == 0 }
