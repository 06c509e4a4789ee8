package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/mem"
	"glint/core/pixel"
)

const maxEvalOrder = 30

// mapKinds is GL 2.1, table 5.1, in the order of the constants from MAP1_COLOR_4 and from MAP2_COLOR_4.
// Of two kinds for one attribute, the later takes precedence.
var mapKinds = [...]struct {
	attrib     fixed.Attrib
	components int
	initial    vec4
}{
	{fixed.Color, 4, vec4{1, 1, 1, 1}},
	{fixed.ColorIndex, 1, vec4{1, 0, 0, 1}},
	{fixed.Normal, 3, vec4{0, 0, 1, 1}},
	{fixed.TexCoord0, 1, vec4{0, 0, 0, 1}},
	{fixed.TexCoord0, 2, vec4{0, 0, 0, 1}},
	{fixed.TexCoord0, 3, vec4{0, 0, 0, 1}},
	{fixed.TexCoord0, 4, vec4{0, 0, 0, 1}},
	{fixed.Position, 3, vec4{0, 0, 0, 1}},
	{fixed.Position, 4, vec4{0, 0, 0, 1}},
}

// firstMapTargets are those of the first kind, for one and for two dimensions.
var firstMapTargets = [2]Enum{enum.MAP1_COLOR_4, enum.MAP2_COLOR_4}

// evalState is the state of the evaluators (GL 2.1, 5.1). Arrays of two are for one and two dimensions.
type evalState struct {
	maps [2][len(mapKinds)]evalMap
	evalAttribs
}

// evalAttribs is what GL_EVAL_BIT saves.
type evalAttribs struct {
	enabled    [2][len(mapKinds)]bool
	bases      [2]basis // along u and v, where a map was last evaluated
	autoNormal bool
	grids      [2][2]interval // along u and v
}

// An interval is a range of u or v, with a map's order or a grid's number of parts.
type interval struct {
	from, to float32
	n        int32
}

var unitInterval = interval{0, 1, 1}

// An evalMap is a Bézier patch. A curve is a patch of order 1 along v.
type evalMap struct {
	u, v   interval
	points []vec4 // v varies fastest; missing components are those of (0, 0, 0, 1)
}

func (c *Context) initEvaluators() {
	for dim := range c.eval.maps {
		c.eval.grids[dim] = [2]interval{unitInterval, unitInterval}
		for kind := range mapKinds {
			c.eval.maps[dim][kind] = evalMap{unitInterval, unitInterval, []vec4{mapKinds[kind].initial}}
		}
	}
}

// A mapSpec is the arguments of glMap1 or glMap2.
type mapSpec struct {
	dims             int
	target, typ      Enum
	u, v             interval
	uStride, vStride int32
}

func (s mapSpec) kind() Enum { return s.target - firstMapTargets[s.dims-1] }

// extent checks the arguments, and returns the size of the control points in bytes.
func (s mapSpec) extent() (int, error) {
	if s.kind() >= Enum(len(mapKinds)) {
		return 0, badEnum("target", s.target)
	}
	k := mapKinds[s.kind()].components
	check := func(along interval, stride int32) error {
		switch {
		case along.from == along.to:
			return invalidValue("the domain begins and ends at %v", along.from)
		case along.n < 1 || along.n > maxEvalOrder:
			return invalidValue("an order is %d; it must be from 1 to %d", along.n, maxEvalOrder)
		case int(stride) < k:
			return invalidValue("a stride is %d, but a control point has %d values", stride, k)
		}
		return nil
	}
	values := int64(s.u.n-1)*int64(s.uStride) + int64(s.v.n-1)*int64(s.vStride) + int64(k)
	return mem.ArraySize(values, pixel.ComponentSize(s.typ)), cmp.Or(check(s.u, s.uStride), check(s.v, s.vStride))
}

func curveSpec(target, typ Enum, u interval, stride int32) mapSpec {
	return mapSpec{1, target, typ, u, unitInterval, stride, stride}
}

// Map1 defines a one-dimensional evaluator.
func (c *Context) Map1(target Enum, u1, u2 float32, stride, order int32, typ Enum, points Pointer) error {
	return c.defineMap(curveSpec(target, typ, interval{u1, u2, order}, stride), points)
}

// Map2 defines a two-dimensional evaluator.
func (c *Context) Map2(target Enum, u1, u2 float32, uStride, uOrder int32, v1, v2 float32, vStride, vOrder int32, typ Enum, points Pointer) error {
	return c.defineMap(mapSpec{2, target, typ, interval{u1, u2, uOrder}, interval{v1, v2, vOrder}, uStride, vStride}, points)
}

func (c *Context) defineMap(s mapSpec, points Pointer) error {
	if _, err := s.extent(); err != nil {
		return err
	}
	if c.tex.active != 0 {
		return invalidOperation("the active texture unit is not GL_TEXTURE0")
	}
	if points == 0 {
		return invalidValue("points is null")
	}
	m, size := &c.eval.maps[s.dims-1][s.kind()], pixel.ComponentSize(s.typ)
	m.u, m.v, m.points = s.u, s.v, append(m.points[:0], make([]vec4, s.u.n*s.v.n)...)
	for i := range m.points {
		first := i/int(s.v.n)*int(s.uStride) + i%int(s.v.n)*int(s.vStride)
		m.points[i][3] = 1
		for k := range mapKinds[s.kind()].components {
			m.points[i][k] = float32(pixel.ReadComponent(s.typ, uintptr(points)+uintptr((first+k)*size)))
		}
	}
	return nil
}

// mapReach lets a display list copy the control points. The domain is checked when the list is executed.
func mapReach(_ *Context, a command, p Pointer) (uintptr, int, error) {
	arg := func(name string) int32 { return a.int32(a.word(name)) }
	typ := Enum(enum.FLOAT)
	if a.word("u2")-a.word("u1") == mem.SizeOf[float64]()/wordSize {
		typ = enum.DOUBLE
	}
	s := curveSpec(a.enum(1), typ, interval{0, 1, arg("order")}, arg("stride"))
	if a.info().method == "Map2" {
		s = mapSpec{2, a.enum(1), typ, interval{0, 1, arg("uorder")}, interval{0, 1, arg("vorder")}, arg("ustride"), arg("vstride")}
	}
	size, err := s.extent()
	return uintptr(p), size, err
}

// GetMap returns an evaluator's order, domain or control points (GL 2.1, 6.1.3).
func (c *Context) GetMap(target, query Enum, out Output) error {
	s := mapSpec{dims: 1 + boolToInt(target >= enum.MAP2_COLOR_4), target: target}
	if s.kind() >= Enum(len(mapKinds)) {
		return badEnum("target", target)
	}
	switch m := &c.eval.maps[s.dims-1][s.kind()]; query {
	case enum.ORDER:
		out.Ints([]int{int(m.u.n), int(m.v.n)}[:s.dims]...)
	case enum.DOMAIN:
		out.Floats([]float32{m.u.from, m.u.to, m.v.from, m.v.to}[:2*s.dims]...)
	case enum.COEFF:
		var values []float32
		for _, point := range m.points {
			values = append(values, point[:mapKinds[s.kind()].components]...)
		}
		out.Floats(values...)
	default:
		return badEnum("query", query)
	}
	return nil
}

// MapGrid1 defines the grid of glEvalMesh1 and glEvalPoint1.
func (c *Context) MapGrid1(n int32, u1, u2 float32) error {
	return c.setGrid(1, interval{u1, u2, n}, unitInterval)
}

// MapGrid2 defines the grid of glEvalMesh2 and glEvalPoint2.
func (c *Context) MapGrid2(un int32, u1, u2 float32, vn int32, v1, v2 float32) error {
	return c.setGrid(2, interval{u1, u2, un}, interval{v1, v2, vn})
}

func (c *Context) setGrid(dims int, u, v interval) error {
	if n := min(u.n, v.n); n < 1 {
		return invalidValue("the grid has %d parts; it must have at least 1", n)
	}
	c.eval.grids[dims-1] = [2]interval{u, v}
	return nil
}

func init() {
	rows := []capability{{enum.AUTO_NORMAL, func(c *Context) *bool { return &c.eval.autoNormal }, 0, perContext}}
	for dim, first := range firstMapTargets {
		for kind := range mapKinds {
			rows = append(rows, capability{first + Enum(kind), func(c *Context) *bool { return &c.eval.enabled[dim][kind] }, 0, perContext})
		}
	}
	addCapabilities(rows)
	addVariables([]stateVariable{
		{enum.MAP1_GRID_DOMAIN, func(c *Context, out Output) { g := &c.eval.grids[0]; out.Floats(g[0].from, g[0].to) }},
		{enum.MAP2_GRID_DOMAIN, func(c *Context, out Output) {
			g := &c.eval.grids[1]
			out.Floats(g[0].from, g[0].to, g[1].from, g[1].to)
		}},
		{enum.MAP1_GRID_SEGMENTS, func(c *Context, out Output) { out.Ints(int(c.eval.grids[0][0].n)) }},
		{enum.MAP2_GRID_SEGMENTS, func(c *Context, out Output) { g := &c.eval.grids[1]; out.Ints(int(g[0].n), int(g[1].n)) }},
		{enum.MAX_EVAL_ORDER, constant(maxEvalOrder)},
	})
	addPlainAttribs(&serverAttribs, enum.EVAL_BIT, 0, func(c *Context) *evalAttribs { return &c.eval.evalAttribs })
}
