package fragment

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/geometry"
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/pixel"
	"glint/core/shader"
)

// everyInputShader depends on each kind of input, and on the neighbours in its quad.
func everyInputShader(discards, writesDepth bool) *shader.FragmentShader {
	return shader.NewFragmentShader("test", func(f *shader.Fragment) {
		smooth := f.Input(shader.Varying{Slot: shader.Generic0, Centroid: true})
		flat := f.Input(shader.Varying{Slot: shader.Generic0 + 1, Interpolation: shader.Flat})
		wave := smooth[0].Times(90).Sin().Add(f.Coord[0].Mul(f.Coord[1]).Cos())
		x := wave.DiffX().Add(wave.DiffY().Times(3)).Add(flat[1]).Add(f.Color(shader.Color0).Vec4()[1]).Add(f.Coord[2])
		f.Colors[0] = pixel.FromFloats(ir.Select(f.FrontFacing, x, wave).Fract().Splat())
		f.Second = pixel.FromFloats(wave.Fract().Splat())
		if discards {
			f.Discard(wave.Gt(f.B.Float(1)))
		}
		if writesDepth {
			f.Depth = x.Fract()
		}
	})
}

func smallTriangles(r *rand.Rand) (triangles [][3][3]float64) {
	for range rigTriangles {
		x, y, size := 100+60*r.Float64(), 20+20*r.Float64(), 30*r.Float64()*r.Float64()
		corner := func() [3]float64 { return [3]float64{x + size*r.Float64(), y + size*r.Float64(), r.Float64()} }
		triangles = append(triangles, [3][3]float64{corner(), corner(), corner()})
	}
	return triangles
}

func TestPackingQuadsChangesNoByte(t *testing.T) {
	defer jit.SetBackend(jit.BackendName())
	for _, backend := range jit.Backends() {
		if err := jit.SetBackend(backend); err != nil {
			t.Fatal(err)
		}
		for variant := range 16 {
			on := func(bit int) bool { return variant>>bit&1 != 0 }
			g := newDepthRig(t, pixel.Depth24Stencil8, 1+(Samples-1)*(variant&1))
			if on(1) {
				g.target.Color[0].Layout = pixel.RGBA8
			}
			g.vertex = shader.NewVertexShader("test", func(v *shader.Vertex) {
				p := v.Attribute(0)
				v.Position, v.Varyings[shader.Generic0], v.Varyings[shader.Generic0+1], v.Varyings[shader.Color0] = p, p, p, p
			})
			g.fragment = everyInputShader(on(2), on(3))
			g.key.Ops.DepthFunc, g.key.Ops.AlphaToCoverage = enum.GREATER, on(2)
			if on(1) != on(2) {
				mix := BlendFunc{enum.FUNC_ADD, enum.SRC1_COLOR, enum.ONE_MINUS_SRC_ALPHA}
				g.key.Ops.Blend = Blend{mix, mix}
			}
			picture := func(packs bool) []byte {
				clear(g.target.Depth.Block.Bytes())
				g.key.packsQuads = packs
				g.draw(smallTriangles(rand.New(rand.NewPCG(uint64(variant), 1)))...)
				return slices.Concat(g.target.Color[0].Block.Bytes(), g.target.Depth.Block.Bytes())
			}
			plain := picture(false)
			if drawn := len(plain) - bytes.Count(plain, []byte{0}); drawn < 1000 || !bytes.Equal(plain, picture(true)) {
				t.Errorf("%s, variant %04b: packing changes the picture, in which %d bytes were drawn", backend, variant, drawn)
			}
		}
	}
}

func TestOnlyManySmallRecordsBringInThePackedForm(t *testing.T) {
	key := Key{Ops: overwrite(AllColors, false, false), Shader: shader.NewFragmentShader("long", func(f *shader.Fragment) {
		x := f.Coord[0]
		for range 30 {
			x = x.Sin()
		}
		f.Colors[0] = pixel.FromFloats(x.Splat())
	})}
	key.Format.Set(&Target{Color: [shader.MaxDrawBuffers]pixel.Image{{Layout: pixel.RGBA8}}})
	key.SetShape(geometry.PolygonShape, &geometry.RasterState{})
	k := KernelFor(&key)
	usesPacked := func(width, height uint32, times int) (packed bool) {
		for range times {
			packed = k.codeFor([]geometry.BinRecord{{High: width | height<<16}}) != k.Code()
		}
		return packed
	}
	if usesPacked(geometry.TileWidth, geometry.TileHeight, 100_000) || usesPacked(4, 4, 100) {
		t.Error("whole tiles, or a few small records, are packed")
	}
	if !usesPacked(4, 4, 100_000) || usesPacked(geometry.TileWidth, geometry.TileHeight, 1) {
		t.Error("once the form exists, it must draw small records and no whole tile")
	}
}
