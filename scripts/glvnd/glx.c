// libGLX_glint.so.0, which __GLX_VENDOR_LIBRARY_NAME=glint selects.
#include "vendor.h"

enum { ABI_MAJOR_VERSION = 1 };

// These are the starts of __GLXapiExports and __GLXapiImports, in libglxabi.h.
typedef struct {
	Vendor *(*vendor_of_screen)(uintptr_t display, int screen);
	Vendor *(*current_vendor)(void);
	Function *(*fetch_dispatch_entry)(Vendor *vendor, int index);
	void *unused[9];
	Vendor *(*vendor_of_drawable)(uintptr_t display, uintptr_t drawable);
} Exports;

typedef struct {
	int (*is_screen_supported)(void *display, int screen);
	void *(*get_proc_address)(const char *name);
	void *(*get_dispatch_address)(const char *name);
	void (*set_dispatch_index)(const char *name, int index);
} Imports;

static const Exports *glvnd;

// libGLX dispatches glXCreateContextAttribsARB itself.
#define STUBS(STUB)                                                    \
	STUB(glXGetSwapIntervalMESA, glvnd->current_vendor())              \
	STUB(glXQueryCurrentRendererIntegerMESA, glvnd->current_vendor())  \
	STUB(glXQueryCurrentRendererStringMESA, glvnd->current_vendor())   \
	STUB(glXQueryRendererIntegerMESA, glvnd->vendor_of_screen(a, b))   \
	STUB(glXQueryRendererStringMESA, glvnd->vendor_of_screen(a, b))    \
	STUB(glXSwapIntervalEXT, glvnd->vendor_of_drawable(a, b))          \
	STUB(glXSwapIntervalMESA, glvnd->current_vendor())                 \
	STUB(glXSwapIntervalSGI, glvnd->current_vendor())
DEFINE_STUBS(STUBS)

static uintptr_t dispatch(Vendor *vendor, int index, ARGUMENTS) {
	Function *function = vendor ? glvnd->fetch_dispatch_entry(vendor, index) : NULL;
	return function ? function(a, b, c, d, e) : 0;
}

static int is_screen_supported(__attribute__((unused)) void *display, __attribute__((unused)) int screen) { return true; }

int __glx_Main(uint32_t version, const Exports *exports, __attribute__((unused)) Vendor *vendor, Imports *imports) {
	if (version >> 16 != ABI_MAJOR_VERSION || !load_glint())
		return false;
	glvnd = exports;
	*imports = (Imports){is_screen_supported, get_proc_address, get_dispatch_address, set_dispatch_index};
	return true;
}
