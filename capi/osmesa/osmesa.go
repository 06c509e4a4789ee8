// Package osmesa is the OSMesa binding, which draws into memory that the program provides. Each exported
// function is the entry point of that name after "OSMesa". It may import winsys, capi and core.
package osmesa

import (
	"fmt"
	"image"

	"glint/capi"
	"glint/capi/winsys"
	"glint/core/enum"
	"glint/core/gl"
	"glint/core/pixel"
	"glint/core/surface"
)

// The constants of osmesa.h, other than the formats.
const (
	rowLength     = 0x10
	yUp           = 0x11
	width         = 0x20
	height        = 0x21
	colorFormat   = 0x22
	colorType     = 0x23
	maxWidth      = 0x24
	maxHeight     = 0x25
	depthBits     = 0x30
	stencilBits   = 0x31
	accumBits     = 0x32
	profile       = 0x33
	coreProfile   = 0x34
	compatProfile = 0x35
	majorVersion  = 0x36
	minorVersion  = 0x37
)

// A context has one single-buffered surface, whose colour buffer the program may exchange.
type context struct {
	winsys.Context
	config  surface.Config
	format  int32
	typ     gl.Enum
	buffer  buffer
	surface *surface.Surface
	depths  pixel.Image // what GetDepthBuffer last returned
}

var contexts winsys.Handles[context]

func current(t *capi.Thread) *context { return winsys.Current[*context](t) }

// CreateContext creates a context with a depth and a stencil buffer.
func CreateContext(format int32, share uintptr) uintptr {
	return CreateContextExt(format, surface.UsualDepthBits, surface.StencilBits, 0, share)
}

// CreateContextExt creates a context with those buffers whose sizes are above 0.
func CreateContextExt(format, depth, stencil, accum int32, share uintptr) uintptr {
	return create(winsys.Attributes{colorFormat: format, depthBits: depth, stencilBits: stencil, accumBits: accum}, share)
}

// CreateContextAttribs creates a context as a list of attributes describes it.
func CreateContextAttribs(list, share uintptr) uintptr {
	return create(winsys.ReadAttributes[int32](list, 0), share)
}

// complete adds the defaults to the attributes of a context, and reports whether Glint has what they ask for.
func complete(asked winsys.Attributes) (winsys.Attributes, bool) {
	defaults := winsys.Attributes{
		colorFormat: enum.RGBA, depthBits: 0, stencilBits: 0, accumBits: 0,
		profile: compatProfile, majorVersion: 1, minorVersion: 0,
	}
	switch a, known := asked.Over(defaults); {
	case !known:
		winsys.RefuseUnknown(a, defaults)
	case orders[a[colorFormat]] == "":
		winsys.RefusedContext.Report(fmt.Sprintf("the OSMesa format %#x", uint32(a[colorFormat])), "RGBA, BGRA, ARGB, RGB, BGR and RGB_565")
	case a[profile] != compatProfile && a[profile] != coreProfile:
		winsys.RefuseContext("the profile %#x", uint32(a[profile]))
	case min(a[depthBits], a[stencilBits], a[accumBits]) < 0:
		winsys.RefuseContext("a negative number of bits")
	default:
		return a, true
	}
	return nil, false
}

// depthFor returns the size of a context's depth buffer. As in Mesa, a stencil buffer brings at least 24 bits, so
// that GetDepthBuffer has room for both.
func depthFor(a winsys.Attributes) int {
	switch asked := a[depthBits]; {
	case asked == 0, asked == 16 && a[stencilBits] == 0:
		return int(asked)
	case asked > surface.UsualDepthBits:
		return 32
	}
	return surface.UsualDepthBits
}

// requestOf returns the kind of context that attributes ask for. Unlike the other window systems, OSMesa
// heeds the profile whatever the version.
func requestOf(a winsys.Attributes) winsys.Request {
	r := winsys.Request{Major: a[majorVersion], Minor: a[minorVersion], Core: a[profile] == coreProfile}
	if r.Core && r.Exists() && !r.HasProfiles() {
		r.Major, r.Minor = 3, 2
	}
	return r
}

func create(asked winsys.Attributes, share uintptr) uintptr {
	a, offered := complete(asked)
	if !offered {
		return 0
	}
	var shared *gl.Context
	if other := contexts.Find(share); other != nil {
		shared = other.GL
	} else if share != 0 {
		return 0
	}
	c := &context{format: a[colorFormat], config: surface.Config{Depth: depthFor(a), Stencil: a[stencilBits] > 0, Accum: a[accumBits] > 0}}
	c.Roaming = true
	if c.Init(shared, requestOf(a)) != nil {
		return 0
	}
	c.Handle = contexts.Add(c)
	return c.Handle
}

// DestroyContext destroys a context. It does not touch the buffer, which the program may have freed.
func DestroyContext(t *capi.Thread, handle uintptr) {
	c := contexts.Remove(handle)
	if c == nil {
		return
	}
	c.buffer.detach()
	if c == current(t) {
		c.GL.DiscardDrawing()
		winsys.Release(t)
	}
	c.Destroy()
	c.depths.Release()
	if c.surface != nil {
		c.surface.Release()
	}
}

// MakeCurrent makes a context current on a buffer. A null context and buffer release the current one.
// A context that it releases is flushed. One that gets another buffer leaves the old one alone, as the program may
// have freed it.
func MakeCurrent(t *capi.Thread, handle, addr uintptr, typ gl.Enum, width, height int32) bool {
	if handle == 0 && addr == 0 {
		winsys.Release(t)
		return true
	}
	c := contexts.Find(handle)
	if c == nil || addr == 0 || min(width, height) < 1 || max(width, height) > surface.MaxSize {
		return false
	}
	layout, ok := layoutOf(c.format, typ)
	if !ok {
		return false
	}
	size := image.Pt(int(width), int(height))
	if c.surface != nil && size == c.buffer.size && typ == c.typ {
		c.buffer.addr = addr
		c.rebind()
		return c == current(t) || winsys.MakeCurrent(t, c, c.surface, c.surface) == nil
	}
	c.buffer.detach()
	c.GL.SetSurfaces(nil, nil)
	if c.surface != nil {
		c.surface.Release()
	}
	c.typ, c.config.Color = typ, layout
	c.buffer.addr, c.buffer.size = addr, size
	c.surface = surface.New(c.config, &c.buffer)
	if c.depths.Bounds().Size() == size {
		_ = c.surface.KeepDepthCopy(c.depths) // Drawing reports any lack of memory.
	}
	return winsys.MakeCurrent(t, c, c.surface, c.surface) == nil
}

// rebind follows a change to where the buffer's rows are.
func (c *context) rebind() {
	if c.buffer.shadow != nil {
		c.GL.RebindShadow(c.buffer.shadow, c.buffer.image(c.config.Color))
	}
}

// ThreadExited releases the context without writing to its buffer, since no call has asked for the picture.
func (c *context) ThreadExited() {
	if c.buffer.shadow != nil {
		c.buffer.shadow.Withhold()
	}
	c.Context.ThreadExited()
}

// GetCurrentContext returns the thread's context.
func GetCurrentContext(t *capi.Thread) uintptr { return winsys.CurrentHandle[*context](t) }

// PixelStore sets the length or the order of the buffer's rows.
func PixelStore(t *capi.Thread, name, value int32) {
	c := current(t)
	if c == nil || name != yUp && (name != rowLength || value < 0) {
		return
	}
	if name == yUp {
		c.buffer.topDown = value == 0
	} else {
		c.buffer.rowLength = int(value)
	}
	c.rebind()
}

// ColorClamp sets whether fragment colours are clamped even in a buffer of floats.
func ColorClamp(t *capi.Thread, enable uint8) {
	c := current(t)
	if c == nil {
		return
	}
	clamp := gl.Enum(enum.TRUE)
	if enable == 0 {
		clamp = enum.FIXED_ONLY
	}
	c.GL.FinishDrawing()
	_ = c.GL.ClampColor(enum.CLAMP_FRAGMENT_COLOR, clamp) // Both values are valid.
}

// Postprocess would enable a filter by its name. Glint has none, and unknown names are ignored.
func Postprocess(_, _ uintptr, _ bool) {}
