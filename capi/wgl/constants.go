//go:build windows

package wgl

import "golang.org/x/sys/windows"

// The attributes of a pixel format (ARB_pixel_format), and their values.
const (
	numberPixelFormats    = 0x2000
	drawToWindow          = 0x2001
	drawToBitmap          = 0x2002
	acceleration          = 0x2003
	needPalette           = 0x2004
	needSystemPalette     = 0x2005
	swapLayerBuffers      = 0x2006
	swapMethod            = 0x2007
	numberOverlays        = 0x2008
	numberUnderlays       = 0x2009
	transparent           = 0x200A
	shareDepth            = 0x200C
	shareStencil          = 0x200D
	shareAccum            = 0x200E
	supportGDI            = 0x200F
	supportOpenGL         = 0x2010
	doubleBuffer          = 0x2011
	stereo                = 0x2012
	pixelType             = 0x2013
	colorBits             = 0x2014
	redBits               = 0x2015
	redShift              = 0x2016
	greenBits             = 0x2017
	greenShift            = 0x2018
	blueBits              = 0x2019
	blueShift             = 0x201A
	alphaBits             = 0x201B
	alphaShift            = 0x201C
	accumBits             = 0x201D
	accumRedBits          = 0x201E
	accumGreenBits        = 0x201F
	accumBlueBits         = 0x2020
	accumAlphaBits        = 0x2021
	depthBits             = 0x2022
	stencilBits           = 0x2023
	auxBuffers            = 0x2024
	transparentRedValue   = 0x2037
	transparentGreenValue = 0x2038
	transparentBlueValue  = 0x2039
	transparentAlphaValue = 0x203A
	transparentIndexValue = 0x203B
	sampleBuffers         = 0x2041 // ARB_multisample
	samples               = 0x2042
	srgbCapable           = 0x20A9 // ARB_framebuffer_sRGB

	fullAcceleration = 0x2027
	swapCopy         = 0x2029
	swapUndefined    = 0x202A
	typeRGBA         = 0x202B
)

// layerPlane is the attribute of a context that WGL adds to those of winsys.Context.InitARB.
const layerPlane = 0x2093

// The errors of ARB_create_context. Drivers report them with the severity and facility of a Win32 error,
// and GLFW compares all the bits.
const (
	errInvalidVersion windows.Errno = 0xC0070000 | 0x2095
	errInvalidProfile windows.Errno = 0xC0070000 | 0x2096
)
