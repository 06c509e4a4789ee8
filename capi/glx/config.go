package glx

import (
	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/mem"
	"glint/core/surface"
)

// A config is a GLXFBConfig.
type config struct {
	winsys.Config
	screen *screen
	kind   *x11.VisualKind
	visual *x11.VisualInfo
}

var configs winsys.Handles[config]

// A screen holds the configs of one X screen.
type screen struct {
	*x11.Screen
	display *display
	number  int32
	configs []*winsys.Config
	// visuals holds the config that each visual stands for. A server without GLX has too few visuals to
	// give each config its own, so a visual stands for the config that it was last chosen for.
	visuals map[x11.ID]*config
}

func newScreen(d *display, number int) *screen {
	s := &screen{Screen: &d.Screens[number], display: d, number: int32(number), visuals: map[x11.ID]*config{}}
	for k := range s.Kinds {
		kind := &s.Kinds[k]
		var made []*config
		for i, buffers := range winsys.Configs(kind.Layouts()...) {
			made = append(made, s.addConfig(buffers, kind, &kind.Visuals[i%len(kind.Visuals)]))
		}
		for i, visual := range kind.Visuals {
			s.visuals[visual.ID] = made[i%len(made)]
		}
	}
	return s
}

var visualTypes = map[int32]int32{x11.TrueColor: trueColor, x11.DirectColor: directColor}

var bufferNames = winsys.BufferNames{
	Color: [4]int32{redSize, greenSize, blueSize, alphaSize}, ColorSum: bufferSize,
	Accum: [4]int32{accumRedSize, accumGreenSize, accumBlueSize, accumAlphaSize},
	Depth: depthSize, Stencil: stencilSize,
	SampleBuffers: sampleBuffers, Samples: samples,
	DoubleBuffered: doubleBuffer, SRGB: srgbCapable,
	MaxWidth: maxPbufferWidth, MaxHeight: maxPbufferHeight, MaxPixels: maxPbufferPixels,
}

var transparentValues = []int32{
	transparentIndexValue, transparentRedValue, transparentGreenValue, transparentBlueValue, transparentAlphaValue,
}

// addConfig makes a config with the attributes of GLX 1.4, table 3.1.
func (s *screen) addConfig(buffers surface.Config, kind *x11.VisualKind, visual *x11.VisualInfo) *config {
	c := &config{Config: winsys.Config{Buffers: buffers, LastResort: kind.IsTranslucent()}, screen: s, kind: kind, visual: visual}
	c.Handle = configs.Add(c)
	c.Attributes = bufferNames.Describe(buffers, winsys.Attributes{
		fbconfigID:      s.number<<16 | int32(len(s.configs)+1),
		visualID:        int32(visual.ID),
		screenNumber:    s.number,
		useGL:           1,
		rgba:            1,
		renderType:      rgbaBit,
		drawableType:    windowBit | pixmapBit | pbufferBit,
		xRenderable:     1,
		xVisualType:     visualTypes[kind.Class],
		configCaveat:    none,
		transparentType: none,
	})
	c.Attributes.Zero(level, stereo, auxBuffers)
	c.Attributes.Zero(transparentValues...)
	s.configs = append(s.configs, &c.Config)
	return c
}

// visualConfig returns the config that an XVisualInfo stands for, or nil.
func (d *display) visualConfig(info uintptr) *config {
	if info == 0 {
		return nil
	}
	return d.configOf(mem.At[x11.VisualInfo](info).ID)
}

func (d *display) configOf(visual x11.ID) *config {
	for _, s := range d.screens {
		if c := s.visuals[visual]; c != nil {
			return c
		}
	}
	return nil
}

func storeAttribute(attributes winsys.Attributes, name int32, out uintptr) int32 {
	value, known := attributes[name]
	if !known {
		return badAttribute
	}
	winsys.Store(out, value)
	return success
}

// GetFBConfigAttrib returns an attribute of a config (GLX 1.4, 3.3.3).
func GetFBConfigAttrib(_, handle uintptr, name int32, out uintptr) int32 {
	c := configs.Find(handle)
	if c == nil {
		return badVisual
	}
	return storeAttribute(c.Attributes, name, out)
}

// GetConfig returns an attribute of a visual (GLX 1.4, 3.4.1).
func GetConfig(dpy, info uintptr, name int32, out uintptr) int32 {
	d := query(dpy, func(d *display) *display { return d })
	c := query(dpy, func(d *display) *config { return d.visualConfig(info) })
	switch {
	case d == nil:
		return noExtension
	case c != nil:
		return storeAttribute(c.Attributes, name, out)
	case info != 0 && d.screen(mem.At[x11.VisualInfo](info).Screen) == nil:
		return badScreen
	case name == useGL:
		winsys.Store[int32](out, 0)
		return success
	}
	return badVisual
}

// GetVisualFromFBConfig returns a config's visual (GLX 1.4, 3.3.3).
func GetVisualFromFBConfig(dpy, handle uintptr) uintptr {
	return query(dpy, func(*display) uintptr { return chosenVisual(configs.Find(handle)) })
}

func chosenVisual(c *config) uintptr {
	if c == nil {
		return 0
	}
	c.screen.visuals[c.visual.ID] = c
	return c.visual.Copy()
}

// GetFBConfigs lists a screen's configs (GLX 1.4, 3.3.3).
func GetFBConfigs(dpy uintptr, screen int32, countOut uintptr) uintptr {
	return handleArray(query(dpy, func(d *display) []uintptr {
		if s := d.screen(screen); s != nil {
			return winsys.HandlesOf(s.configs)
		}
		return nil
	}), countOut)
}

// handleArray returns an array that the program frees with XFree, or null for an empty one.
func handleArray(handles []uintptr, countOut uintptr) (array uintptr) {
	if len(handles) > 0 {
		array = capi.Malloc(len(handles) * mem.SizeOf[uintptr]())
	}
	if array == 0 {
		handles = nil
	}
	copy(mem.Slice[uintptr](array, len(handles)), handles)
	winsys.Store(countOut, int32(len(handles)))
	return array
}
