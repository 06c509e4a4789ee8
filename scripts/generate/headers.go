package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// baseBlocks are what gl.h declares on Linux, with prototypes that need no GL_GLEXT_PROTOTYPES.
var baseBlocks = words("GL_VERSION_1_0 GL_VERSION_1_1 GL_VERSION_1_2 GL_VERSION_1_3 GL_ARB_imaging GL_ARB_multitexture")

// standardTypes replace those of KHR/khrplatform.h, so that the headers need no other.
var standardTypes = strings.NewReplacer("khronos_float_t", "float", "khronos_ssize_t", "intptr_t",
	"khronos_utime_nanoseconds_t", "uint64_t", "khronos_stime_nanoseconds_t", "int64_t", "khronos_", "")

const glPreamble = `#include <stddef.h>
#include <stdint.h>

#ifndef GLAPIENTRY
#ifdef _WIN32
#define GLAPIENTRY __stdcall
#else
#define GLAPIENTRY
#endif
#endif
#ifndef APIENTRY
#define APIENTRY GLAPIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif
#ifndef GLAPI
#define GLAPI extern
#endif
`

const glxPreamble = `#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <GL/gl.h>
`

// A headerSet writes the two headers of one API. It declares each name once, in the first block that has it.
type headerSet struct {
	*registry
	declared map[string]bool
}

// A header is the outline of one file.
type header struct {
	guards     []string // the macros by which programs and other headers recognise it
	preamble   string
	types      bool
	blocks     []block
	prototypes string // the directive under which there are any, or "" for always
	epilogue   string
}

// A headerPair says how the two headers of GL or GLX differ from those of the other.
type headerPair struct {
	name              string // as in the names of its files
	guards, extGuards []string
	preamble          string
	isBase            func(block) bool
}

var (
	glAPI = headerPair{
		name: "gl", guards: words("__gl_h_"), extGuards: words("__gl_glext_h_ __glext_h_"), preamble: glPreamble,
		isBase: func(b block) bool { return slices.Contains(baseBlocks, b.Name) },
	}
	glxAPI = headerPair{
		name: "glx", guards: words("GLX_H"), extGuards: words("__glx_glxext_h_ __glxext_h_"), preamble: glxPreamble,
		isBase: func(b block) bool { return b.Number != "" || b.Name == "GLX_ARB_get_proc_address" },
	}
)

// headers returns the API's base header and its header of extensions, which include each other.
func (a headerPair) headers(r *registry) (baseText, extText []byte) {
	base, rest := split(r, a.isBase)
	set := headerSet{r, map[string]bool{}}
	macro := strings.ToUpper(a.name + "_" + a.name + "ext_")
	baseText = set.write(header{guards: a.guards, preamble: a.preamble, types: true, blocks: base,
		epilogue: fmt.Sprintf("#ifndef %sLEGACY\n#include <GL/%sext.h>\n#endif\n", macro, a.name)})
	extText = set.write(header{guards: a.extGuards, blocks: rest, prototypes: "#ifdef " + macro + "PROTOTYPES",
		preamble: fmt.Sprintf("#include <GL/%s.h>\n\n#define %sVERSION %s\n", a.name, macro, registryDate)})
	return baseText, extText
}

// coreHeader returns glcorearb.h, which stands in for gl.h and glext.h. It has what the latest core profile has
// of each version, and the extensions that are written for that profile.
func coreHeader(r *registry) []byte {
	inCore := map[string]bool{}
	note := func(changes []change, present bool) {
		for _, c := range changes {
			for _, name := range c.names() {
				if c.Profile != "compatibility" {
					inCore[name] = present
				}
			}
		}
	}
	blocks := slices.Clone(r.features)
	for _, b := range r.extensions {
		if slices.Contains(strings.Split(b.Supported, "|"), "glcore") {
			blocks = append(blocks, b)
		}
	}
	for _, b := range r.features {
		note(b.Requires, true)
		note(b.Removes, false)
	}
	for i := range blocks {
		b := &blocks[i]
		if b.Number == "" {
			note(b.Requires, true)
		}
		removed := func(name string) bool { return !inCore[name] }
		b.constants = slices.DeleteFunc(slices.Clone(b.constants), removed)
		b.commands = slices.DeleteFunc(slices.Clone(b.commands), removed)
	}
	return headerSet{r, map[string]bool{}}.write(header{guards: words("__gl_glcorearb_h_ __glcorearb_h_"),
		preamble: glPreamble, types: true, blocks: blocks, prototypes: "#ifdef GL_GLEXT_PROTOTYPES"})
}

// registryDate is the release of the registry that the committed files come from.
const registryDate = "20220505"

// split divides the blocks in two. It leaves out those that need the headers of other systems.
func split(r *registry, isBase func(block) bool) (base, rest []block) {
	for _, b := range r.blocks() {
		if isBase(b) {
			base = append(base, b)
		} else if b.Protect == "" {
			rest = append(rest, b)
		}
	}
	return base, rest
}

func (s headerSet) write(h header) []byte {
	out := &output{}
	out.line("/* %s */\n\n#ifndef %s", notice, h.guards[0])
	for _, guard := range h.guards {
		out.line("#define %s 1", guard)
	}
	out.line("\n%s\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n", h.preamble)
	for _, t := range s.types {
		if text := t.text(); h.types && (t.Name != "" || strings.Contains(text, "GLhandleARB")) {
			out.line("%s", standardTypes.Replace(text))
		}
	}
	for _, b := range h.blocks {
		s.writeBlock(out, b, h.prototypes)
	}
	out.line("\n#ifdef __cplusplus\n}\n#endif\n\n%s#endif", h.epilogue)
	return out.Bytes()
}

func (s headerSet) writeBlock(out *output, b block, prototypes string) {
	out.line("\n#ifndef %s\n#define %[1]s 1", b.Name)
	for _, name := range s.undeclared(b.constants) {
		c := s.constants[name]
		out.line("#define %s %s%s", name, c.Value, c.Suffix)
	}
	names := s.undeclared(b.commands)
	for _, name := range names {
		c := s.commands[name]
		out.line("typedef %s (GLAPIENTRY *PFN%sPROC)(%s);", c.Proto.typeText(), strings.ToUpper(name), parameterList(c))
	}
	conditional := prototypes != "" && len(names) > 0
	if conditional {
		out.line("%s", prototypes)
	}
	for _, name := range names {
		out.line("GLAPI %s GLAPIENTRY %s;", s.commands[name].Proto.typeText(), prototype(s.commands[name]))
	}
	if conditional {
		out.line("#endif")
	}
	out.line("#endif")
}

// undeclared returns the names that no earlier block had, and notes them.
func (s headerSet) undeclared(names []string) (fresh []string) {
	for _, name := range names {
		if !s.declared[name] {
			s.declared[name], fresh = true, append(fresh, name)
		}
	}
	return fresh
}

func prototype(c *command) string { return fmt.Sprintf("%s(%s)", c.Proto.Name, parameterList(c)) }

func parameterList(c *command) string {
	var params []string
	for _, p := range c.Params {
		params = append(params, p.text())
	}
	return cmp.Or(strings.Join(params, ", "), "void")
}
