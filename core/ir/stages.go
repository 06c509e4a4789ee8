package ir

import "slices"

// The files stages*.go apply loop fission to the body of a Queue.Drain. They cut it into stages, and write
// one loop over the queue's items for each:
//
//	for each item { a = f(item); b = g(a); store(b) }
//
// becomes
//
//	for each item { item.field = f(item) }
//	for each item { b = g(item.field); store(b) }
//
// This file writes those loops. stages_plan.go chooses where to cut, stages_fields.go carries values from
// one stage to another, and stages_control.go deals with branches and loops that have stages of their own.

// A splitter copies a program, and turns each drain into a loop for each of its stages.
// All its tables are indexed by positions in the original.
type splitter struct {
	core      *CoreModel
	insts     []Inst // the original
	out       *Program
	renamed   []Ref       // each value's copy in out, or zero if the current stage does not have it
	lastUse   []Ref       // of each value, or zero if it has none
	lastStore map[Ref]Ref // the last store through each address

	// staged marks the first and last instructions of each branch or loop that has stages of its own, the
	// break of such a loop, and the variables that carry values into, out of or around them.
	staged map[Ref]bool

	// stillCurrent marks each OpGet of a staged variable whose result is dead before the next assignment. A
	// later stage can read the variable again, so the result needs no field.
	stillCurrent map[Ref]bool
}

func splitDrains(p *Program, core *CoreModel) *Program {
	s := splitter{
		core:         core,
		insts:        p.Insts,
		out:          &Program{Name: p.Name, Insts: make([]Inst, 1, len(p.Insts)*3/2), Locals: p.Locals},
		renamed:      make([]Ref, len(p.Insts)),
		lastUse:      make([]Ref, len(p.Insts)),
		lastStore:    map[Ref]Ref{},
		staged:       map[Ref]bool{},
		stillCurrent: map[Ref]bool{},
	}
	for i, in := range p.Insts {
		s.lastUse[in.A], s.lastUse[in.B], s.lastUse[in.C] = Ref(i), Ref(i), Ref(i)
		if in.Op == OpStore || in.Op == OpStoreFour {
			s.lastStore[in.A] = Ref(i)
		}
	}
	for at := Ref(1); int(at) < len(p.Insts); at++ {
		if p.Insts[at].Op == opDrain {
			at = s.split(at)
		} else {
			s.copy(at)
		}
	}
	return s.out
}

func (s *splitter) emit(in Inst) Ref {
	s.out.Insts = append(s.out.Insts, in)
	return Ref(len(s.out.Insts) - 1)
}

func (s *splitter) newScalarVar() Ref { return s.emit(Inst{Op: OpVar, Size: uint8(ScalarClass)}) }
func (s *splitter) getScalar(v Ref) Ref {
	return s.emit(Inst{Op: OpGet, A: v, Size: uint8(ScalarClass)})
}
func (s *splitter) set(v, x Ref)     { s.emit(Inst{Op: OpSet, A: v, B: x}) }
func (s *splitter) add(x, y Ref) Ref { return s.emit(Inst{Op: OpScalarAdd, A: x, B: y}) }

// copy copies an instruction whose operands have been copied.
func (s *splitter) copy(at Ref) {
	in := s.insts[at]
	in.A, in.B, in.C = s.renamed[in.A], s.renamed[in.B], s.renamed[in.C]
	s.renamed[at] = s.emit(in)
}

// A drainWriter writes the stages of one drain. An item is known by its address, from which each of its
// fields lies at a constant offset.
type drainWriter struct {
	*splitter
	drain      Ref // the opDrain, whose result is the current item
	firstItem  Ref // in the copy
	itemStep   Ref // in the copy: the distance from one item to the next
	stageStart Ref // the first instruction of the current stage

	fieldSize  int32
	fields     map[Ref]int32 // the offset of the field that each value was saved in
	saved      []Ref         // the values whose fields are still needed
	freeFields []int32
	available  []Ref // the values that the current stage has computed or fetched
}

// split writes a drain's stages, and returns the position of its opEndDrain.
func (s *splitter) split(drain Ref) Ref {
	head := s.insts[drain]
	w := &drainWriter{
		splitter: s, drain: drain, firstItem: s.renamed[head.A], itemStep: s.renamed[head.C],
		fieldSize: head.Imm, fields: map[Ref]int32{},
	}
	w.writeBody(s.divide(drain), itemSet{end: s.renamed[head.B]})
	return drain + Ref(slices.IndexFunc(s.insts[drain:], func(in Inst) bool { return in.Op == opEndDrain }))
}

// writeStages writes the loops that run some statements for a set of items. If survivors is not nil, the
// last statement is the test of a staged branch or loop, and the items that pass it are listed there.
func (w *drainWriter) writeStages(list []statement, items itemSet, survivors *itemList) {
	stages := w.plan(list)
	last := len(stages) - 1
	for _, stage := range stages[:last] {
		w.writeStage(stage, items, nil)
	}
	w.writeStage(stages[last], items, survivors)
}

// writeStage is writeStages for the statements of one stage. The set of items must not be empty.
func (w *drainWriter) writeStage(stage []statement, items itemSet, survivors *itemList) {
	w.stageStart = stage[0].from
	final := stage[len(stage)-1]
	if survivors != nil {
		stage = stage[:len(stage)-1]
		w.set(survivors.end, w.firstItem)
	}
	cursor := w.newScalarVar()
	w.set(cursor, w.firstItem)
	w.emit(Inst{Op: OpLoop, Imm: Hot})
	position := w.getScalar(cursor)
	if items.listed {
		w.renamed[w.drain] = w.emit(Inst{Op: OpRestore, A: position, Size: uint8(ScalarClass), Imm: items.field})
	} else {
		w.renamed[w.drain] = position
	}
	for _, st := range stage {
		w.copyStatement(st, final.to)
	}
	if survivors != nil {
		w.appendIfActive(*survivors, w.insts[final.from])
	}
	w.set(cursor, w.add(position, w.itemStep))
	w.emit(Inst{Op: OpBreakIf, A: w.getScalar(cursor), B: items.end, Imm: int32(GreaterEqual)})
	w.emit(Inst{Op: OpEndLoop})
	w.endStage(final.to)
}
