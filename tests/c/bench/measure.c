#include "measure.h"

#include <GL/osmesa.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

void fail(const char *format, ...) {
	va_list args;
	va_start(args, format);
	fputs("bench: ", stderr);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	va_end(args);
	exit(1);
}

static double seconds_on(clockid_t clock) {
	struct timespec t;
	clock_gettime(clock, &t);
	return t.tv_sec + t.tv_nsec * 1e-9;
}

double now(void) { return seconds_on(CLOCK_MONOTONIC); }

static void draw_frame(const Scene *scene, int frame, int repeat) {
	while (repeat-- > 0)
		scene->draw(frame);
	glFinish();
}

static void read_texture(uint8_t *texels) {
	glPushAttrib(GL_PIXEL_MODE_BIT);
	glPixelTransferf(GL_RED_SCALE, 1);
	glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	glPopAttrib();
}

static OSMesaContext make_context(bool core, uint8_t *buffer, Measurement *result) {
	static const int core_attributes[] = {
		OSMESA_FORMAT, OSMESA_RGBA, OSMESA_DEPTH_BITS, 24, OSMESA_PROFILE, OSMESA_CORE_PROFILE,
		OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 3, 0,
	};
	OSMesaContext context = core ? OSMesaCreateContextAttribs(core_attributes, NULL) : OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL);
	if (!context || !OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, WIDTH, HEIGHT))
		fail("cannot make an OSMesa context");
	snprintf(result->renderer, sizeof result->renderer, "%s", glGetString(GL_RENDERER));
	return context;
}

static double peak_megabytes(void) {
	FILE *status = fopen("/proc/self/status", "r");
	char line[256];
	double kilobytes = 0;
	while (status && fgets(line, sizeof line, status))
		sscanf(line, "VmHWM: %lf", &kilobytes);
	return kilobytes / 1024;
}

// idle_share returns how much of one core the other threads use while this one sleeps, once they have settled.
static double idle_share(void) {
	usleep(50000);
	double start = now(), used = seconds_on(CLOCK_PROCESS_CPUTIME_ID) - seconds_on(CLOCK_THREAD_CPUTIME_ID);
	usleep(250000);
	return fmax(0, seconds_on(CLOCK_PROCESS_CPUTIME_ID) - seconds_on(CLOCK_THREAD_CPUTIME_ID) - used) / (now() - start);
}

void measure_start_up(double started, Measurement *result) {
	uint8_t *buffer = calloc(1, sizeof result->picture);
	make_context(false, buffer, result);
	use_pixel_coordinates();
	make_texture(16, 0, GL_LINEAR);
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	draw_quad(0, 0, WIDTH, HEIGHT);
	glFinish();
	result->milliseconds = 1000 * (now() - started);
	result->peak_megabytes = peak_megabytes();
	result->idle_share = idle_share();
}

void measure(const Scene *scene, Workload workload, Measurement *result) {
	uint8_t *buffer = calloc(1, sizeof result->picture);
	OSMesaContext context = make_context(scene->kind == CORE, buffer, result);
	scene->set_up();
	for (int frame = 0; frame < WARM_UP_FRAMES; frame++)
		draw_frame(scene, frame, 1);
	memcpy(result->picture, buffer, sizeof result->picture);
	if (scene->kind == UPLOADS)
		read_texture(result->texture);

	int frames = 0;
	double start = now(), cpu_start = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
	while (frames < workload.frames || now() - start < workload.seconds)
		draw_frame(scene, WARM_UP_FRAMES + frames++, workload.repeat);
	result->milliseconds = 1000 * (now() - start) / frames;
	result->cpu_milliseconds = 1000 * (seconds_on(CLOCK_PROCESS_CPUTIME_ID) - cpu_start) / frames;

	GLenum error = glGetError();
	if (error != GL_NO_ERROR)
		fail("%s: GL error %#x on %s", scene->name, error, result->renderer);
	OSMesaDestroyContext(context);
	free(buffer);
}
