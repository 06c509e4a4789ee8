package pixel

import (
	"sync"
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/stats"
	"glint/core/workers"
)

// bandPixels is about how many pixels a kernel converts in one call, and one core takes at a time.
const bandPixels = 32 << 10

// rowArgs are a kernel's arguments: a rectangle whose width is a multiple of ir.MaxLanes.
type rowArgs struct {
	dst, src             uintptr
	dstStride, srcStride int
	sampleStride         int
	width, height        int
	uniforms             *uniforms
}

// uniforms are what kernels read besides pixels. Each kind of kernel uses some.
type uniforms struct {
	transfer    *Transfer
	partitions  *partition // the first rows of the tables that BPTC is decoded with
	bc7Modes    *bc7Mode
	weights     Image
	scale       ScaleBias
	dstWeight   float32
	blockRow    int32 // which row of each compressed block is decoded
	keepsDst    bool  // some of each destination pixel stays
	multisample bool  // the source has a slice for each sample, and the kernel reads them all
}

// rowCode holds the addresses for one vector of pixels.
type rowCode struct{ dst, src, srcStride, uniforms ir.Scalar }

// run returns the span of consecutive pixels from an address.
func (l Layout) run(at ir.Scalar) ir.Span { return at.Run(int(l.Size)) }

// compileRows returns the kernel that runs body over the rectangle in its rowArgs.
func compileRows(name string, dst, src Layout, body func(rowCode)) *jit.Kernel {
	b := ir.NewBuilder(name)
	var a rowArgs
	arg, zero := b.Args().Pointer, b.Scalar(0)
	srcStride := arg(unsafe.Offsetof(a.srcStride))
	b.For(zero, arg(unsafe.Offsetof(a.height)), b.Scalar(1), func(y ir.Scalar) {
		dstRow := arg(unsafe.Offsetof(a.dst)).Add(y.Mul(arg(unsafe.Offsetof(a.dstStride))))
		srcRow := arg(unsafe.Offsetof(a.src)).Add(y.Mul(srcStride))
		b.For(zero, arg(unsafe.Offsetof(a.width)), b.Lanes(), func(x ir.Scalar) {
			body(rowCode{dstRow.Add(x.Times(int(dst.Size))), srcRow.Add(x.Times(int(src.Size))), srcStride, arg(unsafe.Offsetof(a.uniforms))})
		})
	})
	return jit.Compile(b.Finish())
}

// A job runs a kernel over two images, in bands of rows that the cores share.
type job struct {
	kernel   *jit.Kernel
	uniforms uniforms
	dst, src Image
	rows     int // in a band
	bands    int // in a slice
	caller   workers.Worker
}

// runRows runs a kernel for each pixel of dst. A nil kernel is a plain copy.
func runRows(kernel *jit.Kernel, dst, src *Image, u *uniforms) {
	defer stats.Begin(stats.Transfers).End()
	if dst.Empty() {
		return
	}
	j := jobs.take()
	defer jobs.put(j)
	j.kernel, j.uniforms, j.dst, j.src = kernel, *u, *dst, *src
	j.rows = max(1, bandPixels/dst.Width)
	j.bands = (dst.Height + j.rows - 1) / j.rows
	j.caller.For(j.bands*dst.Depth, j)
}

// Do converts one band.
func (j *job) Do(i int, w *workers.Worker) {
	y, z := i%j.bands*j.rows, i/j.bands
	dst, src, height := j.dst.At(0, y, z), j.src.At(0, y, z), min(j.rows, j.dst.Height-y)
	if j.kernel == nil {
		copyRows(dst, j.dst.RowStride, src, j.src.RowStride, j.dst.Width*int(j.dst.Layout.Size), height)
		return
	}
	r := runners.take()
	defer runners.put(r)
	whole := j.dst.Width &^ (ir.MaxLanes - 1)
	if whole > 0 {
		r.args = rowArgs{dst, src, j.dst.RowStride, j.src.RowStride, j.src.SliceStride, whole, height, &j.uniforms}
		jit.Run(j.kernel, &r.args, &w.Scratch)
	}
	if whole == j.dst.Width {
		return
	}
	for row := 0; row < height; row += stagedRows {
		r.convertTails(j, w, j.dst.At(whole, y+row, z), j.src.At(whole, y+row, z), j.dst.Width-whole, min(stagedRows, height-row))
	}
}

// CopyRows copies the pixels that two images of one layout have in common, on the caller's thread.
func CopyRows(dst, src *Image) {
	copyRows(dst.Addr, dst.RowStride, src.Addr, src.RowStride, min(dst.Width, src.Width)*int(dst.Layout.Size), min(dst.Height, src.Height))
}

func copyRows(dst uintptr, dstStride int, src uintptr, srcStride, size, height int) {
	for y := range height {
		copy(mem.Bytes(dst+uintptr(y*dstStride), size), mem.Bytes(src+uintptr(y*srcStride), size))
	}
}

// The staging buffers hold one vector of the largest pixels, which have 16 bytes, from each of some rows.
const (
	stagedRows   = 16
	stagedStride = ir.MaxLanes * 16
	stagedSlice  = stagedRows * stagedStride
)

// A runner is the memory that one call of a kernel works in.
type runner struct {
	args rowArgs
	dst  [stagedSlice]byte
	src  [Samples][stagedSlice]byte
}

// convertTails converts the last pixels of some rows, which do not fill a vector.
// They go through buffers, because the bytes after a client's row may not exist.
func (r *runner) convertTails(j *job, w *workers.Worker, dst, src uintptr, width, height int) {
	dstSize, srcSize := width*int(j.dst.Layout.Size), width*int(j.src.Layout.Size)
	r.args = rowArgs{mem.Addr(&r.dst), mem.Addr(&r.src), stagedStride, stagedStride, stagedSlice, ir.MaxLanes, height, &j.uniforms}
	copyRows(r.args.src, stagedStride, src, j.src.RowStride, srcSize, height)
	if j.uniforms.multisample {
		for i := 1; i < Samples; i++ {
			copyRows(mem.Addr(&r.src[i]), stagedStride, src+uintptr(i*j.src.SliceStride), j.src.RowStride, srcSize, height)
		}
	}
	if j.uniforms.keepsDst {
		copyRows(r.args.dst, stagedStride, dst, j.dst.RowStride, dstSize, height)
	}
	jit.Run(j.kernel, &r.args, &w.Scratch)
	copyRows(dst, j.dst.RowStride, r.args.dst, stagedStride, dstSize, height)
}

// A freeList keeps values for reuse. Unlike a sync.Pool it drops none, so they may own blocks.
type freeList[T any] struct {
	mutex sync.Mutex
	idle  []*T
}

var (
	jobs    freeList[job]
	runners freeList[runner]
)

func (l *freeList[T]) take() *T {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	last := len(l.idle) - 1
	if last < 0 {
		return new(T)
	}
	x := l.idle[last]
	l.idle = l.idle[:last]
	return x
}

func (l *freeList[T]) put(x *T) {
	l.mutex.Lock()
	l.idle = append(l.idle, x)
	l.mutex.Unlock()
}
