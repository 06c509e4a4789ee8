// The tests' window as an OSMesa buffer.
#include "runner.h"

#include <GL/osmesa.h>

static OSMesaContext context;
static uint32_t pixels[WINDOW_SIZE * WINDOW_SIZE];

bool open_window(void) {
	memset(pixels, 0, sizeof pixels);
	context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
	return context && OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WINDOW_SIZE, WINDOW_SIZE);
}

void close_window(void) {
	if (context)
		OSMesaDestroyContext(context);
	context = NULL;
}
