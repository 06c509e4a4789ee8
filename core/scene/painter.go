package scene

import (
	"sync"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/workers"
)

// groupSize is the most entries that one call of a fragment kernel draws.
const groupSize = 4 * ir.MaxLanes

// fragmentArgs is the argument of a fragment kernel: neighbouring entries of one tile and pass.
type fragmentArgs struct {
	count    int
	uniforms uintptr          // a passUniforms
	buffers  uintptr          // a bufferAddress for each image
	passed   int              // on return, the number of samples that passed, if the kernel counts
	entries  [groupSize]entry // up to a multiple of ir.MaxLanes, those after count have vertices that can be read
}

// A painter is the working memory for drawing a tile.
type painter struct {
	args   fragmentArgs
	queued []queued
}

var sparePainters = sync.Pool{New: func() any { return new(painter) }}

// paint draws some chains of one tile, in groups that are as large as their passes allow.
func (p *painter) paint(chains []uintptr, passes []pass, w *workers.Worker) {
	args, current := &p.args, 0
	args.count = 0
	for _, head := range chains { // other cores wrote them, and small draws leave little in each chunk
		mem.WillWrite(head, 1)
	}
	for c := range chunksOf(chains) {
		if c.next != 0 {
			mem.WillWrite(c.next, 1)
		}
		if c.pass != current {
			p.flush(&passes[current], w)
			current = c.pass
		}
		for entries := c.entries(); len(entries) > 0; {
			n := copy(args.entries[args.count:], entries)
			if entries, args.count = entries[n:], args.count+n; args.count == groupSize {
				p.flush(&passes[current], w)
			}
		}
	}
	p.flush(&passes[current], w)
}

// flush draws the group, and empties it.
func (p *painter) flush(pass *pass, w *workers.Worker) {
	args := &p.args
	if args.count == 0 {
		return
	}
	for n, first := args.count, &args.entries[0].vertices; n%ir.MaxLanes != 0; n++ {
		args.entries[n].vertices = *first
	}
	args.uniforms = pass.uniforms
	if jit.Run(pass.code.Load(), args, &w.Scratch); pass.counter != nil {
		pass.counter.Add(uint64(args.passed))
	}
	args.count = 0
}
