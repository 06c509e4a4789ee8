package gl

import (
	"testing"

	"glint/core/enum"
)

// A constantUse is one argument of a command, and the profiles in which it may be each of some constants.
type constantUse struct {
	argument string
	call     func(c *profileContext, name Enum) error
	refusal  Enum
	accepted map[profileSet][]Enum
}

func setParameter(pname Enum) func(*profileContext, Enum) error {
	return func(c *profileContext, value Enum) error {
		return c.TexParameter(enum.TEXTURE_2D, pname, integerParams(value))
	}
}

// upload defines an image of one texel, without data. It ignores the error for constants that ES has but does not combine.
func (c *profileContext) upload(internal, format, typ Enum) error {
	err := c.TexImage2D(enum.TEXTURE_2D, 0, int32(internal), 1, 1, 0, format, typ, 0)
	if c.esFormats() != nil && codeOf(err) == enum.INVALID_OPERATION {
		return nil
	}
	return err
}

var constantUses = []constantUse{
	{"a capability", func(c *profileContext, name Enum) error { return c.Disable(name) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21: {
			enum.LIGHTING, enum.LIGHT0, enum.FOG, enum.ALPHA_TEST, enum.NORMALIZE, enum.RESCALE_NORMAL, enum.COLOR_MATERIAL,
			enum.TEXTURE_1D, enum.TEXTURE_2D, enum.TEXTURE_3D, enum.TEXTURE_CUBE_MAP, enum.TEXTURE_RECTANGLE, enum.TEXTURE_GEN_S,
			enum.POINT_SMOOTH, enum.POINT_SPRITE, enum.LINE_STIPPLE, enum.POLYGON_STIPPLE, enum.COLOR_SUM, enum.INDEX_LOGIC_OP,
			enum.VERTEX_ARRAY, enum.COLOR_ARRAY, enum.AUTO_NORMAL, enum.MAP1_VERTEX_3, enum.HISTOGRAM, enum.VERTEX_PROGRAM_TWO_SIDE,
			enum.VERTEX_PROGRAM_ARB,
		},
		inGL: {
			enum.LINE_SMOOTH, enum.POLYGON_SMOOTH, enum.COLOR_LOGIC_OP, enum.MULTISAMPLE, enum.SAMPLE_ALPHA_TO_ONE, enum.DEPTH_CLAMP,
			enum.CLIP_DISTANCE0, enum.PROGRAM_POINT_SIZE, enum.POLYGON_OFFSET_LINE,
		},
		everywhere: {
			enum.BLEND, enum.CULL_FACE, enum.DEPTH_TEST, enum.STENCIL_TEST, enum.SCISSOR_TEST, enum.DITHER,
			enum.POLYGON_OFFSET_FILL, enum.FRAMEBUFFER_SRGB, enum.SAMPLE_COVERAGE, enum.SAMPLE_ALPHA_TO_COVERAGE,
		},
	}},
	{"a query", func(c *profileContext, name Enum) error { return c.Get(name, c.output()) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21: {
			enum.CURRENT_COLOR, enum.MODELVIEW_MATRIX, enum.MATRIX_MODE, enum.MAX_LIGHTS, enum.SHADE_MODEL, enum.FOG_COLOR,
			enum.MAX_TEXTURE_UNITS, enum.MAX_TEXTURE_COORDS, enum.CLIENT_ACTIVE_TEXTURE, enum.LIST_BASE, enum.RENDER_MODE,
			enum.ACCUM_RED_BITS, enum.AUX_BUFFERS, enum.RED_SCALE, enum.ZOOM_X, enum.ATTRIB_STACK_DEPTH, enum.VERTEX_ARRAY_SIZE,
			enum.CURRENT_RASTER_POSITION, enum.POINT_SIZE_MIN, enum.TEXTURE_2D, enum.LIGHTING,
		},
		inGL21 | inES: {enum.RED_BITS, enum.DEPTH_BITS, enum.STENCIL_BITS, enum.ALIASED_POINT_SIZE_RANGE, enum.GENERATE_MIPMAP_HINT},
		inGL:          {enum.POINT_SIZE, enum.DRAW_BUFFER, enum.TEXTURE_BINDING_1D, enum.LOGIC_OP_MODE, enum.DOUBLEBUFFER},
		notInES20:     {enum.MAX_ARRAY_TEXTURE_LAYERS, enum.MAX_SAMPLES, enum.PIXEL_UNPACK_BUFFER_BINDING, enum.READ_BUFFER},
		everywhere:    {enum.VIEWPORT, enum.MAX_TEXTURE_SIZE, enum.ACTIVE_TEXTURE, enum.CURRENT_PROGRAM, enum.ARRAY_BUFFER_BINDING, enum.BLEND},
	}},
	{"a pointer", func(c *profileContext, name Enum) error { return c.GetPointerv(name, Pointer(c.memory.Addr())) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21:     {enum.VERTEX_ARRAY_POINTER, enum.FEEDBACK_BUFFER_POINTER},
		everywhere: {enum.DEBUG_CALLBACK_FUNCTION},
	}},
	{"a string", func(c *profileContext, name Enum) error { _, err := c.GetString(name); return err }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21:        {enum.PROGRAM_ERROR_STRING_ARB},
		inGL21 | inES: {enum.EXTENSIONS},
		everywhere:    {enum.VENDOR, enum.RENDERER},
	}},
	{"a hint", func(c *profileContext, name Enum) error { return c.Hint(name, enum.NICEST) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21:        {enum.PERSPECTIVE_CORRECTION_HINT, enum.POINT_SMOOTH_HINT, enum.FOG_HINT},
		inGL21 | inES: {enum.GENERATE_MIPMAP_HINT},
		inGL:          {enum.LINE_SMOOTH_HINT, enum.POLYGON_SMOOTH_HINT, enum.TEXTURE_COMPRESSION_HINT},
		everywhere:    {enum.FRAGMENT_SHADER_DERIVATIVE_HINT},
	}},
	{"a storage mode", func(c *profileContext, name Enum) error { return c.PixelStore(name, integerParams(1)) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL:       {enum.UNPACK_SWAP_BYTES, enum.PACK_LSB_FIRST, enum.PACK_IMAGE_HEIGHT},
		notInES20:  {enum.PACK_ROW_LENGTH, enum.PACK_SKIP_ROWS, enum.UNPACK_SKIP_IMAGES},
		everywhere: {enum.PACK_ALIGNMENT, enum.UNPACK_ALIGNMENT},
	}},
	{"a buffer target", func(c *profileContext, name Enum) error { return c.BindBuffer(name, 0) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		notInES20:  {enum.PIXEL_PACK_BUFFER, enum.COPY_READ_BUFFER},
		everywhere: {enum.ARRAY_BUFFER, enum.ELEMENT_ARRAY_BUFFER},
	}},
	{"a primitive", func(c *profileContext, name Enum) error { return c.MultiDrawArrays(name, 0, 0, 0) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21:     {enum.QUADS, enum.QUAD_STRIP, enum.POLYGON},
		everywhere: {enum.POINTS, enum.LINE_LOOP, enum.TRIANGLES, enum.TRIANGLE_FAN},
	}},
	{"a point parameter", func(c *profileContext, name Enum) error { return c.PointParameter(name, integerParams(1)) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21: {enum.POINT_SIZE_MIN, enum.POINT_SIZE_MAX},
		inGL:   {enum.POINT_FADE_THRESHOLD_SIZE},
	}},
	{"a target of clamping", func(c *profileContext, name Enum) error { return c.ClampColor(name, enum.TRUE) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21: {enum.CLAMP_VERTEX_COLOR, enum.CLAMP_FRAGMENT_COLOR},
		inGL:   {enum.CLAMP_READ_COLOR},
	}},
	{"a face of a polygon mode", func(c *profileContext, name Enum) error { return c.PolygonMode(name, enum.LINE) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21: {enum.FRONT, enum.BACK},
	}},
	{"a texture target", func(c *profileContext, name Enum) error { return c.BindTexture(name, 0) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL:       {enum.TEXTURE_1D, enum.TEXTURE_RECTANGLE},
		everywhere: {enum.TEXTURE_3D, enum.TEXTURE_2D, enum.TEXTURE_CUBE_MAP},
	}},
	{"an image target", func(c *profileContext, name Enum) error {
		return c.TexImage2D(name, 0, enum.RGB, 1, 1, 0, enum.RGB, enum.UNSIGNED_BYTE, 0)
	}, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL:       {enum.PROXY_TEXTURE_2D, enum.PROXY_TEXTURE_CUBE_MAP, enum.TEXTURE_RECTANGLE},
		everywhere: {enum.TEXTURE_2D, enum.TEXTURE_CUBE_MAP_NEGATIVE_Z},
	}},
	{"a texture parameter", func(c *profileContext, name Enum) error {
		return c.GetTexParameter(enum.TEXTURE_2D, name, c.output())
	}, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21:     {enum.TEXTURE_PRIORITY, enum.TEXTURE_RESIDENT, enum.GENERATE_MIPMAP, enum.DEPTH_TEXTURE_MODE},
		inGL:       {enum.TEXTURE_LOD_BIAS, enum.TEXTURE_SWIZZLE_RGBA},
		notInES20:  {enum.TEXTURE_BASE_LEVEL, enum.TEXTURE_MIN_LOD, enum.TEXTURE_COMPARE_MODE, enum.TEXTURE_SWIZZLE_R},
		everywhere: {enum.TEXTURE_MIN_FILTER, enum.TEXTURE_WRAP_S, enum.TEXTURE_WRAP_R, enum.TEXTURE_BORDER_COLOR},
	}},
	{"a wrap mode", setParameter(enum.TEXTURE_WRAP_S), enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21:     {enum.CLAMP},
		everywhere: {enum.CLAMP_TO_BORDER, enum.REPEAT, enum.CLAMP_TO_EDGE, enum.MIRRORED_REPEAT},
	}},
	{"a comparison", setParameter(enum.TEXTURE_COMPARE_FUNC), enum.INVALID_ENUM, map[profileSet][]Enum{
		notInES20: {enum.LEQUAL, enum.LESS, enum.NEVER},
	}},
	{"a level parameter", func(c *profileContext, name Enum) error {
		return c.GetTexLevelParameter(enum.TEXTURE_2D, 0, name, c.output())
	}, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21: {enum.TEXTURE_BORDER, enum.TEXTURE_LUMINANCE_SIZE, enum.TEXTURE_INTENSITY_SIZE, enum.TEXTURE_LUMINANCE_TYPE},
		inGL:   {enum.TEXTURE_WIDTH, enum.TEXTURE_INTERNAL_FORMAT, enum.TEXTURE_RED_TYPE},
	}},
	{"an internal format", func(c *profileContext, name Enum) error {
		return c.upload(name, enum.RGBA, enum.UNSIGNED_BYTE)
	}, enum.INVALID_VALUE, map[profileSet][]Enum{
		inGL21: {
			1, 2, 3, 4, enum.INTENSITY, enum.INTENSITY8, enum.ALPHA16, enum.LUMINANCE16, enum.SLUMINANCE8,
			enum.COMPRESSED_ALPHA, enum.COMPRESSED_LUMINANCE, enum.INTENSITY16F_ARB, enum.INTENSITY8_SNORM,
		},
		inGL21 | inES: {enum.ALPHA, enum.LUMINANCE, enum.LUMINANCE_ALPHA, enum.ALPHA8, enum.LUMINANCE8, enum.LUMINANCE32F_ARB},
		inGL:          {enum.R3_G3_B2, enum.COMPRESSED_RGBA, enum.COMPRESSED_RG},
		notInES20:     {enum.RGB10_A2, enum.RGBA8_SNORM, enum.RGBA16, enum.R16_SNORM},
		everywhere:    {enum.RED, enum.RG, enum.RGBA8, enum.SRGB8_ALPHA8, enum.RGBA16F, enum.R8, enum.RGB, enum.RGBA},
	}},
	{"a client format", func(c *profileContext, name Enum) error {
		return c.upload(enum.RGBA, name, enum.UNSIGNED_BYTE)
	}, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21:        {enum.COLOR_INDEX, enum.ABGR_EXT},
		inGL21 | inES: {enum.ALPHA, enum.LUMINANCE, enum.LUMINANCE_ALPHA},
		inGL:          {enum.GREEN, enum.BLUE, enum.BGR},
		everywhere:    {enum.RED, enum.RG, enum.BGRA, enum.RGB, enum.RGBA},
	}},
	{"a client type", func(c *profileContext, name Enum) error { return c.upload(enum.RGBA, enum.RGBA, name) }, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL:       {enum.UNSIGNED_INT_8_8_8_8, enum.UNSIGNED_INT_10_10_10_2},
		notInES20:  {enum.BYTE, enum.HALF_FLOAT, enum.UNSIGNED_INT_2_10_10_10_REV},
		everywhere: {enum.UNSIGNED_BYTE, enum.UNSIGNED_SHORT_4_4_4_4, enum.FLOAT},
	}},
	{"a type of stencil indices", func(c *profileContext, name Enum) error {
		_, err := c.packing(clientPixels{enum.STENCIL_INDEX, name, 0}, anyGroup)
		return err
	}, enum.INVALID_ENUM, map[profileSet][]Enum{
		inGL21: {enum.BITMAP},
		inGL:   {enum.UNSIGNED_BYTE},
	}},
}

// Each constant is judged alone. ES also restricts how formats and types combine, which is not checked here.
func TestEachProfileAcceptsItsConstants(t *testing.T) {
	forEachProfile(t, func(t *testing.T, c *profileContext, this profileSet) {
		for _, use := range constantUses {
			for where, names := range use.accepted {
				want := use.refusal
				if where&this != 0 {
					want = enum.NO_ERROR
				}
				for _, name := range names {
					if got := codeOf(use.call(c, name)); got != want {
						t.Errorf("%v as %s gives %v, want %v", name, use.argument, got, want)
					}
				}
			}
		}
	})
}
