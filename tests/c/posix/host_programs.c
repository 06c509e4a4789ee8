// Shells, unshare, Python and a Go program as hosts.
#include "command.h"

#define LIBRARY "'" GLINT_LIB_DIR "/libGL.so.1'"
#define GO_HOST "'" GLINT_LIB_DIR "/../tests/golang'"
#define PYTHON_HOST "'" GLINT_SOURCE_DIR "/tests/hosts/pyopengl.py'"

BARE_TEST(preloading_changes_nothing) {
	static const char *const programs[] = {
		"sh -c 'echo $(echo a | tr a b); (exit 3) & wait $!'",
		"bash -c 'trap \"echo caught\" USR1; kill -USR1 $$; yes | head -1; echo ${PIPESTATUS[0]}; ulimit -n'",
		"grep -E '^(Threads|Sig(Blk|Ign|Cgt))' /proc/self/status",
		"unshare -U id -u", // which fails in a process that has threads
		"/usr/bin/python3 -c 'import os; print(os.wait()[1]) if os.fork() else os._exit(len(os.listdir(\"/proc/self/task\")))'",
	};
	for (int i = 0; i < COUNT(programs); i++) {
		Outcome plain = run("", programs[i]), preloaded = run("LD_PRELOAD=" LIBRARY, programs[i]);
		EXPECT(*plain.output);
		EXPECT_STRING(preloaded.output, plain.output);
		EXPECT_EQ(preloaded.status, plain.status);
	}
}

static void expect_quiet_success(Outcome outcome) {
	EXPECT_STRING(outcome.output, "");
	EXPECT_EQ(outcome.status, 0);
}

BARE_TEST(python_draws_with_pyopengl_and_multiprocessing) {
	expect_quiet_success(run("LD_LIBRARY_PATH='" GLINT_LIB_DIR "'", "/usr/bin/python3 " PYTHON_HOST));
}

BARE_TEST(a_go_program_draws_and_keeps_its_own_runtime) {
	expect_quiet_success(run("", GO_HOST " " LIBRARY));
}
