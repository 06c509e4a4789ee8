// Catches what Glint prints.
#ifndef MESSAGES_H
#define MESSAGES_H

#include "harness.h"

#include <unistd.h>

static FILE *caught_messages;
static int real_stderr;

// catch_messages diverts the standard error, of this process and of those that it starts.
static inline void catch_messages(void) {
	caught_messages = tmpfile();
	real_stderr = dup(STDERR_FILENO);
	REQUIRE(caught_messages && dup2(fileno(caught_messages), STDERR_FILENO) >= 0);
}

// release_messages ends that, and returns the text.
static inline const char *release_messages(void) {
	static char text[1 << 14];
	dup2(real_stderr, STDERR_FILENO);
	close(real_stderr);
	rewind(caught_messages);
	text[fread(text, 1, sizeof text - 1, caught_messages)] = 0;
	fclose(caught_messages);
	return text;
}

static inline int count_occurrences(const char *text, const char *part) {
	int n = 0;
	for (; (text = strstr(text, part)); text++)
		n++;
	return n;
}

// sum_lines adds up the counts in all of the statistics' lines.
static inline void sum_lines(const char *text, int *frames, int *triangles, int *kernels) {
	for (int f, t, k; (text = strstr(text, "glint: ")); text++) {
		REQUIRE(sscanf(text, "glint: %*f s: %d frames (%*f/s), %d triangles, %d kernels", &f, &t, &k) == 3);
		*frames += f, *triangles += t, *kernels += k;
	}
}

#endif
