package object

import "glint/core/texture"

// A Sampler is a sampler object: state that replaces a texture's own on each unit that it is bound to
// (ARB_sampler_objects, 3.9.2). It owns no memory outside the Go heap, so it counts no references.
type Sampler struct {
	Name  uint32
	State texture.SamplerState
}

// NewSampler returns a sampler object in its initial state.
func NewSampler(name uint32) *Sampler {
	return &Sampler{Name: name, State: texture.InitialSamplerState()}
}
