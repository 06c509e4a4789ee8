package glx

import (
	"errors"

	"glint/capi"
	"glint/capi/winsys"
	"glint/capi/x11"
	"glint/core/gl"
)

// A context is a GLXContext.
type context struct {
	winsys.Context
	config *config

	// What the context is current on. Only the thread that has it looks at these.
	display    *display
	draw, read *drawable // nil without a default framebuffer
}

var contexts winsys.Handles[context]

// CreateContext creates a context for a visual (GLX 1.4, 3.5).
func CreateContext(t *capi.Thread, dpy, info, share uintptr, _ bool) uintptr {
	c := query(dpy, func(d *display) *config { return d.visualConfig(info) })
	return createContext(t, dpy, opCreateContext, c, x11.BadValue, share, nil)
}

// CreateNewContext creates a context for a config (GLX 1.4, 3.3.7).
func CreateNewContext(t *capi.Thread, dpy, config uintptr, typ int32, share uintptr, _ bool) uintptr {
	return createContext(t, dpy, opCreateNewContext, configs.Find(config), errBadFBConfig, share, winsys.Attributes{renderType: typ})
}

// CreateContextAttribsARB creates a context of a given version (ARB_create_context).
func CreateContextAttribsARB(t *capi.Thread, dpy, config, share uintptr, _ bool, list uintptr) uintptr {
	return createContext(t, dpy, opCreateContextAttribs, configs.Find(config), errBadFBConfig, share, winsys.ReadAttributes[int32](list, 0))
}

func createContext(t *capi.Thread, dpy uintptr, opcode uint8, config *config, noConfig errorCode, share uintptr, asked winsys.Attributes) uintptr {
	c := &context{config: config}
	request(t, dpy, opcode, func(*display) failure {
		other := contexts.Find(share)
		switch {
		case config == nil:
			return failure{code: noConfig}
		case share == 0:
			return c.init(nil, asked)
		case other == nil:
			return failure{code: errBadContext}
		case other.config.screen.number != config.screen.number:
			return failure{code: x11.BadMatch}
		}
		return c.init(other.GL, asked)
	})
	return c.Handle
}

var creationErrors = map[error]errorCode{
	winsys.ErrBadAttribute:  x11.BadValue,
	winsys.ErrNoSuchVersion: x11.BadMatch,
	winsys.ErrCannotShare:   x11.BadMatch,
	winsys.ErrUnsupported:   errBadFBConfig,
}

func (c *context) init(share *gl.Context, asked winsys.Attributes) failure {
	delete(asked, screenNumber) // The config says which it is.
	if typ := asked.Take(renderType, rgbaType); typ == colorIndexType {
		winsys.RefuseContext("colour-index rendering")
		return failure{code: x11.BadMatch}
	} else if typ != rgbaType {
		winsys.RefuseContext("the render type %#x", uint32(typ))
		return failure{x11.BadValue, x11.ID(typ)}
	}
	switch err := c.InitARB(share, asked); {
	case errors.Is(err, winsys.ErrBadProfile):
		return failure{errBadProfile, x11.ID(asked[winsys.ProfileMask])}
	case err != nil:
		return failure{code: creationErrors[err]}
	}
	c.Handle = contexts.Add(c)
	return ok
}

// findContext returns nil for an invalid handle. A destroyed context stays valid for the thread that has it.
func findContext(t *capi.Thread, handle uintptr) *context {
	if c := current(t); c != nil && c.Handle == handle {
		return c
	}
	return contexts.Find(handle)
}

// onContext runs a request on a valid context.
func onContext(t *capi.Thread, dpy uintptr, opcode uint8, handle uintptr, f func(d *display, c *context) failure) bool {
	return request(t, dpy, opcode, func(d *display) failure {
		c := findContext(t, handle)
		if c == nil {
			return failure{code: errBadContext}
		}
		return f(d, c)
	})
}

// DestroyContext destroys a context, which lasts while it is current (GLX 1.4, 3.3.7).
func DestroyContext(t *capi.Thread, dpy, handle uintptr) {
	if handle == 0 { // Programs pass null while cleaning up, and other libraries let them.
		return
	}
	onContext(t, dpy, opDestroyContext, handle, func(d *display, c *context) failure {
		contexts.Remove(handle)
		c.Destroy()
		d.forgetDestroyedWindows()
		return ok
	})
}

// IsDirect reports that a context does not render through the server (GLX 1.4, 3.3.7).
func IsDirect(t *capi.Thread, dpy, handle uintptr) bool {
	return onContext(t, dpy, opIsDirect, handle, func(*display, *context) failure { return ok })
}

// QueryContext returns an attribute of a context (GLX 1.4, table 3.5).
func QueryContext(t *capi.Thread, dpy, handle uintptr, name int32, out uintptr) int32 {
	status := int32(badContext)
	onContext(t, dpy, opQueryContext, handle, func(_ *display, c *context) failure {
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

// CopyContext copies the groups of state that glPushAttrib would save (GLX 1.4, 3.3.7).
func CopyContext(t *capi.Thread, dpy, from, to uintptr, mask uint32) {
	if c := current(t); c != nil && c.Handle == from {
		c.GL.FlushSurfaces()
	}
	onContext(t, dpy, opCopyContext, from, func(_ *display, source *context) failure {
		dest := contexts.Find(to)
		switch {
		case dest == nil:
			return failure{code: errBadContext}
		case dest.config.screen.number != source.config.screen.number:
			return failure{code: x11.BadMatch}
		case winsys.CopyState(source, dest, mask) != nil:
			return failure{code: x11.BadAccess}
		}
		return ok
	})
}
