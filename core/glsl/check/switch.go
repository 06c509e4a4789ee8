package check

import (
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
)

// switchStatement follows GLSL 1.30, 6.2.
func (c *checker) switchStatement(s *syntax.Switch) *tree.Switch {
	out := &tree.Switch{Selector: c.value(s.Selector)}
	if t := out.Selector.Type(); !isIntegerScalar(t) {
		fail(s.Selector, "a switch must be on type int or uint, not %v", t)
	}
	defer c.scopes.open()()
	var inside tree.Effects
	c.switches++
	c.record(&inside, func() { c.cases(s.Cases, out) })
	c.switches--
	c.effects.Include(&inside, 1)
	c.effects.Continues = c.effects.Continues || inside.Continues
	out.Escapes = inside.Continues || inside.Returns
	return out
}

// cases checks the body of a switch. Labels with no statement between them become one case.
func (c *checker) cases(list []syntax.Case, out *tree.Switch) {
	taken, hasDefault := map[int32]bool{}, false
	var next tree.Case
	for _, s := range list {
		switch {
		case s.Label != nil:
			label := c.label(s.Label, out.Selector)
			if taken[label] {
				fail(s.Label, "the switch already has a label with this value")
			}
			taken[label] = true
			next.Labels = append(next.Labels, label)
			c.effects.Weight++
		case hasDefault:
			fail(s, "the switch already has a default")
		default:
			hasDefault, next.Default = true, true
		}
		if len(s.List) > 0 {
			next.List = c.unscoped(&syntax.Block{List: s.List}).List
			out.Cases = append(out.Cases, next)
			next = tree.Case{}
		}
	}
}

func (c *checker) label(x syntax.Expr, selector tree.Expr) int32 {
	k, isConstant := c.value(x).(*tree.Constant)
	if !isConstant || k.T != selector.Type() {
		fail(x, "a label of this switch must be a constant expression of type %v", selector.Type())
	}
	return int32(k.Words[0])
}
