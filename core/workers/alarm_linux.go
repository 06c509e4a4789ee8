package workers

import (
	"sync/atomic"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

// An alarm wakes one thread. It is a futex rather than a channel, because Go's scheduler wakes the threads for
// goroutines one after another, and moves a goroutine away from the core whose cache holds its tiles.
type alarm struct{ rung atomic.Uint32 }

const futexWaitPrivate, futexWakePrivate = 128, 129

// wait returns when the alarm has rung since the last wait, or a time has passed. It may also return sooner.
func (a *alarm) wait(limit time.Duration) {
	timeout := unix.NsecToTimespec(int64(min(limit, time.Hour)))
	if a.rung.Swap(0) == 0 {
		// Each error means that the wait is over.
		_, _, _ = unix.Syscall6(unix.SYS_FUTEX, uintptr(unsafe.Pointer(&a.rung)), futexWaitPrivate, 0, uintptr(unsafe.Pointer(&timeout)), 0, 0)
		a.rung.Store(0)
	}
}

func (a *alarm) ring() {
	a.rung.Store(1)
	_, _, _ = unix.RawSyscall(unix.SYS_FUTEX, uintptr(unsafe.Pointer(&a.rung)), futexWakePrivate, 1) // it cannot fail
}
