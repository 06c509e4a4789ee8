// The harness of the C tests. Each file in tests/c is one program made of TESTs, and knows only the
// public API. Run one as `PROGRAM [-v] [FILTER]`: FILTER picks the tests whose names contain it, and
// -v names each test before it starts, which finds a crash.
#ifndef HARNESS_H
#define HARNESS_H

#ifndef __glext_h_ // which GLEW and libepoxy define, as they declare everything themselves
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#endif
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// The width and height of the window that each TEST draws to.
enum { WINDOW_SIZE = 64 };

// TEST defines a test that runs in a fresh context, on a single-buffered window of zeros with 8-bit
// RGBA, 24-bit depth, 8-bit stencil and an accumulation buffer. The test fails if it expects nothing,
// or leaves a GL error unread.
#define TEST(name) DEFINE_TEST(name, IN_WINDOW)

// CORE_TEST is a TEST in a context of the core profile. No vertex array object is bound at first.
#define CORE_TEST(name) DEFINE_TEST(name, IN_CORE_WINDOW)

// ES_TEST is a TEST in a context of OpenGL ES 3.0, and ES2_TEST in one of OpenGL ES 2.0. Their window's
// colour buffer is GL_BACK.
#define ES_TEST(name) DEFINE_TEST(name, IN_ES_WINDOW)
#define ES2_TEST(name) DEFINE_TEST(name, IN_ES2_WINDOW)

// BARE_TEST defines a test that starts with no current context.
#define BARE_TEST(name) DEFINE_TEST(name, BARE)

// PROCESS_TEST defines a BARE_TEST that runs in a new process, in which nothing has used the library.
// A crash, or a hang of a minute, fails the test.
#define PROCESS_TEST(name) DEFINE_TEST(name, IN_PROCESS)

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

// A failed expectation is reported and the test goes on. Each evaluates to whether it held.
#define EXPECT(condition) expect_true(HERE(condition), (condition))
#define EXPECT_EQ(got, want) expect_equal(HERE(got), (long long)(got), (long long)(want))
#define EXPECT_NEAR(got, want, tolerance) expect_near(HERE(got), (got), (want), (tolerance))
#define EXPECT_STRING(got, want) expect_string(HERE(got), (const char *)(got), (want))
#define EXPECT_BYTES(got, want, size) expect_bytes(HERE(got), (got), (want), (size))

// EXPECT_COLOR takes the wanted colour as r, g, b, a, and allows COLOR_TOLERANCE in each.
#define COLOR_TOLERANCE (2.01 / 255)
#define EXPECT_COLOR(got, ...) expect_color(HERE(got), (got), (Color){__VA_ARGS__}, COLOR_TOLERANCE)
#define EXPECT_COLOR_WITHIN(tolerance, got, ...) expect_color(HERE(got), (got), (Color){__VA_ARGS__}, (tolerance))

// EXPECT_ERROR makes a call and checks the error that it sets, which may be GL_NO_ERROR.
#define EXPECT_ERROR(call, want) (expect_error(HERE(the code before), GL_NO_ERROR), (void)(call), expect_error(HERE(call), (want)))

// REQUIRE is an EXPECT whose failure ends the test. It is for the thread that runs the test.
#define REQUIRE(condition) ((void)(EXPECT(condition) || (abandon_test(), 0)))

typedef struct {
	float r, g, b, a;
} Color;

// open_window makes a fresh context current, as TEST describes it. The end of a test closes it.
bool open_window(void);
bool open_core_window(void);
bool open_es_window(void);
void close_window(void);

// describe_case names the case that a table-driven test has reached, for the failures that follow.
void describe_case(const char *format, ...) __attribute__((format(printf, 1, 2)));

// use_setting sets an environment variable until the test ends, and starts a fresh context under it.
void use_setting(const char *name, const char *value);

// use_gl_version starts a fresh context of a version, such as "2.1", through GLINT_GL_VERSION.
void use_gl_version(const char *version);

// random_bits and random_between are reproducible: every test starts from the same seed.
void seed_random(uint32_t seed);
uint32_t random_bits(void);
float random_between(float low, float high);

// These read one pixel with glReadPixels, so the pack and transfer modes apply.
Color pixel_at(int x, int y);
float depth_at(int x, int y);
int stencil_at(int x, int y);

// count_pixels returns how many of the window's pixels have the colour.
int count_pixels(Color color);

GLint get_integer(GLenum name);
GLfloat get_float(GLenum name);
bool has_extension(const char *name);

// has_word reports whether a list of words that spaces separate holds the word.
bool has_word(const char *list, const char *word);

// use_window_coordinates makes x and y count pixels. z from -1 to 1 gives depths from 0 to 1.
void use_window_coordinates(void);

// fill_window draws a quad from (-1, -1, z) to (1, 1, z), which the initial matrices fit to the window.
void fill_window(float z);

// use_texture enables the target and gives its bound texture the filter and the wrap mode.
void use_texture(GLenum target, GLenum filter, GLenum wrap);

// These fill the window at one texture coordinate, and return the colour that results.
Color sample_1d(float s);
Color sample_2d(float s, float t);
Color sample_3d(float s, float t, float r);

// What follows serves the macros above.

typedef struct {
	const char *file;
	int line;
	const char *text;
} Place;
#define HERE(...) ((Place){__FILE__, __LINE__, #__VA_ARGS__})

typedef struct Test {
	const char *name;
	void (*run)(void);
	enum { IN_WINDOW, IN_CORE_WINDOW, IN_ES_WINDOW, IN_ES2_WINDOW, BARE, IN_PROCESS } kind;
	int line;
	struct Test *next;
} Test;

#define DEFINE_TEST(name, kind)                                          \
	static void test_##name(void);                                       \
	__attribute__((constructor)) static void register_##name(void) {     \
		static Test test = {#name, test_##name, kind, __LINE__, NULL};   \
		register_test(&test);                                            \
	}                                                                    \
	static void test_##name(void)

void register_test(Test *test);
_Noreturn void abandon_test(void);
bool expect_true(Place place, bool holds);
bool expect_equal(Place place, long long got, long long want);
bool expect_near(Place place, double got, double want, double tolerance);
bool expect_string(Place place, const char *got, const char *want);
bool expect_bytes(Place place, const void *got, const void *want, size_t size);
bool expect_color(Place place, Color got, Color want, double tolerance);
bool expect_error(Place place, GLenum want);

#endif
