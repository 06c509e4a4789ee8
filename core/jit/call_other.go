//go:build !amd64

package jit

const hasAVX2, hasAVX512 = false, false

func call(entry, args, scratch uintptr) { panic("jit: no back end makes machine code for this CPU") }
