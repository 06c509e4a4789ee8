package gl

import (
	"cmp"

	"glint/core/pixel"
)

// A vertexRecorder writes the elements of vertex arrays into a list as immediate commands, which is how
// the specification defines the commands that draw from arrays (GL 2.1, 2.8 and 5.4).
type vertexRecorder struct{ *displayList }

func (v vertexRecorder) Vertex(x, y, z, w float32) { v.emit(opVertex4f).setFloats(1, x, y, z, w) }
func (v vertexRecorder) Normal(x, y, z float32)    { v.emit(opNormal3f).setFloats(1, x, y, z) }
func (v vertexRecorder) Color(r, g, b, a float32)  { v.emit(opColor4f).setFloats(1, r, g, b, a) }
func (v vertexRecorder) FogCoord(f float32)        { v.emit(opFogCoordf).setFloats(1, f) }
func (v vertexRecorder) Index(index float32)       { v.emit(opIndexf).setFloats(1, index) }
func (v vertexRecorder) EdgeFlag(flag bool)        { v.emit(opEdgeFlag, uint32(boolToInt(flag))) }

func (v vertexRecorder) SecondaryColor(r, g, b float32) {
	v.emit(opSecondaryColor3f).setFloats(1, r, g, b)
}

func (v vertexRecorder) MultiTexCoord(unit Enum, s, t, r, q float32) error {
	v.emit(opMultiTexCoord4f, uint32(unit)).setFloats(2, s, t, r, q)
	return nil
}

func (v vertexRecorder) VertexAttrib(index uint32, x, y, z, w float32) error {
	v.emit(opVertexAttrib4f, index).setFloats(2, x, y, z, w)
	return nil
}

// primitives records count elements between a glBegin and a glEnd. Any of them may be a restart instead.
func (v vertexRecorder) primitives(c *Context, mode Enum, count int32, element func(k int) (i int, restarts bool)) error {
	if err := cmp.Or(c.checkPrimitiveMode(mode), checkNotNegative("count", count)); err != nil {
		return err
	}
	v.emit(opBeginArrays, uint32(mode))
	for k := range int(count) {
		if i, restarts := element(k); restarts {
			v.emit(opEnd)
			v.emit(opBeginArrays, uint32(mode))
		} else if err := c.arrayElement(i, v); err != nil {
			return err
		}
	}
	v.emit(opEnd)
	return nil
}

// beginArrays is the glBegin that primitives writes. It marks a draw that makeMeshes must make one
// command, so that it fails as a whole where the list is called between a glBegin and a glEnd.
func (c *Context) beginArrays(mode Enum) error { return c.Begin(mode) }

func (v vertexRecorder) arrays(c *Context, mode Enum, first, count int32) error {
	if err := checkNotNegative("first", first); err != nil {
		return err
	}
	count = int32(min(int64(count), max(c.arrays.Longest()-int64(first), 0)))
	return v.primitives(c, mode, count, func(k int) (int, bool) { return int(first) + k, false })
}

func (v vertexRecorder) elements(c *Context, mode Enum, count int32, typ Enum, indices Pointer, base int32) error {
	if _, err := c.indexArray(count, typ, indices); err != nil {
		return err
	}
	list := c.arrays.Indices(typ, uintptr(indices))
	return v.primitives(c, mode, int32(min(int64(count), list.Length())), func(k int) (int, bool) {
		index := list.Index(k)
		return index + int(base), c.arrays.restartFor(pixel.ComponentSize(typ)).At(uint32(index))
	})
}

func captureArrayElement(c *Context, l *displayList, a command) error {
	if c.arrays.restart.At(a.uint32(1)) {
		l.emit(opPrimitiveRestartNV)
		return nil
	}
	return c.arrayElement(int(a.int32(1)), vertexRecorder{l})
}

func captureDrawArrays(c *Context, l *displayList, a command) error {
	return vertexRecorder{l}.arrays(c, a.enum(1), a.int32(2), a.int32(3))
}

// captureDrawElements also serves the forms that have a range, a base vertex or both.
func captureDrawElements(c *Context, l *displayList, a command) error {
	if word := a.word("start"); word != 0 && a.uint32(a.word("end")) < a.uint32(word) {
		return invalidValue("end is less than start")
	}
	var base int32
	if word := a.word("basevertex"); word != 0 {
		base = a.int32(word)
	}
	return vertexRecorder{l}.elements(c, a.enum(1), a.int32(a.word("count")), a.enum(a.word("type")), a.pointer(a.word("indices")), base)
}

// captureMultiDraw serves the commands that have arrays of the other commands' arguments.
func captureMultiDraw(c *Context, l *displayList, a command) error {
	v, mode, n := vertexRecorder{l}, a.enum(1), a.int32(a.word("drawcount"))
	err := cmp.Or(c.checkPrimitiveMode(mode), checkNotNegative("drawcount", n))
	for i := 0; i < int(n) && a.pointer(a.word("count")) != 0 && err == nil; i++ {
		if count := nthArgument[int32](a, "count", i); a.word("first") != 0 {
			err = v.arrays(c, mode, nthArgument[int32](a, "first", i), count)
		} else {
			err = v.elements(c, mode, count, a.enum(a.word("type")), nthArgument[Pointer](a, "indices", i), nthArgument[int32](a, "basevertex", i))
		}
	}
	return err
}

// nthArgument returns an element of the array that an argument points to, or 0 if there is no such array.
func nthArgument[T int32 | Pointer](a command, name string, i int) T {
	if word := a.word(name); word != 0 {
		return nth[T](a.pointer(word), i)
	}
	return 0
}
