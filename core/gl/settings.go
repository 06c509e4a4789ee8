package gl

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"sync"

	"glint/core/api"
	"glint/core/dump"
	"glint/core/jit"
	"glint/core/report"
	"glint/core/stats"
	"glint/core/trace"
	"glint/core/workers"
)

// Getenv reads the environment. The library replaces it with one that sees the host's.
var Getenv = os.Getenv

// AtExit arranges for a function to be called when the process exits. The library sets it.
var AtExit = func(func()) {}

// settings are the environment variables that docs/usage.md describes, and that glint-run has flags for.
// Those of the process are read when it makes its first context, and the others for each context.
// DefaultProfile reads one more, which is needed before there is a context.
var settings = []struct {
	name    string
	process bool
	apply   func(c *Context, value string) error
}{
	{"GLINT_BACKEND", true, func(_ *Context, value string) error { return jit.SetBackend(value) }},
	{"GLINT_THREADS", true, func(_ *Context, value string) error { return setThreads(value) }},
	{"GLINT_PERF_MAP", true, func(_ *Context, value string) error { return ifOn(value, jit.WritePerfMap) }},
	{"GLINT_STATS", true, func(_ *Context, value string) error { return ifOn(value, startStats) }},
	{"GLINT_TRACE", true, func(_ *Context, value string) error { return startTrace(value) }},
	{"GLINT_DUMP_LIMIT", true, func(_ *Context, value string) error { return setDumpLimit(value) }},
	{"GLINT_DUMP", true, func(_ *Context, value string) error { return dump.Start(value) }},
	{"GLINT_DEBUG", false, func(c *Context, value string) error {
		return ifOn(value, func() error { c.debug.explain = true; return nil })
	}},
}

var processSettingsOnce sync.Once

func (c *Context) applySettings() {
	processSettingsOnce.Do(func() {
		c.readSettings(true)
		if wanted := workers.Threads(); !workers.Provide() {
			report.Warn("drawing on %d of %d threads: a limit on threads (RLIMIT_NPROC, pids.max) or memory allows no more",
				workers.Threads(), wanted)
		}
	})
	c.readSettings(false)
}

func (c *Context) readSettings(process bool) {
	for _, s := range settings {
		if s.process == process {
			readSetting(s.name, func(value string) error { return s.apply(c, value) })
		}
	}
}

// readSetting leaves the default in force where a variable is empty or its value is bad.
func readSetting(name string, apply func(value string) error) {
	if value := Getenv(name); value != "" {
		if err := apply(value); err != nil {
			report.Once("%s=%s is ignored: %v", name, value, err)
		}
	}
}

// DefaultProfile returns the profile of the version that GLINT_GL_VERSION selects, or else of the latest.
func DefaultProfile() *api.Profile {
	profile := api.Default()
	readSetting("GLINT_GL_VERSION", func(value string) error {
		i := slices.IndexFunc(api.Offered, func(v api.Version) bool { return v.String() == value })
		if i < 0 {
			return fmt.Errorf("it must be one of %v", api.Offered)
		}
		profile = api.ProfileOf(api.Compatibility, api.Offered[i], false)
		return nil
	})
	return profile
}

// ifOn applies a setting that is 0 or 1.
func ifOn(value string, turnOn func() error) error {
	switch value {
	case "0":
		return nil
	case "1":
		return turnOn()
	}
	return errors.New("it must be 0 or 1")
}

func setThreads(value string) error {
	n, err := strconv.Atoi(value)
	if err != nil || n < 1 || n > workers.MaxThreads {
		return fmt.Errorf("it must be a number from 1 to %d", workers.MaxThreads)
	}
	workers.SetThreads(n)
	return nil
}

func startStats() error {
	stats.Start()
	AtExit(stats.Flush)
	return nil
}

func startTrace(path string) error {
	err := trace.Start(path, workers.Oversubscribed())
	if err == nil {
		AtExit(trace.Stop)
	}
	return err
}

func setDumpLimit(value string) error {
	n, err := strconv.Atoi(value)
	if err != nil || n < 1 {
		return errors.New("it must be a number from 1 up")
	}
	dump.Limit = n
	return nil
}
