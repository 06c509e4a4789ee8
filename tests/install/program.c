// A user's program. It succeeds only if Glint draws for it. With OPEN defined it links to no OpenGL,
// and opens the library that its argument names.
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <string.h>

#ifdef OPEN
#define CALL(name) ((__typeof__(name) *)dlsym(dlopen(argv[1], RTLD_NOW), #name))
#else
#define CALL(name) name
#endif

int main(__attribute__((unused)) int argc, __attribute__((unused)) char **argv) {
	static GLubyte pixels[8][8][4];
	CALL(OSMesaMakeCurrent)(CALL(OSMesaCreateContext)(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 8, 8);
	CALL(glColor3ub)(10, 20, 30);
	CALL(glRecti)(-1, -1, 1, 1);
	CALL(glFinish)();
	const char *renderer = (const char *)CALL(glGetString)(GL_RENDERER);
	return !renderer || strncmp(renderer, "Glint", 5) != 0 || memcmp(pixels[3][5], (GLubyte[]){10, 20, 30, 255}, 4) != 0;
}
