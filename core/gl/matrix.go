package gl

import (
	"glint/core/api"
	"glint/core/arb"
	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
)

type (
	vec4   = fixed.Vec4
	matrix = fixed.Matrix
)

// stackOf returns the stack that a matrix mode selects, or nil if there is no such mode.
func (c *Context) stackOf(mode Enum) *drawstate.MatrixStack {
	switch mode {
	case enum.MODELVIEW:
		return &c.state.Matrices.Modelview
	case enum.PROJECTION:
		return &c.state.Matrices.Projection
	case enum.TEXTURE:
		return &c.state.Matrices.Texture[c.tex.active]
	case enum.COLOR:
		return &c.state.Matrices.Color
	}
	if mode-enum.MATRIX0_ARB < arb.MaxMatrices {
		return &c.state.Matrices.Program[mode-enum.MATRIX0_ARB]
	}
	return nil
}

// currentStack returns the stack that the matrix commands work on.
func (c *Context) currentStack() (s *drawstate.MatrixStack, err error) {
	if c.state.Transform.MatrixMode == enum.TEXTURE {
		err = c.checkCoordUnit()
	}
	return c.stackOf(c.state.Transform.MatrixMode), err
}

// editMatrix returns the current matrix, for a command that changes it.
func (c *Context) editMatrix() (*matrix, error) {
	s, err := c.currentStack()
	c.dirty |= s.Dirty
	return &s.Top, err
}

// matrixModes are the modes that stackOf knows.
var matrixModes = api.NewSet(enum.MODELVIEW, enum.PROJECTION, enum.TEXTURE,
	enum.MATRIX0_ARB, enum.MATRIX1_ARB, enum.MATRIX2_ARB, enum.MATRIX3_ARB, enum.MATRIX4_ARB, enum.MATRIX5_ARB, enum.MATRIX6_ARB, enum.MATRIX7_ARB,
).With(api.Availability{GL: api.ByExtension, Extensions: api.AnyOf{api.ARB_imaging}}, enum.COLOR)

// MatrixMode selects the stack that the matrix commands work on.
func (c *Context) MatrixMode(mode Enum) error {
	if !matrixModes.Has(c.profile, mode) {
		return badEnum("mode", mode)
	}
	c.state.Transform.MatrixMode = mode
	return nil
}

// PushMatrix duplicates the current matrix.
func (c *Context) PushMatrix() error {
	s, err := c.currentStack()
	if err != nil {
		return err
	}
	if !s.Push() {
		return newError(enum.STACK_OVERFLOW, "the %v matrix stack is full", c.state.Transform.MatrixMode)
	}
	return nil
}

// PopMatrix discards the current matrix, and makes the one below it current.
func (c *Context) PopMatrix() error {
	s, err := c.currentStack()
	if err != nil {
		return err
	}
	if !s.Pop() {
		return newError(enum.STACK_UNDERFLOW, "the %v matrix stack holds one matrix", c.state.Transform.MatrixMode)
	}
	c.dirty |= s.Dirty
	return nil
}

func columns(m *[16]float32) matrix {
	return matrix{vec4(m[0:]), vec4(m[4:]), vec4(m[8:]), vec4(m[12:])}
}

func rows(m *[16]float32) matrix {
	transposed := columns(m)
	return transposed.Transpose()
}

func (c *Context) loadMatrix(m matrix) error {
	top, err := c.editMatrix()
	if err == nil {
		*top = m
	}
	return err
}

func (c *Context) multMatrix(m matrix) error {
	top, err := c.editMatrix()
	if err == nil {
		*top = top.Mul(&m)
	}
	return err
}

// LoadIdentity replaces the current matrix with the identity.
func (c *Context) LoadIdentity() error { return c.loadMatrix(fixed.Identity) }

// LoadMatrix replaces the current matrix with one given by columns.
func (c *Context) LoadMatrix(m [16]float32) error { return c.loadMatrix(columns(&m)) }

// LoadTransposeMatrix replaces the current matrix with one given by rows.
func (c *Context) LoadTransposeMatrix(m [16]float32) error { return c.loadMatrix(rows(&m)) }

// MultMatrix multiplies the current matrix by one given by columns.
func (c *Context) MultMatrix(m [16]float32) error { return c.multMatrix(columns(&m)) }

// MultTransposeMatrix multiplies the current matrix by one given by rows.
func (c *Context) MultTransposeMatrix(m [16]float32) error { return c.multMatrix(rows(&m)) }

// Translate multiplies the current matrix by a translation.
func (c *Context) Translate(x, y, z float32) error {
	top, err := c.editMatrix()
	if err == nil {
		top[3] = top.Apply(vec4{x, y, z, 1})
	}
	return err
}

// Scale multiplies the current matrix by a scaling along the axes.
func (c *Context) Scale(x, y, z float32) error {
	return c.multMatrix(matrix{{x}, {1: y}, {2: z}, {3: 1}})
}

// Rotate multiplies the current matrix by a rotation of angle degrees about an axis.
func (c *Context) Rotate(angle, x, y, z float32) error {
	return c.multMatrix(fixed.Rotation(angle, vec4{x, y, z}))
}

func ratio(a, b float64) float32 { return float32(a / b) }

// Frustum multiplies the current matrix by a perspective projection.
func (c *Context) Frustum(l, r, b, t, n, f float64) error {
	if n <= 0 || f <= 0 || l == r || b == t || n == f {
		return invalidValue("the frustum must have a volume, and lie in front of the eye")
	}
	return c.multMatrix(matrix{
		{ratio(2*n, r-l)},
		{1: ratio(2*n, t-b)},
		{ratio(r+l, r-l), ratio(t+b, t-b), -ratio(f+n, f-n), -1},
		{2: -ratio(2*f*n, f-n)},
	})
}

// Ortho multiplies the current matrix by a parallel projection.
func (c *Context) Ortho(l, r, b, t, n, f float64) error {
	if l == r || b == t || n == f {
		return invalidValue("the box must have a volume")
	}
	return c.multMatrix(matrix{
		{ratio(2, r-l)},
		{1: ratio(2, t-b)},
		{2: -ratio(2, f-n)},
		{-ratio(r+l, r-l), -ratio(t+b, t-b), -ratio(f+n, f-n), 1},
	})
}

func init() {
	for _, names := range [...]struct{ mode, top, transposed, depth, maxDepth Enum }{
		{enum.MODELVIEW, enum.MODELVIEW_MATRIX, enum.TRANSPOSE_MODELVIEW_MATRIX,
			enum.MODELVIEW_STACK_DEPTH, enum.MAX_MODELVIEW_STACK_DEPTH},
		{enum.PROJECTION, enum.PROJECTION_MATRIX, enum.TRANSPOSE_PROJECTION_MATRIX,
			enum.PROJECTION_STACK_DEPTH, enum.MAX_PROJECTION_STACK_DEPTH},
		{enum.TEXTURE, enum.TEXTURE_MATRIX, enum.TRANSPOSE_TEXTURE_MATRIX,
			enum.TEXTURE_STACK_DEPTH, enum.MAX_TEXTURE_STACK_DEPTH},
		{enum.COLOR, enum.COLOR_MATRIX, enum.TRANSPOSE_COLOR_MATRIX,
			enum.COLOR_MATRIX_STACK_DEPTH, enum.MAX_COLOR_MATRIX_STACK_DEPTH},
	} {
		addVariables([]stateVariable{
			{names.top, func(c *Context, out Output) { out.matrix(c.stackOf(names.mode).Top) }},
			{names.transposed, func(c *Context, out Output) { out.matrix(c.stackOf(names.mode).Top.Transpose()) }},
			{names.depth, func(c *Context, out Output) { out.Ints(c.stackOf(names.mode).Depth()) }},
			{names.maxDepth, constant(drawstate.MaxMatrixDepth)},
		})
	}
}
