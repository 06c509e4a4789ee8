package gl

import (
	"cmp"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/raster"
)

// drawFromArrays draws runs of vertices from the enabled arrays (GL 2.1, 2.8).
func (c *Context) drawFromArrays(runs []raster.Run, indices raster.Indices, baseVertex int) error {
	arrays := &c.arrays.arrays
	var enabled, projective fixed.AttribSet
	for a := range numArrays {
		if arrays[a].enabled {
			enabled |= a.Set()
			if a >= fixed.TexCoord0 && arrays[a].size == 4 {
				projective |= a.Set()
			}
		}
	}
	if err := c.prepareDraw(enabled, projective|c.projectiveNow()&^enabled); err != nil || !enabled.Has(fixed.Position) {
		return err
	}
	sources := c.draw.arrays[:0]
	for a := range c.draw.vertex.Reads.All() {
		if !enabled.Has(a) {
			sources = append(sources, c.currentArray(a))
		} else if from := &arrays[a]; from.pointer != 0 {
			sources = append(sources, raster.Array{Layout: from.layout, Addr: uintptr(from.pointer), Stride: from.step()})
		} else {
			return nil // the specification names no error for a null array
		}
	}
	c.submit(runs, indices, baseVertex)
	return nil
}

// oneRun returns a list of one run, which lasts until the next call.
func (c *Context) oneRun(mode Enum, first, count int32) []raster.Run {
	c.draw.runs = append(c.draw.runs[:0], raster.Run{Mode: mode, First: int(first), Count: int(count)})
	return c.draw.runs
}

func checkNotNegative(argument string, value int32) error {
	if value < 0 {
		return negative(argument, int(value))
	}
	return nil
}

// DrawArrays draws count vertices from element first on.
func (c *Context) DrawArrays(mode Enum, first, count int32) error {
	if err := cmp.Or(checkPrimitiveMode(mode), checkNotNegative("first", first), checkNotNegative("count", count)); err != nil {
		return err
	}
	return c.drawFromArrays(c.oneRun(mode, first, count), raster.Indices{}, 0)
}

// indexArray checks and locates the indices of a draw.
func (c *Context) indexArray(count int32, typ Enum, indices Pointer) (raster.Indices, error) {
	err := cmp.Or(checkNotNegative("count", count), checkEnum("type", typ, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT, enum.UNSIGNED_BYTE))
	return raster.Indices{Size: componentSize(typ), Addr: uintptr(indices)}, err
}

// DrawElements draws the vertices that a list of indices names.
func (c *Context) DrawElements(mode Enum, count int32, typ Enum, indices Pointer) error {
	list, err := c.indexArray(count, typ, indices)
	if err = cmp.Or(checkPrimitiveMode(mode), err); err != nil || list.Addr == 0 {
		return err
	}
	return c.drawFromArrays(c.oneRun(mode, 0, count), list, 0)
}
