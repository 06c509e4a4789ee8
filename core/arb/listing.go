package arb

import (
	"math"

	"glint/core/fixed"
	"glint/core/program"
)

// A listing is a checked program: its instructions, and the layout of its storage.
type listing struct {
	target       Target
	instructions []instruction
	invariant    bool   // ARB_position_invariant
	fog          string // a key of fogOptions, or ""

	storage    []uint32
	isConstant []bool // for each word
	offsets    map[parameter]int
	state      []program.State
	samplers   []program.Sampler
}

// A file is a kind of register.
type file uint8

const (
	noFile file = iota
	temporaryFile
	addressFile
	attributeFile
	resultFile
	parameterFile // whose index is an offset in the storage
)

type register struct {
	file  file
	index int
}

type instruction struct {
	*operation
	saturate    bool
	destination register
	mask        [4]bool
	operands    []operand
	sampler     int
}

type operand struct {
	register
	relative *relative // or nil
	swizzle  [4]selector
	negate   [4]bool
}

// relative chooses an element of the array that starts at the operand's register.
type relative struct {
	address        register
	offset, length int
}

// A selector is the number of a component, or one of these.
type selector uint8

const (
	selectZero selector = 4 + iota
	selectOne
)

func (l *listing) addWord(value uint32, isConstant bool) {
	l.storage, l.isConstant = append(l.storage, value), append(l.isConstant, isConstant)
}

// store appends a parameter to the storage.
func (l *listing) store(v parameter) {
	l.offsets[v] = len(l.storage)
	for _, c := range v {
		if c.name != "" {
			l.addState(program.State{Name: c.name, Index: c.index, First: c.word, Words: 1, Offset: len(l.storage)})
		}
		l.addWord(math.Float32bits(c.constant), c.name == "")
	}
}

// addState adds a word of state, to the last run if it continues that.
func (l *listing) addState(s program.State) {
	if n := len(l.state); n > 0 {
		last := &l.state[n-1]
		if last.Name == s.Name && last.Index == s.Index && last.First+last.Words == s.First && last.Offset+last.Words == s.Offset {
			last.Words += s.Words
			return
		}
	}
	l.state = append(l.state, s)
}

// place returns a parameter's offset in the storage. Only what instructions read gets one.
func (l *listing) place(v parameter) int {
	if _, placed := l.offsets[v]; !placed {
		l.store(v)
	}
	return l.offsets[v]
}

// addSampler gives a sampler four words of storage, like a parameter, and returns its index.
func (l *listing) addSampler(s program.Sampler, unit int) int {
	s.View, s.Unit = len(l.storage), len(l.storage)+2
	for _, word := range [4]uint32{2: uint32(unit)} {
		l.addWord(word, false)
	}
	l.samplers = append(l.samplers, s)
	return len(l.samplers) - 1
}

// reads returns the attributes that a vertex program's instructions read.
func (l *listing) reads() (set fixed.AttribSet) {
	for _, in := range l.instructions {
		for _, o := range in.operands {
			if o.file == attributeFile {
				set |= fixed.Attrib(o.index).Canonical().Set()
			}
		}
	}
	return set
}

// program returns the listing in the form that the draw path takes.
func (l listing) program() *program.Program {
	p := &program.Program{Samplers: l.samplers}
	if l.target == Vertex {
		p.Vertex = l.vertexStage()
	} else {
		p.Fragment = l.fragmentStage()
	}
	p.Storage, p.State, l.offsets = l.storage, l.state, nil
	return p
}
