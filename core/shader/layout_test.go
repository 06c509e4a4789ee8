package shader

import (
	"slices"
	"testing"

	"glint/core/ir"
	"glint/core/pixel"
)

const lastSlot = MaxSlots - 1

func TestALayoutHoldsTheLiveComponentsWithTheirRows(t *testing.T) {
	s := NewFragmentShader("test", func(f *Fragment) {
		f.Varying(FogCoord) // read, but no output depends on it
		f.Colors[3] = pixel.FromFloats(ir.Vec4{
			f.Input(Varying{Slot: lastSlot, Kind: Uint})[3],
			f.Input(Varying{Slot: Generic0, Interpolation: NoPerspective})[1],
			f.Varying(Color1)[2],
			f.Input(Varying{Slot: TexCoord0, Centroid: true})[0],
		})
	})
	for twoSided, want := range map[bool][]Component{
		false: {{Color1, 2, 0, ByShadeModel}, {TexCoord0, 0, 1, Smooth}, {Generic0, 1, 2, NoPerspective}, {lastSlot, 3, 3, Flat}},
		true: {
			{Color1, 2, 0, ByShadeModel}, {BackColor1, 2, 1, ByShadeModel},
			{TexCoord0, 0, 2, Smooth}, {Generic0, 1, 3, NoPerspective}, {lastSlot, 3, 4, Flat},
		},
	} {
		l := s.Layout(twoSided)
		if got := slices.Collect(l.Components()); !slices.Equal(got, want) || l.Words() != len(want) {
			t.Errorf("two-sided %v: got %v in %d words, want %v", twoSided, got, l.Words(), want)
		}
	}
	if want := SlotSet(1<<Color1 | 1<<TexCoord0 | 1<<Generic0 | 1<<lastSlot); s.Reads() != want {
		t.Errorf("reads %b, want %b", s.Reads(), want)
	}
	if s.Discards() || s.WritesDepth() {
		t.Errorf("discards: %v, writes depth: %v; want neither", s.Discards(), s.WritesDepth())
	}
}

func TestDiscardAndDepthKeepTheirInputsLive(t *testing.T) {
	s := NewFragmentShader("test", func(f *Fragment) {
		f.Discard(f.Varying(Generic0)[0].Lt(f.B.Float(0)))
		f.Depth = f.Varying(FogCoord)[0]
	})
	if s.Reads() != 1<<Generic0|1<<FogCoord || !s.Discards() || !s.WritesDepth() {
		t.Errorf("reads %b, discards: %v, writes depth: %v", s.Reads(), s.Discards(), s.WritesDepth())
	}
}

func TestASlotHasOneInterpolation(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("a slot was accepted as both smooth and flat")
		}
	}()
	NewFragmentShader("test", func(f *Fragment) {
		f.Depth = f.Varying(Generic0)[0].Add(f.Input(Varying{Slot: Generic0, Interpolation: Flat})[1])
	})
}
