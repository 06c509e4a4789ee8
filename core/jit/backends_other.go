//go:build !amd64

package jit

func nativeBackends() []backend { return nil }

func call(entry, args, scratch uintptr) { panic("jit: no back end makes machine code for this CPU") }
