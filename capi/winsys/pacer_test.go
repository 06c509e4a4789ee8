package winsys

import (
	"testing"
	"time"
)

func TestSwapsKeepTheirDistance(t *testing.T) {
	var p Pacer
	start := time.Unix(1000, 0)
	for i, step := range []struct {
		interval int32
		at, wait time.Duration
	}{
		{0, 0, 0},
		{0, 0, 0},
		{1, framePeriod / 4, framePeriod - framePeriod/4},
		{2, framePeriod, 2 * framePeriod},
		{1, 10 * framePeriod, 0},
		{1, 10 * framePeriod, framePeriod},
		{1000, 11 * framePeriod, MaxSwapInterval * framePeriod},
	} {
		p.SetInterval(step.interval)
		if wait := p.schedule(start.Add(step.at)); wait != step.wait {
			t.Errorf("swap %d waits %v; want %v", i, wait, step.wait)
		}
	}
}
