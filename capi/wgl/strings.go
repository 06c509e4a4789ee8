//go:build windows

package wgl

import (
	"golang.org/x/sys/windows"

	"glint/core/mem"
)

const extensions = "WGL_ARB_context_flush_control WGL_ARB_create_context WGL_ARB_create_context_profile " +
	"WGL_ARB_create_context_robustness WGL_ARB_extensions_string " +
	"WGL_ARB_framebuffer_sRGB WGL_ARB_multisample WGL_ARB_pixel_format " +
	"WGL_EXT_create_context_es2_profile WGL_EXT_create_context_es_profile " +
	"WGL_EXT_extensions_string WGL_EXT_framebuffer_sRGB WGL_EXT_swap_control"

// GetExtensionsStringARB lists WGL's extensions (ARB_extensions_string).
func GetExtensionsStringARB(dc uintptr) (uintptr, error) {
	if !isDC(dc) {
		return 0, windows.ERROR_DC_NOT_FOUND
	}
	return mem.Intern(extensions), nil
}

// GetExtensionsStringEXT lists WGL's extensions (EXT_extensions_string).
func GetExtensionsStringEXT() string { return extensions }
