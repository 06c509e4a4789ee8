package lower

import "glint/core/glsl/tree"

// A summary is the effects of some code together with those of the functions that it calls.
type summary struct {
	writes   map[*tree.Variable]bool
	weight   int
	discards bool
	indexes  bool // it uses a variable that has a dynamic index
}

func (l *lowerer) summarize(e *tree.Effects) *summary {
	if s := l.summaries[e]; s != nil {
		return s
	}
	s := &summary{writes: map[*tree.Variable]bool{}, weight: min(e.Weight, tree.MaxWeight), discards: e.Discards}
	for v, writes := range e.Uses {
		s.indexes = s.indexes || v.Dynamic
		if writes {
			s.writes[l.Resolve(v)] = true
		}
	}
	for f, times := range e.Calls {
		if l.Definitions[f] == nil {
			continue
		}
		callee := l.summarize(&l.Definitions[f].Effects)
		l.spend(len(callee.writes) / wordsInStep)
		for v := range callee.writes {
			if l.Written[v] { // the callee's own variables are of no concern
				s.writes[v] = true
			}
		}
		s.weight = min(s.weight+times*callee.weight, tree.MaxWeight)
		s.discards = s.discards || callee.discards
		s.indexes = s.indexes || callee.indexes
	}
	l.summaries[e] = s
	return s
}
