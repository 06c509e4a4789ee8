// Package pixel knows how pixels lie in memory, and moves them from one image to another. It holds the
// tables of internal and client formats, the store modes, and the one pipeline that serves every upload,
// copy and read-back. It may import api, enum, ir, jit, mem, stats and workers.
package pixel

import (
	"strings"
	"sync"

	"glint/core/api"
	"glint/core/enum"
)

// A Format is an internal format (GL 2.1, tables 3.15 to 3.17, and what extensions add).
type Format struct {
	Name    enum.Enum
	Base    enum.Enum // the base internal format
	Layout  Layout    // of a stored texel
	Sized   bool
	Unsized enum.Enum // in OpenGL ES, the unsized format that the program named, if Name is the effective one
	Plain   *Format   // for a compressed format, the one that stands in where an image is not compressed
	Codec   *Codec    // for a specific compressed format
}

// LookupFormat returns the internal format that has a name in any profile, or nil.
func LookupFormat(name enum.Enum) *Format { return formats()[name] }

// FormatIn returns the internal format that has a name in a profile, or nil.
func FormatIn(p *api.Profile, name enum.Enum) *Format {
	if es := ESFormatsOf(p); es != nil && es.internal[name] != nil {
		return es.internal[name]
	}
	if f := availableFormats.Lookup(p, name); f != nil {
		return *f
	}
	return nil
}

// CompressedFormats returns the specific compressed formats of a profile.
func CompressedFormats(p *api.Profile) (list []*Format) {
	for _, row := range compressedTable {
		if f := FormatIn(p, row.name); f != nil && f.Codec != nil {
			list = append(list, f)
		}
	}
	return list
}

// IsCount reports whether the format is one of GL 1.0's component counts, 1 to 4.
func (f *Format) IsCount() bool { return f.Name <= 4 }

// SameAs reports whether two formats are one, where a count is the same as its base format.
func (f *Format) SameAs(g *Format) bool {
	named := f.Name == g.Name || f.IsCount() && f.Base == g.Name || g.IsCount() && g.Base == f.Name
	return named && f.Layout == g.Layout
}

// Group returns the kinds of value that a texel holds.
func (f *Format) Group() Group {
	switch f.Base {
	case enum.DEPTH_COMPONENT:
		return Depths
	case enum.DEPTH_STENCIL:
		return Depths | Stencils
	case enum.STENCIL_INDEX:
		return Stencils
	}
	return Colors
}

// TransferGroup is Group for pixels that go to or come from the client, where Integers are not Colors.
func (f *Format) TransferGroup() Group { return f.Group().In(&f.Layout) }

// baseComponents gives the letters of each base format's components, as Components has them.
var baseComponents = map[enum.Enum]string{
	enum.ALPHA: "A", enum.LUMINANCE: "L", enum.LUMINANCE_ALPHA: "LA", enum.INTENSITY: "I",
	enum.RED: "R", enum.RG: "RG", enum.RGB: "RGB", enum.RGBA: "RGBA",
	enum.DEPTH_COMPONENT: "D", enum.DEPTH_STENCIL: "DS", enum.STENCIL_INDEX: "S",
}

// Field returns where a texel holds the component that has a letter, as for Components.
// It has no bits if the base format lacks that component.
func (f *Format) Field(letter rune) Field {
	for _, own := range baseComponents[f.Base] {
		if own == letter {
			return f.Layout.Fields[letters[letter][0]]
		}
	}
	return Field{}
}

// FloatLayout returns the layout that holds the format's components as floats.
func (f *Format) FloatLayout() Layout { return single(baseComponents[f.Base]) }

// Resolution returns the size in bits of the component that has a letter. For a compressed format it is
// that of an uncompressed one of about the same quality (GL 2.1, 6.1.3).
func (f *Format) Resolution(letter rune) int {
	bits := int(f.Field(letter).Bits)
	if bits != 0 && f.Codec != nil {
		return f.Codec.bits[letters[letter][0]]
	}
	return bits
}

// A storage gives the layout for a base format's components.
type storage func(components string) Layout

// equal stores each component in the same number of bits. It pads three small ones to four, so that a
// texel is whole words.
func equal(bits int, encoding Encoding) storage {
	return func(components string) Layout {
		if len(components) == 3 && bits < 32 {
			components += "X"
		}
		return Components(components, bits, encoding)
	}
}

func exactly(l Layout) storage { return func(string) Layout { return l } }

var (
	unorm8, unorm16 = equal(8, Unorm), equal(16, Unorm)
	snorm8, snorm16 = equal(8, Snorm), equal(16, Snorm)
	half, single    = equal(16, Float), equal(32, Float)
	srgb8           = equal(8, SRGB)
)

// Depth32FStencil8 holds any depth and stencil index without loss.
var Depth32FStencil8 = Layout{Size: 8, Fields: [4]Field{Depth: {0, 32, Float}, Stencil: {32, 8, Uint}}}

type names []enum.Enum

// formatTable lists the formats that are not compressed. Those of up to 8 bits a component are stored
// as bytes, which filter fastest.
var formatTable = []struct {
	base           enum.Enum
	storage        storage
	unsized, sized names
}{
	{enum.ALPHA, unorm8, names{enum.ALPHA}, names{enum.ALPHA4, enum.ALPHA8}},
	{enum.ALPHA, unorm16, nil, names{enum.ALPHA12, enum.ALPHA16}},
	{enum.LUMINANCE, unorm8, names{1, enum.LUMINANCE}, names{enum.LUMINANCE4, enum.LUMINANCE8}},
	{enum.LUMINANCE, unorm16, nil, names{enum.LUMINANCE12, enum.LUMINANCE16}},
	{enum.LUMINANCE_ALPHA, unorm8, names{2, enum.LUMINANCE_ALPHA}, names{enum.LUMINANCE4_ALPHA4, enum.LUMINANCE6_ALPHA2, enum.LUMINANCE8_ALPHA8}},
	{enum.LUMINANCE_ALPHA, unorm16, nil, names{enum.LUMINANCE12_ALPHA4, enum.LUMINANCE12_ALPHA12, enum.LUMINANCE16_ALPHA16}},
	{enum.INTENSITY, unorm8, names{enum.INTENSITY}, names{enum.INTENSITY4, enum.INTENSITY8}},
	{enum.INTENSITY, unorm16, nil, names{enum.INTENSITY12, enum.INTENSITY16}},
	{enum.RGB, unorm8, names{3, enum.RGB}, names{enum.R3_G3_B2, enum.RGB4, enum.RGB5, enum.RGB565, enum.RGB8}},
	{enum.RGB, unorm16, nil, names{enum.RGB10, enum.RGB12, enum.RGB16}},
	{enum.RGBA, unorm8, names{4, enum.RGBA}, names{enum.RGBA2, enum.RGBA4, enum.RGB5_A1, enum.RGBA8}},
	{enum.RGBA, exactly(Packed("RGBA", Unorm, 10, 10, 10, 2)), nil, names{enum.RGB10_A2}},
	{enum.RGBA, unorm16, nil, names{enum.RGBA12, enum.RGBA16}},

	{enum.DEPTH_COMPONENT, unorm16, nil, names{enum.DEPTH_COMPONENT16}},
	{enum.DEPTH_COMPONENT, exactly(Packed("XD", Unorm, 8, 24)), names{enum.DEPTH_COMPONENT}, names{enum.DEPTH_COMPONENT24}},
	{enum.DEPTH_COMPONENT, equal(32, Unorm), nil, names{enum.DEPTH_COMPONENT32}},

	{enum.LUMINANCE, srgb8, names{enum.SLUMINANCE}, names{enum.SLUMINANCE8}},
	{enum.LUMINANCE_ALPHA, srgb8, names{enum.SLUMINANCE_ALPHA}, names{enum.SLUMINANCE8_ALPHA8}},
	{enum.RGB, srgb8, names{enum.SRGB}, names{enum.SRGB8}},
	{enum.RGBA, srgb8, names{enum.SRGB_ALPHA}, names{enum.SRGB8_ALPHA8}},

	// EXT_packed_depth_stencil and ARB_depth_buffer_float
	{enum.DEPTH_STENCIL, exactly(Depth24Stencil8), names{enum.DEPTH_STENCIL}, names{enum.DEPTH24_STENCIL8}},
	{enum.DEPTH_STENCIL, exactly(Depth32FStencil8), nil, names{enum.DEPTH32F_STENCIL8}},
	{enum.DEPTH_COMPONENT, single, nil, names{enum.DEPTH_COMPONENT32F}},

	// ARB_texture_rg
	{enum.RED, unorm8, names{enum.RED}, names{enum.R8}},
	{enum.RED, unorm16, nil, names{enum.R16}},
	{enum.RED, half, nil, names{enum.R16F}},
	{enum.RED, single, nil, names{enum.R32F}},
	{enum.RG, unorm8, names{enum.RG}, names{enum.RG8}},
	{enum.RG, unorm16, nil, names{enum.RG16}},
	{enum.RG, half, nil, names{enum.RG16F}},
	{enum.RG, single, nil, names{enum.RG32F}},

	// ARB_texture_float, EXT_packed_float and EXT_texture_shared_exponent
	{enum.ALPHA, half, nil, names{enum.ALPHA16F_ARB}},
	{enum.ALPHA, single, nil, names{enum.ALPHA32F_ARB}},
	{enum.LUMINANCE, half, nil, names{enum.LUMINANCE16F_ARB}},
	{enum.LUMINANCE, single, nil, names{enum.LUMINANCE32F_ARB}},
	{enum.LUMINANCE_ALPHA, half, nil, names{enum.LUMINANCE_ALPHA16F_ARB}},
	{enum.LUMINANCE_ALPHA, single, nil, names{enum.LUMINANCE_ALPHA32F_ARB}},
	{enum.INTENSITY, half, nil, names{enum.INTENSITY16F_ARB}},
	{enum.INTENSITY, single, nil, names{enum.INTENSITY32F_ARB}},
	{enum.RGB, half, nil, names{enum.RGB16F}},
	{enum.RGB, single, nil, names{enum.RGB32F}},
	{enum.RGBA, half, nil, names{enum.RGBA16F}},
	{enum.RGBA, single, nil, names{enum.RGBA32F}},
	{enum.RGB, exactly(Packed("RGB", Float, 11, 11, 10)), nil, names{enum.R11F_G11F_B10F}},
	{enum.RGB, exactly(Packed("RGBX", SharedExponent, 9, 9, 9, 5)), nil, names{enum.RGB9_E5}},

	// EXT_texture_snorm
	{enum.ALPHA, snorm8, names{enum.ALPHA_SNORM}, names{enum.ALPHA8_SNORM}},
	{enum.ALPHA, snorm16, nil, names{enum.ALPHA16_SNORM}},
	{enum.LUMINANCE, snorm8, names{enum.LUMINANCE_SNORM}, names{enum.LUMINANCE8_SNORM}},
	{enum.LUMINANCE, snorm16, nil, names{enum.LUMINANCE16_SNORM}},
	{enum.LUMINANCE_ALPHA, snorm8, names{enum.LUMINANCE_ALPHA_SNORM}, names{enum.LUMINANCE8_ALPHA8_SNORM}},
	{enum.LUMINANCE_ALPHA, snorm16, nil, names{enum.LUMINANCE16_ALPHA16_SNORM}},
	{enum.INTENSITY, snorm8, names{enum.INTENSITY_SNORM}, names{enum.INTENSITY8_SNORM}},
	{enum.INTENSITY, snorm16, nil, names{enum.INTENSITY16_SNORM}},
	{enum.RED, snorm8, names{enum.RED_SNORM}, names{enum.R8_SNORM}},
	{enum.RED, snorm16, nil, names{enum.R16_SNORM}},
	{enum.RG, snorm8, names{enum.RG_SNORM}, names{enum.RG8_SNORM}},
	{enum.RG, snorm16, nil, names{enum.RG16_SNORM}},
	{enum.RGB, snorm8, names{enum.RGB_SNORM}, names{enum.RGB8_SNORM}},
	{enum.RGB, snorm16, nil, names{enum.RGB16_SNORM}},
	{enum.RGBA, snorm8, names{enum.RGBA_SNORM}, names{enum.RGBA8_SNORM}},
	{enum.RGBA, snorm16, nil, names{enum.RGBA16_SNORM}},

	// EXT_texture_format_BGRA8888
	{enum.RGBA, exactly(BGRA8), nil, names{enum.BGRA8_EXT}},

	// ARB_texture_rgb10_a2ui
	{enum.RGBA, exactly(Packed("RGBA", PureUint, 10, 10, 10, 2)), nil, names{enum.RGB10_A2UI}},
}

// integerStorages are the columns of integerTable.
var integerStorages = [...]storage{
	equal(8, PureInt), equal(16, PureInt), equal(32, PureInt), equal(8, PureUint), equal(16, PureUint), equal(32, PureUint),
}

// integerTable lists the formats of GL 3.0 and EXT_texture_integer whose components are equal integers.
var integerTable = []struct {
	base  enum.Enum
	sized [len(integerStorages)]enum.Enum
}{
	{enum.RED, [...]enum.Enum{enum.R8I, enum.R16I, enum.R32I, enum.R8UI, enum.R16UI, enum.R32UI}},
	{enum.RG, [...]enum.Enum{enum.RG8I, enum.RG16I, enum.RG32I, enum.RG8UI, enum.RG16UI, enum.RG32UI}},
	{enum.RGB, [...]enum.Enum{enum.RGB8I, enum.RGB16I, enum.RGB32I, enum.RGB8UI, enum.RGB16UI, enum.RGB32UI}},
	{enum.RGBA, [...]enum.Enum{enum.RGBA8I, enum.RGBA16I, enum.RGBA32I, enum.RGBA8UI, enum.RGBA16UI, enum.RGBA32UI}},
	{enum.ALPHA, [...]enum.Enum{enum.ALPHA8I_EXT, enum.ALPHA16I_EXT, enum.ALPHA32I_EXT, enum.ALPHA8UI_EXT, enum.ALPHA16UI_EXT, enum.ALPHA32UI_EXT}},
	{enum.LUMINANCE, [...]enum.Enum{enum.LUMINANCE8I_EXT, enum.LUMINANCE16I_EXT, enum.LUMINANCE32I_EXT, enum.LUMINANCE8UI_EXT, enum.LUMINANCE16UI_EXT, enum.LUMINANCE32UI_EXT}},
	{enum.LUMINANCE_ALPHA, [...]enum.Enum{enum.LUMINANCE_ALPHA8I_EXT, enum.LUMINANCE_ALPHA16I_EXT, enum.LUMINANCE_ALPHA32I_EXT, enum.LUMINANCE_ALPHA8UI_EXT, enum.LUMINANCE_ALPHA16UI_EXT, enum.LUMINANCE_ALPHA32UI_EXT}},
	{enum.INTENSITY, [...]enum.Enum{enum.INTENSITY8I_EXT, enum.INTENSITY16I_EXT, enum.INTENSITY32I_EXT, enum.INTENSITY8UI_EXT, enum.INTENSITY16UI_EXT, enum.INTENSITY32UI_EXT}},
}

// compressedTable lists the compressed formats. Each has the base format and the decoded texels of its
// plain one.
var compressedTable = []struct {
	name, plain enum.Enum
	codec       *Codec
}{
	{enum.COMPRESSED_ALPHA, enum.ALPHA, nil},
	{enum.COMPRESSED_LUMINANCE, enum.LUMINANCE, nil},
	{enum.COMPRESSED_LUMINANCE_ALPHA, enum.LUMINANCE_ALPHA, nil},
	{enum.COMPRESSED_INTENSITY, enum.INTENSITY, nil},
	{enum.COMPRESSED_RGB, enum.RGB, nil},
	{enum.COMPRESSED_RGBA, enum.RGBA, nil},
	{enum.COMPRESSED_RED, enum.RED, nil},
	{enum.COMPRESSED_RG, enum.RG, nil},
	{enum.COMPRESSED_SLUMINANCE, enum.SLUMINANCE, nil},
	{enum.COMPRESSED_SLUMINANCE_ALPHA, enum.SLUMINANCE_ALPHA, nil},
	{enum.COMPRESSED_SRGB, enum.SRGB, nil},
	{enum.COMPRESSED_SRGB_ALPHA, enum.SRGB_ALPHA, nil},

	{enum.COMPRESSED_RGB_S3TC_DXT1_EXT, enum.RGB, dxt1},
	{enum.COMPRESSED_RGBA_S3TC_DXT1_EXT, enum.RGBA, dxt1Alpha},
	{enum.COMPRESSED_RGBA_S3TC_DXT3_EXT, enum.RGBA, dxt3},
	{enum.COMPRESSED_RGBA_S3TC_DXT5_EXT, enum.RGBA, dxt5},
	{enum.COMPRESSED_SRGB_S3TC_DXT1_EXT, enum.SRGB, dxt1},
	{enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, enum.SRGB_ALPHA, dxt1Alpha},
	{enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, enum.SRGB_ALPHA, dxt3},
	{enum.COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, enum.SRGB_ALPHA, dxt5},
	{enum.COMPRESSED_RED_RGTC1, enum.RED, rgtc1},
	{enum.COMPRESSED_SIGNED_RED_RGTC1, enum.RED_SNORM, signedRGTC1},
	{enum.COMPRESSED_RG_RGTC2, enum.RG, rgtc2},
	{enum.COMPRESSED_SIGNED_RG_RGTC2, enum.RG_SNORM, signedRGTC2},
	{enum.COMPRESSED_RGBA_BPTC_UNORM, enum.RGBA, bc7},
	{enum.COMPRESSED_SRGB_ALPHA_BPTC_UNORM, enum.SRGB_ALPHA, bc7},
	{enum.COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, enum.RGB16F, bc6},
	{enum.COMPRESSED_RGB_BPTC_SIGNED_FLOAT, enum.RGB16F, signedBC6},
	{enum.ETC1_RGB8_OES, enum.RGB, etc2},
	{enum.COMPRESSED_RGB8_ETC2, enum.RGB, etc2},
	{enum.COMPRESSED_SRGB8_ETC2, enum.SRGB, etc2},
	{enum.COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, enum.RGBA, etc2Punchthrough},
	{enum.COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, enum.SRGB_ALPHA, etc2Punchthrough},
	{enum.COMPRESSED_RGBA8_ETC2_EAC, enum.RGBA, etc2Alpha},
	{enum.COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, enum.SRGB_ALPHA, etc2Alpha},
	{enum.COMPRESSED_R11_EAC, enum.R16, eacR},
	{enum.COMPRESSED_SIGNED_R11_EAC, enum.R16_SNORM, signedEACR},
	{enum.COMPRESSED_RG11_EAC, enum.RG16, eacRG},
	{enum.COMPRESSED_SIGNED_RG11_EAC, enum.RG16_SNORM, signedEACRG},
}

var formats = sync.OnceValue(func() map[enum.Enum]*Format {
	index := map[enum.Enum]*Format{}
	for _, row := range formatTable {
		layout := row.storage(baseComponents[row.base])
		for i, name := range append(row.unsized, row.sized...) {
			index[name] = &Format{Name: name, Base: row.base, Layout: layout, Sized: i >= len(row.unsized)}
		}
	}
	for _, row := range integerTable {
		for i, name := range row.sized {
			index[name] = &Format{Name: name, Base: row.base, Layout: integerStorages[i](baseComponents[row.base]), Sized: true}
		}
	}
	for _, row := range compressedTable {
		plain := *index[row.plain]
		plain.Name = plain.Base // even if it is signed or sRGB (GL 2.1, 3.8.1)
		index[row.name] = &Format{
			Name: row.name, Base: plain.Base, Layout: plain.Layout, Sized: row.codec != nil, Plain: &plain, Codec: row.codec,
		}
	}
	return index
})

// availableFormats has each format where the registry has its name, but for the exceptions here. Most of
// those are names that also stand for a client format. Of the formats of OpenGL ES it has only the compressed ones.
var availableFormats = api.Table[*Format]{Rows: func(add api.AddRow[*Format]) {
	textureRG := api.Availability{GL: 30, Core: 30, Extensions: api.AnyOf{api.ARB_texture_rg}}
	exceptions := map[enum.Enum]api.Availability{
		1: api.CompatibilityOnly, 2: api.CompatibilityOnly, 3: api.CompatibilityOnly, 4: api.CompatibilityOnly,

		enum.DEPTH_COMPONENT: {GL: 14, Extensions: api.AnyOf{api.ARB_depth_texture}},
		enum.RED:             textureRG,
		enum.RG:              textureRG,
		enum.COMPRESSED_RED:  textureRG,
		enum.COMPRESSED_RG:   textureRG,
	}
	for name, f := range formats() {
		where := exceptions[name]
		if f.Codec == nil {
			where.ES = api.Never
		}
		if strings.ContainsAny(baseComponents[f.Base], "LI") || f.Base == enum.ALPHA {
			where.Core = api.Never // whichever extension brought it
		} else if f.Layout.IsInteger() && (f.Base == enum.RED || f.Base == enum.RG) {
			where.Extensions = api.AnyOf{api.EXT_texture_integer} // ARB_texture_rg has them only together with that.
		}
		add(name, where, f)
	}
}}
