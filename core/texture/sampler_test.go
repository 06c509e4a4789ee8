package texture

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"glint/core/enum"
	"glint/core/ir"
	"glint/core/jit"
	"glint/core/mem"
	"glint/core/pixel"
)

// A testLookup is s, t, r and a level of detail, and then the colour.
type testLookup struct{ at, color [4]float32 }

// sampleAll samples a texture both as it is and as if it were scattered, which must make no difference.
func sampleAll(t *testing.T, o *Object, s *SamplerState, lookups []testLookup) {
	other := slices.Clone(lookups)
	sampleAs(t, o, s, false, lookups)
	sampleAs(t, o, s, true, other)
	for i, p := range lookups {
		if p.color != other[i].color {
			t.Fatalf("%v gives %v, but %v if the texture is scattered", p.at, p.color, other[i].color)
		}
	}
}

func sampleAs(t *testing.T, o *Object, s *SamplerState, scattered bool, lookups []testLookup) {
	descriptor, err := o.Descriptor(s)
	if err != nil {
		t.Fatal(err)
	}
	defer descriptor.Release()
	size := mem.SizeOf[testLookup]()
	data, err := mem.Alloc((len(lookups) + ir.MaxLanes) * size)
	if err != nil {
		t.Fatal(err)
	}
	defer data.Release()
	stored := mem.Slice[testLookup](data.Addr(), len(lookups))
	copy(stored, lookups)
	b, key := ir.NewBuilder("sample"), descriptor.Key
	key.scattered = key.scattered || scattered
	first := b.Args().Pointer(0)
	b.For(first, first.Plus(len(lookups)*size), b.Lanes().Times(size), func(p ir.Scalar) {
		at := pixel.RGBA32F.Decode(pixel.RGBA32F.Load(p.Run(size))).Vec4()
		color := Sample(key, b.Args().Pointer(uintptr(mem.SizeOf[uintptr]())), Lookup{Coord: at, LOD: at[3]})
		pixel.RGBA32F.Store(p.Plus(16).Run(size), pixel.RGBA32F.Encode(color))
	})
	jit.Run(jit.Compile(b.Finish()), &[2]uintptr{data.Addr(), descriptor.Addr()}, new(jit.Scratch))
	copy(lookups, stored)
}

// reference is GL 2.1, 3.8.7 to 3.8.9, for the red component of a texture whose texels it knows.
type reference struct {
	*Object
	SamplerState
	red func(level int, at Size) float64
}

func (r *reference) filter(level int, coord [4]float32, linear bool) (sum float64) {
	l, dims := r.Level(0, level), r.Target.Dims()
	size := l.Interior(dims)
	for corner := range 1 << dims {
		weight, at, outside := 1.0, Size{}, false
		if r.Target.IsArray() {
			at[dims] = max(0, min(int(math.Floor(float64(coord[dims])+0.5)), size[dims]-1))
		}
		for i := range dims {
			s, n, mode := float64(coord[i]), float64(size[i]), r.Wrap[i]
			switch mode {
			case enum.MIRRORED_REPEAT:
				s = max(0.5/n, min(1-math.Abs(s-2*math.Floor(s/2)-1), 1-0.5/n))
			case enum.CLAMP_TO_EDGE:
				s = max(0.5/n, min(s, 1-0.5/n))
			case enum.CLAMP:
				s = max(0, min(s, 1))
			case enum.CLAMP_TO_BORDER:
				s = max(-0.5/n, min(s, 1+0.5/n))
			}
			u, second := s*n, float64(corner>>i&1)
			index, share := math.Floor(u), 1-second
			if linear {
				index = math.Floor(u-0.5) + second
				share = 1 - math.Abs(u-0.5-index)
			} else if mode == enum.CLAMP && s == 1 {
				index--
			}
			if mode == enum.REPEAT {
				index -= n * math.Floor(index/n)
			}
			at[i], weight = int(index)+l.Border, weight*share
			outside = outside || at[i] < 0 || at[i] >= l.Size[i]
		}
		if outside {
			sum += weight * float64(r.BorderColor[0])
		} else {
			sum += weight * r.red(level, at)
		}
	}
	return sum
}

func (r *reference) sample(coord [4]float32) float64 {
	lod := float64(max(r.MinLOD, min(coord[3]+r.LODBias, r.MaxLOD)))
	linear := r.MinFilter == enum.LINEAR || r.MinFilter == enum.LINEAR_MIPMAP_NEAREST || r.MinFilter == enum.LINEAR_MIPMAP_LINEAR
	switchOver := 0.0
	if r.MagFilter == enum.LINEAR && !linear && r.Mipmapped() {
		switchOver = 0.5
	}
	last := float64(r.Target.LevelCount(r.Level(0, 0).Interior(r.Target.Dims())) - 1)
	switch {
	case lod <= switchOver:
		return r.filter(0, coord, r.MagFilter == enum.LINEAR)
	case !r.Mipmapped():
		return r.filter(0, coord, linear)
	case r.MinFilter == enum.NEAREST_MIPMAP_NEAREST || r.MinFilter == enum.LINEAR_MIPMAP_NEAREST:
		return r.filter(int(min(math.Ceil(lod+0.5)-1, last)), coord, linear)
	}
	level, share := math.Modf(min(lod, last))
	return (1-share)*r.filter(int(level), coord, linear) + share*r.filter(int(min(level+1, last)), coord, linear)
}

// randomTexture returns a complete texture, and how far filtering it may be from exact.
func randomTexture(t *testing.T, rng *rand.Rand, target Target) (*reference, float64) {
	pick := func(names ...enum.Enum) enum.Enum { return names[rng.IntN(len(names))] }
	r := &reference{Object: NewObject(1, target), SamplerState: initialParameters(target).Sampler}
	t.Cleanup(r.Release)
	r.red = func(level int, at Size) float64 {
		return float64((level*89+at[0]*at[0]*37+at[1]*101+at[2]*53)%256) / 255
	}
	r.MagFilter = pick(enum.NEAREST, enum.LINEAR)
	r.MinFilter = pick(r.MagFilter, enum.NEAREST, enum.NEAREST_MIPMAP_NEAREST+enum.Enum(rng.IntN(4)), enum.LINEAR_MIPMAP_LINEAR)
	r.BorderColor[0], r.LODBias, r.MinLOD, r.MaxLOD = 0.6, float32(rng.IntN(3)-1), float32(rng.IntN(4)-2), float32(2+rng.IntN(4))
	shape := Shape{Format: pixel.LookupFormat(pick(enum.LUMINANCE8, enum.RG8, enum.RGB8, enum.R16, enum.RG16, enum.RGBA16, enum.RG32F, enum.RGB32F, enum.RGBA32F)), Size: Size{1, 1, 1}, Border: rng.IntN(2)}
	for i := range target.Dims() {
		r.Wrap[i] = pick(enum.REPEAT, enum.MIRRORED_REPEAT, enum.CLAMP, enum.CLAMP_TO_EDGE, enum.CLAMP_TO_BORDER)
		shape.Size[i] = 1 + rng.IntN(9) + 2*shape.Border
	}
	if target.IsArray() {
		shape.Size[target.Dims()], shape.RowsAreLayers = 1+rng.IntN(4), target == Target1DArray
	}
	if target == TargetCube {
		r.Seamless = rng.IntN(2) == 0
		shape.Size[1] = shape.Size[0]
	}
	parameters := r.Parameters()
	parameters.Sampler = r.SamplerState
	r.SetParameters(&parameters)
	bytes := int(shape.Format.Layout.Fields[pixel.Red].Bits / 8)
	for level := range target.LevelCount(shape.Interior(target.Dims())) {
		for face := range target.Faces() {
			l, err := NewLevel(shape, false)
			if err != nil {
				t.Fatal(err)
			}
			for i := range shape.Size[0] * shape.Size[1] * shape.Size[2] {
				at := Size{i % shape.Size[0], i / shape.Size[0] % shape.Size[1], i / shape.Size[0] / shape.Size[1]}
				texel := l.Texels.At(at[0], at[1], at[2])
				for j := range bytes {
					*mem.At[byte](texel + uintptr(j)) = byte(math.Round(255 * r.red(level, at)))
				}
				if shape.Format.Layout.IsFloat() {
					*mem.At[float32](texel) = float32(r.red(level, at))
				}
			}
			r.SetLevel(face, level, l)
		}
		shape = shape.Halved(target.Dims())
	}
	return r, [...]float64{1: 1.0 / 255, 2: 4.0 / 65535, 4: 4.0 / 65535}[bytes]
}

func randomLookups(rng *rand.Rand) []testLookup {
	lookups := make([]testLookup, 64)
	for i := range lookups {
		for j := range 4 { // in 64ths, so that products are exact and ties occur
			lookups[i].at[j] = float32(rng.IntN(64*[4]int{4, 4, 4, 7}[j])-96) / 64
		}
	}
	return lookups
}

func TestSamplingFollowsTheSpecification(t *testing.T) {
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 5))
		r, tolerance := randomTexture(t, rng, []Target{Target1D, Target2D, Target3D, Target1DArray, Target2DArray}[seed%5])
		lookups := randomLookups(rng)
		sampleAll(t, r.Object, r.Sampler(), lookups)
		for _, p := range lookups {
			if want := r.sample(p.at); !(math.Abs(float64(p.color[0])-want) <= tolerance) {
				t.Fatalf("seed %d: %v gives %v, want %v, with %+v and %+v", seed, p.at, p.color[0], want, r.SamplerState, r.Level(0, 0).Shape)
			}
		}
	}
}

func TestWildCoordinatesStayInsideTheTexture(t *testing.T) {
	wild := []float32{float32(math.NaN()), float32(math.Inf(1)), float32(math.Inf(-1)), 3e38, -3e9, -1e-30, 0}
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 6))
		r, tolerance := randomTexture(t, rng, []Target{Target1D, Target2D, Target3D, TargetCube, Target1DArray, Target2DArray}[seed%6])
		lookups := make([]testLookup, 64)
		for i := range 4 * len(lookups) {
			lookups[i/4].at[i%4] = wild[rng.IntN(len(wild))]
		}
		sampleAll(t, r.Object, r.Sampler(), lookups)
		for _, p := range lookups { // no texel has any blue, unless that is its luminance
			if blue := float64(p.color[2]); blue > tolerance && p.color[2] != p.color[0] || !(p.color[0] >= 0 && p.color[0] <= 1) {
				t.Fatalf("seed %d: %v gives %v", seed, p.at, p.color)
			}
		}
	}
}
