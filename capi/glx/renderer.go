package glx

import (
	"fmt"
	"syscall"

	"glint/capi"
	"glint/capi/winsys"
	"glint/core/api"
	"glint/core/gl"
)

// The attributes of a renderer (MESA_query_renderer).
const (
	rendererVendor = 0x8183 + iota
	rendererDevice
	rendererVersion
	rendererAccelerated
	rendererMemory
	rendererUnifiedMemory
	rendererPreferredProfile
	rendererCoreVersion
	rendererCompatibilityVersion
	rendererES1Version
	rendererES2Version
)

// release is Glint's version. The Makefile sets it.
var release string

func rendererValues(name int32) []int32 {
	const noPCIDevice, compatibilityBit = -1, 2
	highest := gl.DefaultProfile().Version
	switch name {
	case rendererVendor, rendererDevice:
		return []int32{noPCIDevice}
	case rendererVersion:
		v := make([]int32, 3)
		_, _ = fmt.Sscanf(release, "%d.%d.%d", &v[0], &v[1], &v[2]) // A build that has no version gives zeros.
		return v
	case rendererAccelerated:
		return []int32{0}
	case rendererMemory:
		var info syscall.Sysinfo_t
		_ = syscall.Sysinfo(&info) // It fails only for a bad address.
		return []int32{int32(uint64(info.Totalram) * uint64(info.Unit) >> 20)}
	case rendererUnifiedMemory:
		return []int32{1}
	case rendererPreferredProfile:
		return []int32{compatibilityBit}
	case rendererCoreVersion:
		if highest < api.FirstWithProfiles {
			return []int32{0, 0}
		}
		fallthrough
	case rendererCompatibilityVersion:
		return []int32{int32(highest / 10), int32(highest % 10)}
	case rendererES2Version:
		return []int32{int32(winsys.HighestES() / 10), 0}
	case rendererES1Version:
		return []int32{0, 0}
	}
	return nil
}

func storeRendererValues(name int32, out uintptr) bool {
	values := rendererValues(name)
	for i := 0; i < len(values) && out != 0; i++ {
		winsys.Store(out+uintptr(4*i), values[i])
	}
	return values != nil
}

func rendererString(name int32) string {
	switch name {
	case rendererVendor:
		return vendor
	case rendererDevice:
		return gl.Renderer()
	}
	return ""
}

// hasRenderer reports whether the numbers name a renderer. Each screen has one.
func hasRenderer(dpy uintptr, screen, renderer int32) bool {
	return renderer == 0 && query(dpy, func(d *display) bool { return d.screen(screen) != nil })
}

// QueryRendererIntegerMESA returns the numbers of one attribute of a screen's renderer.
func QueryRendererIntegerMESA(dpy uintptr, screen, renderer, name int32, out uintptr) bool {
	return hasRenderer(dpy, screen, renderer) && storeRendererValues(name, out)
}

// QueryCurrentRendererIntegerMESA is QueryRendererIntegerMESA for the thread's context.
func QueryCurrentRendererIntegerMESA(t *capi.Thread, name int32, out uintptr) bool {
	return current(t) != nil && storeRendererValues(name, out)
}

// QueryRendererStringMESA names a screen's renderer, or its vendor.
func QueryRendererStringMESA(dpy uintptr, screen, renderer, name int32) string {
	if !hasRenderer(dpy, screen, renderer) {
		return ""
	}
	return rendererString(name)
}

// QueryCurrentRendererStringMESA is QueryRendererStringMESA for the thread's context.
func QueryCurrentRendererStringMESA(t *capi.Thread, name int32) string {
	return of(current(t), func(*context) string { return rendererString(name) })
}
