package pixel

import (
	"math"
	"math/bits"
	"slices"

	"glint/core/ir"
)

// An eacPart is one component of an EAC block: alpha in a byte (ES 3.0, C.1.3), or 11 bits of red or green, which are
// extended to 16 (C.1.5 and C.1.7).
type eacPart struct {
	component int
	signed    bool
}

// eacModifiers holds the modifiers for the indices 4 to 7 of each table. Those for 0 to 3 are their complements.
var eacModifiers = [16][4]byte{
	{2, 5, 8, 14}, {2, 6, 9, 12}, {1, 4, 7, 12}, {1, 3, 5, 12}, {2, 5, 7, 11}, {2, 6, 8, 10}, {3, 6, 7, 10}, {2, 4, 7, 10},
	{1, 5, 7, 9}, {1, 4, 7, 9}, {1, 3, 7, 9}, {1, 4, 6, 9}, {2, 3, 6, 9}, {0, 1, 2, 9}, {3, 5, 7, 8}, {2, 4, 6, 8},
}

// scale returns the formula of a value: base·unit + bias + modifier·max(multiplier·unit, leastStep), within two bounds.
func (p eacPart) scale() (unit, bias, leastStep, lowest, highest int) {
	switch {
	case p.component == Alpha:
		return 1, 0, 0, 0, 255
	case p.signed:
		return 8, 0, 1, -1023, 1023
	}
	return 8, 4, 1, 0, 2047
}

func (p eacPart) decode(words [2]ir.Int, row ir.Int) (texels texelRow) {
	b, w := row.Builder(), bigEndianOf(words)
	unit, bias, leastStep, lowest, highest := p.scale()
	base, step := w.field(63, 56), w.field(55, 52).Times(unit).Max(b.Int(int32(leastStep)))
	if p.signed {
		base = w.high.SignedField(24, 8).Max(b.Int(-127))
	}
	modifiers := b.Int(0) // a byte for each
	for table, m := range eacModifiers {
		modifiers = ir.Select(w.field(51, 48).Is(int32(table)), bytesAsWord(b, m[:]), modifiers)
	}
	columnPairs := [2]ir.Int{w.field(47, 32, 31, 24), w.field(23, 0)}
	for x := range texels {
		index := columnPairs[x/2].ShrBy(b.Int(int32(21 - 12*(x%2))).Sub(row.Times(3)))
		modifier := modifiers.ShrBy(index.Field(0, 2).Shl(3)).Field(0, 8)
		modifier = ir.Select(index.Field(2, 1).Is(0), modifier.Not(), modifier)
		value := base.Times(unit).Plus(bias).Add(modifier.Mul(step)).Clamp(b.Int(int32(lowest)), b.Int(int32(highest)))
		texels[x] = p.place(value)
	}
	return texels
}

// place returns a texel that has only a value of the component.
func (p eacPart) place(value ir.Int) ir.Int {
	switch zero := value.Builder().Int(0); {
	case p.component == Alpha:
		return value.Shl(8 * Alpha)
	case p.signed:
		size := value.Max(zero.Sub(value))
		size = size.Shl(5).Or(size.Shr(5))
		return ir.Select(value.Negative(), zero.Sub(size), size).Field(0, 16).Shl(16 * p.component)
	}
	return value.Shl(5).Or(value.Shr(6)).Shl(16 * p.component)
}

// valueOf is the inverse of place.
func (p eacPart) valueOf(texel [4]byte) int {
	if p.component == Alpha {
		return int(texel[Alpha])
	}
	stored := uint16(texel[2*p.component]) | uint16(texel[2*p.component+1])<<8
	if p.signed {
		return int(int16(stored)) / 32
	}
	return int(stored) / 32
}

// encode centres each table on the range of the values and stretches it over that, and keeps the one that errs least.
func (p eacPart) encode(texels *texelBlock) uint64 {
	unit, bias, leastStep, lowest, highest := p.scale()
	var values [len(texels)]int
	for n := range values {
		values[n] = p.valueOf(texels[byColumns(n)])
	}
	low, high := slices.Min(values[:]), slices.Max(values[:])
	best, leastError := uint64(0), math.MaxInt
	for table, m := range eacModifiers {
		span := (2*int(m[3]) + 1) * unit
		multiplier := max(1-leastStep, min((high-low+span/2)/span, 15))
		step := max(multiplier*unit, leastStep)
		base := max(lowest/unit, min((low+high+step)/2/unit, highest/unit))
		block, total := uint64(byte(base))<<56|uint64(multiplier<<4|table)<<48, 0
		for n, value := range values {
			index, miss := nearestCode(2*len(m), func(index int) int {
				modifier := int(m[index%len(m)])
				if index < len(m) {
					modifier = ^modifier
				}
				d := max(lowest, min(base*unit+bias+modifier*step, highest)) - value
				return d * d
			})
			block, total = block|uint64(index)<<(45-3*n), total+miss
		}
		if total < leastError {
			best, leastError = block, total
		}
	}
	return bits.ReverseBytes64(best)
}
