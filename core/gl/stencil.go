package gl

import (
	"cmp"

	"glint/core/drawstate"
	"glint/core/enum"
	"glint/core/fixed"
)

var onlyTwoSideBack = []fixed.Side{drawstate.TwoSideBack}

// activeStencilSides returns the faces that the commands without a face argument set. Queries read the first.
func (c *Context) activeStencilSides() []fixed.Side {
	if c.state.Stencil.ActiveFace == enum.BACK {
		return onlyTwoSideBack
	}
	return bothSides[:]
}

// ActiveStencilFace chooses the face that the other stencil commands set (EXT_stencil_two_side).
func (c *Context) ActiveStencilFace(face Enum) error {
	return c.setEnum(&c.state.Stencil.ActiveFace, "face", face, 0, enum.FRONT, enum.BACK)
}

// editStencil changes some faces, unless checking has found an error.
func (c *Context) editStencil(sides []fixed.Side, err error, edit func(*drawstate.StencilFace)) error {
	if err == nil {
		for _, side := range sides {
			edit(&c.state.Stencil.Faces[side])
		}
		c.dirty |= dirtyPerFragment
	}
	return err
}

func (c *Context) stencilFunc(sides []fixed.Side, function Enum, ref int32, mask uint32) error {
	return c.editStencil(sides, checkComparison(function), func(f *drawstate.StencilFace) { f.Func, f.Ref, f.Mask = function, ref, mask })
}

func (c *Context) stencilOp(sides []fixed.Side, fail, depthFail, pass Enum) error {
	check := func(op Enum) error {
		return checkEnum("an operation", op, enum.KEEP, enum.ZERO, enum.REPLACE, enum.INCR, enum.DECR, enum.INVERT, enum.INCR_WRAP, enum.DECR_WRAP)
	}
	return c.editStencil(sides, cmp.Or(check(fail), check(depthFail), check(pass)), func(f *drawstate.StencilFace) {
		f.Fail, f.DepthFail, f.Pass = fail, depthFail, pass
	})
}

func (c *Context) stencilMask(sides []fixed.Side, mask uint32) error {
	return c.editStencil(sides, nil, func(f *drawstate.StencilFace) { f.WriteMask = mask })
}

// StencilFunc sets the stencil test.
func (c *Context) StencilFunc(function Enum, ref int32, mask uint32) error {
	return c.stencilFunc(c.activeStencilSides(), function, ref, mask)
}

// StencilFuncSeparate sets the stencil test for polygons that face one way.
func (c *Context) StencilFuncSeparate(face, function Enum, ref int32, mask uint32) error {
	sides, err := sidesOf(face)
	return cmp.Or(err, c.stencilFunc(sides, function, ref, mask))
}

// StencilOp says what each outcome of the stencil and depth tests does to the stencil buffer.
func (c *Context) StencilOp(fail, depthFail, pass Enum) error {
	return c.stencilOp(c.activeStencilSides(), fail, depthFail, pass)
}

// StencilOpSeparate is glStencilOp for polygons that face one way.
func (c *Context) StencilOpSeparate(face, fail, depthFail, pass Enum) error {
	sides, err := sidesOf(face)
	return cmp.Or(err, c.stencilOp(sides, fail, depthFail, pass))
}

// StencilMask chooses the bits of the stencil buffer that drawing may change (GL 2.1, 4.2.2).
func (c *Context) StencilMask(mask uint32) error { return c.stencilMask(c.activeStencilSides(), mask) }

// StencilMaskSeparate is glStencilMask for polygons that face one way.
func (c *Context) StencilMaskSeparate(face Enum, mask uint32) error {
	sides, err := sidesOf(face)
	return cmp.Or(err, c.stencilMask(sides, mask))
}

// ClearStencil sets the index that glClear stores (GL 2.1, 4.2.3).
func (c *Context) ClearStencil(index int32) error {
	c.state.Stencil.Clear = index
	return nil
}

func init() {
	addCapabilities([]capability{
		{enum.STENCIL_TEST, func(c *Context) *bool { return &c.state.Stencil.Test }, dirtyPerFragment, perContext},
		{enum.STENCIL_TEST_TWO_SIDE_EXT, func(c *Context) *bool { return &c.state.Stencil.TwoSide }, dirtyPerFragment, perContext},
	})
	addVariables([]stateVariable{
		{enum.STENCIL_CLEAR_VALUE, func(c *Context, out Output) { out.Ints(int(c.state.Stencil.Clear)) }},
		{enum.ACTIVE_STENCIL_FACE_EXT, func(c *Context, out Output) { out.Enums(c.state.Stencil.ActiveFace) }},
	})
	for _, row := range [...]struct {
		active, back Enum
		get          func(c *Context, f *drawstate.StencilFace, out Output)
	}{
		{enum.STENCIL_FUNC, enum.STENCIL_BACK_FUNC, func(_ *Context, f *drawstate.StencilFace, out Output) { out.Enums(f.Func) }},
		{enum.STENCIL_FAIL, enum.STENCIL_BACK_FAIL, func(_ *Context, f *drawstate.StencilFace, out Output) { out.Enums(f.Fail) }},
		{enum.STENCIL_PASS_DEPTH_FAIL, enum.STENCIL_BACK_PASS_DEPTH_FAIL, func(_ *Context, f *drawstate.StencilFace, out Output) { out.Enums(f.DepthFail) }},
		{enum.STENCIL_PASS_DEPTH_PASS, enum.STENCIL_BACK_PASS_DEPTH_PASS, func(_ *Context, f *drawstate.StencilFace, out Output) { out.Enums(f.Pass) }},
		{enum.STENCIL_REF, enum.STENCIL_BACK_REF, func(c *Context, f *drawstate.StencilFace, out Output) { out.mask(f.Values(c.drawFormat().Stencil).Ref) }},
		{enum.STENCIL_VALUE_MASK, enum.STENCIL_BACK_VALUE_MASK, func(_ *Context, f *drawstate.StencilFace, out Output) { out.mask(f.Mask) }},
		{enum.STENCIL_WRITEMASK, enum.STENCIL_BACK_WRITEMASK, func(_ *Context, f *drawstate.StencilFace, out Output) { out.mask(f.WriteMask) }},
	} {
		addVariables([]stateVariable{
			{row.active, func(c *Context, out Output) { row.get(c, &c.state.Stencil.Faces[c.activeStencilSides()[0]], out) }},
			{row.back, func(c *Context, out Output) { row.get(c, &c.state.Stencil.Faces[fixed.Back], out) }},
		})
	}
	addPlainAttribs(&serverAttribs, enum.STENCIL_BUFFER_BIT, dirtyPerFragment, func(c *Context) *drawstate.Stencil { return &c.state.Stencil })
}
