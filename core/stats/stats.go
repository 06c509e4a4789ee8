// Package stats counts the process's work and times its stages, for GLINT_STATS. Until Start is called,
// each function costs one load and a branch. It imports report.
package stats

import (
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"glint/core/report"
)

// A Counter is a kind of thing that is counted.
type Counter int

// The counters.
const (
	Frames Counter = iota
	Triangles
	Kernels
	counterCount
)

// A Stage is something that the host's threads spend time on, or wait for the pool to do.
type Stage int

// The stages.
const (
	Compiling Stage = iota
	Geometry
	Fragments
	Transfers
	Presenting
	Dumping
	Calls // whatever else Glint does
	stageCount
)

var stageNames = [stageCount]string{"compiling", "geometry", "fragments", "transfers", "presenting", "dumping", "other calls"}

// String returns the stage's name.
func (s Stage) String() string { return stageNames[s] }

// interval is the time that a line covers, if the program keeps calling.
const interval = time.Second

var (
	on     atomic.Bool
	origin time.Time
	counts [counterCount]atomic.Int64
	times  [stageCount]atomic.Int64
	timed  atomic.Int64 // the sum of all that was ever added to times

	printing sync.Mutex
	printed  atomic.Int64 // the clock at the last line
)

func clock() time.Duration { return time.Since(origin) }

// Start turns counting and timing on.
func Start() {
	origin = time.Now()
	on.Store(true)
}

// On reports whether Start has been called.
func On() bool { return on.Load() }

// Add counts n things.
func Add(c Counter, n int) {
	if On() {
		counts[c].Add(int64(n))
	}
}

// A Span is one stretch of a stage. Spans may nest: each is charged for the time that no other was.
type Span struct {
	stage   Stage
	untimed time.Duration // at its beginning
	begun   bool
}

// untimed is a clock that stands still during the spans that have ended.
func untimed() time.Duration { return clock() - time.Duration(timed.Load()) }

// Begin starts a span, as in `defer stats.Begin(stage).End()`.
func Begin(stage Stage) Span {
	if !On() {
		return Span{}
	}
	return begin(stage)
}

// begin is apart so that Begin is small enough to be inlined.
//
//go:noinline
func begin(stage Stage) Span { return Span{stage, untimed(), true} }

// End ends a span.
func (s Span) End() {
	if s.begun {
		s.end()
	}
}

func (s Span) end() {
	own := int64(max(0, untimed()-s.untimed))
	times[s.stage].Add(own)
	timed.Add(own)
	if s.stage == Calls && clock()-time.Duration(printed.Load()) >= interval {
		printAfter(interval)
	}
}

// Flush prints a line for the work since the last one, if there was any.
func Flush() {
	for i := range counts {
		if counts[i].Load() != 0 {
			printAfter(0)
			return
		}
	}
}

// printAfter prints a line and starts the next period, unless this one is shorter than least.
func printAfter(least time.Duration) {
	printing.Lock()
	defer printing.Unlock()
	now := clock()
	p := period{length: now - time.Duration(printed.Load())}
	if p.length < least {
		return
	}
	printed.Store(int64(now))
	for i := range counts {
		p.counts[i] = counts[i].Swap(0)
	}
	for i := range times {
		p.times[i] = time.Duration(times[i].Swap(0))
	}
	report.Warn("%v", &p)
}

// A period is what one line covers.
type period struct {
	length time.Duration
	counts [counterCount]int64
	times  [stageCount]time.Duration
}

func (p *period) String() string {
	var line strings.Builder
	seconds := max(p.length, 1).Seconds()
	fmt.Fprintf(&line, "%.2f s: %d frames (%.1f/s), %d triangles, %d kernels compiled; time:",
		seconds, p.counts[Frames], float64(p.counts[Frames])/seconds, p.counts[Triangles], p.counts[Kernels])
	rest := p.length
	for stage, spent := range p.times {
		if rest -= spent; spent > p.length/200 { // else it would show as 0%
			fmt.Fprintf(&line, " %s %.0f%%,", stageNames[stage], 100*spent.Seconds()/seconds)
		}
	}
	fmt.Fprintf(&line, " program %.0f%%", 100*max(0, rest).Seconds()/seconds)
	return line.String()
}
