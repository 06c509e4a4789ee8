package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// encoder writes the C entry points of the GL commands, on the macros of capi/entry/queue.h.
func encoder(r *registry, ops []*op) []byte {
	out := newOutput()
	out.line("#include \"queue.h\"\n\nenum {")
	for _, o := range ops {
		out.line("\t%s,", o.opcode())
	}
	out.line("};\n\n_Static_assert(opUnsupported == OP_UNSUPPORTED, \"queue.h has the opcode\");")
	counters := map[string]bool{}
	for _, o := range ops {
		if o.internal {
			continue
		}
		if !counters[o.method.name] && slices.ContainsFunc(o.fields, func(f field) bool { return f.byPname }) {
			counters[o.method.name] = true
			writeCounter(out, r, o.method.name)
		}
		writeEntry(out, r, o)
	}
	return out.Bytes()
}

// writeCounter writes the function that says how many values a parameter has.
func writeCounter(out *output, r *registry, method string) {
	out.line("\nstatic int count%s(uint32_t pname) {\n\tswitch (pname) {", method)
	counts := paramCounts[method]
	for _, count := range slices.Sorted(maps.Keys(counts)) {
		for _, name := range counts[count] {
			out.line("\tcase %s: // %s", r.constants["GL_"+name].Value, name)
		}
		out.line("\t\treturn %d;", count)
	}
	out.line("\t}\n\treturn 1;\n}")
}

func writeEntry(out *output, r *registry, o *op) {
	var params, steps []string
	for _, f := range o.fields {
		params = append(params, cParameter(f))
		steps = append(steps, cStore(o, f))
	}
	if name := synchronousFor[o.name]; name != "" {
		steps = append(steps, fmt.Sprintf("if (%s == %s) { RUN(%d); return; }", o.fields[0].name, r.constants[name].Value, o.words))
	}
	result, finish := "void", "RUN"
	if o.result != nil {
		result, finish = o.result.cType, "return RUN"
	} else if o.queued() {
		finish = "QUEUE"
	}
	out.line("\nENTRY(%s, %s, %s) {", result, o.name, cmp.Or(strings.Join(params, ", "), "void"))
	out.line("\t%s %s(%d);\n}", strings.Join(slices.Insert(steps, 0, "BEGIN("+o.opcode()+");"), " "), finish, o.words)
	for _, alias := range o.aliases {
		out.line("ALIAS(%s, %s);", alias, o.name)
	}
}

func cParameter(f field) string {
	if f.count > 0 {
		return fmt.Sprintf("const %s *%s", f.scalar.cType, f.name)
	}
	return f.scalar.cType + " " + f.name
}

func cStore(o *op, f field) string {
	switch {
	case f.ignored:
		return fmt.Sprintf("(void)%s;", f.name)
	case f.byPname:
		return fmt.Sprintf("PUT_PARAMS(%s, %d, %s, count%s(%s));", f.scalar.reader, f.word, f.name, o.method.name, o.pname())
	case f.count > 0:
		return fmt.Sprintf("PUT_ARRAY(%s, %d, %s, %d);", f.scalar.reader, f.word, f.name, f.count)
	}
	return fmt.Sprintf("PUT(%s, %d, %s);", f.scalar.reader, f.word, f.name)
}

// pname returns the argument that says how many values a command reads: the one of that name, or else the first.
func (o *op) pname() string {
	return o.fields[max(0, slices.IndexFunc(o.fields, func(f field) bool { return f.name == "pname" }))].name
}
