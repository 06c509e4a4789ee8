// The start of the Go runtime, put off until first use and kept from disturbing the host.

#include <pthread.h>
#include <stdio.h>
#include <sys/auxv.h>
#include <sys/resource.h>

#include "runtime_linux.h"

// The runtime's constructor, which scripts/link-library keeps the loader from calling. It is weak for the
// sake of Go test programs, which link this file without that script.
HIDDEN __attribute__((weak)) void glint_go_start(int argc, char **argv);

// Without asyncpreemptoff the runtime would send SIGURG to the host's handler. Package stack needs
// gcshrinkstackoff. Without updatemaxprocs the runtime would go on reading the cgroup's files, through
// descriptors that the host may have closed and used again.
#define GO_SETTINGS "GODEBUG=asyncpreemptoff=1,gcshrinkstackoff=1,updatemaxprocs=0"

static const unsigned long auxiliary_types[] = {AT_PAGESZ, AT_HWCAP, AT_HWCAP2, AT_SYSINFO_EHDR};
enum { AUXILIARY_COUNT = sizeof auxiliary_types / sizeof *auxiliary_types };

// The runtime reads its environment and auxiliary vector from the memory after argv. This stands in
// for that memory, so that the host's GODEBUG, GOGC and GOMAXPROCS do not apply. It has no AT_RANDOM,
// because the runtime overwrites those bytes.
static struct {
	char *argv[2], *environment[2];
	unsigned long auxiliary[AUXILIARY_COUNT + 1][2];
} process = {.argv = {"glint"}, .environment = {GO_SETTINGS}};

static pthread_key_t exit_key;
static bool forked;

static void note_fork(void) { forked = true; }

bool glint_runtime_is_gone(void) { return forked; }

// explain_once prints the first reason why Go cannot answer.
static void explain_once(const char *text) {
	static bool explained;
	if (!__atomic_exchange_n(&explained, true, __ATOMIC_RELAXED))
		fputs(text, stderr);
}

static bool is_limited(int resource) {
	struct rlimit limit;
	return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

static void explain_lack_of_memory(void) {
#define LACK "glint: OpenGL is not available: it needs about 200 MiB of address space to start, "
	if (is_limited(RLIMIT_AS) && is_limited(RLIMIT_DATA))
		explain_once(LACK "and RLIMIT_AS (ulimit -v) or RLIMIT_DATA (ulimit -d) leaves less\n");
	else if (is_limited(RLIMIT_AS))
		explain_once(LACK "and RLIMIT_AS (ulimit -v) leaves less\n");
	else if (is_limited(RLIMIT_DATA))
		explain_once(LACK "and RLIMIT_DATA (ulimit -d) leaves less\n");
	else
		explain_once(LACK "and the system's limit on committed or locked memory (RLIMIT_MEMLOCK) leaves less\n");
}

// take_resources takes all the memory and threads that the runtime needs to start, or none.
static bool take_resources(void) {
	if (!glint_reserve_memory()) {
		explain_lack_of_memory();
		return false;
	}
	glint_read_scheduling();
	if (glint_hold_threads(FEWEST_THREADS)) {
		pthread_atfork(NULL, NULL, note_fork);
		return true;
	}
	glint_release_memory();
	_Static_assert(FEWEST_THREADS == 7, "the message states the number");
	if (glint_lacks_stack())
		explain_lack_of_memory();
	else
		explain_once("glint: OpenGL is not available: it needs 7 threads to start, and the limit on threads, "
		             "RLIMIT_NPROC (ulimit -u) or the cgroup's pids.max, leaves fewer\n");
	return false;
}

// has_resources tries again at each call until it succeeds, since a limit may be raised.
static bool has_resources(void) {
	static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
	static bool taken;
	if (__atomic_load_n(&taken, __ATOMIC_ACQUIRE))
		return true;
	sigset_t all, host;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &host);
	pthread_mutex_lock(&mutex);
	bool succeeded = taken || take_resources();
	__atomic_store_n(&taken, succeeded, __ATOMIC_RELEASE);
	pthread_mutex_unlock(&mutex);
	pthread_sigmask(SIG_SETMASK, &host, NULL);
	return succeeded;
}

bool glint_may_call(void) {
	if (forked)
		explain_once("glint: OpenGL is not available in a process that was forked after Glint's first use; "
		             "fork before that, or call exec in the child\n");
	return !forked && has_resources();
}

static void note_thread_exit(void *unused) {
	(void)unused;
	glint_detach();
}

static void run_constructor(void) {
	for (int i = 0; i < AUXILIARY_COUNT; i++) {
		process.auxiliary[i][0] = auxiliary_types[i];
		process.auxiliary[i][1] = getauxval(auxiliary_types[i]);
	}
	if (glint_go_start) {
		glint_keep_signals_blocked();
		glint_go_start(1, process.argv);
	}
}

// start returns when the runtime has answered the calling thread's first crossing.
static void start(void) {
	pthread_key_create(&exit_key, note_thread_exit);
	struct rlimit files; // Go raises the limit, which can take a host past what select allows
	getrlimit(RLIMIT_NOFILE, &files);
	run_constructor();
	glint_serve(glint_thread.crossing);
	setrlimit(RLIMIT_NOFILE, &files);
}

// Signals are blocked here for two reasons: the runtime changes the mask and signal stack of a thread
// that it meets, and the thread's goroutine has a small stack as yet.
void glint_attach(Crossing *crossing) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	sigset_t all, host;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &host);
	stack_t host_stack = glint_hide_signal_stack();
	pthread_once(&once, start);
	if (!crossing->thread)
		glint_serve(crossing);
	pthread_setspecific(exit_key, crossing);
	glint_restore_signal_stack(host_stack);
	pthread_sigmask(SIG_SETMASK, &host, NULL);
}

// On Linux the runtime leaves a goroutine with its thread without being asked.
void glint_keep_thread(void) {}

void glint_enter(Crossing *crossing) { glint_serve(crossing); }
