#include "scaling.h"

#include "median.h"
#include "simulation.h"

#include <math.h>
#include <unistd.h>

enum { TRACED_FRAMES = 24, MANY_THREADS = 64 };

enum { ONE_THREAD_MS, GAIN_2, PREDICTED_2, ERROR_2, PREDICTED_8, PREDICTED_16, PREDICTED_64, CPU_TIME, TENFOLD, COLUMNS };

static Measurement result;

// predict returns the milliseconds that a frame would take on that many cores. It records a run with as
// many threads, because their number decides how the work is cut up. A library that writes no trace gives NAN.
static double predict(Run glint, const Scene *scene, int cores) {
	char path[4096];
	snprintf(path, sizeof path, "%s/glint-trace-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
	int descriptor = mkstemp(path);
	if (descriptor < 0)
		fail("cannot create %s", path);
	close(descriptor);
	glint.threads = cores;
	glint.trace = path;
	glint.workload = (Workload){.frames = TRACED_FRAMES, .repeat = 1};
	run_scene(&glint, scene, &result);

	Trace trace;
	FILE *file = fopen(path, "r");
	if (!file || !read_trace(file, &trace))
		fail("cannot read the trace %s", path);
	fclose(file);
	if (!simulate(&trace, cores))
		fail("the jobs in %s wait for each other in a cycle", path);
	unlink(path);
	double microseconds = median_frame_time(&trace, WARM_UP_FRAMES);
	free_trace(&trace);
	return microseconds > 0 ? microseconds / 1000 : NAN;
}

static double time_on(Run glint, const Scene *scene, int threads) {
	glint.threads = threads;
	return run_scene(&glint, scene, &result);
}

// measure_columns fills in one run. Only neighbouring runs are compared, because a shared machine's speed drifts.
static void measure_columns(Run glint, const Scene *scene, double columns[COLUMNS][MAX_RUNS], int run) {
	double predicted_16 = predict(glint, scene, 16), predicted_8 = predict(glint, scene, 8);
	double predicted_64 = predict(glint, scene, 64);
	double one = time_on(glint, scene, 1);
	double predicted_2 = predict(glint, scene, 2);
	double two = time_on(glint, scene, 2), cpu_on_two = result.cpu_milliseconds;
	time_on(glint, scene, MANY_THREADS);
	double cpu_on_many = result.cpu_milliseconds;
	glint.workload.repeat = 10;
	double tenfold = time_on(glint, scene, 2);

	columns[ONE_THREAD_MS][run] = one;
	columns[GAIN_2][run] = one / two;
	columns[PREDICTED_2][run] = one / predicted_2;
	columns[ERROR_2][run] = 100 * (two / predicted_2 - 1);
	columns[PREDICTED_8][run] = one / predicted_8;
	columns[PREDICTED_16][run] = one / predicted_16;
	columns[PREDICTED_64][run] = one / predicted_64;
	columns[CPU_TIME][run] = cpu_on_many / cpu_on_two;
	columns[TENFOLD][run] = tenfold / two;
}

void print_scaling_heading(void) {
	printf("%-16s %21s %42s %19s\n", "", "------ measured ----", "--------------- predicted ---------------", "---- measured ----");
	printf("%-16s %11s %9s %8s %6s %8s %8s %8s %9s %9s\n", "scene", "1 thread ms", "2 threads", "2 cores", "error",
	       "8 cores", "16 cores", "64 cores", "CPU 64/2", "10x work");
}

void print_scaling(Run glint, const Scene *scene, int runs) {
	double columns[COLUMNS][MAX_RUNS], m[COLUMNS];
	for (int run = 0; run < runs; run++)
		measure_columns(glint, scene, columns, run);
	for (int i = 0; i < COLUMNS; i++)
		m[i] = median(columns[i], runs);
	printf("%-16s %11.2f %8.2fx %7.2fx %+5.0f%% %7.1fx %7.1fx %7.1fx %8.2fx %8.1fx\n", scene->name, m[ONE_THREAD_MS], m[GAIN_2],
	       m[PREDICTED_2], m[ERROR_2], m[PREDICTED_8], m[PREDICTED_16], m[PREDICTED_64], m[CPU_TIME], m[TENFOLD]);
}
