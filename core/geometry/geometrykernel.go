package geometry

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/shader"
)

// A GeometryKernel runs a geometry shader with a primitive in each lane, and the epilogue for each vertex that it emits.
//
// The shaded vertices form rows: row k has the kth vertex of every primitive. So where all lanes emit together, as
// they mostly do, the kernel stores neighbouring vertices just as a vertex kernel does.
type GeometryKernel struct {
	jit.Lazy
	layout shader.GeometryLayout

	// These are known once it has its code.
	format      vertexFormat
	stripNumber uintptr // the offset of a vertex's last word, which counts the calls of EndPrimitive before it
}

// An inputPrimitive is what one invocation of a geometry shader works on.
type inputPrimitive struct {
	vertices [6]uintptr // the addresses of the words that the vertex shader has passed
	id       uint32
}

// geometryArgs is the argument of a geometry kernel. Its lists are padded to a multiple of ir.MaxLanes.
type geometryArgs struct {
	inputs   uintptr
	count    int     // of inputs, without the padding
	counts   uintptr // on return, a uint32 for each input with the number of its vertices
	out      uintptr // a row for each vertex that the shader may emit, and a spare one
	stride   uintptr // of a vertex
	rowBytes int
	uniforms uintptr
	viewport viewport
}

type geometryKey struct {
	shader   *shader.GeometryShader
	varyings shader.Layout
	route    Route
}

// GeometryKernelFor returns the kernel that runs a shader, and keeps the given varyings. It compiles nothing.
func GeometryKernelFor(gs *shader.GeometryShader, varyings *shader.Layout, route Route) *GeometryKernel {
	return jit.Get(&gs.Kernels, geometryKey{gs, *varyings, route}, newGeometryKernel)
}

func newGeometryKernel(key geometryKey) *GeometryKernel {
	k := &GeometryKernel{layout: key.shader.GeometryLayout}
	k.Build = func() *ir.Program { return k.build(&key) }
	return k
}

func (k *GeometryKernel) build(key *geometryKey) *ir.Program {
	const inputSize, addressSize = int(unsafe.Sizeof(inputPrimitive{})), int(unsafe.Sizeof(uintptr(0)))
	var fields geometryArgs
	b := ir.NewBuilder("geometry " + key.shader.Name())
	args := b.Args()
	b.For(b.Scalar(0), args.Pointer(unsafe.Offsetof(fields.count)), b.Lanes(), func(first ir.Scalar) {
		inputs := args.Pointer(unsafe.Offsetof(fields.inputs)).Add(first.Times(inputSize))
		e := emitter{
			kernel: k, key: key, b: b, count: ir.NewVar(b.Int(0)), strip: ir.NewVar(b.Int(0)),
			out: args.Pointer(unsafe.Offsetof(fields.out)).Add(first.Mul(args.Pointer(unsafe.Offsetof(fields.stride)))),
		}
		key.shader.Build(&shader.Geometry{
			B: b, Uniforms: args.Pointer(unsafe.Offsetof(fields.uniforms)),
			Input: func(vertex, word int) ir.Float {
				return inputs.Plus(vertex*addressSize).Indirect(inputSize, uintptr(16*(word/4)))[word%4].AsFloat()
			},
			PrimitiveID:  func() ir.Int { return inputs.Run(inputSize).Load(unsafe.Offsetof(inputPrimitive{}.id), 4) },
			Emit:         e.emit,
			EndPrimitive: func(lanes ir.Mask) { increment(e.strip, lanes) },
		})
		args.Pointer(unsafe.Offsetof(fields.counts)).Add(first.Times(4)).Run(4).Store(0, 4, e.count.Get())
	})
	return b.Finish()
}

func increment(v ir.Var[ir.Int], lanes ir.Mask) { v.Set(ir.Select(lanes, v.Get().Plus(1), v.Get())) }

// An emitter writes the code of EmitVertex for one vector of primitives.
type emitter struct {
	kernel       *GeometryKernel
	key          *geometryKey
	b            *ir.Builder
	out          ir.Scalar      // the address of the first lane's first vertex
	count, strip ir.Var[ir.Int] // the vertices and the strips that each lane has completed
}

func (e *emitter) emit(out *shader.Outputs, lanes ir.Mask) {
	b, k, args := e.b, e.kernel, e.b.Args()
	words, format := epilogue(out, &e.key.varyings, args.Plus(int(unsafe.Offsetof(geometryArgs{}.viewport))), e.key.route)
	words = append(words, e.strip.Get())
	if k.stripNumber != 0 && k.stripNumber != format.stride {
		panic("geometry: a shader's vertices differ in their outputs")
	}
	k.stripNumber, k.format = format.stride, format
	k.format.stride += 4

	count, spare := e.count.Get(), b.Int(int32(k.layout.MaxVertices))
	lanes = lanes.And(count.Lt(spare))
	rowBytes := args.Pointer(unsafe.Offsetof(geometryArgs{}.rowBytes))

	// Every lane stores. That is harmless for one that does not emit, unless it has a vertex in that row already.
	// If it has, or if the rows differ, the vertices go to the spare row, and from there each to its own.
	own := ir.Select(lanes, count, spare)
	common := own.First(lanes)
	diverges := count.Gt(common.Broadcast()).Or(lanes.And(count.Ne(common.Broadcast()))).Any()
	to := ir.NewVar(e.out.Add(common.Mul(rowBytes)))
	b.If(diverges, func() { to.Set(e.out.Add(rowBytes.Times(k.layout.MaxVertices))) })
	from, stride := to.Get(), int(k.format.stride)
	storeVertices(from, words)
	b.If(diverges, func() {
		at := own.Mul(rowBytes.Broadcast()).Add(b.Lane().Times(stride))
		b.For(b.Scalar(0), b.Scalar(stride), b.Scalar(4), func(offset ir.Scalar) {
			e.out.Add(offset).Scatter(at, from.Add(offset).Run(stride).Load(0, 4))
		})
	})
	increment(e.count, lanes)
}
