// A program that is linked with `-z now` fails to load if a name that it mentions is missing, even if it
// never calls it. So every name has a weak definition here, which one in capi/entry overrides.

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef void (*Function)(void);

uintptr_t glint_unsupported(const char *name);

#define COMMAND(name) __attribute__((weak)) uintptr_t name(void) { return glint_unsupported(#name); }
#define BINDING(name) __attribute__((weak)) uintptr_t name(void) { return 0; }
#define LOOKUP(name) Function name(const char *) __attribute__((alias("look_up")));
#include "names_gen.h"
#undef COMMAND
#undef BINDING
#undef LOOKUP

typedef struct {
	const char *name;
	Function function;
} Export;

static const Export exports[] = {
#define COMMAND(name) {#name, (Function)name},
#define BINDING COMMAND
#define LOOKUP COMMAND
#include "names_gen.h"
};

static int compare(const void *name, const void *export) { return strcmp(name, ((const Export *)export)->name); }

// look_up is glXGetProcAddress and its kin. It needs no context, and does not start the runtime.
// Clang does not count an alias as a use.
__attribute__((used)) static Function look_up(const char *name) {
	const Export *found = name ? bsearch(name, exports, sizeof exports / sizeof *exports, sizeof *exports, compare) : NULL;
	return found ? found->function : NULL;
}
