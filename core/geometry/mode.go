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
}

// whole returns how many of n vertices make whole primitives.
func (m *mode) whole(n int) int {
	if n < m.least {
		return 0
	}
	return n - int(uint32(n-m.least)%uint32(m.step))
}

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

// CountTriangles returns how many triangles it takes to fill the polygons of whole runs.
func CountTriangles(runs []Run) (n int) {
	for _, r := range runs {
		if m := &modes[r.Mode]; m.shape == PolygonShape {
			polygons := (r.Count-m.least)/m.step + 1
			n += polygons * (m.least - 2)
		}
	}
	return n
}
