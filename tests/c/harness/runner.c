// Runs the tests of one program and counts what passes.
#include "runner.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdatomic.h>

enum { MAX_REPORTS = 10, MAX_SETTINGS = 8 };

static Test *tests; // in the order of their lines
static const Test *running;
static jmp_buf test_end;
static atomic_int expectations, failures;
static char case_text[256];

static struct {
	const char *name;
	char *before;
} settings[MAX_SETTINGS];
static int setting_count;

void register_test(Test *test) {
	Test **link = &tests;
	while (*link && (*link)->line <= test->line)
		link = &(*link)->next;
	test->next = *link;
	*link = test;
}

void abandon_test(void) { longjmp(test_end, 1); }

void describe_case(const char *format, ...) {
	va_list args;
	va_start(args, format);
	vsnprintf(case_text, sizeof case_text, format, args);
	va_end(args);
}

bool check(Place place, bool holds, const char *format, ...) {
	expectations++;
	if (holds || failures++ >= MAX_REPORTS)
		return holds;
	printf("%s:%d: %s", place.file, place.line, running->name);
	if (*case_text)
		printf(" (%s)", case_text);
	printf(": %s ", place.text);
	va_list args;
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	return false;
}

// set_variable removes the variable if the value is null.
static void set_variable(const char *name, const char *value) {
#ifdef _WIN32
	_putenv_s(name, value ? value : "");
#else
	value ? setenv(name, value, 1) : unsetenv(name);
#endif
}

static bool has_window(const Test *test) { return test->kind != BARE && test->kind != IN_PROCESS; }

static void start_context(void) {
	int before = expectations;
	bool (*const open[])(void) = {
		[IN_WINDOW] = open_window, [IN_CORE_WINDOW] = open_core_window, [IN_ES_WINDOW] = open_es_window, [IN_ES2_WINDOW] = open_es_window,
	};
	REQUIRE(open[running->kind]());
	const char *renderer = (const char *)glGetString(GL_RENDERER);
	REQUIRE(renderer && strncmp(renderer, "Glint", 5) == 0);
	expectations = before;
}

void use_setting(const char *name, const char *value) {
	if (setting_count == MAX_SETTINGS)
		REQUIRE(!"room for another setting");
	const char *before = getenv(name);
	bool saved = false;
	for (int i = 0; i < setting_count; i++)
		saved |= strcmp(settings[i].name, name) == 0;
	if (!saved) {
		settings[setting_count].name = name;
		settings[setting_count++].before = before ? strdup(before) : NULL;
	}
	set_variable(name, value);
	if (has_window(running)) {
		close_window();
		start_context();
	}
}

void use_gl_version(const char *version) { use_setting("GLINT_GL_VERSION", version); }

static void restore_settings(void) {
	while (setting_count > 0) {
		setting_count--;
		set_variable(settings[setting_count].name, settings[setting_count].before);
		free(settings[setting_count].before);
	}
}

static bool passes(const Test *test, bool alone) {
	running = test;
	expectations = failures = 0;
	*case_text = 0;
	seed_random(1);
	if (setjmp(test_end) == 0) {
		if (running->kind == IN_ES2_WINDOW)
			use_gl_version("2.1"); // under which OpenGL ES is 2.0
		else if (has_window(running))
			start_context();
		Place end = {"the test at line", running->line, "the test"};
		if (running->kind == IN_PROCESS && !alone)
			run_in_process(end, running->name);
		else
			running->run();
		check(end, expectations > 0, "expects nothing");
		if (has_window(running))
			expect_error(end, GL_NO_ERROR);
	}
	close_window();
	restore_settings();
	return failures == 0;
}

static int run_alone(const char *name) {
	const Test *test = tests;
	while (test && strcmp(test->name, name) != 0)
		test = test->next;
	return !test || !passes(test, true);
}

int main(int argc, char **argv) {
	setvbuf(stdout, NULL, _IONBF, 0);
	if (argc == 3 && strcmp(argv[1], ALONE_OPTION) == 0)
		return run_alone(argv[2]);
	bool verbose = argc > 1 && strcmp(argv[1], "-v") == 0;
	const char *filter = argc > 1 + verbose ? argv[1 + verbose] : "";
	int passed = 0, failed = 0;
	for (const Test *test = tests; test; test = test->next) {
		if (!strstr(test->name, filter))
			continue;
		if (verbose)
			printf("%s\n", test->name);
		if (passes(test, false)) {
			passed++;
		} else {
			failed++;
			printf("FAIL %s\n", test->name);
		}
	}
	printf("%d passed, %d failed\n", passed, failed);
	return failed > 0 || passed == 0;
}
