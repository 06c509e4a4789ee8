package gl

import (
	"cmp"
	"iter"
	"math"

	"glint/core/enum"
	"glint/core/fixed"
)

// A basis is the Bernstein polynomials of one degree at one point, or their derivatives.
type basis [maxEvalOrder]float64

// bernstein returns the weight of each control point along u or v at x, and how fast the weights change
// with x (GL 2.1, equation 5.1).
func (along interval) bernstein(x float32) (weights, slopes basis) {
	length := float64(along.to) - float64(along.from)
	t := (float64(x) - float64(along.from)) / length
	weights[0] = 1
	for degree := 1; degree < int(along.n); degree++ {
		for i := degree; i >= 0; i-- {
			before := 0.0
			if i > 0 {
				before = weights[i-1]
			}
			slopes[i] = float64(degree) * (before - weights[i]) / length
			weights[i] = float64(t*before) + float64((1-t)*weights[i])
		}
	}
	return weights, slopes
}

// sum returns the weighted sum of the control points.
func (m *evalMap) sum(u, v *basis) (p [4]float64) {
	points := m.points
	for i := range m.u.n {
		for j := range m.v.n {
			weight := u[i] * v[j]
			for k, x := range points[j] {
				p[k] += float64(weight * float64(x))
			}
		}
		points = points[m.v.n:]
	}
	return p
}

// at returns the map's value, which has the given number of components.
func (m *evalMap) at(u, v float32, components int) vec4 {
	uWeights, _ := m.u.bernstein(u)
	vWeights, _ := m.v.bernstein(v)
	p, value := m.sum(&uWeights, &vWeights), vec4{0, 0, 0, 1}
	for k := range components {
		value[k] = float32(p[k])
	}
	return value
}

// normalAt returns the unit normal of a vertex map, or zero where the surface has none.
func (m *evalMap) normalAt(u, v float32, normalize bool) vec4 {
	uWeights, uSlopes := m.u.bernstein(u)
	vWeights, vSlopes := m.v.bernstein(v)
	p, du, dv := m.sum(&uWeights, &vWeights), m.sum(&uSlopes, &vWeights), m.sum(&uWeights, &vSlopes)
	det := func(a, b, c, d float64) float64 { return float64(a*b) - float64(c*d) }
	for k := range 3 { // the derivatives of p/w, less their common factor of 1/w²
		du[k], dv[k] = det(du[k], p[3], du[3], p[k]), det(dv[k], p[3], dv[3], p[k])
	}
	x, y, z := det(du[1], dv[2], du[2], dv[1]), det(du[2], dv[0], du[0], dv[2]), det(du[0], dv[1], du[1], dv[0])
	length := math.Sqrt(float64(x*x) + float64(y*y) + float64(z*z))
	if !normalize {
		length = p[3] * p[3] * p[3] * p[3]
	}
	if length == 0 {
		return vec4{0, 0, 0, 1}
	}
	return vec4{float32(x / length), float32(y / length), float32(z / length), 1}
}

// evaluate gives a vertex from the enabled maps of one or two dimensions. The current values stand in
// for the others, and are left as they were.
func (c *Context) evaluate(dims int, u, v float32) {
	var before [fixed.TexCoord0 + 1]vec4
	copy(before[:], c.current[:])
	var surface *evalMap
	var position vec4
	for kind, enabled := range &c.eval.enabled[dims-1] {
		if !enabled {
			continue
		}
		m := &c.eval.maps[dims-1][kind]
		switch value := m.at(u, v, mapKinds[kind].components); mapKinds[kind].attrib {
		case fixed.Position:
			surface, position = m, value
		case fixed.TexCoord0:
			c.TexCoord(value[0], value[1], value[2], value[3])
		default:
			c.current[mapKinds[kind].attrib] = value
		}
	}
	if surface != nil {
		if dims == 2 && c.eval.autoNormal {
			c.current[fixed.Normal] = surface.normalAt(u, v, c.programs.vertex == nil)
		}
		c.Vertex(position[0], position[1], position[2], position[3])
	}
	copy(c.current[:], before[:])
}

// EvalCoord1 evaluates the one-dimensional maps at u.
func (c *Context) EvalCoord1(u float32) { c.evaluate(1, u, 0) }

// EvalCoord2 evaluates the two-dimensional maps at (u, v).
func (c *Context) EvalCoord2(u, v float32) { c.evaluate(2, u, v) }

// point returns the coordinate of a grid line. Those at the ends are exact.
func (along interval) point(i int32) float32 {
	t := float64(i) / float64(along.n)
	return float32(float64((1-t)*float64(along.from)) + float64(t*float64(along.to)))
}

// EvalPoint1 evaluates the one-dimensional maps at a point of their grid.
func (c *Context) EvalPoint1(i int32) { c.EvalCoord1(c.eval.grids[0][0].point(i)) }

// EvalPoint2 evaluates the two-dimensional maps at a point of their grid.
func (c *Context) EvalPoint2(i, j int32) {
	c.EvalCoord2(c.eval.grids[1][0].point(i), c.eval.grids[1][1].point(j))
}

// through yields the numbers from first to last.
func through(first, last int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := int64(first); i <= int64(last) && yield(int32(i)); i++ {
		}
	}
}

// evalStrip calls point for each number from first to last, between a glBegin and a glEnd.
func (c *Context) evalStrip(mode Enum, first, last int32, point func(i int32)) error {
	if err := c.Begin(mode); err != nil {
		return err
	}
	for i := range through(first, last) {
		point(i)
	}
	return c.End()
}

// meshPrimitives maps the mode of a mesh to the primitives that draw it.
var meshPrimitives = map[Enum]Enum{enum.POINT: enum.POINTS, enum.LINE: enum.LINE_STRIP, enum.FILL: enum.QUAD_STRIP}

// maxMeshPoints bounds the time that one call takes.
const maxMeshPoints = 1 << 24

func checkMeshSize(i1, i2, j1, j2 int32) error {
	if points := (float64(i2) - float64(i1) + 1) * (float64(j2) - float64(j1) + 1); points > maxMeshPoints {
		return newError(enum.OUT_OF_MEMORY, "the mesh has %.0f points; the limit is %d", points, maxMeshPoints)
	}
	return nil
}

// EvalMesh1 draws part of the one-dimensional grid as points or a line.
func (c *Context) EvalMesh1(mode Enum, i1, i2 int32) error {
	if err := cmp.Or(checkEnum("mode", mode, enum.POINT, enum.LINE), checkMeshSize(i1, i2, 0, 0)); err != nil {
		return err
	}
	return c.evalStrip(meshPrimitives[mode], i1, i2, c.EvalPoint1)
}

// EvalMesh2 draws part of the two-dimensional grid as points, lines or quadrilaterals.
func (c *Context) EvalMesh2(mode Enum, i1, i2, j1, j2 int32) error {
	primitive, ok := meshPrimitives[mode]
	if !ok {
		return badEnum("mode", mode)
	}
	if i1 > i2 || j1 > j2 {
		return nil
	}
	if err := checkMeshSize(i1, i2, j1, j2); err != nil {
		return err
	}
	for j := range through(j1, j2) {
		if mode == enum.FILL && j == j2 {
			break
		}
		err := c.evalStrip(primitive, i1, i2, func(i int32) {
			c.EvalPoint2(i, j)
			if mode == enum.FILL {
				c.EvalPoint2(i, j+1)
			}
		})
		if err != nil {
			return err
		}
	}
	if mode == enum.LINE {
		for i := range through(i1, i2) {
			if err := c.evalStrip(primitive, j1, j2, func(j int32) { c.EvalPoint2(i, j) }); err != nil {
				return err
			}
		}
	}
	return nil
}
