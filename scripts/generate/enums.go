package main

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// enumBlocks matches the versions and extensions whose constants package enum has.
var enumBlocks = regexp.MustCompile(`^GL_((VERSION|ARB|EXT|KHR|SGIS)_|NV_primitive_restart$)`)

// firstNamed is the lowest value that has a name: those below mean something else to each command.
const firstNamed = 0x100

// namedValue returns the constant's value, if the value alone is enough to tell what it means.
func (c constant) namedValue() (value uint64, ok bool) {
	value, err := strconv.ParseUint(c.Value, 0, 31)
	return value, err == nil && value >= firstNamed && !c.bitmask
}

// wantedConstants returns the constants of enumBlocks, those of earlier versions first.
func wantedConstants(r *registry) (list []constant) {
	seen := map[string]bool{}
	for _, b := range r.blocks() {
		for _, name := range b.constants {
			if enumBlocks.MatchString(b.Name) && !seen[name] {
				seen[name], list = true, append(list, r.constants[name])
			}
		}
	}
	return list
}

// esConstants returns the constants that only OpenGL ES 2.0 and Glint's extensions of it have, given those of OpenGL.
func esConstants(es *registry, extensions []string, ofGL []constant) (list []constant) {
	seen := map[string]bool{}
	for _, c := range ofGL {
		seen[c.Name] = true
	}
	for _, b := range es.blocks() {
		if b.Number != "2.0" && !slices.Contains(extensions, strings.TrimPrefix(b.Name, "GL_")) {
			continue
		}
		for _, name := range b.constants {
			if !seen[name] {
				seen[name], list = true, append(list, es.constants[name])
			}
		}
	}
	return list
}

func enumConstants(gl, es *registry, extensions []string) []byte {
	out := newOutput()
	out.line("package enum\n\nconst (")
	ofGL := wantedConstants(gl)
	for _, c := range slices.Concat(ofGL, esConstants(es, extensions, ofGL)) {
		name := strings.TrimPrefix(c.Name, "GL_")
		if unicode.IsDigit(rune(name[0])) {
			name = c.Name
		}
		out.line("%s = %s", name, c.Value)
	}
	out.line(")")
	return out.Bytes()
}

// enumNames writes a line for each value that has a name anywhere in the registry, in the order of the values.
// Of several names it prefers that of package enum's oldest constant, then that of any extension of OpenGL.
func enumNames(r *registry) []byte {
	candidates := wantedConstants(r)
	for _, b := range r.extensions {
		for _, name := range b.constants {
			candidates = append(candidates, r.constants[name])
		}
	}
	for _, name := range slices.Sorted(maps.Keys(r.constants)) {
		candidates = append(candidates, r.constants[name])
	}
	names := map[uint64]string{}
	for _, c := range candidates {
		if value, ok := c.namedValue(); ok && names[value] == "" {
			names[value] = c.Name
		}
	}
	out := newOutput()
	out.line("package enum\n\nconst names = `")
	for _, value := range slices.Sorted(maps.Keys(names)) {
		out.line("%08X %s", value, names[value])
	}
	out.line("`")
	return out.Bytes()
}
