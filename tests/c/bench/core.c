// Programs, buffers, textures and framebuffers for the scenes of the core profile.
#include "core.h"

#include <stddef.h>

static void attach_shader(GLuint program, GLenum type, const char *source) {
	const char *parts[] = {"#version 330 core\n", source};
	GLuint shader = glCreateShader(type);
	GLint compiled;
	char log[1024];
	glShaderSource(shader, 2, parts, NULL);
	glCompileShader(shader);
	glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
	glGetShaderInfoLog(shader, sizeof log, NULL, log);
	if (!compiled)
		fail("a shader does not compile: %s", log);
	glAttachShader(program, shader);
}

GLuint make_program(const char *vertex, const char *geometry, const char *fragment) {
	GLuint program = glCreateProgram();
	GLint linked;
	char log[1024];
	attach_shader(program, GL_VERTEX_SHADER, vertex);
	if (geometry)
		attach_shader(program, GL_GEOMETRY_SHADER, geometry);
	attach_shader(program, GL_FRAGMENT_SHADER, fragment);
	glLinkProgram(program);
	glGetProgramiv(program, GL_LINK_STATUS, &linked);
	glGetProgramInfoLog(program, sizeof log, NULL, log);
	if (!linked)
		fail("a program does not link: %s", log);
	glUseProgram(program);
	return program;
}

GLuint make_screen_program(const char *fragment) {
	static const char vertex[] = GLSL(
		out vec2 uv;
		void main() {
			uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.;
			gl_Position = vec4(2. * uv - 1., 0, 1);
		});
	return make_program(vertex, NULL, fragment);
}

void draw_screen(void) {
	static GLuint no_arrays;
	if (!no_arrays)
		no_arrays = make_vertex_array();
	glBindVertexArray(no_arrays);
	glDrawArrays(GL_TRIANGLES, 0, 3);
}

void set_samplers(GLuint program, const char *const names[]) {
	for (int unit = 0; names[unit]; unit++)
		glUniform1i(glGetUniformLocation(program, names[unit]), unit);
}

GLuint make_buffer(GLenum target, const void *data, size_t size, GLenum usage) {
	GLuint buffer;
	glGenBuffers(1, &buffer);
	glBindBuffer(target, buffer);
	glBufferData(target, size, data, usage);
	return buffer;
}

GLuint make_vertex_array(void) {
	GLuint array;
	glGenVertexArrays(1, &array);
	glBindVertexArray(array);
	return array;
}

void point_attribute(int index, int size, size_t stride, size_t offset, int divisor) {
	glVertexAttribPointer(index, size, GL_FLOAT, GL_FALSE, stride, (void *)offset);
	glVertexAttribDivisor(index, divisor);
	glEnableVertexAttribArray(index);
}

GLuint new_texture(int unit, GLenum target, GLenum min_filter, GLenum wrap) {
	GLuint texture;
	glGenTextures(1, &texture);
	glActiveTexture(GL_TEXTURE0 + unit);
	glBindTexture(target, texture);
	glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min_filter);
	glTexParameteri(target, GL_TEXTURE_MAG_FILTER, min_filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
	glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
	glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
	glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap);
	return texture;
}

GLuint make_framebuffer(void) {
	GLuint framebuffer;
	glGenFramebuffers(1, &framebuffer);
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	return framebuffer;
}

GLuint attach_texture(int unit, GLenum point, GLenum format, GLenum filter, int width, int height) {
	GLuint texture = new_texture(unit, GL_TEXTURE_2D, filter, GL_CLAMP_TO_EDGE);
	GLenum components = point == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA;
	glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, components, GL_FLOAT, NULL);
	glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, texture, 0);
	return texture;
}

void attach_renderbuffer(GLenum point, GLenum format, int samples) {
	GLuint renderbuffer;
	glGenRenderbuffers(1, &renderbuffer);
	glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
	glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, WIDTH, HEIGHT);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, renderbuffer);
}

void draw_to(GLuint framebuffer, int width, int height) {
	glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
	glViewport(0, 0, width, height);
}
