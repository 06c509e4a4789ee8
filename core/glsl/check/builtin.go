package check

import (
	"sync"

	"glint/core/glsl/syntax"
	"glint/core/glsl/tree"
	"glint/core/glsl/types"
)

// A builtinIndex finds the rows of the tables of built-in variables by name.
type builtinIndex struct {
	variables  map[string][]*builtin // a name may mean something else in each stage
	structures map[string]*builtin   // a variable of each built-in structure, by the structure's name
}

var builtins = sync.OnceValue(func() builtinIndex {
	index := builtinIndex{map[string][]*builtin{}, map[string]*builtin{}}
	rows := builtinRows()
	for i := range rows {
		row := &rows[i]
		index.variables[row.name] = append(index.variables[row.name], row)
		if element, _ := row.t.Elements(); element.Kind == types.StructKind {
			index.structures[element.Name] = row
		}
	}
	return index
})

// sees reports whether the shader has a built-in variable.
func (c *checker) sees(row *builtin) bool {
	return row.stages.Has(c.shader.Stage) && c.dialect.Has(row.needs)
}

// findBuiltin returns the row of the built-in variable that a name means in the shader, or nil.
func (c *checker) findBuiltin(name string) *builtin {
	for _, row := range builtins().variables[name] {
		if c.sees(row) {
			return row
		}
	}
	return nil
}

// builtinStructure returns the built-in structure that has a name, or nil.
func (c *checker) builtinStructure(name string) *types.Type {
	row := builtins().structures[name]
	if row == nil || !c.sees(row) {
		return nil
	}
	element, _ := row.t.Elements()
	return element
}

// builtinVariable returns a built-in variable, or nil if there is none. Naming one first declares it.
func (c *checker) builtinVariable(name string) *tree.Variable {
	if v := c.builtins[name]; v != nil {
		return v
	}
	row := c.findBuiltin(name)
	if row == nil {
		return nil
	}
	v := &tree.Variable{Name: name, Type: row.t, Qualifier: row.qualifier, Builtin: &row.Builtin}
	if row.perVertex {
		v = c.builtinMember(row, tree.VaryingOut)
	}
	if v == nil {
		return nil
	}
	if row.qualifier == tree.Const {
		v.Value, v.Initialized = []uint32{uint32(row.value)}, true
	}
	v.InvariantAll = c.invariantAll
	c.builtins[name] = v
	c.shader.Globals = append(c.shader.Globals, v)
	return v
}

// checkBuiltinLength rejects a size or an index that is too large for a built-in array without a size.
func checkBuiltinLength(at syntax.Node, v *tree.Variable) {
	if b := v.Builtin; b != nil && b.MaxLen > 0 && max(v.Reach, v.Type.Len) > b.MaxLen {
		fail(at, "%s can have at most %s (%d) elements", v.Name, b.MaxLenName, b.MaxLen)
	}
}

// checkColorOutputs rejects a shader that writes more than one of gl_FragColor, gl_FragData and outputs of its
// own (GLSL 1.30, 7.2).
func (c *checker) checkColorOutputs(at syntax.Node, written *tree.Variable) {
	if !written.Is(tree.FragColor) && !written.Is(tree.FragData) && written.Qualifier != tree.FragmentOutput {
		return
	}
	switch before := c.colorOutput; {
	case before == nil || before.Builtin == written.Builtin || written.Builtin != nil && before.Is(written.Builtin.Role):
		c.colorOutput = written
	case before.Builtin != nil && written.Builtin != nil:
		fail(at, "a shader cannot write both gl_FragColor and gl_FragData")
	default:
		fail(at, "a shader cannot write both `%s' and `%s'", before.Name, written.Name)
	}
}
