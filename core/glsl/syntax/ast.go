// Package syntax parses a shader's tokens into a tree (GLSL 1.20, chapter 9).
// It may import preprocess, types and what they import.
//
// The parser does not know which names a shader declares. So a constructor is a Call like any other, and
// the array type in "S[2](a, b)" is an Index; the checker tells them apart.
package syntax

import "glint/core/glsl/source"

// A Node is a piece of a shader.
type Node interface{ Position() source.Pos }

// At is where a node starts, or where its operator is.
type At source.Pos

// Position returns that position.
func (a At) Position() source.Pos { return source.Pos(a) }

// An Expr is a *Name, *Literal, *Unary, *Binary, *Conditional, *Index, *Selector or *Call.
type Expr interface{ Node }

// A Name is an identifier, or the keyword for a type.
type Name struct {
	At
	Text string
}

// A Literal is an int32, a uint32, a float32 or a bool.
type Literal struct {
	At
	Value any
}

// A Unary is an operator with one operand.
type Unary struct {
	At
	Op      string
	X       Expr
	Postfix bool
}

// A Binary is an operator with two operands, which includes assignments and the comma.
type Binary struct {
	At
	Op            string
	X, Y          Expr
	Parenthesized bool
}

// A Conditional is "Cond ? Then : Else".
type Conditional struct {
	At
	Cond, Then, Else Expr
}

// An Index is "X[Index]". Index is nil for empty brackets.
type Index struct {
	At
	X, Index Expr
}

// A Selector is "X.Name".
type Selector struct {
	At
	X    Expr
	Name string
}

// A Call calls a function, a constructor or a method.
type Call struct {
	At
	Callee Expr
	Args   []Expr
}

// A Stmt is an Expr, or a *Declaration, *InterfaceBlock, *DefaultLayout, *Invariant, *DefaultPrecision, *Function,
// *Block, *If, *Switch, *Loop or *Jump.
type Stmt interface{ Node }

// A Type is a type as it is written.
type Type struct {
	At
	Precision string         // "lowp", "mediump", "highp" or empty
	Name      string         // may be empty for a structure that is defined here
	Fields    []*Declaration // of a structure that is defined here
	Array     *Brackets
}

// Brackets make an array type. Size is nil if they are empty.
type Brackets struct {
	At
	Size Expr
}

// A Declaration declares any number of variables, fields or, in a Function, one parameter.
type Declaration struct {
	At
	Layout        []LayoutQualifier
	Invariant     bool
	Interpolation string // "smooth", "flat", "noperspective" or empty
	Centroid      bool
	Storage       string // "const", "attribute", "uniform", "varying", "varying out", "in", "out" or empty
	Direction     string // of a parameter: "in", "out", "inout" or empty
	Type          Type
	Names         []Declarator
}

// An InterfaceBlock is a block of uniforms, inputs or outputs.
type InterfaceBlock struct {
	Name
	Qualifiers *Declaration // without a type or names
	Members    []*Declaration
	Instance   *Declarator // nil if there is no instance name
}

// A DefaultLayout is a statement such as "layout(points) in".
type DefaultLayout struct {
	At
	Layout  []LayoutQualifier
	Storage string
}

// A LayoutQualifier is one item within "layout(…)". Value is nil unless it has the form "name = value".
type LayoutQualifier struct {
	Name
	Value *Literal
}

// A Declarator is one name in a Declaration. A parameter's may be empty.
type Declarator struct {
	Name
	Array *Brackets
	Init  Expr
}

// An Invariant makes variables invariant that are already declared.
type Invariant struct {
	At
	Names []Name
}

// A DefaultPrecision is a statement such as "precision highp float".
type DefaultPrecision struct {
	At
	Type Type
}

// A Function is a definition, or without a Body a prototype.
type Function struct {
	Name
	Result Type
	Params []*Declaration
	Body   *Block
}

// A Block is a compound statement. It also stands for the empty statement.
type Block struct {
	At
	List []Stmt
}

// An If is a selection statement. Else may be nil.
type If struct {
	At
	Arms []Arm // the first, and one for each "else if"
	Else Stmt
}

// An Arm is a condition, and the statement that runs if it is the first that holds.
type Arm struct {
	Cond Expr
	Then Stmt
}

// A Switch is a switch statement.
type Switch struct {
	At
	Selector Expr
	Cases    []Case
}

// A Case is one label of a Switch, with the statements up to the next. Label is nil for the default.
type Case struct {
	At
	Label Expr
	List  []Stmt
}

// A Loop is a for, while or do statement. All but Body may be nil.
type Loop struct {
	At
	Keyword string
	Init    Stmt
	Cond    Stmt // an Expr or a *Declaration
	Step    Expr
	Body    Stmt
}

// A Jump is a break, continue, discard or return statement.
type Jump struct {
	At
	Keyword string
	Value   Expr
}
