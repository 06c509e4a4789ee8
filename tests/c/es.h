// Helpers for the tests of OpenGL ES.
#ifndef ES_H
#define ES_H

#include "programs.h"

// The constants that OpenGL's headers lack.
enum {
	HALF_FLOAT_OES = 0x8D61,
	ETC1_RGB8_OES = 0x8D64,
	BGRA8_EXT = 0x93A1,
	FRAMEBUFFER_INCOMPLETE_DIMENSIONS = 0x8CD9,
};

// use_es_program makes current a program of GLSL ES 1.00 whose attribute 0 is the position and gives `at`, from 0 to
// 1 over the window. Points are 4 pixels wide.
static inline GLuint use_es_program(const char *color) {
	char fragment[512];
	snprintf(fragment, sizeof fragment,
		"#version 100\nprecision highp float; varying vec2 at; uniform sampler2D flat_map; uniform samplerCube cube_map;"
		"void main() { gl_FragColor = %s; }", color);
	return use_glsl("#version 100\nattribute vec4 position; varying vec2 at;"
		"void main() { gl_Position = position; gl_PointSize = 4.0; at = position.xy * 0.5 + 0.5; }", fragment);
}

// use_corners gives attribute 0 the corners of the window, in the order of a strip.
static inline void use_corners(void) {
	static const GLfloat corners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
	glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
	glEnableVertexAttribArray(0);
}

// shaded fills the framebuffer with a GLSL expression, and returns its first pixel.
static inline Color shaded(const char *color) {
	use_es_program(color);
	use_corners();
	glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
	return pixel_at(0, 0);
}

// first_texel returns what a shader reads from the corner of the bound 2D texture.
static inline Color first_texel(void) {
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
	return shaded("texture2D(flat_map, vec2(0))");
}

// attach_storage attaches a new square renderbuffer to the draw framebuffer.
static inline void attach_storage(GLenum point, GLenum internal, int size, int samples) {
	GLuint name;
	glGenRenderbuffers(1, &name);
	glBindRenderbuffer(GL_RENDERBUFFER, name);
	if (samples)
		glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, internal, size, size);
	else
		glRenderbufferStorage(GL_RENDERBUFFER, internal, size, size);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
}

// use_color_buffer binds a framebuffer object, whose name need not have been generated, with a new 4 by 4 buffer.
static inline void use_color_buffer(GLuint name, GLenum internal, int samples) {
	glBindFramebuffer(GL_FRAMEBUFFER, name);
	attach_storage(GL_COLOR_ATTACHMENT0, internal, 4, samples);
}

#endif
