package egl

import (
	"glint/capi"
	"glint/capi/winsys"
	"glint/core/pixel"
)

// A config is an EGLConfig. Whether a surface is double-buffered depends on its type, not on this.
type config struct {
	winsys.Config
	display *display
	visual  visual // nil if it serves pbuffers alone
}

func (d *display) addConfigs() {
	if d.system != nil {
		for _, v := range d.system.visuals() {
			d.addConfigsOf(v, v.layouts()...)
		}
	}
	d.addConfigsOf(nil, pixel.RGBA8, pixel.Components("RGBX", 8, pixel.Unorm), pixel.Packed("BGR", pixel.Unorm, 5, 6, 5))
}

func (d *display) addConfigsOf(v visual, layouts ...pixel.Layout) {
	// Programs make windows with the config that they chose for a pbuffer.
	lastResort := v == nil && d.system != nil || v != nil && v.isLastResort()
	for _, buffers := range winsys.Configs(layouts...) {
		if !buffers.DoubleBuffered && !buffers.Accum {
			c := &config{Config: winsys.Config{Buffers: buffers, LastResort: lastResort}, display: d, visual: v}
			c.Handle = d.configs.Add(c)
			c.Attributes = c.describe(int32(len(d.configList) + 1))
			d.configList = append(d.configList, &c.Config)
		}
	}
}

var bufferNames = winsys.BufferNames{
	Color: [4]int32{redSize, greenSize, blueSize, alphaSize}, ColorSum: bufferSize,
	Depth: depthSize, Stencil: stencilSize,
	SampleBuffers: sampleBuffers, Samples: samples,
	MaxWidth: maxPbufferWidth, MaxHeight: maxPbufferHeight, MaxPixels: maxPbufferPixels,
}

// describe returns the attributes of EGL 1.5, table 3.1.
func (c *config) describe(id int32) winsys.Attributes {
	a := bufferNames.Describe(c.Buffers, winsys.Attributes{
		configID:         id,
		colorBufferType:  rgbBuffer,
		configCaveat:     none,
		conformant:       renderableAPIs(),
		renderableType:   renderableAPIs(),
		maxSwapInterval:  winsys.MaxSwapInterval,
		nativeVisualType: none,
		surfaceType:      pbufferBit | multisampleResolveBit | swapPreservedBit,
		transparentType:  none,
	})
	a.Zero(luminanceSize, alphaMaskSize, level, minSwapInterval,
		nativeRenderable, nativeVisualID, transparentRedValue, transparentGreenValue, transparentBlueValue)
	a[bindToTextureRGB], a[bindToTextureRGBA] = winsys.Flag(a[samples] == 0), winsys.Flag(a[samples] == 0 && a[alphaSize] > 0)
	if c.visual != nil {
		c.visual.describe(a)
	}
	return a
}

// GetConfigs lists a display's configs (EGL 1.5, 3.4.1).
func GetConfigs(t *capi.Thread, dpy, array uintptr, room int32, countOut uintptr) bool {
	return onDisplay(t, dpy, func(d *display) status {
		return storeList(winsys.HandlesOf(d.configList), array, room, countOut)
	})
}

// GetConfigAttrib returns an attribute of a config (EGL 1.5, 3.4.3).
func GetConfigAttrib(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return onDisplay(t, dpy, func(d *display) status {
		if c := d.configs.Find(handle); c != nil {
			return storeAttribute[int32](c.Attributes, name, out)
		}
		return badConfig
	})
}
