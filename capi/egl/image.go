package egl

import (
	"errors"
	"slices"

	"glint/capi"
	"glint/capi/winsys"
	"glint/core/enum"
	"glint/core/gl"
	"glint/core/texture"
)

// The sources of images, and the attributes.
const (
	glTexture2D, glTexture3D, glFirstCubeFace, glRenderbuffer = 0x30B1, 0x30B2, 0x30B3, 0x30B9

	glTextureLevel, glTextureZOffset, imagePreserved = 0x30BC, 0x30BD, 0x30D2
)

// A sharedImage is an EGLImage.
type sharedImage struct {
	texture.Level
	label uintptr
}

func init() { gl.FindEGLImage = findImage }

// findImage looks on every display, since GL's commands name none.
func findImage(handle uintptr) texture.Level {
	mu.Lock()
	defer mu.Unlock()
	for _, d := range displaysByKey {
		if m := d.images.Find(handle); m != nil {
			return texture.NewSibling(m.Format, m.Texels)
		}
	}
	return texture.Level{}
}

// CreateImage creates an image that shares the pixels of a texture or a renderbuffer (EGL 1.5, 3.9).
func CreateImage(t *capi.Thread, dpy, owner uintptr, target int32, name uint32, list uintptr) uintptr {
	return createImage(t, dpy, owner, target, name, winsys.ReadAttributes[int](list, none))
}

// CreateImageKHR is CreateImage with 32-bit attributes (KHR_image_base).
func CreateImageKHR(t *capi.Thread, dpy, owner uintptr, target int32, name uint32, list uintptr) uintptr {
	return createImage(t, dpy, owner, target, name, winsys.ReadAttributes[int32](list, none))
}

func createImage(t *capi.Thread, dpy, owner uintptr, target int32, name uint32, asked winsys.Attributes) (handle uintptr) {
	if c := current(t); c != nil && c.Handle == owner {
		c.GL.Flush() // so that the siblings in other contexts have what was drawn so far
	}
	onDisplay(t, dpy, func(d *display) status {
		c := d.contexts.Find(owner)
		a, known := asked.Over(winsys.Attributes{glTextureLevel: 0, glTextureZOffset: 0, imagePreserved: 0})
		switch {
		case c == nil && owner != 0:
			return badContext
		case target < glTexture2D || target > glRenderbuffer || !known:
			return badParameter
		case c == nil:
			return badContext
		}
		level, err := c.imageOf(target, name, a)
		switch {
		case errors.Is(err, gl.ErrBadImageLevel):
			return badMatch
		case err != nil:
			return badParameter
		case slices.ContainsFunc(d.images.All(), func(m *sharedImage) bool { return m.Texels.Addr == level.Texels.Addr }):
			level.Release()
			return badAccess
		}
		handle = d.images.Add(&sharedImage{Level: level})
		return success
	})
	return handle
}

func (c *context) imageOf(target int32, name uint32, a winsys.Attributes) (texture.Level, error) {
	level := int(a[glTextureLevel])
	switch target {
	case glRenderbuffer:
		return c.GL.RenderbufferAsEGLImage(name)
	case glTexture2D:
		return c.GL.TextureAsEGLImage(enum.TEXTURE_2D, name, level, 0)
	case glTexture3D:
		return c.GL.TextureAsEGLImage(enum.TEXTURE_3D, name, level, int(a[glTextureZOffset]))
	}
	return c.GL.TextureAsEGLImage(enum.TEXTURE_CUBE_MAP_POSITIVE_X+gl.Enum(target-glFirstCubeFace), name, level, 0)
}

// DestroyImage destroys an image. Its siblings go on sharing the pixels (EGL 1.5, 3.9.2).
func DestroyImage(t *capi.Thread, dpy, handle uintptr) bool {
	return onDisplay(t, dpy, func(d *display) status {
		m := d.images.Remove(handle)
		if m == nil {
			return badParameter
		}
		m.Release()
		return success
	})
}

// DestroyImageKHR is DestroyImage (KHR_image_base).
func DestroyImageKHR(t *capi.Thread, dpy, handle uintptr) bool { return DestroyImage(t, dpy, handle) }
