package tree

import (
	"glint/core/glsl/operation"
	"glint/core/glsl/types"
)

// An Expr is an expression: one of the types below that embed Of.
type Expr interface{ Type() *types.Type }

// Of holds an expression's type.
type Of struct{ T *types.Type }

// Type returns the type.
func (o Of) Type() *types.Type { return o.T }

// A Constant is the value of a constant expression.
type Constant struct {
	Of
	Words []uint32 // the bits of each component
}

// A Use names a variable.
type Use struct {
	Of
	Variable *Variable
	Instance Expr // for the member of an array of blocks, the index in that
}

// A Part is a field, or what a constant index selects.
type Part struct {
	Of
	X     Expr
	Index int // of the field, element, column or component
}

// A Swizzle selects components of a vector.
type Swizzle struct {
	Of
	X          Expr
	Components []int
}

// An Index is a subscript that is not constant.
type Index struct {
	Of
	X, Index Expr
}

// An Apply is an operator, constructor or built-in function whose result depends on its operands alone.
type Apply struct {
	Of
	Func    operation.Func
	Args    []Expr
	Product bool // it multiplies floats by components
	Out     Expr // if set, the argument of an out parameter, whose value Func gives after the result's
}

// A Lookup samples a texture.
type Lookup struct {
	Of
	Form *operation.Lookup
	Args []Expr
}

// An Emit is a call of EmitVertex, or of EndPrimitive.
type Emit struct {
	Of
	EndsPrimitive bool
}

// A Call calls a function that a shader defines.
type Call struct {
	Of
	Function *Function
	Args     []Expr
}

// An Assign gives Target the value of Args[0], or if there is a Func, its result for Target and Args.
type Assign struct {
	Of
	Target    Expr
	Func      operation.Func
	Args      []Expr
	YieldsOld bool // its own value is Target's before
}

// A Conditional evaluates one of two expressions. It also stands for && and ||.
type Conditional struct {
	Of
	Cond, Then, Else Expr
}

// A Sequence is the comma operator.
type Sequence struct {
	Of
	First, Second Expr
}

// A Stmt is an Expr, a Jump, or a *Declare, *Block, *If, *Switch, *Loop or *Return.
type Stmt any

// A Declare starts the life of a local variable. Init may be nil.
type Declare struct {
	Variable *Variable
	Init     Expr
}

// A Block is a list of statements. The variables that it declares end with it.
type Block struct{ List []Stmt }

// An If is a selection statement. Else may be nil.
type If struct {
	Arms []Arm
	Else *Block
}

// An Arm is a condition, and the block that runs if it is the first that holds.
type Arm struct {
	Cond Expr
	Then *Block
}

// A Switch is a switch statement. A variable that one of its cases declares lasts until the end of them all.
type Switch struct {
	Selector Expr
	Cases    []Case
	Escapes  bool // it holds a return, or a continue of a loop around it
}

// A Case is the statements that follow some labels.
type Case struct {
	Labels  []int32
	Default bool
	List    []Stmt
}

// A Loop is any iteration statement.
type Loop struct {
	Init      []Stmt
	TestFirst bool
	Cond      Expr
	Step      Expr // may be nil
	Body      *Block

	Header, Inside Effects // of Cond and Step, and of Body
}

// A Jump is a jump statement without a value.
type Jump uint8

// The jumps.
const (
	Continue Jump = iota
	Break
	Discard
)

// A Return leaves a function. Value may be nil.
type Return struct{ Value Expr }
