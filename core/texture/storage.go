package texture

// A storage is a texture's images.
type storage struct {
	faces       int     // how many images each level has
	levels      []Level // the faces of level 0, then those of level 1, …
	fixedLevels int     // how many levels glTexStorage made, or 0
}

// newStorage returns count levels of zeros that cannot be redefined, or for a proxy just their shapes.
func newStorage(target Target, shape Shape, count int, proxy bool) (s storage, err error) {
	s.faces = target.Faces()
	s.levels = make([]Level, count*s.faces)
	for i := range s.levels {
		if i > 0 && i%s.faces == 0 {
			shape = shape.Halved(target.Dims())
		}
		if proxy {
			s.levels[i].Shape = shape
		} else if s.levels[i], err = NewLevel(shape, false); err != nil {
			s.release()
			return storage{}, err
		}
	}
	if !proxy {
		s.fixedLevels = count
	}
	return s, nil
}

var unspecified Level

// Level returns one of the texture's images. Only its texels may be changed through the pointer, and
// only while they are not Busy.
func (s *storage) Level(face, level int) *Level {
	if level < len(s.levels)/s.faces {
		return &s.levels[level*s.faces+face]
	}
	return &unspecified
}

// Immutable reports whether the shapes of the texture's images are fixed.
func (s *storage) Immutable() bool { return s.fixedLevels > 0 }

func (s *storage) setLevel(face, level int, l Level) {
	if missing := (level+1)*s.faces - len(s.levels); missing > 0 {
		s.levels = append(s.levels, make([]Level, missing)...)
	}
	old := s.Level(face, level)
	old.Release()
	*old = l
}

func (s *storage) release() {
	for i := range s.levels {
		s.levels[i].Release()
	}
}
