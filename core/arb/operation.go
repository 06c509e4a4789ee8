package arb

import (
	"strings"

	"glint/core/ir"
	"glint/core/shader"
	"glint/core/texture"
)

// A form is the syntax of an instruction's operands.
type form uint8

const (
	vectorForm form = iota
	scalarForm      // each operand is one component
	swizzleForm
	addressForm
	sampleForm
	killForm
)

// An operation is a row of the instruction sets (2.14.5, 3.11.5 and 3.11.6).
type operation struct {
	targets  shader.StageSet
	form     form
	sources  int
	evaluate func(a, b, c ir.Vec4) ir.Vec4
	lookup   func(ir.Vec4, texture.Target) texture.Lookup // of a sampling instruction
}

var operations = map[string]*operation{
	"ABS": unary(shader.AllStages, each(ir.Float.Abs)),
	"ADD": binary(ir.Vec4.Add),
	"ARL": {targets: shader.VertexOnly, form: addressForm, sources: 1, evaluate: unary(shader.AllStages, each(ir.Float.Floor)).evaluate},
	"CMP": ternary(shader.FragmentOnly, compare),
	"COS": scalar(shader.FragmentOnly, everywhere(ir.Float.Cos)),
	"DP3": binary(func(a, b ir.Vec4) ir.Vec4 { return a.Dot3(b).Splat() }),
	"DP4": binary(func(a, b ir.Vec4) ir.Vec4 { return a.Dot4(b).Splat() }),
	"DPH": binary(func(a, b ir.Vec4) ir.Vec4 { return a.Dot3(b).Add(b[3]).Splat() }),
	"DST": binary(func(a, b ir.Vec4) ir.Vec4 { return ir.Vec4{one(a[0]), a[1].Mul(b[1]), a[2], b[3]} }),
	"EX2": scalar(shader.AllStages, everywhere(ir.Float.Exp2)),
	"EXP": scalar(shader.VertexOnly, func(x ir.Float) ir.Vec4 { return ir.Vec4{x.Floor().Exp2(), fraction(x), x.Exp2(), one(x)} }),
	"FLR": unary(shader.AllStages, each(ir.Float.Floor)),
	"FRC": unary(shader.AllStages, each(fraction)),
	"KIL": {targets: shader.FragmentOnly, form: killForm, sources: 1},
	"LG2": scalar(shader.AllStages, everywhere(ir.Float.Log2)),
	"LIT": unary(shader.AllStages, lightCoefficients),
	"LOG": scalar(shader.VertexOnly, logarithm),
	"LRP": ternary(shader.FragmentOnly, func(t, a, b ir.Vec4) ir.Vec4 { return t.MulAdd(a, t.Map(ir.Float.OneMinus).Mul(b)) }),
	"MAD": ternary(shader.AllStages, ir.Vec4.MulAdd),
	"MAX": binary(pairs(ir.Float.Max)),
	"MIN": binary(pairs(ir.Float.Min)),
	"MOV": {targets: shader.AllStages, sources: 1, evaluate: move},
	"MUL": binary(ir.Vec4.Mul),
	"POW": {targets: shader.AllStages, form: scalarForm, sources: 2, evaluate: func(a, b, _ ir.Vec4) ir.Vec4 { return a[0].PowOrNaN(b[0]).Splat() }},
	"RCP": scalar(shader.AllStages, everywhere(ir.Float.Recip)),
	"RSQ": scalar(shader.AllStages, func(x ir.Float) ir.Vec4 { return x.Abs().Sqrt().Recip().Splat() }),
	"SCS": scalar(shader.FragmentOnly, func(x ir.Float) ir.Vec4 { return ir.Vec4{x.Cos(), x.Sin(), zero(x), one(x)} }),
	"SGE": binary(pairs(setIf(ir.Float.Ge))),
	"SIN": scalar(shader.FragmentOnly, everywhere(ir.Float.Sin)),
	"SLT": binary(pairs(setIf(ir.Float.Lt))),
	"SUB": binary(ir.Vec4.Sub),
	"SWZ": {targets: shader.AllStages, form: swizzleForm, sources: 1, evaluate: move},
	"TEX": sampling(func(v ir.Vec4, _ texture.Target) texture.Lookup { return texture.Lookup{Coord: v} }),
	"TXB": sampling(func(v ir.Vec4, _ texture.Target) texture.Lookup { return texture.Lookup{Coord: v, Bias: v[3]} }),
	"TXP": sampling(projected),
	"XPD": binary(crossProduct),
}

// findOperation returns the operation that a word names, or nil, and whether its result is clamped.
func findOperation(target shader.Stage, word string) (op *operation, saturate bool) {
	word, saturate = strings.CutSuffix(word, "_SAT")
	op = operations[word]
	if op == nil || !op.targets.Has(target) || saturate && (target == shader.VertexStage || op.form == killForm) {
		return nil, false
	}
	return op, saturate
}

func unary(targets shader.StageSet, f func(ir.Vec4) ir.Vec4) *operation {
	return &operation{targets: targets, sources: 1, evaluate: func(a, _, _ ir.Vec4) ir.Vec4 { return f(a) }}
}

func binary(f func(a, b ir.Vec4) ir.Vec4) *operation {
	return &operation{targets: shader.AllStages, sources: 2, evaluate: func(a, b, _ ir.Vec4) ir.Vec4 { return f(a, b) }}
}

func ternary(targets shader.StageSet, f func(a, b, c ir.Vec4) ir.Vec4) *operation {
	return &operation{targets: targets, sources: 3, evaluate: f}
}

func scalar(targets shader.StageSet, f func(ir.Float) ir.Vec4) *operation {
	return &operation{targets: targets, form: scalarForm, sources: 1, evaluate: func(a, _, _ ir.Vec4) ir.Vec4 { return f(a[0]) }}
}

func sampling(lookup func(ir.Vec4, texture.Target) texture.Lookup) *operation {
	return &operation{targets: shader.FragmentOnly, form: sampleForm, sources: 1, lookup: lookup}
}

func each(f func(ir.Float) ir.Float) func(ir.Vec4) ir.Vec4 {
	return func(a ir.Vec4) ir.Vec4 { return a.Map(f) }
}

func pairs(f func(x, y ir.Float) ir.Float) func(a, b ir.Vec4) ir.Vec4 {
	return func(a, b ir.Vec4) ir.Vec4 { return a.Zip(b, f) }
}

func everywhere(f func(ir.Float) ir.Float) func(ir.Float) ir.Vec4 {
	return func(x ir.Float) ir.Vec4 { return f(x).Splat() }
}

func setIf(holds func(x, y ir.Float) ir.Mask) func(x, y ir.Float) ir.Float {
	return func(x, y ir.Float) ir.Float { return ir.Select(holds(x, y), one(x), zero(x)) }
}

func zero(like ir.Float) ir.Float { return like.Builder().Float(0) }
func one(like ir.Float) ir.Float  { return like.Builder().Float(1) }

func move(a, _, _ ir.Vec4) ir.Vec4 { return a }

// fraction is always below 1 (2.14.5.11).
func fraction(x ir.Float) ir.Float { return x.Fract().Min(x.Builder().Float(1 - 0x1p-24)) }

func compare(a, b, c ir.Vec4) (r ir.Vec4) {
	for i, x := range a {
		r[i] = ir.Select(x.Lt(zero(x)), b[i], c[i])
	}
	return r
}

// lightCoefficients is LIT (2.14.5.13).
func lightCoefficients(a ir.Vec4) ir.Vec4 {
	b := a[0].Builder()
	diffuse, exponent := a[0].Max(b.Float(0)), a[3].Clamp(b.Float(-128), b.Float(128))
	specular := ir.Select(diffuse.Gt(b.Float(0)), a[1].Max(b.Float(0)).Pow(exponent), b.Float(0))
	return ir.Vec4{b.Float(1), diffuse, specular, b.Float(1)}
}

// logarithm is LOG (2.14.5.14), whose x and y are the operand's exponent and significand.
func logarithm(x ir.Float) ir.Vec4 {
	const fractionBits, exponentBits, bias = 23, 8, 127
	exponent := x.Bits().Field(fractionBits, exponentBits).Plus(-bias).ToFloat()
	significand := x.Bits().Field(0, fractionBits).Or(one(x).Bits()).AsFloat()
	return ir.Vec4{exponent, significand, x.Log2(), one(x)}
}

func crossProduct(a, b ir.Vec4) ir.Vec4 {
	term := func(i, j int) ir.Float { return a[i].Mul(b[j]).Sub(a[j].Mul(b[i])) }
	return ir.Vec4{term(1, 2), term(2, 0), term(0, 1), one(a[0])}
}

// projected is TXP (3.11.6.2). Scaling a direction does not change where it meets a cube.
func projected(v ir.Vec4, target texture.Target) texture.Lookup {
	if target != texture.TargetCube {
		v = v.Scale(v[3].Recip())
	}
	return texture.Lookup{Coord: v}
}
