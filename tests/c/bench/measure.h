// Timing one scene on whichever library the process was linked to at run time.
#ifndef MEASURE_H
#define MEASURE_H

#include "scene.h"

enum { WARM_UP_FRAMES = 4 };

// A Workload says how much is timed.
typedef struct {
	double seconds; // at least this long
	int frames;     // and at least this many frames
	int repeat;     // how often each frame draws the scene
} Workload;

typedef struct {
	char renderer[128];
	double milliseconds;     // for one frame, with its glFinish
	double cpu_milliseconds; // that all the process's threads use for one frame
	double peak_megabytes;
	double idle_share; // of a core, after the first frame
	uint8_t picture[4 * WIDTH * HEIGHT];
	uint8_t texture[4 * UPLOAD_SIZE * UPLOAD_SIZE];
} Measurement;

// measure draws a few frames to warm up, keeps the last one's picture, and then times the workload.
// It ends the process if the library fails.
void measure(const Scene *scene, Workload workload, Measurement *result);

// measure_start_up draws one textured frame, and reports the time since a value of now.
void measure_start_up(double started, Measurement *result);

// now returns seconds on a clock that all processes share.
double now(void);

_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
