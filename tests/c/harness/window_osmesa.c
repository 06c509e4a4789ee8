// The tests' window as an OSMesa buffer.
#include "runner.h"

#include <GL/osmesa.h>

static OSMesaContext context;
static uint32_t pixels[WINDOW_SIZE * WINDOW_SIZE];

static bool open_with(OSMesaContext created) {
	memset(pixels, 0, sizeof pixels);
	context = created;
	return context && OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WINDOW_SIZE, WINDOW_SIZE);
}

bool open_window(void) { return open_with(OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL)); }

bool open_core_window(void) {
	const int attributes[] = {OSMESA_DEPTH_BITS, 24, OSMESA_STENCIL_BITS, 8, OSMESA_PROFILE, OSMESA_CORE_PROFILE, 0};
	return open_with(OSMesaCreateContextAttribs(attributes, NULL));
}

void close_window(void) {
	if (context)
		OSMesaDestroyContext(context);
	context = NULL;
	close_es_window();
}
