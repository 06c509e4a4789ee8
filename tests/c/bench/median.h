#ifndef MEDIAN_H
#define MEDIAN_H

#include <stdlib.h>

static inline int compare_doubles(const void *a, const void *b) {
	double x = *(const double *)a, y = *(const double *)b;
	return (x > y) - (x < y);
}

// median sorts one or more values, and returns the middle one.
static inline double median(double *values, int count) {
	qsort(values, count, sizeof *values, compare_doubles);
	return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

#endif
