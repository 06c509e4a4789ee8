// Short forms of the queries about textures.
#ifndef TEXTURE_QUERIES_H
#define TEXTURE_QUERIES_H

#include "harness.h"

static inline GLint texture_parameter(GLenum target, GLenum name) {
	GLint values[4] = {INT32_MIN};
	glGetTexParameteriv(target, name, values);
	return values[0];
}

static inline GLint level_parameter(GLenum target, int level, GLenum name) {
	GLint value = INT32_MIN;
	glGetTexLevelParameteriv(target, level, name, &value);
	return value;
}

// texel_at returns a texel of a level of at most 4096, counting from its first border texel.
static inline Color texel_at(GLenum target, int level, int index) {
	static Color texels[4096];
	texels[index] = (Color){NAN, NAN, NAN, NAN};
	glGetTexImage(target, level, GL_RGBA, GL_FLOAT, texels);
	return texels[index];
}

#endif
