// glint-run preloads this beside the library. A program that opens OpenGL by a full path, or along a
// search path of its own, then gets Glint all the same.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>

typedef void *Open(const char *path, int mode);

static const char *const libraries[] = {"libGL.so", "libGLX.so", "libOpenGL.so", "libEGL.so", "libOSMesa.so"};

// names reports whether a path names any version of a library.
static bool names(const char *path, const char *library) {
	const char *slash = strrchr(path, '/');
	return strncmp(slash ? slash + 1 : path, library, strlen(library)) == 0;
}

// is_own_egl reports whether a path is that of ANGLE, which Chromium and Electron bring along, and which draws through
// OpenGL. Its libEGL.so is a file. Any other of that name is a link to one with a version.
static bool is_own_egl(const char *path) {
	const char *slash = strrchr(path, '/');
	struct stat file;
	return slash && strcmp(slash, "/libEGL.so") == 0 && lstat(path, &file) == 0 && S_ISREG(file.st_mode);
}

static bool is_opengl(const char *path) {
	for (size_t i = 0; i < sizeof libraries / sizeof *libraries; i++)
		if (names(path, libraries[i]))
			return !is_own_egl(path);
	return false;
}

// is_system_es reports whether a path leads to libglvnd's OpenGL ES. That works only with libglvnd's EGL, which Glint
// has replaced. Programs such as Ebitengine's use ES if they can open it, and OpenGL if they cannot.
static bool is_system_es(Open *open, const char *path) {
	void *library = names(path, "libGLESv2.so") ? open(path, RTLD_LAZY) : NULL;
	if (!library)
		return false;
	bool dispatches = dlsym(library, "__glDispatchInit") != NULL;
	dlclose(library);
	return dispatches;
}

// The loader chooses a search path by the return address. So the last call must be a jump, and this
// file is always compiled with optimisation.
void *dlopen(const char *path, int mode) {
	Open *next = (Open *)dlsym(RTLD_NEXT, "dlopen");
	if (path && is_opengl(path))
		path = "libGL.so.1"; // the SONAME of Glint, which is loaded
	else if (path && is_system_es(next, path))
		path = "/Glint has no OpenGL ES"; // for dlerror
	return next(path, mode);
}
