package check

import (
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// A symbol is what a name means in one scope (GLSL 1.20, 4.2). Only with SeparateFunctionNames can it
// mean two things: a variable and functions.
type symbol struct {
	variable  *tree.Variable
	structure *types.Type
	functions []*tree.Function
	instance  *tree.InterfaceBlock // the block whose instance name it is
	isBlock   bool                 // it is the name of a block, which nothing in a shader can use
	precision string               // the default of the type whose precisionName it is

	depth  int
	hidden *symbol // what the name means further out
}

type scopes struct {
	symbols  map[string]*symbol // the innermost meaning of each name
	declared []string
	depth    int
}

func newScopes() scopes { return scopes{symbols: map[string]*symbol{}} }

// open starts a scope, and returns the function that ends it.
func (s *scopes) open() (end func()) {
	start := len(s.declared)
	s.depth++
	return func() {
		for _, name := range s.declared[start:] {
			s.symbols[name] = s.symbols[name].hidden
		}
		s.declared = s.declared[:start]
		s.depth--
	}
}

// here returns what a name means in the innermost scope, which may be nothing yet.
func (s *scopes) here(name string) *symbol {
	sym := s.symbols[name]
	if sym == nil || sym.depth != s.depth {
		sym = &symbol{depth: s.depth, hidden: sym}
		s.symbols[name] = sym
		s.declared = append(s.declared, name)
	}
	return sym
}

// A role is a way to use a name.
type role uint8

const (
	asVariable role = iota
	asFunction
	asType
)

// clashes reports whether a symbol keeps its name from another meaning in a role, and so hides those
// further out.
func (c *checker) clashes(sym *symbol, r role) bool {
	separate := c.dialect.Has(dialect.SeparateFunctionNames)
	return sym.structure != nil || sym.instance != nil || sym.isBlock ||
		sym.variable != nil && !(separate && r == asFunction) ||
		sym.functions != nil && !(separate && r == asVariable)
}

// lookup returns the visible symbol of a name that the shader declares, or nil.
func (c *checker) lookup(name string, r role) *symbol {
	sym := c.scopes.symbols[name]
	for sym != nil && !c.clashes(sym, r) {
		sym = sym.hidden
	}
	return sym
}

// claim returns the symbol in which to declare a name.
func (c *checker) claim(name syntax.Name, r role) *symbol {
	checkNotBuiltin(name)
	sym := c.scopes.here(name.Text)
	if c.clashes(sym, r) && (r != asFunction || sym.functions == nil) {
		fail(name, "`%s' is already declared in this scope", name.Text)
	}
	return sym
}

func checkNotBuiltin(name syntax.Name) {
	if strings.HasPrefix(name.Text, "gl_") {
		fail(name, "`%s' starts with gl_, which is reserved", name.Text)
	}
}

// variable returns the variable that a name means.
func (c *checker) variable(name syntax.Name) *tree.Variable {
	if sym := c.lookup(name.Text, asVariable); sym != nil && sym.variable != nil {
		return sym.variable
	} else if sym != nil || types.Named(name.Text, c.dialect) != nil || c.builtinInstance(name) != nil {
		fail(name, "`%s' is not a variable", name.Text)
	}
	v := c.builtinVariable(name.Text)
	if v == nil {
		fail(name, "`%s' is not declared", name.Text)
	}
	return v
}
