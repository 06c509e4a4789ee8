package fragment

import (
	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
)

// groupSize is the most bin records that one call of a kernel draws.
const groupSize = geometry.MaxChunkRecords

// kernelArgs is the argument of a fragment kernel: neighbouring entries of one tile and pass.
type kernelArgs struct {
	count    int
	uniforms uintptr                       // a passUniforms
	buffers  uintptr                       // a bufferAddress for each image
	passed   int                           // on return, the number of samples that passed, if the kernel counts
	records  [groupSize]geometry.BinRecord // up to a multiple of ir.MaxLanes, those after count have vertices that can be read
}

// A TileRenderer is the working memory for drawing a tile.
type TileRenderer struct {
	args   kernelArgs
	queued []candidate
}

// Draw draws one tile's bin lists, given their heads in order, with draw states whose kernels are compiled.
// The addresses must not be on a goroutine's stack.
func (p *TileRenderer) Draw(heads []uintptr, states []DrawState, target *Addresses, scratch *jit.Scratch) {
	args, current := &p.args, 0
	args.count, args.buffers = 0, mem.Addr(target)
	for _, head := range heads { // other cores wrote them, and small draws leave little in each chunk
		mem.WillWrite(head, 1)
	}
	for c := range geometry.Chunks(heads) {
		if c.Next != 0 {
			mem.WillWrite(c.Next, 1)
		}
		if c.DrawState != current {
			p.flush(&states[current], scratch)
			current = c.DrawState
		}
		for entries := c.Records(); len(entries) > 0; {
			n := copy(args.records[args.count:], entries)
			if entries, args.count = entries[n:], args.count+n; args.count == groupSize {
				p.flush(&states[current], scratch)
			}
		}
	}
	p.flush(&states[current], scratch)
}

// flush draws the group, and empties it.
func (p *TileRenderer) flush(pass *DrawState, scratch *jit.Scratch) {
	args := &p.args
	if args.count == 0 {
		return
	}
	for n, first := args.count, &args.records[0].Vertices; n%ir.MaxLanes != 0; n++ {
		args.records[n].Vertices = *first
	}
	args.uniforms = pass.uniforms
	if jit.Run(pass.code.Load(), args, scratch); pass.counter != nil {
		pass.counter.Add(uint64(args.passed))
	}
	args.count = 0
}
