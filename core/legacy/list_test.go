package legacy

import (
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/mem"
)

// clientArray returns the address of a copy of some values, outside the Go heap as a program's arrays are.
func clientArray[T any](t *testing.T, values ...T) uintptr {
	block, err := mem.Alloc(len(values) * mem.SizeOf[T]())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(block.Release)
	copy(mem.Slice[T](block.Addr(), len(values)), values)
	return block.Addr()
}

func words(start, end uintptr) []uint32 { return mem.Slice[uint32](start, int(end-start)/4) }

func TestAListKeepsItsCommandsAsItGrowsAndIsRewritten(t *testing.T) {
	var l List
	l.Init()
	for i := range uint32(1000) {
		*mem.At[uint32](l.Append(4)) = i
	}
	l.Truncate(5 * 4)
	l.Rewrite(func(start, end uintptr) {
		for _, word := range slices.Backward(words(start, end)) {
			*mem.At[uint32](l.Append(4)) = word
		}
	})
	if got := words(l.Code()); !slices.Equal(got, []uint32{4, 3, 2, 1, 0}) {
		t.Errorf("the list holds %v; want [4 3 2 1 0]", got)
	}
	l.Release()
	if l.Retain() {
		t.Error("a list that has been freed takes a reference")
	}
}

// The types are those of GL 2.1, 5.4.
func TestOffsetTypes(t *testing.T) {
	data := clientArray[byte](t, 0xff, 2, 3, 4)
	for typ, want := range map[enum.Enum]uint32{
		enum.BYTE: 1<<32 - 1, enum.UNSIGNED_BYTE: 0xff, enum.GL_2_BYTES: 0xff02, enum.GL_3_BYTES: 0xff0203, enum.GL_4_BYTES: 0xff020304,
	} {
		if offsets, err := CheckOffsets(1, typ); err != nil || offsets.Read(data) != want {
			t.Errorf("%v does not give %#x; the error is %v", typ, want, err)
		}
	}
}
