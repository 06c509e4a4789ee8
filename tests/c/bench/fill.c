// Scenes of textured quads, from a few that cover the screen to thousands of tiny ones.
#include "scene.h"

#include <math.h>

enum { SPRITE_COUNT = 500, SPRITE_SIZE = 100 };

void set_up_sprites(void) {
	use_pixel_coordinates();
	make_texture(128, 4, GL_LINEAR);
	glEnable(GL_BLEND);
	glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void draw_sprites(int frame) {
	glClear(GL_COLOR_BUFFER_BIT);
	for (int i = 0; i < SPRITE_COUNT; i++) {
		int n = 8 * i;
		glLoadIdentity();
		glTranslatef(SPRITE_SIZE / 2 + (WIDTH - SPRITE_SIZE) * noise(n), SPRITE_SIZE / 2 + (HEIGHT - SPRITE_SIZE) * noise(n + 1), 0);
		glRotatef(360 * noise(n + 2) + 3 * frame, 0, 0, 1);
		glColor4f(.5 + noise(n + 3) / 2, .5 + noise(n + 4) / 2, .5 + noise(n + 5) / 2, .9);
		draw_quad(-SPRITE_SIZE / 2, -SPRITE_SIZE / 2, SPRITE_SIZE, SPRITE_SIZE);
	}
}

enum { LAYER_COUNT = 4, LAYER_TEXTURE_SIZE = 512 };

void set_up_layers(void) {
	use_perspective();
	make_texture(LAYER_TEXTURE_SIZE, 5, GL_LINEAR);
}

// draw_layer draws a plane that leans back and to one side, so that its farthest visible point is
// twice as distant as its nearest. Its corners lie just outside the view, so it covers every pixel.
static void draw_layer(float distance, float turn) {
	static const float corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
	const float half_width = .51f * WIDTH / HEIGHT, half_height = .51f, repeats = 1.6f / distance;
	glBegin(GL_QUADS);
	for (int i = 0; i < 4; i++) {
		float depth = distance / (1 - .08f * corners[i][0] - .25f * corners[i][1]);
		float x = corners[i][0] * half_width * depth, y = corners[i][1] * half_height * depth;
		glTexCoord2f(repeats * (x * cosf(turn) - y * sinf(turn)) + turn, repeats * (x * sinf(turn) + y * cosf(turn)));
		glVertex3f(x, y, -depth);
	}
	glEnd();
}

void draw_layers(int frame) {
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	for (int layer = 0; layer < LAYER_COUNT; layer++) {
		glColor3f(1, .7 + .1 * layer, 1 - .05 * layer);
		draw_layer(12 - 3 * layer, .1f * layer + .2f * sinf(.05f * frame));
	}
}

enum { QUAD_COUNT = 4000, QUAD_SIZE = 16, QUAD_TEXTURES = 16 };

static GLuint quad_textures[QUAD_TEXTURES];

void set_up_small_quads(void) {
	use_pixel_coordinates();
	for (int i = 0; i < QUAD_TEXTURES; i++)
		quad_textures[i] = make_texture(QUAD_SIZE, i, GL_LINEAR);
	glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void draw_small_quads(int frame) {
	glClear(GL_COLOR_BUFFER_BIT);
	for (int i = 0; i < QUAD_COUNT; i++) {
		glBindTexture(GL_TEXTURE_2D, quad_textures[i % QUAD_TEXTURES]);
		(i % 2 ? glEnable : glDisable)(GL_BLEND);
		int x = (int)(WIDTH * noise(2 * i) + frame) % (WIDTH - QUAD_SIZE), y = (HEIGHT - QUAD_SIZE) * noise(2 * i + 1);
		draw_quad(x, y, QUAD_SIZE, QUAD_SIZE);
	}
}
