package link

import (
	"slices"

	"glint/core/glsl/limits"
	"glint/core/glsl/source"
	"glint/core/glsl/tree"
	"glint/core/shader"
)

// newExecutable resolves the calls between the shaders of a stage, and finds what main can come to use.
func newExecutable(stage shader.Stage, shaders []*tree.Shader, shared map[*tree.Variable]*tree.Variable) *tree.Executable {
	e := &tree.Executable{Kind: stage, Shared: shared, Written: map[*tree.Variable]bool{}}
	defined := definitionsByName(shaders)
	if len(defined["main"]) == 0 {
		fail("the %v shader has no function main", stage)
	}
	e.Definitions = resolveDeclarations(shaders, defined)
	graph := callGraph{e, map[*tree.Function]int{}}
	for _, unit := range shaders {
		e.EntryPoints = append(e.EntryPoints, unit.Initializers)
		for _, f := range unit.Functions {
			graph.height(e.Definitions[f], 0)
		}
	}
	e.EntryPoints = append(e.EntryPoints, defined["main"][0])
	used := reachableVariables(e)
	for _, v := range shared {
		if v.Qualifier == tree.Uniform && v.Initialized { // Programs count on such a uniform being active.
			used[v] = false
		}
	}
	for _, unit := range shaders {
		for _, v := range unit.Globals {
			v = e.Resolve(v)
			if writes, isUsed := used[v]; isUsed {
				e.Globals = append(e.Globals, v)
				e.Written[v] = writes
				delete(used, v)
			}
		}
	}
	return e
}

func sameParameters(f *tree.Function) func(*tree.Function) bool {
	return func(g *tree.Function) bool {
		return slices.EqualFunc(f.Params, g.Params, func(p, q *tree.Variable) bool { return p.Type.Matches(q.Type) })
	}
}

func definitionsByName(shaders []*tree.Shader) map[string][]*tree.Function {
	defined := map[string][]*tree.Function{}
	for _, unit := range shaders {
		for _, f := range unit.Functions {
			if f.Body == nil {
				continue
			}
			if slices.ContainsFunc(defined[f.Name], sameParameters(f)) {
				source.Fail(f.Pos, "function `%s' is defined in more than one shader", f.Name)
			}
			defined[f.Name] = append(defined[f.Name], f)
		}
	}
	return defined
}

func resolveDeclarations(shaders []*tree.Shader, defined map[string][]*tree.Function) map[*tree.Function]*tree.Function {
	definitions := map[*tree.Function]*tree.Function{}
	for _, unit := range shaders {
		for _, f := range unit.Functions {
			i := slices.IndexFunc(defined[f.Name], sameParameters(f))
			if i < 0 {
				continue
			}
			g := defined[f.Name][i]
			if !f.Result.Matches(g.Result) || !f.HasQualifiersOf(g) {
				source.Fail(f.Pos, "function `%s' is defined with another return type or other parameter qualifiers", f.Name)
			}
			definitions[f] = g
		}
	}
	return definitions
}

// A callGraph rejects recursion, whether or not it could ever run (GLSL 1.20, 6.1.1).
type callGraph struct {
	*tree.Executable
	heights map[*tree.Function]int // 0 while the function's callees are being visited
}

// height returns the length of the longest chain of calls from a definition, which is depth calls down.
func (g callGraph) height(f *tree.Function, depth int) int {
	height, visited := g.heights[f]
	switch {
	case f == nil:
		return 0
	case visited && height == 0:
		source.Fail(f.Pos, "function `%s' is recursive", f.Name)
	case depth+height >= limits.Nesting:
		source.Fail(f.Pos, "calls exceed the nesting limit of %d", limits.Nesting)
	case visited:
		return height
	}
	g.heights[f] = 0
	for _, callee := range f.Callees {
		height = max(height, g.height(g.Definitions[callee], depth+1))
	}
	g.heights[f] = height + 1
	return height + 1
}

// reachableVariables returns the variables that the entry points and their callees name, with true for those
// that they write.
func reachableVariables(e *tree.Executable) map[*tree.Variable]bool {
	used, seen := map[*tree.Variable]bool{}, map[*tree.Function]bool{}
	for pending := slices.Clone(e.EntryPoints); len(pending) > 0; pending = pending[1:] {
		for v, writes := range pending[0].Uses {
			used[e.Resolve(v)] = used[e.Resolve(v)] || writes
		}
		for _, callee := range pending[0].Callees {
			if f := e.Definitions[callee]; f != nil && !seen[f] {
				seen[f] = true
				pending = append(pending, f)
			}
		}
	}
	return used
}
