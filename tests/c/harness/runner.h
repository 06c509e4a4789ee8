// What the parts of the harness share.
#ifndef RUNNER_H
#define RUNNER_H

#include "harness.h"

// open_window makes a fresh context current, as TEST describes it. Each platform has its own.
bool open_window(void);
void close_window(void);

// check counts an expectation, and prints the message unless it holds.
bool check(Place place, bool holds, const char *format, ...) __attribute__((format(printf, 3, 4)));

#endif
