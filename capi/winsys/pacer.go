package winsys

import (
	"sync"
	"time"

	"glint/core/stats"
)

// MaxSwapInterval is the greatest number of video frames that a swap can be made to wait.
const MaxSwapInterval = 8

// framePeriod stands in for the monitor's refresh period. Neither the core X protocol nor GDI can wait for that.
const framePeriod = time.Second / 60

// A Pacer keeps a window's swaps a number of video frames apart. The zero Pacer never waits.
type Pacer struct {
	mu       sync.Mutex
	interval int32
	last     time.Time
}

// SetInterval sets the number of video frames, within its limits.
func (p *Pacer) SetInterval(frames int32) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.interval = max(0, min(frames, MaxSwapInterval))
}

// Interval returns the number of video frames.
func (p *Pacer) Interval() int32 {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.interval
}

// Wait returns when the next swap is due.
func (p *Pacer) Wait() {
	defer stats.Begin(stats.Presenting).End()
	sleep(p.schedule(time.Now()))
}

// schedule returns how long a swap must wait. A late one does not, nor do later ones catch up.
func (p *Pacer) schedule(now time.Time) time.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	wait := max(0, p.last.Add(time.Duration(p.interval)*framePeriod).Sub(now))
	p.last = now.Add(wait)
	return wait
}
