// Reading the timeline that GLINT_TRACE writes: Chrome's trace format, with one event on each line.
#ifndef TRACE_H
#define TRACE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

// An Event is a piece of a job. The pieces of one job can run at the same time. Times are in microseconds.
typedef struct {
	uint64_t job;
	double start;    // as recorded
	double duration; // the thread's CPU time if the trace has it, which leaves out waiting for a core
	bool is_host;    // the program's own thread ran it, between its waits and submissions
	bool ends_frame;
	double end; // as simulated
} Event;

// A Dependency says that no event of a job can start until another job is complete.
typedef struct {
	uint64_t job, after;
} Dependency;

typedef struct {
	Event *events;
	Dependency *dependencies;
	int event_count, dependency_count;
} Trace;

// read_trace reports whether every event in the file is well formed. Either way, the caller frees the trace.
bool read_trace(FILE *file, Trace *trace);

void free_trace(Trace *trace);

#endif
