package raster

import (
	"image"
	"sync"

	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/stats"
	"glint/core/workers"
)

// The images of a target, as kernels number them: the colour buffers, and then these.
const (
	depthBuffer = MaxDrawBuffers + iota
	stencilBuffer
	bufferCount
)

func (t *Target) buffer(i int) *pixel.Image {
	switch i {
	case depthBuffer:
		return &t.Depth
	case stencilBuffer:
		return &t.Stencil
	}
	return &t.Color[i]
}

// A targetFormat is what a fragment kernel knows about a target.
type targetFormat struct {
	layouts     [bufferCount]pixel.Layout
	multisample bool
	packed      bool // depth and stencil are one image
}

func formatOf(t *Target) targetFormat {
	f := targetFormat{multisample: t.Multisample, packed: t.Depth.Addr == t.Stencil.Addr}
	for i := range f.layouts {
		f.layouts[i] = t.buffer(i).Layout
	}
	return f
}

// A bufferAddress says where an image of the target is.
type bufferAddress struct {
	addr                    uintptr
	rowStride, sampleStride int
}

// groupSize is the most entries that one call of a fragment kernel draws.
const groupSize = 4 * ir.MaxLanes

// fragmentArgs is the argument of a fragment kernel: neighbouring entries of one tile and pass.
type fragmentArgs struct {
	count    int
	uniforms uintptr           // a passUniforms
	buffers  uintptr           // a bufferAddress for each image
	passed   int               // on return, the number of samples that passed, if the kernel counts
	members  [groupSize]member // the last is repeated up to a multiple of ir.MaxLanes

	entries []uintptr // working memory for dropHidden
}

// A member is the addresses from which a kernel sets up one entry.
type member struct {
	entry     uintptr
	vertices  [3]uintptr
	provoking uintptr
}

var spareArgs = sync.Pool{New: func() any { return new(fragmentArgs) }}

// gather fills the group from a chain, and returns the entry after the last that it took.
func (args *fragmentArgs) gather(at uintptr) uintptr {
	pass, n := mem.At[entry](at).pass>>1, 0
	for at != 0 && n < groupSize && mem.At[entry](at).pass>>1 == pass {
		e := mem.At[entry](at)
		m := &args.members[n]
		m.entry, m.vertices[0], m.vertices[1], m.vertices[2], m.provoking = at, e.vertices[0], e.vertices[1], e.vertices[2], e.provoking
		if at = e.next; e.high != e.low {
			n++
		}
	}
	for args.count = n; n%ir.MaxLanes != 0; n++ {
		args.members[n] = args.members[args.count-1]
	}
	return at
}

// A tileGrid holds the entries that wait in each tile.
type tileGrid struct {
	scene   *Scene
	columns int
	lists   []tile
	used    []int32 // the tiles that have had entries since the last reset
	due     []int32 // the tiles being drawn
	buffers [bufferCount]bufferAddress
	blocks  []*mem.Block // the target's, held while work is queued
}

type tile struct {
	chains []uintptr // the first entry of each batch that reaches the tile, in order
	broad  int       // the chains up to the last broad one
	used   bool
}

// fewTiles is the most tiles that the calling thread draws by itself if none has more than one chain.
// Waking another thread would take longer.
const fewTiles = 4

func (g *tileGrid) resize(t *Target) {
	g.columns = (t.Width + tileWidth - 1) / tileWidth
	n := g.columns * ((t.Height + tileHeight - 1) / tileHeight)
	if cap(g.lists) < n {
		g.lists = make([]tile, n)
	}
	g.lists = g.lists[:n]
	for i := range g.buffers {
		m := t.buffer(i)
		g.buffers[i] = bufferAddress{m.Addr, m.RowStride, m.SliceStride}
	}
}

func (g *tileGrid) holdImages(t *Target) {
	for i := range bufferCount {
		if block := t.buffer(i).Block; block != nil {
			block.Retain()
			g.blocks = append(g.blocks, block)
		}
	}
}

func (g *tileGrid) add(chains []chain) {
	for _, c := range chains {
		t := &g.lists[c.tile]
		if t.chains = append(t.chains, *c.head); !t.used {
			t.used, g.used = true, append(g.used, c.tile)
		}
		if c.broad {
			t.broad = len(t.chains)
		}
	}
}

func (g *tileGrid) reset() {
	for _, i := range g.used {
		g.lists[i] = tile{chains: g.lists[i].chains[:0]}
	}
	for _, block := range g.blocks {
		block.Release()
	}
	g.used, g.blocks = g.used[:0], g.blocks[:0]
}

// draw empties the tiles under a rectangle.
func (g *tileGrid) draw(r image.Rectangle) {
	defer stats.Begin(stats.Fragments).End()
	g.due = g.due[:0]
	chains := 0
	for row := r.Min.Y >> tileHeightBits; row<<tileHeightBits < r.Max.Y; row++ {
		for column := r.Min.X >> tileWidthBits; column<<tileWidthBits < r.Max.X; column++ {
			if i := row*g.columns + column; len(g.lists[i].chains) > 0 {
				g.due = append(g.due, int32(i))
				chains += len(g.lists[i].chains)
			}
		}
	}
	if chains > fewTiles {
		g.scene.Worker.For(len(g.due), g)
		return
	}
	for i := range g.due {
		g.Do(i, &g.scene.Worker)
	}
}

// Do draws one tile.
func (g *tileGrid) Do(piece int, w *workers.Worker) {
	t := &g.lists[g.due[piece]]
	chains, args := t.chains, spareArgs.Get().(*fragmentArgs)
	args.entries = g.scene.dropHidden(chains[:t.broad], args.entries)
	t.chains, t.broad, args.buffers = chains[:0], 0, mem.Addr(&g.buffers)
	for _, at := range chains {
		for at != 0 {
			p := &g.scene.passes[mem.At[entry](at).pass>>1]
			if at, args.uniforms = args.gather(at), p.uniforms; args.count == 0 {
				continue
			}
			if jit.Run(p.Kernel, args, &w.Scratch); p.counter != nil {
				p.counter.Add(uint64(args.passed))
			}
		}
	}
	spareArgs.Put(args)
}
