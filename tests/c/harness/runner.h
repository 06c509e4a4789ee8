// What the parts of the harness share.
#ifndef RUNNER_H
#define RUNNER_H

#include "harness.h"

// ALONE_OPTION makes a program run just the test that it names, in its own process.
#define ALONE_OPTION "--alone"

// run_in_process starts the program again with ALONE_OPTION, and expects it to succeed.
void run_in_process(Place place, const char *name);

// close_es_window is the part of close_window that undoes open_es_window.
void close_es_window(void);

// check counts an expectation, and prints the message unless it holds.
bool check(Place place, bool holds, const char *format, ...) __attribute__((format(printf, 3, 4)));

#endif
