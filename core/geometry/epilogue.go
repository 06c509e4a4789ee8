package geometry

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/mem"
	"glint/core/shader"
)

// The epilogue ends the kernel of the last stage that processes vertices. It takes that stage's outputs, knowing
// nothing of where they came from, and makes the words of a ShadedVertex: all that assembly and clipping read.

// A viewport maps normalised device coordinates to window coordinates (GL 2.1, 2.11.1).
type viewport struct{ scale, center [3]float32 }

// A Route says what becomes of a stage's outputs. The zero Route only rasterises them.
type Route struct {
	Passes     bool // to a geometry shader, and then the rest does not count
	Captures   bool // transform feedback records them
	Discards   bool // nothing is rasterised, so the vertices need no header
	DepthClamp bool
}

// A vertexWriter collects the words of each lane's shaded vertex.
type vertexWriter struct {
	b      *ir.Builder
	words  []ir.Int
	format vertexFormat
}

// add appends a word and returns its offset, or 0 if the word is unset.
func (w *vertexWriter) add(x ir.Float) (offset uintptr) {
	if !x.Valid() {
		return 0
	}
	w.words = append(w.words, x.Bits())
	return 4 * uintptr(len(w.words)-1)
}

// addAll appends words, with 0 for those that are unset.
func (w *vertexWriter) addAll(words []ir.Float) {
	for _, x := range words {
		if !x.Valid() {
			x = w.b.Float(0)
		}
		w.add(x)
	}
}

// finish pads the vertex to the four words that are stored at once.
func (w *vertexWriter) finish() ([]ir.Int, vertexFormat) {
	w.addAll(make([]ir.Float, max(4-len(w.words), 0)))
	w.format.stride = 4 * uintptr(len(w.words))
	return w.words, w.format
}

// epilogue returns the words of each lane's shaded vertex, and their format. It reads a viewport at view.
func epilogue(out *shader.Outputs, varyings *shader.Layout, view ir.Scalar, route Route) ([]ir.Int, vertexFormat) {
	w := vertexWriter{b: view.Builder()}
	if route.Passes {
		w.addAll(out.Passed)
		return w.finish()
	}
	if !route.Discards {
		w.words = project(out, view, route.DepthClamp)
		w.addRasterized(out, varyings)
	}
	if route.Captures {
		w.format.captured = 4 * uintptr(len(w.words))
		w.addAll(out.Captured)
	}
	return w.finish()
}

// addRasterized appends what clipping and rasterisation read besides the header.
func (w *vertexWriter) addRasterized(out *shader.Outputs, varyings *shader.Layout) {
	format := &w.format
	format.varyings = *varyings
	for c := range varyings.Components() {
		value := out.Varyings[c.Slot][c.Index]
		isSet := value.Valid()
		if !isSet {
			value = w.b.Vec4(0, 0, 0, 1)[c.Index]
		}
		offset := w.add(value)
		if c.Slot == shader.PrimitiveID && !isSet {
			format.primitiveID = offset
		}
		switch c.Interpolation {
		case shader.Flat:
			format.flat = append(format.flat, offset)
		case shader.NoPerspective:
			format.noPerspective = append(format.noPerspective, offset)
		case shader.ByShadeModel:
			format.byShadeModel = append(format.byShadeModel, offset)
		}
	}
	format.pointSize = w.add(out.PointSize)
	for i, distance := range out.ClipDistances {
		format.clipDistances[i] = w.add(distance)
	}
	if out.Layer.Valid() {
		format.layer = w.add(out.Layer.AsFloat())
	}
}

// project returns the words of a vertex's header (GL 2.1, 2.11).
func project(out *shader.Outputs, view ir.Scalar, depthClamp bool) []ir.Int {
	b, p := view.Builder(), out.Position
	q := p[3].Recip()
	var window [3]ir.Float
	for i := range window {
		scale := view.Float(unsafe.Offsetof(viewport{}.scale) + 4*uintptr(i))
		center := view.Float(unsafe.Offsetof(viewport{}.center) + 4*uintptr(i))
		window[i] = p[i].Mul(q).MulAdd(scale, center)
	}
	const guardCenter, guardRadius = (GuardLow + GuardHigh) / 2, (GuardHigh - GuardLow) / 2
	inGuard := b.Float(0).Lt(q)
	for _, x := range window[:2] {
		inGuard = inGuard.And(x.Plus(-guardCenter).Abs().Le(b.Float(guardRadius)))
	}
	snap := func(x ir.Float) ir.Int { return x.Times(Subpixels).RoundToInt() }
	return []ir.Int{
		snap(window[0]), snap(window[1]), window[2].Bits(), q.Bits(),
		classify(out, inGuard, depthClamp),
		p[0].Bits(), p[1].Bits(), p[2].Bits(), p[3].Bits(),
	}
}

// classify returns a vertex's flags.
func classify(out *shader.Outputs, inGuard ir.Mask, depthClamp bool) ir.Int {
	p, w := out.Position, out.Position[3]
	b := w.Builder()
	flags := ir.NewVar(b.Int(0))
	raise := func(m ir.Mask, flag vertexFlags) {
		flags.Set(flags.Get().Or(ir.Select(m, b.Int(int32(flag)), b.Int(0))))
	}
	axes, inside := p[:3], inGuard
	if depthClamp { // there are no near and far planes
		axes = p[:2]
	}
	for _, x := range axes {
		inside = inside.And(x.Abs().Le(w))
	}
	// Most vectors of vertices are wholly inside, and skip the tests of single planes.
	b.If(inside.Not().Any(), func() {
		for i, x := range axes {
			raise(x.Lt(w.Neg()), outsideLeft<<(2*i))
			raise(x.Gt(w), outsideRight<<(2*i))
		}
		raise(inGuard.Not(), outsideGuard)
		zeroIfFinite := p.Sub(p) // and otherwise NaN
		raise(zeroIfFinite.Dot4(zeroIfFinite).Ne(b.Float(0)).AndNot(inside), notFinite)
	})
	for i, distance := range out.ClipDistances {
		if distance.Valid() {
			raise(distance.Ge(b.Float(0)).Not(), outsideUser0<<i)
		}
	}
	if out.EdgeFlag.Valid() {
		raise(out.EdgeFlag.Not(), notBoundary)
	}
	return flags.Get()
}

// storeVertices writes each lane's words to consecutive shaded vertices from an address on.
func storeVertices(to ir.Scalar, words []ir.Int) {
	stride := 4 * len(words)
	for line := uintptr(0); line < uintptr(ir.MaxLanes*stride); line += mem.CacheLine {
		to.PrefetchWrite(mem.PrefetchDistance + line)
	}
	span := to.Run(stride)
	for i := 0; i < len(words); i += 4 {
		first := min(i, len(words)-4) // the last four may overlap those before
		span.StoreFour(4*uintptr(first), [4]ir.Int(words[first:]))
	}
}
