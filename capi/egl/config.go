package egl

import (
	"slices"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/gl"
	"glint/core/pixel"
)

// A config is an EGLConfig. Whether a surface is double-buffered depends on its type, not on this.
type config struct {
	winsys.Config
	display *display
	kind    *x11.VisualKind // nil if it serves pbuffers alone
}

var configs winsys.Handles[config]

func (d *display) xScreen() *x11.Screen { return &d.x.Screens[d.screen] }

func (d *display) addConfigs() {
	if d.x != nil {
		for i, kind := range d.xScreen().Kinds {
			d.addConfigsOf(&d.xScreen().Kinds[i], kind.Layouts()...)
		}
	}
	d.addConfigsOf(nil, pixel.RGBA8, pixel.Components("RGBX", 8, pixel.Unorm), pixel.Packed("BGR", pixel.Unorm, 5, 6, 5))
}

func (d *display) addConfigsOf(kind *x11.VisualKind, layouts ...pixel.Layout) {
	for _, buffers := range winsys.Configs(layouts...) {
		if !buffers.DoubleBuffered && !buffers.Accum {
			c := &config{Config: winsys.Config{Buffers: buffers, LastResort: kind != nil && kind.IsTranslucent()}, display: d, kind: kind}
			c.Handle, c.Attributes = configs.Add(c), c.describe(int32(len(d.configs)+1))
			d.configs = append(d.configs, &c.Config)
		}
	}
}

// describe returns the attributes of EGL 1.5, table 3.1.
func (c *config) describe(id int32) winsys.Attributes {
	f := c.Buffers.Format()
	a := winsys.Attributes{
		configID:              id,
		bufferSize:            int32(f.Color[0] + f.Color[1] + f.Color[2] + f.Color[3]),
		redSize:               int32(f.Color[0]),
		greenSize:             int32(f.Color[1]),
		blueSize:              int32(f.Color[2]),
		alphaSize:             int32(f.Color[3]),
		depthSize:             int32(f.Depth),
		stencilSize:           int32(f.Stencil),
		sampleBuffers:         winsys.Flag(f.Samples > 0),
		samples:               int32(f.Samples),
		luminanceSize:         0,
		alphaMaskSize:         0,
		bindToTextureRGB:      0,
		bindToTextureRGBA:     0,
		colorBufferType:       rgbBuffer,
		configCaveat:          none,
		conformant:            openGLBit,
		renderableType:        openGLBit,
		level:                 0,
		maxPbufferWidth:       gl.MaxSurfaceSize,
		maxPbufferHeight:      gl.MaxSurfaceSize,
		maxPbufferPixels:      gl.MaxSurfaceSize * gl.MaxSurfaceSize,
		minSwapInterval:       0,
		maxSwapInterval:       winsys.MaxSwapInterval,
		nativeRenderable:      0,
		nativeVisualID:        0,
		nativeVisualType:      none,
		surfaceType:           pbufferBit | multisampleResolveBit | swapPreservedBit,
		transparentType:       none,
		transparentRedValue:   0,
		transparentGreenValue: 0,
		transparentBlueValue:  0,
	}
	if c.kind != nil {
		a[nativeRenderable], a[nativeVisualID], a[nativeVisualType] = 1, int32(c.kind.Visuals[0].ID), c.kind.Class
		a[surfaceType] |= windowBit | pixmapBit
	}
	return a
}

// config returns nil unless the handle names one of the display's configs.
func (d *display) config(handle uintptr) *config {
	if c := configs.Find(handle); c != nil && c.display == d {
		return c
	}
	return nil
}

// rules is EGL 1.5, table 3.4.
var rules = winsys.Rules{
	winsys.AtLeast(bufferSize, 0),
	winsys.AtLeast(redSize, 0),
	winsys.AtLeast(greenSize, 0),
	winsys.AtLeast(blueSize, 0),
	winsys.AtLeast(luminanceSize, 0),
	winsys.AtLeast(alphaSize, 0),
	winsys.AtLeast(alphaMaskSize, 0),
	winsys.Exact(bindToTextureRGB, winsys.DontCare),
	winsys.Exact(bindToTextureRGBA, winsys.DontCare),
	winsys.Exact(colorBufferType, rgbBuffer),
	winsys.Exact(configCaveat, winsys.DontCare),
	winsys.Exact(configID, winsys.DontCare),
	winsys.Mask(conformant, 0),
	winsys.AtLeast(depthSize, 0),
	winsys.Exact(level, 0),
	winsys.Ignored(matchNativePixmap), // which ChooseConfig applies
	winsys.Exact(maxSwapInterval, winsys.DontCare),
	winsys.Exact(minSwapInterval, winsys.DontCare),
	winsys.Exact(nativeRenderable, winsys.DontCare),
	winsys.Exact(nativeVisualType, winsys.DontCare),
	winsys.Mask(renderableType, openGLESBit),
	winsys.AtLeast(sampleBuffers, 0),
	winsys.AtLeast(samples, 0),
	winsys.AtLeast(stencilSize, 0),
	winsys.Mask(surfaceType, windowBit),
	winsys.Exact(transparentType, none),
	winsys.Ignored(transparentRedValue), // as no config is transparent
	winsys.Ignored(transparentGreenValue),
	winsys.Ignored(transparentBlueValue),
	winsys.Ignored(maxPbufferWidth),
	winsys.Ignored(maxPbufferHeight),
	winsys.Ignored(maxPbufferPixels),
	winsys.Ignored(nativeVisualID),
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
		handles := rules.Choose(d.configs, wanted, rank)
		if pixmap := wanted[matchNativePixmap]; pixmap > 0 && pixmap != none {
			handles = slices.DeleteFunc(handles, func(h uintptr) bool { return !configs.Find(h).fitsPixmap(x11.ID(pixmap)) })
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

// GetConfigs lists a display's configs (EGL 1.5, 3.4.1).
func GetConfigs(t *capi.Thread, dpy, array uintptr, room int32, countOut uintptr) bool {
	return onDisplay(t, dpy, func(d *display) status {
		return storeList(winsys.HandlesOf(d.configs), array, room, countOut)
	})
}

// GetConfigAttrib returns an attribute of a config (EGL 1.5, 3.4.3).
func GetConfigAttrib(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return onDisplay(t, dpy, func(d *display) status {
		if c := d.config(handle); c != nil {
			return storeAttribute[int32](c.Attributes, name, out)
		}
		return badConfig
	})
}
