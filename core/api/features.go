package api

// A Feature is a rule that differs between profiles, and that is not about whether a command or a constant
// exists.
type Feature uint8

// The features.
const (
	NonPowerOfTwoTextures   Feature = iota // A side of a texture need not be 2ⁿ + 2·border.
	TextureBorders                         // An image may have a border of 1.
	DepthTextures                          // Texture commands know the client format GL_DEPTH_COMPONENT.
	DepthCubeMaps                          // A cube map may hold depths.
	CopyFormatIsAValue                     // glCopyTexImage1D refuses an internal format with GL_INVALID_VALUE.
	UngeneratedNames                       // A texture or buffer may have a name that no glGen command returned.
	LuminanceDefaults                      // At first a depth texture reads as luminance, and a level's format is 1.
	AccumulationBuffer                     // glClear takes GL_ACCUM_BUFFER_BIT.
	WideLines                              // A line may be wider than 1.
	SampleLimitsByFormat                   // Too many samples for a renderbuffer are GL_INVALID_OPERATION, not GL_INVALID_VALUE.
	FixedFunction                          // A stage with no shader follows the fixed function, whose colours are clamped at first.
	MipmapsNeedFiltering                   // glGenerateMipmap refuses integers and stencil indices.
	RGTCTargetIsAnOperation                // RGTC blocks for a 3D or rectangle texture are GL_INVALID_OPERATION, not GL_INVALID_ENUM.
	DefaultVertexArray                     // Arrays can be used while no vertex array object is bound.
	PartialPrograms                        // A program may have any number of shaders for a stage, not only one.
	TransposedUniforms                     // The glUniformMatrix commands can transpose.
	EmptyPrograms                          // A program links without any shader.
	SelectionNeedsNoImage                  // A framebuffer is complete even if a draw or read buffer names an empty attachment point.
	EarlyMinification                      // A texture is minified above a level of detail of 0, whatever its filters.
	BaseLevelIsAnOperation                 // A rectangle texture refuses a base level with GL_INVALID_OPERATION, not GL_INVALID_VALUE.
	FormatCombinations                     // Internal formats, client formats and types go together only as the tables of OpenGL ES say.
	ESFramebuffers                         // Framebuffers follow OpenGL ES: its names of buffers, its errors and its narrower blits, with sRGB encoding on.
	MixedAttachmentSizes                   // The images of a framebuffer object may differ in size.
	SharedDepthStencil                     // A framebuffer object's depth and stencil buffers must be one image.
	MultisampleIntegers                    // A multisample renderbuffer may hold integers.
	UngeneratedQueries                     // A query may have a name that no glGen command returned.
	FlexibleFeedback                       // Transform feedback takes draws with indices, and drops what does not fit.
	ShaderPointSize                        // A point always has the size that the shader gives it.
	SeamlessCubeMaps                       // A cube map is always filtered across the edges of its faces.
	BGRAArrays                             // The size of a generic attribute's array may be GL_BGRA.
	ViewportScissors                       // Points and lines are not clipped to the sides of the view volume; the viewport cuts their fragments.
	featureCount
)

// featureTable says where each feature is. No profile tolerates one that it does not advertise.
var featureTable = [featureCount]struct {
	where      Availability
	deprecated bool // A core profile has it only if it is not forward-compatible.
}{
	NonPowerOfTwoTextures: {where: Availability{20, 20, 20, AnyOf{ARB_texture_non_power_of_two}}},
	TextureBorders:        {where: Availability{GL: 10, Core: Never, ES: Never}},
	DepthTextures:         {where: Availability{14, 14, 30, AnyOf{ARB_depth_texture, OES_depth_texture}}},
	// These are GL 3.0's, but programs take them for granted wherever there are framebuffer objects.
	DepthCubeMaps: {where: Availability{30, 30, 30, AnyOf{ARB_framebuffer_object, OES_depth_texture_cube_map}}},
	// The command's older reference pages say so, although the specifications say GL_INVALID_ENUM.
	CopyFormatIsAValue:    {where: Availability{GL: 11, Core: Never, ES: Never}},
	UngeneratedNames:      {where: Availability{GL: 11, Core: Never, ES: 20}},
	DefaultVertexArray:    {where: Availability{GL: 11, Core: Never, ES: 20}},
	LuminanceDefaults:     {where: Availability{GL: 10, Core: Never, ES: Never}},
	AccumulationBuffer:    {where: Availability{GL: 10, Core: Never, ES: Never}},
	FixedFunction:         {where: Availability{GL: 10, Core: Never, ES: Never}},
	PartialPrograms:       {where: Availability{GL: 10, Core: 10, ES: Never}},
	TransposedUniforms:    {where: Availability{GL: 10, Core: 10, ES: 30}},
	EmptyPrograms:         {where: Availability{GL: 10, Core: Never, ES: Never}},
	SelectionNeedsNoImage: {where: Availability{41, 41, 20, AnyOf{ARB_ES2_compatibility}}},
	WideLines:             {where: Availability{GL: 10, Core: 10, ES: 20}, deprecated: true},
	SampleLimitsByFormat:  {where: Availability{42, 42, 30, AnyOf{ARB_internalformat_query}}},

	// GL 3.3 does not say so, but later versions correct it.
	MipmapsNeedFiltering:   {where: Availability{GL: 30, Core: 30, ES: 20}},
	BaseLevelIsAnOperation: {where: Availability{GL: 31, Core: 31, ES: Never}},

	RGTCTargetIsAnOperation: {where: Availability{GL: 30, Core: 30, ES: Never}},

	// GL 3.1 allows it, and GPUs do it.
	EarlyMinification: {where: Availability{GL: 31, Core: 31, ES: 30}},

	FormatCombinations:   {where: Availability{GL: Never, Core: Never, ES: 20}},
	ESFramebuffers:       {where: Availability{GL: Never, Core: Never, ES: 20}},
	MixedAttachmentSizes: {where: Availability{GL: 10, Core: 10, ES: 30}},
	SharedDepthStencil:   {where: Availability{GL: Never, Core: Never, ES: 30}},
	MultisampleIntegers:  {where: Availability{GL: 10, Core: 10, ES: 31}},
	UngeneratedQueries:   {where: Availability{GL: 10, Core: Never, ES: Never}},
	FlexibleFeedback:     {where: Availability{GL: 10, Core: 10, ES: 32}},
	ShaderPointSize:      {where: Availability{GL: Never, Core: Never, ES: 20}},
	SeamlessCubeMaps:     {where: Availability{GL: Never, Core: Never, ES: 30}},
	BGRAArrays:           {where: Availability{GL: 10, Core: 10, ES: Never}},
	ViewportScissors:     {where: Availability{GL: Never, Core: Never, ES: 20}},
}

// Has reports whether a feature's rule holds in the profile.
func (p *Profile) Has(f Feature) bool { return p.features&(1<<f) != 0 }

// The compiler refuses this if Profile.features has too few bits.
const _ uint64 = 1<<featureCount - 1

func featuresOf(p *Profile) (bits uint64) {
	for f, row := range featureTable {
		if p.advertises(row.where) && !(row.deprecated && p.ForwardCompatible) {
			bits |= 1 << f
		}
	}
	return bits
}
