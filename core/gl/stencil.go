package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/fragment"
)

// stencilState is what GL_STENCIL_BUFFER_BIT saves (GL 2.1, 4.1.5).
type stencilState struct {
	test, twoSide bool
	activeFace    Enum
	faces         [3]stencilFace // front, back, and twoSideBack
	clear         int32
}

// twoSideBack is the state for back faces under EXT_stencil_two_side, which is apart from GL 2.0's.
const twoSideBack fixed.Side = 2

var onlyTwoSideBack = []fixed.Side{twoSideBack}

type stencilFace struct {
	fragment.StencilOps
	ref             int32
	mask, writeMask uint32
}

func (c *Context) initStencil() {
	keep := fragment.StencilOps{Func: enum.ALWAYS, Fail: enum.KEEP, DepthFail: enum.KEEP, Pass: enum.KEEP}
	face := stencilFace{StencilOps: keep, mask: ^uint32(0), writeMask: ^uint32(0)}
	c.stencil = stencilState{activeFace: enum.FRONT, faces: [3]stencilFace{face, face, face}}
}

// activeSides returns the faces that the commands without a face argument set. Queries read the first.
func (s *stencilState) activeSides() []fixed.Side {
	if s.activeFace == enum.BACK {
		return onlyTwoSideBack
	}
	return bothSides[:]
}

// ActiveStencilFace chooses the face that the other stencil commands set (EXT_stencil_two_side).
func (c *Context) ActiveStencilFace(face Enum) error {
	return c.setEnum(&c.stencil.activeFace, "face", face, 0, enum.FRONT, enum.BACK)
}

// editStencil changes some faces, unless checking has found an error.
func (c *Context) editStencil(sides []fixed.Side, err error, edit func(*stencilFace)) error {
	if err == nil {
		for _, side := range sides {
			edit(&c.stencil.faces[side])
		}
		c.dirty |= dirtyPerFragment
	}
	return err
}

func (c *Context) stencilFunc(sides []fixed.Side, function Enum, ref int32, mask uint32) error {
	return c.editStencil(sides, checkComparison(function), func(f *stencilFace) { f.Func, f.ref, f.mask = function, ref, mask })
}

func (c *Context) stencilOp(sides []fixed.Side, fail, depthFail, pass Enum) error {
	check := func(op Enum) error {
		return checkEnum("an operation", op, enum.KEEP, enum.ZERO, enum.REPLACE, enum.INCR, enum.DECR, enum.INVERT, enum.INCR_WRAP, enum.DECR_WRAP)
	}
	return c.editStencil(sides, cmp.Or(check(fail), check(depthFail), check(pass)), func(f *stencilFace) {
		f.Fail, f.DepthFail, f.Pass = fail, depthFail, pass
	})
}

func (c *Context) stencilMask(sides []fixed.Side, mask uint32) error {
	return c.editStencil(sides, nil, func(f *stencilFace) { f.writeMask = mask })
}

// StencilFunc sets the stencil test.
func (c *Context) StencilFunc(function Enum, ref int32, mask uint32) error {
	return c.stencilFunc(c.stencil.activeSides(), function, ref, mask)
}

// StencilFuncSeparate sets the stencil test for polygons that face one way.
func (c *Context) StencilFuncSeparate(face, function Enum, ref int32, mask uint32) error {
	sides, err := sidesOf(face)
	return cmp.Or(err, c.stencilFunc(sides, function, ref, mask))
}

// StencilOp says what each outcome of the stencil and depth tests does to the stencil buffer.
func (c *Context) StencilOp(fail, depthFail, pass Enum) error {
	return c.stencilOp(c.stencil.activeSides(), fail, depthFail, pass)
}

// StencilOpSeparate is glStencilOp for polygons that face one way.
func (c *Context) StencilOpSeparate(face, fail, depthFail, pass Enum) error {
	sides, err := sidesOf(face)
	return cmp.Or(err, c.stencilOp(sides, fail, depthFail, pass))
}

// StencilMask chooses the bits of the stencil buffer that drawing may change (GL 2.1, 4.2.2).
func (c *Context) StencilMask(mask uint32) error { return c.stencilMask(c.stencil.activeSides(), mask) }

// StencilMaskSeparate is glStencilMask for polygons that face one way.
func (c *Context) StencilMaskSeparate(face Enum, mask uint32) error {
	sides, err := sidesOf(face)
	return cmp.Or(err, c.stencilMask(sides, mask))
}

// ClearStencil sets the index that glClear stores (GL 2.1, 4.2.3).
func (c *Context) ClearStencil(index int32) error {
	c.stencil.clear = index
	return nil
}

// stencilFaces returns the state that applies to front and to back faces.
func (c *Context) stencilFaces() (front, back *stencilFace) {
	if c.stencil.twoSide {
		return &c.stencil.faces[fixed.Front], &c.stencil.faces[twoSideBack]
	}
	return &c.stencil.faces[fixed.Front], &c.stencil.faces[fixed.Back]
}

// stencilValues returns a face's numbers, with the reference clamped to the buffer's range.
func (c *Context) stencilValues(f *stencilFace) fragment.StencilValues {
	v := fragment.StencilValues{Mask: f.mask, WriteMask: f.writeMask}
	if f.ref > 0 {
		v.Ref = min(uint32(f.ref), 1<<c.drawFormat().Stencil-1)
	}
	return v
}

func init() {
	addCapabilities([]capability{
		{enum.STENCIL_TEST, func(c *Context) *bool { return &c.stencil.test }, dirtyPerFragment, perContext},
		{enum.STENCIL_TEST_TWO_SIDE_EXT, func(c *Context) *bool { return &c.stencil.twoSide }, dirtyPerFragment, perContext},
	})
	addVariables([]stateVariable{
		{enum.STENCIL_CLEAR_VALUE, func(c *Context, out Output) { out.Ints(int(c.stencil.clear)) }},
		{enum.ACTIVE_STENCIL_FACE_EXT, func(c *Context, out Output) { out.Enums(c.stencil.activeFace) }},
	})
	for _, row := range [...]struct {
		active, back Enum
		get          func(c *Context, f *stencilFace, out Output)
	}{
		{enum.STENCIL_FUNC, enum.STENCIL_BACK_FUNC, func(_ *Context, f *stencilFace, out Output) { out.Enums(f.Func) }},
		{enum.STENCIL_FAIL, enum.STENCIL_BACK_FAIL, func(_ *Context, f *stencilFace, out Output) { out.Enums(f.Fail) }},
		{enum.STENCIL_PASS_DEPTH_FAIL, enum.STENCIL_BACK_PASS_DEPTH_FAIL, func(_ *Context, f *stencilFace, out Output) { out.Enums(f.DepthFail) }},
		{enum.STENCIL_PASS_DEPTH_PASS, enum.STENCIL_BACK_PASS_DEPTH_PASS, func(_ *Context, f *stencilFace, out Output) { out.Enums(f.Pass) }},
		{enum.STENCIL_REF, enum.STENCIL_BACK_REF, func(c *Context, f *stencilFace, out Output) { out.mask(c.stencilValues(f).Ref) }},
		{enum.STENCIL_VALUE_MASK, enum.STENCIL_BACK_VALUE_MASK, func(_ *Context, f *stencilFace, out Output) { out.mask(f.mask) }},
		{enum.STENCIL_WRITEMASK, enum.STENCIL_BACK_WRITEMASK, func(_ *Context, f *stencilFace, out Output) { out.mask(f.writeMask) }},
	} {
		addVariables([]stateVariable{
			{row.active, func(c *Context, out Output) { row.get(c, &c.stencil.faces[c.stencil.activeSides()[0]], out) }},
			{row.back, func(c *Context, out Output) { row.get(c, &c.stencil.faces[fixed.Back], out) }},
		})
	}
	addPlainAttribs(&serverAttribs, enum.STENCIL_BUFFER_BIT, dirtyPerFragment, func(c *Context) *stencilState { return &c.stencil })
}
