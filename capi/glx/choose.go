package glx

import (
	"glint/capi/winsys"
	"glint/core/mem"
)

// rules is GLX 1.4, table 3.4.
var rules = winsys.Rules{
	winsys.AtLeast(0, bufferSize, redSize, greenSize, blueSize, alphaSize, depthSize, stencilSize, auxBuffers,
		accumRedSize, accumGreenSize, accumBlueSize, accumAlphaSize, sampleBuffers, samples),
	winsys.AtLeast(0, srgbCapable), // ARB_framebuffer_sRGB
	winsys.Exact(winsys.DontCare, fbconfigID, doubleBuffer, xRenderable, xVisualType, configCaveat),
	winsys.Exact(0, level, stereo),
	winsys.Exact(none, transparentType),
	winsys.Mask(rgbaBit, renderType),
	winsys.Mask(windowBit, drawableType),
	winsys.Ignored(maxPbufferWidth, maxPbufferHeight, maxPbufferPixels, visualID),
	winsys.Ignored(transparentValues...),      // as no config is transparent
	winsys.Ignored(useGL, rgba, screenNumber), // which the table lacks, but toolkits pass
}

// absentFromConfigs are the attributes of configs from extensions that Glint lacks.
var absentFromConfigs = winsys.Absent{
	0x20B0: {none},                 // GLX_FLOAT_COMPONENTS_NV
	0x20B3: {none},                 // GLX_COLOR_SAMPLES_NV
	0x20D0: {none},                 // GLX_BIND_TO_TEXTURE_RGB_EXT
	0x20D1: {none},                 // GLX_BIND_TO_TEXTURE_RGBA_EXT
	0x20D2: {none},                 // GLX_BIND_TO_MIPMAP_TEXTURE_EXT
	0x20D3: {none},                 // GLX_BIND_TO_TEXTURE_TARGETS_EXT
	0x20D4: {none},                 // GLX_Y_INVERTED_EXT
	0x20F5: {none},                 // GLX_STEREO_TREE_EXT
	0x8019: {none},                 // GLX_OPTIMAL_PBUFFER_WIDTH_SGIX
	0x801A: {none},                 // GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX
	0x8024: {none},                 // GLX_DIGITAL_MEDIA_PBUFFER_SGIX
	0x8025: {none},                 // GLX_BLENDED_RGBA_SGIS
	0x8026: {none},                 // GLX_MULTISAMPLE_SUB_RECT_WIDTH_SGIS
	0x8027: {none},                 // GLX_MULTISAMPLE_SUB_RECT_HEIGHT_SGIS
	0x8028: {none},                 // GLX_VISUAL_SELECT_GROUP_SGIX
	0x8050: {none},                 // GLX_SAMPLE_BUFFERS_3DFX
	0x8051: {none},                 // GLX_SAMPLES_3DFX
	0x8060: {none, 0x8062, 0x8063}, // GLX_SWAP_METHOD_OML: a copy, which each swap is, or undefined
}

// rank orders configs as GLX 1.4, 3.3.3 does. As on the reference pages, a program that asks for no
// depth or accumulation buffer gets none. The usual depth buffer comes before a larger one.
func rank(have, wanted winsys.Attributes) []int32 {
	return []int32{
		-winsys.WantedBits(have, wanted, redSize, greenSize, blueSize, alphaSize),
		have[bufferSize],
		have[doubleBuffer],
		have[samples],
		winsys.DepthRank(have[depthSize]),
		have[stencilSize],
		-winsys.WantedBits(have, wanted, accumRedSize, accumGreenSize, accumBlueSize, accumAlphaSize),
		have[accumRedSize],
		have[xVisualType],
		have[srgbCapable],
	}
}

// choose returns the handles of the matching configs, best first.
func (d *display) choose(screen int32, asked winsys.Attributes) []uintptr {
	s := d.screen(screen)
	wanted, known := rules.Complete(asked.Without(absentFromConfigs))
	if s == nil || !known {
		return nil
	}
	if wanted[fbconfigID] != winsys.DontCare {
		wanted = winsys.Attributes{fbconfigID: wanted[fbconfigID]}
	}
	if wanted[drawableType]&windowBit == 0 {
		delete(wanted, xVisualType)
	}
	if wanted[renderType] == rgbaType { // Programs often pass this for rgbaBit, and other libraries accept it.
		wanted[renderType] = rgbaBit
	}
	return rules.Choose(s.configs, wanted, rank)
}

// ChooseFBConfig lists the configs that match a list of attributes, best first (GLX 1.4, 3.3.3).
func ChooseFBConfig(dpy uintptr, screen int32, list, countOut uintptr) uintptr {
	asked := winsys.ReadAttributes[int32](list, 0)
	return handleArray(query(dpy, func(d *display) []uintptr { return d.choose(screen, asked) }), countOut)
}

// ChooseVisual returns the visual that best matches a list of attributes (GLX 1.4, 3.4.1).
func ChooseVisual(dpy uintptr, screen int32, list uintptr) uintptr {
	return query(dpy, func(d *display) uintptr {
		handles := d.choose(screen, readVisualAttributes(list))
		if len(handles) == 0 {
			return 0
		}
		return chosenVisual(configs.Find(handles[0]))
	})
}

// readVisualAttributes reads a list in which a boolean attribute has no value after it.
func readVisualAttributes(list uintptr) winsys.Attributes {
	next := func() int32 {
		list += 4
		return *mem.At[int32](list - 4)
	}
	a := winsys.Attributes{doubleBuffer: 0, renderType: colorIndexBit}
	for list != 0 {
		switch name := next(); name {
		case 0:
			return a
		case useGL, doubleBuffer, stereo:
			a[name] = 1
		case rgba:
			a[renderType] = rgbaBit
		case fbconfigID:
			next()
		default:
			a[name] = next()
		}
	}
	return a
}
