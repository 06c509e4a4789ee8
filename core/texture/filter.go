package texture

import (
	"unsafe"

	"glint/core/enum"
	"glint/core/ir"
	"glint/core/pixel"
)

// filtersUnorm16 reports whether filtering is done in 16-bit fractions rather than in floats.
func (k *Key) filtersUnorm16() bool { return k.layout.IsBytes() && !k.Compares() }

// A row is a run of texels along s that a filter reads from.
type row struct {
	offset  ir.Int // in bytes
	outside ir.Mask
}

// filter samples one image (GL 2.1, equations 3.22 to 3.25).
func (s *sampler) filter(level ir.Scalar, coord ir.Vec4, linear bool) pixel.Color {
	var fields levelDescriptor
	findTaps, count := s.nearestTap, 1
	if linear {
		findTaps, count = s.linearTaps, 2
	}
	var weights []ir.Int
	rows := []row{{s.layerOffset(level, coord), s.b.Bool(false)}}
	for i := 1; i < s.target.Dims(); i++ {
		t, stride := findTaps(level, i, coord[i]), strideOf(level, i)
		var more []row
		for tap := range count {
			for _, r := range rows {
				more = append(more, row{r.offset.Add(t.index[tap].Mul(stride)), r.outside.Or(t.outside[tap])})
			}
		}
		rows, weights = more, append(weights, t.weight)
	}
	texels, across := level.Pointer(unsafe.Offsetof(fields.addr)), findTaps(level, 0, coord[0])
	if !linear {
		return s.texel(texels, rows[0], across, 0)
	}
	colors := s.filterRows(texels, rows, across)
	for _, weight := range weights {
		for i := range len(colors) / 2 {
			colors[i] = s.lerp(colors[2*i], colors[2*i+1], weight)
		}
		colors = colors[:len(colors)/2]
	}
	if s.filtersUnorm16() {
		return s.withOnes(colors[0])
	}
	return colors[0]
}

// layerOffset returns where the layer that a coordinate names starts, if the texture is an array
// (EXT_texture_array, 3.8.8).
func (s *sampler) layerOffset(level ir.Scalar, coord ir.Vec4) ir.Int {
	if !s.target.IsArray() {
		return s.b.Int(0)
	}
	var fields axisDescriptor
	i := s.target.Dims()
	count, last := axisOf(level, i).Float(unsafe.Offsetof(fields.size)), lastOf(level, i)
	layer := coord[i].Plus(0.5).Clamp(s.b.Float(0), count).TruncToInt().MinUnsigned(last)
	return layer.Mul(strideOf(level, i))
}

func (s *sampler) lerp(x, y pixel.Color, weight ir.Int) pixel.Color {
	if s.filtersUnorm16() {
		return x.Lerp(y, pixel.FromPairs(weight.AsPair().Low(), weight.AsPair().Low()))
	}
	t := weight.Field(0, 16).ToFloat().Times(1.0 / fixedOne)
	// A texel of no weight must not count, even if it is infinite.
	return x.Lerp(y, pixel.FromFloats(t.Splat())).Where(t.Gt(s.b.Float(0)), x)
}

func (s *sampler) offset(r row, t taps, tap int) ir.Int {
	return r.offset.Add(t.index[tap].Times(int(s.layout.Size)))
}

func (s *sampler) borderColor() pixel.Color {
	c := pixel.FromFloats(s.descriptor.Vec4(unsafe.Offsetof(descriptorHeader{}.borderColor)))
	if s.filtersUnorm16() {
		return c.Unorm16()
	}
	return c
}

// texel returns one texel, decoded, or the outcome of comparing it (GL 2.1, 3.8.14).
func (s *sampler) texel(texels ir.Scalar, r row, t taps, tap int) pixel.Color {
	c := s.layout.Decode(s.layout.Gather(texels, s.offset(r, t, tap)))
	if outside := r.outside.Or(t.outside[tap]); outside != s.b.Bool(false) {
		c = s.borderColor().Where(outside, c)
	}
	if !s.Compares() {
		return c
	}
	v := c.Vec4()
	for i, depth := range v {
		if s.layout.Has(i) {
			v[i] = ir.Select(pixel.Compare(enum.NEVER+enum.Enum(s.compare-1), s.reference, depth), s.b.Float(1), s.b.Float(0))
		}
	}
	return pixel.FromFloats(v)
}

// filterRows filters each row along s.
func (s *sampler) filterRows(texels ir.Scalar, rows []row, t taps) []pixel.Color {
	colors := make([]pixel.Color, len(rows))
	if !s.filtersUnorm16() {
		for i, r := range rows {
			colors[i] = s.lerp(s.texel(texels, r, t, 0), s.texel(texels, r, t, 1), t.weight)
		}
		return colors
	}
	// Weights that add up to 257 turn bytes into 16-bit fractions as they mix them, with nothing lost.
	second := t.weight.AsPair().Low().MulHigh(s.b.Pair(258))
	first := s.b.Pair(257).Sub(second)
	for i, words := range s.neighbours(texels, rows, t) {
		mix := func(low int) ir.Pair {
			left := s.bytePair(words[0], low, rows[i].outside.Or(t.outside[0]))
			right := s.bytePair(words[1], low, rows[i].outside.Or(t.outside[1]))
			return left.Mul(first).Add(right.Mul(second))
		}
		colors[i] = pixel.FromPairs(mix(pixel.Red), mix(pixel.Green))
	}
	return colors
}

// neighbours fetches both taps of each row, for texels of up to four bytes. They lie side by side, so
// one load gets both, and only a block that touches the seam of a repeat needs another.
func (s *sampler) neighbours(texels ir.Scalar, rows []row, t taps) [][2]ir.Int {
	words, seconds := make([][2]ir.Int, len(rows)), make([]ir.Var[ir.Int], len(rows))
	offsets := make([]ir.Int, len(rows))
	for i, r := range rows { // all before any load, so that a stage can end in between
		offsets[i] = s.offset(r, t, 0)
	}
	for i, at := range offsets {
		if s.layout.Size > 2 {
			words[i][0], words[i][1] = texels.GatherTwo(at, 0)
		} else {
			words[i][0] = texels.Gather(at, 0)
			words[i][1] = words[i][0].Shr(8 * int(s.layout.Size))
		}
		seconds[i] = ir.NewVar(words[i][1])
	}
	s.b.If(t.wraps.Any(), func() {
		for i, r := range rows {
			start := texels.Gather(r.offset, uintptr(s.border*s.layout.Size))
			seconds[i].Set(ir.Select(t.wraps, start, seconds[i].Get()))
		}
	})
	for i := range words {
		words[i][1] = seconds[i].Get()
	}
	return words
}

// bytePair returns components low and low+2 of a texel, each from 0 to 255. One that is not stored is 0.
func (s *sampler) bytePair(word ir.Int, low int, outside ir.Mask) ir.Pair {
	from, border := [2]int{ir.ZeroByte, ir.ZeroByte}, [2]int{ir.ZeroByte, ir.ZeroByte}
	for i := range from {
		if c := low + 2*i; s.layout.Has(c) {
			from[i], border[i] = s.layout.Fields[c].Shift()/8, c
		}
	}
	pick := func(x ir.Int, bytes [2]int) ir.Int { return x.Shuffle(bytes[0], ir.ZeroByte, bytes[1], ir.ZeroByte) }
	return ir.Select(outside, pick(pixel.RGBA8.Encode(s.borderColor())[0], border), pick(word, from)).AsPair()
}

// withOnes sets the components that are always 1, which bytePair left at 0.
func (s *sampler) withOnes(c pixel.Color) pixel.Color {
	var ones [4]float32
	for i := range ones {
		if !s.layout.Has(i) {
			ones[i] = s.layout.Constant(i)
		}
	}
	return c.Add(pixel.FromFloats(s.b.Vec4(ones[0], ones[1], ones[2], ones[3])).Unorm16())
}
