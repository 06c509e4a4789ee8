// The benchmark's simulation of more cores, on traces small enough to schedule on paper.
#include "../bench/simulation.h"
#include "harness.h"

#define EVENT(name, category, start, times, job, ...)                                                     \
	"{\"name\":\"" name "\",\"cat\":\"" category "\",\"ph\":\"X\",\"pid\":1,\"tid\":3,\"ts\":" #start "," \
	times ",\"args\":{\"job\":" #job ",\"after\":[" #__VA_ARGS__ "]}},\n"
#define TASK(start, duration, ...) EVENT("tile", "task", start, "\"dur\":" #duration, __VA_ARGS__)
#define HOST(start, duration, ...) EVENT("commands", "host", start, "\"dur\":" #duration, __VA_ARGS__)
#define FRAME(start, ...) EVENT("frame", "host", start, "\"dur\":0", __VA_ARGS__)

static bool parse(const char *text, Trace *trace) {
	FILE *file = fmemopen((void *)text, strlen(text), "r");
	bool well_formed = read_trace(file, trace);
	fclose(file);
	return well_formed;
}

// frame_time returns -1 if the trace cannot be scheduled.
static double frame_time(const char *text, int cores, int skipped_frames) {
	Trace trace;
	REQUIRE(parse(text, &trace));
	double time = simulate(&trace, cores) ? median_frame_time(&trace, skipped_frames) : -1;
	free_trace(&trace);
	return time;
}

BARE_TEST(pieces_of_a_job_share_the_cores) {
	// The host takes 2, then come pieces of 4, 3, 2 and 1 in that order, then a task of 5 that needs them all.
	const char *trace = "[\n{\"name\":\"thread_name\",\"ph\":\"M\",\"pid\":1,\"tid\":3,\"args\":{\"name\":\"worker\"}},\n"
		FRAME(17, 5, 2, 4) TASK(11, 1, 3) TASK(12, 5, 4, 3, 99) TASK(6, 3, 3, 2) HOST(0, 2, 2, 1)
		TASK(9, 2, 3, 2) TASK(2, 4, 3) FRAME(0, 1) "]\n";
	EXPECT_NEAR(frame_time(trace, 1, 1), 2 + (4 + 3 + 2 + 1) + 5, 0);
	EXPECT_NEAR(frame_time(trace, 2, 1), 2 + (4 + 1) + 5, 0);
	EXPECT_NEAR(frame_time(trace, 64, 1), 2 + 4 + 5, 0);
}

BARE_TEST(pieces_start_in_their_recorded_order) {
	const char *long_last = FRAME(0, 1) TASK(3, 4, 2, 1) TASK(1, 2, 2) TASK(2, 2, 2) FRAME(9, 3, 2);
	const char *long_first = FRAME(0, 1) TASK(3, 2, 2, 1) TASK(1, 4, 2) TASK(2, 2, 2) FRAME(9, 3, 2);
	EXPECT_NEAR(frame_time(long_last, 2, 1), 2 + 4, 0);
	EXPECT_NEAR(frame_time(long_first, 2, 1), 4, 0);
}

BARE_TEST(the_job_that_was_ready_first_goes_first) {
	// Job 2 is ready from the start. The frame needs only job 4, which is ready at 1 and was recorded earlier.
	const char *trace = FRAME(0, 1) HOST(0, 1, 3, 1) TASK(5, 7, 2, 1) TASK(1, 2, 4, 3) FRAME(3, 5, 4);
	EXPECT_NEAR(frame_time(trace, 1, 1), 1 + 7 + 2, 0);
}

BARE_TEST(the_host_overlaps_tasks_but_waits_for_one_that_it_has_begun) {
	// The host waits for job 2 while two longer pieces are ready, and then runs for 3.
	const char *trace = FRAME(0, 1) TASK(1, 1, 2, 1) TASK(2, 10, 3, 1) TASK(3, 6, 3) HOST(4, 3, 4, 2) FRAME(9, 5, 4);
	EXPECT_NEAR(frame_time(trace, 1, 1), 1 + 3, 0);
	EXPECT_NEAR(frame_time(trace, 2, 1), 10 + 3, 0);
	EXPECT_NEAR(frame_time(trace, 3, 1), 6 + 3, 0);
	EXPECT_NEAR(frame_time(trace, 4, 1), 1 + 3, 0);
}

BARE_TEST(cpu_time_replaces_elapsed_time) {
	const char *trace = FRAME(0, 1) EVENT("tile", "task", 1, "\"dur\":90.5,\"tdur\":1.25", 2, 1) FRAME(99, 3, 2);
	EXPECT_NEAR(frame_time(trace, 2, 1), 1.25, 0);
}

BARE_TEST(the_result_is_the_median_after_the_warm_up) {
	const char *trace = FRAME(0, 1) HOST(0, 50, 2, 1) FRAME(50, 3, 2) HOST(50, 9, 4, 3) FRAME(59, 5, 4)
		HOST(59, 1, 6, 5) FRAME(60, 7, 6) HOST(60, 2, 8, 7) FRAME(62, 9, 8);
	EXPECT_NEAR(frame_time(trace, 8, 2), 2, 0);
	EXPECT_NEAR(frame_time(trace, 8, 1), (2 + 9) / 2.0, 0);
	EXPECT_NEAR(frame_time(trace, 8, 5), 0, 0);
}

BARE_TEST(bad_traces_are_refused) {
	EXPECT_NEAR(frame_time(TASK(0, 1, 1, 2) TASK(1, 1, 2, 1), 2, 1), -1, 0);
	Trace trace;
	EXPECT(!parse("{\"ph\":\"X\",\"ts\":1,\"dur\":1,\"args\":{\"job\":2,\"after\":[3,", &trace));
	free_trace(&trace);
}
