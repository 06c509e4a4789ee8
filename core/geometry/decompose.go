package geometry

import "glint/core/enum"

// Geometry shaders and transform feedback take separate points, lines and triangles. The functions here make those
// of a piece's corners, and append their vertices to a list.

// appendPrimitives appends a piece's primitives without their adjacent vertices. Each triangle keeps its winding, and
// has its provoking vertex first or last, as the convention has it for separate triangles.
func (p *piece) appendPrimitives(list, corners []uint32, firstProvokes bool) []uint32 {
	m := &modes[p.mode]
	if m.least == m.step && !m.adjacency && !m.isQuads() {
		return append(list, corners...)
	}
	if p.mode == enum.TRIANGLE_STRIP_ADJACENCY {
		before, _ := p.neighbours()
		corners = corners[before:][:p.count]
	}
	// triangle takes the provoking vertex first.
	triangle := func(a, b, c uint32) {
		if firstProvokes {
			list = append(list, a, b, c)
		} else {
			list = append(list, b, c, a)
		}
	}
	for n, i := 0, 0; i+m.least <= len(corners); n, i = n+1, i+m.step {
		switch v := corners[i:]; {
		case m.shape == LineShape && m.adjacency:
			list = append(list, v[1], v[2])
		case m.shape == LineShape:
			list = append(list, v[0], v[1])
		case p.mode == enum.TRIANGLES_ADJACENCY:
			list = append(list, v[0], v[2], v[4])
		case m.alternates:
			list = appendStripTriangle(list, v[0], v[m.step], v[2*m.step], n%2 == 1, firstProvokes)
		case p.mode == enum.POLYGON:
			triangle(corners[0], v[1], v[2])
		case m.fan && firstProvokes:
			triangle(v[1], v[2], corners[0])
		case m.fan:
			triangle(v[2], corners[0], v[1])
		default:
			// The quadrilateral's vertices go round it from the provoking one.
			q := quadOrder(p.mode, firstProvokes)
			triangle(v[q[0]], v[q[1]], v[q[2]])
			triangle(v[q[0]], v[q[2]], v[q[3]])
		}
	}
	return list
}

func appendStripTriangle(list []uint32, a, b, c uint32, odd, firstProvokes bool) []uint32 {
	switch {
	case !odd:
		return append(list, a, b, c)
	case firstProvokes:
		return append(list, a, c, b)
	}
	return append(list, b, a, c)
}

func quadOrder(mode enum.Enum, firstProvokes bool) [4]int {
	switch {
	case mode == enum.QUADS && firstProvokes:
		return [4]int{0, 1, 2, 3}
	case mode == enum.QUADS:
		return [4]int{3, 0, 1, 2}
	case firstProvokes:
		return [4]int{0, 1, 3, 2}
	}
	return [4]int{3, 2, 0, 1}
}

// appendInputs appends a piece's primitives as a geometry shader takes them, with any adjacent vertices.
func (p *piece) appendInputs(list, corners []uint32, firstProvokes bool) []uint32 {
	m := &modes[p.mode]
	if !m.adjacency {
		return p.appendPrimitives(list, corners, firstProvokes)
	}
	before, _ := p.neighbours()
	for n, i := 0, before; i+m.least <= before+p.count; n, i = n+1, i+m.step {
		v := corners[i:]
		if !m.alternates {
			list = append(list, v[:m.least]...)
			continue
		}
		// This is GL 3.3, table 2.4. Across the edges that a triangle shares lie vertices of the triangles before
		// and after it, but at the ends of the strip.
		previous, next := v[1], v[5]
		if i > 0 {
			previous = corners[i-2]
		}
		if len(v) > 6 {
			next = v[6]
		}
		if n%2 == 0 {
			list = append(list, v[0], previous, v[2], next, v[4], v[3])
		} else {
			list = append(list, v[2], previous, v[0], v[3], v[4], next)
		}
	}
	return list
}
