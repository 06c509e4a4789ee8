package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/token"
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

// bindingPackages are each system's window-system bindings under capi. Each exported function of one is
// the C function of the same name behind the prefix. If it returns an error, alone or after a uintptr,
// C gets a boolean or that value, and the error is the thread's last: see capi.Thread.Result.
var bindingPackages = map[string][]struct{ name, prefix string }{
	"linux":   {{"osmesa", "OSMesa"}, {"glx", "glX"}, {"egl", "egl"}},
	"windows": {{"osmesa", "OSMesa"}, {"wgl", "wgl"}},
}

// maxBindingArgs is MAX_ARGUMENTS of capi/entry/crossing.h.
const maxBindingArgs = 10

// A binding is one window-system function. C passes every argument as a pointer-sized integer, which
// the calling conventions of all targets allow for narrower ones, and Go drops the excess bits.
type binding struct {
	*function
	pkg, cName string
	thread     bool // the function's first parameter is the *capi.Thread

	early []string // the C statements that answer without Go
}

func readBindings(source *constants, system string) (bindings []binding, err error) {
	for _, pkg := range bindingPackages[system] {
		functions, err := readFunctions(filepath.Join(source.root, "capi", pkg.name), "")
		if err != nil {
			return nil, err
		}
		for _, name := range slices.Sorted(maps.Keys(functions)) {
			if !token.IsExported(name) {
				continue
			}
			b := binding{function: functions[name], pkg: pkg.name, cName: pkg.prefix + name}
			b.thread = len(b.params) > 0 && b.params[0].typ == "*capi.Thread"
			if b.thread {
				b.params = b.params[1:]
			}
			if err := errors.Join(b.check(), b.findEarlyAnswers(source)); err != nil {
				return nil, err
			}
			bindings = append(bindings, b)
		}
	}
	return bindings, nil
}

func (b binding) canFail() bool { return slices.Equal(b.results, words("uintptr error")) }

func (b binding) check() error {
	if len(b.params) > maxBindingArgs || len(b.results) > 1 && !b.canFail() {
		return b.errorf("is a C function, so it has at most %d parameters and one result", maxBindingArgs)
	}
	for _, p := range b.params {
		if strings.ContainsAny(p.typ, "*[(") || slices.Contains(words("string float32 float64"), p.typ) {
			return b.errorf("is a C function, so its parameter %s must be an integer or a bool", p.name)
		}
	}
	return nil
}

// bindingEntries writes the C entry points.
func bindingEntries(bindings []binding, preamble string) []byte {
	out := newOutput()
	out.line("#include \"crossing.h\"\n\n%s\n\nenum {", preamble)
	for _, b := range bindings {
		out.line("\tcall_%s,", b.cName)
	}
	out.line("};")
	for _, b := range bindings {
		var params, args []string
		for i := range b.params {
			params, args = append(params, fmt.Sprintf("uintptr_t a%d", i)), append(args, fmt.Sprintf("a%d", i))
		}
		out.line("\nENTRY(uintptr_t, %s, %s) {", b.cName, cmp.Or(strings.Join(params, ", "), "void"))
		if len(b.early) > 0 {
			out.line("\tif (glint_answers_early()) {\n\t\t%s\n\t}", strings.Join(b.early, "\n\t\t"))
		}
		out.line("\treturn CALL(call_%s, %s);\n}", b.cName, cmp.Or(strings.Join(args, ", "), "0"))
	}
	return out.Bytes()
}

// bindingCalls writes the table through which those entry points reach the Go functions.
func bindingCalls(bindings []binding, system string) []byte {
	imports, rows := map[string]bool{"glint/capi": true}, &output{}
	for _, b := range bindings {
		imports["glint/capi/"+b.pkg] = true
		rows.line("{Name: %q, Call: func(t *capi.Thread, a *capi.Arguments) uintptr { %s }},", b.cName, b.goBody(imports))
	}
	out := newOutput()
	out.line("package main\n\nimport (")
	for _, path := range slices.Sorted(maps.Keys(imports)) {
		out.line("%q", path)
	}
	out.line(")\n\n// bindings are in the order of capi/entry/bindings_gen_%s.c.", system)
	out.line("var bindings = []capi.Binding{\n%s}", rows.Bytes())
	return out.Bytes()
}

func (b binding) goBody(imports map[string]bool) string {
	var args []string
	if b.thread {
		args = append(args, "t")
	}
	for i, p := range b.params {
		switch pkg, _, qualified := strings.Cut(p.typ, "."); {
		case p.typ == "bool":
			args = append(args, fmt.Sprintf("int32(a[%d]) != 0", i))
		case token.IsExported(p.typ):
			args = append(args, fmt.Sprintf("%s.%s(a[%d])", b.pkg, p.typ, i))
		case qualified:
			imports[b.imports[pkg]] = true
			fallthrough
		default:
			args = append(args, fmt.Sprintf("%s(a[%d])", p.typ, i))
		}
	}
	call := fmt.Sprintf("%s.%s(%s)", b.pkg, b.name, strings.Join(args, ", "))
	switch {
	case len(b.results) == 0:
		return call + "; return 0"
	case b.canFail():
		return "return t.Result(" + call + ")"
	case b.results[0] == "error":
		return "return t.Result(1, " + call + ")"
	case b.results[0] == "bool":
		return "return capi.Bool(" + call + ")"
	case b.results[0] == "string":
		return "return capi.String(" + call + ")"
	}
	return "return uintptr(" + call + ")"
}
