package trace

import (
	"time"

	"golang.org/x/sys/unix"
)

const hasThreadClock = true

// threadClock returns the CPU time that the calling thread has used.
func threadClock() time.Duration {
	var t unix.Timespec
	_ = unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &t) // every Linux has this clock
	return time.Duration(t.Nano())
}

// ThreadID returns the system's number for the calling thread.
func ThreadID() int { return unix.Gettid() }
