package pixel

import (
	"strconv"
	"strings"
	"sync"

	"glint/core/ir"
)

// bc6Coding is the BPTC format whose texels are three half floats. It interpolates their bits, as integers
// that are scaled to fill 16 bits.
type bc6Coding struct{ signed bool }

// A bitRun is some consecutive bits of a block, and the bits of an endpoint's component that they are.
type bitRun struct{ endpoint, component, shift, count int }

// bc6Runs holds each mode's layout. A run that is stored backwards becomes one for each bit.
var bc6Runs = sync.OnceValue(func() (runs [len(bc6Modes)][]bitRun) {
	for i, mode := range bc6Modes {
		for word := range strings.FieldsSeq(mode.layout) {
			bounds := strings.Split(word[3:], ":")
			last, _ := strconv.Atoi(bounds[0])
			first, _ := strconv.Atoi(bounds[len(bounds)-1])
			run := bitRun{int(word[1] - '0'), strings.IndexByte("rgb", word[0]), first, 1}
			for ; run.shift > last; run.shift-- {
				runs[i] = append(runs[i], run)
			}
			run.count = last - run.shift + 1
			runs[i] = append(runs[i], run)
		}
	}
	return runs
})

// numberSize returns how many bits the mode's number takes.
func (m *bc6Mode) numberSize() int {
	if m.number < 2 {
		return 2
	}
	return 5
}

// Where the fields after the endpoints start.
const bc6Partition, bc6IndicesOfOne, bc6IndicesOfTwo = 77, 65, 82

// endpoints returns the endpoints that a block would have in one of bc6Modes.
func (k bc6Coding) endpoints(block Words, modeIndex int) (ends [4][3]ir.Int) {
	b, mode := block[0].Builder(), &bc6Modes[modeIndex]
	for i := range ends {
		ends[i] = [3]ir.Int{b.Int(0), b.Int(0), b.Int(0)}
	}
	at := mode.numberSize()
	for _, run := range bc6Runs()[modeIndex] {
		bits := block[at/32].Shr(at % 32)
		if at%32+run.count > 32 {
			bits = bits.Or(block[at/32+1].Shl(32 - at%32))
		}
		end := &ends[run.endpoint][run.component]
		*end, at = end.Or(bits.Field(0, run.count).Shl(run.shift)), at+run.count
	}
	for i := range ends {
		for c, value := range ends[i] {
			if i > 0 && mode.transformed {
				value = ends[0][c].Add(value.SignedField(0, mode.stored[c]))
			}
			ends[i][c] = value.Field(0, mode.precision)
			if k.signed {
				ends[i][c] = value.SignedField(0, mode.precision)
			}
		}
	}
	return ends
}

// unquantize scales an endpoint's component from some bits to 16.
func (k bc6Coding) unquantize(x, precision ir.Int) ir.Int {
	b := x.Builder()
	size, magnitudeBits, top := x, precision, b.Int(0xffff)
	if k.signed {
		size, magnitudeBits, top = x.Max(b.Int(0).Sub(x)), precision.Plus(-1), b.Int(0x7fff)
	}
	scaled := size.Shl(15).Plus(0x4000).ShrBy(precision.Plus(-1))
	scaled = ir.Select(size.Is(0), size, ir.Select(size.Ge(lowBits(magnitudeBits)), top, scaled))
	return ir.Select(precision.Is(16), x, ir.Select(x.Negative(), b.Int(0).Sub(scaled), scaled))
}

// toHalf scales an interpolated value so that the largest is the largest finite half float.
func (k bc6Coding) toHalf(x ir.Int) ir.Int {
	if !k.signed {
		return x.Times(31).Shr(6)
	}
	return ir.Select(x.Negative(), x.Times(-31).Shr(5).Plus(0x8000), x.Times(31).Shr(5))
}

func (k bc6Coding) decode(r blockRow) (texels Words) {
	b := r.row.Builder()
	// A block in a reserved mode keeps endpoints of zero.
	var ends [4][3]ir.Var[ir.Int]
	for i := range ends {
		for c := range ends[i] {
			ends[i][c] = ir.NewVar(b.Int(0))
		}
	}
	precision, divided := b.Int(16), b.Bool(false)
	for m, mode := range bc6Modes {
		inMode := r.block[0].Field(0, mode.numberSize()).Is(int32(mode.number))
		precision, divided = ir.Select(inMode, b.Int(int32(mode.precision)), precision), divided.Or(inMode.And(b.Bool(mode.subsets == 2)))
		b.If(inMode.Any(), func() {
			values := k.endpoints(r.block, m)
			for i := range 2 * mode.subsets {
				for c, end := range ends[i] {
					end.Set(ir.Select(inMode, values[i][c], end.Get()))
				}
			}
		})
	}
	p := partitionAt(r.uniforms, ir.Select(divided, r.block[bc6Partition/32].Field(bc6Partition%32, 5).Plus(twoSubsets), b.Int(0)))
	start, size := ir.Select(divided, b.Int(bc6IndicesOfTwo), b.Int(bc6IndicesOfOne)), ir.Select(divided, b.Int(3), b.Int(4))
	for x := range 2 {
		texel := r.row.Times(CodecSide).Add(r.column).Plus(x)
		inFirst, weight := p.subset(texel).Is(0), p.weight(r.block, start, size, texel)
		var color [3]ir.Int
		for c := range color {
			end := func(i int) ir.Int {
				return k.unquantize(ir.Select(inFirst, ends[i][c].Get(), ends[2+i][c].Get()), precision)
			}
			color[c] = k.toHalf(mixEndpoints([2]ir.Int{end(0), end(1)}, weight))
		}
		texels[2*x], texels[2*x+1] = color[Red].Or(color[Green].Shl(16)), color[Blue]
	}
	return texels
}

// fromHalf is the inverse of toHalf. It takes NaN as 0, and other values as the nearest that the format has.
func (k bc6Coding) fromHalf(half uint16) int {
	const infinity = 0x7c00
	size, negative := int(half&0x7fff), half>>15 != 0
	switch finite := min(size, infinity-1); {
	case size > infinity || negative && !k.signed:
		return 0
	case negative:
		return -(finite<<5 + 30) / 31
	case k.signed:
		return (finite<<5 + 30) / 31
	default:
		return (finite<<6 + 30) / 31
	}
}

// encode takes the finest mode of one subset that can hold the difference between the endpoints.
func (k bc6Coding) encode(texels *sourceBlock) [2]uint64 {
	var f lineFit
	for i, texel := range texels.halves {
		f.points[i] = point{k.fromHalf(texel[Red]), k.fromHalf(texel[Green]), k.fromHalf(texel[Blue])}
	}
	f.chooseEnds()
	f.chooseIndices(4)
	for m := len(bc6Modes) - 1; ; m-- {
		if stored, fits := bc6Modes[m].quantize(f.ends); fits {
			var w bitWriter
			w.put(bc6Modes[m].number, bc6Modes[m].numberSize())
			for _, run := range bc6Runs()[m] {
				w.put(stored[run.endpoint][run.component]>>run.shift, run.count)
			}
			w.putIndices(&f, 4)
			return w.block
		}
	}
}

// quantize returns what the mode stores for two endpoints, and whether it has room, as an untransformed one always does.
func (m *bc6Mode) quantize(ends [2]point) (stored [2]point, fits bool) {
	step := 1 << (16 - m.precision)
	for c, size := range m.stored {
		stored[0][c], stored[1][c] = ends[0][c]/step, ends[1][c]/step
		if m.transformed {
			stored[1][c] -= stored[0][c]
			if limit := 1 << (size - 1); stored[1][c] < -limit || stored[1][c] >= limit {
				return stored, false
			}
		}
	}
	return stored, true
}
