// A program that uses Glint runs under a debugger, a tracer, the sanitizers and Valgrind.
#include "command.h"

#define PROGRAM "'" GLINT_LIB_DIR "/../tests/triangle'"
#define SANITIZED(kind) "'" GLINT_LIB_DIR "/../tests/triangle-" kind "'"

// works tries a tool on nothing of Glint's. A container may forbid ptrace, or a fixed layout of memory.
static bool works(const char *trial) {
	Outcome outcome = run("", trial);
	if (EXPECT(outcome.status != -1) && outcome.status)
		printf("skipped, since this fails here: %s\n", trial);
	return !outcome.status;
}

static void expect_output(const Outcome *outcome, const char *part) {
	if (!EXPECT(strstr(outcome->output, part)))
		printf("no \"%s\" in:\n%s\n", part, outcome->output);
}

static void expect_only_drawn(Outcome outcome) {
	EXPECT_STRING(outcome.output, "drawn\n");
	EXPECT_EQ(outcome.status, 0);
}

BARE_TEST(gdb_stops_only_at_breakpoints) {
	if (!works("strace -o /dev/null true"))
		return;
	Outcome outcome = run("", "gdb -q -nx -batch -iex 'set auto-load off' -ex 'set print thread-events off' "
		"-ex 'break draw_triangle' -ex run -ex backtrace -ex delete -ex continue " PROGRAM);
	expect_output(&outcome, " in draw (");
	expect_output(&outcome, "drawn\n");
	expect_output(&outcome, "exited normally");
	EXPECT(!strstr(outcome.output, "received signal"));
}

BARE_TEST(strace_sees_no_signal) {
	if (works("strace -o /dev/null true"))
		expect_only_drawn(run("", "strace -f -qq -e trace=none " PROGRAM));
}

// Older sanitizers fail at random unless the layout of memory is fixed.
BARE_TEST(the_sanitizers_report_nothing) {
	if (!works("setarch -R true"))
		return;
	expect_only_drawn(run("", "setarch -R " SANITIZED("address")));
	expect_only_drawn(run("", "setarch -R " SANITIZED("thread")));
	expect_only_drawn(run("", "setarch -R " SANITIZED("undefined")));
}

BARE_TEST(a_sanitizer_still_reports_the_programs_own_fault) {
	if (!works("setarch -R true"))
		return;
	Outcome outcome = run("", "setarch -R " SANITIZED("address") " 8");
	expect_output(&outcome, "AddressSanitizer: SEGV");
	expect_output(&outcome, " in main ");
}

BARE_TEST(valgrind_reports_nothing_with_the_suppressions) {
	expect_only_drawn(run("", "valgrind -q --leak-check=full --suppressions='" GLINT_SOURCE_DIR "/scripts/package/glint.supp' " PROGRAM));
}
