// Package trace writes a timeline of every thread's work in Chrome's trace format, for GLINT_TRACE.
// It imports report.
//
// The file is a JSON array with one event on each line. Besides its time, an event names the job that it
// is part of and the jobs that had to be complete first, so the file also holds the graph of the work.
package trace

import (
	"fmt"
	"os"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"glint/core/report"
)

// bufferedEvents is how many events a thread gathers before it writes them.
const bufferedEvents = 1 << 15

var (
	on      atomic.Bool
	cpuTime bool // events carry their thread's CPU time too
	origin  time.Time

	output struct {
		sync.Mutex
		file   *report.File // nil once the trace has ended
		tracks []*Track
	}
)

// Start begins a trace in a file, which it replaces. Ask for CPU times if threads will have to share
// cores, since the clock then also counts the time for which a thread was set aside.
func Start(path string, withCPUTimes bool) error {
	file, err := report.Create(path)
	if err != nil {
		return err
	}
	output.file, origin, cpuTime = file, time.Now(), withCPUTimes && hasThreadClock
	write(fmt.Appendf(nil, `[`+"\n"+`{"name":"process_name","ph":"M","pid":%d,"args":{"name":"Glint"}}`, os.Getpid()))
	on.Store(true)
	return nil
}

// On reports whether a trace is being written.
func On() bool { return on.Load() }

// Flush writes the events that are buffered.
func Flush() {
	output.Lock()
	tracks := output.tracks
	output.Unlock()
	for _, t := range tracks {
		t.Flush()
	}
}

// Stop writes the events that are buffered, and ends the trace.
func Stop() {
	on.Store(false)
	Flush()
	write([]byte("\n]\n"))
	output.Lock()
	defer output.Unlock()
	if output.file != nil {
		_ = output.file.Close() // write has reported any failure
		output.file = nil
	}
}

func write(text []byte) {
	output.Lock()
	defer output.Unlock()
	if output.file == nil {
		return
	}
	if _, err := output.file.Write(text); err != nil {
		report.Warn("GLINT_TRACE stops: %v", err)
		on.Store(false)
		output.file = nil
	}
}

// An Instant is a reading of the clocks by one thread.
type Instant struct{ wall, cpu time.Duration }

// Now reads the clocks.
func Now() Instant {
	if cpuTime {
		return Instant{time.Since(origin), threadClock()}
	}
	return Instant{wall: time.Since(origin)}
}

// An Event is a stretch of one thread's time.
type Event struct {
	Name     string
	Host     bool // it is the program's own thread at work, rather than a piece of a task
	From, To Instant
	Job      uint64   // the events of one job may run at the same time
	After    []uint64 // jobs that were complete before this one could begin
}

// A Track is one thread's row of the timeline.
type Track struct {
	id     int
	mutex  sync.Mutex
	events []Event
}

// NewTrack adds a row for the calling thread.
func NewTrack(name string) *Track {
	output.Lock()
	t := &Track{id: len(output.tracks) + 1}
	output.tracks = append(output.tracks, t)
	output.Unlock()
	write(fmt.Appendf(nil, ",\n"+`{"name":"thread_name","ph":"M","pid":%d,"tid":%d,"args":{"name":%q}}`, os.Getpid(), t.id, name))
	return t
}

// Add records an event, and keeps its After. It may take a while to write earlier ones.
func (t *Track) Add(e Event) {
	t.mutex.Lock()
	t.events = append(t.events, e)
	full := len(t.events) >= bufferedEvents
	t.mutex.Unlock()
	if full {
		t.Flush()
	}
}

// Flush writes the track's buffered events.
func (t *Track) Flush() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	var text []byte
	pid := os.Getpid()
	for i := range t.events {
		text = t.events[i].appendTo(text, pid, t.id)
	}
	t.events = t.events[:0]
	write(text)
}

func (e *Event) appendTo(text []byte, pid, tid int) []byte {
	microseconds := func(d time.Duration) float64 { return float64(max(d, 0)) / float64(time.Microsecond) }
	category := "task"
	if e.Host {
		category = "host"
	}
	text = fmt.Appendf(text, ",\n"+`{"name":%q,"cat":%q,"ph":"X","pid":%d,"tid":%d,"ts":%.3f,"dur":%.3f,`,
		e.Name, category, pid, tid, microseconds(e.From.wall), microseconds(e.To.wall-e.From.wall))
	if cpuTime {
		text = fmt.Appendf(text, `"tdur":%.3f,`, microseconds(min(e.To.cpu-e.From.cpu, e.To.wall-e.From.wall)))
	}
	text = fmt.Appendf(text, `"args":{"job":%d,"after":[`, e.Job)
	for i, job := range e.After {
		if i > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendUint(text, job, 10)
	}
	return append(text, "]}}"...)
}
