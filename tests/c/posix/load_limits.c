// No limit on a resource ends the process, nor does closing Glint's descriptors.
#define _GNU_SOURCE
#include "messages.h"
#include "process.h"

#include <fcntl.h>

enum { DREW = W_EXITCODE(0, 0), REFUSED = W_EXITCODE(77, 0), MIB = 1 << 20 };

static struct {
	int resource;
	rlim_t value;
	bool is_late; // it is set after the context is made
} limit;

static void set_limit(int resource, rlim_t value) {
	struct rlimit l;
	getrlimit(resource, &l);
	l.rlim_cur = value < l.rlim_max ? value : l.rlim_max;
	setrlimit(resource, &l);
}

// churn draws with new shaders, and makes the collector run and hand memory back.
static void churn(int count) {
	static char source[1 << 18];
	memset(source, ' ', sizeof source - 1);
	for (int i = 0; i < count; i++) {
		const char *text = source;
		source[sprintf(source, "void main() { gl_FragColor = gl_Color * 1.%04d; }", i)] = ' ';
		GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
		glShaderSource(shader, 1, &text, NULL);
		glCompileShader(shader);
		glAttachShader(program, shader);
		glLinkProgram(program);
		glUseProgram(program);
		fill_window(0);
		glFinish();
		glUseProgram(0);
		glDeleteShader(shader);
		glDeleteProgram(program);
	}
}

static Canvas canvas;

static bool open_or_fail(void) {
	canvas.context = OSMesaCreateContext(OSMESA_RGBA, NULL);
	return canvas.context && OSMesaMakeCurrent(canvas.context, canvas.pixels, GL_UNSIGNED_BYTE, CANVAS_SIZE, CANVAS_SIZE);
}

static void draw_under_limit(void) {
	if (!limit.is_late)
		set_limit(limit.resource, limit.value);
	if (!open_or_fail() && !open_or_fail())
		_exit(WEXITSTATUS(REFUSED));
	set_limit(limit.resource, limit.value);
	churn(12);
	bool is_memory = limit.resource == RLIMIT_AS || limit.resource == RLIMIT_DATA;
	CHILD_REQUIRES(draws_red(&canvas, 9) || (is_memory && glGetError() != GL_NO_ERROR));
}

// try_limit returns DREW or REFUSED, and checks that a refusal of the start names the limit.
static int try_limit(void (*run)(void), const char *name) {
	describe_case("%s of %llu, late %d", name, (unsigned long long)limit.value, limit.is_late);
	catch_messages();
	int status = status_of(run);
	const char *text = release_messages();
	if (!EXPECT(status == DREW || status == REFUSED))
		fprintf(stderr, "status %#x: %.500s\n", status, text);
	if (status == REFUSED && !EXPECT(count_occurrences(text, "\n") == 1 && strstr(text, name)))
		fputs(text, stderr);
	return status;
}

PROCESS_TEST(under_any_cap_on_memory_it_draws_or_refuses) {
	setenv("GLINT_THREADS", "2", 1);
	for (int i = 0; i < 4; i++) {
		limit.resource = i & 1 ? RLIMIT_DATA : RLIMIT_AS;
		limit.is_late = i & 2;
		for (int mib = 1; mib < 2048; mib += limit.is_late || mib > 260 ? mib : mib < 170 ? 43 : 3) {
			limit.value = (rlim_t)mib * MIB;
			int status = try_limit(draw_under_limit, i & 1 ? "RLIMIT_DATA" : "RLIMIT_AS");
			EXPECT(status == DREW || mib < 400);
		}
	}
}

PROCESS_TEST(a_refused_start_holds_nothing_and_may_be_tried_again) {
	long size = status_number("VmSize:");
	set_limit(RLIMIT_AS, size * 1024 + 100 * MIB);
	catch_messages();
	EXPECT(!open_or_fail());
	release_messages();
	EXPECT_NEAR(status_number("VmSize:"), size, 1024);
	EXPECT_EQ(status_number("Threads:"), 1);
	set_limit(RLIMIT_AS, RLIM_INFINITY);
	EXPECT(open_or_fail() && draws_red(&canvas, 1));
}

#ifndef GLINT_GUARD
PROCESS_TEST(most_of_a_cap_is_left_for_objects) {
	setenv("GLINT_THREADS", "2", 1);
	set_limit(RLIMIT_AS, 1024 * MIB);
	REQUIRE(open_or_fail());
	GLuint count = 0;
	do {
		glBindBuffer(GL_ARRAY_BUFFER, ++count);
		glBufferData(GL_ARRAY_BUFFER, 64 * MIB, NULL, GL_STATIC_DRAW);
	} while (glGetError() == GL_NO_ERROR);
	EXPECT(count > 9);
}
#endif

PROCESS_TEST(objects_that_fill_the_go_heap_give_an_error) {
	REQUIRE(open_or_fail() && draws_red(&canvas, 1));
	set_limit(RLIMIT_AS, status_number("VmSize:") * 1024 + 20 * MIB);
	GLuint count = 0;
	GLenum error;
	do
		glBindTexture(GL_TEXTURE_2D, ++count);
	while (!(error = glGetError()));
	EXPECT_EQ(error, GL_OUT_OF_MEMORY);
	EXPECT(count > 10000);
	EXPECT(draws_red(&canvas, 2));
	for (GLuint name = 1; name < count; name++)
		glDeleteTextures(1, &name);
	EXPECT_ERROR(glBindTexture(GL_TEXTURE_2D, 1), GL_NO_ERROR);
}

// The limit counts all of a user's threads, and does not bind root. So root takes an ID that nobody has.
static void draw_with_few_threads(void) {
	if (getuid() == 0 && setuid(2000000 + getpid()) != 0 && setuid(60123) != 0)
		_exit(0);
	draw_under_limit();
	GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	while (glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0) == GL_TIMEOUT_EXPIRED)
		continue;
}

PROCESS_TEST(under_any_limit_on_threads_it_draws_or_refuses) {
	setenv("GLINT_THREADS", "6", 1);
	limit.resource = RLIMIT_NPROC;
	for (limit.value = 0; limit.value < 22; limit.value++) {
		limit.is_late = limit.value < 2;
		int status = try_limit(draw_with_few_threads, "RLIMIT_NPROC");
		EXPECT(status == DREW || (!limit.is_late && (limit.value < 8 || getuid() != 0)));
	}
}

// The C library reads the limit on stacks as a program starts, so this test is run by the next.
PROCESS_TEST(it_draws_with_shaders) {
	REQUIRE(open_or_fail());
	churn(12);
	EXPECT(draws_red(&canvas, 1));
}

static void start_under_limit(void) {
	set_limit(limit.resource, limit.value);
	dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
	execl("/proc/self/exe", "load_limits", "it_draws_with_shaders", NULL);
	_exit(1);
}

PROCESS_TEST(the_limit_on_stacks_does_not_matter) {
	static const rlim_t sizes[] = {128 << 10, (rlim_t)1 << 40, RLIM_INFINITY};
	limit.resource = RLIMIT_STACK;
	for (int i = 0; i < COUNT(sizes); i++) {
		limit.value = sizes[i];
		EXPECT_EQ(try_limit(start_under_limit, "RLIMIT_STACK"), DREW);
	}
}

PROCESS_TEST(it_needs_no_descriptor) {
	limit.resource = RLIMIT_NOFILE;
	for (int i = 0; i < 6; i++) {
		limit.value = i / 2 * 2;
		limit.is_late = i & 1;
		EXPECT_EQ(try_limit(draw_under_limit, "RLIMIT_NOFILE"), DREW);
	}
}

static char trace_path[] = "/tmp/glint-trace-XXXXXX";
static int hosts_file;

static void draw_as_a_daemon(void) {
	CHILD_REQUIRES(open_or_fail());
	churn(100);
	for (int descriptor = 3; descriptor < hosts_file; descriptor++)
		dup2(hosts_file, descriptor);
	churn(100);
	for (int descriptor = 3; descriptor < hosts_file; descriptor++)
		CHILD_REQUIRES(close(descriptor) == 0);
	churn(100);
	CHILD_REQUIRES(draws_red(&canvas, 1));
	char perf_map[64];
	sprintf(perf_map, "/tmp/perf-%d.map", getpid());
	unlink(perf_map);
	exit(0);
}

static long size_of(int descriptor) { return lseek(descriptor, 0, SEEK_END); }

PROCESS_TEST(a_host_may_close_all_descriptors_and_use_their_numbers) {
	int trace = mkstemp(trace_path);
	hosts_file = fcntl(fileno(tmpfile()), F_DUPFD, 40);
	setenv("GLINT_TRACE", trace_path, 1);
	setenv("GLINT_PERF_MAP", "1", 1);
	EXPECT_EQ(status_of(draw_as_a_daemon), 0);
	EXPECT_EQ(size_of(hosts_file), 0);
	char end[4] = "";
	EXPECT_EQ(pread(trace, end, 3, size_of(trace) - 3), 3);
	EXPECT_STRING(end, "\n]\n");
	unlink(trace_path);
}

static void draw_and_exit(void) {
	draw_under_limit();
	exit(0);
}

PROCESS_TEST(a_trace_stops_at_the_limit_on_file_sizes) {
	int trace = mkstemp(trace_path);
	setenv("GLINT_TRACE", trace_path, 1);
	limit.resource = RLIMIT_FSIZE;
	limit.value = 1000;
	EXPECT_EQ(try_limit(draw_and_exit, "RLIMIT_FSIZE"), DREW);
	EXPECT(size_of(trace) > 0);
	unlink(trace_path);
}
