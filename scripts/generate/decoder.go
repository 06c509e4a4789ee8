package main

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"
)

// decoder writes the Go side of the queue: the opcodes, a row of gl.commands for each, and the loop
// for the frequent ones.
func decoder(ops []*op) []byte {
	body := &output{}
	body.line("const (")
	body.line("%s opcode = iota", ops[0].opcode())
	for _, o := range ops[1:] {
		body.line("%s", o.opcode())
	}
	// As a package's variable, the table is data that needs no code to build it. The methods that it calls
	// reach it through a second variable, since they would otherwise make an initialization cycle.
	body.line(")\n\nfunc init() { commands = generatedCommands[:] }\n\nvar generatedCommands = [...]commandInfo{")
	for _, o := range ops {
		body.line("{%q, %q, %d, %s, %s, %s, func(c *Context, a command) error { %s }},",
			o.name, o.method.name, o.words, goFlags(o), o.availability, goFields(o), goBody(o))
	}
	body.line("}")
	writeFrequentLoop(body, ops)

	out := newOutput()
	out.line("package gl\n\nimport (")
	for _, path := range []string{"math", "glint/core/api", "glint/core/enum"} {
		if bytes.Contains(body.Bytes(), []byte(" "+strings.TrimPrefix(path, "glint/core/")+".")) {
			out.line("%q\n", path)
		}
	}
	out.line(")\n\n%s", body.Bytes())
	return out.Bytes()
}

func writeFrequentLoop(out *output, ops []*op) {
	out.line("\n// runFrequent executes commands up to the first that is not a frequent one, and returns that.")
	out.line("func (c *Context) runFrequent(a, end command) command {\nfor a < end {\nc.dispatch.current = a\nswitch a.opcode() {")
	for _, o := range ops {
		if !frequent.MatchString(o.name) {
			continue
		}
		call := goCall(o)
		if len(o.method.results) > 0 {
			call = "c.check(" + call + ")"
		}
		out.line("case %s:\n%s\na += %d * wordSize", o.opcode(), call, o.words)
	}
	out.line("default:\nreturn a\n}\n}\nreturn a\n}")
}

func goCall(o *op) string { return fmt.Sprintf("c.%s(%s)", o.method.name, strings.Join(o.args, ", ")) }

func goBody(o *op) string {
	switch results := o.method.results; {
	case len(results) == 0:
		return goCall(o) + "; return nil"
	case len(results) == 1:
		return "return " + goCall(o)
	case results[0] == "string":
		return "return c.returnString(" + goCall(o) + ")"
	case results[0] == "bool":
		return "return c.returnBool(" + goCall(o) + ")"
	}
	return "v, err := " + goCall(o) + "; c.dispatch.result = uint64(v); return err"
}

func goFlags(o *op) string {
	var flags []string
	if o.listable() {
		flags = append(flags, "listable")
	}
	if !o.in(insideBeginEnd) {
		flags = append(flags, "outsideBeginEnd")
	}
	if o.method.name == "Begin" {
		flags = append(flags, "startsPrimitive")
	}
	if frequent.MatchString(o.name) {
		flags = append(flags, "frequent")
	}
	return cmp.Or(strings.Join(flags, " | "), "0")
}

func goFields(o *op) string {
	var fields []string
	for _, f := range o.fields {
		if !f.ignored {
			fields = append(fields, fmt.Sprintf("{%q, %sField, %d, %d}", f.name, f.scalar.reader, f.word, f.count))
		}
	}
	if fields == nil {
		return "nil"
	}
	return "[]field{" + strings.Join(fields, ", ") + "}"
}
