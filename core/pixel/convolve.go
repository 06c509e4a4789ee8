package pixel

import (
	"image"
	"unsafe"

	"glint/core/enum"
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// Indices into Transfer.Filters, in the order of their GL constants.
const (
	Filter1D = iota
	Filter2D
	Separable

	noFilter = -1
)

// A Filter is a convolution filter, in floats. A separable one has both images, each as one row.
type Filter struct{ Weights, Column Image }

// Release frees the filter's images.
func (f *Filter) Release() {
	f.Weights.Release()
	f.Column.Release()
}

// A Border says what a filter finds beyond an image's edges.
type Border struct {
	Mode  enum.Enum // REDUCE, CONSTANT_BORDER or REPLICATE_BORDER
	Color [4]float32
}

// filter returns the index of the filter that applies to an image, or noFilter.
func (t *Transfer) filter(group Group, dims int) int {
	switch {
	case !group.isColor():
	case dims == 1 && t.FilterOn[Filter1D]:
		return Filter1D
	case dims == 2 && t.FilterOn[Filter2D]:
		return Filter2D
	case dims == 2 && t.FilterOn[Separable]:
		return Separable
	}
	return noFilter
}

// Convolves reports whether a filter applies to an image.
func (t *Transfer) Convolves(group Group, dims int) bool { return t.filter(group, dims) != noFilter }

// FilterSize returns a filter's width and height.
func (t *Transfer) FilterSize(filter int) image.Point {
	f := &t.Filters[filter]
	if filter == Separable {
		return image.Pt(f.Weights.Width, f.Column.Width)
	}
	return f.Weights.Bounds().Max
}

// margin returns how many pixels a filter spans beyond the one that it gives.
func (t *Transfer) margin(filter int) image.Point {
	size := t.FilterSize(filter)
	return image.Pt(max(size.X-1, 0), max(size.Y-1, 0))
}

// Reduction returns by how much convolution shrinks an image's width and height.
func (t *Transfer) Reduction(group Group, dims int) image.Point {
	if filter := t.filter(group, dims); filter != noFilter && t.Borders[filter].Mode == enum.REDUCE {
		return t.margin(filter)
	}
	return image.Point{}
}

// convolve replaces the source by its convolution, and takes the steps that come before that.
func (p *partial) convolve(filter int, size image.Point) error {
	t := p.transfer
	margin, f := t.margin(filter), &t.Filters[filter]
	size.X = roundUp(size.X, ir.MaxLanes) // Whole vectors spare each row a copy of its last pixels.
	padded, err := NewImage(size.X+margin.X, size.Y+margin.Y, 1, RGBA32F)
	if err != nil {
		return err
	}
	inner := p.src.Bounds()
	if t.Borders[filter].Mode != enum.REDUCE {
		inner = inner.Add(margin.Add(image.Pt(1, 1)).Div(2))
	}
	p.moveTo(padded.Sub(inner.Min.X, inner.Min.Y, 0, inner.Dx(), inner.Dy(), 1).As(Colors), beforeConvolution|shiftStage)
	t.Borders[filter].fill(&padded, inner)
	p.src.Image = padded
	if filter != Separable {
		return p.applyWeights(f.Weights, size)
	}
	if err := p.applyWeights(f.Weights, image.Pt(size.X, padded.Height)); err != nil {
		return err
	}
	column := f.Column
	column.Width, column.Height, column.RowStride = 1, column.Width, int(column.Layout.Size)
	return p.applyWeights(column, size)
}

// fill fills the pixels of an RGBA32F image that lie outside a rectangle.
func (b *Border) fill(m *Image, inner image.Rectangle) {
	for y := range m.Height {
		row := mem.Slice[[4]float32](m.At(0, y, 0), m.Width)
		nearest := mem.Slice[[4]float32](m.At(0, max(inner.Min.Y, min(y, inner.Max.Y-1)), 0), m.Width)
		for x := range row {
			switch {
			case image.Pt(x, y).In(inner):
			case b.Mode == enum.CONSTANT_BORDER:
				row[x] = b.Color
			default:
				row[x] = nearest[max(inner.Min.X, min(x, inner.Max.X-1))]
			}
		}
	}
}

// noWeight stands in for a null filter, whose sums are zero.
var noWeight [4]float32

var convolutionKernels jit.Cache[Layout, *jit.Kernel]

func (p *partial) applyWeights(weights Image, size image.Point) error {
	out, err := NewDirtyImage(size.X, size.Y, 1, RGBA32F)
	if err != nil {
		return err
	}
	if weights.Empty() {
		weights = Image{Addr: mem.Addr(&noWeight), Width: 1, Height: 1, Layout: RGBA32F}
	}
	runRows(convolutionKernels.Get(weights.Layout, compileConvolution), &out, &p.src.Image, &uniforms{weights: weights})
	p.replaceSource(out.As(Colors))
	return nil
}

// compileConvolution sums the components that the filter has, and passes the others on from the pixel
// under its centre (GL 2.1, table 3.14).
func compileConvolution(layout Layout) *jit.Kernel {
	return compileRows("convolution", RGBA32F, RGBA32F, func(r rowCode) {
		b, weights := r.src.Builder(), r.uniforms.Plus(int(unsafe.Offsetof(uniforms{}.weights)))
		width, height := weights.Pointer(unsafe.Offsetof(Image{}.Width)), weights.Pointer(unsafe.Offsetof(Image{}.Height))
		source := func(n, m ir.Scalar) ir.Vec4 {
			at := r.src.Add(m.Mul(r.srcStride)).Add(n.Times(int(RGBA32F.Size)))
			return RGBA32F.Decode(RGBA32F.Load(RGBA32F.run(at))).Vec4()
		}
		sum := NewColorVar(FromFloats(b.Vec4(0, 0, 0, 0)))
		b.For(b.Scalar(0), height, b.Scalar(1), func(m ir.Scalar) {
			row := weights.Pointer(unsafe.Offsetof(Image{}.Addr)).Add(m.Mul(weights.Pointer(unsafe.Offsetof(Image{}.RowStride))))
			b.For(b.Scalar(0), width, b.Scalar(1), func(n ir.Scalar) {
				var weight ir.Vec4
				for c, f := range layout.Fields {
					weight[c] = row.Add(n.Times(int(layout.Size))).Float(uintptr(f.Offset / 8))
				}
				sum.Set(FromFloats(source(n, m).MulAdd(weight, sum.Get().Vec4())))
			})
		})
		result := source(width.Sar(1), height.Sar(1))
		for c, x := range sum.Get().Vec4() {
			if layout.Has(c) {
				result[c] = x
			}
		}
		RGBA32F.Store(RGBA32F.run(r.dst), RGBA32F.Encode(FromFloats(result)))
	})
}
