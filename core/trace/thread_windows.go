package trace

import (
	"time"

	"golang.org/x/sys/windows"
)

// Windows counts a thread's time in ticks of 16 ms, which is far longer than a task.
const hasThreadClock = false

func threadClock() time.Duration { return 0 }

// ThreadID returns the system's number for the calling thread.
func ThreadID() int { return int(windows.GetCurrentThreadId()) }
