package jit

import (
	"golang.org/x/sys/cpu"

	"glint/core/jit/amd64"
)

// nativeBackends returns the back ends that make machine code for this CPU, fastest last.
func nativeBackends() (native []backend) {
	x := &cpu.X86
	if !x.HasAVX2 || !x.HasFMA || !x.HasPOPCNT || !x.HasBMI1 {
		return nil
	}
	native = append(native, backend{"avx2", amd64.AVX2.Assemble})
	if x.HasAVX512F && x.HasAVX512BW && x.HasAVX512DQ && x.HasAVX512VL {
		native = append(native, backend{"avx512", amd64.AVX512.Assemble})
	}
	return native
}

// call runs machine code, by the convention that package amd64 describes.
func call(entry, args, scratch uintptr)
