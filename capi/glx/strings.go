package glx

import "strings"

var extensions = []string{
	"GLX_ARB_create_context",
	"GLX_ARB_create_context_profile",
	"GLX_ARB_framebuffer_sRGB",
	"GLX_ARB_get_proc_address",
	"GLX_ARB_multisample",
	"GLX_EXT_framebuffer_sRGB",
	"GLX_EXT_swap_control",
	"GLX_EXT_visual_info",
	"GLX_EXT_visual_rating",
	"GLX_MESA_swap_control",
	"GLX_SGI_swap_control",
}

const (
	vendorString     = 1
	versionString    = 2
	extensionsString = 3
)

// GetClientString describes the library (GLX 1.4, 3.3.2).
func GetClientString(_ uintptr, name int32) string {
	switch name {
	case vendorString:
		return "Glint"
	case versionString:
		return "1.4"
	case extensionsString:
		// Some programs look for a name with the space that follows it.
		return strings.Join(extensions, " ") + " "
	}
	return ""
}

// QueryServerString describes the server's side, which the library plays as well.
func QueryServerString(dpy uintptr, _, name int32) string { return GetClientString(dpy, name) }

// QueryExtensionsString lists the extensions that can be used.
func QueryExtensionsString(dpy uintptr, _ int32) string {
	return GetClientString(dpy, extensionsString)
}
