package geometry

import "glint/core/enum"

// A mode says how a primitive mode uses its vertices (GL 2.1, 2.6.1 and 2.6.2).
type mode struct {
	shape      Shape
	least      int  // vertices in the first primitive
	step       int  // vertices that each further primitive adds
	fan        bool // every primitive uses the run's first vertex, the fan centre
	loop       bool // a last line returns to the run's first vertex
	alternates bool // every other primitive swaps its first two vertices, to keep the winding
	edgeFlags  bool // the vertices' edge flags count
	adjacency  bool // some vertices are only neighbours, which a geometry shader can read (GL 3.3, 2.6.1)
}

var modes = [...]mode{
	enum.POINTS:         {shape: PointShape, least: 1, step: 1},
	enum.LINES:          {shape: LineShape, least: 2, step: 2},
	enum.LINE_LOOP:      {shape: LineShape, least: 2, step: 1, loop: true},
	enum.LINE_STRIP:     {shape: LineShape, least: 2, step: 1},
	enum.TRIANGLES:      {shape: PolygonShape, least: 3, step: 3, edgeFlags: true},
	enum.TRIANGLE_STRIP: {shape: PolygonShape, least: 3, step: 1, alternates: true},
	enum.TRIANGLE_FAN:   {shape: PolygonShape, least: 3, step: 1, fan: true},
	enum.QUADS:          {shape: PolygonShape, least: 4, step: 4, edgeFlags: true},
	enum.QUAD_STRIP:     {shape: PolygonShape, least: 4, step: 2},
	enum.POLYGON:        {shape: PolygonShape, least: 3, step: 1, fan: true, edgeFlags: true},

	enum.LINES_ADJACENCY:          {shape: LineShape, least: 4, step: 4, adjacency: true},
	enum.LINE_STRIP_ADJACENCY:     {shape: LineShape, least: 4, step: 1, adjacency: true},
	enum.TRIANGLES_ADJACENCY:      {shape: PolygonShape, least: 6, step: 6, adjacency: true},
	enum.TRIANGLE_STRIP_ADJACENCY: {shape: PolygonShape, least: 6, step: 2, alternates: true, adjacency: true},
}

// whole returns how many of n vertices make whole primitives.
func (m *mode) whole(n int) int {
	if n < m.least {
		return 0
	}
	return n - int(uint32(n-m.least)%uint32(m.step))
}

// primitives returns how many primitives n vertices make, as gl_PrimitiveID counts them. There must be a whole one.
func (m *mode) primitives(n int) int {
	switch {
	case m.loop:
		return n
	case m.isOnePolygon():
		return 1
	}
	return (n-m.least)/m.step + 1
}

func (m *mode) isOnePolygon() bool { return m.fan && m.edgeFlags }

// isQuads reports whether each primitive is two triangles.
func (m *mode) isQuads() bool { return m.shape == PolygonShape && m.least == 4 }

// period returns after how many vertices a run goes on just as it began. It can be cut at any multiple of that.
func (m *mode) period() int {
	if m.alternates {
		return 2 * m.step
	}
	return m.step
}

// shared returns how many vertices a primitive has in common with the one before, apart from a fan centre.
func (m *mode) shared() int {
	if m.fan {
		return m.least - m.step - 1
	}
	return m.least - m.step
}

// isConnectedLines reports whether the stipple runs on from each line to the next (GL 2.1, 3.4.2).
func (m *mode) isConnectedLines() bool { return m.shape == LineShape && m.step < m.least }

// Shape returns what a run's primitives are, before polygon mode.
func (r Run) Shape() Shape { return modes[r.Mode].shape }

// RecordedVertices returns how many vertices transform feedback writes for a run of points, lines or triangles.
func (r Run) RecordedVertices() int64 {
	m := &modes[r.Mode]
	if r.Count < m.least {
		return 0
	}
	return int64(m.primitives(m.whole(r.Count))) * int64(m.least)
}

// Records reports whether transform feedback that began with one mode takes the primitives of another (GL 3.3,
// table 2.16).
func Records(began, name enum.Enum) bool {
	return separateMode(name) == began && !modes[name].adjacency
}

// separateMode returns the mode of separate points, lines or triangles that has a mode's shape.
func separateMode(name enum.Enum) enum.Enum {
	return [...]enum.Enum{PointShape: enum.POINTS, LineShape: enum.LINES, PolygonShape: enum.TRIANGLES}[modes[name].shape]
}

// Feeds reports whether a mode's primitives suit a geometry shader that takes some input (GL 3.3, 2.15.1).
func Feeds(name, input enum.Enum) bool {
	switch m := &modes[name]; {
	case m.isQuads() || m.isOnePolygon():
		return false
	case m.adjacency:
		return modes[input].adjacency && modes[input].shape == m.shape
	}
	return separateMode(name) == input
}

// CountTriangles returns how many triangles it takes to fill the polygons of whole runs.
func CountTriangles(runs []Run) (n int) {
	for _, r := range runs {
		if m := &modes[r.Mode]; m.shape == PolygonShape {
			polygons := (r.Count-m.least)/m.step + 1
			n += polygons
			if m.isQuads() {
				n += polygons
			}
		}
	}
	return n
}
