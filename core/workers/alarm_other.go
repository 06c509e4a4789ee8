//go:build !linux

package workers

import (
	"sync"
	"time"
)

// An alarm wakes one thread.
type alarm struct {
	once sync.Once
	rung chan struct{}
}

func (a *alarm) channel() chan struct{} {
	a.once.Do(func() { a.rung = make(chan struct{}, 1) })
	return a.rung
}

// wait returns when the alarm has rung since the last wait, or a time has passed.
func (a *alarm) wait(limit time.Duration) {
	var timeout <-chan time.Time
	if limit != Forever {
		timeout = time.After(limit)
	}
	select {
	case <-a.channel():
	case <-timeout:
	}
}

func (a *alarm) ring() {
	select {
	case a.channel() <- struct{}{}:
	default:
	}
}
