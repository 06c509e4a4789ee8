package check

import (
	"math"

	"glint/core/glsl/limits"
	"glint/core/glsl/operation"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// literal returns the constant for an int32, a uint32, a float32 or a bool.
func literal(value any) *tree.Constant {
	t, word := types.Bool, uint32(0)
	switch value := value.(type) {
	case int32:
		t, word = types.Int, uint32(value)
	case uint32:
		t, word = types.Uint, value
	case float32:
		t, word = types.Float, math.Float32bits(value)
	case bool:
		if value {
			word = 1
		}
	}
	return &tree.Constant{Of: of(t), Words: []uint32{word}}
}

func allConstant(list ...tree.Expr) bool {
	for _, x := range list {
		if _, ok := x.(*tree.Constant); !ok {
			return false
		}
	}
	return true
}

// apply returns an operation on some operands, or its value if they are constant.
func (c *checker) apply(at syntax.Node, f operation.Func, t *types.Type, args ...tree.Expr) tree.Expr {
	return c.fold(at, &tree.Apply{Of: of(t), Func: f, Args: args})
}

// fold evaluates an operation if its operands are constant (GLSL 1.20, 4.3.3).
func (c *checker) fold(at syntax.Node, x *tree.Apply) tree.Expr {
	if !allConstant(x.Args...) {
		c.effects.Weight += x.T.Components
		return x
	}
	args := make([]operation.Value, len(x.Args))
	for i, arg := range x.Args {
		c.foldedComponents += arg.Type().Components
		if c.foldedComponents+c.folder.Len() > limits.ConstantComponents {
			fail(at, "constant expressions exceed the limit of %d components", limits.ConstantComponents)
		}
		args[i] = operation.Constant(c.folder, arg.(*tree.Constant).Words)
	}
	out := &tree.Constant{Of: x.Of, Words: make([]uint32, x.T.Components)}
	for i, word := range x.Func(args...) {
		k, _ := word.Bits().Const()
		out.Words[i] = uint32(k)
	}
	return out
}

// A tableKey identifies a constant by where its words are.
type tableKey struct {
	first *uint32
	t     *types.Type
}

// table returns a constant that is about to be indexed as a global without a name, if it is so large that
// a load is cheaper than a choice among its elements. The linker stores those beside the uniforms.
func (c *checker) table(k *tree.Constant) tree.Expr {
	const mostChosen = 16
	if len(k.Words) <= mostChosen {
		return k
	}
	key := tableKey{&k.Words[0], k.T}
	if c.tables[key] == nil {
		c.tables[key] = &tree.Variable{Type: k.T, Qualifier: tree.Const, Value: k.Words, Initialized: true}
		c.shader.Globals = append(c.shader.Globals, c.tables[key])
	}
	c.effects.Use(c.tables[key], false)
	return &tree.Use{Of: k.Of, Variable: c.tables[key]}
}
