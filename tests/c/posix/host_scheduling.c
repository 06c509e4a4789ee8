// Glint's threads take the cores and priority of the process, not those of the thread that calls first.
#define _GNU_SOURCE
#include "process.h"

#include <dirent.h>
#include <pthread.h>
#include <sched.h>

// is_ready reports that a thread has ended, or has its name, which Glint's threads take when they are set up.
static bool is_ready(pid_t thread, bool *has_ended) {
	char path[64], name[32] = "";
	sprintf(path, "/proc/self/task/%d/comm", thread);
	FILE *file = fopen(path, "r");
	*has_ended = !file || !fgets(name, sizeof name, file);
	if (file)
		fclose(file);
	return *has_ended || strcmp(name, "glint\n") == 0 || strcmp(name, "resting\n") == 0;
}

// for_own_threads checks each thread but the main one.
static void for_own_threads(void (*check)(pid_t)) {
	int count = 0;
	DIR *tasks = opendir("/proc/self/task");
	REQUIRE(tasks);
	for (struct dirent *task; (task = readdir(tasks));) {
		pid_t id = atoi(task->d_name);
		bool skip = !id || id == getpid();
		while (!skip && !is_ready(id, &skip))
			usleep(1000);
		if (!skip) {
			check(id);
			count++;
		}
	}
	closedir(tasks);
	EXPECT(count > 0);
}

static cpu_set_t process_cores;

static void pin_to_one_core(void) {
	cpu_set_t one;
	CPU_ZERO(&one);
	CPU_SET(sched_getcpu(), &one);
	sched_setaffinity(0, sizeof one, &one);
}

static void expect_process_cores(pid_t thread) {
	cpu_set_t cores;
	EXPECT(sched_getaffinity(thread, sizeof cores, &cores) == 0 && CPU_EQUAL(&cores, &process_cores));
}

static void *draw_pinned(void *unused) {
	pin_to_one_core();
	draws_red(open_canvas(NULL), 1);
	return unused;
}

static void run_on_thread(void *(*run)(void *)) {
	pthread_t thread;
	REQUIRE(pthread_create(&thread, NULL, run, NULL) == 0);
	pthread_join(thread, NULL);
}

static void exit_with_thread_count(void) {
	open_canvas(NULL);
	_exit(status_number("Threads:") % 256);
}

PROCESS_TEST(a_pinned_caller_neither_pins_nor_shrinks_the_pool) {
	int unpinned = WEXITSTATUS(status_of(exit_with_thread_count));
	sched_getaffinity(0, sizeof process_cores, &process_cores);
	run_on_thread(draw_pinned);
	for_own_threads(expect_process_cores);
	EXPECT(status_number("Threads:") % 256 >= unpinned);
}

static void *rest(void *unused) {
	pthread_setname_np(pthread_self(), "resting");
	pause();
	return unused;
}

PROCESS_TEST(nor_does_a_pinned_main_thread_among_free_ones) {
	pthread_t thread;
	sched_getaffinity(0, sizeof process_cores, &process_cores);
	REQUIRE(pthread_create(&thread, NULL, rest, NULL) == 0);
	draw_pinned(NULL);
	for_own_threads(expect_process_cores);
}

PROCESS_TEST(a_confined_process_keeps_to_its_cores) {
	pin_to_one_core();
	sched_getaffinity(0, sizeof process_cores, &process_cores);
	run_on_thread(draw_pinned);
	for_own_threads(expect_process_cores);
}

// Any user may leave SCHED_BATCH, but only root may lower a nice value.
static void *draw_in_the_background(void *unused) {
	sched_setscheduler(0, SCHED_BATCH, &(struct sched_param){0});
	if (setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) - 1) == 0)
		setpriority(PRIO_PROCESS, 0, 19);
	draws_red(open_canvas(NULL), 1);
	return unused;
}

static void expect_process_priority(pid_t thread) {
	EXPECT_EQ(sched_getscheduler(thread), sched_getscheduler(0));
	EXPECT_EQ(getpriority(PRIO_PROCESS, thread), getpriority(PRIO_PROCESS, 0));
}

PROCESS_TEST(the_callers_priority_is_not_inherited) {
	run_on_thread(draw_in_the_background);
	for_own_threads(expect_process_priority);
}
