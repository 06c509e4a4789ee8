package glx

import (
	"glint/capi/winsys"
	"glint/core/mem"
)

// rules is GLX 1.4, table 3.4. Toolkits pass the last two as well, whether or not they are listed.
var rules = winsys.Rules{
	winsys.Exact(fbconfigID, winsys.DontCare),
	winsys.AtLeast(bufferSize, 0),
	winsys.Exact(level, 0),
	winsys.Exact(doubleBuffer, winsys.DontCare),
	winsys.Exact(stereo, 0),
	winsys.AtLeast(auxBuffers, 0),
	winsys.AtLeast(redSize, 0),
	winsys.AtLeast(greenSize, 0),
	winsys.AtLeast(blueSize, 0),
	winsys.AtLeast(alphaSize, 0),
	winsys.AtLeast(depthSize, 0),
	winsys.AtLeast(stencilSize, 0),
	winsys.AtLeast(accumRedSize, 0),
	winsys.AtLeast(accumGreenSize, 0),
	winsys.AtLeast(accumBlueSize, 0),
	winsys.AtLeast(accumAlphaSize, 0),
	winsys.AtLeast(sampleBuffers, 0),
	winsys.AtLeast(samples, 0),
	winsys.Mask(renderType, rgbaBit),
	winsys.Mask(drawableType, windowBit),
	winsys.Exact(xRenderable, winsys.DontCare),
	winsys.Exact(xVisualType, winsys.DontCare),
	winsys.Exact(configCaveat, winsys.DontCare),
	winsys.Exact(transparentType, none),
	winsys.Ignored(transparentIndexValue), // as no config is transparent
	winsys.Ignored(transparentRedValue),
	winsys.Ignored(transparentGreenValue),
	winsys.Ignored(transparentBlueValue),
	winsys.Ignored(transparentAlphaValue),
	winsys.Ignored(maxPbufferWidth),
	winsys.Ignored(maxPbufferHeight),
	winsys.Ignored(maxPbufferPixels),
	winsys.Ignored(visualID),
	winsys.AtLeast(srgbCapable, 0), // ARB_framebuffer_sRGB
	winsys.Ignored(useGL),
	winsys.Ignored(rgba),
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
	if wanted[renderType] == rgbaType { // a common slip for rgbaBit, which other libraries forgive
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
