package legacy

import (
	"math"

	"glint/core/fixed"
)

// A mapValue is a control point, or a sum of some. Its fields, unlike an array's, can stay in registers.
type mapValue struct{ x, y, z, w float64 }

// plus returns p + k·q.
func (p mapValue) plus(k float64, q mapValue) mapValue {
	return mapValue{p.x + float64(k*q.x), p.y + float64(k*q.y), p.z + float64(k*q.z), p.w + float64(k*q.w)}
}

// A basis is the weight of each control point along u or v at one coordinate, and how fast the weights change.
type basis struct {
	along           Interval
	at              float32
	weights, slopes [MaxEvalOrder]float64
}

// moveTo works out the Bernstein polynomials (GL 2.1, equation 5.1), unless it has them already.
func (b *basis) moveTo(along Interval, x float32) {
	if b.along == along && b.at == x {
		return
	}
	perLength := 1 / (float64(along.To) - float64(along.From))
	t := (float64(x) - float64(along.From)) / (float64(along.To) - float64(along.From))
	b.along, b.at, b.weights[0], b.slopes[0] = along, x, 1, 0
	// A polynomial of each degree is a blend of two neighbours of the degree below, and its slope is their difference.
	for degree := 1; degree < int(along.N); degree++ {
		before := 0.0
		b.weights[degree] = 0
		for i, own := range b.weights[:degree+1] {
			b.slopes[i] = float64(degree) * (before - own) * perLength
			b.weights[i], before = float64(t*before)+float64((1-t)*own), own
		}
	}
}

// at returns the map's value and its derivatives.
func (m *Map) at(u, v *basis) (p, du, dv mapValue) {
	for i := range int(m.U.N) {
		var row, slope mapValue
		for j, c := range m.points[i*int(m.V.N):][:m.V.N] {
			point := mapValue{float64(c[0]), float64(c[1]), float64(c[2]), float64(c[3])}
			row, slope = row.plus(v.weights[j], point), slope.plus(v.slopes[j], point)
		}
		p, du, dv = p.plus(u.weights[i], row), du.plus(u.slopes[i], row), dv.plus(u.weights[i], slope)
	}
	return p, du, dv
}

// surfaceNormal returns the normal at a point of a vertex map, or zero where the surface has none.
func surfaceNormal(p, du, dv mapValue, normalize bool) fixed.Vec4 {
	det := func(a, b, c, d float64) float64 { return float64(a*b) - float64(c*d) }
	// These are the derivatives of p/w, less their common factor of 1/w².
	du, dv = mapValue{}.plus(p.w, du).plus(-du.w, p), mapValue{}.plus(p.w, dv).plus(-dv.w, p)
	x, y, z := det(du.y, dv.z, du.z, dv.y), det(du.z, dv.x, du.x, dv.z), det(du.x, dv.y, du.y, dv.x)
	length := math.Sqrt(float64(x*x) + float64(y*y) + float64(z*z))
	if !normalize {
		length = p.w * p.w * p.w * p.w
	}
	if length == 0 {
		return fixed.Vec4{0, 0, 0, 1}
	}
	return fixed.Vec4{float32(x / length), float32(y / length), float32(z / length), 1}
}

// EvalValues holds a value for each attribute that a map can give.
type EvalValues = [fixed.TexCoord0 + 1]fixed.Vec4

// Evaluate replaces some values by those of the enabled maps of one or two dimensions at (u, v). It reports
// whether the position is among them. An automatic normal has length 1 if normalize is set.
func (e *Evaluators) Evaluate(values *EvalValues, dims int, u, v float32, normalize bool) (hasPosition bool) {
	var surface [3]mapValue // the vertex map's value and derivatives
	for kind, enabled := range &e.Enabled[dims-1] {
		if !enabled {
			continue
		}
		m, attrib := &e.maps[dims-1][kind], mapKinds[kind].attrib
		e.bases[0].moveTo(m.U, u)
		e.bases[1].moveTo(m.V, v)
		p, du, dv := m.at(&e.bases[0], &e.bases[1])
		values[attrib] = fixed.Vec4{0, 0, 0, 1}
		copy(values[attrib][:m.components], []float32{float32(p.x), float32(p.y), float32(p.z), float32(p.w)})
		if attrib == fixed.Position {
			hasPosition, surface = true, [3]mapValue{p, du, dv}
		}
	}
	if hasPosition && dims == 2 && e.AutoNormal {
		values[fixed.Normal] = surfaceNormal(surface[0], surface[1], surface[2], normalize)
	}
	return hasPosition
}
