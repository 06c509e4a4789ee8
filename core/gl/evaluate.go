package gl

import (
	"glint/core/fixed"
	"glint/core/legacy"
	"glint/core/shader"
)

// evaluate gives a vertex from the enabled maps of one or two dimensions (GL 2.1, 5.1). The current values
// stand in for the others, and are left as they were.
func (c *Context) evaluate(dims int, u, v float32) {
	current := (*legacy.EvalValues)(c.state.Current[:])
	before := *current
	if c.eval.Evaluate(current, dims, u, v, !c.draw.HasProgram(shader.VertexStage)) {
		if current[fixed.TexCoord0][3] != 1 {
			c.immediate.NoteProjective(fixed.TexCoord0)
		}
		p := &current[fixed.Position]
		c.Vertex(p[0], p[1], p[2], p[3])
	}
	*current = before
}

// EvalCoord1 evaluates the one-dimensional maps at u.
func (c *Context) EvalCoord1(u float32) { c.evaluate(1, u, 0) }

// EvalCoord2 evaluates the two-dimensional maps at (u, v).
func (c *Context) EvalCoord2(u, v float32) { c.evaluate(2, u, v) }

// EvalPoint1 evaluates the one-dimensional maps at a point of their grid.
func (c *Context) EvalPoint1(i int32) { c.EvalCoord1(c.eval.Grids[0][0].GridLine(i)) }

// EvalPoint2 evaluates the two-dimensional maps at a point of their grid.
func (c *Context) EvalPoint2(i, j int32) {
	c.EvalCoord2(c.eval.Grids[1][0].GridLine(i), c.eval.Grids[1][1].GridLine(j))
}

// EvalMesh1 draws part of the one-dimensional grid as points or a line.
func (c *Context) EvalMesh1(mode Enum, i1, i2 int32) error { return legacy.EvalMesh1(c, mode, i1, i2) }

// EvalMesh2 draws part of the two-dimensional grid as points, lines or quadrilaterals.
func (c *Context) EvalMesh2(mode Enum, i1, i2, j1, j2 int32) error {
	return legacy.EvalMesh2(c, mode, i1, i2, j1, j2)
}
