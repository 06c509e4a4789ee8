// How calls reach the context: their order, their arguments, and the error flag.
#include "harness.h"

static Color get_color(GLenum name) {
	Color c = {0};
	glGetFloatv(name, &c.r);
	return c;
}

#define EXPECT_STATE(call, name, ...) (call, EXPECT_COLOR_WITHIN(1e-6, get_color(name), __VA_ARGS__))

BARE_TEST(calls_without_a_context_do_nothing) {
	GLint untouched = 42;
	for (int i = 0; i < 10000; i++)
		glListBase(5);
	glEnable(0);
#ifndef _WIN32 // whose DLL has no functions but those that work
	glDispatchCompute(1, 1, 1);
#endif
	glGetIntegerv(GL_LIST_BASE, &untouched);
	EXPECT_EQ(untouched, 42);
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	EXPECT_EQ(glGenLists(1), 0);
	EXPECT(!glGetString(GL_VERSION));
	REQUIRE(open_window());
	EXPECT_EQ(get_integer(GL_LIST_BASE), 0);
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
	close_window();
}

TEST(a_long_run_of_calls_loses_none) {
	const GLdouble step[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1};
	for (int i = 0; i < 20000; i++) {
		glTranslatef(1, 0, 0);
		if (random_bits() % 2)
			glMultMatrixd(step);
		else
			glTranslated(0, 1, 0);
	}
	GLfloat m[16];
	glGetFloatv(GL_MODELVIEW_MATRIX, m);
	EXPECT(m[12] == 20000 && m[13] == 20000);
}

TEST(arrays_are_read_during_the_call) {
	GLfloat v[] = {.25, .5, .75, 1};
	glColor4fv(v);
	glLightModelfv(GL_LIGHT_MODEL_AMBIENT, v);
	memset(v, 0, sizeof v);
	EXPECT_COLOR(get_color(GL_CURRENT_COLOR), .25, .5, .75, 1);
	EXPECT_COLOR(get_color(GL_LIGHT_MODEL_AMBIENT), .25, .5, .75, 1);
}

// GL 2.1, table 2.9.
TEST(integer_colors_and_normals_are_fractions) {
	EXPECT_STATE(glColor3ub(255, 0, 51), GL_CURRENT_COLOR, 1, 0, .2, 1);
	EXPECT_STATE(glColor4b(127, -128, 0, 25), GL_CURRENT_COLOR, 1, -1, 1. / 255, .2);
	EXPECT_STATE(glColor4usv((GLushort[]){65535, 0, 13107, 0}), GL_CURRENT_COLOR, 1, 0, .2, 0);
	EXPECT_STATE(glColor3s(32767, -32768, 0), GL_CURRENT_COLOR, 1, -1, 1. / 65535, 1);
	EXPECT_STATE(glColor3ui(UINT32_MAX, 0, 1u << 31), GL_CURRENT_COLOR, 1, 0, .5, 1);
	EXPECT_STATE(glColor3iv((GLint[]){INT32_MAX, INT32_MIN, 1 << 30}), GL_CURRENT_COLOR, 1, -1, .5, 1);
	EXPECT_STATE(glNormal3bv((GLbyte[]){127, -128, 25}), GL_CURRENT_NORMAL, 1, -1, .2, 0);
}

TEST(missing_components_have_defaults) {
	EXPECT_STATE(glTexCoord4i(2, 3, 4, 5), GL_CURRENT_TEXTURE_COORDS, 2, 3, 4, 5);
	EXPECT_STATE(glTexCoord1s(-7), GL_CURRENT_TEXTURE_COORDS, -7, 0, 0, 1);
	EXPECT_STATE(glTexCoord3dv((GLdouble[]){1.5, 2.5, 3.5}), GL_CURRENT_TEXTURE_COORDS, 1.5, 2.5, 3.5, 1);
	EXPECT_STATE(glMultiTexCoord2fARB(GL_TEXTURE0, 8, 9), GL_CURRENT_TEXTURE_COORDS, 8, 9, 0, 1);
}

TEST(the_first_error_stays_until_it_is_read) {
	glEnable(0);
	glNewList(0, GL_COMPILE);
	EXPECT_EQ(glGetError(), GL_INVALID_ENUM);
	EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

// GL 2.1, 2.6.3.
TEST(most_commands_are_errors_between_begin_and_end) {
	glBegin(GL_TRIANGLES);
	glListBase(3);
	EXPECT_EQ(glGenLists(1), 0);
	EXPECT_EQ(glGetError(), 0);
	glColor3f(0, 1, 0);
	glEnd();
	EXPECT_EQ(glGetError(), GL_INVALID_OPERATION);
	EXPECT_EQ(get_integer(GL_LIST_BASE), 0);
	EXPECT_COLOR(get_color(GL_CURRENT_COLOR), 0, 1, 0, 1);
}
