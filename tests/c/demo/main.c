// Draws a ringed planet with no window system, and saves it: demo FILE.png
//
//   glTexImage2D      the clouds, the moons' craters and the nebula
//   glTexImage1D      the glow of the atmosphere and of the stars
//   glCopyTexImage1D  the rings: their cross-section is drawn into one row of the framebuffer and copied.
//                     The same texture casts their shadow on the planet.
//
// It uses the double forms of sin, pow and their kin. C libraries round the float forms differently, and
// the picture is to have the same bytes on every system.
#include "../picture/picture.h"
#include "paint.h"

#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

// The scene is drawn at twice the picture's size and averaged down, which smooths its edges.
enum { WIDTH = 1280, HEIGHT = 720, DRAWN_WIDTH = 2 * WIDTH, DRAWN_HEIGHT = 2 * HEIGHT };

enum { CLOUDS = 1, CRATERS, NEBULA, GLOW, RINGS };

// The planet is a unit sphere, and its rings lie in the plane y = 0.
static const float ring_inner = 1.2f, ring_outer = 2.35f, eye_distance = 7;
static const GLfloat sun[] = {-.76f, .3f, .577f, 0};

static void bind_linear(GLenum target, GLuint name) {
	glBindTexture(target, name);
	glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
	glTexParameteri(target, GL_TEXTURE_WRAP_S, target == GL_TEXTURE_1D ? GL_CLAMP : GL_REPEAT);
}

static void use_texture(GLenum target, GLuint name) {
	glDisable(target == GL_TEXTURE_1D ? GL_TEXTURE_2D : GL_TEXTURE_1D);
	glEnable(target);
	glBindTexture(target, name);
}

static void make_map(GLuint name, int width, uint8_t *(*paint)(int width, int height)) {
	uint8_t *texels = paint(width, width / 2);
	bind_linear(GL_TEXTURE_2D, name);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, width, width / 2, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
	free(texels);
}

static void make_glow(void) {
	enum { SIZE = 256 };
	GLubyte texels[SIZE];
	for (int i = 0; i < SIZE; i++)
		texels[i] = 255 * pow(1 - i / (SIZE - 1.0f), 4);
	bind_linear(GL_TEXTURE_1D, GLOW);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE8, SIZE, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
}

// make_rings lays translucent ringlets over each other in the bottom row, and then cuts gaps.
static void make_rings(void) {
	enum { SIZE = 512 };
	static const float gaps[][2] = {{0, .03}, {.2, .21}, {.6, .66}, {.88, .895}, {.97, 1}};
	glViewport(0, 0, SIZE, 1);
	glLoadIdentity();
	glOrtho(0, 1, 0, 1, -1, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
	for (int i = 0; i < 260; i++) {
		float middle = random_unit(), half = .003f + .16f * pow(1 - i / 260.0f, 7), tone = random_unit();
		float alpha = .08f + .3f * sin(M_PI * middle * middle);
		glColor4f(alpha * (.55f + .45f * tone), alpha * (.38f + .56f * tone), alpha * (.25f + .6f * tone), alpha);
		glRectf(middle - half, 0, middle + half, 1);
	}
	glBlendFunc(GL_ZERO, GL_ZERO);
	for (size_t i = 0; i < sizeof gaps / sizeof *gaps; i++)
		glRectf(gaps[i][0], 0, gaps[i][1], 1);
	bind_linear(GL_TEXTURE_1D, RINGS);
	glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, SIZE, 0);
}

// draw_halo draws a ring in the plane z = 0 that fades outwards.
static void draw_halo(float x, float y, float inner, float outer, int steps) {
	glBegin(GL_TRIANGLE_STRIP);
	for (int i = 0; i <= 2 * steps + 1; i++) {
		float angle = 2 * M_PI * (i / 2) / steps, radius = i % 2 ? outer : inner;
		glTexCoord1f(i % 2);
		glVertex2f(x + radius * cos(angle), y + radius * sin(angle));
	}
	glEnd();
}

static void draw_sky(void) {
	glLoadIdentity();
	glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
	use_texture(GL_TEXTURE_2D, NEBULA);
	glBlendFunc(GL_ONE, GL_ZERO);
	glColor3f(1, 1, 1);
	glBegin(GL_TRIANGLE_STRIP);
	for (int i = 0; i < 4; i++) {
		glTexCoord2f(.01f + .98f * (i % 2), .01f + .98f * (i / 2));
		glVertex2f(WIDTH * (i % 2), HEIGHT * (i / 2));
	}
	glEnd();
	use_texture(GL_TEXTURE_1D, GLOW);
	glBlendFunc(GL_ONE, GL_ONE);
	for (int i = 0; i < 2500; i++) {
		float size = 1.5f + 9 * pow(random_unit(), 40), heat = random_unit();
		float x = WIDTH * random_unit(), y = HEIGHT * random_unit();
		glColor3f(1 - .3f * heat, .85f, .6f + .4f * heat);
		draw_halo(x, y, 0, size, 12);
	}
}

static void map_surface(float s, float t, const GLfloat p[3]) {
	glTexCoord2f(s, t);
	glNormal3fv(p);
}

// map_ring_shadow looks up the rings where the ray from a point to the sun crosses them.
static void map_ring_shadow(float s, float t, const GLfloat p[3]) {
	(void)s, (void)t;
	float way = fmaxf(0, -p[1] / sun[1]), radius = hypot(p[0] + way * sun[0], p[2] + way * sun[2]);
	glColor4f(0, 0, 0, .8f);
	glTexCoord1f((radius - ring_inner) / (ring_outer - ring_inner));
}

static void draw_sphere(int steps, void (*map)(float s, float t, const GLfloat p[3])) {
	for (int row = 0; row < steps; row++) {
		glBegin(GL_TRIANGLE_STRIP);
		for (int i = 0; i <= 2 * steps + 1; i++) {
			float s = (float)(i / 2) / steps, t = (float)(row + i % 2) / steps, radius = sin(M_PI * t);
			const GLfloat p[] = {radius * cos(2 * M_PI * s), -cos(M_PI * t), radius * sin(2 * M_PI * s)};
			map(s, t, p);
			glVertex3fv(p);
		}
		glEnd();
	}
}

static void draw_moon(float x, float y, float z, float radius) {
	glPushMatrix();
	glTranslatef(x, y, z);
	glScalef(radius, radius, radius);
	glRotatef(100 * x, 0, 1, 0);
	draw_sphere(64, map_surface);
	glPopMatrix();
}

static void draw_bodies(void) {
	glLightfv(GL_LIGHT0, GL_POSITION, sun);
	glMaterialfv(GL_FRONT, GL_AMBIENT, (GLfloat[]){.16, .2, .36, 1});
	glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1.2, 1.15, 1.05, 1});
	glEnable(GL_LIGHT0);
	glEnable(GL_NORMALIZE);
	glEnable(GL_LIGHTING);
	glBlendFunc(GL_ONE, GL_ZERO);
	use_texture(GL_TEXTURE_2D, CLOUDS);
	draw_sphere(200, map_surface);
	use_texture(GL_TEXTURE_2D, CRATERS);
	draw_moon(.95f, .05f, 3.1f, .14f);
	draw_moon(-1.75f, 1.15f, -1.5f, .12f);
	glDisable(GL_LIGHTING);
	use_texture(GL_TEXTURE_1D, RINGS);
	glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
	draw_sphere(200, map_ring_shadow);
}

// sunlight is 1 at a point of the rings, or less in the planet's shadow.
static float sunlight(float x, float z) {
	float along = x * sun[0] + z * sun[2], miss = sqrtf(x * x + z * z - along * along);
	return along > 0 ? 1 : fminf(1, fmaxf(.1f, .5f + 14 * (miss - 1)));
}

static void draw_rings(void) {
	enum { LANES = 40, STEPS = 720 };
	for (int lane = 0; lane < LANES; lane++) {
		glBegin(GL_TRIANGLE_STRIP);
		for (int i = 0; i <= 2 * STEPS + 1; i++) {
			float s = (float)(lane + i % 2) / LANES, angle = 2 * M_PI * (i / 2 % STEPS) / STEPS;
			float radius = ring_inner + s * (ring_outer - ring_inner), x = radius * cos(angle), z = radius * sin(angle);
			float light = sunlight(x, z);
			glColor3f(light, light, light);
			glTexCoord1f(s);
			glVertex3f(x, 0, z);
		}
		glEnd();
	}
}

static void draw_scene(void) {
	glViewport(0, 0, DRAWN_WIDTH, DRAWN_HEIGHT);
	draw_sky();
	glMatrixMode(GL_PROJECTION);
	glFrustum(-.375, .375, -.211, .211, 1, 20);
	glMatrixMode(GL_MODELVIEW);
	glLoadIdentity();
	glTranslatef(0, 0, -eye_distance);
	glColor3f(.2f, .3f, .5f);
	draw_halo(0, 0, .99f, 1.2f, 200);

	glClear(GL_DEPTH_BUFFER_BIT);
	glEnable(GL_DEPTH_TEST);
	glDepthFunc(GL_LEQUAL);
	glRotatef(15, 0, 0, 1);
	glRotatef(17, 1, 0, 0);
	draw_bodies();
	draw_rings();
	glFinish();
}

static void halve(uint8_t *pixels) {
	for (int i = 0; i < 4 * WIDTH * HEIGHT; i++) {
		const uint8_t *p = pixels + 4 * (i / 4 / WIDTH * 2 * DRAWN_WIDTH + i / 4 % WIDTH * 2) + i % 4;
		pixels[i] = (p[0] + p[4] + p[4 * DRAWN_WIDTH] + p[4 * DRAWN_WIDTH + 4] + 2) / 4;
	}
}

static int fail(const char *message) {
	fprintf(stderr, "demo: %s\n", message);
	return 1;
}

int main(int argc, char **argv) {
	static uint8_t pixels[4 * DRAWN_WIDTH * DRAWN_HEIGHT];
	if (argc != 2)
		return fail("name the PNG file to write");
	OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
	if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, DRAWN_WIDTH, DRAWN_HEIGHT))
		return fail("cannot make a context");

	glEnable(GL_BLEND);
	make_map(CLOUDS, 1024, paint_clouds);
	make_map(CRATERS, 256, paint_craters);
	make_map(NEBULA, 1024, paint_nebula);
	make_glow();
	make_rings();
	draw_scene();
	if (glGetError() != GL_NO_ERROR)
		return fail("a GL call failed");

	halve(pixels);
	if (!write_png(argv[1], pixels, WIDTH, HEIGHT))
		return fail("cannot write the file");
	printf("%s drew %s\n", glGetString(GL_RENDERER), argv[1]);
	OSMesaDestroyContext(context);
	return 0;
}
