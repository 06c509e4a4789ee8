package ir

// An instSet finds the latest copy of an instruction. A map would take a third of the time to build a kernel.
type instSet struct{ slots []Ref }

// find returns the slot for an instruction, which holds zero if it is new. The slots name members of insts.
func (s *instSet) find(in Inst, insts []Inst) *Ref {
	if 2*len(insts) > len(s.slots) {
		old := s.slots
		s.slots = make([]Ref, 4*len(old))
		for _, ref := range old {
			if ref != 0 {
				*s.find(insts[ref], insts) = ref
			}
		}
	}
	const golden = 0x9e3779b1
	hash := (uint32(in.Op) | uint32(in.Size)<<8 | uint32(in.Stride)<<16) * golden
	for _, x := range [...]int32{int32(in.A), int32(in.B), int32(in.C), in.Imm} {
		hash = (hash ^ hash>>15 ^ uint32(x)) * golden
	}
	for i := hash ^ hash>>15; ; i++ {
		if slot := &s.slots[i&uint32(len(s.slots)-1)]; *slot == 0 || insts[*slot] == in {
			return slot
		}
	}
}
