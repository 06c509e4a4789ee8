// libEGL_glint.so.0, which __EGL_VENDOR_LIBRARY_FILENAMES selects through egl_vendor.json.
#include "vendor.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

enum { ABI_MAJOR_VERSION = 0, PLATFORM_EXTENSIONS_STRING = 0 };

// These are the starts of __EGLapiExports and __EGLapiImports, in libeglabi.h.
typedef struct {
	void (*thread_init)(void);
	void *unused[5];
	Function *(*fetch_dispatch_entry)(Vendor *vendor, int index);
	void (*set_error)(EGLint error);
	EGLBoolean (*set_last_vendor)(Vendor *vendor);
	Vendor *(*vendor_of_display)(uintptr_t display);
	Vendor *(*vendor_of_device)(uintptr_t device);
} Exports;

typedef struct {
	PFNEGLGETPLATFORMDISPLAYPROC get_platform_display;
	EGLBoolean (*supports_api)(EGLenum api);
	const char *(*get_vendor_string)(int name);
	void *(*get_proc_address)(const char *name);
	void *(*get_dispatch_address)(const char *name);
	void (*set_dispatch_index)(const char *name, int index);
} Imports;

#define GLINT(name) ((__typeof__(name) *)get_proc_address(#name))

static const Exports *glvnd;

// owner returns the vendor of a handle, and sets the error if there is none.
static Vendor *owner(Vendor *(*find)(uintptr_t), uintptr_t handle, EGLint error) {
	glvnd->thread_init();
	Vendor *vendor = find(handle);
	if (!vendor)
		glvnd->set_error(error);
	return vendor;
}

#define OF_DISPLAY owner(glvnd->vendor_of_display, a, EGL_BAD_DISPLAY)
#define OF_DEVICE owner(glvnd->vendor_of_device, a, EGL_BAD_DEVICE_EXT)

// libEGL has the functions that take no display or device, and those that return one.
#define STUBS(STUB)                                     \
	STUB(eglClientWaitSyncKHR, OF_DISPLAY)              \
	STUB(eglCreateImageKHR, OF_DISPLAY)                 \
	STUB(eglCreatePlatformPixmapSurfaceEXT, OF_DISPLAY) \
	STUB(eglCreatePlatformWindowSurfaceEXT, OF_DISPLAY) \
	STUB(eglCreateSyncKHR, OF_DISPLAY)                  \
	STUB(eglDestroyImageKHR, OF_DISPLAY)                \
	STUB(eglDestroySyncKHR, OF_DISPLAY)                 \
	STUB(eglGetSyncAttribKHR, OF_DISPLAY)               \
	STUB(eglQueryDeviceAttribEXT, OF_DEVICE)            \
	STUB(eglQueryDeviceStringEXT, OF_DEVICE)            \
	STUB(eglSwapBuffersWithDamageEXT, OF_DISPLAY)       \
	STUB(eglSwapBuffersWithDamageKHR, OF_DISPLAY)       \
	STUB(eglWaitSyncKHR, OF_DISPLAY)
DEFINE_STUBS(STUBS)

static uintptr_t dispatch(Vendor *vendor, int index, ARGUMENTS) {
	if (!vendor)
		return 0;
	Function *function = glvnd->fetch_dispatch_entry(vendor, index);
	if (!function) {
		glvnd->set_error(EGL_BAD_DISPLAY);
		return 0;
	}
	return glvnd->set_last_vendor(vendor) ? function(a, b, c, d, e) : 0;
}

// libEGL passes no platform for the default display.
static EGLDisplay get_platform_display(EGLenum platform, void *native, const EGLAttrib *list) {
	return platform == EGL_NONE ? GLINT(eglGetDisplay)(native) : GLINT(eglGetPlatformDisplay)(platform, native, list);
}

static EGLBoolean supports_api(EGLenum api) { return api == EGL_OPENGL_API || api == EGL_OPENGL_ES_API; }

// libEGL implements the client extensions of Glint's that are not platforms, so the whole list will do.
static const char *get_vendor_string(int name) {
	return name == PLATFORM_EXTENSIONS_STRING ? GLINT(eglQueryString)(EGL_NO_DISPLAY, EGL_EXTENSIONS) : NULL;
}

EGLBoolean __egl_Main(uint32_t version, const Exports *exports, __attribute__((unused)) Vendor *vendor, Imports *imports) {
	if (version >> 16 != ABI_MAJOR_VERSION || !load_glint())
		return EGL_FALSE;
	glvnd = exports;
	*imports = (Imports){get_platform_display, supports_api, get_vendor_string, get_proc_address, get_dispatch_address, set_dispatch_index};
	return EGL_TRUE;
}
