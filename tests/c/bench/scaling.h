// The table of how Glint's time depends on the number of threads and cores, and on the amount of work.
#ifndef SCALING_H
#define SCALING_H

#include "run.h"

void print_scaling_heading(void);

// print_scaling prints a scene's row. Each ratio is the median over the runs.
void print_scaling(Run glint, const Scene *scene, int runs);

#endif
