// Short forms that the tests of textures and pixel rectangles share.
#ifndef TEXTURES_H
#define TEXTURES_H

#include "texture_queries.h"

static const GLubyte RED[] = {255, 0, 0, 255}, GREEN[] = {0, 255, 0, 255}, BLUE[] = {0, 0, 255, 255};

// solid_image makes a level of a 1D or 2D target, at most 64 by 64, one colour.
static inline void solid_image(GLenum target, int level, int width, int height, const GLubyte color[4]) {
	static GLubyte texels[1024 * 1024][4];
	for (int i = 0; i < width * height; i++)
		memcpy(texels[i], color, 4);
	if (target == GL_TEXTURE_1D)
		glTexImage1D(target, level, GL_RGBA, width, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	else
		glTexImage2D(target, level, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

static inline void clear_to(float r, float g, float b, float a) {
	glClearColor(r, g, b, a);
	glClear(GL_COLOR_BUFFER_BIT);
}

// paint clears a rectangle of the window.
static inline void paint(int x, int y, int width, int height, Color color) {
	glEnable(GL_SCISSOR_TEST);
	glScissor(x, y, width, height);
	clear_to(color.r, color.g, color.b, color.a);
	glDisable(GL_SCISSOR_TEST);
}

#endif
