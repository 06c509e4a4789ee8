// Signals: the runtime gets the faults in Go code, which it turns into panics, and the host gets all else.
//
// The runtime's handlers are never installed. The one here takes the mask and flags of the host's action,
// so the kernel sets up each signal just as the host asked, on the stack that it asked for. For a fault
// in Go code that may be a goroutine's stack, on which package stack has left room.
#define _GNU_SOURCE

#include <errno.h>
#include <pthread.h>

#include "runtime_linux.h"

typedef void Handler(int signal, siginfo_t *info, void *context);

// A GoAction is the kernel's struct sigaction.
typedef struct {
	Handler *handler;
	unsigned long flags;
	uintptr_t restorer;
	uint64_t mask;
} GoAction;

// The runtime's sigtable. It is weak for the sake of Go test programs.
extern HIDDEN struct {
	int32_t flags;
	const char *name;
	intptr_t name_length;
} glint_go_signals[] __attribute__((weak));

enum { GO_ALWAYS_UNBLOCKS = 1 << 7 }; // the runtime's _SigUnblock

static Handler *go_handler;
static struct sigaction host_actions[SIGSEGV + 1];
static bool spent[SIGSEGV + 1]; // the host's action has SA_RESETHAND, and has run

// The stack that the runtime made for its handler, on a thread of the host.
static THREAD_LOCAL char *go_stack_top;
static THREAD_LOCAL volatile bool declined;

static bool is_recoverable(int signal) { return signal == SIGSEGV || signal == SIGBUS || signal == SIGFPE; }

// Left alone, the runtime would unblock these on each thread, so that a handler could run on a goroutine's
// small stack, and sigwait could miss a signal.
void glint_keep_signals_blocked(void) {
	const int signals[] = {SIGSTKFLT, SIGCHLD, SIGPROF, SIGRTMIN};
	for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
		glint_go_signals[signals[i]].flags &= ~GO_ALWAYS_UNBLOCKS;
}

stack_t glint_hide_signal_stack(void) {
	stack_t host = {.ss_flags = SS_DISABLE};
	if (sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, &host) != 0) // it is in use
		sigaltstack(NULL, &host);
	return host;
}

void glint_restore_signal_stack(stack_t host) {
	stack_t go;
	if (sigaltstack(NULL, &go) == 0 && !(go.ss_flags & SS_DISABLE))
		go_stack_top = (char *)go.ss_sp + go.ss_size;
	sigaltstack(&host, NULL);
}

// glint_call_on_stack calls a handler with the stack pointer at a 16-byte boundary.
HIDDEN void glint_call_on_stack(int signal, siginfo_t *info, void *context, Handler *handler, uintptr_t top);
__asm__(".pushsection .text\n"
        ".p2align 4\n"
        ".globl glint_call_on_stack\n"
        ".hidden glint_call_on_stack\n"
        ".type glint_call_on_stack, %function\n"
        "glint_call_on_stack:\n"
#if defined __x86_64__
        "push %rbp\n"
        "mov %rsp, %rbp\n"
        "mov %r8, %rsp\n"
        "call *%rcx\n"
        "leave\n"
#elif defined __aarch64__
        "stp x29, x30, [sp, -16]!\n"
        "mov x29, sp\n"
        "mov sp, x4\n"
        "blr x3\n"
        "mov sp, x29\n"
        "ldp x29, x30, [sp], 16\n"
#else
#error "glint_call_on_stack is not written for this processor"
#endif
        "ret\n"
        ".size glint_call_on_stack, . - glint_call_on_stack\n"
        ".popsection");

// decline is what the runtime takes for the host's handler. It calls it for a fault in C that Go has called.
static void decline(int signal, siginfo_t *info, void *context) { declined = true; }

// offer_to_go reports whether the runtime took a fault. Its handler needs its own stack, and no interruption.
static bool offer_to_go(int signal, siginfo_t *info, void *context) {
	sigset_t all, before;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	char *top = go_stack_top;
	stack_t current;
	if (sigaltstack(NULL, &current) == 0 && !(current.ss_flags & SS_DISABLE)) {
		char *current_top = (char *)current.ss_sp + current.ss_size;
		if (!top || top == current_top)
			top = current.ss_flags & SS_ONSTACK ? NULL : current_top;
	}
	declined = false;
	if (top)
		glint_call_on_stack(signal, info, context, go_handler, (uintptr_t)top & ~(uintptr_t)15);
	else
		go_handler(signal, info, context);
	bool taken = !declined;
	pthread_sigmask(SIG_SETMASK, &before, NULL);
	return taken;
}

static bool has_handler(const struct sigaction *action) {
	return action->sa_handler != SIG_DFL && action->sa_handler != SIG_IGN;
}

// pass_to_host does what the kernel would have done under the host's action.
static void pass_to_host(int signal, siginfo_t *info, void *context, bool is_fault) {
	const struct sigaction *host = &host_actions[signal];
	if (has_handler(host) && !(host->sa_flags & SA_RESETHAND && __atomic_exchange_n(&spent[signal], true, __ATOMIC_RELAXED))) {
		host->sa_sigaction(signal, info, context); // which shares its place with sa_handler
	} else if (is_fault || host->sa_handler != SIG_IGN) {
		sigaction(signal, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
		if (!is_fault) // a fault happens again by itself, and so leaves the right core dump
			raise(signal);
	}
}

static void handle_signal(int signal, siginfo_t *info, void *context) {
	// A later handler of the host's may pass a signal on without its details.
	bool is_fault = info && info->si_code > 0 && !(signal == SIGBUS && info->si_code == BUS_MCEERR_AO);
	if (is_fault && (glint_thread.inside || glint_is_own_thread())) {
		int error = errno;
		bool taken = offer_to_go(signal, info, context);
		errno = error;
		if (taken)
			return;
	}
	pass_to_host(signal, info, context, is_fault);
}

static void install(int signal) {
	struct sigaction *host = &host_actions[signal];
	sigaction(signal, NULL, host);
	struct sigaction action = {.sa_sigaction = handle_signal, .sa_mask = host->sa_mask, .sa_flags = SA_ONSTACK | SA_RESTART};
	if (has_handler(host))
		action.sa_flags = host->sa_flags & (SA_ONSTACK | SA_RESTART | SA_NODEFER);
	action.sa_flags |= SA_SIGINFO;
	sigaction(signal, &action, NULL);
}

// The linker's --wrap puts this in place of runtime/cgo's function.
int32_t __wrap_x_cgo_sigaction(intptr_t signal, const GoAction *action, GoAction *old) {
	if (old)
		*old = (GoAction){.handler = is_recoverable(signal) ? decline : NULL};
	if (action && !action->handler) { // the runtime is about to end the process with this signal
		sigaction(signal, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
	} else if (action && is_recoverable(signal) && !go_handler) {
		go_handler = action->handler;
		install(SIGSEGV);
		install(SIGBUS);
		install(SIGFPE);
	}
	return 0;
}
