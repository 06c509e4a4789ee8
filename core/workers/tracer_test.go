package workers

import (
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"glint/core/stats"
	"glint/core/trace"
)

type event struct {
	Name, Cat, Ph string
	Ts, Dur       float64
	Args          struct {
		Job   uint64
		After []uint64
	}
}

func TestATraceHasEveryPieceAndWhatItCameAfter(t *testing.T) {
	runtime.LockOSThread() // as a host's goroutine is
	defer runtime.UnlockOSThread()
	SetThreads(3)
	path := filepath.Join(t.TempDir(), "trace.json")
	if err := trace.Start(path, false); err != nil {
		t.Fatal(err)
	}
	var w Worker
	var first, second Job
	nothing := taskFunc(func(int) {})
	shaded, drawn := first.Init(stats.Geometry, nothing, 1), second.Init(stats.Fragments, nothing, 9)
	second.After(shaded)
	second.Start(&w)
	first.Start(&w)
	w.Await(drawn)
	MarkFrame()
	for pool.awake.Load() > 0 { // a thread records its last piece after it has completed the job
		runtime.Gosched()
	}
	trace.Stop()

	text, err := os.ReadFile(path)
	var events []event
	if err != nil || json.Unmarshal(text, &events) != nil {
		t.Fatalf("the trace is not JSON (%v):\n%s", err, text)
	}
	pieces, after, frame := map[string]int{}, map[uint64][]uint64{}, uint64(0)
	for _, e := range events {
		pieces[e.Name]++
		after[e.Args.Job] = append(after[e.Args.Job], e.Args.After...)
		if e.Name == "frame" {
			frame = e.Args.Job
		}
	}
	if pieces["geometry"] != 1 || pieces["fragments"] != 9 || pieces["frame"] != 1 {
		t.Errorf("the events are %v", pieces)
	}
	var follows func(job, other uint64) bool
	follows = func(job, other uint64) bool {
		return slices.ContainsFunc(after[job], func(before uint64) bool { return before == other || follows(before, other) })
	}
	if !follows(frame, drawn.number) || !follows(drawn.number, shaded.number) || follows(shaded.number, drawn.number) {
		t.Errorf("the graph is %v", after)
	}
}
