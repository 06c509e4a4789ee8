package geometry

import (
	"unsafe"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/shader"
)

// A VertexKernel fetches and shades vertices, and then runs the epilogue.
type VertexKernel struct {
	jit.Lazy
	elementSizes [shader.MaxAttributes]uint8 // in bytes, of each array that it is for; 0 for an absent one

	// These are known once it has its code.
	format        vertexFormat
	readsInstance bool
	readsID       bool
}

// vertexArgs is the argument of a vertex kernel.
type vertexArgs struct {
	numbers   uintptr // a uint32 for each vertex to shade, padded to a multiple of ir.MaxLanes
	end       uintptr // of the numbers, without the padding
	instances uintptr // from each number to that of its instance, in bytes, if the kernel reads those
	ids       uintptr // likewise to its gl_VertexID, which is mostly the number itself
	out       uintptr // room for a shaded vertex for each number, with the padding
	stride    uintptr
	sources   uintptr // a source for each array
	uniforms  uintptr
	viewport  viewport
}

// A vertexKey is everything that a vertex kernel depends on.
type vertexKey struct {
	shader   *shader.VertexShader
	varyings shader.Layout
	route    Route
	formats  [shader.MaxAttributes]attributeFormat
}

// A KernelSelector finds each draw's vertex kernel. It remembers the last key, which is usually the next
// draw's too, and so seldom has to hash one. The zero KernelSelector is ready to use.
type KernelSelector struct {
	key    vertexKey
	arrays int           // the number of formats in the key
	kernel *VertexKernel // or nil if the key has changed
}

// Select returns the kernel that reads some arrays, runs a shader, and keeps the given varyings.
// It compiles nothing.
func (s *KernelSelector) Select(vs *shader.VertexShader, varyings *shader.Layout, route Route, arrays []Array) *VertexKernel {
	key := &s.key
	if key.shader != vs || key.varyings != *varyings || key.route != route || s.arrays != len(arrays) {
		key.shader, key.varyings, key.route = vs, *varyings, route
		clear(key.formats[len(arrays):])
		s.arrays, s.kernel = len(arrays), nil
	}
	for i := range arrays {
		a, format := &arrays[i], &key.formats[i]
		if a.Layout.Size == 0 && format.layout.Size == 0 {
			continue
		}
		if rate := a.rate(); format.layout != a.Layout || format.rate != rate {
			*format = attributeFormat{a.Layout, rate}
			s.kernel = nil
		}
	}
	if s.kernel == nil {
		s.kernel = jit.Get(&vs.Kernels, *key, newVertexKernel)
	}
	return s.kernel
}

func newVertexKernel(key vertexKey) *VertexKernel {
	k := new(VertexKernel)
	for i := range key.formats {
		k.elementSizes[i] = key.formats[i].layout.Size
	}
	k.Build = func() *ir.Program { return k.build(&key) }
	return k
}

func (k *VertexKernel) build(key *vertexKey) *ir.Program {
	var fields vertexArgs
	b := ir.NewBuilder("vertex " + key.shader.Name())
	args := b.Args()
	forEachVector(b, func(number ir.Int, id, instance func() ir.Int, out func() ir.Scalar) {
		sources := args.Pointer(unsafe.Offsetof(fields.sources))
		v := &shader.Vertex{B: b, Uniforms: args.Pointer(unsafe.Offsetof(fields.uniforms))}
		v.Instance = func() ir.Int {
			k.readsInstance = true
			return instance()
		}
		v.ID = func() ir.Int {
			k.readsID = true
			return id()
		}
		v.Attribute = func(i int) ir.Vec4 {
			return fetch(key.formats[i], sources.Plus(i*mem.SizeOf[source]()), number, v.Instance)
		}
		key.shader.Build(v)

		words, format := epilogue(&v.Outputs, &key.varyings, args.Plus(int(unsafe.Offsetof(fields.viewport))), key.route)
		storeVertices(out(), words)
		k.format = format
	})
	return b.Finish()
}

// forEachVector runs body for each vector of the vertex numbers. The body calls out, when it is ready to store,
// for the address of the first lane's shaded vertex.
//
// The vectors pass through an ir.Queue, which cuts the body's long chain of dependent instructions into
// stages, and runs each stage over several vectors.
func forEachVector(b *ir.Builder, body func(number ir.Int, id, instance func() ir.Int, out func() ir.Scalar)) {
	const queueItems = 16
	var fields vertexArgs
	args := b.Args()
	next := ir.NewVar(args.Pointer(unsafe.Offsetof(fields.numbers)))
	out := ir.NewVar(args.Pointer(unsafe.Offsetof(fields.out)))
	end, stride := args.Pointer(unsafe.Offsetof(fields.end)), args.Pointer(unsafe.Offsetof(fields.stride))
	b.Loop(func() {
		queue := b.NewQueue(queueItems)
		var queuedNumber, queuedID, queuedInstance func() ir.Int
		var queuedOut func() ir.Scalar
		b.Loop(func() {
			queuedNumber = ir.Enqueue(queue, next.Get().Run(4).Load(0, 4))
			queuedInstance = ir.Enqueue(queue, next.Get().Add(args.Pointer(unsafe.Offsetof(fields.instances))).Run(4).Load(0, 4))
			queuedID = ir.Enqueue(queue, next.Get().Add(args.Pointer(unsafe.Offsetof(fields.ids))).Run(4).Load(0, 4))
			queuedOut = ir.Enqueue(queue, out.Get())
			queue.Commit(b.Bool(true))
			out.Set(out.Get().Add(b.Lanes().Mul(stride)))
			next.Set(next.Get().Add(b.Lanes().Times(4)))
			b.BreakIf(queue.Holds(queueItems))
			b.BreakIf(next.Get().Ge(end))
		})
		queue.Drain(func() { body(queuedNumber(), queuedID, queuedInstance, queuedOut) })
		b.BreakIf(next.Get().Ge(end))
	})
}
