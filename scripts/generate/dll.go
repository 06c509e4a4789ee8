package main

import (
	"fmt"
	"maps"
	"slices"
)

// stackWord is the size of a pointer, and of any smaller argument, on the stack of 32-bit Windows.
const stackWord = 4

// A symbol is a C function, with the bytes of arguments that it takes off a 32-bit stack.
type symbol struct {
	name  string
	stack int
}

func refusal(arguments int) symbol {
	return symbol{fmt.Sprint("glint_refuse_", arguments), arguments * stackWord}
}

// writtenInC are the exports that capi/exports/exports_windows.c answers.
var writtenInC = map[string]symbol{
	"wglGetProcAddress":        {"glint_look_up", stackWord},
	"OSMesaGetProcAddress":     {"glint_look_up", stackWord},
	"wglGetDefaultProcAddress": refusal(1),
	"glDebugEntry":             refusal(2),
	"GlmfBeginGlsBlock":        refusal(1),
	"GlmfCloseMetaFile":        refusal(1),
	"GlmfEndGlsBlock":          refusal(1),
	"GlmfEndPlayback":          refusal(1),
	"GlmfInitPlayback":         refusal(3),
	"GlmfPlayGlsRecord":        refusal(4),
}

// moduleDefinition lists the exports of opengl32.dll, with the names that stdcall gives them.
func moduleDefinition(ops []*op, bindings []binding) []byte {
	exports := maps.Clone(writtenInC)
	for _, b := range bindings {
		exports[b.cName] = symbol{b.cName, len(b.params) * stackWord}
	}
	for _, o := range ops {
		if o.internal {
			continue
		}
		for _, name := range append([]string{o.name}, o.aliases...) {
			exports[name] = symbol{o.name, stackBytes(o)}
		}
	}
	out := &output{}
	out.line("; %s\nLIBRARY opengl32.dll\nEXPORTS", notice)
	for _, name := range slices.Sorted(maps.Keys(exports)) {
		if s := exports[name]; s.name == name {
			out.line("%s@%d", name, s.stack)
		} else {
			out.line("%s@%d = %s@%[2]d", name, s.stack, s.name)
		}
	}
	return out.Bytes()
}

func stackBytes(o *op) (size int) {
	for _, f := range o.fields {
		size += stackWord
		if f.count == 0 && slices.Contains(words("double int64_t uint64_t"), f.scalar.cType) {
			size += stackWord
		}
	}
	return size
}
