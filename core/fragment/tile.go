package fragment

import (
	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// groupSize is the most bin records that one call of a kernel draws.
const groupSize = geometry.MaxChunkRecords

// kernelArgs is the argument of a fragment kernel: neighbouring records of one tile and draw state.
type kernelArgs struct {
	count    int
	uniforms uintptr // a Uniforms
	buffers  uintptr // the bufferAddresses of the records' layer
	passed   int     // on return, the number of samples that passed, if the kernel counts
	records  [groupSize]geometry.BinRecord
}

// A TileRenderer is the working memory for drawing one tile at a time. The zero TileRenderer is ready to use.
type TileRenderer struct {
	args       kernelArgs
	layer      bufferAddresses // of the layer in hand, if the target is layered
	candidates []candidate
}

// Draw draws one tile's bin lists, given their heads in order.
// Neither the renderer nor the addresses may be on a goroutine's stack.
func (r *TileRenderer) Draw(heads []uintptr, states []DrawState, target *Addresses, scratch *jit.Scratch) {
	args, current, layer := &r.args, int32(0), int32(0)
	args.count, args.buffers = 0, mem.Addr(&target.first)
	// Other cores wrote the chunks, and small draws leave little in each, so they are prefetched.
	for _, head := range heads {
		mem.PrefetchWrite(head, 1)
	}
	for c := range geometry.Chunks(heads) {
		if c.Next != 0 {
			mem.PrefetchWrite(c.Next, 1)
		}
		if c.DrawState != current {
			r.flush(&states[current], scratch)
			current = c.DrawState
		}
		if c.Layer != layer && target.layers != nil {
			r.flush(&states[current], scratch)
			layer, r.layer, args.buffers = c.Layer, target.layer(c.Layer), mem.Addr(&r.layer)
		}
		for records := c.Records(); len(records) > 0; {
			n := copy(args.records[args.count:], records)
			records = records[n:]
			args.count += n
			if args.count == groupSize {
				r.flush(&states[current], scratch)
			}
		}
	}
	r.flush(&states[current], scratch)
}

// flush draws the group, and empties it.
func (r *TileRenderer) flush(state *DrawState, scratch *jit.Scratch) {
	args := &r.args
	if args.count == 0 {
		return
	}
	// The kernel sets up whole vectors, so the spare lanes need vertices that it can read.
	first := &args.records[0].Vertices
	for n := args.count; n%ir.MaxLanes != 0; n++ {
		args.records[n].Vertices = *first
	}
	args.uniforms = state.uniforms
	jit.Run(state.codeFor(args.records[:args.count]), args, scratch)
	if state.counter != nil {
		state.counter.Add(uint64(args.passed))
	}
	args.count = 0
}
