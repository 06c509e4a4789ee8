package gl

import (
	"math"

	"glint/core/enum"
	"glint/core/fixed"
)

// minMeshVertices is where a draw of its own begins to cost less than giving the vertices again. Smaller
// shapes, such as glyphs, do better by merging with their neighbours.
const minMeshVertices = 64

// A mesh stands for a stretch of a list that holds only whole primitives and their attributes. Its
// vertices were stored once, as immediate mode stores them, and the scene reads them in place.
type mesh struct {
	vertices immediateState
	set      fixed.AttribSet // the attributes that the stretch sets
	last     []vec4          // the values that it leaves them
}

// attribMethods are the methods that do nothing but set one attribute.
var attribMethods = map[string]fixed.Attrib{
	"Normal": fixed.Normal, "Color": fixed.Color, "SecondaryColor": fixed.SecondaryColor, "FogCoord": fixed.FogCoord,
	"Index": fixed.ColorIndex, "EdgeFlag": fixed.EdgeFlag, "TexCoord": fixed.TexCoord0, "Vertex": fixed.Position,
}

// attribOf returns the attribute that a command sets, or no attribute if it does anything else.
func attribOf(a command) fixed.AttribSet {
	info := a.info()
	if info.method == "MultiTexCoord" && a.enum(1)-enum.TEXTURE0 < maxTextureUnits {
		return fixed.TexCoord(int(a.enum(1) - enum.TEXTURE0)).Set()
	}
	if info.method == "VertexAttrib" && a.uint32(1) < fixed.MaxGenerics {
		return fixed.Generic(int(a.uint32(1))).Canonical().Set()
	}
	return opcodeAttribs[a.opcode()]
}

// opcodeAttribs are the attribMethods by opcode.
var opcodeAttribs []fixed.AttribSet

func init() {
	opcodeAttribs = make([]fixed.AttribSet, len(commands))
	for op, info := range commands {
		if attrib, ok := attribMethods[info.method]; ok {
			opcodeAttribs[op] = attrib.Set()
		}
	}
}

func (a command) isBegin() bool { return a.opcode() == opBegin || a.opcode() == opBeginArrays }

func (l *displayList) hasBegin() bool {
	if l.size == 0 {
		return false
	}
	a := l.start()
	for a < l.end() && !a.isBegin() {
		a = a.next()
	}
	return a < l.end()
}

// A stretch is the commands from a glBegin to a glEnd that could become one mesh.
type stretch struct {
	end      command
	vertices int
	arrays   bool // it has a draw from vertex arrays
	set      fixed.AttribSet
	varying  fixed.AttribSet // set after the first vertex
}

// findStretch returns the longest stretch from a command on; it may be empty. An attribute may vary in
// it only if its value at the first vertex is known, rather than left to the list's caller.
func findStretch(a, end command, known fixed.AttribSet) stretch {
	whole := stretch{end: a}
	for s, inside := whole, false; a < end; a = a.next() {
		switch attrib := attribOf(a); {
		case a.isBegin() && !inside && a.enum(1) <= enum.POLYGON:
			inside, s.arrays = true, s.arrays || a.opcode() == opBeginArrays
		case a.opcode() == opEnd && inside:
			s.end, inside = a.next(), false
			whole = s
		case attrib == fixed.Position.Set() && inside:
			s.vertices++
		case attrib&^fixed.Position.Set() != 0 && s.vertices == 0:
			s.set, known = s.set|attrib, known|attrib
		case attrib&known != 0:
			s.set, s.varying = s.set|attrib, s.varying|attrib
		default:
			return whole
		}
	}
	return whole
}

// makeMeshes rewrites a finished list with a mesh in place of each stretch that is worth one.
func (l *displayList) makeMeshes() {
	if !l.hasBegin() {
		return
	}
	old, a, end := l.code, l.start(), l.end()
	defer old.Release()
	l.code, l.size = nil, 0
	reader := &Context{} // decodes the commands; it has current values and nothing else
	for known := fixed.AttribSet(0); a < end; {
		s := stretch{end: a.next()}
		if a.isBegin() {
			s = findStretch(a, end, known)
		}
		if s.vertices >= minMeshVertices || s.arrays {
			l.addMesh(reader, a, s)
			a, known = s.end, known|s.set
			continue
		}
		for stop := max(s.end, a.next()); a < stop; a = a.next() {
			l.add(a)
			if attrib := attribOf(a); attrib == 0 {
				known = 0
			} else if attrib != fixed.Position.Set() {
				reader.check(a.info().run(reader, a))
				known |= attrib
			}
		}
	}
}

func (l *displayList) addMesh(reader *Context, a command, s stretch) {
	im := &reader.immediate
	*im = immediateState{projective: reader.projectiveNow() & s.varying}
	reader.storeAttribs(s.varying | fixed.Position.Set())
	im.block = l.alloc(s.vertices * int(im.stride))
	l.data = append(l.data, im.block)
	im.origin, im.next = im.block.Addr(), im.block.Addr()
	for ; a < s.end; a = a.next() {
		if a.isBegin() {
			im.inside, im.mode, im.start, im.limit = true, a.enum(1), im.next, math.MaxUint
		} else {
			reader.check(a.info().run(reader, a))
		}
	}
	m := mesh{vertices: *im, set: s.set}
	m.vertices.copied = nil
	for attrib := range s.set.All() {
		m.last = append(m.last, reader.state.Current[attrib])
	}
	l.meshes = append(l.meshes, m)
	l.emit(opDrawMesh, uint32(len(l.meshes)-1))
}

// drawMesh is a command that only makeMeshes writes.
func (c *Context) drawMesh(index uint32) {
	m := &c.lists.running.meshes[index]
	for attrib := range m.set.All() {
		c.state.Current[attrib] = m.last[m.set.Rank(attrib)]
	}
	own := c.immediate
	defer func() { c.immediate = own }()
	c.immediate = m.vertices
	c.immediate.projective |= c.projectiveNow()
	c.drawRuns()
}
