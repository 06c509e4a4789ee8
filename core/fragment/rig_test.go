package fragment

import (
	"testing"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/pixel"
	"glint/core/shader"
)

// A depthRig draws triangles with no scene, so that a test can look at their bin records. At first it writes
// every fragment's depth, and marks the fragment with a colour of 1.
type depthRig struct {
	target    Target
	addresses Addresses
	vertex    *shader.VertexShader
	fragment  *shader.FragmentShader
	key       Key // of which draw fills in the shader, the format and the shape
	positions *mem.Block

	arena    mem.Arena
	batch    geometry.Batch
	renderer TileRenderer
	scratch  jit.Scratch
}

// The viewport's size is a power of two, so that window coordinates are kept exactly.
const rigWidth, rigHeight = 2 * geometry.TileWidth, 2 * geometry.TileHeight

// rigTriangles is the most that one call draws.
const rigTriangles = 200

func newDepthRig(t *testing.T, depth pixel.Layout, samples int) *depthRig {
	g := &depthRig{
		target:   Target{Width: rigWidth, Height: rigHeight, Multisample: samples > 1},
		vertex:   shader.NewVertexShader("test", func(v *shader.Vertex) { v.Position = v.Attribute(0) }),
		fragment: shader.NewFragmentShader("test", func(f *shader.Fragment) { f.Colors[0] = pixel.FromFloats(f.B.Vec4(1, 1, 1, 1)) }),
		key:      Key{Ops: overwrite(AllColors, true, false)},
		batch:    geometry.Batch{Capacity: geometry.MaxBatchWeight},
	}
	newImage := func(width, height, slices int, layout pixel.Layout) pixel.Image {
		m, err := pixel.NewImage(width, height, slices, layout)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(m.Block.Release)
		return m
	}
	g.target.Color[0] = newImage(rigWidth, rigHeight, samples, pixel.Components("R", 32, pixel.Float))
	g.target.Depth = newImage(rigWidth, rigHeight, samples, depth)
	g.positions = newImage(3*rigTriangles, 1, 1, pixel.RGBA32F).Block
	g.addresses = g.target.Addresses()
	t.Cleanup(func() {
		g.batch.Reset()
		g.arena.Reset()
		g.scratch.Release()
	})
	return g
}

// draw draws triangles given in window coordinates, and returns their records, which last until the next call.
func (g *depthRig) draw(triangles ...[3][3]float64) (records []geometry.BinRecord) {
	g.batch.Reset()
	g.arena.Reset()
	clear(g.target.Color[0].Block.Bytes())
	for i := range 3 * len(triangles) {
		p := triangles[i/3][i%3]
		clip := [4]float32{float32(2*p[0]/rigWidth - 1), float32(2*p[1]/rigHeight - 1), float32(2*p[2] - 1), 1}
		mem.Slice[[4]float32](g.positions.Addr(), i+1)[i] = clip
	}
	surface := g.target.Surface()
	raster := geometry.NewRasterState(&g.arena, &geometry.Primitives{
		Viewport: surface.Bounds, Scissor: surface.Bounds, Far: 1, Multisample: true,
	}, surface)

	key := g.key
	key.Shader = g.fragment
	key.Format.Set(&g.target)
	key.SetShape(geometry.PolygonShape, raster)
	kernel := KernelFor(&key)
	kernel.Code()
	states := []DrawState{NewDrawState(kernel, NewUniforms(&g.arena), &Values{})}

	d := geometry.Draw{
		Arrays: []geometry.Array{{Layout: pixel.RGBA32F, Addr: g.positions.Addr(), Stride: 16}},
		Runs:   []geometry.Run{{Mode: enum.TRIANGLES, Count: 3 * len(triangles)}},
	}
	seg := geometry.Segment{Raster: raster}
	seg.Kernel = new(geometry.KernelSelector).Select(g.vertex, g.fragment.Layout(false), geometry.Route{}, d.Arrays)
	new(geometry.Snapshotter).Snapshot(&g.arena, &d, d.Runs, &seg.VertexInput)
	rest := geometry.Split(d.Runs[0])
	g.batch.Add(&g.arena, &seg, &rest)
	g.batch.Process(geometry.GridOf(rigWidth, rigHeight), geometry.CullKernel(), &g.scratch)

	for _, list := range g.batch.BinLists() {
		heads := []uintptr{list.Head}
		g.renderer.Draw(heads, states, &g.addresses, &g.scratch)
		for c := range geometry.Chunks(heads) {
			records = append(records, c.Records()...)
		}
	}
	return records
}
