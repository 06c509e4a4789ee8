// Package texture holds texture objects with their mipmaps, and builds the IR that samples them.
//
// A texture has three parts: its storage (the images), a view of that storage (the target, a range of
// levels, the swizzle), and sampler state (filters, wrap modes and so on). A draw may bring other sampler
// state than the texture's own, so completeness and the Descriptor that kernels read belong to the pair
// of a texture and a SamplerState.
//
// It knows no context and no binding point. It may import api, enum, ir, jit, mem, pixel, stats and workers.
package texture

import (
	"sync/atomic"

	"glint/core/enum"
)

// An Object is a texture object (GL 2.1, 3.8.12). It lives until its last reference is released.
// Every change checks its levels afresh, so that contexts which only draw with it can share it.
type Object struct {
	Name   uint32
	Target Target

	storage
	attached   bufferStorage
	parameters Parameters
	refs       atomic.Int32

	// What a sampler reads if its minification filter needs the base level alone, and if it needs a mipmap.
	baseOnly, mipmap levelRange
	integer          bool // the base level holds integers

	descriptors descriptorCache
}

// NewObject returns a texture in its initial state, with one reference.
func NewObject(name uint32, target Target) *Object {
	o := &Object{Name: name, Target: target, storage: storage{faces: target.Faces()}, parameters: initialParameters(target)}
	o.refs.Store(1)
	o.changed()
	return o
}

// Retain adds a reference.
func (o *Object) Retain() { o.refs.Add(1) }

// Release drops a reference. It does nothing to a nil object.
func (o *Object) Release() {
	if o != nil && o.refs.Add(-1) == 0 {
		o.storage.release()
		o.SetBuffer(nil, nil)
		o.changed()
	}
}

// Parameters returns the texture's parameters.
func (o *Object) Parameters() Parameters { return o.parameters }

// Sampler returns the texture's own sampler state, which only SetParameters may change.
func (o *Object) Sampler() *SamplerState { return &o.parameters.Sampler }

// SetParameters replaces the texture's parameters, and reports whether that changes any.
func (o *Object) SetParameters(p *Parameters) bool {
	if o.parameters == *p {
		return false
	}
	old := o.parameters.View
	o.parameters = *p
	if p.View == old {
		o.descriptors.dropOwn()
		return true
	}
	if o.Immutable() { // A level that has just been set is stored as it applies: clamped to those that exist.
		base, top := o.clampedLevels()
		if p.View.BaseLevel != old.BaseLevel {
			o.parameters.View.BaseLevel = int32(base)
		}
		if p.View.MaxLevel != old.MaxLevel {
			o.parameters.View.MaxLevel = int32(top)
		}
	}
	o.changed()
	return true
}

// SetLevel replaces one of the texture's images, and takes over its memory.
func (o *Object) SetLevel(face, level int, l Level) {
	reshaped := o.Level(face, level).Shape != l.Shape
	o.storage.setLevel(face, level, l)
	o.DropDescriptors()
	if reshaped { // completeness depends on nothing else of an image
		o.checkLevels()
	}
}

// SetOnlyLevel replaces all of the texture's images by a level 0, and takes over its memory.
func (o *Object) SetOnlyLevel(l Level) {
	o.storage.release()
	o.storage.setLevel(0, 0, l)
	o.changed()
}

// SetStorage replaces all images by count levels of zeros, from a base level's shape, and fixes their
// shapes (ARB_texture_storage). A proxy gets only the shapes, and can be changed again.
func (o *Object) SetStorage(shape Shape, count int, proxy bool) error {
	s, err := newStorage(o.Target, shape, count, proxy)
	if err != nil {
		return err
	}
	o.storage.release()
	o.storage = s
	o.changed()
	return nil
}

// BaseLevel returns the level that the texture's parameters make its base.
func (o *Object) BaseLevel() int { return o.baseOnly.first }

// Base returns the base format that a texture environment sees in a complete texture: one of the six
// of GL 2.1, table 3.20.
func (o *Object) Base() enum.Enum {
	switch base := o.Level(0, o.BaseLevel()).Format.Base; base {
	case enum.DEPTH_COMPONENT, enum.DEPTH_STENCIL:
		if mode := o.parameters.View.DepthMode; mode != enum.RED {
			return mode
		}
	case enum.RED, enum.RG:
	default:
		return base
	}
	return enum.RGB
}

// changed follows a change to the storage or the view.
func (o *Object) changed() {
	o.DropDescriptors()
	o.checkLevels()
}

// FixedLevels returns the number of levels of an immutable texture, and 0 for any other.
func (o *Object) FixedLevels() int { return o.fixedLevels }
