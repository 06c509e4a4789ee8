// Reproducible random numbers: the same on every platform.
#include "harness.h"

static uint64_t state;

void seed_random(uint32_t seed) { state = (seed + 1ull) * 0x9e3779b97f4a7c15u; }

uint32_t random_bits(void) {
	state = state * 6364136223846793005u + 1442695040888963407u;
	return state >> 32;
}

float random_between(float low, float high) { return low + (high - low) * ((random_bits() >> 8) / 16777216.0); }
