// Helpers for the tests of vertices and fixed-function state.
#ifndef GEOMETRY_H
#define GEOMETRY_H

#include "harness.h"

#define VEC(...) ((const GLfloat[]){__VA_ARGS__})
#define BLACK 0, 0, 0, 0
#define WHITE 1, 1, 1, 1
#define RED 1, 0, 0, 1
#define GREEN 0, 1, 0, 1
#define BLUE 0, 0, 1, 1
#define ALL_PIXELS (WINDOW_SIZE * WINDOW_SIZE)

// EXPECT_FLOATS checks the numbers in an array, and EXPECT_STATE those that glGetFloatv returns.
#define EXPECT_FLOATS(got, ...)                                    \
	for (int k_ = 0; k_ < COUNT(VEC(__VA_ARGS__)); k_++)           \
	EXPECT_NEAR((got)[k_], VEC(__VA_ARGS__)[k_], 1e-4)
#define EXPECT_STATE(name, ...) EXPECT_FLOATS(get_floats(name).values, __VA_ARGS__)

typedef struct {
	GLfloat values[16];
} Floats;

static inline Floats get_floats(GLenum name) {
	Floats got = {{0}};
	glGetFloatv(name, got.values);
	return got;
}

// filled returns the colour of the middle pixel after filling the window.
static inline Color filled(void) {
	fill_window(0);
	return pixel_at(WINDOW_SIZE / 2, WINDOW_SIZE / 2);
}

static inline void clear_to(float r, float g, float b, float a) {
	glClearColor(r, g, b, a);
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

// use_texel gives the active unit a texture of one colour.
static inline void use_texel(GLenum format, float r, float g, float b, float a) {
	GLuint name;
	glGenTextures(1, &name);
	glBindTexture(GL_TEXTURE_2D, name);
	glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, VEC(r, g, b, a));
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
}

// use_coordinate_texture gives the active unit a texture whose red and green are s and t, to 1/512.
static inline void use_coordinate_texture(void) {
	static GLubyte texels[256][256][3];
	for (int t = 0; t < 256; t++)
		for (int s = 0; s < 256; s++)
			texels[t][s][0] = s, texels[t][s][1] = t;
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 256, 256, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
	use_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
}

#endif
