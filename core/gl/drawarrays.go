package gl

import (
	"cmp"
	"math"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/geometry"
	"glint/core/pixel"
	"glint/core/shader"
)

// drawFromArrays draws instances of runs of vertices from the enabled arrays (GL 2.1, 2.8).
func (c *Context) drawFromArrays(runs []geometry.Run, indices geometry.Indices, baseVertex int, instances int32) error {
	enabled, projective, err := c.arrays.EnabledAttribs()
	if err := cmp.Or(c.checkVertexArrayBound(), err, c.checkStagesTake(runs[0].Mode)); err != nil {
		return err
	}
	if err := c.prepareDraw(enabled, projective|c.projectiveNow()&^enabled); err != nil {
		return err
	}
	if err := c.reserveFeedback(runs, indices.Size != 0, instances); err != nil {
		return err
	}
	if instances == 0 || !enabled.Has(fixed.Position) && !c.draw.HasProgram(shader.VertexStage) {
		return nil
	}
	// A program may make positions from any attribute, and then use attribute 0 like the others.
	c.state.Current[fixed.Position] = c.state.Current[fixed.Generic0]
	sources := c.call.arrays[:]
	for a := range c.draw.Reads.All() {
		source := &sources[0]
		sources = sources[1:]
		if !enabled.Has(a) || a == fixed.Position && c.draw.IgnoresPosition {
			c.useCurrent(source, a)
			continue
		}
		from := c.arrays.Source(a)
		addr, block := from.Locate()
		if addr == 0 {
			return nil // the specification names no error for an array that is not there
		}
		source.Set(&from.Layout, addr, from.Step(), block)
		source.Divisor = from.Divisor
	}
	call := c.describeCall(runs, indices, baseVertex)
	call.Instances, call.Restart = int(instances), c.arrays.restartFor(indices.Size)
	c.submit(call)
	return nil
}

// oneRun returns a list of one run, which lasts until the next call.
func (c *Context) oneRun(mode Enum, first, count int32) []geometry.Run {
	c.call.runs = append(c.call.runs[:0], geometry.Run{Mode: mode, First: int(first), Count: int(count)})
	return c.call.runs
}

// DrawArrays draws count vertices from element first on.
func (c *Context) DrawArrays(mode Enum, first, count int32) error {
	return c.drawArrays(mode, first, count, 1)
}

// DrawArraysInstanced is glDrawArrays for each of some instances (ARB_draw_instanced).
func (c *Context) DrawArraysInstanced(mode Enum, first, count, instances int32) error {
	if err := c.checkInstanced(instances); err != nil {
		return err
	}
	return c.drawArrays(mode, first, count, instances)
}

func (c *Context) checkInstanced(instances int32) error {
	if c.lists.recording {
		return invalidOperation("a display list cannot hold an instanced draw")
	}
	return checkNotNegative("instancecount", instances)
}

func (c *Context) drawArrays(mode Enum, first, count, instances int32) error {
	if err := cmp.Or(c.checkPrimitiveMode(mode), checkNotNegative("first", first), checkNotNegative("count", count)); err != nil {
		return err
	}
	return c.drawFromArrays(c.oneRun(mode, first, count), geometry.Indices{}, 0, instances)
}

// MultiDrawArrays is glDrawArrays for each of several ranges.
func (c *Context) MultiDrawArrays(mode Enum, firsts, counts Pointer, n int32) error {
	if err := c.checkMultiDraw(mode, counts, n); err != nil || n == 0 || firsts == 0 || counts == 0 {
		return err
	}
	c.call.runs = c.call.runs[:0]
	for i := range int(n) {
		first := nth[int32](firsts, i)
		if first < 0 {
			return negative("first", int(first))
		}
		c.call.runs = append(c.call.runs, geometry.Run{Mode: mode, First: int(first), Count: int(nth[int32](counts, i))})
	}
	return c.drawFromArrays(c.call.runs, geometry.Indices{}, 0, 1)
}

func (c *Context) checkMultiDraw(mode Enum, counts Pointer, n int32) error {
	err := cmp.Or(c.checkPrimitiveMode(mode), checkNotNegative("drawcount", n))
	for i := 0; i < int(n) && counts != 0 && err == nil; i++ {
		err = checkNotNegative("count", nth[int32](counts, i))
	}
	return err
}

// indexArray checks and locates the indices of a draw.
func (c *Context) indexArray(count int32, typ Enum, indices Pointer) (geometry.Indices, error) {
	addr, block := c.arrays.Elements.Locate(uintptr(indices))
	return geometry.Indices{Size: pixel.ComponentSize(typ), Addr: addr, Block: block}, cmp.Or(
		checkNotNegative("count", count),
		checkEnum("type", typ, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT, enum.UNSIGNED_BYTE),
		c.arrays.Elements.CheckUnmapped())
}

// DrawElements draws the vertices that a list of indices names.
func (c *Context) DrawElements(mode Enum, count int32, typ Enum, indices Pointer) error {
	return c.DrawElementsBaseVertex(mode, count, typ, indices, 0)
}

// DrawElementsBaseVertex is glDrawElements with a number added to each index (ARB_draw_elements_base_vertex).
func (c *Context) DrawElementsBaseVertex(mode Enum, count int32, typ Enum, indices Pointer, base int32) error {
	return c.drawElements(mode, count, typ, indices, 1, base)
}

// DrawElementsInstanced is glDrawElements for each of some instances (ARB_draw_instanced).
func (c *Context) DrawElementsInstanced(mode Enum, count int32, typ Enum, indices Pointer, instances int32) error {
	return c.DrawElementsInstancedBaseVertex(mode, count, typ, indices, instances, 0)
}

// DrawElementsInstancedBaseVertex is glDrawElementsBaseVertex for each of some instances.
func (c *Context) DrawElementsInstancedBaseVertex(mode Enum, count int32, typ Enum, indices Pointer, instances, base int32) error {
	if err := c.checkInstanced(instances); err != nil {
		return err
	}
	return c.drawElements(mode, count, typ, indices, instances, base)
}

func (c *Context) drawElements(mode Enum, count int32, typ Enum, indices Pointer, instances, base int32) error {
	list, err := c.indexArray(count, typ, indices)
	if err = cmp.Or(c.checkPrimitiveMode(mode), err, c.checkVertexArrayBound()); err != nil || list.Addr == 0 {
		return err
	}
	return c.drawFromArrays(c.oneRun(mode, 0, count), list, int(base), instances)
}

// DrawRangeElements is glDrawElements with the range of the indices.
func (c *Context) DrawRangeElements(mode Enum, start, end uint32, count int32, typ Enum, indices Pointer) error {
	return c.DrawRangeElementsBaseVertex(mode, start, end, count, typ, indices, 0)
}

// DrawRangeElementsBaseVertex is glDrawElementsBaseVertex with the range of the indices. Programs often
// get the range wrong, so it is not relied on.
func (c *Context) DrawRangeElementsBaseVertex(mode Enum, start, end uint32, count int32, typ Enum, indices Pointer, base int32) error {
	if end < start {
		return invalidValue("end is less than start")
	}
	return c.DrawElementsBaseVertex(mode, count, typ, indices, base)
}

// MultiDrawElements is glDrawElements for each of several lists.
func (c *Context) MultiDrawElements(mode Enum, counts Pointer, typ Enum, lists Pointer, n int32) error {
	return c.MultiDrawElementsBaseVertex(mode, counts, typ, lists, n, 0)
}

// MultiDrawElementsBaseVertex is glDrawElementsBaseVertex for each of several lists.
func (c *Context) MultiDrawElementsBaseVertex(mode Enum, counts Pointer, typ Enum, lists Pointer, n int32, bases Pointer) error {
	_, err := c.indexArray(0, typ, 0)
	err = cmp.Or(c.checkMultiDraw(mode, counts, n), err)
	for i := 0; i < int(n) && counts != 0 && err == nil; i++ {
		err = c.DrawElementsBaseVertex(mode, nth[int32](counts, i), typ, nth[Pointer](lists, i), nth[int32](bases, i))
	}
	return err
}

func init() {
	// Draws of any size are split into batches, so these recommendations are only generous.
	const recommended = 1 << 20
	addVariables([]stateVariable{
		{enum.MAX_ELEMENTS_VERTICES, constant(recommended)},
		{enum.MAX_ELEMENTS_INDICES, constant(recommended)},
		{enum.MAX_ELEMENT_INDEX, func(_ *Context, out Output) { out.count(math.MaxInt32) }},
	})
}
