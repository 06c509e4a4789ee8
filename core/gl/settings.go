package gl

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"strconv"
	"sync"

	"glint/core/jit"
	"glint/core/report"
	"glint/core/workers"
)

// Getenv reads the environment. The library replaces it with one that sees the host's.
var Getenv = os.Getenv

// processSettings are read when the process makes its first context. docs/usage.md describes them.
var processSettings = []struct {
	name  string
	apply func(value string) error
}{
	{"GLINT_BACKEND", jit.SetBackend},
	{"GLINT_THREADS", setThreads},
	{"GLINT_PERF_MAP", func(value string) error { return ifOn(value, jit.WritePerfMap) }},
}

var processSettingsOnce sync.Once

func (c *Context) applySettings() {
	processSettingsOnce.Do(func() {
		for _, s := range processSettings {
			applySetting(s.name, s.apply)
		}
		// With a processor to spare, a host thread that enters Go never waits for one.
		runtime.GOMAXPROCS(max(runtime.GOMAXPROCS(0), workers.Threads()) + 1)
	})
}

// applySetting leaves the default in force if the variable is empty or its value is bad.
func applySetting(name string, apply func(value string) error) {
	if value := Getenv(name); value != "" {
		if err := apply(value); err != nil {
			report.Once("%s=%s is ignored: %v", name, value, err)
		}
	}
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
