package capi

import (
	"glint/capi/entry"
	"glint/capi/stack"
	"glint/core/mem"
	"glint/core/workers"
)

func init() {
	workers.HoldThreads = entry.HoldThreads
	workers.PrepareThread = stack.ReserveForFault
	mem.HeapSize, mem.HeapRoom = entry.HeapSize, entry.HeapRoom
}
