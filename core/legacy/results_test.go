package legacy

import (
	"math"
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/mem"
)

// A hit record is the number of names, the least and greatest depth, and the names (GL 2.1, 5.2).
func TestAChangeOfNamesEndsAHitRecord(t *testing.T) {
	want := []uint32{1, 0, math.MaxUint32, 7, 2, 1 << 31, 1 << 31, 7, 8}
	for size, count := range map[int]int32{len(want): 2, len(want) - 1: -1} {
		var s Selection
		addr := clientArray(t, make([]uint32, size)...)
		s.Buffer.Set(int32(size), addr)
		s.Hit(.25) // outside selection mode
		s.Start()
		s.EditNames(0, 7)
		s.Hit(1)
		s.Hit(0)
		s.EditNames(0, 8)
		s.Hit(.5)
		if got, records := s.Finish(), mem.Slice[uint32](addr, size); got != count || !slices.Equal(records, want[:size]) {
			t.Errorf("%d words hold %v, and the count is %d; want %v and %d", size, records, got, want[:size], count)
		}
	}
}

// The values are those of GL 2.1, table 5.2.
func TestTheFeedbackTypeChoosesAVertexsValues(t *testing.T) {
	for typ, values := range map[enum.Enum]int32{enum.GL_2D: 2, enum.GL_3D: 3, enum.GL_3D_COLOR: 7, enum.GL_4D_COLOR_TEXTURE: 12} {
		var f Feedback
		addr := clientArray(t, make([]float32, 16)...)
		f.SetBuffer(16, typ, addr)
		f.Pixels(enum.BITMAP_TOKEN, &RasterPosition{Window: fixed.Vec4{5, 6}})
		if count, start := f.Finish(), *mem.At[[3]float32](addr); count != 1+values || start != [3]float32{enum.BITMAP_TOKEN, 5, 6} {
			t.Errorf("%v gives %d values that start with %v; want the token and %d more", typ, count, start, values)
		}
	}
}
