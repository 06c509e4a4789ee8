// Ray casting through a volume of 16-bit densities, as a medical viewer does.
#include "core.h"

#include <stdlib.h>

enum { SIDE = 128, TRANSFER_SIZE = 256 };

static GLuint program;

// make_volume binds a rippled ball, which is thin outside and dense within.
static void make_volume(void) {
	GLushort *densities = malloc(SIDE * SIDE * SIDE * sizeof *densities);
	for (int i = 0; i < SIDE * SIDE * SIDE; i++) {
		float x = 2.f * (i % SIDE) / SIDE - 1, y = 2.f * (i / SIDE % SIDE) / SIDE - 1, z = 2.f * (i / SIDE / SIDE) / SIDE - 1;
		float density = 1 - sqrtf(x * x + y * y + z * z) + .12 * sinf(9 * x) * sinf(9 * y) * sinf(9 * z);
		densities[i] = 65535 * fminf(fmaxf(density, 0), 1);
	}
	new_texture(0, GL_TEXTURE_3D, GL_LINEAR, GL_CLAMP_TO_EDGE);
	glTexImage3D(GL_TEXTURE_3D, 0, GL_R16, SIDE, SIDE, SIDE, 0, GL_RED, GL_UNSIGNED_SHORT, densities);
	free(densities);
}

// make_transfer_function binds the colours and opacities of a translucent skin and an opaque core.
static void make_transfer_function(void) {
	GLfloat texels[TRANSFER_SIZE][4];
	for (int i = 0; i < TRANSFER_SIZE; i++) {
		float d = (float)i / TRANSFER_SIZE, skin = expf(-400 * (d - .2f) * (d - .2f)), core = fminf(fmaxf(5 * (d - .45f), 0), 1);
		texels[i][0] = .9, texels[i][1] = .3 + d, texels[i][2] = .2 + core * .6, texels[i][3] = .06 * skin + .4 * core;
	}
	new_texture(1, GL_TEXTURE_1D, GL_LINEAR, GL_CLAMP_TO_EDGE);
	glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA32F, TRANSFER_SIZE, 0, GL_RGBA, GL_FLOAT, texels);
}

void set_up_volume(void) {
	make_volume();
	make_transfer_function();
	program = make_screen_program(GLSL(
		uniform sampler3D volume;
		uniform sampler1D transfer;
		uniform mat4 view;
		in vec2 uv;
		out vec4 result;
		void main() {
			mat3 to_volume = transpose(mat3(view));
			vec3 eye = .5 - to_volume * view[3].xyz, ray = to_volume * normalize(vec3((uv - .5) * vec2(16. / 9., 1), -1));
			vec3 low = -eye / ray, high = (1. - eye) / ray, near = min(low, high), far = max(low, high);
			float from = max(near.x, max(near.y, near.z)), to = min(far.x, min(far.y, far.z));
			vec4 sum = vec4(0);
			for (float t = from; t < to && sum.a < .98; t += 1. / 128.) {
				vec4 c = texture(transfer, texture(volume, eye + t * ray).r);
				sum += (1. - sum.a) * c.a * vec4(c.rgb, 1);
			}
			result = vec4(sum.rgb + (1. - sum.a) * vec3(.1, .1, .2), 1);
		}));
	set_samplers(program, (const char *[]){"volume", "transfer", NULL});
}

void draw_volume(int frame) {
	set_matrix(program, "view", orbit(1.8, .4, .5 + .01 * frame));
	draw_screen();
}
