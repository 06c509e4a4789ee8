// The demo's images, computed from noise. Each is RGB bytes for the caller to free.
#ifndef PAINT_H
#define PAINT_H

#include <stdint.h>

// random_unit returns the next of a fixed sequence of numbers in [0, 1).
float random_unit(void);

uint8_t *paint_clouds(int width, int height);
uint8_t *paint_craters(int width, int height);
uint8_t *paint_nebula(int width, int height);

#endif
