package egl

import (
	"errors"

	"glint/capi"
	"glint/core/enum"
	"glint/core/gl"
)

// checkTextureAttributes checks what a new pbuffer is to be bound as (EGL 1.5, 3.5.2).
func (s *drawable) checkTextureAttributes() status {
	format, target, config := s.attributes[textureFormat], s.attributes[textureTarget], s.config.Attributes
	switch {
	case format != noTexture && format != textureRGB && format != textureRGBA, target != noTexture && target != texture2D:
		return badAttribute
	case (format == noTexture) != (target == noTexture):
		return badMatch
	case format == textureRGB && config[bindToTextureRGB] == 0, format == textureRGBA && config[bindToTextureRGBA] == 0:
		return badAttribute
	}
	return success
}

// internalFormat returns the format of the texture that a pbuffer is bound to.
func (s *drawable) internalFormat() gl.Enum {
	switch alpha, srgb := s.attributes[textureFormat] == textureRGBA, s.attributes[glColorspace] == colorspaceSRGB; {
	case alpha && srgb:
		return enum.SRGB8_ALPHA8
	case srgb:
		return enum.SRGB8
	case alpha:
		return enum.RGBA8
	}
	return enum.RGB8
}

// onBindable runs a call on a pbuffer that can be bound to a texture.
func onBindable(t *capi.Thread, dpy, handle uintptr, buffer int32, f func(s *drawable) status) bool {
	return onSurface(t, dpy, handle, func(s *drawable) status {
		switch {
		case buffer != backBuffer:
			return badParameter
		case s.typ != pbufferBit:
			return badSurface
		case s.attributes[textureFormat] == noTexture:
			return badMatch
		}
		return f(s)
	})
}

// BindTexImage gives the current context's 2D texture the colours of a pbuffer (EGL 1.5, 3.6.1).
func BindTexImage(t *capi.Thread, dpy, handle uintptr, buffer int32) bool {
	c := current(t)
	if c != nil {
		c.GL.FlushSurfaces() // before the lock, so that other threads do not wait for the drawing
	}
	return onBindable(t, dpy, handle, buffer, func(s *drawable) status {
		switch {
		case s.texture.IsBound():
			return badAccess
		case c == nil:
			return success
		}
		var err error
		switch s.texture, err = c.GL.BindPbuffer(s.Surface, s.internalFormat(), s.attributes[mipmapTexture] != 0); {
		case errors.Is(err, gl.ErrBadImageSource):
			return badMatch
		case err != nil:
			return badAlloc
		}
		return success
	})
}

// ReleaseTexImage undoes BindTexImage (EGL 1.5, 3.6.2).
func ReleaseTexImage(t *capi.Thread, dpy, handle uintptr, buffer int32) bool {
	c := current(t)
	if c != nil {
		c.GL.Flush() // The draws that sample the texture come first.
	}
	return onBindable(t, dpy, handle, buffer, func(s *drawable) status {
		if c != nil {
			c.GL.ReleasePbuffer(s.texture)
		}
		s.texture = gl.PbufferTexture{}
		return success
	})
}

// CreatePbufferFromClientBuffer accepts no type of buffer, as only OpenVG has one (EGL 1.5, 3.5.3).
func CreatePbufferFromClientBuffer(t *capi.Thread, dpy uintptr) bool {
	return onDisplay(t, dpy, func(*display) status { return badParameter })
}
