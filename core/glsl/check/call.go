package check

import (
	"slices"
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/operation"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// call checks a call of a function, a constructor or the length method.
func (c *checker) call(x *syntax.Call) tree.Expr {
	args := make([]tree.Expr, len(x.Args))
	for i, arg := range x.Args {
		args[i] = c.value(arg)
	}
	switch callee := x.Callee.(type) {
	case *syntax.Name:
		return c.callNamed(x, *callee, args)
	case *syntax.Selector:
		return c.length(x, callee)
	case *syntax.Index:
		if name, ok := callee.X.(*syntax.Name); ok {
			c.needs(x, dialect.ArrayValues, "an array constructor")
			t := c.specifiedType(syntax.Type{At: name.At, Name: name.Text, Array: &syntax.Brackets{At: callee.At, Size: callee.Index}})
			return c.construct(x, t, args)
		}
	}
	fail(x, "only functions and constructors can be called")
	return nil
}

func (c *checker) length(x *syntax.Call, method *syntax.Selector) tree.Expr {
	c.needs(x, dialect.ArrayLength, "a method")
	isLength := method.Name == "length" && len(x.Args) == 0
	if block := c.instanceNamed(method.X); isLength && block != nil && block.Len > 0 {
		return literal(int32(block.Len))
	}
	array := c.value(method.X)
	if !isLength || array.Type().Kind != types.ArrayKind {
		fail(method, "the only method is length() of an array")
	}
	length := literal(int32(array.Type().Len))
	if root(array) != nil || allConstant(array) {
		return length
	}
	return &tree.Sequence{Of: length.Of, First: array, Second: length}
}

func (c *checker) callNamed(x *syntax.Call, name syntax.Name, args []tree.Expr) tree.Expr {
	if t := c.typeNamed(name); t != nil {
		return c.construct(x, t, args)
	}
	switch sym := c.lookup(name.Text, asFunction); {
	case sym == nil && name.Text == "ftransform" && len(args) == 0 && c.findBuiltin("gl_Vertex") != nil:
		return c.operator(x, "*", c.use(c.builtinVariable("gl_ModelViewProjectionMatrix")), c.use(c.builtinVariable("gl_Vertex")))
	case sym == nil && (name.Text == "EmitVertex" || name.Text == "EndPrimitive") && len(args) == 0 && c.shader.Stage == shader.GeometryStage:
		c.effects.Weight += emitWeight
		return &tree.Emit{Of: of(types.Void), EndsPrimitive: name.Text == "EndPrimitive"}
	case sym == nil:
		if ofInts := c.intFunction(x, name.Text, args); ofInts != nil {
			return ofInts
		}
		return c.callBuiltin(x, name.Text, args)
	case sym.functions != nil && c.dialect.Has(dialect.VisibleBuiltins) && c.isBuiltinFunction(name.Text, typesOf(args)):
		return c.callBuiltin(x, name.Text, args)
	case sym.functions != nil:
		return c.callFunction(x, name.Text, sym.functions, args)
	}
	fail(x, "`%s' is not a function", name.Text)
	return nil
}

func (c *checker) callFunction(x *syntax.Call, name string, overloads []*tree.Function, args []tree.Expr) tree.Expr {
	f := resolve(x, name, overloads, args, parameterTypes, func(f *tree.Function, i int) bool {
		switch p := f.Params[i]; p.Qualifier {
		case tree.InOut:
			return false
		case tree.Out:
			return c.converts(p.Type, args[i].Type())
		default:
			return c.converts(args[i].Type(), p.Type) || len(overloads) == 1 && c.readsAs(args[i], p.Type)
		}
	})
	for i, p := range f.Params {
		if p.Qualifier.CopiesOut() {
			c.write(x.Args[i], args[i])
		} else {
			args[i] = c.promote(x, c.whereNeeded(x, args[i], p.Type), p.Type)
		}
	}
	c.effects.Call(f, 1)
	return &tree.Call{Of: of(f.Result), Function: f, Args: args}
}

// The weights of a texture lookup, and of any other built-in function for each component.
const lookupWeight, builtinWeight = 64, 4

func (c *checker) callBuiltin(x *syntax.Call, name string, args []tree.Expr) tree.Expr {
	params := func(b *operation.Builtin) []*types.Type { return b.Params }
	b := resolve(x, name, operation.Builtins(name, c.dialect), args, params, func(b *operation.Builtin, i int) bool {
		return !b.IsOut(i) && c.converts(args[i].Type(), b.Params[i])
	})
	c.checkAvailable(x, name, b.Availability)
	for i, t := range b.Params {
		args[i] = c.promote(x, args[i], t)
	}
	if b.Lookup != nil {
		if i := b.Lookup.OffsetArgument(); i != 0 && !allConstant(args[i]) {
			fail(x.Args[i], "the offset of `%s' must be a constant expression", name)
		}
		c.effects.Weight += lookupWeight
		return &tree.Lookup{Of: of(b.Result), Form: b.Lookup, Args: args}
	}
	c.effects.Weight += builtinWeight * b.Result.Components
	if last := len(args) - 1; b.IsOut(last) {
		c.write(x.Args[last], args[last])
		return &tree.Apply{Of: of(b.Result), Func: b.Func, Args: args[:last], Out: args[last]}
	}
	if b.NotConstant || !c.dialect.Has(dialect.ConstantBuiltinCalls) {
		return &tree.Apply{Of: of(b.Result), Func: b.Func, Args: args}
	}
	return c.apply(x, b.Func, b.Result, args...)
}

func (c *checker) checkAvailable(at syntax.Node, name string, where operation.Availability) {
	c.nameNeeds(at, where.Exists, name)
	c.nameNeeds(at, where.Needs, name)
	if c.shader.Stage == shader.FragmentStage {
		c.nameNeeds(at, where.NeedsInFragment, name)
	} else if where.FragmentOnly {
		fail(at, "only a fragment shader can call `%s' with these arguments", name)
	}
}

// resolve picks the overload that matches the arguments exactly, or else the only one that does so with
// conversions (GLSL 1.20, 6.1).
func resolve[F any](at syntax.Node, name string, overloads []F, args []tree.Expr,
	params func(F) []*types.Type, converts func(f F, param int) bool) F {
	given := typesOf(args)
	var matches []F
	for _, f := range overloads {
		wanted := params(f)
		if slices.EqualFunc(wanted, given, (*types.Type).Equal) {
			return f
		}
		fits := len(wanted) == len(given)
		for i := 0; fits && i < len(wanted); i++ {
			fits = wanted[i].Equal(given[i]) || converts(f, i)
		}
		if fits {
			matches = append(matches, f)
		}
	}
	switch {
	case len(overloads) == 0:
		fail(at, "function `%s' is not declared", name)
	case len(matches) == 0:
		fail(at, "no overload of `%s' takes (%s)", name, describe(given))
	case len(matches) > 1:
		fail(at, "more than one overload of `%s' can take (%s)", name, describe(given))
	}
	return matches[0]
}

func typesOf(args []tree.Expr) []*types.Type {
	list := make([]*types.Type, len(args))
	for i, arg := range args {
		list[i] = arg.Type()
	}
	return list
}

func describe(list []*types.Type) string {
	names := make([]string, len(list))
	for i, t := range list {
		names[i] = t.String()
	}
	return strings.Join(names, ", ")
}
