package main

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"
)

// A report counts outcomes, and prints those that the record of known failures does not foresee.
type report struct {
	out       io.Writer
	lists     map[string]tally
	surprises int
}

type tally struct{ passed, run int }

func newReport(out io.Writer) *report { return &report{out: out, lists: map[string]tally{}} }

// surprise says what is unforeseen about an outcome, or returns "". Nothing excuses a crash or a hang.
func (o outcome) surprise() string {
	switch {
	case o.verdict == pass && o.excuse != "":
		return "passes, so it is no known failure"
	case o.verdict == crash, o.verdict == timedOut, o.verdict != pass && o.excuse == "":
		return string(o.verdict)
	}
	return ""
}

func (r *report) add(o outcome) {
	list := o.inVersion(o.list)
	t := r.lists[list]
	if t.run++; o.verdict == pass {
		t.passed++
	}
	r.lists[list] = t
	if surprise := o.surprise(); surprise != "" {
		const shownLines = 12
		lines := strings.Split(strings.TrimSpace(string(o.output)), "\n")
		shown := slices.Concat([]string{"$ " + strings.Join(o.args, " ")}, lines[max(0, len(lines)-shownLines):])
		fmt.Fprintf(r.out, "%s: %s\n\t%s\n", o.inVersion(o.name), surprise, strings.Join(shown, "\n\t"))
		r.surprises++
	}
}

func (r *report) summarize(took time.Duration) {
	row := func(name string, t tally) {
		fmt.Fprintf(r.out, "%-26s %5d of %5d pass  %6.2f%%\n", name, t.passed, t.run, 100*float64(t.passed)/float64(t.run))
	}
	var all tally
	for _, name := range slices.Sorted(maps.Keys(r.lists)) {
		t := r.lists[name]
		row(name, t)
		all = tally{all.passed + t.passed, all.run + t.run}
	}
	row("all", all)
	fmt.Fprintf(r.out, "%d unforeseen, %v\n", r.surprises, took.Round(time.Second))
}
