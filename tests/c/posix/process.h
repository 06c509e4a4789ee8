// What a test can see of its own process.
#ifndef PROCESS_H
#define PROCESS_H

#include "harness.h"

#include <GL/osmesa.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

// status_of runs a function in a child process, which leaves no core dump, and returns its status from wait.
static inline int status_of(void (*run)(void)) {
	fflush(NULL);
	pid_t child = fork();
	if (child == 0) {
		setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
		alarm(30);
		run();
		_exit(0);
	}
	int status = -1;
	waitpid(child, &status, 0);
	return status & ~WCOREFLAG;
}

// CHILD_REQUIRES is REQUIRE for any thread of such a child.
#define CHILD_REQUIRES(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), _exit(1)))

// status_number returns a field of /proc/self/status, such as "Threads:". Sizes are in KiB.
static inline long status_number(const char *field) {
	char line[256];
	long number = -1;
	FILE *status = fopen("/proc/self/status", "r");
	REQUIRE(status);
	while (fgets(line, sizeof line, status))
		if (strncmp(line, field, strlen(field)) == 0)
			number = atol(line + strlen(field));
	fclose(status);
	return number;
}

// A Canvas is a context for any thread, with enough tiles that the pool's threads draw too.
enum { CANVAS_SIZE = 256 };
typedef struct {
	OSMesaContext context;
	GLubyte pixels[CANVAS_SIZE * CANVAS_SIZE][4];
} Canvas;

// open_canvas makes a new canvas current. It shares objects with a context, unless that is null.
static inline Canvas *open_canvas(OSMesaContext share) {
	Canvas *c = calloc(1, sizeof *c);
	c->context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, share);
	if (!OSMesaMakeCurrent(c->context, c->pixels, GL_UNSIGNED_BYTE, CANVAS_SIZE, CANVAS_SIZE))
		abort();
	return c;
}

static inline void close_canvas(Canvas *c) {
	OSMesaDestroyContext(c->context);
	free(c);
}

// draws_red fills a canvas, and reports whether its first and last pixels took the shade.
static inline bool draws_red(Canvas *c, GLubyte shade) {
	glColor3ub(shade, 0, 0);
	fill_window(0);
	glFinish();
	return c->pixels[0][0] == shade && c->pixels[COUNT(c->pixels) - 1][0] == shade;
}

#endif
