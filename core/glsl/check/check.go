// Package check resolves the names of a parsed shader, checks its types and evaluates its constant
// expressions (GLSL 1.20, chapters 4 to 7). It may import syntax, tree and what they import.
package check

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/preprocess"
	"glint/core/glsl/source"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/shader"
)

type checker struct {
	dialect      *dialect.Dialect
	invariantAll bool // the shader has "#pragma STDGL invariant(all)"
	log          *source.Log
	shader       *tree.Shader
	scopes       scopes

	builtins    map[string]*tree.Variable // the built-in variables that the shader has named
	named       map[*tree.Variable]bool   // the globals that an expression has named
	overloads   map[string]*tree.Function // by signature
	firstOutput *tree.Variable            // the first fragment output that the shader declares
	colorOutput *tree.Variable            // gl_FragColor, gl_FragData or an output of the shader's own, once one is written

	blocks        map[blockKey]*tree.InterfaceBlock
	members       map[memberKey]*tree.Variable
	vertexInputs  map[string]*tree.Variable // the members of gl_in that the shader has named
	uniformLayout uniformLayout             // the default for uniform blocks
	inputVertices int                       // the size of a geometry shader's input arrays, once it is known

	function *tree.Function   // the one being defined, or nil
	effects  *tree.Effects    // of the code being checked
	unsized  []*tree.Variable // its arrays that are declared without a size
	loops    int              // around it
	switches int              // likewise

	folder           *ir.Builder
	foldedComponents int
	integral         map[tree.Expr]tree.Expr // a float expression's reading as an int, if it has one
	tables           map[tableKey]*tree.Variable
}

// Shader checks the declarations that were parsed from a unit. It adds some errors to the log and goes on,
// and stops at others with source.Fail.
func Shader(stage shader.Stage, unit preprocess.Unit, globals []syntax.Stmt, log *source.Log) *tree.Shader {
	c := newChecker(stage, unit, log)
	if c.invariantAll && stage == shader.FragmentStage && !c.dialect.Has(dialect.FragmentInvariantAll) {
		source.Fail(unit.InvariantAll, "a fragment shader cannot use `#pragma STDGL invariant(all)'")
	}
	body := c.shader.Initializers.Body
	for _, s := range globals {
		body.List = append(body.List, c.statement(s)...)
	}
	return c.shader
}

func newChecker(stage shader.Stage, unit preprocess.Unit, log *source.Log) *checker {
	c := &checker{
		dialect: unit.Dialect, invariantAll: unit.InvariantAll != source.Pos{},
		log: log, scopes: newScopes(), folder: ir.NewBuilder("constants"),
		shader:   &tree.Shader{Stage: stage, Dialect: unit.Dialect, Initializers: &tree.Function{Result: types.Void, Body: &tree.Block{}}},
		builtins: map[string]*tree.Variable{}, named: map[*tree.Variable]bool{},
		blocks: map[blockKey]*tree.InterfaceBlock{}, members: map[memberKey]*tree.Variable{}, vertexInputs: map[string]*tree.Variable{},
		overloads: map[string]*tree.Function{}, integral: map[tree.Expr]tree.Expr{}, tables: map[tableKey]*tree.Variable{},
	}
	c.effects = &c.shader.Initializers.Effects
	return c
}

func fail(at syntax.Node, format string, args ...any) { source.Fail(at.Position(), format, args...) }

// needs rejects a construct, which what describes, if it takes a feature that the dialect lacks. It warns of
// the construct if #extension has asked for that.
func (c *checker) needs(at syntax.Node, f dialect.Feature, what string) {
	if !c.dialect.Has(f) {
		fail(at, "%s needs %s", what, c.dialect.Directive(f))
	}
	if extension, warns := c.dialect.Warning(f); warns {
		c.log.Warn(at.Position(), "%s uses extension %v", what, extension)
	}
}

// nameNeeds is needs for the name of a built-in type or function.
func (c *checker) nameNeeds(at syntax.Node, f dialect.Feature, name string) {
	if f != dialect.Core {
		c.needs(at, f, "`"+name+"'")
	}
}
