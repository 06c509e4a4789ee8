package object

import (
	"math"
	"sync"
	"testing"
)

func TestReserveSkipsUsedNamesAndWrapsAround(t *testing.T) {
	var table Names[int]
	table.Replace(3, new(int))
	if first := table.Reserve(3); first != 4 {
		t.Errorf("a run of 3 starts at %d; want 4", first)
	}
	table.last = math.MaxUint32 - 1
	if first := table.Reserve(2); first != 1 {
		t.Errorf("a run of 2 past the last name starts at %d; want 1", first)
	}
}

func TestRemoveRangeReleasesOnlyItsNames(t *testing.T) {
	for _, n := range []uint32{2, 1000} {
		var table Names[uint32]
		for _, name := range []uint32{4, 5, 6, 2000} {
			table.Replace(name, &name)
		}
		sum := uint32(0)
		table.RemoveRange(5, n, func(name *uint32) { sum += *name })
		if sum != 5+6 || len(table.objects) != 2 {
			t.Errorf("%d names from 5: released a sum of %d, and left %v", n, sum, table.objects)
		}
	}
}

func TestThreadsObtainOneObjectForAName(t *testing.T) {
	var table Names[int]
	var got [8]*int
	var threads sync.WaitGroup
	for i := range got {
		threads.Go(func() { got[i] = table.Obtain(7, func() *int { return new(int) }) })
	}
	threads.Wait()
	for i, object := range got {
		if object != table.Lookup(7) {
			t.Errorf("thread %d got another object", i)
		}
	}
}
