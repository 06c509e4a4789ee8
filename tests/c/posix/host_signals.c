// The host's signals stay the host's.
#include "process.h"

#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile sig_atomic_t handled;

static void count_signal(int signal) {
	(void)signal;
	handled++;
}

static void use_much_stack(int signal) {
	volatile char bytes[20 << 10];
	for (size_t i = 0; i < sizeof bytes; i += 8)
		bytes[i] = -1;
	count_signal(signal);
}

// draw_and_check spends its time in Go, at several depths of the stack, and makes garbage there.
static bool draw_and_check(int round) {
	float red = round % 2;
	glColor3f(red, 1, 0);
	fill_window(0);
	for (int i = 0; i < 50; i++)
		glEnable(0);
	Color got = pixel_at(5, 5);
	return glGetError() == GL_INVALID_ENUM && got.r == red && got.g == 1;
}

PROCESS_TEST(handler_without_its_own_stack_corrupts_nothing) {
	REQUIRE(open_window());
	signal(SIGALRM, use_much_stack);
	setitimer(ITIMER_REAL, &(struct itimerval){{0, 200}, {0, 200}}, NULL);
	int failures = 0;
	for (int round = 0; handled < 2000; round++)
		failures += !draw_and_check(round);
	setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
	EXPECT_EQ(failures, 0);
}

static void call_gl(int signal) {
	for (int i = 0; i < 5000; i++)
		glColor3f(0, 0, 1);
	glIsList(1);
	count_signal(signal);
}

// A handler that calls exit, which then frees GL objects, does the same as this one.
PROCESS_TEST(handler_that_calls_gl_does_not_crash) {
	REQUIRE(open_window());
	glNewList(1, GL_COMPILE);
	for (int i = 0; i < 1000; i++)
		glLoadIdentity();
	glEndList();
	static GLubyte ones[1 << 12];
	memset(ones, 1, sizeof ones);
	signal(SIGALRM, call_gl);
	setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {0, 5000}}, NULL);
	while (!handled)
		glCallLists(COUNT(ones), GL_UNSIGNED_BYTE, ones);
	EXPECT(draw_and_check(0));
}

PROCESS_TEST(handlers_and_mask_are_unchanged) {
	const int signals[] = {SIGURG, SIGPIPE, SIGINT, SIGUSR1, SIGCHLD, SIGPROF, SIGRTMIN, SIGSTKFLT};
	sigset_t blocked, after;
	sigemptyset(&blocked);
	sigaddset(&blocked, SIGCHLD);
	sigaddset(&blocked, SIGPROF);
	pthread_sigmask(SIG_SETMASK, &blocked, NULL);
	for (int i = 0; i < COUNT(signals); i++)
		signal(signals[i], count_signal);
	REQUIRE(open_window());
	for (int round = 0; round < 2000; round++)
		REQUIRE(draw_and_check(round));
	EXPECT_EQ(handled, 0);
	for (int i = 0; i < COUNT(signals); i++) {
		struct sigaction action;
		sigaction(signals[i], NULL, &action);
		EXPECT(action.sa_handler == count_signal && !(action.sa_flags & SA_ONSTACK));
	}
	pthread_sigmask(SIG_SETMASK, NULL, &after);
	for (int signal = 1; signal < SIGRTMIN; signal++)
		EXPECT_EQ(sigismember(&after, signal), sigismember(&blocked, signal));
}

PROCESS_TEST(sigwait_gets_a_signal_blocked_after_the_start) {
	Canvas *canvas = open_canvas(NULL);
	const int signals[] = {SIGUSR2, SIGURG, SIGPIPE, SIGCHLD, SIGPROF, SIGRTMIN, SIGSTKFLT};
	for (int i = 0; i < COUNT(signals); i++) {
		sigset_t set;
		sigemptyset(&set);
		sigaddset(&set, signals[i]);
		pthread_sigmask(SIG_BLOCK, &set, NULL);
		kill(getpid(), signals[i]);
		EXPECT(draws_red(canvas, i)); // time for another thread to take it
		EXPECT_EQ(sigtimedwait(&set, NULL, &(struct timespec){0}), signals[i]);
	}
}

static _Thread_local bool is_host_thread;
static volatile sig_atomic_t strayed;

static void note_thread(int signal) {
	strayed |= !is_host_thread;
	use_much_stack(signal);
}

// The profiling timer's signal goes by choice to the thread that is running.
PROCESS_TEST(sigprof_and_sigchld_reach_only_the_hosts_threads) {
	setenv("GLINT_THREADS", "4", 1);
	Canvas *canvas = open_canvas(NULL);
	is_host_thread = true;
	signal(SIGPROF, note_thread);
	signal(SIGCHLD, note_thread);
	setitimer(ITIMER_PROF, &(struct itimerval){{0, 200}, {0, 200}}, NULL);
	for (int round = 0; handled < 100; round++) {
		if (round % 100 == 0 && fork() == 0)
			_exit(0);
		REQUIRE(draws_red(canvas, round));
	}
	setitimer(ITIMER_PROF, &(struct itimerval){0}, NULL);
	while (wait(NULL) > 0)
		continue;
	EXPECT(!strayed);
}

static sigjmp_buf after_fault;

static void leave_fault(int signal) { siglongjmp(after_fault, signal); }

PROCESS_TEST(the_hosts_faults_reach_its_handler) {
	signal(SIGSEGV, leave_fault);
	REQUIRE(open_window() && draw_and_check(0));
	int *volatile nowhere = NULL;
	if (!sigsetjmp(after_fault, 1)) {
		*nowhere = 1;
		EXPECT(!"the fault");
	}
	EXPECT(draw_and_check(1));
}
