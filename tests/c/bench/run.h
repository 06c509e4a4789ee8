// Running a scene in a process of its own, on a chosen library.
#ifndef RUN_H
#define RUN_H

#include "measure.h"

enum { MAX_RUNS = 99 };

// A Run says which library a process loads, and what it does with a scene.
typedef struct {
	const char *name;     // of the library, in tables and file names
	const char *renderer; // how its GL_RENDERER must start
	const char *folder;   // where its libOSMesa.so.8 is, or null for the system's
	int threads;          // GLINT_THREADS, or 0 to leave it as it is
	const char *trace;    // GLINT_TRACE, or null to leave it as it is
	Workload workload;
} Run;

// start_up stands for measure_start_up where a scene is wanted.
extern const Scene start_up;

// run_scene measures a scene in a new process, and returns the milliseconds for a frame.
double run_scene(const Run *run, const Scene *scene, Measurement *result);

// serve_run does not return if the arguments are those with which run_scene starts a process.
void serve_run(int argc, char **argv);

#endif
