package gl

import (
	"glint/core/enum"
	"glint/core/legacy"
	"glint/core/mem"
)

// Map1 defines a one-dimensional evaluator.
func (c *Context) Map1(target Enum, u1, u2 float32, stride, order int32, typ Enum, points Pointer) error {
	return c.defineMap(legacy.CurveSpec(target, typ, legacy.Interval{From: u1, To: u2, N: order}, stride), points)
}

// Map2 defines a two-dimensional evaluator.
func (c *Context) Map2(target Enum, u1, u2 float32, uStride, uOrder int32, v1, v2 float32, vStride, vOrder int32, typ Enum, points Pointer) error {
	return c.defineMap(legacy.MapSpec{
		Dims: 2, Target: target, Type: typ,
		U: legacy.Interval{From: u1, To: u2, N: uOrder}, UStride: uStride,
		V: legacy.Interval{From: v1, To: v2, N: vOrder}, VStride: vStride,
	}, points)
}

func (c *Context) defineMap(s legacy.MapSpec, points Pointer) error {
	if _, err := s.Check(); err != nil {
		return err
	}
	if c.tex.active != 0 {
		return invalidOperation("the active texture unit is not GL_TEXTURE0")
	}
	if points == 0 {
		return invalidValue("points is null")
	}
	c.eval.Define(s, uintptr(points))
	return nil
}

// mapRange lets a display list copy the control points. The domain is checked when the list is executed.
func mapRange(_ *Context, a command, p Pointer) (uintptr, int, error) {
	arg := func(name string) int32 { return a.int32(a.word(name)) }
	typ := Enum(enum.FLOAT)
	if a.word("u2")-a.word("u1") == mem.SizeOf[float64]()/wordSize {
		typ = enum.DOUBLE
	}
	s := legacy.CurveSpec(a.enum(1), typ, legacy.Interval{From: 0, To: 1, N: arg("order")}, arg("stride"))
	if a.info().method == "Map2" {
		s.Dims, s.U.N, s.V.N, s.UStride, s.VStride = 2, arg("uorder"), arg("vorder"), arg("ustride"), arg("vstride")
	}
	size, err := s.Check()
	return uintptr(p), size, err
}

// GetMap returns an evaluator's order, domain or control points (GL 2.1, 6.1.3).
func (c *Context) GetMap(target, query Enum, out Output) error {
	m, dims, err := c.eval.Map(target)
	if err != nil {
		return err
	}
	switch query {
	case enum.ORDER:
		out.Ints([]int{int(m.U.N), int(m.V.N)}[:dims]...)
	case enum.DOMAIN:
		out.Floats([]float32{m.U.From, m.U.To, m.V.From, m.V.To}[:2*dims]...)
	case enum.COEFF:
		out.Floats(m.Coefficients()...)
	default:
		return badEnum("query", query)
	}
	return nil
}

// MapGrid1 defines the grid of glEvalMesh1 and glEvalPoint1.
func (c *Context) MapGrid1(n int32, u1, u2 float32) error {
	return c.eval.SetGrid(1, legacy.Interval{From: u1, To: u2, N: n}, legacy.UnitInterval)
}

// MapGrid2 defines the grid of glEvalMesh2 and glEvalPoint2.
func (c *Context) MapGrid2(un int32, u1, u2 float32, vn int32, v1, v2 float32) error {
	return c.eval.SetGrid(2, legacy.Interval{From: u1, To: u2, N: un}, legacy.Interval{From: v1, To: v2, N: vn})
}

func init() {
	rows := []capability{{enum.AUTO_NORMAL, func(c *Context) *bool { return &c.eval.AutoNormal }, 0, perContext}}
	for dim, first := range legacy.FirstMapTargets {
		for kind := range legacy.NumMapKinds {
			rows = append(rows, capability{first + Enum(kind), func(c *Context) *bool { return &c.eval.Enabled[dim][kind] }, 0, perContext})
		}
	}
	addCapabilities(rows)
	addVariables([]stateVariable{
		{enum.MAP1_GRID_DOMAIN, func(c *Context, out Output) {
			g := &c.eval.Grids[0]
			out.Floats(g[0].From, g[0].To)
		}},
		{enum.MAP2_GRID_DOMAIN, func(c *Context, out Output) {
			g := &c.eval.Grids[1]
			out.Floats(g[0].From, g[0].To, g[1].From, g[1].To)
		}},
		{enum.MAP1_GRID_SEGMENTS, func(c *Context, out Output) { out.Ints(int(c.eval.Grids[0][0].N)) }},
		{enum.MAP2_GRID_SEGMENTS, func(c *Context, out Output) {
			g := &c.eval.Grids[1]
			out.Ints(int(g[0].N), int(g[1].N))
		}},
		{enum.MAX_EVAL_ORDER, constant(legacy.MaxEvalOrder)},
	})
	addPlainAttribs(&serverAttribs, enum.EVAL_BIT, 0, func(c *Context) *legacy.EvalModes { return &c.eval.EvalModes })
}
