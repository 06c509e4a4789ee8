// Three ways to draw one still life: fifteen textured solids on a floor, 61,000 triangles in all.
#include "core.h"

#include <stdlib.h>

enum { SOLIDS = 15, MAP_SIZE = 512, SHADOW_SIZE = 1024, DEFERRED_LIGHTS = 8 };

static Mesh sphere, torus, ground;
static GLuint program, second_program, framebuffer;

static const char surface_vertex[] = GLSL(
	layout(location = 0) in vec3 position;
	layout(location = 1) in vec3 normal;
	layout(location = 2) in vec3 tangent;
	layout(location = 3) in vec2 coordinates;
	uniform mat4 model, camera;
	out vec3 world, world_normal, world_tangent;
	out vec2 uv;
	void main() {
		world = (model * vec4(position, 1)).xyz;
		world_normal = mat3(model) * normal;
		world_tangent = mat3(model) * tangent;
		uv = coordinates;
		gl_Position = camera * vec4(world, 1);
	});

// SURFACE is the inputs of a fragment shader, and the normal that its map gives. The map's alpha is the roughness.
#define SURFACE GLSL(                                                          \
	uniform sampler2D albedo_map, normal_map;                                  \
	in vec3 world, world_normal, world_tangent;                                \
	in vec2 uv;                                                                \
	vec4 normal_and_roughness() {                                              \
		vec4 texel = texture(normal_map, uv);                                  \
		vec3 n = normalize(world_normal), t = normalize(world_tangent);        \
		return vec4(normalize(mat3(t, cross(n, t), n) * (2. * texel.xyz - 1.)), texel.a); \
	})

// REFLECTANCE is the Cook-Torrance model with the GGX distribution, and the encoding of a radiance for the screen.
#define REFLECTANCE GLSL(                                                                            \
	vec3 reflected(vec3 albedo, float roughness, vec3 n, vec3 v, vec3 l) {                           \
		vec3 h = normalize(v + l), f0 = mix(vec3(.04), albedo, .3);                                  \
		float nl = max(dot(n, l), 0.), nv = max(dot(n, v), 1e-3), nh = max(dot(n, h), 0.);           \
		float a = roughness * roughness, d = nh * nh * (a * a - 1.) + 1., k = a / 2.;                \
		float distribution = a * a / (3.14159 * d * d);                                              \
		float visibility = .25 / ((nl * (1. - k) + k) * (nv * (1. - k) + k));                        \
		vec3 fresnel = f0 + (1. - f0) * pow(clamp(1. - dot(h, v), 0., 1.), 5.);                      \
		return ((1. - fresnel) * albedo * .7 / 3.14159 + distribution * visibility * fresnel) * nl;  \
	}                                                                                                \
	vec4 shown(vec3 radiance) { return vec4(pow(radiance / (1. + radiance), vec3(1. / 2.2)), 1); })

static void make_map(int unit, GLenum format, uint8_t *texels) {
	new_texture(unit, GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT);
	glTexImage2D(GL_TEXTURE_2D, 0, format, MAP_SIZE, MAP_SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
	glGenerateMipmap(GL_TEXTURE_2D);
	free(texels);
}

// dimples returns the texels of a normal map.
static uint8_t *dimples(void) {
	uint8_t *texels = malloc(4 * MAP_SIZE * MAP_SIZE);
	for (int i = 0; i < MAP_SIZE * MAP_SIZE; i++) {
		float u = 16 * M_PI * (i % MAP_SIZE) / MAP_SIZE, v = 16 * M_PI * (i / MAP_SIZE) / MAP_SIZE;
		float x = .3 * cosf(u) * sinf(v), y = .3 * sinf(u) * cosf(v), n[3] = {x, y, sqrtf(1 - x * x - y * y)};
		for (int c = 0; c < 3; c++)
			texels[4 * i + c] = 127.5 + 127.5 * n[c];
		texels[4 * i + 3] = 150 + 50 * sinf(u / 4);
	}
	return texels;
}

static void set_up_still_life(GLenum albedo_format) {
	sphere = make_mesh(SPHERE, 64, 32);
	torus = make_mesh(TORUS, 64, 32);
	ground = make_mesh(FLOOR, 8, 8);
	make_map(0, albedo_format, pattern(MAP_SIZE, 1));
	make_map(1, GL_RGBA8, dimples());
	glEnable(GL_DEPTH_TEST);
	glEnable(GL_CULL_FACE);
	glClearColor(.3, .4, .5, 1);
}

static void draw_still_life(GLuint with, Matrix camera, int frame) {
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	glUseProgram(with);
	set_matrix(with, "camera", camera);
	for (int i = 0; i < SOLIDS; i++) {
		set_matrix(with, "model", placement(2.4 * (i % 5 - 2), 1, 2.6 * (1 - i / 5), 1, i + .02 * frame, 2 * i));
		draw_mesh(i % 2 ? torus : sphere);
	}
	set_matrix(with, "model", placement(0, 0, 0, 12, 0, 0));
	draw_mesh(ground);
}

static const float eye_distance = 9, eye_elevation = .6;

static Matrix eye_camera(void) { return multiply(perspective(1, 50), orbit(eye_distance, eye_elevation, 0)); }

// set_lights places lights of several colours on a circle, and tells the current program where the eye is.
static void set_lights(GLuint of, int count) {
	GLfloat positions[DEFERRED_LIGHTS][3], colors[DEFERRED_LIGHTS][3];
	for (int i = 0; i < count; i++) {
		positions[i][0] = 6 * cosf(2 * M_PI * i / count), positions[i][1] = 4, positions[i][2] = 5 * sinf(2 * M_PI * i / count);
		for (int c = 0; c < 3; c++)
			colors[i][c] = (100 + 200 * noise(3 * i + c)) / count;
	}
	glUniform3fv(glGetUniformLocation(of, "light_position"), count, *positions);
	glUniform3fv(glGetUniformLocation(of, "light_color"), count, *colors);
	glUniform3f(glGetUniformLocation(of, "eye"), 0, eye_distance * sinf(eye_elevation), eye_distance * cosf(eye_elevation));
}

static Matrix sun_camera(void) {
	const Matrix parallel = {{[0] = 1 / 9.f, [5] = 1 / 9.f, [10] = -1 / 15.f, [15] = 1}};
	return multiply(parallel, orbit(0, .9, .8));
}

void set_up_pbr(void) {
	set_up_still_life(GL_SRGB8_ALPHA8);
	framebuffer = make_framebuffer();
	attach_texture(2, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, GL_LINEAR, SHADOW_SIZE, SHADOW_SIZE);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
	glDrawBuffer(GL_NONE);
	glReadBuffer(GL_NONE);
	second_program = make_program(surface_vertex, NULL, GLSL(void main() {}));
	program = make_program(surface_vertex, NULL, SURFACE REFLECTANCE GLSL(
		uniform sampler2DShadow shadow_map;
		uniform mat4 sun_camera;
		uniform vec3 eye, light_position[3], light_color[3];
		out vec4 result;
		float sunlight() {
			vec3 at = (sun_camera * vec4(world, 1)).xyz * .5 + vec3(.5, .5, .497);
			vec2 texel = 1. / vec2(textureSize(shadow_map, 0));
			float sum = 0.;
			for (int y = -1; y <= 1; y++)
				for (int x = -1; x <= 1; x++)
					sum += texture(shadow_map, at + vec3(vec2(x, y) * texel, 0));
			return sum / 9.;
		}
		void main() {
			vec3 albedo = texture(albedo_map, uv).rgb, v = normalize(eye - world);
			vec4 n = normal_and_roughness();
			vec3 radiance = .05 * albedo + 6. * sunlight() * reflected(albedo, n.w, n.xyz, v, vec3(.446, .783, .433));
			for (int i = 0; i < 3; i++) {
				vec3 l = light_position[i] - world;
				radiance += light_color[i] / dot(l, l) * reflected(albedo, n.w, n.xyz, v, normalize(l));
			}
			result = shown(radiance);
		}));
	set_samplers(program, (const char *[]){"albedo_map", "normal_map", "shadow_map", NULL});
	set_matrix(program, "sun_camera", sun_camera());
	set_lights(program, 3);
}

void draw_pbr(int frame) {
	draw_to(framebuffer, SHADOW_SIZE, SHADOW_SIZE);
	draw_still_life(second_program, sun_camera(), frame);
	draw_to(0, WIDTH, HEIGHT);
	draw_still_life(program, eye_camera(), frame);
}

void set_up_deferred(void) {
	static const GLenum formats[] = {GL_RGBA8, GL_RGBA16F, GL_RGBA32F};
	static const GLenum buffers[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};
	set_up_still_life(GL_RGBA8);
	framebuffer = make_framebuffer();
	for (int i = 0; i < 3; i++)
		attach_texture(2 + i, buffers[i], formats[i], GL_NEAREST, WIDTH, HEIGHT);
	attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0);
	glDrawBuffers(3, buffers);
	program = make_program(surface_vertex, NULL, SURFACE GLSL(
		layout(location = 0) out vec4 albedo;
		layout(location = 1) out vec4 normal;
		layout(location = 2) out vec4 position;
		void main() {
			albedo = texture(albedo_map, uv);
			normal = normal_and_roughness();
			position = vec4(world, 1);
		}));
	set_samplers(program, (const char *[]){"albedo_map", "normal_map", NULL});
	second_program = make_screen_program(REFLECTANCE GLSL(
		uniform sampler2D albedos, normals, positions;
		uniform vec3 eye, light_position[8], light_color[8];
		in vec2 uv;
		out vec4 result;
		void main() {
			vec3 albedo = texture(albedos, uv).rgb, world = texture(positions, uv).xyz, v = normalize(eye - world);
			vec4 n = texture(normals, uv);
			albedo *= albedo;
			vec3 radiance = .05 * albedo;
			for (int i = 0; i < light_position.length(); i++) {
				vec3 l = light_position[i] - world;
				radiance += light_color[i] / dot(l, l) * reflected(albedo, n.w, n.xyz, v, normalize(l));
			}
			result = shown(radiance);
		}));
	set_samplers(second_program, (const char *[]){"albedo_map", "normal_map", "albedos", "normals", "positions", NULL});
	set_lights(second_program, DEFERRED_LIGHTS);
}

void draw_deferred(int frame) {
	draw_to(framebuffer, WIDTH, HEIGHT);
	glEnable(GL_DEPTH_TEST);
	draw_still_life(program, eye_camera(), frame);
	draw_to(0, WIDTH, HEIGHT);
	glDisable(GL_DEPTH_TEST);
	glUseProgram(second_program);
	draw_screen();
}

void set_up_multisample(void) {
	set_up_still_life(GL_RGBA8);
	framebuffer = make_framebuffer();
	attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4);
	attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
	program = make_program(surface_vertex, NULL, SURFACE GLSL(
		out vec4 result;
		void main() {
			float light = .3 + .7 * max(dot(normalize(world_normal), vec3(.446, .783, .433)), 0.);
			result = vec4(light * texture(albedo_map, uv).rgb, 1);
		}));
}

void draw_multisample(int frame) {
	draw_to(framebuffer, WIDTH, HEIGHT);
	draw_still_life(program, eye_camera(), frame);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
	glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}
