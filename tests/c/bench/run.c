#include "run.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

const Scene start_up = {.name = "start-up"};

static const char child_option[] = "--child";

static _Noreturn void become_child(const Run *run, const Scene *scene, int output) {
	char text[128];
	dup2(output, STDOUT_FILENO);
	if (run->folder)
		setenv("LD_LIBRARY_PATH", run->folder, 1);
	else
		unsetenv("LD_LIBRARY_PATH");
	if (run->threads) {
		snprintf(text, sizeof text, "%d", run->threads);
		setenv("GLINT_THREADS", text, 1);
	}
	if (run->trace)
		setenv("GLINT_TRACE", run->trace, 1);
	const Workload *w = &run->workload;
	snprintf(text, sizeof text, "%g %d %d %.9f", w->seconds, w->frames, w->repeat, now());
	execl("/proc/self/exe", "bench", child_option, scene->name, text, (char *)NULL);
	fail("cannot run itself");
}

void serve_run(int argc, char **argv) {
	static Measurement result;
	Workload w;
	double started;
	if (argc != 4 || strcmp(argv[1], child_option) != 0)
		return;
	if (sscanf(argv[3], "%lf %d %d %lf", &w.seconds, &w.frames, &w.repeat, &started) != 4)
		fail("%s is for its own use", child_option);
	if (strcmp(argv[2], start_up.name) == 0)
		measure_start_up(started, &result);
	for (const Scene *scene = scenes; scene->name; scene++)
		if (strcmp(scene->name, argv[2]) == 0)
			measure(scene, w, &result);
	exit(fwrite(&result, sizeof result, 1, stdout) != 1);
}

double run_scene(const Run *run, const Scene *scene, Measurement *result) {
	int ends[2], status;
	pid_t child = pipe(ends) == 0 ? fork() : -1;
	if (child < 0)
		fail("cannot start a process");
	if (child == 0)
		become_child(run, scene, ends[1]);
	close(ends[1]);
	FILE *results = fdopen(ends[0], "r");
	bool complete = fread(result, sizeof *result, 1, results) == 1;
	fclose(results);
	if (waitpid(child, &status, 0) < 0 || status != 0 || !complete)
		fail("%s failed on %s", scene->name, run->name);
	if (strncmp(result->renderer, run->renderer, strlen(run->renderer)) != 0)
		fail("wanted %s, but got the renderer %s", run->name, result->renderer);
	return result->milliseconds;
}
