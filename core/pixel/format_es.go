package pixel

import (
	"glint/core/api"
	"glint/core/enum"
)

// OpenGL ES converts little: each internal format takes pixels of one client format and a few types, and an unsized
// format stands for a sized one that the type picks. This file has those rules, for profiles with
// api.FormatCombinations. The layouts are those of formatTable.

// An esRow is a sized internal format of OpenGL ES (ES 3.0, tables 3.2, 3.13 and 3.14, and what extensions add).
type esRow struct {
	name, format enum.Enum
	types        names            // the one that loses nothing first
	texture      api.Availability // where a texture may have it
	renderable   api.Availability // where it can be drawn to
}

// inES is a first version of OpenGL ES, and the extensions that bring something to earlier ones.
func inES(since api.Version, extensions ...api.Extension) api.Availability {
	a := api.Availability{GL: api.Never, Core: api.Never, ES: since}
	copy(a.Extensions[:], extensions)
	return a
}

var (
	es20, es30, nowhere = inES(20), inES(30), inES(api.Never)

	withRG          = inES(30, api.EXT_texture_rg)
	withSRGB        = inES(30, api.EXT_sRGB)
	withBGRA        = inES(api.ByExtension, api.EXT_texture_format_BGRA8888)
	withNorm16      = inES(api.ByExtension, api.EXT_texture_norm16)
	withStorage     = inES(api.ByExtension, api.EXT_texture_storage)
	withLuminance   = inES(api.ByExtension, api.OES_required_internalformat)
	withHalves      = inES(30, api.OES_texture_half_float)
	withFloats      = inES(30, api.OES_texture_float)
	withDepths      = inES(30, api.OES_depth_texture)
	withPackedDepth = inES(30, api.OES_packed_depth_stencil)
	drawsHalves     = inES(32, api.EXT_color_buffer_float, api.EXT_color_buffer_half_float)
	drawsFloats     = inES(32, api.EXT_color_buffer_float)

	byteTypes  = names{enum.UNSIGNED_BYTE}
	halfTypes  = names{enum.HALF_FLOAT, enum.HALF_FLOAT_OES, enum.FLOAT}
	floatTypes = names{enum.FLOAT}
)

// esTable lists the formats that are neither compressed nor in integerTable.
var esTable = []esRow{
	{enum.R8, enum.RED, byteTypes, withRG, withRG},
	{enum.RG8, enum.RG, byteTypes, withRG, withRG},
	{enum.RGB8, enum.RGB, byteTypes, es20, inES(30, api.OES_rgb8_rgba8)},
	{enum.RGBA8, enum.RGBA, byteTypes, es20, inES(30, api.OES_rgb8_rgba8)},
	{enum.BGRA8_EXT, enum.BGRA, byteTypes, withBGRA, withBGRA},
	{enum.RGB565, enum.RGB, names{enum.UNSIGNED_SHORT_5_6_5, enum.UNSIGNED_BYTE}, es20, es20},
	{enum.RGBA4, enum.RGBA, names{enum.UNSIGNED_SHORT_4_4_4_4, enum.UNSIGNED_BYTE}, es20, es20},
	{enum.RGB5_A1, enum.RGBA, names{enum.UNSIGNED_SHORT_5_5_5_1, enum.UNSIGNED_BYTE, enum.UNSIGNED_INT_2_10_10_10_REV}, es20, es20},
	{enum.RGB10_A2, enum.RGBA, names{enum.UNSIGNED_INT_2_10_10_10_REV}, es30, es30},
	{enum.RGB10_A2UI, enum.RGBA_INTEGER, names{enum.UNSIGNED_INT_2_10_10_10_REV}, es30, es30},
	{enum.SRGB8, enum.RGB, byteTypes, es30, nowhere},
	{enum.SRGB8_ALPHA8, enum.RGBA, byteTypes, withSRGB, withSRGB},

	{enum.R8_SNORM, enum.RED, names{enum.BYTE}, es30, nowhere},
	{enum.RG8_SNORM, enum.RG, names{enum.BYTE}, es30, nowhere},
	{enum.RGB8_SNORM, enum.RGB, names{enum.BYTE}, es30, nowhere},
	{enum.RGBA8_SNORM, enum.RGBA, names{enum.BYTE}, es30, nowhere},

	{enum.R16, enum.RED, names{enum.UNSIGNED_SHORT}, withNorm16, withNorm16},
	{enum.RG16, enum.RG, names{enum.UNSIGNED_SHORT}, withNorm16, withNorm16},
	{enum.RGB16, enum.RGB, names{enum.UNSIGNED_SHORT}, withNorm16, nowhere},
	{enum.RGBA16, enum.RGBA, names{enum.UNSIGNED_SHORT}, withNorm16, withNorm16},
	{enum.R16_SNORM, enum.RED, names{enum.SHORT}, withNorm16, nowhere},
	{enum.RG16_SNORM, enum.RG, names{enum.SHORT}, withNorm16, nowhere},
	{enum.RGB16_SNORM, enum.RGB, names{enum.SHORT}, withNorm16, nowhere},
	{enum.RGBA16_SNORM, enum.RGBA, names{enum.SHORT}, withNorm16, nowhere},

	{enum.R16F, enum.RED, halfTypes, withHalves, drawsHalves},
	{enum.RG16F, enum.RG, halfTypes, withHalves, drawsHalves},
	{enum.RGB16F, enum.RGB, halfTypes, withHalves, inES(api.ByExtension, api.EXT_color_buffer_half_float)},
	{enum.RGBA16F, enum.RGBA, halfTypes, withHalves, drawsHalves},
	{enum.R32F, enum.RED, floatTypes, withFloats, drawsFloats},
	{enum.RG32F, enum.RG, floatTypes, withFloats, drawsFloats},
	{enum.RGB32F, enum.RGB, floatTypes, withFloats, nowhere},
	{enum.RGBA32F, enum.RGBA, floatTypes, withFloats, drawsFloats},
	{enum.R11F_G11F_B10F, enum.RGB, names{enum.UNSIGNED_INT_10F_11F_11F_REV, enum.HALF_FLOAT, enum.FLOAT}, es30, drawsFloats},
	{enum.RGB9_E5, enum.RGB, names{enum.UNSIGNED_INT_5_9_9_9_REV, enum.HALF_FLOAT, enum.FLOAT}, es30, nowhere},

	{enum.ALPHA8, enum.ALPHA, byteTypes, withLuminance, nowhere},
	{enum.LUMINANCE8, enum.LUMINANCE, byteTypes, withLuminance, nowhere},
	{enum.LUMINANCE4_ALPHA4, enum.LUMINANCE_ALPHA, byteTypes, withLuminance, nowhere},
	{enum.LUMINANCE8_ALPHA8, enum.LUMINANCE_ALPHA, byteTypes, withLuminance, nowhere},
	{enum.ALPHA16F_ARB, enum.ALPHA, halfTypes, withStorage, nowhere},
	{enum.LUMINANCE16F_ARB, enum.LUMINANCE, halfTypes, withStorage, nowhere},
	{enum.LUMINANCE_ALPHA16F_ARB, enum.LUMINANCE_ALPHA, halfTypes, withStorage, nowhere},
	{enum.ALPHA32F_ARB, enum.ALPHA, floatTypes, withStorage, nowhere},
	{enum.LUMINANCE32F_ARB, enum.LUMINANCE, floatTypes, withStorage, nowhere},
	{enum.LUMINANCE_ALPHA32F_ARB, enum.LUMINANCE_ALPHA, floatTypes, withStorage, nowhere},

	{enum.DEPTH_COMPONENT16, enum.DEPTH_COMPONENT, names{enum.UNSIGNED_SHORT, enum.UNSIGNED_INT}, withDepths, es20},
	{enum.DEPTH_COMPONENT24, enum.DEPTH_COMPONENT, names{enum.UNSIGNED_INT}, withDepths, inES(30, api.OES_depth24)},
	{enum.DEPTH_COMPONENT32F, enum.DEPTH_COMPONENT, floatTypes, es30, es30},
	{enum.DEPTH24_STENCIL8, enum.DEPTH_STENCIL, names{enum.UNSIGNED_INT_24_8}, withPackedDepth, withPackedDepth},
	{enum.DEPTH32F_STENCIL8, enum.DEPTH_STENCIL, names{enum.FLOAT_32_UNSIGNED_INT_24_8_REV}, es30, es30},
}

// esIntegerRows returns the rows for those formats of integerTable that OpenGL ES has.
func esIntegerRows() (rows []esRow) {
	clientFormat := map[enum.Enum]enum.Enum{enum.RED: enum.RED_INTEGER, enum.RG: enum.RG_INTEGER, enum.RGB: enum.RGB_INTEGER, enum.RGBA: enum.RGBA_INTEGER}
	types := [len(integerStorages)]enum.Enum{enum.BYTE, enum.SHORT, enum.INT, enum.UNSIGNED_BYTE, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT}
	for _, row := range integerTable {
		renderable := es30
		if row.base == enum.RGB {
			renderable = nowhere
		}
		for i, name := range row.sized {
			if format, ok := clientFormat[row.base]; ok {
				rows = append(rows, esRow{name, format, types[i : i+1], es30, renderable})
			}
		}
	}
	return rows
}

// esUnsized gives the sized formats that each unsized one may stand for: the one whose first type is that of the pixels
// (ES 3.0, tables 3.3 and 3.12). The client format has the unsized one's name.
var esUnsized = []struct {
	name      enum.Enum
	where     api.Availability
	effective names // the one for a copy from the framebuffer first
}{
	{enum.RGBA, es20, names{enum.RGBA8, enum.RGBA4, enum.RGB5_A1, enum.RGBA16F, enum.RGBA32F}},
	{enum.RGB, es20, names{enum.RGB8, enum.RGB565, enum.RGB16F, enum.RGB32F}},
	{enum.RG, withRG, names{enum.RG8, enum.RG16F, enum.RG32F}},
	{enum.RED, withRG, names{enum.R8, enum.R16F, enum.R32F}},
	{enum.LUMINANCE_ALPHA, es20, names{enum.LUMINANCE8_ALPHA8, enum.LUMINANCE_ALPHA16F_ARB, enum.LUMINANCE_ALPHA32F_ARB}},
	{enum.LUMINANCE, es20, names{enum.LUMINANCE8, enum.LUMINANCE16F_ARB, enum.LUMINANCE32F_ARB}},
	{enum.ALPHA, es20, names{enum.ALPHA8, enum.ALPHA16F_ARB, enum.ALPHA32F_ARB}},
	{enum.BGRA, withBGRA, names{enum.BGRA8_EXT}},
	{enum.SRGB, withSRGB, names{enum.SRGB8}},
	{enum.SRGB_ALPHA, withSRGB, names{enum.SRGB8_ALPHA8}},
	{enum.DEPTH_COMPONENT, withDepths, names{enum.DEPTH_COMPONENT24, enum.DEPTH_COMPONENT16}},
	{enum.DEPTH_STENCIL, withPackedDepth, names{enum.DEPTH24_STENCIL8}},
}

// esCompressible gives the pixels from which glTexImage makes RGTC and BPTC blocks. It makes S3TC blocks from any
// colours, and never ETC.
var esCompressible = []combination{
	{enum.COMPRESSED_RED_RGTC1, enum.RED, enum.UNSIGNED_BYTE},
	{enum.COMPRESSED_SIGNED_RED_RGTC1, enum.RED, enum.BYTE},
	{enum.COMPRESSED_RG_RGTC2, enum.RG, enum.UNSIGNED_BYTE},
	{enum.COMPRESSED_SIGNED_RG_RGTC2, enum.RG, enum.BYTE},
	{enum.COMPRESSED_RGBA_BPTC_UNORM, enum.RGBA, enum.UNSIGNED_BYTE},
	{enum.COMPRESSED_SRGB_ALPHA_BPTC_UNORM, enum.RGBA, enum.UNSIGNED_BYTE},
	{enum.COMPRESSED_RGB_BPTC_SIGNED_FLOAT, enum.RGB, enum.FLOAT},
	{enum.COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, enum.RGB, enum.FLOAT},
}

// esTypes are the client types of OpenGL ES.
var esTypes = api.NewSet(enum.UNSIGNED_BYTE, enum.UNSIGNED_SHORT_5_6_5, enum.UNSIGNED_SHORT_4_4_4_4, enum.UNSIGNED_SHORT_5_5_5_1,
	enum.HALF_FLOAT, enum.HALF_FLOAT_OES, enum.UNSIGNED_INT_24_8, enum.FLOAT_32_UNSIGNED_INT_24_8_REV, enum.UNSIGNED_INT_10F_11F_11F_REV,
	enum.UNSIGNED_INT_5_9_9_9_REV, enum.UNSIGNED_SHORT_4_4_4_4_REV, enum.UNSIGNED_SHORT_1_5_5_5_REV).
	With(inES(30, api.EXT_texture_norm16), enum.BYTE, enum.SHORT, enum.INT, enum.UNSIGNED_INT_2_10_10_10_REV).
	With(withDepths, enum.UNSIGNED_SHORT, enum.UNSIGNED_INT).
	With(withFloats, enum.FLOAT)
