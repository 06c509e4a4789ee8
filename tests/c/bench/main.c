// The benchmark. It is linked to the system's libOSMesa, and runs itself with and without Glint's
// folder in LD_LIBRARY_PATH, so both libraries get the very same program.
#include "../picture/picture.h"
#include "measure.h"

#include <fnmatch.h>
#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char usage[] =
	"Usage: bench [OPTION]... [SCENE]...\n"
	"Times scenes on Glint and on llvmpipe in turn. A SCENE may hold wildcards; the default is all.\n"
	"  --glint FOLDER     where Glint's libOSMesa.so.8 is (build/lib)\n"
	"  --only LIBRARY     time only glint or llvmpipe, as for a profile\n"
	"  --runs N           runs of each library, of which the median counts (5)\n"
	"  --seconds S        the length of one run (0.4)\n"
	"  --pictures FOLDER  save each library's picture of each scene there\n"
	"  --scaling          time Glint alone: on one thread, on two, and with ten times the work\n"
	"  --start-up         time the way from a process's start to its first textured frame instead\n"
	"  --list             name the scenes\n";

enum { MAX_RUNS = 99 };

typedef struct {
	const char *name;
	const char *renderer; // how its GL_RENDERER starts
	const char *folder;   // null for the system's
	const char *threads;  // null for the default
	const char *repeat;   // how often a frame draws its scene; null for once
	double times[MAX_RUNS];
	Measurement last;
} Library;

static Library glint, llvmpipe;
static const char *only, *seconds = "0.4", *pictures;
static int runs = 5;
static bool scaling;

static _Noreturn void become_child(const Library *library, const Scene *scene, int output) {
	dup2(output, STDOUT_FILENO);
	library->folder ? setenv("LD_LIBRARY_PATH", library->folder, 1) : unsetenv("LD_LIBRARY_PATH");
	if (library->threads)
		setenv("GLINT_THREADS", library->threads, 1);
	char started[32];
	snprintf(started, sizeof started, "%.9f", now());
	execl("/proc/self/exe", "bench", "--child", scene->name, seconds, library->repeat ? library->repeat : "1", started, (char *)NULL);
	fail("cannot run itself");
}

// run measures a scene in a process of its own, and returns the time for a frame.
static double run(Library *library, const Scene *scene) {
	int ends[2], status;
	pid_t child = pipe(ends) == 0 ? fork() : -1;
	if (child < 0)
		fail("cannot start a process");
	if (child == 0)
		become_child(library, scene, ends[1]);
	close(ends[1]);
	FILE *results = fdopen(ends[0], "r");
	bool complete = fread(&library->last, sizeof library->last, 1, results) == 1;
	fclose(results);
	if (waitpid(child, &status, 0) < 0 || status != 0 || !complete)
		fail("%s failed on %s", scene->name, library->name);
	if (strncmp(library->last.renderer, library->renderer, strlen(library->renderer)) != 0)
		fail("wanted %s, but got the renderer %s", library->name, library->last.renderer);
	return library->last.milliseconds;
}

static int compare_doubles(const void *a, const void *b) {
	double x = *(const double *)a, y = *(const double *)b;
	return (x > y) - (x < y);
}

// median sorts a value for each run, and returns the middle one.
static double median(double *values) {
	qsort(values, runs, sizeof *values, compare_doubles);
	return (values[(runs - 1) / 2] + values[runs / 2]) / 2;
}

// psnr compares the first channels of two RGBA images, in decibels.
static double psnr(const uint8_t *a, const uint8_t *b, int pixels, int channels) {
	double sum = 0;
	for (int i = 0; i < 4 * pixels; i++)
		if (i % 4 < channels)
			sum += (a[i] - b[i]) * (a[i] - b[i]);
	return 10 * log10(255.0 * 255 * pixels * channels / sum);
}

static void save_picture(const Library *library, const Scene *scene) {
	if (!pictures)
		return;
	char path[4096];
	snprintf(path, sizeof path, "%s/%s-%s.png", pictures, scene->name, library->name);
	if (!write_png(path, library->last.picture, WIDTH, HEIGHT))
		fail("cannot write %s", path);
}

// compare prints a scene's row of the table, and returns how many times faster Glint is.
static double compare(const Scene *scene, bool first) {
	for (int i = 0; i < runs; i++) {
		llvmpipe.times[i] = run(&llvmpipe, scene);
		glint.times[i] = run(&glint, scene);
	}
	save_picture(&llvmpipe, scene);
	save_picture(&glint, scene);
	double decibels = psnr(glint.last.picture, llvmpipe.last.picture, WIDTH * HEIGHT, 3);
	if (scene->uploads)
		decibels = fmin(decibels, psnr(glint.last.texture, llvmpipe.last.texture, UPLOAD_SIZE * UPLOAD_SIZE, 4));
	if (first) {
		printf("%s against %s; median of %d runs\n\n", glint.last.renderer, llvmpipe.last.renderer, runs);
		printf("%-16s %12s %9s %7s %8s\n", "scene", "llvmpipe ms", "Glint ms", "ratio", "PSNR dB");
	}
	double theirs = median(llvmpipe.times), ours = median(glint.times);
	printf("%-16s %12.2f %9.2f %6.2fx %8.1f\n", scene->name, theirs, ours, theirs / ours, decibels);
	return theirs / ours;
}

static void time_alone(Library *library, const Scene *scene) {
	for (int i = 0; i < runs; i++)
		library->times[i] = run(library, scene);
	save_picture(library, scene);
	printf("%-16s %9.3f ms on %s\n", scene->name, median(library->times), library->last.renderer);
}

// scale prints how a scene's time depends on threads and on the amount of work. Whatever a second
// thread does not halve counts as serial, and Amdahl's law turns that share into a prediction.
static void scale(const Scene *scene, bool first) {
	static Library one, two, tenfold;
	one = two = tenfold = glint;
	one.threads = "1", two.threads = tenfold.threads = "2", tenfold.repeat = "10";
	double gains[MAX_RUNS], costs[MAX_RUNS];
	for (int i = 0; i < runs; i++) { // neighbouring runs are compared, because a shared machine's speed drifts
		one.times[i] = run(&one, scene);
		two.times[i] = run(&two, scene);
		gains[i] = one.times[i] / two.times[i];
		costs[i] = run(&tenfold, scene) / two.times[i];
	}
	if (first)
		printf("%-16s %11s %10s %8s %9s %9s\n", "scene", "1 thread ms", "2 threads", "serial", "32 cores", "10x work");
	double gain = median(gains), serial = fmax(0, fmin(2 / gain - 1, 1));
	printf("%-16s %11.2f %9.2fx %7.0f%% %8.1fx %8.1fx\n", scene->name, median(one.times), gain, 100 * serial,
	       1 / (serial + (1 - serial) / 32), median(costs));
}

static const Scene start_up = {.name = "start-up"};

static int compare_start_ups(void) {
	run(&llvmpipe, &start_up); // fills its shader cache
	for (int i = 0; i < runs; i++) {
		llvmpipe.times[i] = run(&llvmpipe, &start_up);
		glint.times[i] = run(&glint, &start_up);
	}
	double theirs = median(llvmpipe.times), ours = median(glint.times);
	printf("%-22s %9s %9s %7s\n", "", "llvmpipe", "Glint", "ratio");
	printf("%-22s %9.1f %9.1f %6.2fx\n", "ms to the first frame", theirs, ours, theirs / ours);
	theirs = llvmpipe.last.peak_megabytes, ours = glint.last.peak_megabytes;
	printf("%-22s %9.1f %9.1f %6.2fx\n", "peak memory, MB", theirs, ours, theirs / ours);
	printf("%-22s %9.2f %9.2f\n", "CPU when idle, %", 100 * llvmpipe.last.idle_share, 100 * glint.last.idle_share);
	return 0;
}

// measure_as_child takes the arguments that become_child gives: scene, seconds, repeat, time of start.
static int measure_as_child(char **arguments) {
	static Measurement result;
	if (strcmp(arguments[0], start_up.name) == 0)
		measure_start_up(atof(arguments[3]), &result);
	for (const Scene *scene = scenes; scene->name; scene++)
		if (strcmp(scene->name, arguments[0]) == 0)
			measure(scene, atof(arguments[1]), atoi(arguments[2]), &result);
	return fwrite(&result, sizeof result, 1, stdout) != 1;
}

static int list_scenes(void) {
	for (const Scene *scene = scenes; scene->name; scene++)
		printf("%-16s %s\n", scene->name, scene->description);
	return 0;
}

static bool is_chosen(const Scene *scene, char **patterns) {
	for (char **pattern = patterns; *pattern; pattern++)
		if (fnmatch(*pattern, scene->name, 0) == 0)
			return true;
	return !*patterns;
}

static int run_scenes(char **patterns) {
	int count = 0;
	double log_sum = 0;
	for (const Scene *scene = scenes; scene->name; scene++) {
		if (!is_chosen(scene, patterns))
			continue;
		if (scaling)
			scale(scene, count == 0);
		else if (only)
			time_alone(strcmp(only, glint.name) == 0 ? &glint : &llvmpipe, scene);
		else
			log_sum += log(compare(scene, count == 0));
		count++;
		fflush(stdout);
	}
	if (count == 0)
		fail("no scene matches; --list names them");
	if (count > 1 && !only && !scaling)
		printf("%-39s %6.2fx\n", "geometric mean", exp(log_sum / count));
	return 0;
}

int main(int argc, char **argv) {
	static const struct option options[] = {
		{"glint", required_argument, NULL, 'g'},    {"only", required_argument, NULL, 'o'},
		{"runs", required_argument, NULL, 'r'},     {"seconds", required_argument, NULL, 's'},
		{"pictures", required_argument, NULL, 'p'}, {"scaling", no_argument, NULL, 'a'},
		{"list", no_argument, NULL, 'l'},           {"start-up", no_argument, NULL, 'u'},
		{0},
	};
	if (argc == 6 && strcmp(argv[1], "--child") == 0)
		return measure_as_child(argv + 2);
	bool starting = false;
	glint.name = "glint", glint.renderer = "Glint", glint.folder = "build/lib";
	llvmpipe.name = llvmpipe.renderer = "llvmpipe";
	for (int option; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
		switch (option) {
		case 'g': glint.folder = optarg; break;
		case 'o': only = optarg; break;
		case 'r': runs = atoi(optarg); break;
		case 's': seconds = optarg; break;
		case 'p': pictures = optarg; break;
		case 'a': scaling = true; break;
		case 'u': starting = true; break;
		case 'l': return list_scenes();
		default: fputs(usage, stderr); return 2;
		}
	}
	if (runs < 1 || runs > MAX_RUNS)
		fail("--runs takes 1 to %d", MAX_RUNS);
	if (only && strcmp(only, glint.name) != 0 && strcmp(only, llvmpipe.name) != 0)
		fail("--only takes glint or llvmpipe");
	return starting ? compare_start_ups() : run_scenes(argv + optind);
}
