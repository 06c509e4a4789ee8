package geometry

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/shader"
)

// A ShadedVertex is the start of a shaded vertex. After it come floats: the varyings, and then the point size
// and clip distances if the shader gives them.
type ShadedVertex struct {
	WindowPosition // valid unless a mustClip flag is set
	flags          vertexFlags
	// clip holds clip coordinates until clipping is over. The corners of a rectangular line then use it
	// for their place within the line.
	Clip [4]float32
}

// A WindowPosition is where a vertex lies in the window. It also starts a mark, which stands in an entry for a vertex
// that a point or line does not have, and says what else the kernel needs.
type WindowPosition struct {
	X, Y int32   // in subpixels
	Z, Q float32 // depth, and 1/w
}

const VertexHeaderSize = unsafe.Sizeof(ShadedVertex{})

func (v *ShadedVertex) Float(offset uintptr) *float32 { return mem.At[float32](mem.Addr(v) + offset) }

// vertexFlags say which clip planes a vertex is outside of, by the planes' numbers, and a little more.
type vertexFlags uint32

const (
	outsideLeft vertexFlags = 1 << iota
	outsideRight
	outsideBottom
	outsideTop
	outsideNear
	outsideFar
	outsideUser0

	outsideGuard = outsideUser0 << shader.MaxClipPlanes // or behind the eye
	notFinite    = outsideGuard << 1
	notBoundary  = notFinite << 1 // the edge flag is false

	outsideSides = outsideNear - 1
	outsideAny   = outsideGuard - 1
	mustClip     = (outsideAny | outsideGuard | notFinite) &^ outsideSides
)

// Polygons are not clipped to the viewport, which the scissor does for free, but to this guard band in
// window coordinates. It is as wide as edge functions allow: see edgeLimit.
const (
	guardMargin = 4096
	GuardLow    = -guardMargin
	GuardHigh   = MaxSize + guardMargin

	Subpixels = 1 << SubpixelBits
	HalfPixel = Subpixels / 2
)

// A viewport maps normalised device coordinates to window coordinates.
type viewport struct{ scale, center [3]float32 }

// vertexArgs is the argument of a vertex kernel.
type vertexArgs struct {
	indices  uintptr // a uint32 for each vertex to shade, padded to a multiple of ir.MaxLanes
	end      uintptr // of the indices, without the padding
	out      uintptr
	stride   uintptr
	sources  uintptr // a source for each array
	uniforms uintptr
	viewport viewport
}

// A source says where an attribute's values are.
type source struct {
	addr   uintptr // of element first
	stride int32
	first  uint32
	last   uint32 // counted from first; every index beyond reads this element
}

// An attributeFormat is what a vertex kernel knows about an array.
type attributeFormat struct {
	layout   pixel.Layout
	constant bool
}

type vertexKey struct {
	shader     *shader.VertexShader
	varyings   shader.Layout
	depthClamp bool
	formats    [shader.MaxAttributes]attributeFormat
}

// A VertexKernel shades vertices, and says how it lays them out.
type VertexKernel struct {
	*jit.Kernel
	varyings      shader.Layout
	stride        uintptr
	pointSize     uintptr // an offset, or 0
	clipDistances [shader.MaxClipPlanes]uintptr
}

// vertexQueueItems is how many vectors of vertices pass through each stage of a kernel together.
const vertexQueueItems = 16

func compileVertexKernel(key vertexKey) *VertexKernel {
	var fields vertexArgs
	k := &VertexKernel{varyings: key.varyings}
	b := ir.NewBuilder("vertex " + key.shader.Name)
	args := b.Args()
	next, out := ir.NewVar(args.Pointer(unsafe.Offsetof(fields.indices))), ir.NewVar(args.Pointer(unsafe.Offsetof(fields.out)))
	end, stride := args.Pointer(unsafe.Offsetof(fields.end)), args.Pointer(unsafe.Offsetof(fields.stride))
	b.Loop(func() {
		queue := b.NewQueue(vertexQueueItems)
		var index func() ir.Int
		var records func() ir.Scalar
		b.Loop(func() {
			index, records = ir.Enqueue(queue, next.Get().Run(4).Load(0, 4)), ir.Enqueue(queue, out.Get())
			queue.Commit(b.Bool(true))
			out.Set(out.Get().Add(b.Lanes().Mul(stride)))
			next.Set(next.Get().Add(b.Lanes().Times(4)))
			b.BreakIf(queue.Holds(vertexQueueItems))
			b.BreakIf(next.Get().Ge(end))
		})
		queue.Drain(func() {
			words := k.shade(&key, args, index())
			for line := uintptr(0); line < ir.MaxLanes*k.stride; line += mem.CacheLine {
				records().WillWrite(mem.Ahead + line)
			}
			span := records().Run(int(k.stride))
			for i := 0; i < len(words); i += 4 {
				first := min(i, len(words)-4)
				span.StoreFour(4*uintptr(first), [4]ir.Int(words[first:]))
			}
		})
		b.BreakIf(next.Get().Ge(end))
	})
	k.Kernel = jit.Compile(b.Finish())
	return k
}

// shade returns the words of the shaded vertex for each index.
func (k *VertexKernel) shade(key *vertexKey, args ir.Scalar, index ir.Int) []ir.Int {
	var fields vertexArgs
	v := &shader.Vertex{B: args.Builder(), Uniforms: args.Pointer(unsafe.Offsetof(fields.uniforms))}
	v.Attribute = func(i int) ir.Vec4 {
		return fetch(key.formats[i], args.Pointer(unsafe.Offsetof(fields.sources)).Plus(i*mem.SizeOf[source]()), index)
	}
	key.shader.Build(v)
	return k.layOut(v, project(v, args.Plus(int(unsafe.Offsetof(fields.viewport))), key.depthClamp))
}

// layOut appends a vertex's other outputs to its header, and notes where they lie.
func (k *VertexKernel) layOut(v *shader.Vertex, words []ir.Int) []ir.Int {
	add := func(x ir.Float) (offset uintptr) {
		if !x.Valid() {
			return 0
		}
		words = append(words, x.Bits())
		return 4 * uintptr(len(words)-1)
	}
	k.varyings.Each(func(slot shader.Slot, component int, _ uintptr) {
		if add(v.Varyings[slot][component]) == 0 {
			add(v.B.Vec4(0, 0, 0, 1)[component])
		}
	})
	k.pointSize = add(v.PointSize)
	for i, distance := range v.ClipDistances {
		k.clipDistances[i] = add(distance)
	}
	k.stride = 4 * uintptr(len(words))
	return words
}

// project returns the words of a vertex's header (GL 2.1, 2.11).
func project(v *shader.Vertex, view ir.Scalar, depthClamp bool) []ir.Int {
	b, p := v.B, v.Position
	q := p[3].Recip()
	var window [3]ir.Float
	for i := range window {
		scale := view.Float(unsafe.Offsetof(viewport{}.scale) + 4*uintptr(i))
		window[i] = p[i].Mul(q).MulAdd(scale, view.Float(unsafe.Offsetof(viewport{}.center)+4*uintptr(i)))
	}
	inGuard := b.Float(0).Lt(q)
	for _, x := range window[:2] {
		inGuard = inGuard.And(x.Plus(-(GuardLow + GuardHigh) / 2).Abs().Le(b.Float((GuardHigh - GuardLow) / 2)))
	}
	snap := func(x ir.Float) ir.Int { return x.Times(Subpixels).RoundToInt() }
	return []ir.Int{
		snap(window[0]), snap(window[1]), window[2].Bits(), q.Bits(), classify(v, inGuard, depthClamp),
		p[0].Bits(), p[1].Bits(), p[2].Bits(), p[3].Bits(),
	}
}

// classify returns a vertex's flags.
func classify(v *shader.Vertex, inGuard ir.Mask, depthClamp bool) ir.Int {
	b, p, w := v.B, v.Position, v.Position[3]
	flags := ir.NewVar(b.Int(0))
	raise := func(m ir.Mask, flag vertexFlags) {
		flags.Set(flags.Get().Or(ir.Select(m, b.Int(int32(flag)), b.Int(0))))
	}
	axes, inside := p[:3], inGuard
	if depthClamp {
		axes = p[:2]
	}
	for _, x := range axes {
		inside = inside.And(x.Abs().Le(w))
	}
	b.If(inside.Not().Any(), func() {
		for i, x := range axes {
			raise(x.Lt(w.Neg()), outsideLeft<<(2*i))
			raise(x.Gt(w), outsideRight<<(2*i))
		}
		raise(inGuard.Not(), outsideGuard)
		zero := p.Sub(p) // but NaN for what is not finite
		raise(zero.Dot4(zero).Ne(b.Float(0)).AndNot(inside), notFinite)
	})
	for i, distance := range v.ClipDistances {
		if distance.Valid() {
			raise(distance.Ge(b.Float(0)).Not(), outsideUser0<<i)
		}
	}
	if v.EdgeFlag.Valid() {
		raise(v.EdgeFlag.Not(), notBoundary)
	}
	return flags.Get()
}

// fetch reads an attribute for each index.
func fetch(format attributeFormat, from ir.Scalar, index ir.Int) (v ir.Vec4) {
	var fields source
	b, addr := index.Builder(), from.Pointer(unsafe.Offsetof(fields.addr))
	element := index.Sub(from.Int(unsafe.Offsetof(fields.first))).MinUnsigned(from.Int(unsafe.Offsetof(fields.last)))
	at := element.Mul(from.Int(unsafe.Offsetof(fields.stride)))
	words := make([]ir.Int, format.layout.Words()+1)
	for i := 0; i < format.layout.Words(); i += 2 {
		switch offset := 4 * uintptr(i); {
		case format.constant:
			words[i], words[i+1] = addr.Int(offset), addr.Int(offset+4)
		case i+1 == format.layout.Words():
			words[i] = addr.Gather(at, offset)
		default:
			words[i], words[i+1] = addr.GatherTwo(at, offset)
		}
	}
	for c, f := range format.layout.Fields {
		switch word := f.Word(); f.Bits {
		case 0:
			v[c] = b.Float(format.layout.Constant(c))
		case 64:
			v[c] = narrowDouble(words[word], words[word+1])
		default:
			f.Offset %= 32
			v[c] = f.Decode(pixel.Words{words[word]})
		}
	}
	return v
}

// narrowDouble returns the float nearest to a double, or zero for what is too small to be normal.
func narrowDouble(low, high ir.Int) ir.Float {
	b := low.Builder()
	const rebias, infinity = (1023 - 127) << 20, 255 << 20
	magnitude := high.Field(0, 31).Plus(-rebias)
	bits := magnitude.Shl(3).Add(low.Shr(28).Plus(1).Shr(1))
	bits = ir.Select(magnitude.Lt(b.Int(infinity)), bits, b.Int(infinity<<3))
	return ir.Select(magnitude.Lt(b.Int(1<<20)), b.Int(0), bits).AsFloat().FlipSign(high.AsFloat())
}
