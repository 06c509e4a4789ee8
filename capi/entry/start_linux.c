// The start of the Go runtime, put off until first use and kept from disturbing the host.

#include <pthread.h>
#include <signal.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/auxv.h>
#include <sys/resource.h>

#include "crossing.h"
#include "threads_linux.h"

// cmd/libgl/start.ld takes the runtime's constructor out of .init_array and puts it between these.
// They are weak for the sake of Go test programs, which link this file without that script.
typedef void Constructor(int argc, char **argv, char **environment);
extern HIDDEN Constructor *glint_constructors[] __attribute__((weak)), *glint_constructors_end[] __attribute__((weak));

// Without asyncpreemptoff the runtime would send SIGURG to the host's handler. Package stack needs
// gcshrinkstackoff.
#define GO_SETTINGS "GODEBUG=asyncpreemptoff=1,gcshrinkstackoff=1"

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

bool glint_may_call(void) {
	static bool explained;
	if (forked && !__atomic_exchange_n(&explained, true, __ATOMIC_RELAXED))
		fputs("glint: OpenGL is not available in a process that was forked after Glint's first use; "
		      "fork before that, or call exec in the child\n", stderr);
	return !forked;
}

static void note_thread_exit(void *unused) {
	(void)unused;
	glint_detach();
}

// stays_changed reports whether a signal keeps the action that the runtime gives it. The runtime turns
// faults in Go code into panics and passes other faults on.
static bool stays_changed(int signal) {
	return signal == SIGSEGV || signal == SIGBUS || signal == SIGFPE;
}

static void run_constructors(void) {
	static struct sigaction actions[NSIG];
	for (int signal = 1; signal < NSIG; signal++)
		sigaction(signal, NULL, &actions[signal]);
	for (int i = 0; i < AUXILIARY_COUNT; i++) {
		process.auxiliary[i][0] = auxiliary_types[i];
		process.auxiliary[i][1] = getauxval(auxiliary_types[i]);
	}
	for (Constructor **constructor = glint_constructors; constructor != glint_constructors_end; constructor++)
		(*constructor)(1, process.argv, process.environment);
	for (int signal = 1; signal < NSIG; signal++)
		if (!stays_changed(signal))
			glint_set_action(signal, &actions[signal]);
}

// start returns when the runtime has answered the calling thread's first crossing.
static void start(void) {
	pthread_atfork(NULL, NULL, note_fork);
	pthread_key_create(&exit_key, note_thread_exit);
	struct rlimit files; // Go raises the limit, which can take a host past what select allows
	getrlimit(RLIMIT_NOFILE, &files);
	run_constructors();
	glint_serve(glint_thread.crossing);
	setrlimit(RLIMIT_NOFILE, &files);
}

// Signals are blocked here for three reasons: the runtime's threads inherit the mask, the runtime
// changes the mask of a thread that it meets, and the thread's goroutine has a small stack as yet.
void glint_attach(Crossing *crossing) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	sigset_t all, host;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &host);
	pthread_once(&once, start);
	if (!crossing->thread)
		glint_serve(crossing);
	pthread_setspecific(exit_key, crossing);
	pthread_sigmask(SIG_SETMASK, &host, NULL);
}

// On Linux the runtime leaves a goroutine with its thread without being asked.
void glint_keep_thread(void) {}

void glint_enter(Crossing *crossing) { glint_serve(crossing); }
