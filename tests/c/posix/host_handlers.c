// A fault handler that the host installed before Glint's first use runs as POSIX says it does.
#define _GNU_SOURCE
#include "messages.h"
#include "process.h"

#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>

typedef struct {
	int signal, flags;
	bool is_sent;        // by raise, rather than by a fault
	bool has_own_stack;  // the thread has called sigaltstack
	bool thread_uses_gl; // or only another thread has
} Case;

static Case the;
static char own_stack[1 << 18], *thread_stack;
static sigjmp_buf after_fault;

static struct {
	int calls, code;
	char *stack;
	sigset_t mask;
} seen;

static void note(int signal) {
	volatile char frame[100 << 10]; // more than the stack that the Go runtime has for handlers
	for (size_t i = 0; i < sizeof frame; i += 512)
		frame[i] = signal;
	seen.calls++;
	seen.stack = __builtin_frame_address(0);
	pthread_sigmask(SIG_SETMASK, NULL, &seen.mask);
	siglongjmp(after_fault, 1);
}

static void note_with_details(int signal, siginfo_t *info, void *context) {
	seen.code = context && info->si_signo == signal ? info->si_code : 0;
	note(signal);
}

static void cause_signal(void) {
	static volatile int zero, one = 1;
	if (the.is_sent)
		raise(the.signal);
	else if (the.signal == SIGFPE)
		zero = one / zero;
	else if (the.signal == SIGBUS) // past the end of a file
		zero = *(volatile char *)mmap(NULL, 1, PROT_READ, MAP_SHARED, fileno(tmpfile()), 0);
	else
		zero = *(volatile char *)mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

// survives_bad_pointer makes a fault that is Glint's own to handle, on the calling thread and the pool's.
static bool survives_bad_pointer(void) {
	enum { SIZE = 512 };
	void *hole = mmap(NULL, SIZE * SIZE * 16, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	catch_messages();
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_FLOAT, hole);
	GLenum error = glGetError();
	release_messages();
	return error == GL_INVALID_OPERATION;
}

static void *check_handler(void *unused) {
	if (the.has_own_stack)
		sigaltstack(&(stack_t){.ss_sp = own_stack, .ss_size = sizeof own_stack}, NULL);
	if (the.thread_uses_gl)
		CHILD_REQUIRES(draws_red(open_canvas(NULL), 1) && survives_bad_pointer() && seen.calls == 0);
	stack_t stack;
	sigaltstack(NULL, &stack);
	CHILD_REQUIRES(the.has_own_stack ? stack.ss_sp == own_stack : stack.ss_flags == SS_DISABLE);

	thread_stack = __builtin_frame_address(0);
	if (!sigsetjmp(after_fault, 1))
		cause_signal();
	CHILD_REQUIRES(seen.calls == 1);
	if (the.has_own_stack && the.flags & SA_ONSTACK)
		CHILD_REQUIRES(seen.stack > own_stack && seen.stack < own_stack + sizeof own_stack);
	else
		CHILD_REQUIRES(seen.stack < thread_stack && seen.stack > thread_stack - (64 << 10));
	CHILD_REQUIRES(sigismember(&seen.mask, the.signal) == !(the.flags & SA_NODEFER));
	CHILD_REQUIRES(sigismember(&seen.mask, SIGUSR1) && !sigismember(&seen.mask, SIGUSR2));
	if (the.flags & SA_SIGINFO)
		CHILD_REQUIRES(the.is_sent ? seen.code == SI_TKILL : seen.code > 0);
	if (the.thread_uses_gl)
		CHILD_REQUIRES(survives_bad_pointer());

	if (!sigsetjmp(after_fault, 1))
		cause_signal(); // which is fatal under SA_RESETHAND
	CHILD_REQUIRES(seen.calls == 2);
	return unused;
}

static void run_on_new_thread(void *(*run)(void *)) {
	pthread_t thread;
	CHILD_REQUIRES(draws_red(open_canvas(NULL), 1));
	CHILD_REQUIRES(pthread_create(&thread, NULL, run, NULL) == 0);
	pthread_join(thread, NULL);
}

static void try_handler(void) {
	struct sigaction action = {.sa_handler = note, .sa_flags = the.flags};
	if (the.flags & SA_SIGINFO)
		action.sa_sigaction = note_with_details;
	sigaddset(&action.sa_mask, SIGUSR1);
	sigaction(the.signal, &action, NULL);
	run_on_new_thread(check_handler);
}

// choose_case sets all but the flags from the bits of a number, and reports whether the case can be made.
enum { CASES = 3 * 8 };
static bool choose_case(int i, int flags) {
	the = (Case){(int[]){SIGSEGV, SIGBUS, SIGFPE}[i / 8], flags, i & 1, i & 2, i & 4};
	describe_case("signal %d, flags %#x, sent %d, own stack %d, uses GL %d", the.signal, flags, the.is_sent,
		the.has_own_stack, the.thread_uses_gl);
#ifdef __x86_64__
	return true;
#else
	return the.signal != SIGFPE || the.is_sent; // division by zero does not trap
#endif
}

PROCESS_TEST(a_handler_gets_its_flags_mask_and_stack) {
	static const int flags[] = {0, SA_ONSTACK, SA_SIGINFO | SA_NODEFER, SA_RESETHAND, SA_RESETHAND | SA_SIGINFO | SA_ONSTACK};
	for (int f = 0; f < COUNT(flags); f++)
		for (int i = 0; i < CASES; i++)
			if (choose_case(i, flags[f]))
				EXPECT_EQ(status_of(try_handler), the.flags & SA_RESETHAND ? the.signal : 0);
}

static void *cause_signal_unhandled(void *unused) {
	if (the.thread_uses_gl)
		CHILD_REQUIRES(draws_red(open_canvas(NULL), 1) && survives_bad_pointer());
	cause_signal();
	if (the.thread_uses_gl)
		CHILD_REQUIRES(survives_bad_pointer());
	return unused;
}

static void try_default(void) { run_on_new_thread(cause_signal_unhandled); }

static void try_ignoring(void) {
	signal(the.signal, SIG_IGN);
	try_default();
}

// Linux does not let a fault be ignored.
PROCESS_TEST(without_a_handler_the_signal_is_fatal_unless_it_is_sent_and_ignored) {
	for (int i = 0; i < CASES; i++) {
		if (choose_case(i, 0) && !the.has_own_stack) {
			EXPECT_EQ(status_of(try_default), the.signal);
			EXPECT_EQ(status_of(try_ignoring), the.is_sent ? 0 : the.signal);
		}
	}
}

static void allow_writing(int signal, siginfo_t *info, void *context) {
	seen.calls += signal == SIGSEGV && context;
	mprotect(info->si_addr, 1, PROT_READ | PROT_WRITE);
}

// A garbage collector's write barrier works this way.
PROCESS_TEST(a_handler_may_mend_the_fault_and_return) {
	sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = allow_writing, .sa_flags = SA_SIGINFO}, NULL);
	Canvas *canvas = open_canvas(NULL);
	volatile char *page = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	*page = 7;
	EXPECT_EQ(*page, 7);
	EXPECT_EQ(seen.calls, 1);
	EXPECT(draws_red(canvas, 1));
}

static struct sigaction glints_action;

static void pass_on(int signal, siginfo_t *info, void *context) { glints_action.sa_sigaction(signal, info, context); }

PROCESS_TEST(a_later_handler_may_pass_faults_on) {
	open_canvas(NULL);
	sigaltstack(&(stack_t){.ss_sp = own_stack, .ss_size = sizeof own_stack}, NULL);
	sigaction(SIGSEGV, NULL, &glints_action);
	for (int on_stack = 0; on_stack < 2; on_stack++) {
		sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = pass_on, .sa_flags = SA_SIGINFO | on_stack * SA_ONSTACK}, NULL);
		for (int i = 0; i < 20; i++)
			EXPECT(survives_bad_pointer());
	}
}
