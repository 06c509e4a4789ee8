// Helpers for the tests of GLSL and ARB programs.
#ifndef PROGRAMS_H
#define PROGRAMS_H

#include "geometry.h"

// use_arb enables a target, and loads the bound program from the text between header and END.
static inline void use_arb(GLenum target, const char *body) {
	char text[2048];
	int length = snprintf(text, sizeof text, "!!ARB%cp1.0\n%s\nEND", target == GL_VERTEX_PROGRAM_ARB ? 'v' : 'f', body);
	glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, length, text);
	EXPECT_STRING(glGetString(GL_PROGRAM_ERROR_STRING_ARB), "");
	glEnable(target);
}

static inline void use_arb_vertex(const char *body) { use_arb(GL_VERTEX_PROGRAM_ARB, body); }
static inline void use_arb_fragment(const char *body) { use_arb(GL_FRAGMENT_PROGRAM_ARB, body); }

#define INVARIANT "OPTION ARB_position_invariant;"

static inline GLint shader_parameter(GLuint shader, GLenum name) {
	GLint value = INT32_MIN;
	glGetShaderiv(shader, name, &value);
	return value;
}

static inline GLint program_parameter(GLuint program, GLenum name) {
	GLint value = INT32_MIN;
	glGetProgramiv(program, name, &value);
	return value;
}

static inline GLuint compiled(GLenum type, const char *source) {
	GLuint shader = glCreateShader(type);
	glShaderSource(shader, 1, &source, NULL);
	glCompileShader(shader);
	char log[512];
	glGetShaderInfoLog(shader, sizeof log, NULL, log);
	if (!shader_parameter(shader, GL_COMPILE_STATUS))
		EXPECT_STRING(log, "");
	return shader;
}

// linked returns a program with a shader for each source that is not null.
static inline GLuint linked(const char *vertex, const char *fragment) {
	GLuint program = glCreateProgram();
	if (vertex)
		glAttachShader(program, compiled(GL_VERTEX_SHADER, vertex));
	if (fragment)
		glAttachShader(program, compiled(GL_FRAGMENT_SHADER, fragment));
	glLinkProgram(program);
	REQUIRE(program_parameter(program, GL_LINK_STATUS));
	return program;
}

static inline GLuint use_glsl(const char *vertex, const char *fragment) {
	GLuint program = linked(vertex, fragment);
	glUseProgram(program);
	return program;
}

// uniform returns a location in the current program.
static inline GLint uniform(const char *name) { return glGetUniformLocation(get_integer(GL_CURRENT_PROGRAM), name); }

#define UNIFORM_COLOR "uniform vec4 color; void main() { gl_FragColor = color; }"

// draw_to_floats makes a framebuffer of the window's size current that keeps any value exactly.
static inline void draw_to_floats(void) {
	GLuint framebuffer, color;
	glGenFramebuffers(1, &framebuffer);
	glGenRenderbuffers(1, &color);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glBindRenderbuffer(GL_RENDERBUFFER, color);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, WINDOW_SIZE, WINDOW_SIZE);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
	glClampColorARB(GL_CLAMP_VERTEX_COLOR_ARB, GL_FALSE);
}

#endif
