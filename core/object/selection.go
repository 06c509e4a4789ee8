package object

import (
	"slices"

	"glint/core/enum"
	"glint/core/glerr"
	"glint/core/shader"
)

// MaxDrawBuffers is the most colour buffers that are drawn to at once.
const MaxDrawBuffers = shader.MaxDrawBuffers

// A Selection holds the colour buffers that a framebuffer draws to and reads, as the program named them
// (GL 2.1, 4.2.1 and 4.3.2).
type Selection struct {
	Draw [MaxDrawBuffers]enum.Enum
	Read enum.Enum
}

// SelectOnly returns the selection that draws to and reads what one name stands for.
func SelectOnly(name enum.Enum) Selection { return Selection{[MaxDrawBuffers]enum.Enum{name}, name} }

// ColorBuffers are what a selection chooses among: those of a framebuffer object, or of a window.
type ColorBuffers interface {
	// Offers reports whether FRONT_LEFT, BACK_LEFT or a COLOR_ATTACHMENTi may be selected.
	Offers(buffer enum.Enum) bool
	// FrontIsBack reports whether the names of the back buffer stand for the only one, as EGL has it.
	FrontIsBack() bool
}

// IsColorAttachment reports whether a name is that of a colour attachment, whatever the limit on those is.
func IsColorAttachment(name enum.Enum) bool {
	return name >= enum.COLOR_ATTACHMENT0 && name <= enum.COLOR_ATTACHMENT31
}

// buffersNamed returns the buffers that a name stands for, of those that any framebuffer may have
// (GL 2.1, table 4.4). It also reports whether the name is one of a colour buffer.
func buffersNamed(f ColorBuffers, name enum.Enum) (buffers [2]enum.Enum, known bool) {
	switch name {
	case enum.FRONT, enum.FRONT_LEFT:
		return [2]enum.Enum{enum.FRONT_LEFT}, true
	case enum.BACK, enum.BACK_LEFT:
		buffers = [2]enum.Enum{enum.BACK_LEFT}
	case enum.LEFT, enum.FRONT_AND_BACK:
		buffers = [2]enum.Enum{enum.FRONT_LEFT, enum.BACK_LEFT}
	case enum.NONE, enum.RIGHT, enum.FRONT_RIGHT, enum.BACK_RIGHT, enum.AUX0, enum.AUX1, enum.AUX2, enum.AUX3:
		return buffers, true
	default:
		return [2]enum.Enum{name}, IsColorAttachment(name)
	}
	if f.FrontIsBack() {
		buffers = [2]enum.Enum{enum.FRONT_LEFT}
	}
	return buffers, true
}

// CheckColorBuffers checks that each of some names may be selected in a framebuffer.
func CheckColorBuffers(f ColorBuffers, names ...enum.Enum) error {
	for _, name := range names {
		buffers, known := buffersNamed(f, name)
		if !known {
			return glerr.BadEnum("the buffer", name)
		}
		if name != enum.NONE && !f.Offers(buffers[0]) {
			return glerr.InvalidOperation("the framebuffer has no %v buffer", name)
		}
	}
	return nil
}

// CheckDistinctBuffers checks that a list of draw buffers names single buffers, and each only once.
func CheckDistinctBuffers(names []enum.Enum) error {
	for i, name := range names {
		if name >= enum.FRONT && name <= enum.FRONT_AND_BACK {
			return glerr.InvalidEnum("%v may stand for several buffers", name)
		}
		if name != enum.NONE && slices.Contains(names[:i], name) {
			return glerr.InvalidOperation("%v is listed twice", name)
		}
	}
	return nil
}

// DrawnBuffers returns the buffer that each fragment colour goes to. A name that stands for two buffers
// is the only one selected, so those come first and second.
func (s *Selection) DrawnBuffers(f ColorBuffers) (drawn [MaxDrawBuffers]enum.Enum) {
	for i, name := range s.Draw {
		if name != enum.NONE {
			buffers, _ := buffersNamed(f, name)
			copy(drawn[i:], buffers[:])
		}
	}
	return drawn
}

// DrawsToBoth reports whether draw buffer 0 stands for the front and the back buffer.
func (s *Selection) DrawsToBoth(f ColorBuffers) bool {
	buffers, _ := buffersNamed(f, s.Draw[0])
	return buffers[1] != enum.NONE
}

// ReadBuffer returns the buffer that colours are read from.
func (s *Selection) ReadBuffer(f ColorBuffers) enum.Enum {
	buffers, _ := buffersNamed(f, s.Read)
	return buffers[0]
}
