package check

import (
	"fmt"
	"slices"
	"strings"

	"glint/core/glsl/dialect"
	"glint/core/glsl/limits"
	"glint/core/glsl/operation"
	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// functionDeclaration checks a prototype or a definition (GLSL 1.20, 6.1).
func (c *checker) functionDeclaration(s *syntax.Function) {
	if c.function != nil && (s.Body != nil || !c.dialect.Has(dialect.LocalPrototypes)) {
		fail(s, "function `%s' cannot be declared within another", s.Text)
	}
	declared := &tree.Function{Name: s.Text, Pos: s.Position(), Result: c.resultType(s.Result)}
	declared.Precision = c.precision(s.Result, declared.Result)
	for _, p := range s.Params {
		declared.Params = append(declared.Params, c.parameter(p))
	}
	if s.Text == "main" && (declared.Result != types.Void || len(s.Params) > 0) {
		fail(s, "main must be declared as `void main()'")
	}
	f := c.overload(s.Name, declared)
	if c.dialect.Has(dialect.SingleDeclarations) && (s.Body == nil && f != declared && f.Body == nil || c.isBuiltinFunction(s.Text, parameterTypes(declared))) {
		fail(s, "function `%s' is already declared", s.Text)
	}
	if c.dialect.Has(dialect.FinalBuiltins) && len(operation.Builtins(s.Text, c.dialect)) > 0 {
		fail(s, "`%s' is a built-in function, which cannot be declared or overloaded", s.Text)
	}
	if s.Body == nil {
		return
	}
	if f.Body != nil {
		fail(s, "function `%s' is already defined", s.Text)
	}
	f.Pos, f.Params = declared.Pos, declared.Params
	c.define(s, f)
}

func (c *checker) isBuiltinFunction(name string, params []*types.Type) bool {
	return slices.ContainsFunc(operation.Builtins(name, c.dialect), func(b *operation.Builtin) bool { return slices.Equal(b.Params, params) })
}

func (c *checker) resultType(spec syntax.Type) *types.Type {
	t := checkSizeOf(spec, c.specifiedType(spec))
	if t.IsUnsized() || t.HasSampler || t.HasArray && !c.dialect.Has(dialect.ArrayResults) {
		fail(spec, "a function cannot return type %v", t)
	}
	return t
}

var parameterQualifiers = map[string]tree.Qualifier{"": tree.In, "in": tree.In, "out": tree.Out, "inout": tree.InOut}

func (c *checker) parameter(p *syntax.Declaration) *tree.Variable {
	d := p.Names[0]
	v := &tree.Variable{Name: d.Text, Type: c.withBrackets(c.specifiedType(p.Type), d.Array), Qualifier: parameterQualifiers[p.Direction]}
	checkComplete(d.Name, checkSizeOf(d, v.Type), "parameter")
	v.Precision = c.precision(p.Type, v.Type)
	switch out := v.Qualifier.CopiesOut(); {
	case out && p.Storage != "":
		fail(p, "a const parameter cannot be %s", p.Direction)
	case out && v.Type.HasSampler:
		fail(p, "a parameter that holds a sampler cannot be %s", p.Direction)
	case out && v.Type.Kind == types.ArrayKind:
		c.needs(p, dialect.ArrayOutParameters, "an array as an "+p.Direction+" parameter")
	case p.Storage != "":
		v.Qualifier = tree.ConstIn
	}
	return v
}

// overload makes a declaration visible, and returns the shader's first with the same signature.
func (c *checker) overload(name syntax.Name, declared *tree.Function) *tree.Function {
	sym, key := c.claim(name, asFunction), signature(name.Text, parameterTypes(declared))
	f := c.overloads[key]
	switch {
	case f == nil:
		f = declared
		c.overloads[key] = f
		c.shader.Functions = append(c.shader.Functions, f)
	case !f.Result.Equal(declared.Result):
		fail(name, "function `%s' is already declared to return %v", f.Name, f.Result)
	case !f.HasQualifiersOf(declared):
		fail(name, "function `%s' is already declared with other parameter qualifiers or precisions", f.Name)
	}
	if !slices.Contains(sym.functions, f) {
		sym.functions = append(sym.functions, f)
	}
	if len(sym.functions) > limits.Overloads {
		fail(name, "function `%s' exceeds the limit of %d overloads", f.Name, limits.Overloads)
	}
	return f
}

// signature returns a key that two declarations share if they declare the same overload.
func signature(name string, params []*types.Type) string {
	var key strings.Builder
	for _, t := range params {
		element, _ := t.Elements()
		fmt.Fprintf(&key, "%p %d,", element, t.Len)
	}
	return key.String() + name
}

func parameterTypes(f *tree.Function) []*types.Type {
	list := make([]*types.Type, len(f.Params))
	for i, p := range f.Params {
		list[i] = p.Type
	}
	return list
}

func (c *checker) define(s *syntax.Function, f *tree.Function) {
	defer c.scopes.open()()
	for i, p := range f.Params {
		if name := s.Params[i].Names[0].Name; p.Name != "" {
			c.claim(name, asVariable).variable = p
		} else {
			c.needs(name, dialect.UnnamedParameters, "a definition with an unnamed parameter")
		}
	}
	if c.dialect.Has(dialect.FunctionBodyScope) {
		defer c.scopes.open()()
	}
	c.function = f
	c.record(&f.Effects, func() { f.Body = c.unscoped(s.Body) })
	for _, v := range c.unsized {
		v.SizeByUse()
	}
	c.function, c.unsized = nil, nil
	if f.Result != types.Void && !f.Returns {
		fail(s, "function `%s' must return a value of type %v", f.Name, f.Result)
	}
}
