// The same calls give the same bytes on every back end and with any number of threads.
#include "../programs.h"

#include <GL/osmesa.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WIDTH = 203, HEIGHT = 149, FIXED_SCENES = 12, SCENES = FIXED_SCENES + 3, DRAWS = 10 };

typedef struct {
	char renderer[128];
	GLuint colors[SCENES][WIDTH * HEIGHT], depths[SCENES][WIDTH * HEIGHT];
} Pictures;

#define ONE_OF(...) ((const GLenum[]){__VA_ARGS__}[random_bits() % COUNT(((const GLenum[]){__VA_ARGS__}))])

static bool maybe_enable(GLenum capability, int one_in) {
	bool enabled = random_bits() % one_in == 0;
	(enabled ? glEnable : glDisable)(capability);
	return enabled;
}

static const GLfloat *random_vector(float low, float high) {
	static GLfloat v[4];
	for (int i = 0; i < 4; i++)
		v[i] = random_between(low, high);
	return v;
}

static void random_texture(GLenum target) {
	static GLuint texels[32 * 32];
	for (int i = 0; i < COUNT(texels); i++)
		texels[i] = random_bits();
	GLenum format = ONE_OF(GL_RGBA8, GL_RGB8, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB5_A1, GL_RGBA16);
	for (int level = 0, size = 32; size > 0; level++, size /= 2) {
		if (target == GL_TEXTURE_2D)
			glTexImage2D(target, level, format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
		else if (level % 2)
			glTexImage1D(target, level, format, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
		else
			glCopyTexImage1D(target, level, format, 80, 70, size, 0);
	}
	GLenum filter = ONE_OF(GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR);
	use_texture(target, filter, ONE_OF(GL_REPEAT, GL_CLAMP));
	glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, ONE_OF(GL_MODULATE, GL_REPLACE, GL_BLEND));
}

static void random_state(void) {
	if (maybe_enable(GL_TEXTURE_1D, 3))
		random_texture(GL_TEXTURE_1D);
	if (maybe_enable(GL_TEXTURE_2D, 2))
		random_texture(GL_TEXTURE_2D);
	maybe_enable(GL_DEPTH_TEST, 2);
	glDepthFunc(ONE_OF(GL_LESS, GL_LEQUAL, GL_GREATER));
	maybe_enable(GL_BLEND, 2);
	GLenum source = ONE_OF(GL_SRC_ALPHA, GL_ONE, GL_DST_COLOR, GL_SRC_ALPHA_SATURATE);
	glBlendFunc(source, ONE_OF(GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_SRC_COLOR, GL_DST_ALPHA));
	maybe_enable(GL_ALPHA_TEST, 4);
	glAlphaFunc(GL_GREATER, random_between(0, .6));
	maybe_enable(GL_SCISSOR_TEST, 4);
	const GLfloat *box = random_vector(0, HEIGHT);
	glScissor(box[0] / 2, box[1] / 2, box[2], box[3]);
	maybe_enable(GL_STENCIL_TEST, 4);
	glStencilFunc(ONE_OF(GL_GEQUAL, GL_NOTEQUAL), 2, 3);
	glStencilOp(GL_KEEP, GL_INVERT, GL_INCR);
	maybe_enable(GL_FOG, 4);
	glFogf(GL_FOG_DENSITY, random_between(0, .4));
	maybe_enable(GL_LINE_SMOOTH, 3);
	maybe_enable(GL_POINT_SMOOTH, 3);
	glLineWidth(random_between(1, 4));
	glPointSize(random_between(1, 6));
	maybe_enable(GL_CULL_FACE, 4);
	maybe_enable(GL_LIGHTING, 3);
	glLightfv(GL_LIGHT0, GL_POSITION, random_vector(-2, 2));
	glMaterialfv(GL_FRONT, GL_SPECULAR, random_vector(0, 1));
	glMaterialf(GL_FRONT, GL_SHININESS, random_between(0, 60));
	glShadeModel(ONE_OF(GL_SMOOTH, GL_SMOOTH, GL_FLAT));
}

// random_draw makes either a few large primitives, which get clipped, or a walk of many small ones.
static void random_draw(bool triangles) {
	bool small = random_bits() % 3 == 0;
	GLfloat position[3] = {0, 0, -3};
	GLenum mode = ONE_OF(GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_LINE_STRIP, GL_POINTS);
	glBegin(triangles && (mode < GL_TRIANGLES || mode == GL_QUADS) ? GL_TRIANGLE_STRIP : mode);
	for (int i = 0; i < (small ? 1500 : 12); i++) {
		const GLfloat *step = random_vector(-1, 1);
		for (int k = 0; k < 3; k++)
			position[k] = small ? position[k] + .08f * step[k] : 4 * step[k] - 3 * (k == 2);
		glColor4fv(random_vector(0, 1));
		glNormal3fv(random_vector(-1, 1));
		glTexCoord2fv(random_vector(-2, 3));
		glVertex3fv(position);
	}
	glEnd();
}

// use_geometry_shader makes each triangle a different number of vertices, with every kind of interpolation.
static void use_geometry_shader(const char *output) {
	char geometry[1024];
	snprintf(geometry, sizeof geometry,
		"#version 150 compatibility\n layout(triangles) in; layout(%s, max_vertices = 8) out;"
		"flat out int count; noperspective out vec2 st;"
		"void main() {"
		"  for (int i = 0; i < 2 + int(8.0 * gl_in[0].gl_FrontColor.r); i++) {"
		"    gl_Position = mix(gl_in[i %% 3].gl_Position, gl_in[0].gl_Position, float(i) / 9.0);"
		"    gl_FrontColor = gl_in[i %% 3].gl_FrontColor; st = gl_in[i %% 3].gl_TexCoord[0].st;"
		"    count = i; gl_PrimitiveID = gl_PrimitiveIDIn; EmitVertex();"
		"    if (i == 2 + gl_PrimitiveIDIn %% 3) EndPrimitive();"
		"  }"
		"}",
		output);
	GLuint program = glCreateProgram();
	glAttachShader(program, compiled(GL_GEOMETRY_SHADER, geometry));
	glAttachShader(program, compiled(GL_VERTEX_SHADER,
		"#version 150 compatibility\n"
		"void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_TexCoord[0] = gl_MultiTexCoord0; }"));
	glAttachShader(program, compiled(GL_FRAGMENT_SHADER,
		"#version 150 compatibility\n flat in int count; noperspective in vec2 st;"
		"void main() { gl_FragColor = fract(gl_Color + vec4(st, 0.1 * float(count), 0.01 * float(gl_PrimitiveID))); }"));
	glLinkProgram(program);
	glUseProgram(program);
}

static void draw_scenes(Pictures *pictures) {
	for (int scene = 0; scene < SCENES; scene++) {
		OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
		if (!OSMesaMakeCurrent(context, pictures->colors[scene], GL_UNSIGNED_BYTE, WIDTH, HEIGHT))
			_exit(1);
		snprintf(pictures->renderer, sizeof pictures->renderer, "%s", glGetString(GL_RENDERER));
		seed_random(scene);
		glClearColor(.3, .4, .5, .6);
		glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
		glEnable(GL_LIGHT0);
		glMatrixMode(GL_PROJECTION);
		glFrustum(-1, 1, -1, 1, 1, 6);
		if (scene >= FIXED_SCENES)
			use_geometry_shader((const char *[]){"points", "line_strip", "triangle_strip"}[scene - FIXED_SCENES]);
		for (int i = 0; i < DRAWS; i++) {
			random_state();
			random_draw(scene >= FIXED_SCENES);
		}
		glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, pictures->depths[scene]);
		glFinish();
		if (glGetError() != GL_NO_ERROR)
			_exit(1);
		OSMesaDestroyContext(context);
	}
}

// draw_with draws in a child, since a process keeps the settings of its first context. An empty
// back end is the default one.
static Pictures *draw_with(const char *backend, const char *threads) {
	describe_case("GLINT_BACKEND=%s GLINT_THREADS=%s", backend, threads);
	Pictures *pictures = mmap(NULL, sizeof *pictures, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	REQUIRE(pictures != MAP_FAILED);
	pid_t child = fork();
	if (child == 0) {
		*backend ? setenv("GLINT_BACKEND", backend, 1) : unsetenv("GLINT_BACKEND");
		setenv("GLINT_THREADS", threads, 1);
		draw_scenes(pictures);
		_exit(0);
	}
	int status;
	REQUIRE(waitpid(child, &status, 0) == child && status == 0);
	EXPECT(strstr(pictures->renderer, backend));
	return pictures;
}

static int changes_of_color(const GLuint *pixels) {
	int count = 0;
	for (int i = 1; i < WIDTH * HEIGHT; i++)
		count += pixels[i] != pixels[i - 1];
	return count;
}

static void expect_same(const Pictures *reference, const char *backend, const char *threads) {
	Pictures *pictures = draw_with(backend, threads);
	EXPECT_BYTES(pictures->colors, reference->colors, sizeof pictures->colors);
	EXPECT_BYTES(pictures->depths, reference->depths, sizeof pictures->depths);
	munmap(pictures, sizeof *pictures);
}

static const Pictures *draw_reference(void) {
	static const Pictures *reference;
	if (!reference)
		reference = draw_with("", "1");
	for (int scene = 0; scene < SCENES; scene++)
		EXPECT(changes_of_color(reference->colors[scene]) > 500);
	return reference;
}

BARE_TEST(the_portable_executor_gives_the_same_bytes) { expect_same(draw_reference(), "portable", "4"); }

BARE_TEST(machine_code_gives_the_same_bytes) {
	const Pictures *reference = draw_reference();
#ifdef __x86_64__
	if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
		expect_same(reference, "avx2", "4");
	if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq"))
		expect_same(reference, "avx512", "4");
#endif
}
