package texture

import (
	"unsafe"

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
func (s *sampler) filter(m image, coord ir.Vec4, linear bool) pixel.Color {
	findTaps, count := s.nearestTap, 1
	if linear {
		findTaps, count = s.linearTaps, 2
	}
	var weights []ir.Int
	texels, start := m.origin()
	rows := []row{{start.Add(s.layerOffset(m, coord)), s.b.Bool(false)}}
	for i := 1; i < s.target.Dims(); i++ {
		t, stride := findTaps(m.axis(i), i, coord[i]), m.stride(i)
		var more []row
		for tap := range count {
			for _, r := range rows {
				more = append(more, row{r.offset.Add(t.index[tap].Mul(stride)), r.outside.Or(t.outside[tap])})
			}
		}
		rows, weights = more, append(weights, t.weight)
	}
	across := findTaps(m.axis(0), 0, coord[0])
	if !linear {
		return s.texel(s.layout.Gather(texels, s.offset(rows[0], across, 0)), rows[0].outside.Or(across.outside[0]))
	}
	f := footprint{rows, across, weights, s.neighbours(texels, rows, across)}
	if s.filtersUnorm16() {
		return s.mixBytes(&f)
	}
	return s.mixFloats(&f)
}

// A footprint is the texels that a linear filter mixes: two from each of its rows.
type footprint struct {
	rows    []row
	across  taps
	weights []ir.Int // of the second half of the rows along each further axis, as taps has them
	words   [][2]pixel.Words
}

// outside returns where the border colour takes the place of a row's first or second texel.
func (f *footprint) outside(row, tap int) ir.Mask {
	return f.rows[row].outside.Or(f.across.outside[tap])
}

// mixRows interpolates along the axes after the first, given what each row gives along that.
func mixRows[T any](f *footprint, ofRow func(row int) T, lerp func(x, y T, weight ir.Int) T) T {
	values := make([]T, len(f.rows))
	for i := range values {
		values[i] = ofRow(i)
	}
	for _, weight := range f.weights {
		for i := range len(values) / 2 {
			values[i] = lerp(values[2*i], values[2*i+1], weight)
		}
		values = values[:len(values)/2]
	}
	return values[0]
}

// layerOffset returns where the layer that a coordinate names starts, if the texture is an array
// (EXT_texture_array, 3.8.8).
func (s *sampler) layerOffset(m image, coord ir.Vec4) ir.Int {
	if !s.target.IsArray() {
		return s.b.Int(0)
	}
	i := s.target.Dims()
	count, last := m.axis(i).size, m.axis(i).last
	layer := coord[i].Plus(0.5).Clamp(s.b.Float(0), count).TruncToInt().MinUnsigned(last)
	return layer.Mul(m.stride(i))
}

func (s *sampler) offset(r row, t taps, tap int) ir.Int {
	return r.offset.Add(t.index[tap].Times(int(s.layout.Size)))
}

func (s *sampler) borderColor() pixel.Color {
	return s.asFiltered(s.descriptor.Vec4(unsafe.Offsetof(descriptorHeader{}.borderColor)))
}

// texel returns one texel, decoded, or the outcome of comparing it (GL 2.1, 3.8.14).
func (s *sampler) texel(w pixel.Words, outside ir.Mask) pixel.Color {
	c := s.layout.Decode(w)
	if s.Compares() {
		v := c.Vec4()
		for i := range v {
			if s.layout.Has(i) {
				v[i] = s.comparison(i, w, outside)
			}
		}
		return pixel.FromFloats(v)
	}
	if outside == s.b.Bool(false) {
		return c
	}
	return s.borderColor().Where(outside, c)
}

// neighbours fetches both taps of each row. They lie side by side, so for most layouts one load gets both,
// and only a block that touches the seam of a repeat needs another.
func (s *sampler) neighbours(texels ir.Scalar, rows []row, t taps) [][2]pixel.Words {
	words, offsets := make([][2]pixel.Words, len(rows)), make([][2]ir.Int, len(rows))
	for i, r := range rows { // all before any load, so that a stage can end in between
		offsets[i] = [2]ir.Int{s.offset(r, t, 0), s.offset(r, t, 1)}
	}
	if !s.layout.GathersPairs() {
		for i, at := range offsets {
			words[i] = [2]pixel.Words{s.layout.Gather(texels, at[0]), s.layout.Gather(texels, at[1])}
		}
		return words
	}
	seconds := make([]wordsVar, len(rows))
	for i, at := range offsets {
		words[i] = s.layout.GatherPair(texels, at[0])
		seconds[i] = newWordsVar(s.layout, words[i][1])
	}
	s.b.If(t.wraps.Any(), func() {
		for i, r := range rows {
			seconds[i].setWhere(t.wraps, s.layout.Gather(texels.Plus(int(s.border*s.layout.Size)), r.offset))
		}
	})
	for i := range words {
		words[i][1] = seconds[i].get()
	}
	return words
}

// A wordsVar is a variable for each of a texel's words.
type wordsVar []ir.Var[ir.Int]

func newWordsVar(l pixel.Layout, w pixel.Words) (v wordsVar) {
	for _, word := range w[:l.Words()] {
		v = append(v, ir.NewVar(word))
	}
	return v
}

func (v wordsVar) setWhere(m ir.Mask, w pixel.Words) {
	for i := range v {
		v[i].Set(ir.Select(m, w[i], v[i].Get()))
	}
}

func (v wordsVar) get() (w pixel.Words) {
	for i := range v {
		w[i] = v[i].Get()
	}
	return w
}
