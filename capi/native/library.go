// Package native is what the clients of X11 and Wayland both need of the process: libraries that are opened at
// run time, a look at pointers that may be stray, and descriptors. It may import core/mem and core/report.
package native

import (
	"github.com/ebitengine/purego"

	"glint/core/report"
)

// Bind opens a library, and finds the addresses of some of its symbols.
func Bind[T ~uintptr](name string, symbols map[string]*T) error {
	library, err := purego.Dlopen(name, purego.RTLD_LAZY|purego.RTLD_LOCAL)
	for symbol, to := range symbols {
		if err != nil {
			break
		}
		var addr uintptr
		addr, err = purego.Dlsym(library, symbol)
		*to = T(addr)
	}
	return err
}

// Open is Bind for a library that a window system cannot do without. It warns of a failure, and reports success.
func Open[T ~uintptr](system, name string, symbols map[string]*T) bool {
	err := Bind(name, symbols)
	if err != nil {
		report.Warn("%s windows need %s: %v", system, name, err)
	}
	return err == nil
}
