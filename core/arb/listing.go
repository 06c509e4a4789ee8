package arb

import (
	"math"

	"glint/core/fixed"
	"glint/core/program"
	"glint/core/program/state"
	"glint/core/shader"
)

// A listing is a checked program: its instructions, and the layout of its default uniform block.
type listing struct {
	target       shader.Stage
	instructions []instruction
	invariant    bool   // ARB_position_invariant
	fog          string // a key of fogOptions, or ""
	convention   program.CoordConvention

	block      []uint32
	isConstant []bool // for each word
	offsets    map[parameter]int
	state      []state.Copy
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
	parameterFile // whose index is an offset in the default uniform block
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
	l.block, l.isConstant = append(l.block, value), append(l.isConstant, isConstant)
}

// store appends a parameter to the default uniform block.
func (l *listing) store(v parameter) {
	l.offsets[v] = len(l.block)
	for _, c := range v {
		if c.Item != state.None {
			l.addState(state.Copy{Value: c.Value, First: c.word, Words: 1, Offset: len(l.block)})
		}
		l.addWord(math.Float32bits(c.constant), c.Item == state.None)
	}
}

// addState adds a word of state, to the last run if it continues that.
func (l *listing) addState(s state.Copy) {
	if n := len(l.state); n > 0 {
		last := &l.state[n-1]
		if last.Value == s.Value && last.First+last.Words == s.First && last.Offset+last.Words == s.Offset {
			last.Words += s.Words
			return
		}
	}
	l.state = append(l.state, s)
}

// offsetOf returns a parameter's offset in the default uniform block. Only what instructions read gets one.
func (l *listing) offsetOf(v parameter) int {
	if _, stored := l.offsets[v]; !stored {
		l.store(v)
	}
	return l.offsets[v]
}

// addSampler gives a sampler four words of the block, like a parameter, and returns its index.
func (l *listing) addSampler(s program.Sampler, unit int) int {
	s.Descriptor, s.Unit = len(l.block), len(l.block)+2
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
	p.Stages[l.target] = languages[l.target].stage(&l) // which may add to the block
	p.DefaultBlock, p.State = l.block, state.NewCopies(l.state)
	if l.target == shader.FragmentStage {
		p.SetCoordConvention(l.convention)
	}
	l.offsets = nil // the code keeps the listing alive, and has no use for this
	return p
}
