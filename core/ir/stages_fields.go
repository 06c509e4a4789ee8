package ir

import "slices"

// A value that one stage computes and a later one uses is saved in a field of the item. So is a variable
// that crosses the edge of a staged branch or loop.

// isRepeatableRead reports whether an instruction only reads the queue, a table or a staged variable in a
// way that any later stage can repeat.
func (s *splitter) isRepeatableRead(at Ref) bool {
	in := s.insts[at]
	return in.Op == OpRestore || in.Op == OpCell && s.insts[in.A].Op == OpRestore || in.Op == OpGet && s.stillCurrent[at]
}

// needsSaving reports whether an instruction makes a value that a later stage could not get otherwise.
func (s *splitter) needsSaving(at Ref) bool {
	return s.lastUse[at] != 0 && !s.isRepeatableRead(at) && !s.staged[at]
}

// save writes a value of the copy to the field that an original value or variable has.
func (w *drainWriter) save(original, x Ref) {
	class := w.insts[original].Class()
	w.emit(Inst{Op: OpSave, A: w.renamed[w.drain], C: x, Size: uint8(class), Imm: w.fields[original]})
}

// restore reads the field that an original value or variable has.
func (w *drainWriter) restore(original Ref) Ref {
	class := w.insts[original].Class()
	return w.emit(Inst{Op: OpRestore, A: w.renamed[w.drain], Size: uint8(class), Imm: w.fields[original]})
}

// fetch makes the result of an earlier statement available in the current stage.
func (w *drainWriter) fetch(r Ref) {
	switch {
	case r <= w.drain || w.renamed[r] != 0 || w.staged[r]:
		return
	case w.isRepeatableRead(r):
		w.fetch(w.insts[r].A)
		w.copyInStage(r)
	default:
		w.renamed[r] = w.restore(r)
	}
	w.available = append(w.available, r)
}

// copyStatement fetches a statement's operands, copies it, and saves those of its results that are used
// after the stage's end.
func (w *drainWriter) copyStatement(st statement, stageEnd Ref) {
	if st.to == st.from+1 && w.isRepeatableRead(st.from) {
		return // fetch copies it where it is needed
	}
	for _, in := range w.insts[st.from:st.to] {
		if w.hasSavedOffsets(in) {
			in.B = 0 // the gather reads them from their field
		}
		for _, r := range in.Operands() {
			if r < st.from {
				w.fetch(r)
			}
		}
	}
	for at := st.from; at < st.to; at++ {
		w.copyInStage(at)
	}
	for at := st.from; at < st.to; at++ {
		w.available = append(w.available, at)
		if w.lastUse[at] >= stageEnd && w.needsSaving(at) {
			w.assignField(at)
			w.save(at, w.renamed[at])
		}
	}
}

// copyInStage copies an instruction, and makes it use a field if its variable or its offsets are in one.
func (w *drainWriter) copyInStage(at Ref) {
	switch in := w.insts[at]; {
	case in.Op == OpVar && w.staged[at]:
		w.assignField(at)
	case in.Op == OpSet && w.staged[in.A]:
		w.save(in.A, w.renamed[in.B])
	case in.Op == OpGet && w.staged[in.A]:
		w.renamed[at] = w.restore(in.A)
	case w.hasSavedOffsets(in):
		offsets := w.add(w.renamed[w.drain], w.emit(Inst{Op: OpScalarConst, Imm: w.fields[in.B]}))
		w.renamed[at] = w.emit(Inst{Op: in.Op, A: w.renamed[in.A], B: offsets, Size: OffsetsInMemory, Stride: in.Stride, Imm: in.Imm})
	default:
		w.copy(at)
	}
}

// hasSavedOffsets reports whether an instruction is a gather whose offsets an earlier stage computed.
func (w *drainWriter) hasSavedOffsets(in Inst) bool {
	if !in.Op.gathers() {
		return false
	}
	_, saved := w.fields[in.B]
	return saved && in.B < w.stageStart
}

// assignField gives a value or variable a field until its last use.
func (w *drainWriter) assignField(r Ref) {
	w.fields[r] = w.newField()
	w.saved = append(w.saved, r)
}

// newField returns the offset of a field that is not in use.
func (w *drainWriter) newField() (offset int32) {
	if n := len(w.freeFields); n > 0 {
		offset, w.freeFields = w.freeFields[n-1], w.freeFields[:n-1]
		return offset
	}
	offset = int32(w.out.Locals)
	w.out.Locals += int(w.fieldSize)
	return offset
}

// endStage forgets the values that the stage had, and frees the fields that no later stage reads.
func (w *drainWriter) endStage(stageEnd Ref) {
	for _, r := range w.available {
		w.renamed[r] = 0
	}
	w.available = w.available[:0]
	w.saved = slices.DeleteFunc(w.saved, func(r Ref) bool {
		dead := w.lastUse[r] < stageEnd
		if dead {
			w.freeFields = append(w.freeFields, w.fields[r])
		}
		return dead
	})
}
