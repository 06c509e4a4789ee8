package ir

import "slices"

// A splitter copies a program, and turns each drain into a loop for each of its stages.
type splitter struct {
	core      *CoreModel
	insts     []Inst
	out       *Program
	renamed   []Ref
	lastUse   []Ref
	lastStore map[Ref]Ref  // through each address
	staged    map[Ref]bool // the starts and ends of constructs with stages of their own, and the variables that cross them
	unchanged map[Ref]bool // the readings of those variables that they still hold at the last use
}

func splitDrains(p *Program, core *CoreModel) *Program {
	s := splitter{
		core: core, insts: p.Insts, out: &Program{Name: p.Name, Insts: make([]Inst, 1, len(p.Insts)*3/2), Locals: p.Locals},
		renamed: make([]Ref, len(p.Insts)), lastUse: make([]Ref, len(p.Insts)), lastStore: map[Ref]Ref{},
		staged: map[Ref]bool{}, unchanged: map[Ref]bool{},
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

func (s *splitter) copy(at Ref) {
	in := s.insts[at]
	in.A, in.B, in.C = s.renamed[in.A], s.renamed[in.B], s.renamed[in.C]
	s.renamed[at] = s.emit(in)
}

// split writes a drain's stages, and returns the position of its end.
func (s *splitter) split(drain Ref) Ref {
	f := &fieldSet{s: s, drain: drain, offsets: map[Ref]int32{}}
	f.writeBody(s.divide(drain), selection{last: s.renamed[s.insts[drain].B]})
	return drain + Ref(slices.IndexFunc(s.insts[drain:], func(in Inst) bool { return in.Op == opEndDrain }))
}

// writeStages writes the loops that do some statements for some items. If the last statement is a staged
// one that chooses among them, those that it chooses go into another selection.
func (f *fieldSet) writeStages(list []statement, among selection, chosen *choice) {
	s, head := f.s, f.s.insts[f.drain]
	stages := s.plan(list)
	for i, stage := range stages {
		final, chooses := stage[len(stage)-1], chosen != nil && i == len(stages)-1
		if f.stage = stage[0].from; chooses {
			stage = stage[:len(stage)-1]
			s.emit(Inst{Op: OpSet, A: chosen.end, B: s.renamed[head.A]})
		}
		cursor := s.emit(Inst{Op: OpVar, Size: uint8(ScalarClass)})
		s.emit(Inst{Op: OpSet, A: cursor, B: s.renamed[head.A]})
		s.emit(Inst{Op: OpLoop, Imm: Hot})
		place := s.emit(Inst{Op: OpGet, A: cursor, Size: uint8(ScalarClass)})
		if s.renamed[f.drain] = place; among.some {
			s.renamed[f.drain] = s.emit(Inst{Op: OpRestore, A: place, Size: uint8(ScalarClass), Imm: among.field})
		}
		for _, st := range stage {
			f.copyStatement(st, final.to)
		}
		if chooses {
			f.choose(*chosen, s.insts[final.from])
		}
		s.emit(Inst{Op: OpSet, A: cursor, B: s.emit(Inst{Op: OpScalarAdd, A: place, B: s.renamed[head.C]})})
		next := s.emit(Inst{Op: OpGet, A: cursor, Size: uint8(ScalarClass)})
		s.emit(Inst{Op: OpBreakIf, A: next, B: among.last, Imm: int32(GreaterEqual)})
		s.emit(Inst{Op: OpEndLoop})
		f.endStage(final.to)
	}
}

// A fieldSet is the fields of a queue that carry values from one stage to a later one.
type fieldSet struct {
	s       *splitter
	drain   Ref
	stage   Ref // where the one in hand starts
	offsets map[Ref]int32
	held    []Ref // the values that have a field
	free    []int32
	fetched []Ref // the values that this stage has
}

// fetch makes a value of an earlier statement available in this stage.
func (f *fieldSet) fetch(r Ref) {
	s := f.s
	switch {
	case r <= f.drain || s.renamed[r] != 0 || s.staged[r]:
		return
	case s.isReread(r):
		f.fetch(s.insts[r].A)
		f.copy(r)
	default:
		s.renamed[r] = s.emit(Inst{Op: OpRestore, A: s.renamed[f.drain], Size: uint8(s.insts[r].Class()), Imm: f.offsets[r]})
	}
	f.fetched = append(f.fetched, r)
}

// copyStatement copies a statement, after fetching what it needs. It saves what is needed after the
// stage's end.
func (f *fieldSet) copyStatement(st statement, end Ref) {
	s, item := f.s, f.s.renamed[f.drain]
	if st.to == st.from+1 && s.isReread(st.from) { // left until it is needed
		return
	}
	for _, in := range s.insts[st.from:st.to] {
		if f.hasStoredOffsets(in) {
			in.B = 0
		}
		for _, r := range in.Operands() {
			if r < st.from {
				f.fetch(r)
			}
		}
	}
	for at := st.from; at < st.to; at++ {
		f.copy(at)
	}
	for at := st.from; at < st.to; at++ {
		if f.fetched = append(f.fetched, at); s.lastUse[at] >= end && s.needsSaving(at) {
			f.offsets[at], f.held = f.allocate(), append(f.held, at)
			s.emit(Inst{Op: OpSave, A: item, C: s.renamed[at], Size: uint8(s.insts[at].Class()), Imm: f.offsets[at]})
		}
	}
}

// copy copies an instruction, but keeps a variable that crosses a staged construct in a field.
func (f *fieldSet) copy(at Ref) {
	s, in, item := f.s, f.s.insts[at], f.s.renamed[f.drain]
	switch {
	case in.Op == OpVar && s.staged[at]:
		f.offsets[at], f.held = f.allocate(), append(f.held, at)
	case in.Op == OpSet && s.staged[in.A]:
		s.emit(Inst{Op: OpSave, A: item, C: s.renamed[in.B], Size: s.insts[in.A].Size, Imm: f.offsets[in.A]})
	case in.Op == OpGet && s.staged[in.A]:
		s.renamed[at] = s.emit(Inst{Op: OpRestore, A: item, Size: in.Size, Imm: f.offsets[in.A]})
	case f.hasStoredOffsets(in):
		field := s.emit(Inst{Op: OpScalarAdd, A: item, B: s.emit(Inst{Op: OpScalarConst, Imm: f.offsets[in.B]})})
		s.renamed[at] = s.emit(Inst{Op: in.Op, A: s.renamed[in.A], B: field, Size: Stored, Imm: in.Imm})
	default:
		s.copy(at)
	}
}

// hasStoredOffsets reports whether an instruction is a gather whose offsets an earlier stage made.
func (f *fieldSet) hasStoredOffsets(in Inst) bool {
	_, stored := f.offsets[in.B]
	return in.Op.gathers() && stored && in.B < f.stage
}

func (f *fieldSet) allocate() (offset int32) {
	if n := len(f.free); n > 0 {
		offset, f.free = f.free[n-1], f.free[:n-1]
		return offset
	}
	head := f.s.insts[f.drain]
	f.s.out.Locals += int(head.Imm)
	return int32(f.s.out.Locals) - head.Imm
}

// endStage forgets the values in registers, and frees the fields that no later stage reads.
func (f *fieldSet) endStage(end Ref) {
	for _, r := range f.fetched {
		f.s.renamed[r] = 0
	}
	f.fetched = f.fetched[:0]
	f.held = slices.DeleteFunc(f.held, func(r Ref) bool {
		if f.s.lastUse[r] < end {
			f.free = append(f.free, f.offsets[r])
		}
		return f.s.lastUse[r] < end
	})
}
