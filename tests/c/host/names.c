// Whichever names a program opens the library by, it gets one runtime and one current context.
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

static const char *const names[] = {
	"libOSMesa.so.8", "libOSMesa.so.6", "libOSMesa.so", "libGL.so.1", "libGL.so",
	"libGLX.so.0", "libGLX.so", "libOpenGL.so.0", "libOpenGL.so", "libEGL.so.1", "libEGL.so",
	"libGLESv2.so.2", "libGLESv2.so",
};

static void require(int holds, const char *name, const char *what) {
	if (!holds) {
		printf("%s: expected %s\n", name, what);
		exit(1);
	}
}

static void *open_library(const char *name) {
	char path[4096];
	snprintf(path, sizeof path, "%s/%s", GLINT_LIB_DIR, name);
	void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
	require(library != NULL, name, "it to load");
	return library;
}

#define FUNCTION(library, name) ((__typeof__(name) *)dlsym(library, #name))

int main(void) {
	static GLuint pixel;
	void *first = open_library(names[0]);
	OSMesaContext context = FUNCTION(first, OSMesaCreateContext)(OSMESA_RGBA, NULL);
	require(FUNCTION(first, OSMesaMakeCurrent)(context, &pixel, GL_UNSIGNED_BYTE, 1, 1), names[0], "a context");
	dlclose(first);

	for (GLint i = 0; i < (GLint)(sizeof names / sizeof *names); i++) {
		void *library = open_library(names[i]);
		GLint base = -1;
		FUNCTION(library, glGetIntegerv)(GL_LIST_BASE, &base);
		require(base == i, names[i], "the state that was set through the name before");
		FUNCTION(library, glListBase)(i + 1);

		__typeof__(OSMesaGetProcAddress) *look_up = dlsym(library, "glXGetProcAddressARB");
		require(look_up("glListBase") == dlsym(library, "glListBase"), names[i], "the exported glListBase");
		require(!look_up("glNothingOfTheKind") && !look_up(NULL), names[i], "null for an unknown name");
		require(dlsym(library, "glXBindHyperpipeSGIX") && dlsym(library, "glWeightPointerARB"), names[i], "rare names");
		require(!dlsym(library, "crosscall2") && !dlsym(library, "glint_serve"), names[i], "no private names");
		dlclose(library);
	}
	return 0;
}
