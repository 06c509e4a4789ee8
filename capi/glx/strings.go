package glx

// What the library says of itself. These are constants so that scripts/generate can give them to C.
const (
	vendor  = "Glint"
	version = "1.4"

	versionMajor, versionMinor = 1, 4

	// Some programs look for a name with the space that follows it.
	extensions = "GLX_ARB_context_flush_control " +
		"GLX_ARB_create_context " +
		"GLX_ARB_create_context_profile " +
		"GLX_ARB_create_context_robustness " +
		"GLX_ARB_framebuffer_sRGB " +
		"GLX_ARB_get_proc_address " +
		"GLX_ARB_multisample " +
		"GLX_EXT_create_context_es2_profile " +
		"GLX_EXT_create_context_es_profile " +
		"GLX_EXT_framebuffer_sRGB " +
		"GLX_EXT_swap_control " +
		"GLX_EXT_visual_info " +
		"GLX_EXT_visual_rating " +
		"GLX_MESA_query_renderer " +
		"GLX_MESA_swap_control " +
		"GLX_SGI_swap_control "
)

const (
	vendorString     = 1
	versionString    = 2
	extensionsString = 3
)

// GetClientString describes the library (GLX 1.4, 3.3.2).
func GetClientString(_ uintptr, name int32) string {
	switch name {
	case vendorString:
		return vendor
	case versionString:
		return version
	case extensionsString:
		return extensions
	}
	return ""
}

// QueryServerString describes the server's side, which the library plays as well.
func QueryServerString(dpy uintptr, _, name int32) string { return GetClientString(dpy, name) }

// QueryExtensionsString lists the extensions that can be used.
func QueryExtensionsString(dpy uintptr, _ int32) string {
	return GetClientString(dpy, extensionsString)
}
