package winsys

import (
	"time"

	"golang.org/x/sys/unix"
)

// sleep uses no timer of Go's: capi/entry/runtime_linux.go says why.
func sleep(d time.Duration) {
	left := unix.NsecToTimespec(int64(d))
	for d > 0 && unix.Nanosleep(&left, &left) == unix.EINTR {
	}
}
