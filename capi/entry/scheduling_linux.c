// The cores and priority of Glint's threads.
//
// A thread inherits them from the one that starts it, which may be a pinned or real-time thread of the host.
// Glint's threads serve the whole process, so they take the cores of all its threads together, and the
// priority of its main thread. The runtime counts the cores that its first thread has.
#define _GNU_SOURCE

#include <dirent.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "runtime_linux.h"

enum { MAX_CORES = 8192 }; // the most that Linux can be built for

typedef struct {
	cpu_set_t sets[MAX_CORES / CPU_SETSIZE];
} Cores;

static struct {
	Cores cores;
	int policy, nice;
	struct sched_param priority;
} process;

static void add_cores_of(pid_t thread) {
	Cores cores;
	if (sched_getaffinity(thread, sizeof cores, cores.sets) == 0)
		CPU_OR_S(sizeof cores, process.cores.sets, process.cores.sets, cores.sets);
}

void glint_read_scheduling(void) {
	pid_t main_thread = getpid();
	process.policy = sched_getscheduler(main_thread);
	process.nice = getpriority(PRIO_PROCESS, main_thread);
	sched_getparam(main_thread, &process.priority);
	if (process.policy & SCHED_RESET_ON_FORK) { // the host wants no other thread to have its privileges
		process.policy = SCHED_OTHER;
		process.priority.sched_priority = 0;
		process.nice = process.nice < 0 ? 0 : process.nice;
	}

	process.cores = (Cores){0};
	add_cores_of(0);
	add_cores_of(main_thread);
	if (CPU_COUNT_S(sizeof process.cores, process.cores.sets) >= sysconf(_SC_NPROCESSORS_ONLN))
		return;
	DIR *tasks = opendir("/proc/self/task");
	if (!tasks)
		return;
	for (struct dirent *task; (task = readdir(tasks));)
		add_cores_of(atoi(task->d_name));
	closedir(tasks);
}

// On Linux each of these calls acts on one thread. Without privileges a thread cannot raise its priority.
void glint_adopt_scheduling(void) {
	sched_setaffinity(0, sizeof process.cores, process.cores.sets);
	if (sched_getscheduler(0) != SCHED_OTHER || process.policy != SCHED_OTHER)
		sched_setscheduler(0, process.policy, &process.priority);
	if (getpriority(PRIO_PROCESS, 0) != process.nice)
		setpriority(PRIO_PROCESS, 0, process.nice);
}
