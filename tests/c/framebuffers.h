// Short forms that the tests of framebuffer objects share.
#ifndef FRAMEBUFFERS_H
#define FRAMEBUFFERS_H

#include "geometry.h"

#define EXPECT_STATUS(want) EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_##want)

// new_framebuffer binds a new framebuffer object for drawing and reading.
static inline GLuint new_framebuffer(void) {
	GLuint name;
	glGenFramebuffers(1, &name);
	glBindFramebuffer(GL_FRAMEBUFFER, name);
	return name;
}

static inline GLuint new_renderbuffer(GLenum format, int samples, int width, int height) {
	GLuint name;
	glGenRenderbuffers(1, &name);
	glBindRenderbuffer(GL_RENDERBUFFER, name);
	glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
	return name;
}

// attach_renderbuffer attaches a new renderbuffer of the window's size.
static inline GLuint attach_renderbuffer(GLenum point, GLenum format, int samples) {
	GLuint name = new_renderbuffer(format, samples, WINDOW_SIZE, WINDOW_SIZE);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
	return name;
}

// color_framebuffer binds a new framebuffer object with one colour buffer.
static inline GLuint color_framebuffer(GLenum format, int samples) {
	GLuint name = new_framebuffer();
	attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, samples);
	return name;
}

static inline GLuint new_texture(GLenum target) {
	GLuint name;
	glGenTextures(1, &name);
	glBindTexture(target, name);
	return name;
}

// attach_texture attaches a new texture of the window's size as colour buffer 0, and leaves it bound.
static inline GLuint attach_texture(GLenum format) {
	GLuint name = new_texture(GL_TEXTURE_2D);
	glTexImage2D(GL_TEXTURE_2D, 0, format, WINDOW_SIZE, WINDOW_SIZE, 0, GL_RGBA, GL_FLOAT, NULL);
	glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
	return name;
}

// stored_texel returns a texel of a level of at most 4096, counting from its first border texel.
static inline Color stored_texel(GLenum target, int level, int index) {
	static Color texels[4096];
	glGetTexImage(target, level, GL_RGBA, GL_FLOAT, texels);
	return texels[index];
}

static inline GLint attachment_parameter(GLenum point, GLenum name) {
	GLint value = -1;
	glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
	return value;
}

// attachment_pixel makes a colour attachment the read buffer, and returns one of its pixels.
static inline Color attachment_pixel(int attachment, int x, int y) {
	glReadBuffer(GL_COLOR_ATTACHMENT0 + attachment);
	return pixel_at(x, y);
}

// blit_all copies the window's size from one framebuffer to another, which it leaves bound.
static inline void blit_all(GLuint from, GLuint to, GLbitfield mask) {
	glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
	glBlitFramebuffer(0, 0, WINDOW_SIZE, WINDOW_SIZE, 0, 0, WINDOW_SIZE, WINDOW_SIZE, mask, GL_NEAREST);
	glBindFramebuffer(GL_FRAMEBUFFER, to);
}

#endif
