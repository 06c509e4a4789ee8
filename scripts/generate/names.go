package main

import (
	"maps"
	"slices"
	"strings"
)

// lookupFunctions are written in C, in capi/exports.
var lookupFunctions = words("glXGetProcAddress glXGetProcAddressARB OSMesaGetProcAddress eglGetProcAddress")

// exportedNames lists every function of the library, sorted as strcmp sorts, for capi/exports. The list
// does not depend on which commands have methods, so that long file is seldom compiled.
func exportedNames(gl, glx *registry, bindings []binding) []byte {
	macros := map[string]string{}
	for _, name := range slices.Concat(slices.Collect(maps.Keys(gl.commands)), slices.Collect(maps.Keys(glx.commands)), unregistered) {
		macros[name] = "COMMAND"
		if strings.HasPrefix(name, "glX") {
			macros[name] = "BINDING"
		}
	}
	for _, b := range bindings {
		macros[b.cName] = "BINDING"
	}
	for _, name := range lookupFunctions {
		macros[name] = "LOOKUP"
	}
	out := newOutput()
	for _, name := range slices.Sorted(maps.Keys(macros)) {
		out.line("%s(%s)", macros[name], name)
	}
	return out.Bytes()
}
