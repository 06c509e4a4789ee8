package texture

import "glint/core/pixel"

// A Size is a width, a height and a depth, or a place in an image.
type Size [3]int

// A Shape is all that a level's specification fixes: everything but the texels.
type Shape struct {
	Format *pixel.Format // nil if the level was never specified
	Size   Size          // with the border
	Border int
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
func (s *Shape) Fits() bool { return pixel.Fits(s.Size[0], s.Size[1], s.Size[2], s.Format.Layout) }

// A Level is one image of a texture. That of a proxy has no texels.
type Level struct {
	Shape
	Texels pixel.Image // with the border
}

// NewLevel returns a level of zeros, or with arbitrary texels for a caller that will write them all.
func NewLevel(shape Shape, overwritten bool) (Level, error) {
	newImage := pixel.NewImage
	if overwritten {
		newImage = pixel.NewDirtyImage
	}
	texels, err := newImage(shape.Size[0], shape.Size[1], shape.Size[2], shape.Format.Layout)
	return Level{Shape: shape, Texels: texels}, err
}

// Busy reports whether queued draws still read the texels, which therefore must not change.
func (l *Level) Busy() bool { return l.Texels.Block != nil && l.Texels.Block.Shared() }

// Release drops the level's storage.
func (l *Level) Release() {
	l.Texels.Release()
	*l = Level{}
}

var unspecified Level

// Level returns one of the texture's images. Only its texels may be changed through the pointer, and
// only while they are not Busy.
func (o *Object) Level(face, level int) *Level {
	if faces := o.Target.Faces(); level < len(o.levels)/faces {
		return &o.levels[level*faces+face]
	}
	return &unspecified
}

// SetLevel replaces one of the texture's images, and takes over its storage.
func (o *Object) SetLevel(face, level int, l Level) {
	if missing := (level+1)*o.Target.Faces() - len(o.levels); missing > 0 {
		o.levels = append(o.levels, make([]Level, missing)...)
	}
	old := o.Level(face, level)
	old.Release()
	*old = l
	o.changed()
}

func (o *Object) clearLevels() {
	for i := range o.levels {
		o.levels[i].Release()
	}
	o.changed()
}
