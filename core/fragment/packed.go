package fragment

import (
	"sync/atomic"

	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/shader"
)

// A small triangle covers little of each block that it touches, so most lanes of its shader would be idle. A kernel
// can therefore have a second form, which packs the covered quads of many blocks into full vectors, shades those, and
// takes the results back to the blocks. Both forms give the same bytes, because no value depends on which quads run
// together. Packing costs time of its own, so each group of records is drawn by the form that suits it, and the second
// form is compiled only when it would have saved more than that takes.

// shadePacked drains the queue of a kernel that packs quads.
func (s *fragmentBlock) shadePacked(dequeue func() (*fragmentBlock, []ir.Mask), finish func(*fragmentBlock, []ir.Mask, *outputs)) {
	packer := ir.NewQuadPacker(s.queue, func() ir.Mask {
		_, alive := dequeue()
		return union(alive)
	})
	type request struct {
		shader.Varying
		unorm16 bool
	}
	var in inputs
	var back ir.Int
	varyings := map[request]pixel.Color{}
	packer.Pack(func(keep ir.Relay) {
		block, _ := dequeue()
		in = block.inputs()
		relayAll(keep, in.coord[:])
		back = keep(maskBits(in.facesBack))
		for _, v := range s.Shader.Inputs() {
			for _, unorm16 := range [...]bool{false, s.unorm16()} {
				varyings[request{v, unorm16}] = in.varying(v, unorm16).Relay(keep)
			}
		}
	})

	var out *outputs
	var dropped [Samples]ir.Int
	packer.Run(func(live ir.Mask, fetch, keep ir.Relay) {
		relayAll(fetch, in.coord[:])
		in.facesBack = fetch(back).Negative()
		in.varying = func(v shader.Varying, unorm16 bool) pixel.Color { return varyings[request{v, unorm16}].Relay(fetch) }
		out = s.shade(in, live)
		out.relay(keep)
		for sample, m := range out.dropped {
			dropped[sample] = keep(maskBits(m))
		}
	})

	packer.Unpack(func(fetch ir.Relay) {
		out.relay(fetch)
		for sample, bits := range dropped {
			out.dropped[sample] = fetch(bits).Negative()
		}
		block, alive := dequeue()
		finish(block, alive, out)
	})
}

// maskBits returns an integer that is negative where a mask holds.
func maskBits(m ir.Mask) ir.Int { return ir.Select(m, m.Builder().Int(-1), m.Builder().Int(0)) }

// relayAll replaces each of some values that is valid by what a relay makes of it.
func relayAll[T ir.Int | ir.Float](relay ir.Relay, values []T) {
	for i, x := range values {
		if ir.Int(x).Valid() {
			values[i] = T(relay(ir.Int(x)))
		}
	}
}

// relay replaces the colours and the depth by what a relay makes of them.
func (out *outputs) relay(relay ir.Relay) {
	for buffer, source := range out.sources {
		if source.Valid() {
			relayAll(relay, out.encoded[buffer][:])
			out.sources[buffer] = source.Relay(relay)
		}
	}
	out.second = out.second.Relay(relay)
	if out.depth.Valid() {
		out.depth = relay(out.depth.Bits()).AsFloat()
	}
}

// packedForm is the second form of a kernel.
type packedForm struct {
	cost     int // of packing and unpacking a block, in instructions; 0 if the kernel has no such form
	code     atomic.Pointer[jit.Kernel]
	forgone  atomic.Int64 // the instructions that it would have saved so far
	compiles atomic.Bool  // some thread has begun to
}

// These are in instructions, as measured on the benchmark's scenes.
const (
	packingCost, packingCostPerWord = 60, 5 // for a block, and for each word of its varyings

	compilingCost = 50_000 // for each instruction of a shader
)

// packingCost returns packedForm.cost. Only plain polygons have such a form: what follows the shader of other
// primitives needs to know where their fragments are.
func (k *Key) packingCost() int {
	cost := packingCost + packingCostPerWord*k.Shader.Layout(false).Words()
	if k.shape != geometry.PolygonShape || k.smooth || k.Shader.Length() < 2*cost {
		return 0
	}
	return cost
}

// saving estimates how many instructions the packed form saves on some records.
//
// A triangle's span is on average half as wide as its box, and starts anywhere in a block. In a pair of rows, a span
// of n pixels touches (n + 7)/8 blocks of 8 columns, and (n + 1)/2 quads, of which a vector holds 4: 6/8 fewer.
func (k *Kernel) saving(records []geometry.BinRecord) int {
	eighths, length := 0, k.key.Shader.Length()
	for i := range records {
		size := records[i].Box().Size()
		perPair := -k.packed.cost * (size.X/2 + 7)
		if size.X < geometry.TileWidth {
			perPair += 6 * length
		}
		eighths += perPair * (size.Y/2 + 1)
	}
	return eighths / 8
}

// codeFor returns the code that draws some records soonest.
func (k *Kernel) codeFor(records []geometry.BinRecord) *jit.Kernel {
	form := &k.packed
	if form.cost == 0 {
		return k.Code()
	}
	saving := k.saving(records)
	if saving <= 0 {
		return k.Code()
	}
	if code := form.code.Load(); code != nil {
		return code
	}
	// Meanwhile the other threads carry on with the first form.
	if form.forgone.Add(int64(saving)) > compilingCost*int64(k.key.Shader.Length()) && form.compiles.CompareAndSwap(false, true) {
		k.compilePacked()
	}
	return k.Code()
}

// compilePacked gives the kernel its second form, unless memory runs out: the first can do all the work.
func (k *Kernel) compilePacked() {
	defer func() {
		if cause := recover(); cause != nil && cause != mem.ErrExhausted {
			panic(cause)
		}
	}()
	key := k.key
	key.packsQuads = true
	k.packed.code.Store(jit.Compile(buildKernel(key)))
}
