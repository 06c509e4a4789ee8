package check

import (
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
	"glint/core/shader"
)

// statement checks a statement, which may come to any number of them.
func (c *checker) statement(s syntax.Stmt) []tree.Stmt {
	var out tree.Stmt
	switch s := s.(type) {
	case *syntax.Declaration:
		return c.declaration(s)
	case *syntax.InterfaceBlock:
		c.interfaceBlock(s)
		return nil
	case *syntax.DefaultLayout:
		c.defaultLayout(s)
		return nil
	case *syntax.Invariant:
		c.invariant(s)
		return nil
	case *syntax.DefaultPrecision:
		c.defaultPrecision(s)
		return nil
	case *syntax.Function:
		c.functionDeclaration(s)
		return nil
	case *syntax.Block:
		out = c.scoped(s)
	case *syntax.If:
		out = c.ifStatement(s)
	case *syntax.Switch:
		out = c.switchStatement(s)
	case *syntax.Loop:
		out = c.loop(s)
	case *syntax.Jump:
		c.tolerate(func() { out = c.jump(s) })
	default:
		c.tolerate(func() { out = c.expression(s) })
	}
	return []tree.Stmt{out}
}

// tolerate runs a check that declares nothing, so that an error in it causes no others.
func (c *checker) tolerate(check func()) {
	if !c.log.Full() {
		c.log.Try(check)
	}
}

// record runs a check, and notes the effects of its code apart from those of the code around it.
func (c *checker) record(effects *tree.Effects, check func()) {
	outer := c.effects
	c.effects = effects
	check()
	c.effects = outer
}

// scoped checks a statement in a scope of its own.
func (c *checker) scoped(s syntax.Stmt) *tree.Block {
	defer c.scopes.open()()
	return c.unscoped(s)
}

// unscoped checks a statement, or those within its braces, in the present scope.
func (c *checker) unscoped(s syntax.Stmt) *tree.Block {
	list := []syntax.Stmt{s}
	if block, ok := s.(*syntax.Block); ok {
		list = block.List
	}
	out := &tree.Block{}
	for _, s := range list {
		out.List = append(out.List, c.statement(s)...)
	}
	return out
}

func (c *checker) condition(x syntax.Expr) tree.Expr { return checkBool(x, c.value(x), "a condition") }

func checkBool(at syntax.Node, x tree.Expr, what string) tree.Expr {
	if x.Type() != types.Bool {
		fail(at, "%s must have type bool, not %v", what, x.Type())
	}
	return x
}

func (c *checker) ifStatement(s *syntax.If) *tree.If {
	out := &tree.If{Arms: make([]tree.Arm, len(s.Arms))}
	for i, arm := range s.Arms {
		c.tolerate(func() { out.Arms[i].Cond = c.condition(arm.Cond) })
		out.Arms[i].Then = c.scoped(arm.Then)
	}
	if s.Else == nil {
		return out
	}
	out.Else = c.scoped(s.Else)
	if list := out.Else.List; len(list) == 1 {
		if rest, isIf := list[0].(*tree.If); isIf { // "else { if … }" goes on with the chain too
			out.Arms, out.Else = append(out.Arms, rest.Arms...), rest.Else
		}
	}
	return out
}

// typicalIterations is how often a loop counts towards the weight of the code around it.
const typicalIterations = 4

// loop checks an iteration statement (GLSL 1.20, 6.3).
func (c *checker) loop(s *syntax.Loop) *tree.Loop {
	defer c.scopes.open()()
	out := &tree.Loop{TestFirst: s.Keyword != "do", Cond: literal(true)}
	if s.Init != nil {
		out.Init = c.statement(s.Init)
	}
	c.record(&out.Header, func() { c.loopHeader(s, out) })
	c.loops++
	c.record(&out.Inside, func() {
		if out.TestFirst {
			out.Body = c.unscoped(s.Body)
		} else {
			out.Body = c.scoped(s.Body)
		}
	})
	c.loops--
	c.effects.Include(&out.Header, typicalIterations)
	c.effects.Include(&out.Inside, typicalIterations)
	return out
}

func (c *checker) loopHeader(s *syntax.Loop, out *tree.Loop) {
	if d, declares := s.Cond.(*syntax.Declaration); declares {
		declare := c.declaration(d)[0].(*tree.Declare)
		v := declare.Variable
		c.effects.Use(v, true)
		out.Init = append(out.Init, &tree.Declare{Variable: v})
		out.Cond = checkBool(d, assignTo(v, declare.Init), "a condition")
	} else if s.Cond != nil {
		c.tolerate(func() { out.Cond = c.condition(s.Cond) })
	}
	if s.Step != nil {
		c.tolerate(func() { out.Step = c.expression(s.Step) })
	}
}

// jump checks a jump statement (GLSL 1.20, 6.4).
func (c *checker) jump(s *syntax.Jump) tree.Stmt {
	switch {
	case s.Keyword == "return":
		return c.returnStatement(s)
	case s.Keyword == "discard":
		if c.shader.Stage != shader.FragmentStage {
			fail(s, "only a fragment shader can discard")
		}
		c.effects.Discards = true
		return tree.Discard
	case c.loops == 0 && (s.Keyword == "continue" || c.switches == 0):
		fail(s, "`%s' must be within a loop", s.Keyword)
	case s.Keyword == "break":
		c.effects.Breaks = true
		return tree.Break
	}
	c.effects.Continues = true
	return tree.Continue
}

func (c *checker) returnStatement(s *syntax.Jump) *tree.Return {
	c.effects.Returns = true
	out, returned := &tree.Return{}, types.Void
	if s.Value != nil {
		out.Value = c.whereNeeded(s, c.value(s.Value), c.function.Result)
		returned = out.Value.Type()
	}
	if f := c.function; !returned.Equal(f.Result) {
		fail(s, "function `%s' must return %v, not %v", f.Name, f.Result, returned)
	}
	return out
}
