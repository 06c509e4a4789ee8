#include "trace.h"

#include <stdlib.h>
#include <string.h>

// with_room returns an array of count elements that has room for one more. It doubles at each power of two.
static void *with_room(void *array, int count, size_t size) {
	if (count & (count - 1))
		return array;
	array = realloc(array, (count ? 2 * (size_t)count : 1) * size);
	if (!array)
		abort();
	return array;
}

// value_of returns the text that follows a key, or null if the line lacks the key.
static const char *value_of(const char *line, const char *key) {
	char quoted[32];
	int length = snprintf(quoted, sizeof quoted, "\"%s\":", key);
	const char *found = strstr(line, quoted);
	return found ? found + length : NULL;
}

static bool has_string(const char *line, const char *key, const char *string) {
	char pair[64];
	snprintf(pair, sizeof pair, "\"%s\":\"%s\"", key, string);
	return strstr(line, pair) != NULL;
}

// read_dependencies takes a list of jobs, such as [3,5].
static bool read_dependencies(const char *list, uint64_t job, Trace *trace) {
	if (*list++ != '[')
		return false;
	while (*list != ']') {
		char *end;
		uint64_t after = strtoull(list, &end, 10);
		if (end == list)
			return false;
		trace->dependencies = with_room(trace->dependencies, trace->dependency_count, sizeof(Dependency));
		trace->dependencies[trace->dependency_count++] = (Dependency){job, after};
		list = *end == ',' ? end + 1 : end;
	}
	return true;
}

static bool read_event(const char *line, Trace *trace) {
	const char *job = value_of(line, "job"), *after = value_of(line, "after"), *start = value_of(line, "ts");
	const char *duration = value_of(line, "tdur");
	if (!duration)
		duration = value_of(line, "dur");
	if (!job || !start || !duration)
		return false;
	Event event = {.job = strtoull(job, NULL, 10), .start = atof(start), .duration = atof(duration)};
	event.is_host = has_string(line, "cat", "host");
	event.ends_frame = event.is_host && has_string(line, "name", "frame");
	trace->events = with_room(trace->events, trace->event_count, sizeof(Event));
	trace->events[trace->event_count++] = event;
	return !after || read_dependencies(after, event.job, trace);
}

bool read_trace(FILE *file, Trace *trace) {
	char *line = NULL;
	size_t capacity = 0;
	bool well_formed = true;
	*trace = (Trace){0};
	while (well_formed && getline(&line, &capacity, file) >= 0)
		if (has_string(line, "ph", "X")) // The other lines are metadata and brackets.
			well_formed = read_event(line, trace);
	free(line);
	return well_formed;
}

void free_trace(Trace *trace) {
	free(trace->events);
	free(trace->dependencies);
}
