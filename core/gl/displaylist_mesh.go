package gl

import (
	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/legacy"
)

// minMeshVertices is where a draw of its own begins to cost less than giving the vertices again. Smaller
// shapes, such as glyphs, do better by merging with their neighbours.
const minMeshVertices = 64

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
	if (info.method == "VertexAttrib" || info.method == "VertexAttribI") && a.uint32(1) < fixed.MaxGenerics {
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
	a, end := l.commands()
	for a < end && !a.isBegin() {
		a = a.next()
	}
	return a < end
}

// A meshCandidate is a sequence of commands from a glBegin to a glEnd that could become one mesh.
type meshCandidate struct {
	legacy.MeshShape
	end    command
	arrays bool // it has a draw from vertex arrays
}

// findMesh returns the longest candidate from a command on, which may be empty. An attribute may vary in it
// only if its value at the first vertex is known, rather than left to the list's caller.
func findMesh(a, end command, known fixed.AttribSet, modes uint32) meshCandidate {
	complete := meshCandidate{end: a} // as it was at the last glEnd
	m, inside := complete, false
	for ; a < end; a = a.next() {
		switch attrib := attribOf(a); {
		case a.isBegin() && !inside && modes>>a.enum(1)&1 != 0:
			inside, m.arrays = true, m.arrays || a.opcode() == opBeginArrays
		case a.opcode() == opEnd && inside:
			m.end, inside = a.next(), false
			complete = m
		case attrib == fixed.Position.Set() && inside:
			m.Vertices++
		case attrib&^fixed.Position.Set() != 0 && m.Vertices == 0:
			m.Set, known = m.Set|attrib, known|attrib
		case attrib&known != 0:
			m.Set, m.Varying = m.Set|attrib, m.Varying|attrib
		default:
			return complete
		}
	}
	return complete
}

// makeMeshes rewrites a finished list with a mesh in place of each candidate that is worth one.
// The modes are those that glBegin takes, as a mask.
func (l *displayList) makeMeshes(modes uint32) {
	if l.hasBegin() {
		l.Rewrite(func(start, end uintptr) { l.addWithMeshes(command(start), command(end), modes) })
	}
}

func (l *displayList) addWithMeshes(a, end command, modes uint32) {
	// This context only decodes the commands that give attributes and vertices. It never draws.
	reader := &Context{}
	reader.immediate.Init(&reader.state.Current, nil)
	var known fixed.AttribSet // the attributes whose values the reader has
	for a < end {
		m := meshCandidate{end: a.next()}
		if a.isBegin() {
			m = findMesh(a, end, known, modes)
		}
		if m.Vertices >= minMeshVertices || m.arrays {
			l.addMesh(reader, a, m)
			a, known = m.end, known|m.Set
			continue
		}
		for stop := max(m.end, a.next()); a < stop; a = a.next() {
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

func (l *displayList) addMesh(reader *Context, a command, m meshCandidate) {
	index := l.AddMesh(&reader.immediate, m.MeshShape, func() {
		for ; a < m.end; a = a.next() {
			if a.isBegin() {
				reader.immediate.Begin(a.enum(1))
			} else {
				reader.check(a.info().run(reader, a))
			}
		}
	})
	l.emit(opDrawMesh, index)
}

// drawMesh is a command that only makeMeshes writes.
func (c *Context) drawMesh(index uint32) error {
	m := &c.lists.running.Meshes[index]
	m.SetCurrent(&c.state.Current)
	for i := 0; i < len(m.Runs) && c.programs.executable != nil; i++ {
		if err := c.checkStagesTake(m.Runs[i].Mode); err != nil {
			return err
		}
	}
	c.drawBatch(&m.Batch, m.Apart, m.Projective|c.projectiveNow())
	return nil
}
