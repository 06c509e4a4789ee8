package jit

import (
	"fmt"
	"strings"
	"sync/atomic"

	"glint/core/ir"
)

// A backend is one way to run programs.
type backend struct {
	name string

	// assemble returns position-independent machine code, the offset at which to call it, and the bytes of
	// scratch memory that it needs. It is nil for the portable executor.
	assemble func(*ir.Program) (code []byte, entry, scratch int)
}

// backends holds those that this CPU can run, fastest last.
var backends = append([]backend{{name: "portable"}}, nativeBackends()...)

var selected atomic.Pointer[backend]

func init() { selected.Store(&backends[len(backends)-1]) }

// Backends returns the names of the back ends that this CPU can run, fastest last.
func Backends() (names []string) {
	for _, b := range backends {
		names = append(names, b.name)
	}
	return names
}

// SetBackend chooses the back end for kernels compiled from now on.
func SetBackend(name string) error {
	for i, b := range backends {
		if b.name == name {
			selected.Store(&backends[i])
			return nil
		}
	}
	return fmt.Errorf("this CPU offers %s", strings.Join(Backends(), " or "))
}

// BackendName returns the name of the back end in use.
func BackendName() string { return selected.Load().name }
