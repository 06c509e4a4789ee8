// Pictures of 8-bit RGBA pixels, bottom row first, as glReadPixels and OSMesa lay them out.
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>
#include <stdint.h>

// write_png saves a picture without its alpha channel, and reports whether it could.
bool write_png(const char *path, const uint8_t *rgba, int width, int height);

#endif
