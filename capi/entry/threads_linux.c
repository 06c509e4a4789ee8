// Keeps the host's signals away from the Go runtime's threads.
//
// Each starts with every signal blocked, and then the runtime unblocks a fixed set with a raw system call.
// The set holds SIGCHLD, SIGPROF and SIGRTMIN, so a handler could run on a goroutine's small stack, and
// sigwait could miss a signal. The remedy is to leave the new thread a pending signal from that set. It
// arrives as the system call returns, and its handler changes the mask that the thread resumes with.
#define _GNU_SOURCE

#include <errno.h>
#include <pthread.h>
#include <semaphore.h>

#include "threads_linux.h"

// Linux never sends this signal, so it can be borrowed for a moment.
#define STARTING_SIGNAL SIGSTKFLT

// One thread starts at a time.
static struct {
	sem_t turn;
	struct sigaction host_action; // for STARTING_SIGNAL
	void *(*run)(void *);
} starting;

static void block_host_signals(int signal, siginfo_t *info, void *resumed) {
	static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP};
	sigset_t *mask = &((ucontext_t *)resumed)->uc_sigmask;
	for (int other = 1; other < NSIG; other++)
		sigaddset(mask, other); // which refuses the two that the C library needs
	for (unsigned i = 0; i < sizeof faults / sizeof *faults; i++)
		sigdelset(mask, faults[i]);
	sigaction(signal, &starting.host_action, NULL);
	sem_post(&starting.turn);
}

static void *begin_thread(void *argument) {
	struct sigaction action = {.sa_sigaction = block_host_signals, .sa_flags = SA_SIGINFO};
	sigfillset(&action.sa_mask);
	sigaction(STARTING_SIGNAL, &action, &starting.host_action);
	pthread_kill(pthread_self(), STARTING_SIGNAL);
	return starting.run(argument);
}

static void prepare(void) { sem_init(&starting.turn, 0, 1); }

static void take_turn(void) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, prepare);
	while (sem_wait(&starting.turn) != 0 && errno == EINTR)
		continue;
}

void glint_set_action(int signal, const struct sigaction *action) {
	take_turn();
	sigaction(signal, action, NULL);
	sem_post(&starting.turn);
}

// The linker's --wrap sends the library's own calls of pthread_create here.
__typeof__(pthread_create) __real_pthread_create;

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
	take_turn();
	starting.run = run;
	int error = __real_pthread_create(thread, attributes, begin_thread, argument);
	if (error)
		sem_post(&starting.turn);
	return error;
}
