package link

import (
	"slices"
	"testing"

	"glint/core/glsl/lower"
	"glint/core/shader"
)

func TestOnlyVaryingsOfOneInterpolationShareASlot(t *testing.T) {
	var p varyingPacker
	smooth, flat, centroid := shader.Varying{}, shader.Varying{Interpolation: shader.Flat}, shader.Varying{Centroid: true}
	at := func(index int, v shader.Varying, slot shader.Slot, component int) lower.Route {
		v.Slot = shader.Generic0 + slot
		return lower.Route{Index: index, Varying: v, Component: component}
	}
	got := slices.Concat(p.pack(smooth, []bool{true, false, true, true}), p.pack(flat, []bool{true}), p.pack(centroid, []bool{true, true}))
	want := []lower.Route{
		at(0, smooth, 0, 0), at(2, smooth, 0, 1), at(3, smooth, 0, 2),
		at(0, flat, 1, 0),
		at(0, centroid, 0, 3), at(1, centroid, 2, 0),
	}
	if !slices.Equal(got, want) {
		t.Errorf("the routes are\n%v, want\n%v", got, want)
	}
}
