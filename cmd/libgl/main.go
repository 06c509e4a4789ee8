// Libgl is the shared library: the C boundary, the window-system bindings and everything behind them.
// The Makefile builds it for Linux with -buildmode=c-shared, scripts/link-library and exports.map,
// and scripts/build-dll for Windows with the two lists of symbols.
package main

import (
	"glint/capi"
	_ "glint/capi/exports"
)

func init() { capi.Open(bindings) }

func main() {}
