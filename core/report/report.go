// Package report writes Glint's messages to the standard error, and its files. It imports nothing of Glint.
package report

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"syscall"
)

// Warn prints one line. It bypasses os.Stderr, which would end the host if the pipe is broken.
func Warn(format string, args ...any) {
	_, _ = syscall.Write(syscall.Stderr, fmt.Appendf(nil, "glint: "+format+"\n", args...)) // there is nowhere to report a failure
}

var printed sync.Map

// Once is Warn, unless it has printed the same line before.
func Once(format string, args ...any) {
	line := fmt.Sprintf(format, args...)
	if _, again := printed.LoadOrStore(line, nil); !again {
		Warn("%s", line)
	}
}

var panicked atomic.Bool

// Panicked reports whether Panic has been called.
func Panicked() bool { return panicked.Load() }

// Panic reports a panic that a deferred function has just recovered from, if it is the process's first.
func Panic(place string, cause any) {
	if !panicked.Swap(true) {
		Warn("%s failed, from a bad pointer or a fault in Glint: %v\n%s", place, cause, debug.Stack())
	}
}
