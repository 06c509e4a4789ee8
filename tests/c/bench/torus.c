// Scenes of many small, lit triangles.
#include "core.h"

#include <math.h>
#include <stddef.h>
#include <stdlib.h>

// The torus is a grid of STEPS * STEPS cells of two triangles each.
enum { STEPS = 256, INDEX_COUNT = 6 * STEPS * STEPS };

typedef struct {
	GLfloat position[3], normal[3];
} Vertex;

static Vertex grid[(STEPS + 1) * (STEPS + 1)];

static Vertex torus_vertex(int i, int j, int steps) {
	const float ring = 1, tube = .45f;
	float u = 2 * M_PI * (i % steps) / steps, v = 2 * M_PI * (j % steps) / steps, radius = ring + tube * cosf(v);
	return (Vertex){
		{radius * cosf(u), radius * sinf(u), tube * sinf(v)},
		{cosf(v) * cosf(u), cosf(v) * sinf(u), sinf(v)},
	};
}

// fill_grid puts steps + 1 rows of as many vertices at the start of the grid, and returns their number.
static int fill_grid(int steps) {
	int count = 0;
	for (int i = 0; i <= steps; i++)
		for (int j = 0; j <= steps; j++)
			grid[count++] = torus_vertex(i, j, steps);
	return count;
}

void light_torus(void) {
	glEnable(GL_LIGHTING);
	glEnable(GL_LIGHT0);
	glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 2, 3, 0});
	glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){.9, .6, .3, 1});
	glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){.6, .6, .6, 1});
	glMaterialf(GL_FRONT, GL_SHININESS, 30);
}

int bind_torus(int steps) {
	static GLuint indices[INDEX_COUNT];
	const int corners[6] = {0, steps + 1, 1, 1, steps + 1, steps + 2}, count = 6 * steps * steps;
	for (int i = 0; i < count; i++)
		indices[i] = i / 6 / steps * (steps + 1) + i / 6 % steps + corners[i % 6];
	make_buffer(GL_ARRAY_BUFFER, grid, fill_grid(steps) * sizeof *grid, GL_STATIC_DRAW);
	make_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, count * sizeof *indices, GL_STATIC_DRAW);
	glVertexPointer(3, GL_FLOAT, sizeof(Vertex), (void *)offsetof(Vertex, position));
	glNormalPointer(GL_FLOAT, sizeof(Vertex), (void *)offsetof(Vertex, normal));
	glEnableClientState(GL_VERTEX_ARRAY);
	glEnableClientState(GL_NORMAL_ARRAY);
	return count;
}

void set_up_torus(void) {
	use_perspective();
	light_torus();
	fill_grid(STEPS);
}

void set_up_torus_buffers(void) {
	use_perspective();
	light_torus();
	bind_torus(STEPS);
}

void set_up_torus_mapped(void) {
	enum { SIZE = 256 };
	set_up_torus_buffers();
	uint8_t *texels = pattern(SIZE, 7);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	free(texels);
	set_filter(GL_TEXTURE_1D, GL_LINEAR);
	glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
	glTexGenfv(GL_S, GL_OBJECT_PLANE, (GLfloat[]){.3, 0, .5, .5});
	glEnable(GL_TEXTURE_GEN_S);
}

void set_up_torus_wire(void) {
	set_up_torus_buffers();
	glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
}

void begin_torus_frame(int frame) {
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	glLoadIdentity();
	glTranslatef(0, 0, -3.4f);
	glRotatef(-45 + 10 * sinf(.1f * frame), 1, .3f, 0);
	glRotatef(frame, 0, 0, 1);
}

void draw_torus_buffers(int frame) {
	begin_torus_frame(frame);
	glDrawElements(GL_TRIANGLES, INDEX_COUNT, GL_UNSIGNED_INT, NULL);
}

static void emit(const Vertex *vertex) {
	glNormal3fv(vertex->normal);
	glVertex3fv(vertex->position);
}

void draw_torus_immediate(int frame) {
	begin_torus_frame(frame);
	for (int i = 0; i < STEPS; i++) {
		glBegin(GL_TRIANGLE_STRIP);
		for (int j = 0; j <= STEPS; j++) {
			emit(&grid[i * (STEPS + 1) + j]);
			emit(&grid[(i + 1) * (STEPS + 1) + j]);
		}
		glEnd();
	}
}
