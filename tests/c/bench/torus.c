// Scenes of many small, lit triangles.
#include "scene.h"

#include <math.h>

// The torus is a grid of STEPS * STEPS cells of two triangles each.
enum { STEPS = 256 };

typedef struct {
	GLfloat position[3], normal[3];
} Vertex;

static Vertex grid[STEPS + 1][STEPS + 1];

void set_up_torus(void) {
	const float ring = 1, tube = .45f;
	for (int i = 0; i <= STEPS; i++) {
		for (int j = 0; j <= STEPS; j++) {
			float u = 2 * M_PI * (i % STEPS) / STEPS, v = 2 * M_PI * (j % STEPS) / STEPS, radius = ring + tube * cosf(v);
			grid[i][j] = (Vertex){
				{radius * cosf(u), radius * sinf(u), tube * sinf(v)},
				{cosf(v) * cosf(u), cosf(v) * sinf(u), sinf(v)},
			};
		}
	}
	use_perspective();
	glEnable(GL_LIGHTING);
	glEnable(GL_LIGHT0);
	glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 2, 3, 0});
	glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){.9, .6, .3, 1});
	glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){.6, .6, .6, 1});
	glMaterialf(GL_FRONT, GL_SHININESS, 30);
}

static void begin_torus_frame(int frame) {
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	glLoadIdentity();
	glTranslatef(0, 0, -3.4f);
	glRotatef(-45 + 10 * sinf(.1f * frame), 1, .3f, 0);
	glRotatef(frame, 0, 0, 1);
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
			emit(&grid[i][j]);
			emit(&grid[i + 1][j]);
		}
		glEnd();
	}
}
