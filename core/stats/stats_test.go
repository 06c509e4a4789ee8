package stats

import (
	"testing"
	"testing/synctest"
	"time"
)

func TestALineGivesRatesAndShares(t *testing.T) {
	p := period{length: 2 * time.Second}
	p.counts[Frames], p.counts[Triangles], p.counts[Kernels] = 121, 5000, 3
	p.times[Fragments], p.times[Calls] = time.Second, 200*time.Millisecond
	const want = "2.00 s: 121 frames (60.5/s), 5000 triangles, 3 kernels compiled; time: fragments 50%, other calls 10%, program 40%"
	if got := p.String(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestASpanIsNotChargedForThoseInsideIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		Start()
		outer := Begin(Geometry)
		time.Sleep(3 * time.Millisecond)
		inner := Begin(Compiling)
		time.Sleep(5 * time.Millisecond)
		inner.End()
		outer.End()
		for stage, want := range map[Stage]time.Duration{Geometry: 3 * time.Millisecond, Compiling: 5 * time.Millisecond} {
			if got := time.Duration(times[stage].Swap(0)); got != want {
				t.Errorf("%s took %v, want %v", stageNames[stage], got, want)
			}
		}
	})
}
