package tree

// Effects sum up a piece of code, without the functions that it calls.
type Effects struct {
	Uses     map[*Variable]bool // true for those that it writes
	Callees  []*Function        // in order
	Calls    map[*Function]int  // how often it calls each
	Weight   int                // an estimate of the operations that it takes
	Returns  bool
	Discards bool

	Breaks, Continues bool // other than those that stay within a loop or a switch of its own
}

// Use notes that the code names a variable, and whether it writes it.
func (e *Effects) Use(v *Variable, writes bool) {
	if e.Uses == nil {
		e.Uses = map[*Variable]bool{}
	}
	e.Uses[v] = e.Uses[v] || writes
}

// Call notes that the code calls a function.
func (e *Effects) Call(f *Function, times int) {
	if e.Calls == nil {
		e.Calls = map[*Function]int{}
	}
	if e.Calls[f] == 0 {
		e.Callees = append(e.Callees, f)
	}
	e.Calls[f] = min(e.Calls[f]+times, MaxWeight)
}

// MaxWeight is where weights and counts stop growing, so that their products cannot overflow.
const MaxWeight = 1 << 15

// Include adds the effects of a loop's part that runs a number of times.
func (e *Effects) Include(part *Effects, times int) {
	for v, writes := range part.Uses {
		e.Use(v, writes)
	}
	for _, f := range part.Callees {
		e.Call(f, part.Calls[f]*times)
	}
	e.Weight += min(part.Weight, MaxWeight) * times
	e.Weight = min(e.Weight, MaxWeight)
	e.Returns, e.Discards = e.Returns || part.Returns, e.Discards || part.Discards
}
