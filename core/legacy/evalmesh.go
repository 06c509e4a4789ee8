package legacy

import (
	"cmp"
	"iter"

	"glint/core/enum"
	"glint/core/glerr"
)

// GridCommands are the commands in terms of which the specification defines a mesh (GL 2.1, 5.1).
type GridCommands interface {
	Begin(mode enum.Enum) error
	End() error
	EvalPoint1(i int32)
	EvalPoint2(i, j int32)
}

// meshPrimitives maps the mode of a mesh to the primitives that draw it.
var meshPrimitives = map[enum.Enum]enum.Enum{enum.POINT: enum.POINTS, enum.LINE: enum.LINE_STRIP, enum.FILL: enum.QUAD_STRIP}

// maxMeshPoints bounds the time that one call takes.
const maxMeshPoints = 1 << 24

func checkMeshSize(i1, i2, j1, j2 int32) error {
	if points := (float64(i2) - float64(i1) + 1) * (float64(j2) - float64(j1) + 1); points > maxMeshPoints {
		return glerr.New(enum.OUT_OF_MEMORY, "the mesh has %.0f points; the limit is %d", points, maxMeshPoints)
	}
	return nil
}

// through yields the numbers from first to last, which may be the greatest int32.
func through(first, last int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := int64(first); i <= int64(last); i++ {
			if !yield(int32(i)) {
				return
			}
		}
	}
}

// evalStrip calls point for each number from first to last, between a glBegin and a glEnd.
func evalStrip(c GridCommands, mode enum.Enum, first, last int32, point func(i int32)) error {
	if err := c.Begin(mode); err != nil {
		return err
	}
	for i := range through(first, last) {
		point(i)
	}
	return c.End()
}

// EvalMesh1 draws part of the one-dimensional grid as points or a line.
func EvalMesh1(c GridCommands, mode enum.Enum, i1, i2 int32) error {
	if err := cmp.Or(glerr.CheckEnum("mode", mode, enum.POINT, enum.LINE), checkMeshSize(i1, i2, 0, 0)); err != nil {
		return err
	}
	return evalStrip(c, meshPrimitives[mode], i1, i2, c.EvalPoint1)
}

// EvalMesh2 draws part of the two-dimensional grid as points, lines or quadrilaterals.
func EvalMesh2(c GridCommands, mode enum.Enum, i1, i2, j1, j2 int32) error {
	primitive, ok := meshPrimitives[mode]
	if !ok {
		return glerr.BadEnum("mode", mode)
	}
	if i1 > i2 || j1 > j2 {
		return nil
	}
	if err := checkMeshSize(i1, i2, j1, j2); err != nil {
		return err
	}
	for j := range through(j1, j2) {
		if mode == enum.FILL && j == j2 { // Each strip of quadrilaterals lies between two rows.
			break
		}
		err := evalStrip(c, primitive, i1, i2, func(i int32) {
			c.EvalPoint2(i, j)
			if mode == enum.FILL {
				c.EvalPoint2(i, j+1)
			}
		})
		if err != nil {
			return err
		}
	}
	if mode == enum.LINE { // The columns are drawn too.
		for i := range through(i1, i2) {
			if err := evalStrip(c, primitive, j1, j2, func(j int32) { c.EvalPoint2(i, j) }); err != nil {
				return err
			}
		}
	}
	return nil
}
