package gl

import (
	"sync"

	"glint/core/enum"
)

// laterNames lists the constants that texture and pixel commands gained after GL 1.1, under the first
// version that has them or their extension. Package pixel dates the formats and types.
var laterNames = map[Version][]Enum{
	gl12: {
		enum.TEXTURE_3D, enum.TEXTURE_BINDING_3D, enum.MAX_3D_TEXTURE_SIZE, enum.TEXTURE_DEPTH, enum.TEXTURE_WRAP_R,
		enum.PACK_IMAGE_HEIGHT, enum.PACK_SKIP_IMAGES, enum.UNPACK_IMAGE_HEIGHT, enum.UNPACK_SKIP_IMAGES,
		enum.TEXTURE_MIN_LOD, enum.TEXTURE_MAX_LOD, enum.TEXTURE_BASE_LEVEL, enum.TEXTURE_MAX_LEVEL,
		enum.TEXTURE_MAX_ANISOTROPY, enum.MAX_TEXTURE_MAX_ANISOTROPY, enum.ADD,

		enum.COLOR_TABLE, enum.POST_CONVOLUTION_COLOR_TABLE, enum.POST_COLOR_MATRIX_COLOR_TABLE,
		enum.CONVOLUTION_1D, enum.CONVOLUTION_2D, enum.SEPARABLE_2D, enum.HISTOGRAM, enum.MINMAX,
		enum.COLOR, enum.COLOR_MATRIX, enum.TRANSPOSE_COLOR_MATRIX, enum.COLOR_MATRIX_STACK_DEPTH, enum.MAX_COLOR_MATRIX_STACK_DEPTH,
		enum.POST_CONVOLUTION_RED_SCALE, enum.POST_CONVOLUTION_GREEN_SCALE, enum.POST_CONVOLUTION_BLUE_SCALE, enum.POST_CONVOLUTION_ALPHA_SCALE,
		enum.POST_CONVOLUTION_RED_BIAS, enum.POST_CONVOLUTION_GREEN_BIAS, enum.POST_CONVOLUTION_BLUE_BIAS, enum.POST_CONVOLUTION_ALPHA_BIAS,
		enum.POST_COLOR_MATRIX_RED_SCALE, enum.POST_COLOR_MATRIX_GREEN_SCALE, enum.POST_COLOR_MATRIX_BLUE_SCALE, enum.POST_COLOR_MATRIX_ALPHA_SCALE,
		enum.POST_COLOR_MATRIX_RED_BIAS, enum.POST_COLOR_MATRIX_GREEN_BIAS, enum.POST_COLOR_MATRIX_BLUE_BIAS, enum.POST_COLOR_MATRIX_ALPHA_BIAS,
	},
	gl13: {
		enum.TEXTURE_CUBE_MAP, enum.TEXTURE_BINDING_CUBE_MAP, enum.MAX_CUBE_MAP_TEXTURE_SIZE, enum.NORMAL_MAP, enum.REFLECTION_MAP,
		enum.TEXTURE_COMPRESSED, enum.TEXTURE_COMPRESSED_IMAGE_SIZE, enum.TEXTURE_COMPRESSION_HINT,
		enum.NUM_COMPRESSED_TEXTURE_FORMATS, enum.COMPRESSED_TEXTURE_FORMATS, enum.CLAMP_TO_BORDER,
		enum.COMBINE, enum.COMBINE_RGB, enum.COMBINE_ALPHA, enum.RGB_SCALE,
		enum.SRC0_RGB, enum.SRC1_RGB, enum.SRC2_RGB, enum.SRC0_ALPHA, enum.SRC1_ALPHA, enum.SRC2_ALPHA,
		enum.OPERAND0_RGB, enum.OPERAND1_RGB, enum.OPERAND2_RGB, enum.OPERAND0_ALPHA, enum.OPERAND1_ALPHA, enum.OPERAND2_ALPHA,
	},
	gl14: {
		enum.TEXTURE_DEPTH_SIZE, enum.DEPTH_TEXTURE_MODE, enum.TEXTURE_COMPARE_MODE, enum.TEXTURE_COMPARE_FUNC,
		enum.GENERATE_MIPMAP, enum.GENERATE_MIPMAP_HINT, enum.TEXTURE_LOD_BIAS, enum.MAX_TEXTURE_LOD_BIAS, enum.MIRRORED_REPEAT,
	},
	gl15: {enum.LESS, enum.GREATER, enum.EQUAL, enum.NOTEQUAL, enum.ALWAYS, enum.NEVER, enum.COORD_REPLACE},
	gl20: {enum.TEXTURE_RECTANGLE, enum.TEXTURE_BINDING_RECTANGLE, enum.MAX_RECTANGLE_TEXTURE_SIZE},
	gl21: {
		enum.PIXEL_PACK_BUFFER, enum.PIXEL_PACK_BUFFER_BINDING, enum.PIXEL_UNPACK_BUFFER, enum.PIXEL_UNPACK_BUFFER_BINDING,
		enum.TEXTURE_SWIZZLE_R, enum.TEXTURE_SWIZZLE_G, enum.TEXTURE_SWIZZLE_B, enum.TEXTURE_SWIZZLE_A, enum.TEXTURE_SWIZZLE_RGBA,
		enum.TEXTURE_RED_TYPE, enum.TEXTURE_GREEN_TYPE, enum.TEXTURE_BLUE_TYPE, enum.TEXTURE_ALPHA_TYPE,
		enum.TEXTURE_LUMINANCE_TYPE, enum.TEXTURE_INTENSITY_TYPE, enum.TEXTURE_DEPTH_TYPE,
		enum.TEXTURE_STENCIL_SIZE, enum.TEXTURE_SHARED_SIZE, enum.TEXTURE_IMMUTABLE_FORMAT, enum.RED,
	},
}

var firstVersions = sync.OnceValue(func() map[Enum]Version {
	index := map[Enum]Version{}
	for version, names := range laterNames {
		for _, name := range names {
			index[name] = version
		}
	}
	return index
})

// lacks reports whether a constant is too new for the context's texture rules.
func (c *Context) lacks(name Enum) bool {
	return c.version != gl21 && firstVersions()[name] > c.version
}

// checkChoice is checkEnum for a parameter's value that may be too new.
func (c *Context) checkChoice(value Enum, accepted []Enum) error {
	if c.lacks(value) {
		return badEnum("param", value)
	}
	return checkEnum("param", value, accepted...)
}

// needVersion checks that the context's texture rules have a group of commands.
func (c *Context) needVersion(since Version) error {
	if c.version < since {
		return invalidOperation("the command needs GL %v", since)
	}
	return nil
}
