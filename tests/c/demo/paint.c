#include "paint.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
	float x, y, z;
} Vector;

static float hash(uint32_t n) {
	for (int round = 0; round < 3; round++)
		n = (n ^ n >> 15) * 0x2c9277b5 + 1;
	return (n >> 8) / 16777216.0f;
}

float random_unit(void) {
	static uint32_t count;
	return hash(count++);
}

static float mix(float a, float b, float t) { return a + (b - a) * t; }

static float ease(float t) { return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t); }

// noise varies smoothly between random values at the points of a lattice.
static float noise(float x, float y, float z) {
	int i = floorf(x), j = floorf(y), k = floorf(z);
	float u = ease(x - i), v = ease(y - j), w = ease(z - k), sum = 0;
	for (int corner = 0; corner < 8; corner++) {
		int a = corner & 1, b = corner >> 1 & 1, c = corner >> 2;
		sum += hash(i + a + 1619 * (j + b) + 631337 * (k + c)) * (a ? u : 1 - u) * (b ? v : 1 - v) * (c ? w : 1 - w);
	}
	return sum;
}

// fractal adds up noise of ever finer grain. It lies around one half.
static float fractal(float x, float y, float z, int octaves) {
	float sum = .5f, scale = 1;
	for (int i = 0; i < octaves; i++, scale *= 2.07f)
		sum += (noise(x * scale + i, y * scale, z * scale) - .5f) * .6f / pow(scale, .8f);
	return sum;
}

static Vector blend(Vector a, Vector b, float t) { return (Vector){mix(a.x, b.x, t), mix(a.y, b.y, t), mix(a.z, b.z, t)}; }

static uint8_t *paint(int width, int height, Vector (*color)(float s, float t)) {
	uint8_t *image = malloc(3 * width * height);
	for (int i = 0; image && i < width * height; i++) {
		Vector c = color((i % width + .5f) / width, (i / width + .5f) / height);
		const float channels[] = {c.x, c.y, c.z};
		for (int k = 0; k < 3; k++)
			image[3 * i + k] = 255 * fminf(1, fmaxf(0, channels[k])) + .5f;
	}
	return image;
}

static Vector on_sphere(float s, float t) {
	float radius = sin(M_PI * t);
	return (Vector){radius * cos(2 * M_PI * s), -cos(M_PI * t), radius * sin(2 * M_PI * s)};
}

// Bands of latitude, stirred by turbulence.
static Vector cloud_color(float s, float t) {
	Vector p = on_sphere(s, t);
	float swirl = fractal(4 * p.x, 9 * p.y, 4 * p.z, 3);
	float latitude = p.y + .13f * (fractal(4 * p.x + 3 * swirl, 12 * p.y + 3 * swirl, 4 * p.z, 5) - .5f);
	Vector band = blend((Vector){.62, .3, .15}, (Vector){1, .9, .7}, ease(2.2f * fractal(0, 7 * latitude, 5, 5) - .55f));
	return blend(band, (Vector){.35, .55, .68}, .8f * ease(2.5f * fabsf(latitude) - 1.45f));
}

static Vector crater_color(float s, float t) {
	Vector p = on_sphere(s, t);
	float light = .35f + .6f * ease(1.8f * fractal(2 * p.x, 2 * p.y, 2 * p.z, 6) - .35f);
	for (int i = 0; i < 120; i++) {
		Vector centre = on_sphere(hash(3 * i), acos(2 * hash(3 * i + 1) - 1) / M_PI);
		float distance = hypot(hypot(p.x - centre.x, p.y - centre.y), p.z - centre.z) / (.04f + .2f * pow(hash(3 * i + 2), 4));
		if (distance < 1.4f)
			light *= 1 - .3f * ease(3 * (1 - distance)) + .25f * ease(1 - 3 * fabsf(distance - 1.05f));
	}
	return (Vector){.9f * light, .93f * light, light};
}

static Vector nebula_color(float s, float t) {
	float warp = fractal(4 * s, 2.3f * t, 9, 4), along = t - .25f - .55f * s;
	float glow = ease(1.7f * fractal(4 * s + warp, 2.3f * t + warp, 1, 7) - .45f) * exp(-7 * along * along);
	Vector tint = blend((Vector){.05, .3, .5}, (Vector){.5, .12, .4}, ease(2 * warp - .5f));
	return blend((Vector){.005, .008, .025}, tint, .85f * glow);
}

uint8_t *paint_clouds(int width, int height) { return paint(width, height, cloud_color); }

uint8_t *paint_craters(int width, int height) { return paint(width, height, crater_color); }

uint8_t *paint_nebula(int width, int height) { return paint(width, height, nebula_color); }
