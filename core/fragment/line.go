package fragment

import (
	"unsafe"

	"glint/core/geometry"
	"glint/core/ir"
)

// lineCorner is outline for an aliased line. Its corners are the two ends, each moved by the mark's offset from
// the first end, or against it. They go up the right edge from 0 to 1, and down the left from 2 to 3.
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

// inDash returns the lanes of an aliased line that the stipple leaves (GL 2.1, 3.4.2).
func (s *fragmentBlock) inDash() ir.Mask {
	var m geometry.LineMark
	k := s.ints(func(t setup) []ir.Int {
		return []ir.Int{t.markWord(unsafe.Offsetof(m.Count)), t.markWord(unsafe.Offsetof(m.StepX)), t.markWord(unsafe.Offsetof(m.StepY))}
	})
	count := k[0].Add(k[1].Mul(s.x())).Add(k[2].Mul(s.y()))
	factor := s.uniforms().Int(unsafe.Offsetof(Uniforms{}.stippleFactor))
	pattern := s.uniforms().Int(unsafe.Offsetof(Uniforms{}.stippleBits))
	// The bit is ⌊count / factor⌋ mod 16. Adding a half keeps the quotient at least 1/(2·factor) from a whole
	// number. The count is below 2¹⁵, so two roundings move it by under 2⁻⁸/factor.
	bit := count.ToFloat().Plus(0.5).Mul(factor.ToFloat().Recip()).TruncToInt().Field(0, 4)
	return pattern.ShrBy(bit).Shl(31).Negative()
}
