// What the scenes of the core profile are made of.
#ifndef CORE_H
#define CORE_H

#include "measure.h"

#include <math.h>

// GLSL quotes a shader's source, which therefore has no directives and no comments of its own.
#define GLSL(...) #__VA_ARGS__ "\n"

// make_program links and uses a program of GLSL 3.30. The geometry shader may be null.
GLuint make_program(const char *vertex, const char *geometry, const char *fragment);

// make_screen_program is make_program for draw_screen. The fragment shader's input is `in vec2 uv`.
GLuint make_screen_program(const char *fragment);

// draw_screen covers the viewport with one triangle.
void draw_screen(void);

// set_samplers gives a program's samplers the units from 0 on. The list of names ends with a null.
void set_samplers(GLuint program, const char *const names[]);

// make_buffer binds a new buffer object. The data may be null.
GLuint make_buffer(GLenum target, const void *data, size_t size, GLenum usage);

// make_vertex_array binds a new vertex array object.
GLuint make_vertex_array(void);

// point_attribute enables an attribute of floats that lies in the bound array buffer.
void point_attribute(int index, int size, size_t stride, size_t offset, int divisor);

// new_texture binds a new texture, with no image yet, to a unit.
GLuint new_texture(int unit, GLenum target, GLenum min_filter, GLenum wrap);

// make_framebuffer binds a new framebuffer object.
GLuint make_framebuffer(void);

// attach_texture attaches a new 2D texture to the bound framebuffer, and leaves it bound to a unit.
GLuint attach_texture(int unit, GLenum point, GLenum format, GLenum filter, int width, int height);

// attach_renderbuffer attaches a new renderbuffer of the picture's size.
void attach_renderbuffer(GLenum point, GLenum format, int samples);

// draw_to binds a framebuffer, and sets the viewport.
void draw_to(GLuint framebuffer, int width, int height);

// A Matrix is stored by columns.
typedef struct {
	GLfloat m[16];
} Matrix;

Matrix multiply(Matrix a, Matrix b);

// placement scales, turns about x and then about y, and moves to a point. Angles are in radians.
Matrix placement(float x, float y, float z, float scale, float about_x, float about_y);

// orbit returns the view from a distance of the origin, above the horizon by one angle and round it by another.
Matrix orbit(float distance, float elevation, float azimuth);

// perspective has the picture's proportions, and a height of 53 degrees.
Matrix perspective(float near, float far);

void set_matrix(GLuint program, const char *name, Matrix m);

// A Mesh has a position, a normal, a tangent and texture coordinates, as attributes 0 to 3.
typedef struct {
	GLuint vertex_array;
	int index_count;
} Mesh;

typedef enum { SPHERE, TORUS, FLOOR } Surface;

// make_mesh binds a surface of about unit radius, as a grid of 2 * columns * rows triangles.
Mesh make_mesh(Surface surface, int columns, int rows);

void draw_mesh(Mesh mesh);

#endif
