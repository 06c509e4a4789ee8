// The benchmark. It is linked to the system's libOSMesa, and runs itself with and without Glint's
// folder in LD_LIBRARY_PATH, so both libraries get the very same program.
#include "../picture/picture.h"
#include "median.h"
#include "scaling.h"

#include <fnmatch.h>
#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char usage[] =
	"Usage: bench [OPTION]... [SCENE]...\n"
	"Times scenes on Glint and on llvmpipe in turn. A SCENE may hold wildcards; the default is all.\n"
	"  --glint FOLDER     where Glint's libOSMesa.so.8 is (build/lib)\n"
	"  --against FOLDER   in place of llvmpipe, the peer whose libOSMesa.so.8 is there: a Mesa or a Glint\n"
	"  --only LIBRARY     time only glint, llvmpipe or peer, as for a profile\n"
	"  --runs N           runs of each library, of which the median counts (5)\n"
	"  --seconds S        the length of one run (0.4)\n"
	"  --pictures FOLDER  save each library's picture of each scene there\n"
	"  --scaling          time Glint alone on 1, 2 and 64 threads, and predict its speed on more cores\n"
	"  --start-up         time the way from a process's start to its first textured frame instead\n"
	"  --list             name the scenes\n";

typedef struct {
	Run run;
	double times[MAX_RUNS];
	Measurement last;
} Library;

static Library glint, peer;
static const char *only, *pictures;
static int runs = 5;
static bool scaling;

// alternate times a scene on the two libraries in turn, and returns how many times faster Glint is. That
// is the median of the ratios of neighbouring runs, because a shared machine's speed drifts.
static double alternate(const Scene *scene) {
	double ratios[MAX_RUNS];
	for (int i = 0; i < runs; i++) {
		peer.times[i] = run_scene(&peer.run, scene, &peer.last);
		glint.times[i] = run_scene(&glint.run, scene, &glint.last);
		ratios[i] = peer.times[i] / glint.times[i];
	}
	return median(ratios, runs);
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
	snprintf(path, sizeof path, "%s/%s-%s.png", pictures, scene->name, library->run.name);
	if (!write_png(path, library->last.picture, WIDTH, HEIGHT))
		fail("cannot write %s", path);
}

// compare prints a scene's row of the table, and returns how many times faster Glint is.
static double compare(const Scene *scene, bool first) {
	double ratio = alternate(scene);
	save_picture(&peer, scene);
	save_picture(&glint, scene);
	double decibels = psnr(glint.last.picture, peer.last.picture, WIDTH * HEIGHT, 3);
	if (scene->kind == UPLOADS)
		decibels = fmin(decibels, psnr(glint.last.texture, peer.last.texture, UPLOAD_SIZE * UPLOAD_SIZE, 4));
	if (first) {
		printf("%s against %s; median of %d runs\n\n", glint.last.renderer, peer.last.renderer, runs);
		printf("%-16s %9s ms %9s %7s %8s\n", "scene", peer.run.name, "Glint ms", "ratio", "PSNR dB");
	}
	printf("%-16s %12.2f %9.2f %6.2fx %8.1f\n", scene->name, median(peer.times, runs), median(glint.times, runs), ratio, decibels);
	return ratio;
}

static void time_alone(Library *library, const Scene *scene) {
	double cpu_times[MAX_RUNS];
	for (int i = 0; i < runs; i++) {
		library->times[i] = run_scene(&library->run, scene, &library->last);
		cpu_times[i] = library->last.cpu_milliseconds;
	}
	save_picture(library, scene);
	printf("%-16s %9.3f ms on %s, %.3f ms of CPU time\n", scene->name, median(library->times, runs), library->last.renderer,
	       median(cpu_times, runs));
}

static int compare_start_ups(void) {
	run_scene(&peer.run, &start_up, &peer.last); // This fills Mesa's shader cache.
	double ratio = alternate(&start_up);
	printf("%-22s %9s %9s %7s\n", "", peer.run.name, "Glint", "ratio");
	printf("%-22s %9.1f %9.1f %6.2fx\n", "ms to the first frame", median(peer.times, runs), median(glint.times, runs), ratio);
	double theirs = peer.last.peak_megabytes, ours = glint.last.peak_megabytes;
	printf("%-22s %9.1f %9.1f %6.2fx\n", "peak memory, MB", theirs, ours, theirs / ours);
	printf("%-22s %9.2f %9.2f\n", "CPU when idle, %", 100 * peer.last.idle_share, 100 * glint.last.idle_share);
	return 0;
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
		if (scaling && count == 0)
			print_scaling_heading();
		if (scaling)
			print_scaling(glint.run, scene, runs);
		else if (only)
			time_alone(strcmp(only, glint.run.name) == 0 ? &glint : &peer, scene);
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

// peer_in returns a run on the library in a folder. Were there none, the loader would take the system's.
static Run peer_in(const char *folder) {
	char path[4096];
	snprintf(path, sizeof path, "%s/libOSMesa.so.8", folder);
	if (access(path, R_OK) != 0)
		fail("there is no %s", path);
	return (Run){.name = "peer", .renderer = "", .folder = folder};
}

int main(int argc, char **argv) {
	static const struct option options[] = {
		{"glint", required_argument, NULL, 'g'},   {"against", required_argument, NULL, 'a'},
		{"only", required_argument, NULL, 'o'},    {"runs", required_argument, NULL, 'r'},
		{"seconds", required_argument, NULL, 's'}, {"pictures", required_argument, NULL, 'p'},
		{"scaling", no_argument, NULL, 'c'},       {"start-up", no_argument, NULL, 'u'},
		{"list", no_argument, NULL, 'l'},          {0},
	};
	serve_run(argc, argv);
	bool starting = false;
	Workload workload = {.seconds = .4, .frames = 1, .repeat = 1};
	glint.run = (Run){.name = "glint", .renderer = "Glint", .folder = "build/lib"};
	peer.run = (Run){.name = "llvmpipe", .renderer = "llvmpipe"};
	for (int option; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
		switch (option) {
		case 'g': glint.run.folder = optarg; break;
		case 'a': peer.run = peer_in(optarg); break;
		case 'o': only = optarg; break;
		case 'r': runs = atoi(optarg); break;
		case 's': workload.seconds = atof(optarg); break;
		case 'p': pictures = optarg; break;
		case 'c': scaling = true; break;
		case 'u': starting = true; break;
		case 'l': return list_scenes();
		default: fputs(usage, stderr); return 2;
		}
	}
	glint.run.workload = peer.run.workload = workload;
	if (runs < 1 || runs > MAX_RUNS)
		fail("--runs takes 1 to %d", MAX_RUNS);
	if (only && strcmp(only, glint.run.name) != 0 && strcmp(only, peer.run.name) != 0)
		fail("--only takes glint or %s", peer.run.name);
	return starting ? compare_start_ups() : run_scenes(argv + optind);
}
