// Short forms of the drawing and querying that most tests do.
#include "harness.h"

// read_colors reads a square. OpenGL ES gives floats only from a buffer of floats.
static void read_colors(int x, int y, int side, Color *colors) {
	enum { HALF_FLOAT_OES = 0x8D61 };
	const char *version = (const char *)glGetString(GL_VERSION);
	GLint type = version && strstr(version, "OpenGL ES") ? get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE) : GL_FLOAT;
	if (type == GL_FLOAT || type == GL_HALF_FLOAT || type == HALF_FLOAT_OES || type == GL_UNSIGNED_INT_10F_11F_11F_REV) {
		glReadPixels(x, y, side, side, GL_RGBA, GL_FLOAT, colors);
		return;
	}
	GLubyte bytes[WINDOW_SIZE * WINDOW_SIZE][4] = {0};
	glReadPixels(x, y, side, side, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
	for (int i = 0; i < side * side; i++)
		colors[i] = (Color){bytes[i][0] / 255.f, bytes[i][1] / 255.f, bytes[i][2] / 255.f, bytes[i][3] / 255.f};
}

Color pixel_at(int x, int y) {
	Color color = {NAN, NAN, NAN, NAN};
	read_colors(x, y, 1, &color);
	return color;
}

float depth_at(int x, int y) {
	GLfloat depth = NAN;
	glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
	return depth;
}

int stencil_at(int x, int y) {
	GLint index = -1;
	glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_INT, &index);
	return index;
}

int count_pixels(Color color) {
	static Color pixels[WINDOW_SIZE * WINDOW_SIZE];
	read_colors(0, 0, WINDOW_SIZE, pixels);
	int count = 0;
	for (const Color *p = pixels; p < pixels + COUNT(pixels); p++)
		count += fabs(p->r - color.r) <= COLOR_TOLERANCE && fabs(p->g - color.g) <= COLOR_TOLERANCE &&
		         fabs(p->b - color.b) <= COLOR_TOLERANCE && fabs(p->a - color.a) <= COLOR_TOLERANCE;
	return count;
}

// The getters leave room for the largest state value, a matrix, and return its first element.

GLint get_integer(GLenum name) {
	GLint values[16] = {INT32_MIN};
	glGetIntegerv(name, values);
	return values[0];
}

GLfloat get_float(GLenum name) {
	GLfloat values[16] = {NAN};
	glGetFloatv(name, values);
	return values[0];
}

bool has_word(const char *list, const char *word) {
	size_t length = strlen(word);
	for (const char *p = list; p && (p = strstr(p, word)); p += length)
		if ((p == list || p[-1] == ' ') && (p[length] == ' ' || p[length] == 0))
			return true;
	return false;
}

bool has_extension(const char *name) {
	if (*glGetString(GL_VERSION) < '3')
		return has_word((const char *)glGetString(GL_EXTENSIONS), name);
	for (int i = get_integer(GL_NUM_EXTENSIONS) - 1; i >= 0; i--)
		if (strcmp((const char *)glGetStringi(GL_EXTENSIONS, i), name) == 0)
			return true;
	return false;
}

void use_window_coordinates(void) {
	glMatrixMode(GL_PROJECTION);
	glLoadIdentity();
	glOrtho(0, WINDOW_SIZE, 0, WINDOW_SIZE, 1, -1);
	glMatrixMode(GL_MODELVIEW);
	glLoadIdentity();
}

void fill_window(float z) {
	glBegin(GL_QUADS);
	glVertex3f(-1, -1, z);
	glVertex3f(1, -1, z);
	glVertex3f(1, 1, z);
	glVertex3f(-1, 1, z);
	glEnd();
}

static GLenum magnification_filter(GLenum filter) {
	bool nearest = filter == GL_NEAREST || filter == GL_NEAREST_MIPMAP_NEAREST || filter == GL_NEAREST_MIPMAP_LINEAR;
	return nearest ? GL_NEAREST : GL_LINEAR;
}

void use_texture(GLenum target, GLenum filter, GLenum wrap) {
	glEnable(target);
	glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
	glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnification_filter(filter));
	glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
	glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
	if (target == GL_TEXTURE_3D)
		glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap);
}

Color sample_1d(float s) { return sample_3d(s, 0, 0); }

Color sample_2d(float s, float t) { return sample_3d(s, t, 0); }

Color sample_3d(float s, float t, float r) {
	glTexCoord3f(s, t, r);
	fill_window(0);
	return pixel_at(0, 0);
}
