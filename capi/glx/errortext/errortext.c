#include <stdint.h>
#include <stdio.h>

// Codes is Xlib's XExtCodes.
typedef struct {
	int extension, major_opcode, first_event, first_error;
} Codes;

// The errors, in the order of their numbers.
static const char *const names[] = {
	"GLXBadContext",
	"GLXBadContextState",
	"GLXBadDrawable",
	"GLXBadPixmap",
	"GLXBadContextTag",
	"GLXBadCurrentWindow",
	"GLXBadRenderRequest",
	"GLXBadLargeRequest",
	"GLXUnsupportedPrivateRequest",
	"GLXBadFBConfig",
	"GLXBadPbuffer",
	"GLXBadCurrentDrawable",
	"GLXBadWindow",
	"GLXBadProfileARB",
};

static char *error_text(void *display, int code, const Codes *codes, char *text, int size) {
	unsigned index = code - codes->first_error;
	if (index >= sizeof names / sizeof *names || size <= 0)
		return NULL;
	snprintf(text, size, "%s", names[index]);
	return text;
}

uintptr_t glint_error_text_address(void) { return (uintptr_t)error_text; }
