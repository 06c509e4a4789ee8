#include "simulation.h"

#include "median.h"

// A Queue is a binary heap of events. The first has the least time, and of those the least recorded start.
typedef struct {
	struct Entry {
		double time;
		Event *event;
	} *entries;
	int count;
} Queue;

typedef struct {
	uint64_t id;
	Event *events;
	int event_count;
	int unfinished;      // how many of its events have not ended
	int awaited;         // how many of its dependencies are not complete
	int first_dependent; // an index in Simulation.dependents, or -1
} Job;

// A Dependent is a link in the list of the jobs that wait for one job.
typedef struct {
	Job *job;
	int next;
} Dependent;

typedef struct {
	Job *jobs; // in the order of their IDs
	int job_count;
	Dependent *dependents;
	double now;
	Queue ready_host, ready_tasks; // by the time at which the job became ready
	Queue running;                 // by the time at which the event ends
	const Event *on_core_0;        // null while that core is idle
	int idle_others;               // how many of the other cores are idle
} Simulation;

static void *allocate(int count, size_t size) {
	void *array = calloc(count + 1, size);
	if (!array)
		abort();
	return array;
}

static bool precedes(struct Entry a, struct Entry b) {
	return a.time != b.time ? a.time < b.time : a.event->start < b.event->start;
}

static void push(Queue *queue, double time, Event *event) {
	struct Entry *heap = queue->entries, entry = {time, event};
	int i = queue->count++;
	for (; i > 0 && precedes(entry, heap[(i - 1) / 2]); i = (i - 1) / 2)
		heap[i] = heap[(i - 1) / 2];
	heap[i] = entry;
}

static Event *pop(Queue *queue) {
	struct Entry *heap = queue->entries, first = heap[0], last = heap[--queue->count];
	int i = 0;
	for (int child = 1; child < queue->count; child = 2 * i + 1) {
		if (child + 1 < queue->count && precedes(heap[child + 1], heap[child]))
			child++;
		if (!precedes(heap[child], last))
			break;
		heap[i] = heap[child];
		i = child;
	}
	heap[i] = last;
	return first.event;
}

static int compare_ids(uint64_t a, uint64_t b) { return (a > b) - (a < b); }
static int compare_events(const void *a, const void *b) { return compare_ids(((const Event *)a)->job, ((const Event *)b)->job); }
static int compare_jobs(const void *a, const void *b) { return compare_ids(((const Job *)a)->id, ((const Job *)b)->id); }

static Job *find_job(const Simulation *s, uint64_t id) {
	return bsearch(&(Job){.id = id}, s->jobs, s->job_count, sizeof(Job), compare_jobs);
}

static void group_into_jobs(Simulation *s, Trace *trace) {
	qsort(trace->events, trace->event_count, sizeof(Event), compare_events);
	Job *job = NULL;
	for (int i = 0; i < trace->event_count; i++) {
		Event *event = &trace->events[i];
		if (!job || job->id != event->job) {
			job = &s->jobs[s->job_count++];
			*job = (Job){.id = event->job, .events = event, .first_dependent = -1};
		}
		job->event_count++;
		job->unfinished++;
	}
}

static void link_jobs(Simulation *s, const Trace *trace) {
	for (int i = 0; i < trace->dependency_count; i++) {
		Job *later = find_job(s, trace->dependencies[i].job), *earlier = find_job(s, trace->dependencies[i].after);
		if (!earlier)
			continue;
		s->dependents[i] = (Dependent){later, earlier->first_dependent};
		earlier->first_dependent = i;
		later->awaited++;
	}
}

static void make_ready(Simulation *s, Job *job) {
	for (int i = 0; i < job->event_count; i++)
		push(job->events[i].is_host ? &s->ready_host : &s->ready_tasks, s->now, &job->events[i]);
}

static Event *start_event(Simulation *s, Queue *ready) {
	Event *event = pop(ready);
	event->end = s->now + event->duration;
	push(&s->running, event->end, event);
	return event;
}

static void occupy_cores(Simulation *s) {
	for (; s->idle_others > 0 && s->ready_tasks.count > 0; s->idle_others--)
		start_event(s, &s->ready_tasks);
	Queue *preferred = s->ready_host.count > 0 ? &s->ready_host : &s->ready_tasks;
	if (!s->on_core_0 && preferred->count > 0)
		s->on_core_0 = start_event(s, preferred);
}

static void end_event(Simulation *s, const Event *event) {
	if (event == s->on_core_0)
		s->on_core_0 = NULL;
	else
		s->idle_others++;
	Job *job = find_job(s, event->job);
	if (--job->unfinished > 0)
		return;
	for (int i = job->first_dependent; i >= 0; i = s->dependents[i].next)
		if (--s->dependents[i].job->awaited == 0)
			make_ready(s, s->dependents[i].job);
}

// run_jobs returns how many events have ended when no more can start.
static int run_jobs(Simulation *s) {
	int ended = 0;
	for (int i = 0; i < s->job_count; i++)
		if (s->jobs[i].awaited == 0)
			make_ready(s, &s->jobs[i]);
	occupy_cores(s);
	while (s->running.count > 0) {
		s->now = s->running.entries[0].time;
		for (; s->running.count > 0 && s->running.entries[0].time == s->now; ended++)
			end_event(s, pop(&s->running));
		occupy_cores(s);
	}
	return ended;
}

bool simulate(Trace *trace, int cores) {
	Simulation s = {
		.jobs = allocate(trace->event_count, sizeof(Job)),
		.dependents = allocate(trace->dependency_count, sizeof(Dependent)),
		.ready_host.entries = allocate(trace->event_count, sizeof(struct Entry)),
		.ready_tasks.entries = allocate(trace->event_count, sizeof(struct Entry)),
		.running.entries = allocate(cores, sizeof(struct Entry)),
		.idle_others = cores - 1,
	};
	group_into_jobs(&s, trace);
	link_jobs(&s, trace);
	int ended = run_jobs(&s);
	free(s.jobs);
	free(s.dependents);
	free(s.ready_host.entries);
	free(s.ready_tasks.entries);
	free(s.running.entries);
	return ended == trace->event_count;
}

double median_frame_time(const Trace *trace, int skipped_frames) {
	double *ends = allocate(trace->event_count, sizeof *ends), *times = allocate(trace->event_count, sizeof *times);
	int frames = 0, timed = 0;
	for (int i = 0; i < trace->event_count; i++)
		if (trace->events[i].ends_frame)
			ends[frames++] = trace->events[i].end;
	qsort(ends, frames, sizeof *ends, compare_doubles);
	for (int i = skipped_frames; i < frames; i++)
		times[timed++] = ends[i] - ends[i - 1];
	double time = timed > 0 ? median(times, timed) : 0;
	free(ends);
	free(times);
	return time;
}
