package jit

import (
	"fmt"
	"os"
	"sync/atomic"

	"glint/core/report"
)

var perfMap atomic.Pointer[report.File]

// WritePerfMap lists every kernel compiled from now on in the file where Linux's perf looks for the
// names of generated code.
func WritePerfMap() error {
	f, err := report.Append(fmt.Sprintf("/tmp/perf-%d.map", os.Getpid()))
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
