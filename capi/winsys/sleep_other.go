//go:build !linux

package winsys

import "time"

func sleep(d time.Duration) { time.Sleep(d) }
