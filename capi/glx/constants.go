package glx

// The attributes of visuals and configs, from glx.h.
const (
	useGL                 = 1
	bufferSize            = 2
	level                 = 3
	rgba                  = 4
	doubleBuffer          = 5
	stereo                = 6
	auxBuffers            = 7
	redSize               = 8
	greenSize             = 9
	blueSize              = 10
	alphaSize             = 11
	depthSize             = 12
	stencilSize           = 13
	accumRedSize          = 14
	accumGreenSize        = 15
	accumBlueSize         = 16
	accumAlphaSize        = 17
	configCaveat          = 0x20
	xVisualType           = 0x22
	transparentType       = 0x23
	transparentIndexValue = 0x24
	transparentRedValue   = 0x25
	transparentGreenValue = 0x26
	transparentBlueValue  = 0x27
	transparentAlphaValue = 0x28
	srgbCapable           = 0x20B2
	visualID              = 0x800B
	screenNumber          = 0x800C
	drawableType          = 0x8010
	renderType            = 0x8011
	xRenderable           = 0x8012
	fbconfigID            = 0x8013
	maxPbufferWidth       = 0x8016
	maxPbufferHeight      = 0x8017
	maxPbufferPixels      = 0x8018
	sampleBuffers         = 100000
	samples               = 100001
)

// Values of attributes.
const (
	none           = 0x8000
	trueColor      = 0x8002
	directColor    = 0x8003
	rgbaType       = 0x8014
	colorIndexType = 0x8015

	rgbaBit       = 1
	colorIndexBit = 2

	windowBit  = 1
	pixmapBit  = 2
	pbufferBit = 4
)

// The attributes of drawables.
const (
	swapInterval      = 0x20F1
	maxSwapInterval   = 0x20F2
	preservedContents = 0x801B
	largestPbuffer    = 0x801C
	width             = 0x801D
	height            = 0x801E
	eventMask         = 0x801F
	pbufferHeight     = 0x8040
	pbufferWidth      = 0x8041
)

// What the queries of attributes return.
const (
	success      = 0
	badScreen    = 1
	badAttribute = 2
	noExtension  = 3
	badVisual    = 4
	badContext   = 5
	badValue     = 6
)

// The minor opcodes by which an X error names the call that failed, from glxproto.h.
const (
	opCreateContext            = 3
	opDestroyContext           = 4
	opMakeCurrent              = 5
	opIsDirect                 = 6
	opCopyContext              = 10
	opSwapBuffers              = 11
	opUseXFont                 = 12
	opCreateGLXPixmap          = 13
	opDestroyGLXPixmap         = 15
	opVendorPrivate            = 16
	opCreatePixmap             = 22
	opDestroyPixmap            = 23
	opCreateNewContext         = 24
	opQueryContext             = 25
	opMakeContextCurrent       = 26
	opCreatePbuffer            = 27
	opDestroyPbuffer           = 28
	opGetDrawableAttributes    = 29
	opChangeDrawableAttributes = 30
	opCreateWindow             = 31
	opDestroyWindow            = 32
	opCreateContextAttribs     = 34
)
