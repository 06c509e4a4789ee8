package dialect

import "math/bits"

// A Feature is a part of the language, or a rule, that some dialects have and others may lack.
type Feature uint8

// The features. The comments cite GLSL 1.20, unless they name a version.
const (
	Core Feature = iota // what every dialect has

	// Keywords and literals.
	CentroidQualifier      // 4.3.6
	InvariantQualifier     // 4.6.1
	ReservedPrecisionWords // precision, lowp, mediump and highp cannot be names (3.6)
	ReservedPacked         // packed cannot be a name (3.6)
	FloatSuffix            // 1.0f (4.1.4)

	// Types and expressions.
	ImplicitConversions  // from int to float (4.1.10)
	NonSquareMatrices    // the type names from mat2x2 to mat4x4 (4.1.6)
	MatrixFromMatrix     // a matrix as the argument of a matrix's constructor (5.4.2)
	ArrayTypes           // a size after a type, as in float[2] (4.1.9)
	ArrayValues          // whole arrays can be constructed, assigned, compared and chosen between (5.4.4, 5.7)
	ArrayLength          // the method length (4.1.9)
	ConstantBuiltinCalls // a built-in function of constants is a constant expression (4.3.3)

	// Declarations and scopes.
	UniformInitializers   // 4.3.5
	NestedStructures      // a structure can be defined within another (4.1.8)
	LocalPrototypes       // a function can be declared within another (6.1)
	ArrayOutParameters    // 6.1.1
	UnnamedParameters     // in a function's definition (6.1)
	FunctionBodyScope     // a function's body can hide its parameters (4.2)
	SeparateFunctionNames // a variable and a function can have the same name (4.2)
	FragmentInvariantAll  // a fragment shader can have "#pragma STDGL invariant(all)" (4.6.1)

	// Built-in variables and functions.
	FixedFunctionVariables // conventional attributes, varyings and state, and ftransform (7.3, 7.5, 7.6)
	FragmentColorVariables // gl_FragColor and gl_FragData (7.2)
	MatrixFunctions        // outerProduct and transpose (8.5)
	ArrayTextures          // sampler1DArray, sampler2DArray and their shadow forms
	NamedArrayLookups      // texture2DArray and its kin
	RectangleTextures      // sampler2DRect, sampler2DRectShadow and their lookups
	GradientLookups        // the lookups that end in GradARB
	FragmentLODLookups     // the lookups that end in Lod, in a fragment shader
	InstanceIDARB          // gl_InstanceIDARB
	InstanceID             // gl_InstanceID, which shaders in use also expect of ARB_draw_instanced

	// From GLSL 1.30, which the comments cite.
	ReservedImageWords      // image2D, common, filter and others cannot be names (3.6)
	ReservedRowMajor        // nor can row_major
	StrictDirectives        // nothing follows #else, #endif or the name after #ifdef (3.3)
	PrecisionQualifiers     // 4.5
	InvariantOutputs        // those of a fragment shader can be invariant (4.6.1)
	UnsignedIntegers        // uvec2 to uvec4, and the suffix u (4.1.3)
	UintKeyword             // uint (4.1.3)
	IntegerOperators        // %, the shifts and the operators on bits (5.9)
	SwitchStatements        // 6.2
	ConstantSamplerIndices  // an array of samplers takes only a constant index (4.1.7)
	GlobalInOut             // in and out declare the inputs and outputs of a stage (4.3.4, 4.3.6)
	InterpolationQualifiers // flat and noperspective (4.3.7)
	SmoothQualifier         // 4.3.7
	RedeclaredColors        // gl_Color and its kin can be declared again, with an interpolation qualifier (4.3.7)
	IntegerInterface        // inputs and outputs can be integers (4.3.4, 4.3.6)
	UnwrittenVaryings       // a varying that is read must be declared by the stage before, but need not be written (4.3.4)
	VaryingComponentsLimit  // gl_MaxVaryingComponents (7.4)
	VertexID                // gl_VertexID (7.1)
	ClipDistances           // gl_ClipDistance and gl_MaxClipDistances (7.1, 7.4)
	TexelOffsetLimits       // gl_MinProgramTexelOffset and gl_MaxProgramTexelOffset (7.4)
	IntegerFunctions        // abs, sign, min, max and clamp of integers (8.3)
	HyperbolicFunctions     // 8.1
	RoundingFunctions       // trunc, roundEven and modf (8.3)
	Round                   // round (8.3)
	FloatClassFunctions     // isnan and isinf (8.3)
	BooleanMix              // mix that chooses by bools (8.3)
	OverloadedLookups       // texture, textureProj and the others whose names do not give the sampler's type (8.7)

	// From later versions, and from extensions.
	LayoutQualifiers      // the keyword layout (GLSL 1.40, 4.3.8)
	UnwrittenPosition     // a vertex shader need not write gl_Position (GLSL 1.40, 7.1)
	CoordConventions      // gl_FragCoord can be declared again, with another origin or pixel centre (GLSL 1.50, 4.3.8.1)
	ExplicitLocations     // layout(location = n) for an attribute or a fragment output
	BlendIndices          // layout(index = n) for a fragment output
	BitEncodingFunctions  // floatBitsToInt and its like
	PackingFunctions      // packUnorm2x16 and its like
	BytePackingFunctions  // packUnorm4x8 and its like
	MatrixInverse         // GLSL 1.40, 8.5
	MatrixDeterminant     // GLSL 1.50, 8.5
	UniformBlocks         // GLSL 1.40, 4.3.5.1
	InterfaceBlocks       // blocks of inputs and outputs (GLSL 1.50, 4.3.7)
	InstanceNames         // of blocks (GLSL 1.50, 4.3.7)
	Profiles              // core or compatibility after the version's number (GLSL 1.50, 3.3)
	GeometryShaders       // the constants for their limits (GLSL 1.50, 7.4)
	PrimitiveID           // gl_PrimitiveID (GLSL 1.50, 7.2)
	AttributeArrays       // GLSL 1.50, 4.3.4
	VaryingStructures     // GLSL 1.50, 4.3.4 and 4.3.6
	LineNamesNextLine     // #line gives the number of the next line, not of its own (GLSL 3.30, 3.3)
	UnsignedFromConstants // a constant int can stand for a uint, as shaders in use expect
	UnsignedKeyword       // the type "unsigned int"
	QualifiedVaryings     // flat varying, noperspective varying and varying out
	Truncate              // another name for trunc

	// Samplers and lookups that came after GLSL 1.20 (GLSL 3.30, 4.1 and 8.7).
	IntegerTextures          // the types that start with isampler and usampler
	IntegerRectangleTextures // isampler2DRect and usampler2DRect
	CubeShadowTextures       // samplerCubeShadow
	BufferTextures           // samplerBuffer and its integer forms
	MultisampleTextures      // sampler2DMS, sampler2DMSArray and their integer forms
	NamedLookups             // EXT_gpu_shader4's lookups, such as texture2DOffset and texelFetch2D

	// Where GLSL ES differs from all the others. The comments cite GLSL ES 1.00, unless they name a version.
	Desktop               // noise, one-dimensional samplers, shadow2D and limits in components
	FragDepth             // gl_FragDepth
	VolumeTextures        // sampler3D
	ShadowTextures        // sampler2DShadow
	Derivatives           // dFdx, dFdy and fwidth
	Embedded              // the macro GL_ES and limits in vectors, and a shader links only with its like (3.4, 7.4)
	MandatoryPrecision    // a float in a fragment shader has no default precision, and declarations agree on theirs (4.5.3)
	ConstantGlobals       // the initializer of a global is a constant expression (4.3)
	SingleDeclarations    // a function has at most one prototype, and none of a built-in function (4.2.7, 6.1)
	DefinedConditions     // a name in #if must be a macro (3.4)
	ShapedLookups         // texture2D, textureCube and their kin (8.7)
	ArrayResults          // a function can return an array, and a structure that holds one can be assigned (5.8, 6.1)
	UnsizedArrays         // an array can take its size from its use (4.1.9)
	ConstantSequences     // a comma between constants gives a constant expression (GLSL ES 3.00, 4.3.3)
	InvariantInputs       // an input can be invariant, and then is if the output is (GLSL ES 3.00, 4.6.1)
	InvariantPositions    // gl_FragCoord and gl_PointCoord are invariant only with their sources, and gl_FrontFacing never (4.6.4)
	ReservedByES100       // flat and superp cannot be names (3.7)
	ReservedByES300       // attribute, varying, patch and others cannot be names (GLSL ES 3.00, 3.8)
	EarlyExtensions       // #extension comes before all that is no directive (3.4)
	VisibleBuiltins       // a shader's function hides no built-in one of its name (6.1)
	FinalBuiltins         // a built-in function cannot be overloaded (GLSL ES 3.00, 6.1)
	DeclaredVaryings      // the vertex shader declares each varying that the fragment shader uses, to whatever effect (4.3.5)
	LooseInterpolation    // no qualifier matches smooth, and centroid need not match (GLSL ES 3.00, 4.3.9)
	LineContinuation      // a backslash joins two lines even within a token or a comment (GLSL ES 3.00, 3.2)
	ShortNames            // a name has at most 1024 characters (GLSL ES 3.00, 3.9)
	LowerCaseLayouts      // layout qualifiers are case-sensitive (GLSL ES 3.00, 4.3.8)
	PlainVaryings         // an integer output is flat, and a structure neither holds nor is in an aggregate (GLSL ES 3.00, 4.3.6)
	ConstantOutputIndices // an array of fragment outputs takes only a constant index (GLSL ES 3.00, 4.3.6)
	DistinctLocations     // attributes share no location, and each of several fragment outputs names its own (GLSL ES 3.00, 4.3.8)
	UnusedPrecisions      // the precisions of a uniform agree even if a stage does not use it (GLSL ES 3.00, 4.5.3)
	InterfaceVectorLimits // gl_MaxVertexOutputVectors and gl_MaxFragmentInputVectors (GLSL ES 3.00, 7.3)

	// From the extensions of GLSL ES.
	FragDepthEXT            // gl_FragDepthEXT
	InstanceIDEXT           // gl_InstanceIDEXT
	LookupsEXT              // the lookups that end in LodEXT and GradEXT
	DualSourceOutputs       // locations that the GL binds, and gl_MaxDualSourceDrawBuffersEXT
	SecondaryColorVariables // gl_SecondaryFragColorEXT and gl_SecondaryFragDataEXT
	ExternalTextures        // samplerExternalOES

	numFeatures
)

const (
	es100    VersionSet = 1 << ES100
	es300    VersionSet = 1 << ES300
	es       VersionSet = es100 | es300
	desktop  VersionSet = allVersions &^ es
	only110  VersionSet = 1 << GLSL110
	since120 VersionSet = desktop &^ (1<<GLSL120 - 1)
	since130 VersionSet = desktop &^ (1<<GLSL130 - 1)
	since140 VersionSet = desktop &^ (1<<GLSL140 - 1)
	since150 VersionSet = desktop &^ (1<<GLSL150 - 1)
	since330 VersionSet = desktop &^ (1<<GLSL330 - 1)
)

// layoutExtensions put layout qualifiers before in or out, so they bring those words to older versions.
const layoutExtensions ExtensionSet = 1<<ExplicitAttribLocation | 1<<FragmentCoordConventions

// features says which versions have each feature, and which extensions add it to the others.
var features = [numFeatures]struct {
	versions   VersionSet
	extensions ExtensionSet
	only       VersionSet // if set, the extensions add it to no other versions
	implied    bool       // a shader without #version has it too, because such shaders in use rely on it
	legacy     bool       // the compatibility profile of every version has it too
}{
	Core: {versions: allVersions},

	CentroidQualifier:      {versions: since120 | es300, extensions: 1 << GPUShader4},
	InvariantQualifier:     {versions: since120 | es},
	ReservedPrecisionWords: {versions: since120 | es},
	ReservedPacked:         {versions: desktop | es100},
	FloatSuffix:            {versions: since120 | es300},

	ImplicitConversions:  {versions: since120},
	NonSquareMatrices:    {versions: since120 | es300},
	MatrixFromMatrix:     {versions: since120 | es},
	ArrayTypes:           {versions: since120 | es, implied: true},
	ArrayValues:          {versions: since120 | es300},
	ArrayLength:          {versions: since120 | es300},
	ConstantBuiltinCalls: {versions: since120 | es},

	UniformInitializers:   {versions: since120},
	NestedStructures:      {versions: only110},
	LocalPrototypes:       {versions: only110},
	ArrayOutParameters:    {versions: since120 | es},
	UnnamedParameters:     {versions: since120 | es},
	FunctionBodyScope:     {versions: since120 | es100},
	SeparateFunctionNames: {versions: only110},
	FragmentInvariantAll:  {versions: only110 | es100},

	FixedFunctionVariables: {versions: desktop &^ since140, extensions: 1 << Compatibility, legacy: true},
	FragmentColorVariables: {versions: desktop | es100},
	MatrixFunctions:        {versions: since120 | es300},
	ArrayTextures:          {versions: since130 | es300, extensions: 1<<TextureArray | 1<<GPUShader4},
	NamedArrayLookups:      {extensions: 1<<TextureArray | 1<<GPUShader4},
	RectangleTextures:      {versions: since140, extensions: 1 << TextureRectangle},
	GradientLookups:        {extensions: 1 << ShaderTextureLOD},
	InstanceIDARB:          {extensions: 1 << DrawInstanced},
	FragmentLODLookups:     {versions: since130 | es300, extensions: 1<<ShaderTextureLOD | 1<<GPUShader4},
	InstanceID:             {versions: since140 | es300, extensions: 1<<DrawInstanced | 1<<GPUShader4},

	ReservedImageWords:      {versions: since130 | es300},
	ReservedRowMajor:        {versions: since130},
	StrictDirectives:        {versions: since130 | es},
	PrecisionQualifiers:     {versions: since130 | es},
	InvariantOutputs:        {versions: since130 | es},
	UnsignedIntegers:        {versions: since130 | es300, extensions: 1 << GPUShader4},
	UintKeyword:             {versions: since130 | es300},
	IntegerOperators:        {versions: since130 | es300, extensions: 1 << GPUShader4},
	SwitchStatements:        {versions: since130 | es300},
	ConstantSamplerIndices:  {versions: since130&^since330 | es300}, // Chromium turns WebGL's loops over samplers into 3.30.
	GlobalInOut:             {versions: since130 | es300, extensions: layoutExtensions | 1<<GPUShader4},
	InterpolationQualifiers: {versions: since130 | es300, extensions: 1 << GPUShader4},
	SmoothQualifier:         {versions: since130 | es300},
	RedeclaredColors:        {versions: since130},
	IntegerInterface:        {versions: since130 | es300, extensions: 1 << GPUShader4},
	UnwrittenVaryings:       {versions: since130 | es},
	VaryingComponentsLimit:  {versions: since130},
	VertexID:                {versions: since130 | es300, extensions: 1 << GPUShader4},
	ClipDistances:           {versions: since130},
	TexelOffsetLimits:       {versions: since130 | es300, extensions: 1 << GPUShader4},
	IntegerFunctions:        {versions: since130 | es300, extensions: 1 << GPUShader4},
	HyperbolicFunctions:     {versions: since130 | es300},
	RoundingFunctions:       {versions: since130 | es300},
	Round:                   {versions: since130 | es300, extensions: 1 << GPUShader4},
	FloatClassFunctions:     {versions: since130 | es300},
	BooleanMix:              {versions: since130 | es300},
	OverloadedLookups:       {versions: since130 | es300},

	LayoutQualifiers:      {versions: since140 | es300, extensions: layoutExtensions | 1<<UniformBufferObject},
	UnwrittenPosition:     {versions: since140 | es},
	CoordConventions:      {versions: since150, extensions: 1 << FragmentCoordConventions},
	ExplicitLocations:     {versions: since330 | es300, extensions: 1 << ExplicitAttribLocation},
	BlendIndices:          {versions: since330, extensions: 1<<ExplicitAttribLocation | 1<<BlendFuncExtended},
	BitEncodingFunctions:  {versions: since330 | es300, extensions: 1 << ShaderBitEncoding},
	PackingFunctions:      {versions: es300, extensions: 1 << ShadingLanguagePacking},
	BytePackingFunctions:  {extensions: 1 << ShadingLanguagePacking},
	MatrixInverse:         {versions: since140 | es300},
	MatrixDeterminant:     {versions: since150 | es300},
	UniformBlocks:         {versions: since140 | es300, extensions: 1 << UniformBufferObject},
	InterfaceBlocks:       {versions: since150},
	InstanceNames:         {versions: since150 | es300},
	Profiles:              {versions: since150},
	GeometryShaders:       {versions: since150},
	PrimitiveID:           {versions: since150, extensions: 1 << GPUShader4},
	AttributeArrays:       {versions: since150},
	VaryingStructures:     {versions: since150 | es300},
	UnsignedFromConstants: {versions: since330},
	LineNamesNextLine:     {versions: since330 | es},
	UnsignedKeyword:       {extensions: 1 << GPUShader4},
	QualifiedVaryings:     {extensions: 1 << GPUShader4},
	Truncate:              {extensions: 1 << GPUShader4},

	IntegerTextures:          {versions: since130 | es300, extensions: 1 << GPUShader4},
	IntegerRectangleTextures: {versions: since140, extensions: 1 << GPUShader4},
	CubeShadowTextures:       {versions: since130 | es300, extensions: 1 << GPUShader4},
	BufferTextures:           {versions: since140, extensions: 1 << GPUShader4},
	MultisampleTextures:      {versions: since150, extensions: 1 << TextureMultisample},
	NamedLookups:             {extensions: 1 << GPUShader4},

	Desktop:            {versions: desktop},
	FragDepth:          {versions: desktop | es300},
	VolumeTextures:     {versions: desktop | es300, extensions: 1 << Texture3D},
	ShadowTextures:     {versions: desktop | es300},
	Derivatives:        {versions: desktop | es300, extensions: 1 << StandardDerivatives},
	Embedded:           {versions: es},
	MandatoryPrecision: {versions: es},
	ConstantGlobals:    {versions: es},
	SingleDeclarations: {versions: es100},
	DefinedConditions:  {versions: es},

	ShapedLookups:         {versions: desktop | es100},
	ArrayResults:          {versions: desktop | es300},
	UnsizedArrays:         {versions: desktop},
	ConstantSequences:     {versions: desktop | es100},
	InvariantInputs:       {versions: desktop | es100},
	InvariantPositions:    {versions: es100},
	ReservedByES100:       {versions: es100},
	ReservedByES300:       {versions: es300},
	EarlyExtensions:       {versions: es},
	VisibleBuiltins:       {versions: es},
	FinalBuiltins:         {versions: es300},
	DeclaredVaryings:      {versions: es},
	LooseInterpolation:    {versions: es300},
	LineContinuation:      {versions: es300},
	ShortNames:            {versions: es300},
	LowerCaseLayouts:      {versions: es300},
	PlainVaryings:         {versions: es300},
	ConstantOutputIndices: {versions: es300},
	DistinctLocations:     {versions: es300},
	UnusedPrecisions:      {versions: es300},
	InterfaceVectorLimits: {versions: es300},

	FragDepthEXT:            {extensions: 1 << FragDepthExtension},
	InstanceIDEXT:           {extensions: 1 << DrawInstancedES},
	LookupsEXT:              {extensions: 1 << ShaderTextureLODES},
	DualSourceOutputs:       {extensions: 1 << BlendFuncExtended},
	SecondaryColorVariables: {extensions: 1 << BlendFuncExtended, only: es100},
	ExternalTextures:        {extensions: 1<<ImageExternal | 1<<ImageExternalESSL3},
}

// Has reports whether the dialect has a feature, through its version or an enabled extension.
func (d *Dialect) Has(f Feature) bool {
	row := &features[f]
	if row.only != 0 && !row.only.Has(d.version) {
		return false
	}
	return row.versions.Has(d.version) || row.extensions&d.enabled != 0 || row.implied && d.implied || row.legacy && d.legacy
}

// Warning returns the extension that a use of a feature must be warned of, and whether there is one. That is
// so if the dialect has the feature only through extensions whose behaviour is Warn.
func (d *Dialect) Warning(f Feature) (Extension, bool) {
	sources := features[f].extensions & d.enabled
	if features[f].versions.Has(d.version) || sources == 0 || sources&^d.warned != 0 {
		return 0, false
	}
	return sources.first(), true
}

// Directive returns a directive that gives a shader the feature, for a message.
func (d *Dialect) Directive(f Feature) string {
	row, language := &features[f], desktop
	if es.Has(d.version) {
		language = es
	}
	for e := range NumExtensions {
		if row.extensions.Has(e) && extensions[e].versions.Has(d.version) {
			return "#extension " + e.String()
		}
	}
	if row.versions&language == 0 {
		return "another version of the language"
	}
	return "#version " + Version(bits.TrailingZeros32(uint32(row.versions&language))).String()
}

func (s ExtensionSet) first() Extension { return Extension(bits.TrailingZeros64(uint64(s))) }
