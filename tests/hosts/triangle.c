// A small program for debuggers, tracers and sanitizers to run. It draws on two threads, with fixed function
// and with a shader, and prints "drawn" if the pixels are right. With an argument, it then has a bug.
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIZE = 128, CENTRE = (SIZE / 2 * SIZE + SIZE / 2) * 4 };

__attribute__((noinline)) void draw_triangle(void) {
	static const GLfloat corners[] = {-1, -1, 1, -1, 0, 1};
	glClear(GL_COLOR_BUFFER_BIT);
	glEnableClientState(GL_VERTEX_ARRAY);
	glVertexPointer(2, GL_FLOAT, 0, corners);
	glDrawArrays(GL_TRIANGLES, 0, 3);
	glFinish();
}

static void use_green_shader(void) {
	const char *source = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";
	GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
	glShaderSource(shader, 1, &source, NULL);
	glCompileShader(shader);
	glAttachShader(program, shader);
	glLinkProgram(program);
	glUseProgram(program);
}

static void *draw(void *unused) {
	GLubyte *pixels = malloc(SIZE * SIZE * 4);
	OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
	if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE))
		exit(2);
	draw_triangle();
	if (pixels[CENTRE] != 255)
		exit(3);
	use_green_shader();
	draw_triangle();
	if (pixels[CENTRE] != 0 || pixels[CENTRE + 1] != 255)
		exit(4);
	OSMesaDestroyContext(context);
	free(pixels);
	return unused;
}

int main(int argc, char **argv) {
	pthread_t thread;
	if (pthread_create(&thread, NULL, draw, NULL) != 0)
		return 1;
	pthread_join(thread, NULL);
	draw(NULL);
	puts("drawn");
	fflush(stdout);
	if (argc > 1)
		*(volatile char *)atol(argv[1]) = 0;
	return 0;
}
