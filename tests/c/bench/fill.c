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

static bool second_texture;

void set_up_blended_layers(void) {
	set_up_layers();
	glEnable(GL_BLEND);
	glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void set_up_fogged_layers(void) {
	use_perspective();
	make_texture(LAYER_TEXTURE_SIZE, 5, GL_LINEAR_MIPMAP_LINEAR);
	glActiveTexture(GL_TEXTURE1);
	make_texture(LAYER_TEXTURE_SIZE / 2, 6, GL_LINEAR_MIPMAP_LINEAR);
	second_texture = true;
	glEnable(GL_FOG);
	glFogf(GL_FOG_DENSITY, .08);
	glFogfv(GL_FOG_COLOR, (GLfloat[]){.6, .7, .8, 1});
}

static const char vertex_shader[] =
	"varying vec3 position, normal;\n"
	"void main() {\n"
	"	position = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
	"	normal = gl_NormalMatrix * gl_Normal;\n"
	"	gl_TexCoord[0] = gl_MultiTexCoord0;\n"
	"	gl_Position = ftransform();\n"
	"}\n";

static const char fragment_shader[] =
	"uniform sampler2D surface;\n"
	"uniform vec3 places[3], colors[3];\n"
	"varying vec3 position, normal;\n"
	"void main() {\n"
	"	vec3 n = normalize(normal), view = normalize(-position);\n"
	"	vec3 albedo = texture2D(surface, gl_TexCoord[0].st).rgb, sum = 0.1 * albedo;\n"
	"	for (int i = 0; i < 3; i++) {\n"
	"		vec3 light = normalize(places[i] - position);\n"
	"		float shine = pow(max(dot(reflect(-light, n), view), 0.0), 32.0);\n"
	"		sum += colors[i] * (albedo * max(dot(n, light), 0.0) + shine);\n"
	"	}\n"
	"	gl_FragColor = vec4(sum, 1.0);\n"
	"}\n";

static void attach_shader(GLuint program, GLenum type, const char *source) {
	GLuint shader = glCreateShader(type);
	glShaderSource(shader, 1, &source, NULL);
	glCompileShader(shader);
	glAttachShader(program, shader);
}

static GLuint use_program(const char *fragment_source) {
	GLuint program = glCreateProgram();
	attach_shader(program, GL_VERTEX_SHADER, vertex_shader);
	attach_shader(program, GL_FRAGMENT_SHADER, fragment_source);
	glLinkProgram(program);
	glUseProgram(program);
	return program;
}

void set_up_shaded_layers(void) {
	set_up_layers();
	GLuint program = use_program(fragment_shader);
	glUniform3fv(glGetUniformLocation(program, "places"), 3, (GLfloat[]){-2, 1, -1, 2, 2, -1, 0, 0, -1});
	glUniform3fv(glGetUniformLocation(program, "colors"), 3, (GLfloat[]){.6, .3, .2, .2, .5, .3, .3, .3, .6});
	glNormal3f(.1, .4, .9);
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
		if (second_texture)
			glMultiTexCoord2f(GL_TEXTURE1, 3 * repeats * y, 3 * repeats * x - turn);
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

// Each ray steps towards a floor and a lattice of balls, until it is near one.
static const char marching_shader[] =
	"varying vec3 normal;\n"
	"void main() {\n"
	"	vec3 ray = normalize(vec3((gl_TexCoord[0].st - 0.5) * vec2(1.78, 1.0), 1.0));\n"
	"	float travelled = 0.0;\n"
	"	for (int i = 0; i < 24; i++) {\n"
	"		vec3 p = normal + ray * travelled;\n"
	"		float room = min(length(mod(p, 2.0) - 1.0) - 0.4, p.y + 1.0);\n"
	"		if (room < 0.01) break;\n"
	"		travelled += room;\n"
	"	}\n"
	"	gl_FragColor = vec4(1.0 / (1.0 + travelled * vec3(0.1, 0.2, 0.3)), 1.0);\n"
	"}\n";

void set_up_ray_march(void) {
	use_pixel_coordinates();
	use_program(marching_shader);
}

void draw_ray_march(int frame) {
	glNormal3f(.3f * sinf(.05f * frame), 0, .02f * frame); // the eye
	draw_quad(0, 0, WIDTH, HEIGHT);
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
