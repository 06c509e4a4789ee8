// Package irtest makes random IR programs, for the tests of back ends. It imports ir and mem.
package irtest

import (
	"math"
	"math/rand/v2"

	"glint/core/ir"
	"glint/core/mem"
)

// The layout of the images that a random program reads and writes.
const (
	gridWidth  = 32
	gridHeight = 4
	gridStride = 16 * gridWidth // room for the widest element
	planeSize  = gridStride * gridHeight
	planes     = 24
)

// The sizes in bytes of what Args points to.
const (
	InputSize  = 2 * planeSize
	OutputSize = planes * planeSize
)

// Args is the argument of a random program: the addresses of its input and its output.
type Args struct{ In, Out uintptr }

type generator struct {
	*rand.Rand
	b       *ir.Builder
	in      ir.Scalar
	x, y    ir.Scalar
	ints    []ir.Int
	masks   []ir.Mask
	scalars []ir.Scalar
	vars    []ir.Var[ir.Int]
	array   ir.Array
}

func pickFrom[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

func (g *generator) int() ir.Int {
	if g.IntN(8) == 0 {
		return g.b.Uint(Word(g.Rand))
	}
	return pickFrom(g.Rand, g.ints)
}

func (g *generator) float() ir.Float   { return g.int().AsFloat() }
func (g *generator) pair() ir.Pair     { return g.int().AsPair() }
func (g *generator) mask() ir.Mask     { return pickFrom(g.Rand, g.masks) }
func (g *generator) scalar() ir.Scalar { return pickFrom(g.Rand, g.scalars) }

// Word returns 32 random bits, which are often a special integer or float.
func Word(r *rand.Rand) uint32 {
	switch r.IntN(6) {
	case 0:
		return pickFrom(r, []uint32{0, 1, 1 << 31, math.MaxUint32, 0x7f800000, 0xff800000, 0x7fc00000, 0x4f000000, 0x3f800000, 0x80008000})
	case 1:
		return uint32(r.IntN(40))
	case 2:
		return math.Float32bits(float32(r.IntN(41)-20) / 2)
	case 3:
		return math.Float32bits(float32(r.NormFloat64()))
	}
	return r.Uint32()
}

// settled hides what the IR leaves open: which NaN a result is.
func settled(x ir.Float) ir.Int { return ir.Select(x.Eq(x), x.Bits(), x.Builder().Int(0x7fc00000)) }

var (
	floatOps = []func(x, y ir.Float) ir.Float{
		ir.Float.Add, ir.Float.Sub, ir.Float.Mul, ir.Float.Div, ir.Float.Min, ir.Float.Max,
	}
	floatFunctions = []func(ir.Float) ir.Float{
		ir.Float.Sqrt, ir.Float.Floor, ir.Float.Round, ir.Float.DiffX, ir.Float.DiffY, ir.Float.Exp2, ir.Float.Log2,
		func(x ir.Float) ir.Float { return x.Bits().HalfAt(0) }, func(x ir.Float) ir.Float { return x.Bits().HalfAt(16) },
		func(x ir.Float) ir.Float { return x.ToHalf().AsFloat() },
	}
	intOps = []func(x, y ir.Int) ir.Int{
		ir.Int.Add, ir.Int.Sub, ir.Int.Mul, ir.Int.And, ir.Int.Or, ir.Int.Xor, ir.Int.AndNot, ir.Int.Min, ir.Int.Max,
		ir.Int.MinUnsigned, ir.Int.ShlBy, ir.Int.ShrBy,
	}
	pairOps = []func(x, y ir.Pair) ir.Pair{
		ir.Pair.Add, ir.Pair.Sub, ir.Pair.AddSat, ir.Pair.SubSat, ir.Pair.Mul, ir.Pair.MulHigh, ir.Pair.MulRound,
		ir.Pair.Min, ir.Pair.Max, func(x, y ir.Pair) ir.Pair { return x.Bits().Pack(y.Bits()) },
	}
	scalarOps = []func(x, y ir.Scalar) ir.Scalar{ir.Scalar.Add, ir.Scalar.Sub, ir.Scalar.Mul, ir.Scalar.And}
)

func (g *generator) value() ir.Int {
	switch g.IntN(16) {
	case 0, 1:
		return settled(pickFrom(g.Rand, floatOps)(g.float(), g.float()))
	case 2:
		return settled(pickFrom(g.Rand, floatFunctions)(g.float()))
	case 3:
		return settled(pickFrom(g.Rand, []func(x, y, z ir.Float) ir.Float{ir.Float.MulAdd, ir.Float.NegMulAdd})(g.float(), g.float(), g.float()))
	case 4:
		return pickFrom(g.Rand, []ir.Int{g.float().TruncToInt(), g.float().RoundToInt(), g.int().ToFloat().Bits()})
	case 5, 6:
		return pickFrom(g.Rand, intOps)(g.int(), g.int())
	case 7:
		return pickFrom(g.Rand, pairOps)(g.pair(), g.pair()).Bits()
	case 8:
		return pickFrom(g.Rand, []ir.Int{g.int().Shl(g.IntN(33)), g.int().Shr(g.IntN(33)), g.int().Sar(g.IntN(33)), g.pair().Shr(g.IntN(17)).Bits()})
	case 9:
		from := func() int { return pickFrom(g.Rand, []int{0, 1, 2, 3, ir.ZeroByte}) }
		return g.int().Shuffle(from(), from(), from(), from())
	case 10:
		return ir.Select(g.mask(), g.int(), g.int())
	case 11:
		at := g.int().Field(0, 10)
		first, second := g.in.GatherTwo(at, 3)
		return pickFrom(g.Rand, []ir.Int{first, second, g.in.Gather(at, 1), g.in.GatherFour(at, 2)[g.IntN(4)], g.in.Int(uintptr(g.IntN(999)))})
	case 12:
		span, offset, size := g.span(g.in)
		return pickFrom(g.Rand, []ir.Int{span.Load(offset, size), span.LoadFour(offset)[g.IntN(4)]})
	case 13:
		return g.scalar().Broadcast()
	case 14:
		return g.array.Get(g.int().Field(0, 3))
	}
	return pickFrom(g.Rand, g.vars).Get()
}

func (g *generator) span(image ir.Scalar) (span ir.Span, offset uintptr, size int) {
	size = 1 + g.IntN(4)
	stride := pickFrom(g.Rand, []int{size, size + g.IntN(12)})
	first := image.Add(g.y.Times(gridStride)).Add(g.x.Times(stride))
	return ir.Rows(first, first.Plus(gridStride), stride), uintptr(g.IntN(stride - size + 1)), size
}

func (g *generator) condition() ir.Mask {
	return pickFrom(g.Rand, []ir.Mask{
		g.float().Eq(g.float()), g.float().Lt(g.float()), g.float().Le(g.float()),
		g.int().Eq(g.int()), g.int().Lt(g.int()), g.int().Negative(), g.b.Bool(g.IntN(2) == 0),
		g.mask().And(g.mask()), g.mask().Or(g.mask()), g.mask().Xor(g.mask()), g.mask().AndNot(g.mask()), g.mask().Not(),
	})
}

// statements writes n statements that change variables only in the active lanes.
func (g *generator) statements(n, depth int, active ir.Mask) {
	for range n {
		switch k := g.IntN(20); {
		case k < 10:
			g.ints = append(g.ints, g.value())
		case k < 12:
			g.masks = append(g.masks, g.condition())
		case k < 13:
			x := pickFrom(g.Rand, scalarOps)(g.scalar(), g.scalar())
			g.scalars = append(g.scalars, pickFrom(g.Rand, []ir.Scalar{x, x.Sar(g.IntN(9)), x.Times(g.IntN(9)), x.Plus(-77)}))
		case k < 17:
			v := pickFrom(g.Rand, g.vars)
			v.Set(ir.Select(active, g.value(), v.Get()))
		case k < 18:
			g.array.Set(g.int().Field(0, 3), g.int(), active)
		case depth > 0:
			g.construct(depth-1, active)
		}
	}
}

func (g *generator) construct(depth int, active ir.Mask) {
	body := func(active ir.Mask) {
		ints, masks, scalars := len(g.ints), len(g.masks), len(g.scalars)
		g.statements(8, depth, active)
		g.ints, g.masks, g.scalars = g.ints[:ints], g.masks[:masks], g.scalars[:scalars]
	}
	switch g.IntN(4) {
	case 0:
		taken := g.mask().And(active)
		g.b.If(taken.Any(), func() { body(taken) })
	case 1:
		relation := pickFrom(g.Rand, []func(x, y ir.Scalar) ir.Cond{ir.Scalar.Eq, ir.Scalar.Ne, ir.Scalar.Lt, ir.Scalar.Ge})
		g.b.IfElse(relation(g.scalar(), g.scalar()), func() { body(active) }, func() { body(active) })
	case 2:
		left := ir.NewVar(g.int().Field(0, 2))
		g.b.Loop(func() {
			going := left.Get().Gt(g.b.Int(0)).And(active)
			g.b.BreakIf(going.None())
			body(going)
			left.Set(left.Get().Plus(-1))
		})
	default:
		v := pickFrom(g.Rand, g.vars)
		g.b.ForDistinct(g.int().Field(0, 2), active, func(value ir.Scalar, lanes ir.Mask) {
			v.Set(ir.Select(lanes, v.Get().Add(value.Times(3).Broadcast()), v.Get()))
		})
	}
}

// section writes statements with variables of their own, so that a stage can end after it.
func (g *generator) section() {
	g.vars, g.array = nil, g.b.NewArray(6)
	for i := range int32(6) {
		g.vars = append(g.vars, ir.NewVar(g.int()))
		g.array.Set(g.b.Int(i), g.int(), g.b.Bool(true))
	}
	g.statements(g.IntN(40), 3, g.b.Bool(true))
	for _, v := range g.vars {
		g.ints = append(g.ints, v.Get())
	}
}

// longBranch writes a branch that is long enough for stages of its own.
func (g *generator) longBranch(depth int) {
	taken, result := g.mask(), ir.NewVar(g.int())
	before := *g
	g.b.If(taken.Any(), func() {
		g.sections(4, depth)
		result.Set(ir.Select(taken, g.sumFrom(len(before.ints)).Xor(result.Get()), result.Get()))
	})
	*g = before
	g.ints = append(g.ints, result.Get())
}

// repeat writes a loop that each lane repeats a few times, and that may have stages of its own.
func (g *generator) repeat(depth int) {
	left, result := ir.NewVar(g.int().Field(0, 2)), ir.NewVar(g.int())
	before, start := *g, result.Get()
	g.b.Repeat(func() ir.Mask {
		going, old := left.Get().Gt(g.b.Int(0)), result.Get()
		g.ints = append(g.ints, old)
		g.sections(g.IntN(3), depth)
		result.Set(ir.Select(going, g.sumFrom(len(before.ints)).Add(start), old))
		left.Set(left.Get().Plus(-1))
		return left.Get().Gt(g.b.Int(0)).And(going.Or(old.Negative()))
	})
	*g = before
	g.ints = append(g.ints, result.Get())
}

// sections writes n sections, with long branches and loops between some of them.
func (g *generator) sections(n, depth int) {
	for range n {
		g.section()
		if depth > 0 && g.IntN(3) == 0 {
			pickFrom(g.Rand, []func(int){g.longBranch, g.repeat})(depth - 1)
		}
	}
}

func (g *generator) sumFrom(first int) ir.Int {
	sum := g.b.Int(0)
	for _, x := range g.ints[first:] {
		sum = sum.Xor(x)
	}
	return sum
}

// RandomProgram returns a program that maps an image of words to several planes of output, in a plain loop
// or in the stages of a drain. The layout in memory is fixed, so all back ends must agree on every byte.
func RandomProgram(seed uint64, staged bool) *ir.Program {
	b := ir.NewBuilder("random")
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), b: b, in: b.Args().Pointer(0)}
	out, count := b.Args().Pointer(uintptr(mem.SizeOf[uintptr]())), ir.NewVar(b.Scalar(0))
	block := func(x, y ir.Scalar) {
		g.x, g.y = x, y
		g.ints = []ir.Int{x.Broadcast().Add(b.Column()), y.Broadcast().Add(b.Row())}
		g.scalars = []ir.Scalar{y, b.Scalar(5), g.in.Int32(8), g.in.Int32(40)}
		first := g.in.Add(y.Times(gridStride)).Add(x.Times(16))
		for i := range uintptr(6) {
			g.ints = append(g.ints, ir.Rows(first, first.Plus(gridStride), 16).Load(4*i, 4))
		}
		g.masks = []ir.Mask{g.ints[2].Negative()}
		g.sections(1+g.IntN(6), 3)
		fourWords := out.Plus(planeSize).Add(y.Times(gridStride)).Add(x.Times(16))
		ir.Rows(fourWords, fourWords.Plus(gridStride), 16).StoreFour(0, [4]ir.Int{g.int(), g.int(), g.int(), g.int()})
		for plane := 2; plane < planes; plane++ {
			span, offset, size := g.span(out.Plus(plane * planeSize))
			span.Store(offset, size, pickFrom(g.Rand, []ir.Int{g.int(), g.ints[max(0, len(g.ints)-plane)]}))
		}
		count.Set(count.Get().Add(g.mask().Count()))
	}
	b.For(b.Scalar(0), b.Scalar(gridHeight), b.Scalar(2), func(y ir.Scalar) {
		queue := b.NewQueue(gridWidth)
		var queued func() ir.Scalar
		b.For(b.Scalar(0), b.Scalar(gridWidth), b.Lanes().Sar(1), func(x ir.Scalar) {
			if !staged {
				block(x, y)
				return
			}
			queued = ir.Enqueue(queue, x)
			queue.Commit(b.Bool(true))
		})
		if staged {
			queue.Drain(func() { block(queued(), y) })
		}
	})
	out.StorePointer(0, count.Get())
	return b.Finish()
}
