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
	winsys.Ignored(transparentValues...), // as no config is transparent
	winsys.Ignored(useGL, rgba),          // which the table lacks, but toolkits pass
}

// rank orders configs as GLX 1.4, 3.3.3 does. As on the reference pages, a program that asks for no
// depth or accumulation buffer gets none.
func rank(have, wanted winsys.Attributes) []int32 {
	return []int32{
		-winsys.WantedBits(have, wanted, redSize, greenSize, blueSize, alphaSize),
		have[bufferSize],
		have[doubleBuffer],
		have[samples],
		-winsys.WantedBits(have, wanted, depthSize),
		have[depthSize],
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
	wanted, known := rules.Complete(asked)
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
