package egl

// A status is what eglGetError returns.
type status int32

// The statuses (EGL 1.5, 3.1).
const (
	success         status = 0x3000
	notInitialized  status = 0x3001
	badAccess       status = 0x3002
	badAlloc        status = 0x3003
	badAttribute    status = 0x3004
	badConfig       status = 0x3005
	badContext      status = 0x3006
	badDisplay      status = 0x3008
	badMatch        status = 0x3009
	badNativePixmap status = 0x300A
	badNativeWindow status = 0x300B
	badParameter    status = 0x300C
	badSurface      status = 0x300D
	badDevice       status = 0x322B
)

// none ends a list of attributes, and is a value as well.
const none = 0x3038

// The attributes of configs, from egl.h.
const (
	bufferSize            = 0x3020
	alphaSize             = 0x3021
	blueSize              = 0x3022
	greenSize             = 0x3023
	redSize               = 0x3024
	depthSize             = 0x3025
	stencilSize           = 0x3026
	configCaveat          = 0x3027
	configID              = 0x3028
	level                 = 0x3029
	maxPbufferHeight      = 0x302A
	maxPbufferPixels      = 0x302B
	maxPbufferWidth       = 0x302C
	nativeRenderable      = 0x302D
	nativeVisualID        = 0x302E
	nativeVisualType      = 0x302F
	samples               = 0x3031
	sampleBuffers         = 0x3032
	surfaceType           = 0x3033
	transparentType       = 0x3034
	transparentBlueValue  = 0x3035
	transparentGreenValue = 0x3036
	transparentRedValue   = 0x3037
	bindToTextureRGB      = 0x3039
	bindToTextureRGBA     = 0x303A
	minSwapInterval       = 0x303B
	maxSwapInterval       = 0x303C
	luminanceSize         = 0x303D
	alphaMaskSize         = 0x303E
	colorBufferType       = 0x303F
	renderableType        = 0x3040
	matchNativePixmap     = 0x3041
	conformant            = 0x3042
)

// Their values.
const (
	slowConfig          = 0x3050
	nonConformantConfig = 0x3051
	transparentRGB      = 0x3052
	rgbBuffer           = 0x308E
	luminanceBuffer     = 0x308F

	openGLESBit  = 0x1
	openGLES2Bit = 0x4
	openGLBit    = 0x8
	openGLES3Bit = 0x40

	pbufferBit            = 0x1
	pixmapBit             = 0x2
	windowBit             = 0x4
	multisampleResolveBit = 0x200
	swapPreservedBit      = 0x400
)

// The attributes of surfaces.
const (
	height               = 0x3056
	width                = 0x3057
	largestPbuffer       = 0x3058
	textureFormat        = 0x3080
	textureTarget        = 0x3081
	mipmapTexture        = 0x3082
	mipmapLevel          = 0x3083
	renderBuffer         = 0x3086
	vgColorspace         = 0x3087
	vgAlphaFormat        = 0x3088
	horizontalResolution = 0x3090
	verticalResolution   = 0x3091
	pixelAspectRatio     = 0x3092
	swapBehavior         = 0x3093
	multisampleResolve   = 0x3099
	glColorspace         = 0x309D
	bufferAge            = 0x313D
)

// Their values.
const (
	unknown           = -1
	noTexture         = 0x305C
	textureRGB        = 0x305D
	textureRGBA       = 0x305E
	texture2D         = 0x305F
	backBuffer        = 0x3084
	singleBuffer      = 0x3085
	colorspaceSRGB    = 0x3089
	colorspaceLinear  = 0x308A
	alphaFormatNonpre = 0x308B
	bufferPreserved   = 0x3094
	bufferDestroyed   = 0x3095
	resolveDefault    = 0x309A
	resolveBox        = 0x309B
)

// The attributes of contexts.
const (
	clientType        = 0x3097
	majorVersion      = 0x3098
	minorVersion      = 0x30FB
	contextFlags      = 0x30FC
	profileMask       = 0x30FD
	debugContext      = 0x31B0
	forwardCompatible = 0x31B1
	robustAccess      = 0x31B2
	noError           = 0x31B3
	resetStrategy     = 0x31BD
	robustAccessEXT   = 0x30BF
	resetStrategyEXT  = 0x3138
)

// Their values.
const (
	openGLESAPI         = 0x30A0
	openVGAPI           = 0x30A1
	openGLAPI           = 0x30A2
	noResetNotification = 0x31BE
	loseContextOnReset  = 0x31BF

	coreBit, compatibilityBit = 1, 2

	debugBit             = 1
	forwardCompatibleBit = 2
	robustAccessBit      = 4
)
