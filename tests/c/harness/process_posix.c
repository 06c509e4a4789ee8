// Running one test in a process of its own.
#include "runner.h"

#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <time.h>

extern char **environ;

enum { TIME_LIMIT_SECONDS = 60, POLLS_PER_SECOND = 200 };

void run_in_process(Place place, const char *name) {
	pid_t child;
	int status;
	char *arguments[] = {"test", ALONE_OPTION, (char *)name, NULL};
	if (!check(place, posix_spawn(&child, "/proc/self/exe", NULL, NULL, arguments, environ) == 0, "did not start"))
		return;
	for (int polls = 0; waitpid(child, &status, WNOHANG) == 0; polls++) {
		if (polls == TIME_LIMIT_SECONDS * POLLS_PER_SECOND) {
			check(place, false, "hung");
			kill(child, SIGKILL);
		}
		nanosleep(&(struct timespec){0, 1000000000 / POLLS_PER_SECOND}, NULL);
	}
	check(place, status == 0, "ended with wait status %#x", status);
}
