package fragment

import (
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
)

// lineCorner is outline for an aliased line: up its right edge, and then down its left.
func (t setup) lineCorner(i int) (x, y ir.Int) {
	ax, ay := t.corner(0)
	bx, by := t.corner(1)
	mx, my := t.corner(2)
	rises := ay.Lt(by)
	atFirst, towardsMark := rises, rises.Not()
	if i == 1 || i == 2 {
		atFirst = atFirst.Not()
	}
	if i >= 2 {
		towardsMark = towardsMark.Not()
	}
	coordinate := func(a, b, m ir.Int) ir.Int {
		return ir.Select(atFirst, a, b).Add(ir.Select(towardsMark, m.Sub(a), a.Sub(m)))
	}
	return coordinate(ax, bx, mx), coordinate(ay, by, my)
}

// inDash returns the lanes of an aliased line that the stipple leaves.
func (s *fragmentBlock) inDash() ir.Mask {
	var m geometry.LineMark
	k := s.ints(func(t setup) []ir.Int {
		return []ir.Int{t.markWord(unsafe.Offsetof(m.Count)), t.markWord(unsafe.Offsetof(m.StepX)), t.markWord(unsafe.Offsetof(m.StepY))}
	})
	count, u := k[0].Add(k[1].Mul(s.x())).Add(k[2].Mul(s.y())), s.uniforms()
	bit := count.ToFloat().Plus(0.5).Mul(u.Int(unsafe.Offsetof(Uniforms{}.stippleFactor)).ToFloat().Recip()).TruncToInt().Field(0, 4)
	return u.Int(unsafe.Offsetof(Uniforms{}.stippleBits)).ShrBy(bit).Shl(31).Negative()
}
