package jit

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"glint/core/ir"
	"glint/core/mem"
)

// apply returns f of each set of arguments, computed by the back end in use.
func apply(t *testing.T, f func(x, y, z ir.Float) ir.Float, arguments [][3]float32) []float32 {
	n := len(arguments)
	data := newBlock(t, (n+ir.MaxLanes)*16)
	rows := mem.Slice[[4]float32](data.Addr(), n)
	for i, a := range arguments {
		copy(rows[i][:], a[:])
	}
	b := ir.NewBuilder("apply")
	start := b.Args().Pointer(0)
	b.For(start, start.Plus(16*n), b.Lanes().Times(16), func(p ir.Scalar) {
		at := func(offset uintptr) ir.Float { return p.Run(16).Load(offset, 4).AsFloat() }
		p.Run(16).Store(12, 4, f(at(0), at(4), at(8)).Bits())
	})
	Run(Compile(b.Finish()), &[1]uintptr{data.Addr()}, new(Scratch))
	results := make([]float32, n)
	for i := range results {
		results[i] = rows[i][3]
	}
	return results
}

func TestFunctionsMeetTheirStatedAccuracy(t *testing.T) {
	tests := []struct {
		name               string
		f                  func(ir.Float) ir.Float
		want               func(float64) float64
		lo, hi             float64
		absolute, relative float64
	}{
		{"Exp2", ir.Float.Exp2, math.Exp2, -126, 127, 0, 3e-7},
		{"Log2", ir.Float.Log2, math.Log2, 1e-9, 4, 2e-7, 1.2e-7},
		{"Sin", ir.Float.Sin, math.Sin, -1e4, 1e4, 1e-6, 0},
		{"Cos", ir.Float.Cos, math.Cos, -1e4, 1e4, 1e-6, 0},
		{"Ceil", ir.Float.Ceil, math.Ceil, -9, 9, 0, 0},
		{"Trunc", ir.Float.Trunc, math.Trunc, -9, 9, 0, 0},
	}
	r := rand.New(rand.NewPCG(1, 2))
	for _, test := range tests {
		arguments := make([][3]float32, 5000)
		for i := range arguments {
			arguments[i][0] = float32(test.lo + r.Float64()*(test.hi-test.lo))
		}
		eachBackend(t, func(backend string) {
			for i, got := range apply(t, func(x, _, _ ir.Float) ir.Float { return test.f(x) }, arguments) {
				want := test.want(float64(arguments[i][0]))
				if !(math.Abs(float64(got)-want) <= test.absolute+test.relative*math.Abs(want)) {
					t.Fatalf("%s: %s(%v) = %v, want %v", backend, test.name, arguments[i][0], got, want)
				}
			}
		})
	}
}

func TestPowIsExactAtItsCorners(t *testing.T) {
	eachBackend(t, func(backend string) {
		got := apply(t, func(x, y, _ ir.Float) ir.Float { return x.Pow(y) }, [][3]float32{{0, 0}, {0, 0.01}, {1, 128}, {2, 10}, {0.3, 0}})
		if want := []float32{1, 0, 1, 1024, 1}; !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", backend, got, want)
		}
	})
}

func TestMulAddRoundsOnce(t *testing.T) {
	// The product lies exactly between two floats, and the addend is too small for a float64 sum to keep.
	const factor = 1 + 1.0/(1<<12)
	arguments := [][3]float32{{factor, factor, 1e-30}, {factor, factor, -1e-30}, {-factor, factor, 1e-30}, {-factor, factor, -1e-30}}
	eachBackend(t, func(backend string) {
		for i, got := range apply(t, ir.Float.MulAdd, arguments) {
			exact := func(j int) *big.Float { return big.NewFloat(float64(arguments[i][j])).SetPrec(400) }
			sum := exact(0)
			if want, _ := sum.Mul(sum, exact(1)).Add(sum, exact(2)).Float32(); got != want {
				t.Errorf("%s: MulAdd%v = %v, want %v", backend, arguments[i], got, want)
			}
		}
	})
}

func TestTheFastestBackendIsTheDefault(t *testing.T) {
	if names := Backends(); BackendName() != names[len(names)-1] {
		t.Errorf("%s is in use, of %v", BackendName(), names)
	}
	t.Log("back ends:", Backends())
}

// However a drain is cut into stages, what one item leaves in an array must not outlast the next one's Clear.
func TestEachItemOfADrainFindsItsArrayCleared(t *testing.T) {
	const items = 4
	out := newBlock(t, items*4*ir.MaxLanes)
	var scratch Scratch
	defer scratch.Release()
	eachBackend(t, func(backend string) {
		b := ir.NewBuilder("clear")
		start, step, queue := b.Args().Pointer(0), b.Lanes().Times(4), b.NewQueue(2*items)
		var address func() ir.Scalar
		b.For(start, start.Plus(out.Size()), step, func(p ir.Scalar) {
			address = ir.Enqueue(queue, p)
			queue.Commit(b.Bool(true))
		})
		queue.Drain(func() {
			array := b.NewArray(2)
			array.Clear()
			one := address().Broadcast().Or(b.Int(1)).ToFloat().Abs()
			for range 200 { // enough for several stages
				one = one.Sqrt().Max(b.Float(1))
			}
			i := one.RoundToInt()
			array.Set(i, array.Get(i).Plus(1), b.Bool(true))
			address().Run(4).Store(0, 4, array.Get(i))
		})
		Run(Compile(b.Finish()), &[1]uintptr{out.Addr()}, &scratch)
		if got := mem.Slice[int32](out.Addr(), out.Size()/4); slices.Min(got) != 1 || slices.Max(got) != 1 {
			t.Errorf("%s: counts are %v, want 1 everywhere", backend, got)
		}
	})
}

func TestHalvesConvertExactlyAndRoundToEven(t *testing.T) {
	// value is GL 3.3, 2.1.2, for a half that is finite and not negative. It takes infinity for 2¹⁶.
	value := func(half int) float32 {
		if half < 1<<10 {
			return float32(math.Ldexp(float64(half), -24))
		}
		return float32(math.Ldexp(float64(1<<10+half%(1<<10)), half>>10-25))
	}
	var halves, floats [][3]float32
	var nearest []int
	for half := range 0x7c00 {
		halves = append(halves, [3]float32{math.Float32frombits(uint32(half | (half|0x8000)<<16))})
		tie := (value(half) + value(half+1)) / 2
		floats = append(floats, [3]float32{math.Nextafter32(tie, 0)}, [3]float32{-tie}, [3]float32{math.Nextafter32(tie, 1e9)})
		nearest = append(nearest, half, 0x8000|(half+half%2), half+1)
	}
	eachBackend(t, func(backend string) {
		low := apply(t, func(x, _, _ ir.Float) ir.Float { return x.Bits().HalfAt(0) }, halves)
		high := apply(t, func(x, _, _ ir.Float) ir.Float { return x.Bits().HalfAt(16) }, halves)
		for half := range halves {
			if low[half] != value(half) || high[half] != -value(half) {
				t.Fatalf("%s: the half %#x is %v and its negative %v, want %v", backend, half, low[half], high[half], value(half))
			}
		}
		for i, got := range apply(t, func(x, _, _ ir.Float) ir.Float { return x.ToHalf().ToFloat() }, floats) {
			if int(got) != nearest[i] {
				t.Fatalf("%s: %v becomes the half %#x, want %#x", backend, floats[i][0], int(got), nearest[i])
			}
		}
	})
}
