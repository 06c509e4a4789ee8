// glint-run preloads this beside the library. A program that opens OpenGL by a full path, or along a
// search path of its own, then gets Glint all the same.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>

typedef void *Open(const char *path, int mode);

static const char *const libraries[] = {"libGL.so", "libGLX.so", "libOpenGL.so", "libEGL.so", "libGLESv2.so", "libOSMesa.so"};

// names reports whether a path names any version of a library.
static bool names(const char *path, const char *library) {
	const char *slash = strrchr(path, '/');
	return strncmp(slash ? slash + 1 : path, library, strlen(library)) == 0;
}

// is_angle reports whether a path is one of ANGLE's, which Chromium and Electron bring along, and which draws through
// OpenGL. Its libEGL.so and libGLESv2.so are files. Any others of those names are links to ones with a version.
static bool is_angle(const char *path) {
	const char *slash = strrchr(path, '/');
	struct stat file;
	return slash && (strcmp(slash, "/libEGL.so") == 0 || strcmp(slash, "/libGLESv2.so") == 0) &&
	       lstat(path, &file) == 0 && S_ISREG(file.st_mode);
}

static bool is_opengl(const char *path) {
	for (size_t i = 0; i < sizeof libraries / sizeof *libraries; i++)
		if (names(path, libraries[i]))
			return !is_angle(path);
	return false;
}

// The loader chooses a search path by the return address. So the last call must be a jump, and this
// file is always compiled with optimisation.
void *dlopen(const char *path, int mode) {
	Open *next = (Open *)dlsym(RTLD_NEXT, "dlopen");
	if (path && is_opengl(path))
		path = "libGL.so.1"; // the SONAME of Glint, which is loaded
	return next(path, mode);
}
