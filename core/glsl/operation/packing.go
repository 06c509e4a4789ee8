package operation

import (
	"glint/core/glsl/dialect"
	"glint/core/glsl/types"
	"glint/core/ir"
	"glint/core/pixel"
)

// packings are the formats of ARB_shading_language_packing. Each is a pixel of 32 bits, with its first
// component in the least significant ones.
var packings = []struct {
	name       string
	components int
	encoding   pixel.Encoding
	needs      dialect.Feature
}{
	{"Unorm2x16", 2, pixel.Unorm, dialect.PackingFunctions},
	{"Snorm2x16", 2, pixel.Snorm, dialect.PackingFunctions},
	{"Half2x16", 2, pixel.Float, dialect.PackingFunctions},
	{"Unorm4x8", 4, pixel.Unorm, dialect.BytePackingFunctions},
	{"Snorm4x8", 4, pixel.Snorm, dialect.BytePackingFunctions},
}

func (l library) addPackingFunctions() {
	for _, p := range packings {
		bits := 32 / p.components
		field := func(i int) pixel.Field {
			return pixel.Field{Offset: uint8(i * bits), Bits: uint8(bits), Encoding: p.encoding}
		}
		pack := func(a ...Value) Value {
			words := pixel.Words{a[0][0].Builder().Int(0)}
			for i, x := range a[0] {
				words = field(i).Insert(words, field(i).Quantize(x))
			}
			return Value{words[0].AsFloat()}
		}
		unpack := func(a ...Value) Value {
			return generate(p.components, func(i int) ir.Float { return field(i).Decode(pixel.Words{a[0][0].Bits()}) })
		}
		vector, where := types.Vector(types.FloatKind, p.components), with(p.needs)
		l.add("pack"+p.name, Builtin{Func: pack, Availability: where}, types.Uint, vector)
		l.add("unpack"+p.name, Builtin{Func: unpack, Availability: where}, vector, types.Uint)
	}
}
