// Libgl is the shared library: the C boundary, the window-system bindings and everything behind them.
// The Makefile builds it with -buildmode=c-shared and the two linker scripts in this folder.
package main

import (
	"glint/capi"
	_ "glint/capi/exports"
)

func init() { capi.Open(bindings) }

func main() {}
