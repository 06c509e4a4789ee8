// The Go runtime's threads.
//
// The runtime starts a thread whenever it likes, and cannot do without one that it has asked for. So they
// are started ahead, while a refusal can still be answered, and wait here. They have small stacks and never
// call malloc, which would reserve 64 MiB of address space for each.
#define _GNU_SOURCE

#include <link.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "runtime_linux.h"

// Goroutines have stacks of their own. This one is for the scheduler and for calls to C, such as to Xlib.
// The margin covers the C library's record of the thread, and the frames above the runtime's.
enum { STACK_SIZE = 512 << 10, STACK_MARGIN = 32 << 10 };

enum { MAX_REQUESTS = 64, RETRY_MICROSECONDS = 1000 };

// These two are the start of the runtime's g, and runtime/cgo's ThreadStart.
typedef struct {
	uintptr_t stack_low, stack_high;
} Goroutine;

typedef struct {
	Goroutine *scheduler; // null for the runtime's first thread
	uintptr_t *storage;
	void (*run)(void);
} Request;

static struct {
	pthread_mutex_t mutex;
	pthread_cond_t requested, left;
	int held;      // all the threads
	int spare;     // those that nothing has been asked of
	int dismissed; // those that are to end
	int request_count;
	Request requests[MAX_REQUESTS];
	bool lacks_stack;
} threads = {.mutex = PTHREAD_MUTEX_INITIALIZER, .requested = PTHREAD_COND_INITIALIZER, .left = PTHREAD_COND_INITIALIZER};

static THREAD_LOCAL bool is_own;
static void (*set_goroutine)(void *);

// crosscall1 is runtime/cgo's way to begin a thread. It is weak for the sake of cgo's trial link.
extern void crosscall1(void (*run)(void), void (*set_goroutine)(void *), void *goroutine) __attribute__((weak));

bool glint_is_own_thread(void) { return is_own; }

bool glint_lacks_stack(void) { return threads.lacks_stack; }

// await_request returns false if the thread is to end instead.
static bool await_request(Request *request) {
	pthread_mutex_lock(&threads.mutex);
	while (!threads.request_count && !threads.dismissed)
		pthread_cond_wait(&threads.requested, &threads.mutex);
	bool requested = threads.request_count > 0;
	if (requested)
		*request = threads.requests[--threads.request_count];
	else if (--threads.dismissed == 0)
		pthread_cond_broadcast(&threads.left);
	pthread_mutex_unlock(&threads.mutex);
	return requested;
}

static void *live(void *started_by_host) {
	is_own = true;
	if (started_by_host)
		glint_adopt_scheduling();
	prctl(PR_SET_NAME, "glint");
	Request request;
	if (!await_request(&request))
		return NULL;
	if (request.scheduler)
		crosscall1(request.run, set_goroutine, request.scheduler);
	else
		request.run();
	return NULL;
}

static int add_thread_storage(struct dl_phdr_info *object, size_t size, void *total) {
	for (int i = 0; i < object->dlpi_phnum; i++)
		if (object->dlpi_phdr[i].p_type == PT_TLS)
			*(size_t *)total += object->dlpi_phdr[i].p_memsz + object->dlpi_phdr[i].p_align;
	return 0;
}

// stack_size includes the host's thread-local variables, which the C library takes out of each stack.
static size_t stack_size(void) {
	static size_t size;
	if (!size) {
		size = STACK_SIZE + STACK_MARGIN;
		dl_iterate_phdr(add_thread_storage, &size);
	}
	return size;
}

static bool has_room_for_stack(void) {
	size_t size = stack_size() + STACK_MARGIN;
	void *trial = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	return trial != MAP_FAILED && munmap(trial, size) == 0;
}

// start_thread starts one with every signal blocked. The caller counts it.
static bool start_thread(void) {
	pthread_attr_t attributes;
	pthread_attr_init(&attributes);
	pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
	pthread_attr_setstacksize(&attributes, stack_size());
	sigset_t all, before;
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	pthread_t thread;
	int error = pthread_create(&thread, &attributes, live, is_own ? NULL : &threads);
	pthread_sigmask(SIG_SETMASK, &before, NULL);
	pthread_attr_destroy(&attributes);
	return !error;
}

// add_spare is called with the mutex held. It lets go meanwhile, so that new threads do not queue for it.
static bool add_spare(void) {
	pthread_mutex_unlock(&threads.mutex);
	bool started = start_thread();
	pthread_mutex_lock(&threads.mutex);
	threads.held += started;
	threads.spare += started;
	return started;
}

// dismiss_spares is called with the mutex held.
static void dismiss_spares(int count) {
	threads.dismissed = count < threads.spare ? count : threads.spare;
	threads.held -= threads.dismissed;
	threads.spare -= threads.dismissed;
	pthread_cond_broadcast(&threads.requested);
	while (threads.dismissed)
		pthread_cond_wait(&threads.left, &threads.mutex);
}

int glint_hold_threads(int wanted) {
	pthread_mutex_lock(&threads.mutex);
	while (threads.held < wanted && add_spare())
		continue;
	if (threads.held < wanted) {
		threads.lacks_stack = !has_room_for_stack();
		dismiss_spares(threads.held < FEWEST_THREADS ? threads.held : (threads.held - FEWEST_THREADS + 1) / 2);
	}
	int held = threads.held;
	pthread_mutex_unlock(&threads.mutex);
	return held;
}

// submit cannot fail. Should the runtime want more threads than are held, at a limit, it waits for one.
static void submit(Request request) {
	pthread_mutex_lock(&threads.mutex);
	while (!threads.spare || threads.request_count == MAX_REQUESTS) {
		if (!threads.spare && add_spare())
			continue;
		pthread_mutex_unlock(&threads.mutex);
		usleep(RETRY_MICROSECONDS);
		pthread_mutex_lock(&threads.mutex);
	}
	threads.spare--;
	threads.requests[threads.request_count++] = request;
	pthread_mutex_unlock(&threads.mutex);
	pthread_cond_signal(&threads.requested);
}

// The linker's --wrap puts the rest in place of runtime/cgo's functions.

void __wrap_x_cgo_sys_thread_create(void (*run)(void), void *unused) { submit((Request){.run = run}); }

// This runs on the first thread.
void __wrap_x_cgo_init(Goroutine *scheduler, void (*set)(void *)) {
	set_goroutine = set;
	scheduler->stack_low = scheduler->stack_high - STACK_SIZE;
}

void __wrap_x_cgo_thread_start(const Request *request) {
	request->scheduler->stack_high = STACK_SIZE; // from which the new thread works out the bounds
	submit(*request);
}
