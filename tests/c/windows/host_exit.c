// What GLINT_TRACE leaves when the program ends.
#include "runner.h"
#include "wgl.h"

static const char TRACE[] = "build/windows/tests/trace.json";

static void draw(void) {
	REQUIRE(open_window());
	fill_window(0);
	REQUIRE(count_pixels((Color){1, 1, 1, 1}) == WINDOW_SIZE * WINDOW_SIZE);
}

// These three are also the programs whose traces the last test reads.
PROCESS_TEST(ends_through_msvcrt) {
	draw();
	exit(0);
}

PROCESS_TEST(ends_through_ucrt) {
	void (*exit_of_ucrt)(int) = (void *)GetProcAddress(LoadLibraryA("ucrtbase.dll"), "exit");
	draw();
	exit_of_ucrt(0);
}

PROCESS_TEST(ends_abruptly_after_destroying_its_context) {
	draw();
	close_window();
	ExitProcess(0);
}

static const char *trace_of(const char *test) {
	static char text[1 << 16];
	remove(TRACE);
	SetEnvironmentVariableA("GLINT_TRACE", TRACE);
	run_in_process(HERE(child), test);
	SetEnvironmentVariableA("GLINT_TRACE", NULL);
	FILE *file = fopen(TRACE, "rb");
	REQUIRE(file);
	text[fread(text, 1, sizeof text - 1, file)] = 0;
	fclose(file);
	return text;
}

BARE_TEST(a_trace_has_the_last_events) {
	static const char *const exits[] = {"ends_through_msvcrt", "ends_through_ucrt"};
	for (int i = 0; i < COUNT(exits); i++) {
		describe_case("%s", exits[i]);
		const char *text = trace_of(exits[i]);
		EXPECT(strstr(text, "\"fragments\""));
		EXPECT(strstr(text, "}\n]\n"));
	}
	EXPECT(strstr(trace_of("ends_abruptly_after_destroying_its_context"), "\"fragments\""));
}
