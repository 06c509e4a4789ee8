// The Go runtime starts at first use, and leaves the process as it found it.
#include "messages.h"
#include "process.h"

#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>

static bool clears_to_green(void) {
	glClearColor(0, 1, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	return count_pixels((Color){0, 1, 0, 1}) == WINDOW_SIZE * WINDOW_SIZE;
}

static int exit_status(pid_t child) {
	int status = -1;
	waitpid(child, &status, 0);
	return status;
}

// This fails if a Go release moves the runtime's constructor out of the reach of scripts/link-library.
PROCESS_TEST(loading_starts_no_thread_and_installs_no_handler) {
	glClear(GL_COLOR_BUFFER_BIT);
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	EXPECT(OSMesaGetProcAddress("glClear"));
	EXPECT_EQ(status_number("Threads:"), 1);
	for (int signal = 1; signal < SIGRTMIN; signal++) {
		struct sigaction action = {0};
		sigaction(signal, NULL, &action);
		describe_case("signal %d", signal);
		EXPECT(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN);
	}
	REQUIRE(open_window());
	EXPECT(status_number("Threads:") > 1);
}

PROCESS_TEST(child_forked_before_first_use_draws) {
	pid_t child = fork();
	if (child == 0)
		_exit(!(open_window() && clears_to_green()));
	EXPECT_EQ(exit_status(child), 0);
}

PROCESS_TEST(child_forked_after_first_use_gets_no_context_and_one_message) {
	REQUIRE(open_window() && clears_to_green());
	catch_messages();
	pid_t child = fork();
	if (child == 0) {
		for (int i = 0; i < 100000; i++)
			glColor3f(1, 0, 0);
		glFinish();
		_exit(glGetString(GL_VENDOR) || OSMesaCreateContext(OSMESA_RGBA, NULL) || OSMesaCreateContext(OSMESA_RGBA, NULL));
	}
	int status = exit_status(child);
	const char *text = release_messages();
	EXPECT_EQ(status, 0);
	EXPECT_EQ(count_occurrences(text, "\n"), 1);
	EXPECT(strstr(text, "forked") && strstr(text, "exec"));
	EXPECT(clears_to_green());
}

// Besides the workers, the runtime has a few threads of its own.
PROCESS_TEST(threads_follow_the_cores) {
	Canvas *canvas = open_canvas(NULL);
	for (int round = 0; round < 50; round++)
		EXPECT(draws_red(canvas, round));
	EXPECT(status_number("Threads:") <= 2 * sysconf(_SC_NPROCESSORS_ONLN) + 8);
}

// Under these settings a Go runtime that obeyed them would print, die, or start a hundred threads.
BARE_TEST(the_hosts_go_settings_do_not_apply) {
	catch_messages();
	pid_t child = fork();
	if (child == 0) {
		char *environment[] = {"GODEBUG=inittrace=1,schedtrace=1", "GOMEMLIMIT=nonsense", "GOGC=1", "GOMAXPROCS=100", NULL};
		dup2(STDERR_FILENO, STDOUT_FILENO);
		execle("/proc/self/exe", "host_start", "threads_follow", NULL, environment);
		_exit(2);
	}
	int status = exit_status(child);
	EXPECT_STRING(release_messages(), "1 passed, 0 failed\n");
	EXPECT_EQ(status, 0);
}

PROCESS_TEST(file_limit_stays) {
	struct rlimit limit;
	getrlimit(RLIMIT_NOFILE, &limit);
	limit.rlim_cur = 100;
	REQUIRE(setrlimit(RLIMIT_NOFILE, &limit) == 0 && open_window());
	getrlimit(RLIMIT_NOFILE, &limit);
	EXPECT_EQ(limit.rlim_cur, 100);
}

static void *draw(void *succeeded) {
	*(bool *)succeeded = open_window() && clears_to_green();
	return NULL;
}

PROCESS_TEST(first_use_on_a_thread_with_a_small_stack) {
	pthread_attr_t attributes;
	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, 64 << 10);
	for (int i = 0; i < 20; i++) {
		pthread_t thread;
		bool succeeded = false;
		REQUIRE(pthread_create(&thread, &attributes, draw, &succeeded) == 0);
		pthread_join(thread, NULL);
		EXPECT(succeeded);
		close_window();
	}
}

static void *draw_for_ever(void *started) {
	Canvas *canvas = open_canvas(NULL);
	draws_red(canvas, 1);
	pthread_barrier_wait(started);
	while (draws_red(canvas, 2))
		continue;
	abort();
}

static void start_drawing_thread(void) {
	static pthread_barrier_t started;
	pthread_t thread;
	pthread_barrier_init(&started, NULL, 2);
	REQUIRE(pthread_create(&thread, NULL, draw_for_ever, &started) == 0);
	pthread_barrier_wait(&started);
}

PROCESS_TEST(exit_while_another_thread_draws) {
	for (int i = 0; i < 10; i++) {
		pid_t child = fork();
		if (child == 0) {
			start_drawing_thread();
			usleep(100 * i);
			exit(7);
		}
		EXPECT_EQ(exit_status(child), W_EXITCODE(7, 0));
	}
}

PROCESS_TEST(fork_and_exec_while_another_thread_draws) {
	start_drawing_thread();
	for (int i = 0; i < 10; i++) {
		pid_t child = fork();
		if (child == 0) {
			execl("/bin/sh", "sh", "-c", "exit 7", NULL);
			_exit(1);
		}
		EXPECT_EQ(exit_status(child), W_EXITCODE(7, 0));
	}
}
