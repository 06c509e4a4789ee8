package egl

import (
	"glint/capi"
	"glint/capi/winsys"
	"glint/core/gl"
)

// A context is an EGLContext.
type context struct {
	winsys.Context
	display    *display
	label      uintptr
	config     *config   // nil for KHR_no_config_context
	draw, read *drawable // that it was last made current on; nil for KHR_surfaceless_context
}

// CreateContext creates a context (EGL 1.5, 3.7.1).
func CreateContext(t *capi.Thread, dpy, config, share, list uintptr) uintptr {
	c := &context{}
	onDisplay(t, dpy, func(d *display) status {
		c.display, c.config = d, d.configs.Find(config)
		asked, other := winsys.ReadAttributes[int32](list, none), d.contexts.Find(share)
		es := stateOf(t).api == openGLESAPI
		switch {
		case config != 0 && c.config == nil:
			return badConfig
		case share == 0:
			return c.init(nil, es, asked)
		case other == nil || other.IsES() != es:
			return badContext
		}
		return c.init(other.GL, es, asked)
	})
	return c.Handle
}

// absentFromContexts are the attributes of contexts from extensions that Glint lacks.
var absentFromContexts = winsys.Absent{
	0x3100: {0x3102}, // EGL_CONTEXT_PRIORITY_LEVEL_IMG: medium
	0x32C0: nil,      // EGL_PROTECTED_CONTENT_EXT
	0x334C: nil,      // EGL_GENERATE_RESET_ON_VIDEO_MEMORY_PURGE_NV
}

func (c *context) init(share *gl.Context, es bool, asked winsys.Attributes) status {
	defaults := winsys.Attributes{
		majorVersion: 1, minorVersion: 0, contextFlags: 0, profileMask: coreBit,
		debugContext: 0, forwardCompatible: 0, robustAccess: 0, resetStrategy: noResetNotification,
		noError: 0, robustAccessEXT: 0, resetStrategyEXT: noResetNotification, winsys.ReleaseBehavior: winsys.ReleaseFlush,
	}
	flags := int32(debugBit | forwardCompatibleBit | robustAccessBit)
	if es {
		delete(defaults, profileMask)
		delete(defaults, forwardCompatible)
		flags &^= forwardCompatibleBit
	}
	a, known := asked.Without(absentFromContexts).Over(defaults)
	wants := func(name, bit int32) bool { return a[name] != 0 || a[contextFlags]&bit != 0 }
	request := winsys.Request{
		Major:             a[majorVersion],
		Minor:             a[minorVersion],
		ES:                es,
		Core:              a[profileMask] == coreBit,
		ForwardCompatible: wants(forwardCompatible, forwardCompatibleBit),
		Options: gl.Options{
			Debug:            wants(debugContext, debugBit),
			RobustAccess:     wants(robustAccess, robustAccessBit) || a[robustAccessEXT] != 0,
			LoseOnReset:      a[resetStrategy] == loseContextOnReset || a[resetStrategyEXT] == loseContextOnReset,
			NoError:          a[noError] > 0,
			NoFlushOnRelease: a[winsys.ReleaseBehavior] == winsys.ReleaseNone,
		},
	}
	switch {
	case !known:
		winsys.RefuseUnknown(a, defaults)
		return badAttribute
	case a[contextFlags]&^flags != 0:
		winsys.RefuseContext("the flags %#x", uint32(a[contextFlags]))
		return badAttribute
	case !a.Accepts(resetStrategy, noResetNotification, loseContextOnReset),
		!a.Accepts(resetStrategyEXT, noResetNotification, loseContextOnReset, 0, winsys.DontCare),
		!a.Accepts(winsys.ReleaseBehavior, winsys.ReleaseNone, winsys.ReleaseFlush, winsys.DontCare):
		return badAttribute
	case request.HasProfiles() && !a.Accepts(profileMask, coreBit, compatibilityBit):
		return badMatch
	case request.NoError && (request.Debug || request.RobustAccess), share != nil && share.Options().NoError != request.NoError:
		return badMatch
	case c.Init(share, request) != nil:
		return badMatch
	}
	c.Handle = c.display.contexts.Add(c)
	return success
}

// onContext runs a call on a valid context.
func onContext(t *capi.Thread, dpy, handle uintptr, f func(c *context) status) bool {
	return onDisplay(t, dpy, func(d *display) status {
		if c := d.contexts.Find(handle); c != nil {
			stateOf(t).objectLabel = c.label
			return f(c)
		}
		return badContext
	})
}

// DestroyContext destroys a context, which lasts while it is current (EGL 1.5, 3.7.2).
func DestroyContext(t *capi.Thread, dpy, handle uintptr) bool {
	return onContext(t, dpy, handle, func(c *context) status {
		c.display.contexts.Remove(handle)
		c.Destroy()
		return success
	})
}

// QueryContext returns an attribute of a context (EGL 1.5, 3.7.4).
func QueryContext(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) bool {
	return onContext(t, dpy, handle, func(c *context) status {
		a := winsys.Attributes{configID: 0, clientType: openGLAPI, majorVersion: int32(c.GL.Profile().Version / 10), renderBuffer: none}
		if c.IsES() {
			a[clientType] = openGLESAPI
		}
		if c.config != nil {
			a[configID] = c.config.Attributes[configID]
		}
		if c.IsCurrent() && c.draw != nil {
			a[renderBuffer] = c.draw.attributes[renderBuffer]
		}
		return storeAttribute[int32](a, name, out)
	})
}
