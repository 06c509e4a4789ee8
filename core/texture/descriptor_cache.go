package texture

import (
	"slices"
	"sync"
)

// maxOtherSamplers bounds how many descriptors a texture keeps for sampler states other than its own.
// One frame seldom samples a texture in more than two or three ways.
const maxOtherSamplers = 8

// A descriptorCache holds a reference to each descriptor that has been made since a texture last changed.
type descriptorCache struct {
	mutex  sync.Mutex    // Contexts on several threads may draw with the texture at once.
	own    *Descriptor   // for the texture's own sampler state, or nil
	others []*Descriptor // the most recently used comes last
}

// Descriptor returns what a kernel needs to sample the texture with a sampler state, with a reference for
// the caller. The pair must be Complete. It is fastest for the pointer that Sampler returns.
func (o *Object) Descriptor(s *SamplerState) (d *Descriptor, err error) {
	o.descriptors.mutex.Lock()
	defer o.descriptors.mutex.Unlock()
	if s == o.Sampler() {
		d, err = o.ownDescriptor()
	} else {
		d, err = o.otherDescriptor(s)
	}
	if err == nil {
		d.Retain()
	}
	return d, err
}

func (o *Object) ownDescriptor() (d *Descriptor, err error) {
	if own := o.descriptors.own; own != nil && o.Target == TargetBuffer && !o.attached.describes(own) {
		own.Release()
		o.descriptors.own = nil
	}
	if o.descriptors.own == nil {
		o.descriptors.own, err = newDescriptor(o, o.Sampler())
	}
	return o.descriptors.own, err
}

func (o *Object) otherDescriptor(s *SamplerState) (*Descriptor, error) {
	cache := &o.descriptors
	for i, d := range cache.others {
		if d.sampler == *s {
			cache.others = append(slices.Delete(cache.others, i, i+1), d)
			return d, nil
		}
	}
	d, err := newDescriptor(o, s)
	if err != nil {
		return nil, err
	}
	if len(cache.others) == maxOtherSamplers {
		cache.others[0].Release()
		cache.others = slices.Delete(cache.others, 0, 1)
	}
	cache.others = append(cache.others, d)
	return d, nil
}

// DropDescriptors empties the texture's cache, whose references would make its levels seem Busy.
func (o *Object) DropDescriptors() {
	cache := &o.descriptors
	cache.mutex.Lock()
	defer cache.mutex.Unlock()
	cache.own.Release()
	for _, d := range cache.others {
		d.Release()
	}
	cache.own, cache.others = nil, cache.others[:0]
}

// dropOwn follows a change to the texture's own sampler state, on which the other descriptors do not depend.
func (cache *descriptorCache) dropOwn() {
	cache.mutex.Lock()
	defer cache.mutex.Unlock()
	cache.own.Release()
	cache.own = nil
}
