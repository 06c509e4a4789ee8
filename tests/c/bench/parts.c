// What several scenes are made of.
#include "scene.h"

#include <math.h>
#include <stdlib.h>

float noise(uint32_t n) {
	for (int i = 0; i < 3; i++)
		n = (n ^ n >> 15) * 0x2c9277b5 + 1;
	return (n >> 8) / 16777216.0f;
}

uint8_t *pattern(int size, int seed) {
	uint8_t *texels = malloc(4 * size * size);
	for (int i = 0; i < size * size; i++) {
		int x = i % size, y = i / size;
		float u = 2 * M_PI * x / size, v = 2 * M_PI * y / size;
		float check = (x / 8 + y / 8) % 2, grain = noise(i + seed * size * size);
		for (int c = 0; c < 3; c++) {
			float wave = sinf((c + 1) * u + seed + 2 * sinf((3 - c) * v + c));
			texels[4 * i + c] = 100 + 70 * wave + 40 * check + 40 * grain;
		}
		texels[4 * i + 3] = 255 * sinf(u / 2) * sinf(v / 2);
	}
	return texels;
}

// halve replaces a square RGBA image by its next mipmap level, which is size texels wide.
static void halve(uint8_t *texels, int size) {
	for (int i = 0; i < 4 * size * size; i++) {
		int x = i / 4 % size, y = i / 4 / size, row = 8 * size;
		const uint8_t *from = texels + 2 * y * row + 8 * x + i % 4;
		texels[i] = (from[0] + from[4] + from[row] + from[row + 4] + 2) / 4;
	}
}

GLuint make_texture(int size, int seed, GLenum min_filter) {
	GLuint texture;
	glGenTextures(1, &texture);
	glBindTexture(GL_TEXTURE_2D, texture);
	set_filter(GL_TEXTURE_2D, min_filter);
	uint8_t *texels = pattern(size, seed);
	for (int level = 0; size > 0; level++) {
		glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
		if (min_filter == GL_LINEAR)
			break;
		size /= 2;
		halve(texels, size);
	}
	free(texels);
	return texture;
}

void set_filter(GLenum target, GLenum min_filter) {
	glEnable(target);
	glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min_filter);
	glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

void use_pixel_coordinates(void) {
	glMatrixMode(GL_PROJECTION);
	glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
	glMatrixMode(GL_MODELVIEW);
}

void use_perspective(void) {
	const double half_width = .5 * WIDTH / HEIGHT;
	glMatrixMode(GL_PROJECTION);
	glFrustum(-half_width, half_width, -.5, .5, 1, 100);
	glMatrixMode(GL_MODELVIEW);
	glEnable(GL_DEPTH_TEST);
}

void draw_quad(float x, float y, float width, float height) {
	static const float corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++) {
		glTexCoord2fv(corners[i]);
		glVertex2f(x + width * corners[i][0], y + height * corners[i][1]);
	}
	glEnd();
}
