package mem

import (
	"errors"
	"math"
	"slices"
	"testing"
)

func TestSizeClassesAreAlignedAndWasteAtMostAQuarter(t *testing.T) {
	for size := 300; size < 1<<28; size += size/7 + 1 {
		if capacity := classSize(sizeClass(size)); capacity < size || capacity > size+size/4 || capacity%alignment != 0 {
			t.Errorf("%d bytes get %d", size, capacity)
		}
	}
}

func TestABlockIsReusedOnlyAfterItsLastReleaseAndThenZeroed(t *testing.T) {
	for _, size := range []int{100, 1 << 20} {
		first, _ := Alloc(size)
		addr := first.Addr()
		first.Bytes()[size-1] = 7
		first.Retain()
		first.Release()
		other, _ := Alloc(size)
		if other.Addr() == addr || first.Shared() {
			t.Fatal("a block that was still held was given out")
		}
		first.Release()
		if again, _ := Alloc(size); again.Addr() != addr || slices.Max(again.Bytes()) != 0 {
			t.Errorf("a released block of %d bytes was not reused, or not zeroed", size)
		}
	}
}

func TestImpossibleSizesAreErrors(t *testing.T) {
	for _, size := range []int{-1, math.MaxInt, math.MaxInt / 2} {
		if _, err := Alloc(size); !errors.Is(err, ErrExhausted) {
			t.Errorf("Alloc(%d) gives %v", size, err)
		}
	}
}

func TestSizesThatWouldWrapRoundAreRefused(t *testing.T) {
	if got := ArraySize(3, 16); got != 48 {
		t.Errorf("3 elements of 16 bytes take %d", got)
	}
	if _, err := Alloc(ArraySize(math.MaxInt/8+2, 8)); err != ErrExhausted {
		t.Errorf("a product above MaxInt gave %v", err)
	}
	defer func() {
		if cause := recover(); cause != ErrExhausted {
			t.Errorf("an arena's request for MaxInt bytes gave %v", cause)
		}
	}()
	new(Arena).Alloc(math.MaxInt)
}
