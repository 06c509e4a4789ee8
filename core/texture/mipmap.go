package texture

import (
	"sync"
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/pixel"
	"glint/core/stats"
	"glint/core/workers"
)

// GenerateMipmap derives a face's levels from its base level, up to last or the smallest one
// (GL 2.1, 3.8.8). It runs on the given worker, with the pool's help.
func (o *Object) GenerateMipmap(face, last int, w *workers.Worker) error {
	defer stats.Begin(stats.Transfers).End()
	dims, first := o.Target.Dims(), o.BaseLevel()
	size := o.Level(face, first).Interior(dims)
	if min(size[0], size[1], size[2]) == 0 {
		return nil
	}
	if o.Immutable() {
		last = min(last, o.fixedLevels-1)
	}
	level := first + 1
	defer func() { // Compressing comes last, so that no level inherits the losses of the one before it.
		for made := first + 1; made < level; made++ {
			l := o.Level(face, made)
			l.Compress(Size{}, l.Size)
		}
	}()
	for ; level <= min(last, first+o.Target.LevelCount(size)-1); level++ {
		from := o.Level(face, level-1)
		to, err := NewLevel(from.Halved(dims), true)
		if err != nil {
			return err
		}
		reduce(&to, from, o.Sampler().layoutOf(from), o.Target, w)
		o.SetLevel(face, level, to)
	}
	return nil
}

// A reduction makes each texel the linear interpolation, at its centre, of the level before it. Where
// that level's size is even, this is a box filter.
type reduction struct {
	kernel   *jit.Kernel
	dst, src pixel.Image
	axes     [3]reductionAxis
	bands    []reductionBand
}

type reductionAxis struct {
	ratio     float32 // of the two sizes without borders
	size      int32   // of the new level, without its border
	last, end int32   // the old level's last texel, without and with its border
}

// A reductionBand is a kernel's argument: some rows of one slice.
type reductionBand struct {
	*reduction
	z, bottom, top int
}

type reductionKey struct {
	layout       pixel.Layout
	dims, border uint8
	layered      bool
}

var (
	reductionKernels jit.Cache[reductionKey, *jit.Kernel]
	spareReductions  = sync.Pool{New: func() any { return new(reduction) }}
)

func reduce(to, from *Level, layout pixel.Layout, target Target, w *workers.Worker) {
	const bandRows = 16 * pixel.BlockHeight
	dims := target.Dims()
	key := reductionKey{layout, uint8(dims), uint8(to.Border), target.IsArray()}
	r := spareReductions.Get().(*reduction)
	defer spareReductions.Put(r)
	*r = reduction{kernel: reductionKernels.Get(key, compileReduction), dst: to.Texels, src: from.Texels, bands: r.bands[:0]}
	large, small := from.Interior(dims), to.Interior(dims)
	for i := range dims {
		r.axes[i] = reductionAxis{float32(large[i]) / float32(small[i]), int32(small[i]), int32(large[i] - 1), int32(from.Size[i] - 1)}
	}
	for z := range to.Size[2] {
		for y := 0; y < to.Size[1]; y += bandRows {
			r.bands = append(r.bands, reductionBand{r, z, y, min(y+bandRows, to.Size[1])})
		}
	}
	w.For(len(r.bands), r)
}

// Do makes one band.
func (r *reduction) Do(band int, w *workers.Worker) { jit.Run(r.kernel, &r.bands[band], &w.Scratch) }

// A neighbours is the two texels of the old level, along one axis, that a new texel lies between.
type neighbours struct {
	offsets [2]ir.Int // in bytes
	share   ir.Float  // of the second
}

// compileReduction writes whole blocks, for which every image has room.
func compileReduction(key reductionKey) *jit.Kernel {
	b := ir.NewBuilder("mipmap")
	var band reductionBand
	var fields reduction
	r, size := b.Args().Pointer(unsafe.Offsetof(band.reduction)), int(key.layout.Size)
	dstAddr, dstRow, dstSlice := addressing(r.Plus(int(unsafe.Offsetof(fields.dst))))
	srcAddr, srcRow, srcSlice := addressing(r.Plus(int(unsafe.Offsetof(fields.src))))
	width := r.Pointer(unsafe.Offsetof(fields.dst) + unsafe.Offsetof(fields.dst.Width))
	z, strides := b.Args().Pointer(unsafe.Offsetof(band.z)), [3]ir.Scalar{b.Scalar(size), srcRow, srcSlice}

	b.For(b.Args().Pointer(unsafe.Offsetof(band.bottom)), b.Args().Pointer(unsafe.Offsetof(band.top)), b.Scalar(2), func(y ir.Scalar) {
		b.For(b.Scalar(0), width, b.Lanes().Sar(1), func(x ir.Scalar) {
			at := [3]ir.Int{x.Broadcast().Add(b.Column()), y.Broadcast().Add(b.Row()), z.Broadcast()}
			var axes []neighbours
			for i := range int(key.dims) {
				axis := r.Plus(int(unsafe.Offsetof(fields.axes)) + i*int(unsafe.Sizeof(fields.axes[0])))
				axes = append(axes, findNeighbours(axis, at[i], int(key.border), strides[i].Broadcast()))
			}
			layer := b.Int(0)
			if key.layered {
				layer = at[key.dims].Mul(strides[key.dims].Broadcast())
			}
			color := interpolate(key.layout, srcAddr, layer, axes)
			row := dstAddr.Add(z.Mul(dstSlice)).Add(y.Mul(dstRow)).Add(x.Times(size))
			key.layout.Store(ir.Rows(row, row.Add(dstRow), size), key.layout.Encode(pixel.FromFloats(color)))
		})
	})
	return jit.Compile(b.Finish())
}

// addressing returns the address and the strides of the pixel.Image at an address.
func addressing(image ir.Scalar) (addr, row, slice ir.Scalar) {
	var m pixel.Image
	return image.Pointer(unsafe.Offsetof(m.Addr)), image.Pointer(unsafe.Offsetof(m.RowStride)), image.Pointer(unsafe.Offsetof(m.SliceStride))
}

// findNeighbours takes an index that counts the border. A border texel derives from the border alone.
func findNeighbours(axis ir.Scalar, index ir.Int, border int, stride ir.Int) (n neighbours) {
	var fields reductionAxis
	b := index.Builder()
	index = index.Plus(-border)
	u := index.ToFloat().Plus(0.5).MulAdd(axis.Float(unsafe.Offsetof(fields.ratio)), b.Float(-0.5))
	n.share = u.Fract()
	for i := range n.offsets {
		texel := u.Floor().TruncToInt().Plus(i).Clamp(b.Int(0), axis.Int(unsafe.Offsetof(fields.last))).Plus(border)
		if border != 0 {
			texel = ir.Select(index.Lt(axis.Int(unsafe.Offsetof(fields.size))), texel, axis.Int(unsafe.Offsetof(fields.end)))
			texel = ir.Select(index.Negative(), b.Int(0), texel)
		}
		n.offsets[i] = texel.Mul(stride)
	}
	return n
}

func interpolate(layout pixel.Layout, base ir.Scalar, offset ir.Int, axes []neighbours) ir.Vec4 {
	if len(axes) == 0 {
		return layout.Decode(layout.Gather(base, offset)).Vec4()
	}
	first := interpolate(layout, base, offset.Add(axes[0].offsets[0]), axes[1:])
	if layout.IsInteger() { // Integers are not filtered.
		return first
	}
	second := interpolate(layout, base, offset.Add(axes[0].offsets[1]), axes[1:])
	return first.Lerp(second, axes[0].share.Splat())
}
