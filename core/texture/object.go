// Package texture holds texture objects with their mipmaps, and builds the IR that samples them.
// It imports enum, ir, jit, mem, pixel, stats and workers.
package texture

import (
	"sync"
	"sync/atomic"

	"glint/core/enum"
	"glint/core/mem"
)

// A Target is the kind of a texture. Of those that are enabled, the last in this order applies
// (GL 2.1, 3.8.16).
type Target uint8

// The targets.
const (
	Target1D Target = iota
	Target2D
	TargetRectangle
	Target3D
	TargetCube
	TargetCount
)

// Dims returns the number of dimensions of the target's images.
func (t Target) Dims() int { return [TargetCount]int{1, 2, 2, 3, 2}[t] }

// Faces returns the number of images in each level.
func (t Target) Faces() int {
	if t == TargetCube {
		return 6
	}
	return 1
}

// Parameters are what glTexParameter sets (GL 2.1, table 3.18).
type Parameters struct {
	MinFilter, MagFilter     enum.Enum
	Wrap                     [3]enum.Enum
	BorderColor              [4]float32 // not clamped
	MinLOD, MaxLOD, LODBias  float32
	BaseLevel, MaxLevel      int32
	DepthMode                enum.Enum
	CompareMode, CompareFunc enum.Enum
	Swizzle                  [4]enum.Enum
	MaxAnisotropy            float32
	Priority                 float32
	GenerateMipmap           bool
}

// initialParameters follows GL 2.1, 3.8.11, and ARB_texture_rectangle.
func initialParameters(target Target) Parameters {
	filter, wrap := enum.Enum(enum.NEAREST_MIPMAP_LINEAR), enum.Enum(enum.REPEAT)
	if target == TargetRectangle {
		filter, wrap = enum.LINEAR, enum.CLAMP_TO_EDGE
	}
	return Parameters{
		MinFilter: filter, MagFilter: enum.LINEAR, Wrap: [3]enum.Enum{wrap, wrap, wrap},
		MinLOD: -1000, MaxLOD: 1000, MaxLevel: 1000,
		DepthMode: enum.LUMINANCE, CompareMode: enum.NONE, CompareFunc: enum.LEQUAL,
		Swizzle:       [4]enum.Enum{enum.RED, enum.GREEN, enum.BLUE, enum.ALPHA},
		MaxAnisotropy: 1, Priority: 1,
	}
}

// Mipmapped reports whether the minification filter reads more than the base level.
func (p *Parameters) Mipmapped() bool {
	return p.MinFilter != enum.NEAREST && p.MinFilter != enum.LINEAR
}

// An Object is a texture object (GL 2.1, 3.8.12). It lives until its last reference is released.
// Every change works out afresh what drawing needs, so that drawing only reads.
type Object struct {
	Name   uint32
	Target Target

	parameters  Parameters
	levels      []Level // the faces of level 0, then those of level 1, …
	fixedLevels int     // how many glTexStorage made, or 0
	refs        atomic.Int32

	first, last int  // the levels that are sampled
	flaw        flaw // why the texture is not complete

	viewMutex sync.Mutex // contexts on several threads may draw with the texture at once
	view      *View      // or nil until a draw asks
}

// NewObject returns a texture in its initial state, with one reference.
func NewObject(name uint32, target Target) *Object {
	o := &Object{Name: name, Target: target, parameters: initialParameters(target)}
	o.refs.Store(1)
	o.changed()
	return o
}

// Retain adds a reference.
func (o *Object) Retain() { o.refs.Add(1) }

// Release drops a reference. It does nothing to a nil object.
func (o *Object) Release() {
	if o != nil && o.refs.Add(-1) == 0 {
		release(o.levels)
		o.changed()
	}
}

// Parameters returns the texture's parameters.
func (o *Object) Parameters() Parameters { return o.parameters }

// SetParameters replaces the texture's parameters, and reports whether that changes any.
func (o *Object) SetParameters(p *Parameters) bool {
	if o.parameters == *p {
		return false
	}
	old := o.parameters
	if o.parameters = *p; o.Immutable() { // a new level is kept as it applies
		base, top := o.levelRange()
		if p.BaseLevel != old.BaseLevel {
			o.parameters.BaseLevel = int32(base)
		}
		if p.MaxLevel != old.MaxLevel {
			o.parameters.MaxLevel = int32(top)
		}
	}
	o.changed()
	return true
}

// Base returns the base format that a texture environment sees in a complete texture: one of the six
// of GL 2.1, table 3.20.
func (o *Object) Base() enum.Enum {
	switch base := o.Level(0, o.first).Format.Base; base {
	case enum.DEPTH_COMPONENT, enum.DEPTH_STENCIL:
		if o.parameters.DepthMode != enum.RED {
			return o.parameters.DepthMode
		}
	case enum.RED, enum.RG:
	default:
		return base
	}
	return enum.RGB
}

func (o *Object) changed() {
	o.DropView()
	o.flaw = o.findFlaw()
}

// View returns a view of a complete texture, with a reference for the caller.
func (o *Object) View() (v *View, err error) {
	o.viewMutex.Lock()
	defer o.viewMutex.Unlock()
	if o.view == nil {
		if o.view, err = newView(o); err != nil {
			return nil, err
		}
	}
	o.view.Retain()
	return o.view, nil
}

// DropView lets go of the texture's own view, which would make its levels seem Busy.
func (o *Object) DropView() {
	o.viewMutex.Lock()
	defer o.viewMutex.Unlock()
	o.view.Release()
	o.view = nil
}

// BiasedView is View with a texture unit's level-of-detail bias added to the texture's own (GL 2.1, 3.8.8).
// It serves programs, whose code does not know which unit a sampler is on.
func (o *Object) BiasedView(bias float32) (*View, error) {
	if bias == 0 {
		return o.View()
	}
	v, err := newView(o)
	if err == nil {
		mem.At[descriptor](v.Addr()).bias += bias
	}
	return v, err
}
