package winsys

import (
	"fmt"
	"maps"
	"slices"
	"sync"

	"glint/core/gl"
	"glint/core/report"
)

// A Refusal is a kind of request that Glint turns down. Programs seldom say why they gave up, so Glint does.
type Refusal struct {
	mu    sync.Mutex
	lines []string // that have been printed
}

// The kinds of refusal.
var RefusedVersion, RefusedContext, RefusedAPI, RefusedPlatform Refusal

// maxRefusals is the number of lines for each kind. A toolkit may try dozens of versions, from the newest down.
const maxRefusals = 4

// Report prints what was asked for and what is offered, unless it has done so before.
func (r *Refusal) Report(asked, offered string) {
	line := fmt.Sprintf("the program asked for %s; Glint offers %s", asked, offered)
	r.mu.Lock()
	defer r.mu.Unlock()
	if len(r.lines) == maxRefusals || slices.Contains(r.lines, line) {
		return
	}
	r.lines = append(r.lines, line)
	if len(r.lines) == maxRefusals {
		line += " (no more refusals of this kind are printed)"
	}
	report.Once("%s", line)
}

// OfferedContexts describes the contexts that Glint can create.
func OfferedContexts() string {
	return fmt.Sprintf("OpenGL %v and earlier, and OpenGL ES from 2.0 up to %v", gl.DefaultProfile().Version, HighestES())
}

// RefuseContext reports a request for a context with a property that Glint's lack, such as "colour-index rendering".
func RefuseContext(format string, args ...any) {
	RefusedContext.Report("a context with "+fmt.Sprintf(format, args...), OfferedContexts()+", without that")
}

// RefuseUnknown reports the first of a context's attributes that is not among the known ones.
func RefuseUnknown(asked, known Attributes) {
	for _, name := range slices.Sorted(maps.Keys(asked)) {
		if _, ok := known[name]; !ok {
			asked.refuse(name)
			return
		}
	}
}

// Accepts reports whether an attribute of a context has one of the values, and reports the refusal if not.
func (a Attributes) Accepts(name int32, values ...int32) bool {
	accepted := slices.Contains(values, a[name])
	if !accepted {
		a.refuse(name)
	}
	return accepted
}

func (a Attributes) refuse(name int32) {
	RefuseContext("attribute %#x set to %#x", uint32(name), uint32(a[name]))
}
