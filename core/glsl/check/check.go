// Package check resolves the names of a parsed shader, checks its types and evaluates its constant
// expressions (GLSL 1.20, chapters 4 to 7). It may import syntax, tree and what they import.
package check

import (
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/shader"
)

type checker struct {
	preprocess.Dialect
	log    *source.Log
	shader *tree.Shader
	scopes scopes

	builtins    map[string]*tree.Variable // the built-in variables that the shader has named
	named       map[*tree.Variable]bool   // the globals that an expression has named
	overloads   map[string]*tree.Function // by signature
	colorOutput *tree.Variable            // gl_FragColor or gl_FragData, once either is written

	function *tree.Function   // the one being defined, or nil
	effects  *tree.Effects    // of the code being checked
	unsized  []*tree.Variable // its arrays that are declared without a size
	loops    int              // around it

	folder           *ir.Builder
	foldedComponents int
	integral         map[tree.Expr]tree.Expr // for a min or max of ints that is converted to float, the int
	tables           map[tableKey]*tree.Variable
}

// Shader checks a shader. It adds some errors to the log and goes on, and stops at others with source.Fail.
func Shader(stage shader.Stage, unit []syntax.Stmt, dialect preprocess.Dialect, log *source.Log) *tree.Shader {
	c := newChecker(stage, dialect, log)
	if stage == shader.FragmentStage && dialect.InvariantAll != (source.Pos{}) && dialect.Version >= 120 {
		source.Fail(dialect.InvariantAll, "a fragment shader cannot use `#pragma STDGL invariant(all)'")
	}
	c.unit(unit)
	return c.shader
}

func newChecker(stage shader.Stage, dialect preprocess.Dialect, log *source.Log) *checker {
	c := &checker{
		Dialect: dialect, log: log, scopes: newScopes(), folder: ir.NewBuilder("constants"),
		shader:   &tree.Shader{Stage: stage, Initializers: &tree.Function{Result: types.Void, Body: &tree.Block{}}},
		builtins: map[string]*tree.Variable{}, named: map[*tree.Variable]bool{},
		overloads: map[string]*tree.Function{}, integral: map[tree.Expr]tree.Expr{}, tables: map[tableKey]*tree.Variable{},
	}
	c.effects = &c.shader.Initializers.Effects
	return c
}

func (c *checker) unit(unit []syntax.Stmt) {
	body := c.shader.Initializers.Body
	for _, s := range unit {
		body.List = append(body.List, c.statement(s)...)
	}
}

func fail(at syntax.Node, format string, args ...any) { source.Fail(at.Position(), format, args...) }

// needs120 rejects a feature in a shader of version 1.10.
func (c *checker) needs120(at syntax.Node, feature string) {
	if c.Version < 120 {
		fail(at, "%s needs #version 120", feature)
	}
}

// needsExtension rejects a name whose extension is disabled.
func (c *checker) needsExtension(at syntax.Node, name string, e preprocess.Extension) {
	switch c.Extensions[e] {
	case preprocess.Disable:
		fail(at, "`%s' needs #extension %v", name, e)
	case preprocess.Warn:
		c.log.Warn(at.Position(), "`%s' uses extension %v", name, e)
	}
}
