package outline

import (
	"cmp"
	"slices"
)

// An edge is a side of a contour that is not horizontal.
type edge struct {
	low, high Point
	winding   int
}

func (e edge) x(y float64) float64 {
	if e.low.X == e.high.X {
		return e.low.X // exactly
	}
	return e.low.towards(e.high, (y-e.low.Y)/(e.high.Y-e.low.Y)).X
}

// A trapezoid is what two edges enclose between two neighbouring levels.
type trapezoid struct {
	bottom, top float64
	left, right edge
}

// triangulate returns three counter-clockwise corners for each triangle of what the contours wind round.
// Cutting the glyph into horizontal slabs needs no special case for holes or for contours that overlap.
func triangulate(contours []Contour) (corners []Point) {
	edges := edgesOf(contours)
	levels := levelsOf(edges)
	var pieces []trapezoid
	for i := 1; i < len(levels); i++ {
		pieces = append(pieces, slab(edges, levels[i-1], levels[i])...)
	}
	// A piece takes in the corners of those above and below it, since a T-junction would show as a crack.
	cornerXs := map[float64][]float64{}
	for _, t := range pieces {
		for _, y := range []float64{t.bottom, t.top} {
			cornerXs[y] = append(cornerXs[y], t.left.x(y), t.right.x(y))
		}
	}
	for _, t := range pieces {
		bottom, top := t.side(t.bottom, cornerXs[t.bottom]), t.side(t.top, cornerXs[t.top])
		for i := 1; i < len(bottom); i++ {
			corners = append(corners, bottom[i-1], bottom[i], top[0])
		}
		for i := 1; i < len(top); i++ {
			corners = append(corners, top[i], top[i-1], bottom[len(bottom)-1])
		}
	}
	return corners
}

func edgesOf(contours []Contour) (edges []edge) {
	for _, c := range contours {
		for i, a := range c {
			if b := c.at(i + 1); a.Y < b.Y {
				edges = append(edges, edge{a, b, 1})
			} else if a.Y > b.Y {
				edges = append(edges, edge{b, a, -1})
			}
		}
	}
	return edges
}

// levelsOf returns, in order, the heights at which edges end or cross.
func levelsOf(edges []edge) (levels []float64) {
	for i, e := range edges {
		levels = append(levels, e.low.Y, e.high.Y)
		for _, other := range edges[:i] {
			low, high := max(e.low.Y, other.low.Y), min(e.high.Y, other.high.Y)
			if below, above := e.x(low)-other.x(low), e.x(high)-other.x(high); low < high && below*above < 0 {
				levels = append(levels, low+(high-low)*below/(below-above))
			}
		}
	}
	slices.Sort(levels)
	return slices.Compact(levels)
}

// slab returns the pieces between two neighbouring levels, by the non-zero winding rule.
func slab(edges []edge, bottom, top float64) (pieces []trapezoid) {
	middle := (bottom + top) / 2
	edges = slices.DeleteFunc(slices.Clone(edges), func(e edge) bool { return e.low.Y > bottom || e.high.Y < top })
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Compare(a.x(middle), b.x(middle)) })
	var left edge
	winding := 0
	for _, e := range edges {
		if winding == 0 {
			left = e
		}
		winding += e.winding
		if winding == 0 {
			pieces = append(pieces, trapezoid{bottom, top, left, e})
		}
	}
	return pieces
}

// side returns the corners, its own and its neighbours', that lie on the trapezoid's top or bottom,
// from left to right.
func (t trapezoid) side(y float64, cornerXs []float64) (points []Point) {
	left := t.left.x(y)
	right := max(left, t.right.x(y)) // Where the two meet, rounding may swap them.
	for _, x := range slices.Compact(slices.Sorted(slices.Values(cornerXs))) {
		if left <= x && x <= right {
			points = append(points, Point{x, y})
		}
	}
	return points
}
