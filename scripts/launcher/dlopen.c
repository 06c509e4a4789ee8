// glint-run preloads this beside the library. A program that opens OpenGL by a full path, or along a
// search path of its own, then gets Glint all the same.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdbool.h>
#include <string.h>

static const char *const libraries[] = {"libGL.so", "libGLX.so", "libOpenGL.so", "libEGL.so", "libOSMesa.so"};

// is_opengl reports whether a path names any version of one of the libraries.
static bool is_opengl(const char *path) {
	const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
	for (size_t i = 0; i < sizeof libraries / sizeof *libraries; i++)
		if (strncmp(name, libraries[i], strlen(libraries[i])) == 0)
			return true;
	return false;
}

// The loader chooses a search path by the return address. So the last call must be a jump, and this
// file is always compiled with optimisation.
void *dlopen(const char *path, int mode) {
	void *(*next)(const char *, int) = (void *(*)(const char *, int))dlsym(RTLD_NEXT, "dlopen");
	return next(path && is_opengl(path) ? "libGL.so.1" : path, mode); // the SONAME of Glint, which is loaded
}
