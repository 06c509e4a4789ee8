package texture

import "glint/core/mem"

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
