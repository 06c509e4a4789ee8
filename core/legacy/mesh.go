package legacy

import (
	"glint/core/drawstate"
	"glint/core/fixed"
	"glint/core/geometry"
)

// A Mesh replaces a sequence of a list's commands that gives only whole primitives and their attributes.
// Its vertices are stored once, as immediate mode stores them, and each draw reads them in place.
type Mesh struct {
	Batch
	Apart []geometry.Run  // the same vertices with a run for each glBegin
	set   fixed.AttribSet // the attributes that the commands set
	last  []fixed.Vec4    // the values that they leave them
}

// A MeshShape is what has to be known of a sequence of commands before it becomes a mesh.
type MeshShape struct {
	Vertices int
	Set      fixed.AttribSet // the attributes that the commands set
	Varying  fixed.AttribSet // those of them that are set after the first vertex
}

// AddMesh adds a mesh to Meshes, and returns its index. It calls replay, which must give the primitives to im.
// That is an Immediate which is used for nothing else.
func (l *List) AddMesh(im *Immediate, shape MeshShape, replay func()) uint32 {
	im.storeAttribs(shape.Varying | fixed.Position.Set())
	// With room for one vertex more than it will get, the Immediate never moves to another block.
	im.useBlock(l.allocData((shape.Vertices+1)*int(im.stride)), 0)
	im.runs, im.projective = nil, drawstate.ProjectiveIn(im.current[fixed.TexCoord0:])&shape.Varying
	im.apart = true
	replay()

	m := Mesh{set: shape.Set}
	im.takeBatch(&m.Batch)
	m.Apart, m.Runs = m.Runs, nil
	for _, r := range m.Apart {
		if !extendLast(m.Runs, r.Mode, r.Count) {
			m.Runs = append(m.Runs, r)
		}
	}
	for a := range shape.Set.All() {
		m.last = append(m.last, im.current[a])
	}
	l.Meshes = append(l.Meshes, m)
	return uint32(len(l.Meshes) - 1)
}

// SetCurrent gives the current attributes the values that the mesh's commands would leave them.
func (m *Mesh) SetCurrent(current *drawstate.Current) {
	for a := range m.set.All() {
		current[a] = m.last[m.set.Rank(a)]
	}
}
