package egl

import "glint/capi"

// The names of strings.
const (
	vendorString     = 0x3053
	versionString    = 0x3054
	extensionsString = 0x3055
	apisString       = 0x308D
)

// What the library says of itself. These are constants so that scripts/generate can give them to C.
const (
	version          = "1.5 Glint"
	clientExtensions = "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query " +
		"EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_wayland EGL_EXT_platform_x11 EGL_EXT_platform_xcb " +
		"EGL_KHR_client_get_all_proc_addresses EGL_KHR_debug EGL_KHR_platform_wayland EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless"
	deviceExtensions = "EGL_MESA_device_software"
)

var clientStrings = map[int32]string{versionString: version, extensionsString: clientExtensions}

var displayStrings = map[int32]string{
	vendorString:  "Glint",
	versionString: version,
	apisString:    "OpenGL OpenGL_ES",
	extensionsString: "EGL_EXT_buffer_age EGL_EXT_create_context_robustness EGL_EXT_swap_buffers_with_damage " +
		"EGL_KHR_config_attribs EGL_KHR_context_flush_control EGL_KHR_create_context EGL_KHR_create_context_no_error " +
		"EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_gl_renderbuffer_image EGL_KHR_gl_texture_2D_image " +
		"EGL_KHR_gl_texture_3D_image EGL_KHR_gl_texture_cubemap_image EGL_KHR_image_base EGL_KHR_no_config_context " +
		"EGL_KHR_surfaceless_context EGL_KHR_swap_buffers_with_damage EGL_KHR_wait_sync",
}

// QueryString describes a display, or for a null one the library (EGL 1.5, 3.3).
func QueryString(t *capi.Thread, handle uintptr, name int32) (text string) {
	if handle == 0 && clientStrings[name] != "" {
		setStatus(t, success)
		return clientStrings[name]
	}
	onDisplay(t, handle, func(*display) status {
		if text = displayStrings[name]; text == "" {
			return badParameter
		}
		return success
	})
	return text
}
