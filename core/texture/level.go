package texture

import (
	"glint/core/mem"
	"glint/core/pixel"
)

// A Size is a width, a height and a depth, or an offset in an image.
type Size [3]int

// A Shape is all that a level's specification fixes: everything but the texels.
type Shape struct {
	Format *pixel.Format // nil if the level was never specified
	Size   Size          // with the border
	Border int

	Samples              int  // of each texel: pixel.Samples in a multisample texture, and otherwise 0
	FixedSampleLocations bool // as the program asked; the locations are fixed in any case

	RowsAreLayers bool // in a 1D array, each of whose rows can be drawn to by itself
}

// Interior returns the size without the border, which only the first dims dimensions have.
func (s *Shape) Interior(dims int) Size {
	size := s.Size
	for i := range dims {
		size[i] = max(0, size[i]-2*s.Border)
	}
	return size
}

// Halved returns the shape of the next level of a mipmap (GL 2.1, 3.8.8).
func (s Shape) Halved(dims int) Shape {
	for i := range dims {
		s.Size[i] = max(1, (s.Size[i]-2*s.Border)/2) + 2*s.Border
	}
	return s
}

// Fits reports whether the texels of such a level can be addressed.
func (s *Shape) Fits() bool {
	return pixel.Fits(s.Size[0], s.Size[1], s.Size[2]*s.slicesPerLayer(), s.Format.Layout)
}

// slicesPerLayer returns how many slices of the texels hold a layer: one for each sample.
func (s *Shape) slicesPerLayer() int { return max(1, s.Samples) }

// A Level is one image of a texture. That of a proxy has no texels.
type Level struct {
	Shape
	Texels pixel.Image // with the border
	Blocks pixel.Image // of a compressed image; the texels are their decoded copy

	Sibling bool // An EGL image may share the texels. So they change in place, until the level is specified again.
}

// NewSibling returns a level with a new reference to the pixels of a two-dimensional image.
func NewSibling(format *pixel.Format, m pixel.Image) Level {
	m.Block.Retain()
	return Level{Shape: Shape{Format: format, Size: Size{m.Width, m.Height, 1}}, Texels: m, Sibling: true}
}

// NewLevel returns a level of zeros, or with arbitrary contents for a caller that will write them all.
func NewLevel(shape Shape, overwritten bool) (l Level, err error) {
	newImage := pixel.NewImage
	if overwritten {
		newImage = pixel.NewDirtyImage
	}
	l.Shape = shape
	width, height, depth := shape.Size[0], shape.Size[1], shape.Size[2]*shape.slicesPerLayer()
	if shape.RowsAreLayers {
		// Kernels write whole blocks, so each layer has the rows of one. So has the layer after the last, which
		// a kernel reaches when it takes the layers for the rows of one image.
		height = (height + pixel.BlockHeight - 1) * pixel.BlockHeight
	}
	if l.Texels, err = newImage(width, height, depth, shape.Format.Layout); err != nil {
		return Level{}, err
	}
	if shape.RowsAreLayers {
		l.Texels.Height, l.Texels.RowStride = shape.Size[1], l.Texels.RowStride*pixel.BlockHeight
	}
	if codec := shape.Format.Codec; codec != nil {
		l.Blocks = codec.Blocks(0, width, height, depth)
		if l.Blocks.Block, err = mem.AllocDirty(l.Blocks.Bytes()); err != nil {
			l.Release()
			return Level{}, err
		}
		l.Blocks.Addr = l.Blocks.Block.Addr()
		if !overwritten {
			codec.Clear(&l.Blocks)
		}
	}
	return l, nil
}

// Busy reports whether queued draws still read the texels, which therefore must not change.
func (l *Level) Busy() bool { return l.Texels.Block != nil && l.Texels.Block.Shared() }

// Detach leaves the texels to the draws that read them, and gives the level a copy.
func (l *Level) Detach() error {
	block, err := mem.AllocDirty(l.Texels.Block.Size())
	if err == nil {
		copy(block.Bytes(), l.Texels.Block.Bytes())
		l.Texels.Block.Release()
		l.Texels.Block, l.Texels.Addr = block, block.Addr()
	}
	return err
}

// Box returns part of the texels. Its offset counts the border.
func (l *Level) Box(at, size Size) pixel.Image {
	return l.Texels.Sub(at[0], at[1], at[2], size[0], size[1], size[2])
}

// Layer returns a layer or a slice of the texels, which can be drawn to. It is empty if there is no such one.
// That of a multisample image has a slice for each sample.
func (l *Level) Layer(i int) (m pixel.Image) {
	switch {
	case l.RowsAreLayers && i < l.Size[1]:
		m = l.Box(Size{0, i, 0}, Size{l.Size[0], 1, 1})
		m.RowStride /= pixel.BlockHeight
	case !l.RowsAreLayers && i < l.Size[2]:
		m = l.Box(Size{0, 0, i * l.slicesPerLayer()}, Size{l.Size[0], l.Size[1], l.slicesPerLayer()})
	}
	return m
}

// Cover returns the blocks that cover a box which starts at a block's corner, and all their texels.
func (l *Level) Cover(at, size Size) (texels, blocks pixel.Image) {
	const side = pixel.CodecSide
	blocks = l.Blocks.Sub(at[0]/side, at[1]/side, at[2], pixel.BlockCount(size[0]), pixel.BlockCount(size[1]), size[2])
	return l.Box(at, Size{min(blocks.Width*side, l.Size[0]-at[0]), min(blocks.Height*side, l.Size[1]-at[1]), size[2]}), blocks
}

// Compress updates the blocks after a box of texels has changed. It does nothing to a level that is not compressed.
func (l *Level) Compress(at, size Size) {
	if codec := l.Format.Codec; codec != nil {
		texels, blocks := l.Cover(at, size)
		codec.Compress(&texels, &blocks)
	}
}

// Release drops the level's storage.
func (l *Level) Release() {
	l.Texels.Release()
	l.Blocks.Release()
	*l = Level{}
}
