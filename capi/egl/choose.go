package egl

import (
	"slices"

	"glint/capi"
	"glint/capi/winsys"
)

// rules is EGL 1.5, table 3.4.
var rules = winsys.Rules{
	winsys.AtLeast(0, bufferSize, redSize, greenSize, blueSize, luminanceSize, alphaSize, alphaMaskSize,
		depthSize, stencilSize, sampleBuffers, samples),
	winsys.Exact(winsys.DontCare, configID, configCaveat, bindToTextureRGB, bindToTextureRGBA,
		minSwapInterval, maxSwapInterval, nativeRenderable, nativeVisualType),
	winsys.Exact(rgbBuffer, colorBufferType),
	winsys.Exact(0, level),
	winsys.Exact(none, transparentType),
	winsys.Mask(0, conformant),
	winsys.Mask(openGLESBit, renderableType),
	winsys.Mask(windowBit, surfaceType),
	winsys.Ignored(maxPbufferWidth, maxPbufferHeight, maxPbufferPixels, nativeVisualID),
	winsys.Ignored(transparentRedValue, transparentGreenValue, transparentBlueValue), // as no config is transparent
	winsys.Ignored(matchNativePixmap),                                                // which ChooseConfig applies
}

// absentFromConfigs are the attributes of configs from extensions that Glint lacks.
var absentFromConfigs = winsys.Absent{
	0x3043: {none},   // EGL_MATCH_FORMAT_KHR
	0x307F: nil,      // EGL_Y_INVERTED_NOK
	0x30E0: nil,      // EGL_COVERAGE_BUFFERS_NV
	0x30E1: nil,      // EGL_COVERAGE_SAMPLES_NV
	0x30E2: nil,      // EGL_DEPTH_ENCODING_NV
	0x3142: nil,      // EGL_RECORDABLE_ANDROID
	0x3147: nil,      // EGL_FRAMEBUFFER_TARGET_ANDROID
	0x3339: {0x333A}, // EGL_COLOR_COMPONENT_TYPE_EXT: fixed point
	0x34C0: nil,      // EGL_CONFIG_SELECT_GROUP_EXT
}

// isValid reports whether a program may ask for a value of an attribute (EGL 1.5, table 3.1 and 3.4.1.1).
func isValid(name, value int32) bool {
	// The bits that EGL and its extensions define.
	const apiBits, surfaceBits = 0x4F, 0x1FEF
	if value == winsys.DontCare {
		return name != level && name != matchNativePixmap
	}
	switch name {
	case level, nativeVisualType, matchNativePixmap, maxPbufferWidth, maxPbufferHeight, maxPbufferPixels, nativeVisualID:
		return true
	case bindToTextureRGB, bindToTextureRGBA, nativeRenderable, sampleBuffers:
		return value == 0 || value == 1
	case colorBufferType:
		return value == rgbBuffer || value == luminanceBuffer
	case configCaveat:
		return value == none || value == slowConfig || value == nonConformantConfig
	case transparentType:
		return value == none || value == transparentRGB
	case conformant, renderableType:
		return value&^apiBits == 0
	case surfaceType:
		return value&^surfaceBits == 0
	case configID:
		return value > 0
	}
	return value >= 0
}

// readWanted returns what a list of attributes asks of a config, with the defaults, and whether the list is valid.
func readWanted(list uintptr) (winsys.Attributes, bool) {
	asked := winsys.ReadAttributes[int32](list, none).Without(absentFromConfigs)
	for name, value := range asked {
		if !isValid(name, value) {
			return nil, false
		}
	}
	return rules.Complete(asked)
}

// rank orders configs as EGL 1.5, 3.4.1.2 does. But a program that needs depth or stencil gets the usual depth
// buffer before the smallest, unless it asks for just 16 bits.
func rank(have, wanted winsys.Attributes) []int32 {
	depth := have[depthSize]
	if wanted[stencilSize] > 0 || wanted[depthSize] > 0 && wanted[depthSize] != 16 {
		depth = winsys.DepthRank(depth)
	}
	return []int32{
		-winsys.WantedBits(have, wanted, redSize, greenSize, blueSize, alphaSize),
		have[bufferSize],
		have[samples],
		depth,
		have[stencilSize],
		have[nativeVisualType],
	}
}

// ChooseConfig lists the configs that match a list of attributes, best first (EGL 1.5, 3.4.1).
func ChooseConfig(t *capi.Thread, dpy, list, array uintptr, room int32, countOut uintptr) bool {
	return onDisplay(t, dpy, func(d *display) status {
		wanted, valid := readWanted(list)
		if !valid {
			return badAttribute
		}
		// Programs leave or repeat the default of OpenGL ES 1, since elsewhere a config serves every API.
		// A program that means it fails at eglCreateContext instead.
		if wanted[renderableType] == openGLESBit {
			wanted[renderableType] = openGLBit
		}
		if wanted[configID] != winsys.DontCare {
			wanted = winsys.Attributes{configID: wanted[configID]}
		}
		if apis := wanted[renderableType]; apis != winsys.DontCare && apis&^renderableAPIs() != 0 {
			winsys.RefusedAPI.Report("a config for "+apiOfBits(apis&^renderableAPIs()), winsys.OfferedContexts())
		}
		if wanted[surfaceType]&windowBit == 0 {
			delete(wanted, nativeVisualType)
		}
		handles := rules.Choose(d.configList, wanted, rank)
		if pixmap := wanted[matchNativePixmap]; pixmap > 0 && pixmap != none {
			handles = slices.DeleteFunc(handles, func(h uintptr) bool { return !d.configs.Find(h).fitsPixmap(uintptr(pixmap)) })
		}
		return storeList(handles, array, room, countOut)
	})
}

// renderableAPIs returns the APIs that every config serves.
func renderableAPIs() int32 {
	if winsys.HighestES() < 30 {
		return openGLBit | openGLES2Bit
	}
	return openGLBit | openGLES2Bit | openGLES3Bit
}

// apiOfBits names one of the APIs in a mask of those that Glint lacks.
func apiOfBits(mask int32) string {
	switch {
	case mask&openGLES3Bit != 0:
		return "OpenGL ES 3"
	case mask&openGLESBit != 0:
		return "OpenGL ES 1"
	}
	return "OpenVG"
}

func (c *config) fitsPixmap(pixmap uintptr) bool {
	return c.visual != nil && c.visual.fitsPixmap(pixmap)
}
