package main

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"
)

// An op is a command of the queue: how its C arguments are stored, and the call that they become.
type op struct {
	name     string
	aliases  []string
	internal bool
	method   *function
	fields   []field
	words    int      // with the opcode
	args     []string // Go expressions, on the gl.command a
	result   *scalar
	raw      bool // a pointer is passed on rather than copied from

	availability string // a Go expression
}

// A field is a C parameter and where it lies in the queue.
type field struct {
	name    string
	scalar  *scalar
	word    int
	count   int  // of the values that are copied from an array; 0 if the parameter itself is stored
	byPname bool // the count is at most that, and depends on the argument pname
	ignored bool
}

// matchCommands returns an op for each command that has a method: internal ones, frequent ones, the rest.
func matchCommands(r *registry, methods map[string]*function) ([]*op, error) {
	var ops []*op
	failures := map[*function]error{} // one for each method, however many forms it has
	add := func(c *command, method *function) *op {
		o := &op{name: c.Proto.Name, method: method}
		if err := o.fit(c); err != nil && failures[method] == nil {
			failures[method] = method.errorf("does not fit %s: %v", prototype(c), err)
		}
		ops = append(ops, o)
		return o
	}
	for _, c := range internalCommands {
		if method := methods[c.Proto.Name]; method != nil {
			add(c, method).internal = true
		}
	}
	families, names, byName := familyCommands(r), slices.Sorted(maps.Keys(r.commands)), map[string]*op{}
	for _, name := range names {
		if method := methodFor(r, name, families[name], methods); method != nil && canonical(r, name) == name {
			byName[name] = add(r.commands[name], method)
		}
	}
	for _, name := range names {
		if o := byName[canonical(r, name)]; o != nil && o.name != name {
			o.aliases = append(o.aliases, name)
		}
	}
	slices.SortStableFunc(ops, func(a, b *op) int { return a.rank() - b.rank() })
	byText := func(a, b error) int { return cmp.Compare(a.Error(), b.Error()) }
	return ops, errors.Join(slices.SortedFunc(maps.Values(failures), byText)...)
}

// canonical returns the command that a name stands for.
func canonical(r *registry, name string) string {
	name = robustAlias.ReplaceAllString(name, "$1")
	if alias := cmp.Or(aliases[name], r.commands[name].Alias.Name); alias != "" {
		return canonical(r, alias)
	}
	return name
}

func familyCommands(r *registry) map[string]bool {
	names := map[string]bool{}
	for _, b := range r.blocks() {
		if b.Number != "" && b.Number <= familyVersion || slices.Contains(familyExtensions, b.Name) {
			for _, name := range b.commands {
				names[name] = true
			}
		}
	}
	return names
}

// methodFor follows the rules at the top of tables.go. It returns nil if the command has no method.
func methodFor(r *registry, name string, family bool, methods map[string]*function) *function {
	own := cmp.Or(renamed[name], strings.TrimPrefix(name, "gl"))
	if methods[own] != nil {
		return methods[own]
	}
	plain := vendorSuffix.ReplaceAllString(own, "")
	if plain != own && r.commands["gl"+plain] != nil && !slices.Contains(counted, name) {
		return nil
	}
	if methods[plain] != nil || !family {
		return methods[plain]
	}
	for _, suffix := range typeSuffixes {
		if stem, ok := strings.CutSuffix(plain, suffix); ok && (suffix == "v" || r.commands["gl"+stem] == nil) {
			if vector := countSuffix.ReplaceAllString(stem, ""); slices.Contains(vectors, vector) {
				stem = vector
			}
			if methods[stem] != nil {
				return methods[stem]
			}
		}
	}
	return nil
}

func (o *op) rank() int {
	switch {
	case o.internal:
		return 0
	case frequent.MatchString(o.name):
		return 1
	}
	return 2
}

// in reports whether a table lists the op's method, with or without a vendor suffix.
func (o *op) in(table []string) bool {
	return slices.Contains(table, vendorSuffix.ReplaceAllString(o.method.name, ""))
}

func (o *op) queued() bool {
	return o.result == nil && !o.in(synchronous) && (!o.raw || o.in(storesPointer))
}

func (o *op) listable() bool {
	return o.result == nil && !o.in(unlisted) && !unlistedPrefix.MatchString(o.method.name)
}

// opcode returns the name of the op's number, in C and Go alike.
func (o *op) opcode() string {
	name := strings.TrimPrefix(o.name, "gl")
	return "op" + strings.ToUpper(name[:1]) + name[1:]
}
