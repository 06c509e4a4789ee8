package jit

import (
	"fmt"
	"os"
	"sync/atomic"
)

var perfMap atomic.Pointer[os.File]

// WritePerfMap lists every kernel compiled from now on in the file where Linux's perf looks for the
// names of generated code.
func WritePerfMap() error {
	f, err := os.OpenFile(fmt.Sprintf("/tmp/perf-%d.map", os.Getpid()), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err == nil {
		perfMap.Store(f)
	}
	return err
}

func announce(name string, entry uintptr, size int) {
	if f := perfMap.Load(); f != nil {
		fmt.Fprintf(f, "%x %x glint:%s\n", entry, size, name)
	}
}
