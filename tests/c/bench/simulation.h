// Predicting from a trace how long its work would take on more cores. The prediction ignores memory
// bandwidth, and the time to wake a thread.
#ifndef SIMULATION_H
#define SIMULATION_H

#include "trace.h"

// simulate reorders the trace, and sets the end of each event by greedy list scheduling. An idle core takes
// the event whose job became ready first, and of those the one that was recorded first. Host events run on
// core 0, which takes a task only if no host event is ready and no other core is idle, and then finishes it.
// A job that has no event counts as complete. It returns false if jobs wait for each other in a cycle.
bool simulate(Trace *trace, int cores);

// median_frame_time returns the median of the simulated times from one frame's end to the next, leaving
// out the first frames, of which there must be at least one. It returns 0 if no frame remains.
double median_frame_time(const Trace *trace, int skipped_frames);

#endif
