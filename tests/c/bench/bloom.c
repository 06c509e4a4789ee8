// A bloom chain: a picture in half floats is halved five times, blurred on the way back up, and tone-mapped.
#include "core.h"

#include <stdlib.h>

enum { LEVELS = 6, PATTERN_SIZE = 512 };

static GLuint framebuffers[LEVELS], textures[LEVELS], backdrop;
static GLuint paint, shrink, grow, compose;

void set_up_bloom(void) {
	uint8_t *texels = pattern(PATTERN_SIZE, 2);
	backdrop = new_texture(0, GL_TEXTURE_2D, GL_LINEAR, GL_REPEAT);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, PATTERN_SIZE, PATTERN_SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	free(texels);
	for (int i = 0; i < LEVELS; i++) {
		framebuffers[i] = make_framebuffer();
		textures[i] = attach_texture(0, GL_COLOR_ATTACHMENT0, GL_RGBA16F, GL_LINEAR, WIDTH >> i, HEIGHT >> i);
	}
	paint = make_screen_program(GLSL(
		uniform sampler2D source;
		uniform float time;
		in vec2 uv;
		out vec4 result;
		void main() {
			vec2 lamp = fract(uv * vec2(7, 4) + time) - .5;
			result = vec4(texture(source, uv * vec2(2, 1)).rgb * (dot(lamp, lamp) < .006 ? 40. : .3), 1);
		}));
	// Thirteen taps make five overlapping boxes.
	shrink = make_screen_program(GLSL(
		uniform sampler2D source;
		uniform vec2 texel;
		in vec2 uv;
		out vec4 result;
		vec3 tap(float x, float y) { return texture(source, uv + texel * vec2(x, y)).rgb; }
		void main() {
			vec3 inner = tap(0, 0) + tap(-1, -1) + tap(1, -1) + tap(-1, 1) + tap(1, 1);
			vec3 sides = tap(-2, 0) + tap(2, 0) + tap(0, -2) + tap(0, 2);
			vec3 corners = tap(-2, -2) + tap(2, -2) + tap(-2, 2) + tap(2, 2);
			result = vec4(inner / 8. + sides / 16. + corners / 32., 1);
		}));
	grow = make_screen_program(GLSL(
		uniform sampler2D source;
		uniform vec2 texel;
		in vec2 uv;
		out vec4 result;
		void main() {
			vec3 sum = vec3(0);
			for (int y = -1; y <= 1; y++)
				for (int x = -1; x <= 1; x++)
					sum += (2 - abs(x)) * (2 - abs(y)) / 16. * texture(source, uv + texel * vec2(x, y)).rgb;
			result = vec4(sum, 0);
		}));
	compose = make_screen_program(GLSL(
		uniform sampler2D source, glow;
		in vec2 uv;
		out vec4 result;
		void main() {
			vec3 c = texture(source, uv).rgb + .06 * texture(glow, uv).rgb;
			result = vec4(sqrt(c * (2.51 * c + .03) / (c * (2.43 * c + .59) + .14)) * .98, 1);
		}));
	set_samplers(compose, (const char *[]){"source", "glow", NULL});
	glActiveTexture(GL_TEXTURE1);
	glBindTexture(GL_TEXTURE_2D, textures[1]);
	glActiveTexture(GL_TEXTURE0);
	glBlendFunc(GL_ONE, GL_ONE);
}

static void filter_level(GLuint program, int from, int to) {
	draw_to(framebuffers[to], WIDTH >> to, HEIGHT >> to);
	glUseProgram(program);
	glUniform2f(glGetUniformLocation(program, "texel"), 1.f / (WIDTH >> from), 1.f / (HEIGHT >> from));
	glBindTexture(GL_TEXTURE_2D, textures[from]);
	draw_screen();
}

void draw_bloom(int frame) {
	draw_to(framebuffers[0], WIDTH, HEIGHT);
	glUseProgram(paint);
	glUniform1f(glGetUniformLocation(paint, "time"), .01 * frame);
	glBindTexture(GL_TEXTURE_2D, backdrop);
	draw_screen();
	for (int level = 1; level < LEVELS; level++)
		filter_level(shrink, level - 1, level);
	glEnable(GL_BLEND);
	for (int level = LEVELS - 2; level > 0; level--)
		filter_level(grow, level + 1, level);
	glDisable(GL_BLEND);
	draw_to(0, WIDTH, HEIGHT);
	glUseProgram(compose);
	glBindTexture(GL_TEXTURE_2D, textures[0]);
	draw_screen();
}
