// Succeeds if Glint draws a display list in a window through GLX, as glxgears does, and the X server gets the pixels.
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <string.h>

#define EXTENSION(name) ((__typeof__(name) *)glXGetProcAddress((const GLubyte *)#name))

static int has_extensions(Display *display, Window window) {
	EXTENSION(glXSwapIntervalEXT)(display, window, 2);
	const char *renderer = EXTENSION(glXQueryRendererStringMESA)(display, 0, 0, GLX_RENDERER_DEVICE_ID_MESA);
	return EXTENSION(glXGetSwapIntervalMESA)() == 2 && strncmp(renderer, "Glint", 5) == 0;
}

int main(void) {
	Display *display = XOpenDisplay(NULL);
	XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, None});
	Window root = DefaultRootWindow(display);
	XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
	Window window = XCreateWindow(display, root, 0, 0, 8, 8, 0, visual->depth, InputOutput, visual->visual, CWColormap, &attributes);
	XMapWindow(display, window);
	if (!glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)))
		return 1;
	glNewList(1, GL_COMPILE);
	glColor3f(0, 1, 0);
	glRectf(-1, -1, 0, 1);
	glEndList();
	glClear(GL_COLOR_BUFFER_BIT);
	glCallList(1);
	glXSwapBuffers(display, window);
	XImage *image = XGetImage(display, window, 0, 0, 8, 8, 0xFFFFFF, ZPixmap);
	int drawn = XGetPixel(image, 1, 4) == visual->green_mask && XGetPixel(image, 6, 4) == 0;
	return !(strncmp((const char *)glGetString(GL_RENDERER), "Glint", 5) == 0 && drawn && has_extensions(display, window));
}
