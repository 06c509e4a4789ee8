package gl

import (
	"cmp"
	"iter"
	"math"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/shader"
)

// A mapValue is a control point, or a sum of some. Its fields, unlike an array's, can stay in registers.
type mapValue struct{ x, y, z, w float64 }

// plus returns p + k·q.
func (p mapValue) plus(k float64, q mapValue) mapValue {
	return mapValue{p.x + float64(k*q.x), p.y + float64(k*q.y), p.z + float64(k*q.z), p.w + float64(k*q.w)}
}

// A basis is the weight of each control point along u or v at one place, and how fast the weights change.
type basis struct {
	along           interval
	at              float32
	weights, slopes [maxEvalOrder]float64
}

// moveTo works out the Bernstein polynomials (GL 2.1, equation 5.1), unless it has them already.
func (b *basis) moveTo(along interval, x float32) {
	if b.along == along && b.at == x {
		return
	}
	perLength := 1 / (float64(along.to) - float64(along.from))
	t := (float64(x) - float64(along.from)) / (float64(along.to) - float64(along.from))
	b.along, b.at, b.weights[0], b.slopes[0] = along, x, 1, 0
	for degree := 1; degree < int(along.n); degree++ {
		before := 0.0
		b.weights[degree] = 0
		for i, own := range b.weights[:degree+1] {
			b.slopes[i] = float64(degree) * (before - own) * perLength
			b.weights[i], before = float64(t*before)+float64((1-t)*own), own
		}
	}
}

// at returns the map's value and its derivatives.
func (m *evalMap) at(u, v *basis) (p, du, dv mapValue) {
	for i := range int(m.u.n) {
		var row, slope mapValue
		for j, c := range m.points[i*int(m.v.n):][:m.v.n] {
			point := mapValue{float64(c[0]), float64(c[1]), float64(c[2]), float64(c[3])}
			row, slope = row.plus(v.weights[j], point), slope.plus(v.slopes[j], point)
		}
		p, du, dv = p.plus(u.weights[i], row), du.plus(u.slopes[i], row), dv.plus(u.weights[i], slope)
	}
	return p, du, dv
}

// surfaceNormal returns the normal at a point of a vertex map, or zero where the surface has none.
func surfaceNormal(p, du, dv mapValue, normalize bool) vec4 {
	det := func(a, b, c, d float64) float64 { return float64(a*b) - float64(c*d) }
	// These are the derivatives of p/w, less their common factor of 1/w².
	du, dv = mapValue{}.plus(p.w, du).plus(-du.w, p), mapValue{}.plus(p.w, dv).plus(-dv.w, p)
	x, y, z := det(du.y, dv.z, du.z, dv.y), det(du.z, dv.x, du.x, dv.z), det(du.x, dv.y, du.y, dv.x)
	length := math.Sqrt(float64(x*x) + float64(y*y) + float64(z*z))
	if !normalize {
		length = p.w * p.w * p.w * p.w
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
	copy(before[:], c.state.Current[:])
	var position vec4
	var surface [3]mapValue // the vertex map's value and derivatives
	hasVertex, bases := false, &c.eval.bases
	for kind, enabled := range &c.eval.enabled[dims-1] {
		if !enabled {
			continue
		}
		m, value := &c.eval.maps[dims-1][kind], vec4{0, 0, 0, 1}
		bases[0].moveTo(m.u, u)
		bases[1].moveTo(m.v, v)
		p, du, dv := m.at(&bases[0], &bases[1])
		copy(value[:mapKinds[kind].components], []float32{float32(p.x), float32(p.y), float32(p.z), float32(p.w)})
		switch mapKinds[kind].attrib {
		case fixed.Position:
			hasVertex, position, surface = true, value, [3]mapValue{p, du, dv}
		case fixed.TexCoord0:
			c.TexCoord(value[0], value[1], value[2], value[3])
		default:
			c.state.Current[mapKinds[kind].attrib] = value
		}
	}
	if hasVertex {
		if dims == 2 && c.eval.autoNormal {
			c.state.Current[fixed.Normal] = surfaceNormal(surface[0], surface[1], surface[2], !c.draw.HasProgram(shader.VertexStage))
		}
		c.Vertex(position[0], position[1], position[2], position[3])
	}
	copy(c.state.Current[:], before[:])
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
