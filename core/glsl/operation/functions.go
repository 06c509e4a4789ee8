package operation

import (
	"math"
	"math/bits"
	"slices"

	"glint/core/glsl/dialect"
	"glint/core/glsl/types"
	"glint/core/ir"
)

var (
	anywhere   = Availability{}
	acrossQuad = Availability{Exists: dialect.Derivatives, FragmentOnly: true}
	atRunTime  = Availability{Exists: dialect.Desktop, NotConstant: true}

	unary, binary, ternary = []string{"GG"}, []string{"GGG"}, []string{"GGGG"}
	binaryOrScalar         = []string{"GGG", "GG1"}
)

// functions are the built-in functions on scalars and vectors (GLSL 1.30, 8.1 to 8.4, 8.8 and 8.9).
// library.addSizes explains the signatures.
var functions = []struct {
	name       string
	signatures []string
	Func
	Availability
}{
	{"radians", unary, times(math.Pi / 180), anywhere},
	{"degrees", unary, times(180 / math.Pi), anywhere},
	{"sin", unary, each1(ir.Float.Sin), anywhere},
	{"cos", unary, each1(ir.Float.Cos), anywhere},
	{"tan", unary, each1(func(x ir.Float) ir.Float { return x.Sin().Div(x.Cos()) }), anywhere},
	{"asin", unary, each1(ir.Float.Asin), anywhere},
	{"acos", unary, each1(ir.Float.Acos), anywhere},
	{"atan", binary, each2(ir.Float.Atan2), anywhere},
	{"atan", unary, each1(func(x ir.Float) ir.Float { return x.Atan2(x.Builder().Float(1)) }), anywhere},
	{"sinh", unary, each1(sinh), with(dialect.HyperbolicFunctions)},
	{"cosh", unary, each1(cosh), with(dialect.HyperbolicFunctions)},
	{"tanh", unary, each1(tanh), with(dialect.HyperbolicFunctions)},
	{"asinh", unary, each1(asinh), with(dialect.HyperbolicFunctions)},
	{"acosh", unary, each1(acosh), with(dialect.HyperbolicFunctions)},
	{"atanh", unary, each1(atanh), with(dialect.HyperbolicFunctions)},

	{"pow", binary, each2(pow), anywhere},
	{"exp", unary, each1(ir.Float.Exp), anywhere},
	{"log", unary, each1(nanIfNegative(ir.Float.Log)), anywhere},
	{"exp2", unary, each1(ir.Float.Exp2), anywhere},
	{"log2", unary, each1(nanIfNegative(ir.Float.Log2)), anywhere},
	{"sqrt", unary, each1(ir.Float.Sqrt), anywhere},
	{"inversesqrt", unary, each1(func(x ir.Float) ir.Float { return x.Sqrt().Recip() }), anywhere},

	{"abs", unary, each1(ir.Float.Abs), anywhere},
	{"sign", unary, each1(sign), anywhere},
	{"floor", unary, each1(ir.Float.Floor), anywhere},
	{"ceil", unary, each1(ir.Float.Ceil), anywhere},
	{"fract", unary, each1(ir.Float.Fract), anywhere},
	{"mod", binaryOrScalar, each2(func(x, y ir.Float) ir.Float { return x.Sub(y.Mul(x.Div(y).Floor())) }), anywhere},
	{"min", binaryOrScalar, each2(avoidingNaN(ir.Float.Min)), anywhere},
	{"max", binaryOrScalar, each2(avoidingNaN(ir.Float.Max)), anywhere},
	{"clamp", []string{"GGGG", "GG11"}, each3(ir.Float.Clamp), anywhere},
	{"mix", []string{"GGGG", "GGG1"}, each3(mix), anywhere},
	{"step", []string{"GGG", "G1G"}, each2(step), anywhere},
	{"smoothstep", []string{"GGGG", "G11G"}, each3(smoothstep), anywhere},
	{"trunc", unary, each1(ir.Float.Trunc), with(dialect.RoundingFunctions)},
	{"truncate", unary, each1(ir.Float.Trunc), with(dialect.Truncate)},
	{"round", unary, each1(ir.Float.Round), with(dialect.Round)},
	{"roundEven", unary, each1(ir.Float.Round), with(dialect.RoundingFunctions)},
	{"modf", []string{"GG&G"}, modf, with(dialect.RoundingFunctions)},
	{"mix", []string{"GGGB"}, each3(func(x, y, a ir.Float) ir.Float { return ir.Select(Truth(a), y, x) }), with(dialect.BooleanMix)},
	{"isnan", []string{"BG"}, each1(func(x ir.Float) ir.Float { return Bool(x.Ne(x)) }), with(dialect.FloatClassFunctions)},
	{"isinf", []string{"BG"}, each1(func(x ir.Float) ir.Float { return Bool(isInfinite(x)) }), with(dialect.FloatClassFunctions)},

	{"abs", []string{"II"}, each1(absInt), with(dialect.IntegerFunctions)},
	{"sign", []string{"II"}, each1(signInt), with(dialect.IntegerFunctions)},
	{"min", []string{"III", "IIi"}, each2(intArithmetic(ir.Int.Min)), with(dialect.IntegerFunctions)},
	{"min", []string{"UUU", "UUu"}, each2(intArithmetic(ir.Int.MinUnsigned)), with(dialect.IntegerFunctions)},
	{"max", []string{"III", "IIi"}, each2(intArithmetic(ir.Int.Max)), with(dialect.IntegerFunctions)},
	{"max", []string{"UUU", "UUu"}, each2(intArithmetic(maxUnsigned)), with(dialect.IntegerFunctions)},
	{"clamp", []string{"IIII", "IIii"}, each3(clampInt), with(dialect.IntegerFunctions)},
	{"clamp", []string{"UUUU", "UUuu"}, each3(clampUint), with(dialect.IntegerFunctions)},

	{"floatBitsToInt", []string{"IG"}, Concatenate, with(dialect.BitEncodingFunctions)},
	{"floatBitsToUint", []string{"UG"}, Concatenate, with(dialect.BitEncodingFunctions)},
	{"intBitsToFloat", []string{"GI"}, Concatenate, with(dialect.BitEncodingFunctions)},
	{"uintBitsToFloat", []string{"GU"}, Concatenate, with(dialect.BitEncodingFunctions)},

	{"length", []string{"1G"}, func(a ...Value) Value { return Value{length(a[0])} }, anywhere},
	{"distance", []string{"1GG"}, func(a ...Value) Value { return Value{length(each2(ir.Float.Sub)(a...))} }, anywhere},
	{"dot", []string{"1GG"}, func(a ...Value) Value { return Value{dot(a[0], a[1])} }, anywhere},
	{"cross", []string{"333"}, cross, anywhere},
	{"normalize", unary, normalize, anywhere},
	{"faceforward", ternary, faceforward, anywhere},
	{"reflect", binary, reflect, anywhere},
	{"refract", []string{"GGG1"}, refract, anywhere},

	{"dFdx", unary, derivative(ir.Float.DiffX), acrossQuad},
	{"dFdy", unary, derivative(ir.Float.DiffY), acrossQuad},
	{"fwidth", unary, derivative(func(x ir.Float) ir.Float { return x.SwapX().Sub(x).Abs().Add(x.SwapY().Sub(x).Abs()) }), acrossQuad},

	{"noise1", []string{"1G"}, noises(1), atRunTime},
	{"noise2", []string{"2G"}, noises(2), atRunTime},
	{"noise3", []string{"3G"}, noises(3), atRunTime},
	{"noise4", []string{"4G"}, noises(4), atRunTime},
}

// IntFunction returns the Func of the overload that later versions have for some operands if they are all ints,
// and otherwise nil.
func IntFunction(name string, args []*types.Type) Func {
	for _, b := range builtins()[name] {
		if b.Exists == dialect.IntegerFunctions && b.Result.Kind == types.IntKind && slices.Equal(b.Params, args) {
			return b.Func
		}
	}
	return nil
}

func times(k float32) Func { return each1(func(x ir.Float) ir.Float { return x.Times(k) }) }

// avoidingNaN makes Min or Max give the other operand for a NaN in either, as GPUs do and shaders count on.
func avoidingNaN(extreme func(x, y ir.Float) ir.Float) func(x, y ir.Float) ir.Float {
	return func(x, y ir.Float) ir.Float {
		if _, known := x.Const(); known {
			x, y = y, x
		}
		return ir.Select(y.Eq(y), extreme(x, y), x)
	}
}

// nanIfNegative gives a logarithm the result that other implementations have where GLSL leaves it undefined.
func nanIfNegative(log func(ir.Float) ir.Float) func(ir.Float) ir.Float {
	return func(x ir.Float) ir.Float { return log(x).NaNWhere(x.Lt(x.Builder().Float(0))) }
}

// pow multiplies where the exponent is a small whole constant. Larger ones would often pass through
// denormal numbers, which are slow.
func pow(x, y ir.Float) ir.Float {
	const mostMultiplied = 16
	k, known := y.Const()
	if !known || k < 1 || k > mostMultiplied || k != float32(int(k)) {
		return x.PowOrNaN(y)
	}
	power := x
	for bit := bits.Len(uint(k)) - 2; bit >= 0; bit-- {
		power = power.Square()
		if uint(k)>>bit&1 != 0 {
			power = power.Mul(x)
		}
	}
	return power
}

func sign(x ir.Float) ir.Float {
	b := x.Builder()
	return ir.Select(x.Eq(b.Float(0)), b.Float(0), b.Float(1).FlipSign(x))
}

func isInfinite(x ir.Float) ir.Mask { return x.Abs().Gt(x.Builder().Float(math.MaxFloat32)) }

// modf returns the fractions and then the whole parts. Both have the sign of the operand.
func modf(a ...Value) Value {
	fraction := func(x ir.Float) ir.Float {
		return ir.Select(isInfinite(x), x.Builder().Float(0), x.Abs().Fract()).FlipSign(x)
	}
	return Concatenate(each1(fraction)(a...), each1(ir.Float.Trunc)(a...))
}

// mix is exact at both ends, which Lerp is not.
func mix(x, y, a ir.Float) ir.Float { return y.MulAdd(a, x.Mul(a.OneMinus())) }

func step(edge, x ir.Float) ir.Float {
	return ir.Select(x.Lt(edge), x.Builder().Float(0), x.Builder().Float(1))
}

func smoothstep(edge0, edge1, x ir.Float) ir.Float {
	t := x.Sub(edge0).Div(edge1.Sub(edge0)).Saturate()
	return t.Square().Mul(t.Polynomial(3, -2))
}

func dot(x, y Value) ir.Float {
	sum := x[0].Mul(y[0])
	for i := 1; i < len(x); i++ {
		sum = x[i].MulAdd(y[i], sum)
	}
	return sum
}

func length(x Value) ir.Float {
	if len(x) == 1 {
		return x[0].Abs()
	}
	return dot(x, x).Sqrt()
}

func cross(a ...Value) Value {
	x, y := a[0], a[1]
	return generate(3, func(i int) ir.Float {
		j, k := (i+1)%3, (i+2)%3
		return x[j].Mul(y[k]).Sub(y[j].Mul(x[k]))
	})
}

func normalize(a ...Value) Value {
	if len(a[0]) == 1 {
		return each1(sign)(a...)
	}
	return each2(ir.Float.Mul)(a[0], Value{length(a[0]).Recip()})
}

func faceforward(a ...Value) Value {
	n, i, reference := a[0], a[1], a[2]
	return n.Where(dot(reference, i).Lt(n[0].Builder().Float(0)), each1(ir.Float.Neg)(n))
}

func reflect(a ...Value) Value {
	i, n := a[0], a[1]
	return AddProduct(i, n, Value{dot(n, i).Times(-2)})
}

func refract(a ...Value) Value {
	i, n, eta, b := a[0], a[1], a[2][0], a[2][0].Builder()
	cosine := dot(n, i)
	k := eta.Square().Mul(cosine.Square().OneMinus()).OneMinus()
	along := eta.MulAdd(cosine, k.Sqrt())
	bent := generate(len(i), func(c int) ir.Float { return along.NegMulAdd(n[c], eta.Mul(i[c])) })
	return Zero(b, len(i)).Where(k.Lt(b.Float(0)), bent)
}

// derivative makes a difference across the quad 0 for a constant, even an infinite one (GLSL 1.20, 4.3.3).
func derivative(difference func(ir.Float) ir.Float) Func {
	return each1(func(x ir.Float) ir.Float {
		if _, known := x.Const(); known {
			return x.Builder().Float(0)
		}
		return difference(x)
	})
}

// addRelationalFunctions follows GLSL 1.20, 8.6.
func (l library) addRelationalFunctions() {
	operators := map[string]string{
		"lessThan": "<", "lessThanEqual": "<=", "greaterThan": ">", "greaterThanEqual": ">=", "equal": "==", "notEqual": "!=",
	}
	for size := 2; size <= 4; size++ {
		bools := types.Vector(types.BoolKind, size)
		for name, op := range operators {
			for _, kind := range []types.Kind{types.FloatKind, types.IntKind, types.UintKind, types.BoolKind} {
				if t := types.Vector(kind, size); t.IsNumeric() || op == "==" || op == "!=" {
					l.add(name, Builtin{Func: compare(op, kind)}, bools, t, t)
				}
			}
		}
		l.add("any", Builtin{Func: reduce(ir.Mask.Or)}, types.Bool, bools)
		l.add("all", Builtin{Func: reduce(ir.Mask.And)}, types.Bool, bools)
		l.add("not", Builtin{Func: not}, bools, bools)
	}
}

func reduce(combine func(m, n ir.Mask) ir.Mask) Func {
	return func(a ...Value) Value {
		m := Truth(a[0][0])
		for _, x := range a[0][1:] {
			m = combine(m, Truth(x))
		}
		return Value{Bool(m)}
	}
}
