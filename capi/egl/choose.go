package egl

import (
	"slices"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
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

// rank orders configs as EGL 1.5, 3.4.1.2 does.
func rank(have, wanted winsys.Attributes) []int32 {
	return []int32{
		-winsys.WantedBits(have, wanted, redSize, greenSize, blueSize, alphaSize),
		have[bufferSize],
		have[samples],
		have[depthSize],
		have[stencilSize],
		have[nativeVisualType],
	}
}

// ChooseConfig lists the configs that match a list of attributes, best first (EGL 1.5, 3.4.1).
func ChooseConfig(t *capi.Thread, dpy, list, array uintptr, room int32, countOut uintptr) bool {
	return onDisplay(t, dpy, func(d *display) status {
		wanted, known := rules.Complete(winsys.ReadAttributes[int32](list, none))
		if !known || wanted[level] == winsys.DontCare {
			return badAttribute
		}
		// OpenGL programs leave or repeat the default of OpenGL ES 1, since elsewhere a config serves both.
		// A program that means it fails at eglBindAPI or eglCreateContext instead.
		if wanted[renderableType] == openGLESBit {
			wanted[renderableType] = openGLBit
		}
		if wanted[configID] != winsys.DontCare {
			wanted = winsys.Attributes{configID: wanted[configID]}
		}
		if wanted[surfaceType]&windowBit == 0 {
			delete(wanted, nativeVisualType)
		}
		handles := rules.Choose(d.configList, wanted, rank)
		if pixmap := wanted[matchNativePixmap]; pixmap > 0 && pixmap != none {
			handles = slices.DeleteFunc(handles, func(h uintptr) bool { return !d.configs.Find(h).fitsPixmap(x11.ID(pixmap)) })
		}
		return storeList(handles, array, room, countOut)
	})
}

func (c *config) fitsPixmap(pixmap x11.ID) bool {
	if c.kind == nil {
		return false
	}
	_, err := c.display.x.PixmapGeometry(pixmap, c.display.xScreen(), c.kind)
	return err == nil
}
