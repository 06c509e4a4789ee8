package egl

import "glint/capi"

// These calls share images with OpenGL ES and OpenVG. Without those APIs no argument is valid for them,
// so each sets the error that EGL specifies for that.

func refuse(t *capi.Thread, dpy uintptr) bool {
	return onDisplay(t, dpy, func(*display) status { return badParameter })
}

// CreateImage accepts no target (EGL 1.5, 3.9).
func CreateImage(t *capi.Thread, dpy uintptr) bool { return refuse(t, dpy) }

// DestroyImage finds no image (EGL 1.5, 3.9.2).
func DestroyImage(t *capi.Thread, dpy uintptr) bool { return refuse(t, dpy) }

// CreatePbufferFromClientBuffer accepts no type of buffer (EGL 1.5, 3.5.3).
func CreatePbufferFromClientBuffer(t *capi.Thread, dpy uintptr) bool { return refuse(t, dpy) }

// BindTexImage finds no surface that supports textures (EGL 1.5, 3.6.1).
func BindTexImage(t *capi.Thread, dpy, handle uintptr) bool {
	return onSurface(t, dpy, handle, func(*drawable) status { return badSurface })
}

// ReleaseTexImage finds no surface that supports textures (EGL 1.5, 3.6.2).
func ReleaseTexImage(t *capi.Thread, dpy, handle uintptr) bool { return BindTexImage(t, dpy, handle) }
