package glx

import (
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/gl"
)

// A context is a GLXContext.
type context struct {
	winsys.Context
	handle uintptr
	config *config

	// What the context is current on. Only the thread that has it looks at these.
	display    *display
	draw, read *drawable
}

var contexts winsys.Handles[context]

// CreateContext creates a context for a visual (GLX 1.4, 3.5).
func CreateContext(dpy, info, share uintptr, _ bool) (handle uintptr) {
	request(dpy, opCreateContext, func(d *display) failure {
		c := d.visualConfig(info)
		if c == nil {
			return failure{code: x11.BadValue}
		}
		return createContext(&handle, c, share, rgbaType)
	})
	return handle
}

// CreateNewContext creates a context for a config (GLX 1.4, 3.3.7).
func CreateNewContext(dpy, config uintptr, typ int32, share uintptr, _ bool) (handle uintptr) {
	request(dpy, opCreateNewContext, func(*display) failure {
		return createContext(&handle, configs.Find(config), share, typ)
	})
	return handle
}

func createContext(handle *uintptr, config *config, share uintptr, typ int32) failure {
	other := contexts.Find(share)
	switch {
	case config == nil:
		return failure{code: errBadFBConfig}
	case share != 0 && other == nil:
		return failure{code: errBadContext}
	case other != nil && other.config.screen.number != config.screen.number, typ == colorIndexType:
		return failure{code: x11.BadMatch}
	case typ != rgbaType:
		return failure{x11.BadValue, x11.ID(typ)}
	}
	var shared *gl.Context
	if other != nil {
		shared = other.GL
	}
	c := &context{config: config}
	if c.Init(shared, 1, 0) != nil {
		return failure{code: errBadFBConfig}
	}
	c.handle = contexts.Add(c)
	*handle = c.handle
	return ok
}

// onContext runs a request on a valid context.
func onContext(dpy uintptr, opcode uint8, handle uintptr, f func(d *display, c *context) failure) bool {
	return request(dpy, opcode, func(d *display) failure {
		c := contexts.Find(handle)
		if c == nil {
			return failure{code: errBadContext}
		}
		return f(d, c)
	})
}

// DestroyContext destroys a context once it is no longer current (GLX 1.4, 3.3.7).
func DestroyContext(dpy, handle uintptr) {
	if handle == 0 { // Programs pass null while cleaning up, and other libraries let them.
		return
	}
	onContext(dpy, opDestroyContext, handle, func(d *display, c *context) failure {
		contexts.Remove(handle)
		c.Destroy()
		d.forgetDestroyedWindows()
		return ok
	})
}

// IsDirect reports that a context does not render through the server (GLX 1.4, 3.3.7).
func IsDirect(dpy, handle uintptr) bool {
	return onContext(dpy, opIsDirect, handle, func(*display, *context) failure { return ok })
}

// QueryContext returns an attribute of a context (GLX 1.4, table 3.5).
func QueryContext(dpy, handle uintptr, name int32, out uintptr) int32 {
	status := int32(badContext)
	onContext(dpy, opQueryContext, handle, func(_ *display, c *context) failure {
		status = storeAttribute(winsys.Attributes{
			fbconfigID:   c.config.Attributes[fbconfigID],
			visualID:     c.config.Attributes[visualID],
			renderType:   rgbaType,
			screenNumber: c.config.screen.number,
		}, name, out)
		return ok
	})
	return status
}
